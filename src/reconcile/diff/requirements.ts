// What changed in the register. A passage that moves, or is laid out otherwise, has not changed.

import { groupBy } from '../../base/lists.ts'
import type { Value } from '../../claims/requirement.ts'
import { likeness } from '../../document/likeness.ts'
import { wordingOf } from '../../document/wording.ts'
import type { Evidence, Requirement } from '../model/model.ts'

export { type MarkedWords, markedWords } from './marked-words.ts'

/** `before` and `after` each have one source. */
export interface RequirementChange {
  readonly change: 'added' | 'removed' | 'changed'
  readonly before?: Requirement
  readonly after?: Requirement
  /** Of a changed one: the weightiest thing that differs. `wording` is anything but its values, force and condition. */
  readonly differs?: 'values' | 'force' | 'condition' | 'wording'
  /** Of a changed one: the values that only the old passage has, and those that only the new one has. */
  readonly values?: { readonly before: readonly Value[]; readonly after: readonly Value[] }
}

/** Passages less alike than this are one that went and one that came, unless they stand under the same heading. */
const MIN_LIKENESS = 0.6
const MIN_LIKENESS_IN_SECTION = 0.4
/** Beyond this many pairs, only passages under the same heading are set against each other. */
const MAX_PAIRS = 40_000

const sourceOf = ({ sources }: Requirement): Evidence => sources[0] as Evidence
const sectionOf = (one: Requirement): string =>
  wordingOf(sourceOf(one).location.headings.at(-1) ?? '').replace(/^[\d .]+/, '')
/** A list's item changes with its lead-in. */
const textOf = (one: Requirement): string => `${one.leadIn ?? ''} ${sourceOf(one).quote}`
const keyOf = (one: Requirement): string => `${one.force} ${wordingOf(textOf(one))}`

/** Takes out of both lists, one for one, what has the same key in each. */
function unmatched(
  lists: readonly [Requirement[], Requirement[]],
  key: (one: Requirement) => string,
): [Requirement[], Requirement[]] {
  const earlier = groupBy(lists[0], key)
  const after = lists[1].filter((one) => !earlier.get(key(one))?.shift())
  const left = new Set([...earlier.values()].flat())
  return [lists[0].filter((one) => left.has(one)), after]
}

/** The likest pairs first, each passage in at most one. */
function paired(before: readonly Requirement[], after: readonly Requirement[]): Map<Requirement, Requirement> {
  const sections = new Map([...before, ...after].map((one) => [one, sectionOf(one)]))
  const bySection = groupBy(before, (one) => sections.get(one))
  const pairs = after.flatMap((is) => {
    const near = bySection.get(sections.get(is)) ?? []
    const rivals =
      before.length * after.length <= MAX_PAIRS ? before : near.length * after.length <= MAX_PAIRS * 10 ? near : []
    return rivals.flatMap((was) => {
      // Items share their lead-in, which says nothing of whether they are one.
      const score = likeness(sourceOf(was).quote, sourceOf(is).quote)
      const isNear = sections.get(was) === sections.get(is) && sourceOf(was).uri === sourceOf(is).uri
      return score >= (isNear ? MIN_LIKENESS_IN_SECTION : MIN_LIKENESS)
        ? { was, is, score: score + Number(isNear) / 10 }
        : []
    })
  })
  const [earlierOf, taken] = [new Map<Requirement, Requirement>(), new Set<Requirement>()]
  for (const { was, is } of pairs.sort((a, b) => b.score - a.score)) {
    if (earlierOf.has(is) || taken.has(was)) continue
    earlierOf.set(is, was)
    taken.add(was)
  }
  return earlierOf
}

const meaningOf = ({ kind, amount, unit, bound, relation, per, at }: Value): string =>
  [kind, amount, unit, bound, relation, per, at].join()

const onlyIn = (ours: readonly Value[], theirs: readonly Value[]): Value[] =>
  ours.filter((value) => !theirs.some((other) => meaningOf(other) === meaningOf(value)))

