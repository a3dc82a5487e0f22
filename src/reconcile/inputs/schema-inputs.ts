// How a schema's tables, and the decisions on them, reach the units that link them with prose.

import type { Table } from '../linking/schema.ts'
import type { ProseRecord } from '../linking/sure-links.ts'
import type { SchemaDecision } from '../model/correction.ts'
import { channel } from '../units/unit.ts'

/** Under the empty key, if any document declares a table. Without that, prose files nothing for linking. */
export const HAS_TABLES = channel<true>('has-tables')

/** Under the empty key, since a schema's conventions show only in all its tables. A record has its `nounKey`. */
export const LINKABLE = channel<{ readonly table: Table } | { readonly record: ProseRecord; readonly key: string }>(
  'linkable',
)

/** By its noun, as its document spells that. */
export const TABLE_OF_NOUN = channel<Table>('table-of-noun')

/** By `tableKey`. */
export const TABLE = channel<Table>('table')

/** By `tableKey`. */
export const SCHEMA_DECISION = channel<SchemaDecision>('schema-decision')

/** By `nounKey`: a reviewer has ruled that the noun is the same as another, or is not. */
export const NAME_RULING = channel<{ readonly other: string; readonly isSame: boolean }>('name-ruling')

export const tableKey = (name: string): string => name.toLowerCase()
