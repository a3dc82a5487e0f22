// An author who gives two values usually means two cases, and shows it by other words, rows or headings.

import { canonicalJson } from '../../base/json.ts'
import { distinct, groupBy } from '../../base/lists.ts'
import type { Claim } from '../../claims/claim.ts'
import { BOUND_ANNOTATIONS, LIMIT_SIDES, type Limit } from '../../claims/limits.ts'
import { dimensionOf, meaningOf } from '../../claims/quantities/units.ts'
import { caseKey, stemsIn } from '../../claims/scope.ts'
import { spaced } from '../../dna/names.ts'
import type { Passage } from '../../document/passage.ts'
import { wordsKey } from './document-nouns.ts'

/** A claim that gives a value, with what the value is of. */
interface Valued {
  readonly claim: Claim
  readonly point: string
  readonly meaning: string
  /** The words that name the point, and so tell no case from another. */
  readonly words: string
}

function limitOf(claim: Claim): (Limit & { readonly attribute?: string }) | undefined {
  if (claim.kind === 'limit') return claim.value
  const bound = claim.kind === 'annotation' && BOUND_ANNOTATIONS.get(claim.name)
  return bound ? { ...bound, value: claim.value, attribute: claim.subject.attribute } : undefined
}

function valued(claim: Claim): Valued[] {
  const { noun = '', verb = '', role } = claim.subject
  if (claim.kind === 'deadline' || claim.kind === 'frequency') {
    const { amount, unit, ...clock } = claim.value
    const point = `${claim.kind} ${wordsKey(noun)} ${wordsKey(verb)}`
    return [{ claim, point, meaning: meaningOf(amount, unit) + canonicalJson(clock), words: `${noun} ${verb}` }]
  }
  const limit = limitOf(claim)
  if (!limit || !LIMIT_SIDES[limit.operator]) return []
  const { attribute = '', operator, value, unit } = limit
  const words = `${noun} ${/^create$/i.test(verb) && !role ? '' : verb} ${attribute}`
  const meaning = typeof value === 'number' ? meaningOf(value, unit) : canonicalJson(value).toLowerCase()
  return [{ claim, point: `${LIMIT_SIDES[operator]} ${wordsKey(words)} ${unit && dimensionOf(unit)}`, meaning, words }]
}

const isWithin = (a: ReadonlySet<string>, b: ReadonlySet<string>): boolean => [...a].every((word) => b.has(word))

/** "Domestic orders" and "International orders"; "Tier 1" and "Tier 2". */
function areCases(a = '', b = ''): boolean {
  const [ours = [], theirs = []] = [a, b].map((heading) =>
    heading
      .toLowerCase()
      .replace(/^[\d.]+ /, '')
      .split(' '),
  )
  return (
    ours.join() !== theirs.join() &&
    ours.length > 1 &&
    theirs.length > 1 &&
    (ours.at(-1) === theirs.at(-1) || ours[0] === theirs[0])
  )
}

/** "Staff who work 30 hours get 120" and "who work 20 get 60" differ in a number besides the value. */
function differInSeveralNumbers(a: Passage, b: Passage): boolean {
  const [ours = [], theirs = []] = [a, b].map(({ quote }) => quote.match(/\d[\d,.]*\d|\d/g) ?? [])
  return ours.filter((number, at) => at < theirs.length && number !== theirs[at]).length > 1
}

function areTiers(a: Passage, b: Passage, known: ReadonlySet<string>): boolean {
  const [ours, theirs] = [a, b].map(({ quote }) => new Set([...stemsIn(quote)].filter((word) => !known.has(word)))) as [
    Set<string>,
    Set<string>,
  ]
  if (differInSeveralNumbers(a, b)) return true
  const [here, there] = [a.location, b.location]
  if (here.block === there.block && (here.start === there.start || a.quote.includes(' | '))) return true
  if (here.headings.join() === there.headings.join()) return !(isWithin(ours, theirs) && isWithin(theirs, ours))
  return (
    here.headings.some((heading, index) => areCases(heading, there.headings[index])) ||
    !(isWithin(ours, theirs) || isWithin(theirs, ours))
  )
}

/** By role, except that claims which name none are compared with those that do, where these all name one. */
function byRole(all: readonly Valued[]): (readonly Valued[])[] {
  const groups = groupBy(all, ({ claim: { subject } }) =>
    /^you$/i.test(subject.role ?? '') ? undefined : subject.role,
  )
  return groups.size === 2 && groups.has(undefined) ? [all] : [...groups.values()]
}

/** The intervals of one operation that differ from case to case: "For urgent faults, daily. For others, monthly." */
function schedulesByCase(claims: readonly Claim[]): Valued[][] {
  const schedules = claims.filter(({ kind, scope }) => kind === 'frequency' && scope?.case).flatMap(valued)
  return [...groupBy(schedules, ({ point }) => point).values()].filter(
    (own) =>
      distinct(own, ({ meaning }) => meaning).length > 1 &&
      distinct(own, ({ claim }) => caseKey(claim.scope?.case)).length > 1,
  )
}

/** The claims that are tiers of one document, and so no rivals of each other or of any other value. */
export function tiersAmong(claims: readonly Claim[], passages: readonly Passage[]): Set<Claim> {
  const points = groupBy(claims.flatMap(valued), ({ point, claim }) => `${point} ${caseKey(claim.scope?.case)}`)
  const tiers = [...points.values()].flatMap(byRole).filter((own) => {
    const [first, ...others] = distinct(own, ({ meaning }) => meaning).flatMap(
      ({ claim }) => passages[claim.passage] ?? [],
    )
    if (!first || others.length === 0) return false
    const known = stemsIn(spaced(own.map(({ words, claim }) => `${words} ${claim.subject.role ?? ''}`).join(' ')))
    return others.some((other) => areTiers(first, other, known))
  })
  return new Set([...tiers, ...schedulesByCase(claims)].flat().map(({ claim }) => claim))
}
