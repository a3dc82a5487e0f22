import type { SchemaPlace } from '../model/correction.ts'
import type { Evidence } from '../model/model.ts'

/** `name` is what the documents call it. */
export interface Match {
  readonly name: string
  readonly status: 'joined' | 'suggested'
  readonly source: Evidence
}

/** A foreign key that is likely and not declared. */
export interface LikelyKey extends Required<SchemaPlace> {
  readonly references: string
}

/** A schema against the documents. Tables and columns are named as in the schema. */
export interface Gaps {
  readonly tables: readonly {
    readonly table: string
    readonly match?: Match
    readonly columns: readonly { readonly column: string; readonly match?: Match }[]
  }[]
  readonly keys: readonly LikelyKey[]
  /** The paths of the records and fields that only the documents have. */
  readonly unstored: readonly string[]
}

export interface ReviewedMatch extends Match {
  /** Why a joined one is joined: it has the same name, the link was sure, or a reviewer said so. */
  readonly by?: 'name' | 'link' | 'reviewer'
  /** The path of a suggested one in the model. It has none if the documents only mention it. */
  readonly into?: string
  /** The name that a suggested column would take, where `name` is that of a numbered series. */
  readonly ownName?: string
}

export interface ColumnGap {
  readonly column: string
  readonly path: string
  readonly match?: ReviewedMatch
}

export interface TableGap {
  readonly table: string
  readonly path: string
  readonly match?: ReviewedMatch
  readonly columns: readonly ColumnGap[]
}

export interface KeyGap extends LikelyKey {
  readonly reason: string
}

/** `Gaps`, with all that a reviewer needs to decide on them. */
export interface GapReview extends Gaps {
  readonly tables: readonly TableGap[]
  readonly keys: readonly KeyGap[]
}

const matched = (match: Match | undefined): { match?: Match } =>
  match ? { match: { name: match.name, status: match.status, source: match.source } } : {}

export const gapsOf = ({ tables, keys, unstored }: GapReview): Gaps => ({
  tables: tables.map(({ table, match, columns }) => ({
    table,
    ...matched(match),
    columns: columns.map(({ column, match }) => ({ column, ...matched(match) })),
  })),
  keys: keys.map(({ table, column, references }) => ({ table, column, references })),
  unstored,
})
