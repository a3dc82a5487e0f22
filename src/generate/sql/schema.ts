import type { JsonObject } from '../../base/json.ts'

export type ColumnType = 'string' | 'text' | 'integer' | 'number' | 'boolean' | 'date' | 'datetime'

export type Check = (
  | { readonly kind: 'values'; readonly value: readonly string[] }
  | { readonly kind: 'min' | 'max' | 'min_length'; readonly value: number }
  | { readonly kind: 'pattern'; readonly value: string }
) & {
  /** Whether rows from before a migration may break it. */
  readonly unproven?: boolean
}

/** What stands in comments above a table or a column. */
export interface Commented {
  readonly comments?: readonly string[]
  /** What the SQL reader could not tell from the statement alone. */
  readonly hint?: JsonObject
}

export interface Column extends Commented {
  readonly name: string
  readonly type: ColumnType
  /** The most characters of a string or a text. */
  readonly length?: number
  readonly notNull: boolean
  readonly generated?: boolean
  /** The name of its unique constraint. */
  readonly unique?: string
  readonly checks: readonly Check[]
  /** A foreign key, which is always to a table's `id`. */
  readonly references?: { readonly table: string; readonly unproven?: boolean }
}

export interface Table extends Commented {
  readonly name: string
  /** What it stores, by which it is known in another revision: its noun's name, then any former names. */
  readonly identities: readonly string[]
  readonly key: readonly string[]
  readonly columns: readonly Column[]
}

export const columnsByName = ({ columns }: Table): Map<string, Column> =>
  new Map(columns.map((column) => [column.name, column]))

export const tablesByName = (tables: readonly Table[]): Map<string, Table> =>
  new Map(tables.map((table) => [table.name, table]))
