// Whether two requirements that have been paired disagree, on what, and how surely.

import type { Phrase, Profile, Quantity } from '../../claims/comparison.ts'
import type { Force } from '../../claims/requirement.ts'
import { actorsDiffer, modifiersDiffer, type Standing } from './contrasts.ts'
import { type Overlap, onlyIn, type Placed, sharedBy, totalOf } from './overlap.ts'
import { areOpposite, differIn, meaningOfQuantity } from './quantities.ts'

export interface Pairing extends Overlap {
  readonly a: Placed
  readonly b: Placed
  readonly standing: Standing
  /** Whether their sections are two versions of one text, or one retells the other. */
  readonly kinship: 'versions' | 'retold' | 'none'
  readonly isNearCopy: boolean
  /** Whether each is the other's likest counterpart. */
  readonly isBest: boolean
  readonly quantities: readonly { readonly ours: Quantity; readonly theirs: Quantity; readonly isEqual: boolean }[]
}

/** What one side says on the point. `meaning` is equal for sides that say the same. */
export interface Position {
  readonly words: string
  readonly meaning: string
}

export interface Finding {
  readonly topic: string
  readonly positions: readonly [Position, Position]
  readonly isSure: boolean
}

type Rule = (pairing: Pairing) => Finding | undefined

const isRevision = ({ kinship, isNearCopy, isBest }: Pairing): boolean => kinship === 'versions' && isNearCopy && isBest

/** Whether they speak of one thing: surely, possibly, or not (undefined). Alike sections need less alike sentences. */
function certaintyOf(pairing: Pairing): boolean | undefined {
  const { a, b, kinship, standing, likeness, inclusion, weight } = pairing
  if (isRevision(pairing)) return true
  if (kinship === 'versions') return likeness >= 0.4 || undefined
  const isContrasted = modifiersDiffer(a.profile, b.profile) || actorsDiffer(a.profile, b.profile)
  if (kinship === 'retold') return likeness >= 0.2 && !isContrasted ? true : likeness >= 0.1 ? false : undefined
  if (isContrasted || weight < 2) return undefined
  if (standing !== 'unrelated' && likeness >= 0.6 && weight >= 2.5) return true
  return likeness >= 0.55 || (inclusion >= 0.8 && weight >= 3) ? false : undefined
}

const BOUND_WORDS = { 'at-most': 'at most ', 'at-least': 'at least ', exactly: '' }

function positionOn(quantities: readonly Quantity[], isFull: boolean): Position {
  const wordsOf = ({ words, bound = 'exactly', relation, per }: Quantity): string =>
    isFull ? [BOUND_WORDS[bound] + words, relation, per && `per ${per}`].filter(Boolean).join(' ') : words
  return {
    words: quantities.map(wordsOf).join(', '),
    meaning: quantities.map((one) => meaningOfQuantity(one) + (isFull ? wordsOf({ ...one, words: '' }) : '')).join(),
  }
}

const topicOf = ({ kind }: Quantity): string => (kind === 'money' ? 'amount' : kind)

/** "within 3 days" against "within 5 days" */
const values: Rule = (pairing) => {
  const isOtherMeasure = ({ ours, theirs }: Pairing['quantities'][number]): boolean =>
    areOpposite(ours, theirs) || differIn(ours, theirs, 'per') || differIn(ours, theirs, 'relation')
  const isRevised = isRevision(pairing)
  const differing = pairing.quantities.filter(
    (pair) => !pair.isEqual && (isRevised || (!isOtherMeasure(pair) && pair.ours.kind === pair.theirs.kind)),
  )
  const [first] = differing
  const isSure = first && certaintyOf(pairing)
  if (!first || isSure === undefined) return undefined
  // Where the case and the value both differ, they are two rows of one table.
  const conditions = differing.filter(({ ours, theirs }) => ours.isCondition || theirs.isCondition).length
  if (!isRevised && conditions > 0 && conditions < differing.length) return undefined
  const events = [first.ours.event ?? [], first.theirs.event ?? []] as const
  const isOtherEvent =
    pairing.kinship === 'none' && events.every(({ length }) => length > 0) && sharedBy(...events).length === 0
  if (isOtherEvent) return undefined
  return {
    topic: topicOf(first.ours),
    positions: [
      positionOn(
        differing.map(({ ours }) => ours),
        false,
      ),
      positionOn(
        differing.map(({ theirs }) => theirs),
        false,
      ),
    ],
    isSure: isSure && (isRevised || differing.length === 1),
  }
}

