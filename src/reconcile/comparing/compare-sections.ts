// Sets the requirements of two sections against each other. Each is paired with its likest counterpart, and only then
// is it asked whether they differ: a value that the other section repeats is accounted for, wherever it stands there.

import type { Profile, Quantity, Section } from '../../claims/comparison.ts'
import { casesDiffer, type Standing, standingOf } from './contrasts.ts'
import { denial, negation, strength } from './force-differences.ts'
import { kinshipOf } from './kinship.ts'
import { listDifferences } from './lists.ts'
import type { Difference, Match } from './match.ts'
import { actor, approver, items, otherActor } from './name-differences.ts'
import { diceOf, type Overlap, overlapOf, Placed } from './overlap.ts'
import type { Pairing, Rule } from './pairing.ts'
import { areCommensurable, areEqual } from './quantities.ts'
import { withRepeatsLinked } from './repeats.ts'
import { dropped, measure, numberedWord, values } from './value-differences.ts'

/** From here on, two sentences have the same terms but for a word or so. */
const COPY = 0.85
/** Between two versions of one text, this shows that one sentence is the other, revised. */
const REVISED = 0.45
/** Below this, two requirements have not met. */
const MIN_LIKENESS = 0.4

interface Candidate extends Overlap {
  readonly places: readonly [number, number]
  readonly a: Placed
  readonly b: Placed
  readonly dice: number
  /** Quantities that the two might both be giving, likest first. */
  readonly rivals: readonly {
    readonly ours: Quantity
    readonly theirs: Quantity
    readonly isEqual: boolean
    readonly score: number
  }[]
}

const placedIn = new WeakMap<Section, readonly Placed[]>()

function placed(section: Section): readonly Placed[] {
  const own = placedIn.get(section) ?? section.profiles.map((profile) => new Placed(profile, section))
  placedIn.set(section, own)
  return own
}

/** `forEqual` is what it counts for that two are equal. */
function rivalsOf(a: Profile, b: Profile, { likeness }: Overlap, forEqual: number): Candidate['rivals'] {
  if (!a.quantities || !b.quantities) return []
  return a.quantities.flatMap((ours) =>
    (b.quantities ?? []).flatMap((theirs) => {
      if (!areCommensurable(ours, theirs)) return []
      const isEqual = areEqual(ours, theirs)
      const alike = [
        ours.kind === theirs.kind,
        ours.unit === theirs.unit,
        ours.bound === theirs.bound,
        ours.per === theirs.per,
        ours.relation === theirs.relation,
      ]
      const score =
        likeness +
        0.3 * diceOf(ours.near, theirs.near) +
        0.03 * alike.filter(Boolean).length +
        (isEqual ? (ours.kind === theirs.kind ? forEqual : 0.3) : 0)
      return { ours, theirs, isEqual, score }
    }),
  )
}

/** Two texts seldom give the same sum or date by chance, as they do "30 days". */
const isRare = ({ kind }: Quantity): boolean => kind === 'money' || kind === 'date'

function candidatesOf(first: Section, second: Section, standing: Standing): Candidate[] {
  const minLikeness = standing === 'parallel' ? COPY : 0
  // A revision may move a value from one row to the next. A retelling that has the same value means the same thing.
  const forEqual = standing === 'same' ? 0.45 : 0.7
  const candidates: Candidate[] = []
  for (const [i, a] of placed(first).entries()) {
    for (const [j, b] of placed(second).entries()) {
      const overlap = overlapOf(a, b)
      if (overlap.likeness < minLikeness) continue
      const rivals = rivalsOf(a.profile, b.profile, overlap, forEqual)
      if (rivals.length === 0 && overlap.likeness < MIN_LIKENESS / 2) continue
      if (casesDiffer(a.profile.cases, b.profile.cases)) continue
      candidates.push({ places: [i, j], a, b, ...overlap, dice: diceOf(a.profile.terms, b.profile.terms), rivals })
    }
  }
  return candidates.sort((x, y) => y.likeness - x.likeness)
}

/** The best first, and nothing in more than one pair. */
function oneToOne<T>(pairs: readonly T[], endsOf: (pair: T) => readonly object[]): T[] {
  const taken = new Set<object>()
  return pairs.filter((pair) => {
    const ends = endsOf(pair)
    if (ends.some((end) => taken.has(end))) return false
    for (const end of ends) taken.add(end)
    return true
  })
}

const RULES: readonly Rule[] = [
  measure,
  denial,
  approver,
  strength,
  negation,
  items,
  actor,
  otherActor,
  dropped,
  numberedWord,
]

/** One pair has one difference, so that one disagreement is one conflict. */
function findDifference(pairing: Pairing): Difference | undefined {
  let difference = values(pairing)
  for (const rule of pairing.isBest ? RULES : []) difference ??= rule(pairing)
  return difference
}

export function compareSections(first: Section, second: Section): Match[] {
  const standing = standingOf(first, second)
  if (standing === 'apart') return []
  const candidates = candidatesOf(first, second, standing)
  const best = oneToOne(candidates, ({ a, b }) => [a, b])
  const rivals = candidates.flatMap((candidate) => candidate.rivals.map((rival) => ({ ...rival, candidate })))
  const quantities = oneToOne(
    rivals.sort((x, y) => y.score - x.score),
    ({ ours, theirs }) => [ours, theirs],
  )
  const agreed = quantities.filter(({ isEqual }) => isEqual)
  const accounted = new Set(agreed.flatMap(({ ours, theirs }) => [ours, theirs]))
  const open = rivals.filter(
    ({ ours, theirs }) => ours.kind === theirs.kind && !accounted.has(ours) && !accounted.has(theirs),
  )
  const kinship = kinshipOf(first, second, standing, {
    copies: best.filter(({ dice }) => dice >= COPY).length,
    values: agreed.reduce(
      (sum, { candidate, ours }) => sum + (candidate.likeness >= 0.15 || isRare(ours) ? 1 : 0.5),
      0,
    ),
  })
  const lists = kinship === 'versions' ? listDifferences(first, second) : []
  const matches = candidates.flatMap((candidate): Match[] => {
    const own = quantities.filter((one) => one.candidate === candidate)
    const isBest = best.includes(candidate)
    if (!isBest && own.length === 0) return []
    const difference = findDifference({
      ...candidate,
      quantities: own.map((pair) => ({
        ...pair,
        isSole: open.every((other) => other === pair || other.ours.kind !== pair.ours.kind),
      })),
      isBest,
      kinship,
      standing,
      isNearCopy: candidate.dice >= REVISED,
    })
    const hasMet =
      difference || candidate.likeness >= MIN_LIKENESS || (kinship !== 'none' && own.some(({ isEqual }) => isEqual))
    return hasMet
      ? [
          {
            places: candidate.places,
            score: Math.max(candidate.likeness, ...own.map(({ score }) => score)),
            difference,
          },
        ]
      : []
  })
  const isFree = ({ places }: Match): boolean =>
    !matches.some((one) => one.difference && (one.places[0] === places[0] || one.places[1] === places[1]))
  return [...withRepeatsLinked(matches), ...lists.filter(isFree)]
}
