import type { JsonObject } from '../../base/json.ts'
import type { Precision } from '../view/bounds.ts'
import type { Default, Link } from '../view/record-type.ts'
import type { ValueType } from '../view/value-types.ts'

export type Check = (
  | { readonly kind: 'values'; readonly value: readonly string[] }
  | { readonly kind: 'min' | 'max' | 'min_length'; readonly value: number; readonly isStrict?: boolean }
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
  /** The path of the attribute that it stores. */
  readonly path?: string
  /** Its name in a schema that was read, by which it is known in another revision. */
  readonly identity?: string
  /** What it would be called after each of its attribute's other names. */
  readonly aliases?: readonly string[]
  /** The name that it had before a migration renamed it, which its checks still have. */
  readonly formerName?: string
  readonly type: ValueType
  /** The most characters of a string or a text. */
  readonly length?: number
  readonly precision?: Precision
  readonly notNull: boolean
  readonly default?: Default
  readonly generated?: boolean
  readonly checks: readonly Check[]
}

export interface Unique {
  readonly name: string
  readonly columns: readonly string[]
}

export interface ForeignKey extends Pick<Link, 'onDelete'> {
  readonly name: string
  readonly columns: readonly string[]
  readonly table: string
  readonly referenced: readonly string[]
  /** Whether rows from before a migration may break it. */
  readonly unproven?: boolean
}

export interface Table extends Commented {
  readonly name: string
  /** The path of the noun that it stores. A table of links has none. */
  readonly path?: string
  /** What it stores, by which it is known in another revision: its noun's name, then any former names. */
  readonly identities: readonly string[]
  readonly key: readonly string[]
  readonly uniques: readonly Unique[]
  readonly foreignKeys: readonly ForeignKey[]
  readonly columns: readonly Column[]
}

export const columnsByName = ({ columns }: Table): Map<string, Column> =>
  new Map(columns.map((column) => [column.name, column]))

export const tablesByName = (tables: readonly Table[]): Map<string, Table> =>
  new Map(tables.map((table) => [table.name, table]))

/** The sets of columns in which no two rows are alike. */
export const keysIn = ({ key, uniques }: Table): (readonly string[])[] => [
  key,
  ...uniques.map(({ columns }) => columns),
]

/** Whether both say that the same columns refer to the same. */
export const isSameLink = (one: ForeignKey, other: ForeignKey): boolean =>
  [one.table, one.columns, one.referenced].join() === [other.table, other.columns, other.referenced].join()

/** Whether a database would take the foreign key: it must point at a key, and with the key's own types. */
export function canLink(table: Table, { columns, referenced }: ForeignKey, target: Table | undefined): boolean {
  const typesOf = (owner: Table, names: readonly string[]): string =>
    names.map((name) => owner.columns.find((column) => column.name === name)?.type.replace('text', 'string')).join()
  const isKey = (key: readonly string[]): boolean => key.toSorted().join() === referenced.toSorted().join()
  return target !== undefined && keysIn(target).some(isKey) && typesOf(table, columns) === typesOf(target, referenced)
}
