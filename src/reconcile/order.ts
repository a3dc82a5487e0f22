import { COLLECTIONS } from '../dna/collections.ts'
import { sortedBy } from '../dna/lists.ts'
import type { Placed } from '../dna/paths.ts'
import { type Conflict, isSuggestion } from './model.ts'

export const inModelOrder = <T extends Pick<Placed, 'collection' | 'key'>>(entries: readonly T[]): T[] =>
  sortedBy(entries, ({ collection, key }) => `${COLLECTIONS.indexOf(collection).toString(36)}${key}`)

export const inReviewOrder = (conflicts: readonly Conflict[]): Conflict[] =>
  sortedBy(conflicts, (conflict) => `${Number(isSuggestion(conflict))}${conflict.path} ${conflict.id}`)
