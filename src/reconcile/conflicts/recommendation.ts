import { groupBy, sortedBy } from '../../base/lists.ts'
import { recommend } from '../../dna/merge/recommend.ts'
import type { ConflictRecommendation } from '../../dna/merge/types.ts'
import type { Reader } from '../units/unit.ts'
import type { Assertion, Vote } from './dispute.ts'

/** The votes for one meaning, in the order of their documents. */
export interface Side<V> {
  readonly value: V
  readonly votes: readonly Vote<V>[]
}

export function sidesOf<V>(
  assertions: readonly Assertion<V>[],
  meaning: (value: V) => string,
  reader: Reader,
): Side<V>[] {
  return [...groupBy(assertions, ({ value }) => meaning(value)).values()].flatMap((own) => {
    const votes = own.flatMap((assertion) => assertion.support(reader).map((support) => ({ ...support, assertion })))
    return votes.length > 0 ? { value: (own[0] as Assertion<V>).value, votes: sortedBy(votes, ({ uri }) => uri) } : []
  })
}

/**
 * `merge()`'s four steps, by meaning. Copies vote once, with the date of the oldest. Where any document states its
 * date, those that do not have none: a time of modification says nothing of when a rule took effect.
 */
export function recommended<V>(sides: readonly Side<V>[]): ConflictRecommendation & { value: V } {
  const isAnyStated = sides.some(({ votes }) => votes.some(({ statesDate }) => statesDate))
  const dateOf = ({ date, statesDate }: Vote<V>): string => (statesDate || !isAnyStated ? date : '')
  const ballots = sides.flatMap(({ value, votes }) =>
    Array.from(
      groupBy(votes, ({ digest }) => digest),
      ([uri, copies]) => ({ value, source: { uri, loadedAt: copies.map(dateOf).sort()[0] ?? '' } }),
    ),
  )
  return recommend(ballots) as ConflictRecommendation & { value: V }
}
