import { groupBy, sortedBy } from '../../base/lists.ts'
import { recommend } from '../../dna/merge/recommend.ts'
import type { ConflictRecommendation } from '../../dna/merge/types.ts'
import { OUTDATED } from '../inputs/version-inputs.ts'
import { type Reader, valuesIn } from '../units/unit.ts'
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
  const outdated = new Set(valuesIn(reader.read(OUTDATED, '')))
  return [...groupBy(assertions, ({ value }) => meaning(value)).values()].flatMap((own) => {
    const votes = own.flatMap((assertion) =>
      assertion.support(reader).map((support) => ({ ...support, assertion, isOutdated: outdated.has(support.uri) })),
    )
    return votes.length > 0 ? { value: (own[0] as Assertion<V>).value, votes: sortedBy(votes, ({ uri }) => uri) } : []
  })
}

/**
 * `merge()`'s four steps, by meaning. Copies vote once, with the date of the oldest. Where any document states its
 * date, those that do not have none: a time of modification says nothing of when a rule took effect. A document
 * that is out of date has no vote against one that is not.
 */
export function recommended<V>(all: readonly Side<V>[]): ConflictRecommendation & { value: V } {
  const current = all
    .map(({ value, votes }) => ({ value, votes: votes.filter(({ isOutdated }) => !isOutdated) }))
    .filter(({ votes }) => votes.length > 0)
  if (current[0] && current.length === 1 && all.length > 1)
    return { value: current[0].value, reason: 'outdated: the other values are those of outdated documents' }
  const sides = current.length > 0 ? current : all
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
