import { groupBy } from '../../base/lists.ts'
import type { Difference, Match } from './match.ts'

/** The same for two differences that are one change of a number. Undefined for a difference in anything else. */
function changeOf({ topic, positions }: Difference): string | undefined {
  if (topic === 'date' || topic === 'time') return positions.map(({ meaning }) => meaning).join()
  if (!positions.every(({ meaning }) => /^\d/.test(meaning))) return undefined
  const [ours = 0, theirs = 0] = positions.map(({ words, meaning }) =>
    Number.parseFloat(words.match(/\d[\d,.]*/)?.[0].replaceAll(',', '') ?? meaning),
  )
  // Shares that make a whole change by the same number of points.
  return topic === 'percent' ? String(Math.abs(ours - theirs)) : `${ours} ${theirs}`
}

/** A text that states a value twice changes it twice. To link the later pairs to the first makes them one conflict. */
export function withRepeatsLinked(matches: readonly Match[]): Match[] {
  const byChange = groupBy(matches, (match) => (match.difference?.isSure && changeOf(match.difference)) || match)
  return [...byChange.values()].flatMap(([first, ...others]) => {
    const { places, difference } = first as Match
    const linked = others.flatMap((other): Match[] => [
      { ...other, difference },
      { ...other, difference, places: [places[0], other.places[1]] },
    ])
    return [first as Match, ...linked]
  })
}
