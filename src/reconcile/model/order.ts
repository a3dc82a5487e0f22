import { groupBy, sortedBy } from '../../base/lists.ts'
import { COLLECTIONS, type Collection } from '../../dna/collections.ts'
import type { Placed } from '../../dna/paths.ts'
import { type Conflict, isSuggestion } from './model.ts'

export const inModelOrder = <T extends Pick<Placed, 'collection' | 'key'>>(entries: readonly T[]): T[] => {
  const groups = groupBy(entries, ({ collection }): Collection => collection)
  return COLLECTIONS.flatMap((name) =>
    (groups.get(name) ?? []).sort((a, b) => (a.key < b.key ? -1 : Number(a.key > b.key))),
  )
}

export const inReviewOrder = <T extends Pick<Conflict, 'id' | 'kind' | 'path'>>(conflicts: readonly T[]): T[] =>
  sortedBy(conflicts, (conflict) => `${Number(isSuggestion(conflict))}${conflict.path} ${conflict.id}`)
