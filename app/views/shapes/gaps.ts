import { z } from 'zod'
import { Passage, Span } from './basics.ts'

const Evidence = z.object({
  uri: z.string(),
  loadedAt: z.string(),
  quote: z.string(),
  location: Span.extend({
    headings: z.array(z.string()).readonly(),
    line: z.int().optional(),
    page: z.int().optional(),
  }),
})

const match = { name: z.string().describe('What the documents call it.'), status: z.enum(['joined', 'suggested']) }
const key = { table: z.string(), column: z.string(), references: z.string() }

const Match = z.object({ ...match, source: Evidence }).meta({ id: 'Match' })

export const Gaps = z
  .object({
    tables: z
      .array(
        z.object({
          table: z.string(),
          match: Match.optional(),
          columns: z.array(z.object({ column: z.string(), match: Match.optional() })).readonly(),
        }),
      )
      .readonly(),
    keys: z.array(z.object(key)).readonly().describe('Foreign keys that are likely and not declared.'),
    unstored: z.array(z.string()).readonly().describe('The paths of records and fields that only the documents have.'),
  })
  .meta({ id: 'Gaps' })

const MatchView = z
  .object({
    ...match,
    passage: Passage,
    by: z.enum(['name', 'link', 'reviewer']).optional().describe('Why a joined one is joined.'),
    into: z.string().optional().describe('The path of a suggested one, if the model has it.'),
    ownName: z.string().optional().describe('The name that it would take, where it is one of a numbered series.'),
  })
  .meta({ id: 'MatchView' })
export type MatchView = z.infer<typeof MatchView>

const placed = { path: z.string().describe('Where it is in the model.'), match: MatchView.optional() }

export const GapsView = z
  .object({
    tables: z.array(
      z.object({ table: z.string(), ...placed, columns: z.array(z.object({ column: z.string(), ...placed })) }),
    ),
    keys: z.array(z.object({ ...key, reason: z.string() })),
    unstored: z.array(z.string()),
  })
  .meta({ id: 'GapsView' })
export type GapsView = z.infer<typeof GapsView>