/** A revision keeps the number and changes what it measures: "5 days" becomes "5 business days", or "any 3" "a majority". */
const measure: Rule = (pairing) => {
  if (!isRevision(pairing)) return undefined
  const isBusiness = ({ unit }: Quantity): boolean => unit?.startsWith('business') ?? false
  const changed = pairing.quantities.find(
    ({ ours, theirs }) =>
      differIn(ours, theirs, 'per') ||
      (isBusiness(ours) !== isBusiness(theirs) && ours.amounts[0] === theirs.amounts[0]),
  )
  const unpaired = ({ profile }: Placed): Quantity[] =>
    (profile.quantities ?? []).filter(
      (one) => !pairing.quantities.some(({ ours, theirs }) => one === ours || one === theirs),
    )
  const [ours, theirs] = changed ? [[changed.ours], [changed.theirs]] : [unpaired(pairing.a), unpaired(pairing.b)]
  if (!ours[0] || !theirs[0] || (!changed && sharedBy(ours[0].near, theirs[0].near).length === 0)) return undefined
  return {
    topic: topicOf(ours[0]),
    positions: [positionOn(ours, Boolean(changed)), positionOn(theirs, Boolean(changed))],
    isSure: true,
  }
}

const FORCE_WORDS: Readonly<Record<Force, string>> = {
  must: 'required',
  should: 'recommended',
  may: 'allowed',
  'must-not': 'not allowed',
  'should-not': 'discouraged',
  'need-not': 'not required',
  is: 'stated',
}

/** For each force that denies, those that it cannot stand beside. */
const DENIES: Partial<Record<Force, readonly Force[]>> = {
  'must-not': ['must', 'should', 'may', 'is'],
  'should-not': ['must', 'should'],
  'need-not': ['must'],
}

const STRENGTHS: readonly Force[] = ['must', 'should', 'may']

const forces = ({ a, b }: Pairing, isSure: boolean): Finding => {
  const positionOf = ({ profile: { force } }: Placed): Position => ({ words: FORCE_WORDS[force], meaning: force })
  return { topic: 'force', positions: [positionOf(a), positionOf(b)], isSure }
}

/** "must be signed" against "need not be signed". A limit is no ban: "must not exceed 5" agrees with "may take 5". */
const denial: Rule = (pairing) => {
  const { a, b, kinship, quantities } = pairing
  const [denier, other] = DENIES[a.profile.force]?.includes(b.profile.force) ? [a, b] : [b, a]
  const { force, core, isQualified, condition = [] } = denier.profile
  if (
    !DENIES[force]?.includes(other.profile.force) ||
    quantities.some(({ ours, theirs }) => !ours.isCondition && !theirs.isCondition)
  )
    return undefined
  const isRevised = isRevision(pairing)
  if (isQualified && !(isRevised && other.profile.isQualified)) return undefined
  if (other.profile.negated && !isRevised) return undefined
  const covered = other.covers(core)
  const isSameCase =
    other.covers(condition) >= totalOf(condition) / 2 &&
    denier.covers(other.profile.condition ?? []) >= totalOf(other.profile.condition ?? []) / 2
  if (covered < (kinship === 'none' ? 0.85 : 0.7) * totalOf(core) || covered < 1.5 || !isSameCase) return undefined
  const isSure = certaintyOf(pairing)
  return isSure === undefined
    ? undefined
    : forces(pairing, isSure && (kinship !== 'none' || other.profile.force !== 'is'))
}

/** A revision turns "should" into "must". */
const strength: Rule = (pairing) => {
  const [ours, theirs] = [pairing.a.profile, pairing.b.profile]
  const differs = ours.force !== theirs.force && [ours, theirs].every(({ force }) => STRENGTHS.includes(force))
  const isSameWording = onlyIn(ours.terms, theirs.terms).length + onlyIn(theirs.terms, ours.terms).length <= 2
  return differs && isRevision(pairing) && isSameWording && !ours.isQualified === !theirs.isQualified
    ? forces(pairing, true)
    : undefined
}

