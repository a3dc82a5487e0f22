import type { JsonObject } from '../../dna/json.ts'
import type { Field, RecordType } from '../records.ts'
import type { Column } from './schema.ts'

export const keyHint = (): JsonObject => ({ omit: true })

export const linkHint = (): JsonObject => ({ omit: true })

export const columnHint = ({ name }: Column, { attribute }: Field): JsonObject | undefined =>
  name === attribute.name ? undefined : { name: attribute.name }

export const tableHint = (_name: string, { entry }: RecordType): JsonObject | undefined =>
  entry.primitive.parent ? { parent: entry.primitive.parent } : undefined