function changeOf(before: Requirement, after: Requirement): RequirementChange {
  const values = { before: onlyIn(before.values, after.values), after: onlyIn(after.values, before.values) }
  // A condition whose words are still there has only moved within the sentence.
  const loses = (ours: Requirement, theirs: Requirement): boolean =>
    [ours.when, ours.unless].some((words) => words && !wordingOf(textOf(theirs)).includes(wordingOf(words)))
  const differs =
    values.before.length + values.after.length > 0
      ? 'values'
      : before.force !== after.force
        ? 'force'
        : loses(before, after) || loses(after, before)
          ? 'condition'
          : 'wording'
  return { change: 'changed', before, after, differs, values }
}

/**
 * Pairs passages of one section that differ only in their numbers. Where two sections trade values, as "20 days" under
 * UK and "10 days" under US may, each passage is still in the file and would pass for one that has only moved.
 */
function renumbered([before, after]: readonly [Requirement[], Requirement[]]): Map<Requirement, Requirement> {
  const shapeOf = (one: Requirement): string =>
    `${sourceOf(one).uri} ${sectionOf(one)} ${keyOf(one).replace(/[\d.,:]+/g, '0')}`
  const [earlier, later] = [groupBy(before, shapeOf), groupBy(after, shapeOf)]
  return new Map(
    [...later].flatMap(([shape, [is, ...others]]) => {
      const [was, ...rivals] = earlier.get(shape) ?? []
      return is && was && others.length + rivals.length === 0 ? [[is, was] as const] : []
    }),
  )
}

const WEIGHTS = ['values', 'force', 'condition', 'removed', 'added', 'wording']

/** Changed values come first. Each requirement has one source, and both lists are in the order of their documents. */
export function requirementChanges(before: Requirement[], after: Requirement[]): RequirementChange[] {
  const uriOf = (one: Requirement): string => sourceOf(one).uri
  const [hadUris, hasUris] = [new Set(before.map(uriOf)), new Set(after.map(uriOf))]
  // A file that went and one that came may be one file under a new name.
  const fileOf = (one: Requirement): string => (hadUris.has(uriOf(one)) && hasUris.has(uriOf(one)) ? uriOf(one) : '')
  const inPlace = unmatched([before, after], (one) => `${fileOf(one)} ${sectionOf(one)} ${keyOf(one)}`)
  const earlierOf = renumbered(inPlace)
  const taken = new Set(earlierOf.values())
  const inFile = unmatched(
    [inPlace[0].filter((one) => !taken.has(one)), inPlace[1].filter((one) => !earlierOf.has(one))],
    (one) => `${fileOf(one)} ${keyOf(one)}`,
  )
  const gone = groupBy(inFile[0], fileOf)
  for (const [file, own] of groupBy(inFile[1], fileOf))
    for (const [is, was] of paired(gone.get(file) ?? [], own)) earlierOf.set(is, was)
  const reworded = new Set(earlierOf.values())
  const [removed, added] = unmatched(
    [inFile[0].filter((one) => !reworded.has(one)), inFile[1].filter((one) => !earlierOf.has(one))],
    keyOf,
  )
  const changes: RequirementChange[] = [
    ...inPlace[1].flatMap((is) => (earlierOf.has(is) ? changeOf(earlierOf.get(is) as Requirement, is) : [])),
    ...removed.map((one) => ({ change: 'removed', before: one }) as const),
    ...added.map((one) => ({ change: 'added', after: one }) as const),
  ]
  return changes.sort((a, b) => WEIGHTS.indexOf(a.differs ?? a.change) - WEIGHTS.indexOf(b.differs ?? b.change))
}

export function changeCounts(
  changes: readonly Pick<RequirementChange, 'change'>[],
): Record<RequirementChange['change'], number> {
  const counts = { added: 0, removed: 0, changed: 0 }
  for (const { change } of changes) counts[change]++
  return counts
}
