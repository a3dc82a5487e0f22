// The shapes of the API's replies. They give the OpenAPI document its schemas, and the web app its types.

import { z } from 'zod'
import { COLLECTIONS } from '../../../src/dna/collections.ts'

export interface Page<T> {
  items: T[]
  total: number
  /** The offset of the next page, if there is one. */
  next: number | null
}

export const pageShape = <T>(item: z.ZodType<T>): z.ZodType<Page<T>> =>
  z.object({
    items: z.array(item),
    total: z.int(),
    next: z.int().nullable().describe('The offset of the next page, or null on the last.'),
  })

export const Kind = z.enum(COLLECTIONS).meta({ id: 'Kind' })

export const ConflictKind = z
  .enum(['scalar', 'contradiction', 'possible-contradiction', 'unresolved-reference', 'possible-duplicate', 'wording'])
  .meta({ id: 'ConflictKind' })

export const Link = z.object({ path: z.string(), kind: Kind, title: z.string() }).meta({ id: 'Link' })
export type Link = z.infer<typeof Link>

export const Span = z.object({ block: z.int(), start: z.int(), end: z.int() }).meta({ id: 'Span' })
export type Span = z.infer<typeof Span>

export const Passage = z
  .object({
    uri: z.string(),
    name: z.string().describe('The file’s name.'),
    date: z.string().describe('The document’s date, in ISO 8601.'),
    quote: z.string(),
    place: z.string().describe('Its page or line, and its heading.'),
    span: Span,
  })
  .meta({ id: 'Passage' })
export type Passage = z.infer<typeof Passage>

export const Failure = z.object({ error: z.object({ status: z.int(), message: z.string() }) }).meta({ id: 'Error' })
export type Failure = z.infer<typeof Failure>
