import type { GapReview, ReviewedMatch } from '../../src/reconcile/gaps/gaps.ts'
import { passageOf } from './plain-words.ts'
import type { GapsView, MatchView } from './shapes/gaps.ts'

const matchView = ({ source, ...match }: ReviewedMatch): MatchView => ({ ...match, passage: passageOf(source) })

export const gapsView = ({ tables, keys, unstored }: GapReview): GapsView => ({
  tables: tables.map(({ match, columns, ...table }) => ({
    ...table,
    match: match && matchView(match),
    columns: columns.map(({ match, ...column }) => ({ ...column, match: match && matchView(match) })),
  })),
  keys: [...keys],
  unstored: [...unstored],
})
