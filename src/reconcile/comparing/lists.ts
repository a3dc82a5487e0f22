import { groupBy } from '../../base/lists.ts'
import type { Phrase, Section } from '../../claims/comparison.ts'
import { type Match, positionOfList } from './match.ts'
import { diceOf } from './overlap.ts'

/** A revision adds an item to a closed list, or takes one out. It is quoted by that item, or else by its first. */
export function listDifferences(first: Section, second: Section): Match[] {
  const listsIn = ({ profiles }: Section): (Phrase & { place: number })[][] => [
    ...groupBy(
      profiles.flatMap(({ list }, place) => (list ? { ...list.item, number: list.number, place } : [])),
      ({ number }) => number,
    ).values(),
  ]
  const missing = <T extends Phrase>(from: readonly T[], items: readonly T[]): T[] =>
    items.filter(({ terms }) => terms.length > 0 && !from.some((other) => diceOf(terms, other.terms) >= 0.5))
  return listsIn(first).flatMap((ours) =>
    listsIn(second).flatMap((theirs): Match[] => {
      const [gone, added] = [missing(theirs, ours), missing(ours, theirs)]
      const kept = ours.length - gone.length
      if (
        (gone.length === added.length && (gone.length !== 1 || kept < 3)) ||
        kept < 2 ||
        kept < gone.length + added.length
      )
        return []
      const difference = {
        topic: 'items',
        positions: [positionOfList(ours), positionOfList(theirs)],
        isSure: true,
      } as const
      return [{ places: [(gone[0] ?? ours[0])?.place ?? 0, (added[0] ?? theirs[0])?.place ?? 0], score: 1, difference }]
    }),
  )
}