/** A revision turns "and recorded" into "and not recorded". */
const negation: Rule = (pairing) => {
  const [ours, theirs] = [pairing.a.profile, pairing.b.profile]
  if (!isRevision(pairing) || ours.force !== theirs.force || DENIES[ours.force]) return undefined
  const [onlyOurs, onlyTheirs] = [
    sharedBy(onlyIn(ours.negated, theirs.negated), theirs.terms),
    sharedBy(onlyIn(theirs.negated, ours.negated), ours.terms),
  ]
  if (onlyOurs.length + onlyTheirs.length !== 1 || (ours.negated?.length ?? 0) === (theirs.negated?.length ?? 0))
    return undefined
  const positionOf = ({ length }: readonly string[]): Position =>
    length > 0 ? { words: 'it is denied', meaning: 'no' } : { words: 'it is affirmed', meaning: 'yes' }
  return { topic: 'force', positions: [positionOf(onlyOurs), positionOf(onlyTheirs)], isSure: true }
}

const positionOfPhrase = ({ words, terms }: Phrase): Position => ({ words, meaning: terms.toSorted().join(' ') })

function parties(topic: 'approver' | 'actor', pairing: Pairing, isSure: boolean | undefined): Finding | undefined {
  const [ours, theirs] = [pairing.a.profile[topic], pairing.b.profile[topic]]
  if (!ours || !theirs || isSure === undefined) return undefined
  const names = (phrase: Phrase, { terms }: Profile): boolean =>
    totalOf(sharedBy(phrase.terms, terms)) >= totalOf(phrase.terms) * (isRevision(pairing) ? 1 : 0.6)
  if (names(ours, pairing.b.profile) || names(theirs, pairing.a.profile)) return undefined
  return { topic, positions: [positionOfPhrase(ours), positionOfPhrase(theirs)], isSure }
}

/** "approved by the manager" against "approval rests with the Controller". Sums that differ make two levels of approval. */
const approver: Rule = (pairing) => {
  const isOneLevel = (pairing.a.profile.quantities?.length ?? 0) === (pairing.b.profile.quantities?.length ?? 0)
  const isSure = isOneLevel || pairing.kinship !== 'none' ? certaintyOf(pairing) : undefined
  return parties('approver', pairing, isSure === undefined && pairing.kinship === 'retold' ? false : isSure)
}

/** A revision gives the duty to another. Elsewhere, two roles may well have the same one. */
const actor: Rule = (pairing) => parties('actor', pairing, isRevision(pairing) || undefined)

/** A revision adds to a list, or takes from it, and leaves the rest of the sentence alone. */
const items: Rule = (pairing) => {
  const [ours, theirs] = [pairing.a.profile, pairing.b.profile]
  if (!isRevision(pairing) || !(ours.items || theirs.items)) return undefined
  const listed = [...(ours.items ?? []), ...(theirs.items ?? [])].flatMap(({ terms }) => terms)
  const changed = [...onlyIn(ours.terms, theirs.terms), ...onlyIn(theirs.terms, ours.terms)]
  if (changed.length === 0 || onlyIn(changed, listed).length > 0 || ours.items?.length === theirs.items?.length)
    return undefined
  const positionOf = ({ items: own, terms }: Profile, other: Profile): Position =>
    positionOfList(own ?? (other.items ?? []).filter((item) => sharedBy(item.terms, terms).length > 0))
  return { topic: 'items', positions: [positionOf(ours, theirs), positionOf(theirs, ours)], isSure: true }
}

export const positionOfList = (list: readonly Phrase[]): Position => ({
  words: list.map(({ words }) => words).join(', '),
  meaning: list
    .map((item) => positionOfPhrase(item).meaning)
    .sort()
    .join(),
})

const RULES: readonly Rule[] = [measure, denial, approver, strength, negation, items, actor]

/** One pair gives one finding, so that one disagreement is one conflict. */
export function findDifference(pairing: Pairing): Finding | undefined {
  let finding = values(pairing)
  for (const rule of pairing.isBest ? RULES : []) finding ??= rule(pairing)
  return finding
}
