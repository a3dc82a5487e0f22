// Finds the decisions on a table or a column, which are known by their names in the schema.

import { nameKey } from '../linking/word-forms.ts'
import type { KeyDecision, SchemaDecision, SchemaPlace } from './correction.ts'

export const schemaPath = ({ table, column }: SchemaPlace): string =>
  column === undefined ? table : `${table}.${column}`

export const isAt = (one: SchemaPlace, other: SchemaPlace): boolean =>
  one.table.toLowerCase() === other.table.toLowerCase() && one.column?.toLowerCase() === other.column?.toLowerCase()

export const isParted = (decisions: readonly SchemaDecision[], place: SchemaPlace, name: string): boolean =>
  decisions.some((one) => one.action === 'part' && isAt(one, place) && nameKey(one.name) === nameKey(name))

export const keyDecisionOn = (decisions: readonly SchemaDecision[], place: SchemaPlace): KeyDecision | undefined =>
  decisions.find((one): one is KeyDecision => one.action === 'key' && isAt(one, place))
