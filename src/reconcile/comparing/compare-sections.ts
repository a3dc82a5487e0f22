// Sets the requirements of two sections against each other. Each is paired with its likest counterpart, and only then
// is it asked whether they differ: a value that the other section repeats is accounted for, wherever it stands there.

import { groupBy } from '../../base/lists.ts'
import type { Phrase, Profile, Quantity, Section } from '../../claims/comparison.ts'
import { casesDiffer, type Standing, standingOf } from './contrasts.ts'
import { type Finding, findDifference, type Pairing, positionOfList } from './differences.ts'
import { diceOf, type Overlap, overlapOf, Placed, sharedBy, totalOf } from './overlap.ts'
import { areCommensurable, areEqual } from './quantities.ts'

/** Two requirements on one subject, by their places in their sections. */
export interface Match {
  readonly places: readonly [number, number]
  readonly score: number
  readonly finding?: Finding
}

/** From here on, one sentence is the other with a few words changed. */
const NEAR_COPY = 0.6
/** Between two versions of one text, less shows the same. */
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

function rivalsOf(a: Profile, b: Profile, { likeness }: Overlap): Candidate['rivals'] {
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
        likeness + 0.3 * diceOf(ours.near, theirs.near) + 0.03 * alike.filter(Boolean).length + (isEqual ? 0.45 : 0)
      return { ours, theirs, isEqual, score }
    }),
  )
}

function candidatesOf(first: Section, second: Section): Candidate[] {
  const candidates: Candidate[] = []
  for (const [i, a] of placed(first).entries()) {
    for (const [j, b] of placed(second).entries()) {
      const overlap = overlapOf(a, b)
      const rivals = rivalsOf(a.profile, b.profile, overlap)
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

/** Whether one section has most of the words of the other's nearest heading. */
function namesSubjectOf({ headings, terms }: Section, other: Section): boolean {
  const subject = other.headings.findLast(({ length }) => length > 0) ?? []
  const named = totalOf(sharedBy(subject, [...headings.flat(), ...terms]))
  return named >= 1 && named >= totalOf(subject) * 0.6
}

function kinshipOf(
  first: Section,
  second: Section,
  standing: Standing,
  best: readonly Candidate[],
  agreed: number,
): Pairing['kinship'] {
  const fewer = Math.min(first.profiles.length, second.profiles.length)
  const copies = best.filter(({ dice }) => dice >= NEAR_COPY).length
  const textLikeness = diceOf(first.terms, second.terms)
  if (standing !== 'unrelated' && copies * 2 >= fewer && textLikeness >= (standing === 'same' ? 0.6 : 0.8))
    return 'versions'
  const shared = totalOf(sharedBy(first.terms, second.terms))
  const inclusion = shared / (Math.min(totalOf(first.terms), totalOf(second.terms)) || 1)
  // A summary that names the other's subject needs least else to show that it retells it.
  const signs =
    Number(first.isSummary !== second.isSummary) +
    Number(namesSubjectOf(first, second) || namesSubjectOf(second, first)) +
    Math.min(agreed, 2)
  const isRetold = inclusion >= ([1, 0.4, 0.3][signs] ?? 0.2) && (first.isSummary !== second.isSummary || agreed > 0)
  return isRetold && shared >= 3 ? 'retold' : 'none'
}

/** A revision adds an item to a closed list, or takes one out. It is quoted by that item, or else by its first. */
function listDifferences(first: Section, second: Section): Match[] {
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
      if (gone.length === added.length || kept < 2 || kept < gone.length + added.length) return []
      const finding = {
        topic: 'items',
        positions: [positionOfList(ours), positionOfList(theirs)],
        isSure: true,
      } as const
      return [{ places: [(gone[0] ?? ours[0])?.place ?? 0, (added[0] ?? theirs[0])?.place ?? 0], score: 1, finding }]
    }),
  )
}

/** A text that states a value twice changes it twice. To link the two pairs makes them one conflict. */
function bridgesAmong(matches: readonly Match[]): Match[] {
  const differing = matches.filter(({ finding }) => finding?.isSure && /\d/.test(finding.positions[0].meaning))
  const alike = groupBy(
    differing,
    ({ finding }) => `${finding?.topic} ${finding?.positions.map(({ meaning }) => meaning)}`,
  )
  return [...alike.values()].flatMap(([first, ...others]) =>
    others.map((other): Match => ({ ...other, places: [first?.places[0] ?? 0, other.places[1]] })),
  )
}

export function compareSections(first: Section, second: Section): Match[] {
  const standing = standingOf(first, second)
  if (standing === 'apart') return []
  const candidates = candidatesOf(first, second)
  const best = oneToOne(candidates, ({ a, b }) => [a, b])
  const rivals = candidates.flatMap((candidate) => candidate.rivals.map((rival) => ({ ...rival, candidate })))
  const quantities = oneToOne(
    rivals.sort((x, y) => y.score - x.score),
    ({ ours, theirs }) => [ours, theirs],
  )
  const kinship = kinshipOf(first, second, standing, best, quantities.filter(({ isEqual }) => isEqual).length)
  const lists = kinship === 'versions' ? listDifferences(first, second) : []
  const matches = candidates.flatMap((candidate): Match[] => {
    const own = quantities.filter((one) => one.candidate === candidate)
    const isBest = best.includes(candidate)
    if (!isBest && own.length === 0) return []
    const finding = findDifference({
      ...candidate,
      quantities: own.map((pair) => ({
        ...pair,
        isSole: rivals.every(
          (other) => other === pair || other.ours.kind !== pair.ours.kind || other.theirs.kind !== pair.ours.kind,
        ),
      })),
      isBest,
      kinship,
      standing,
      isNearCopy: candidate.dice >= REVISED,
    })
    const hasMet =
      finding || candidate.likeness >= MIN_LIKENESS || (kinship !== 'none' && own.some(({ isEqual }) => isEqual))
    return hasMet
      ? [{ places: candidate.places, score: Math.max(candidate.likeness, ...own.map(({ score }) => score)), finding }]
      : []
  })
  const isFree = ({ places }: Match): boolean =>
    !matches.some((one) => one.finding && (one.places[0] === places[0] || one.places[1] === places[1]))
  return [...matches, ...bridgesAmong(matches), ...lists.filter(isFree)]
}
