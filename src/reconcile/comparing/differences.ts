// Whether two requirements that have been paired disagree, on what, and how surely.

import type { Phrase, Profile, Quantity, Terms } from '../../claims/comparison.ts'
import type { Force } from '../../claims/requirement.ts'
import { isLight } from '../../claims/words/light-words.ts'
import { actorsDiffer, modifiersDiffer, type Standing } from './contrasts.ts'
import { type Difference, type Position, positionOfList, positionOfPhrase } from './finding.ts'
import type { Kinship } from './kinship.ts'
import { type Overlap, onlyIn, type Placed, sharedBy, totalOf } from './overlap.ts'
import { areOpposite, differIn, meaningOfQuantity } from './quantities.ts'

export interface Pairing extends Overlap {
  readonly a: Placed
  readonly b: Placed
  readonly standing: Standing
  readonly kinship: Kinship
  readonly isNearCopy: boolean
  /** Whether each is the other's likest counterpart. */
  readonly isBest: boolean
  readonly quantities: readonly {
    readonly ours: Quantity
    readonly theirs: Quantity
    readonly isEqual: boolean
    /** Whether each is the only one of its kind in its section. */
    readonly isSole: boolean
  }[]
}

/** A sentence with more terms than this says too much for a few shared ones to show its subject. */
const MAX_LOOSE_TERMS = 16

type Rule = (pairing: Pairing) => Difference | undefined

const isRevision = ({ kinship, isNearCopy, isBest }: Pairing): boolean => kinship === 'versions' && isNearCopy && isBest

const changedTerms = ({ a, b }: Pairing): string[] => [
  ...onlyIn(a.profile.terms, b.profile.terms),
  ...onlyIn(b.profile.terms, a.profile.terms),
]

/** Whether they speak of one thing: surely, possibly, or not (undefined). Alike sections need less alike sentences. */
function certaintyOf(pairing: Pairing, { anyActor = false } = {}): boolean | undefined {
  const { a, b, kinship, standing, likeness, inclusion, weight } = pairing
  if (isRevision(pairing)) return true
  const isSole = pairing.quantities.some((pair) => pair.isSole && !pair.isEqual)
  if (kinship === 'versions') return likeness >= 0.4 || isSole || undefined
  const isContrasted = modifiersDiffer(a.profile, b.profile) || (!anyActor && actorsDiffer(a.profile, b.profile))
  if (kinship !== 'none' && Math.max(a.total, b.total) <= MAX_LOOSE_TERMS) {
    const enough = isContrasted ? 0.45 : kinship === 'retold' ? 0.35 : isSole ? 0 : 0.2
    return likeness >= enough || (likeness >= enough - 0.15 ? false : undefined)
  }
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

const forces = ({ a, b }: Pairing, isSure: boolean): Difference => {
  const positionOf = ({ profile: { force } }: Placed): Position => ({ words: FORCE_WORDS[force], meaning: force })
  return { topic: 'force', positions: [positionOf(a), positionOf(b)], isSure }
}

function affirmation(isFirstDenial: boolean, isSure: boolean): Difference {
  const [no, yes] = [
    { words: 'it is not so', meaning: 'no' },
    { words: 'it is so', meaning: 'yes' },
  ]
  return { topic: 'force', positions: isFirstDenial ? [no, yes] : [yes, no], isSure }
}

/** "must be signed" against "need not be signed". A limit is no ban: "must not exceed 5" agrees with "may take 5". */
const denial: Rule = (pairing) => {
  const { a, b, kinship, quantities } = pairing
  const forceOf = ({ profile }: Placed): Force =>
    profile.force === 'is' && onlyIn(profile.negated, profile.condition).length > 0 ? 'must-not' : profile.force
  const [denier, other] = DENIES[forceOf(a)]?.includes(forceOf(b)) ? [a, b] : [b, a]
  const { core, isQualified, condition = [] } = denier.profile
  if (
    !DENIES[forceOf(denier)]?.includes(forceOf(other)) ||
    quantities.some(({ ours, theirs }) => !ours.isCondition && !theirs.isCondition)
  )
    return undefined
  const isRevised = isRevision(pairing)
  if (isQualified && !(isRevised && other.profile.isQualified)) return undefined
  if (other.profile.negated && !isRevised) return undefined
  const covered = other.covers(core)
  const meets = (one: Placed, terms: Terms = []): boolean => one.covers(terms) >= totalOf(terms) / 2
  // A summary leaves conditions out, but to add one makes an exception.
  const isSameCase =
    meets(other, condition) &&
    ((kinship !== 'none' && forceOf(denier) === 'need-not') || meets(denier, other.profile.condition))
  if (covered < (kinship === 'none' ? 0.85 : 0.6) * totalOf(core) || covered < (isRevised ? 1 : 1.5) || !isSameCase)
    return undefined
  // "need not be attached" exempts from the thing, whatever the verb.
  const denied = (denier.profile.force === 'need-not' ? [] : (denier.profile.negated ?? []))
    .filter((term) => !isLight(term) && core.includes(term))
    .slice(0, 1)
  const isException = Object.keys(denier.profile.cases ?? {}).some((axis) => !other.profile.cases?.[axis])
  if (isException && !isRevised && kinship !== 'closely') return undefined
  const isMutual = denier.covers(other.profile.core) >= 0.35 * totalOf(other.profile.core)
  if (!isRevised && (onlyIn(onlyIn(denied, other.profile.terms), other.profile.context).length > 0 || !isMutual))
    return undefined
  const isSure = certaintyOf(pairing)
  if (isSure === undefined) return undefined
  const isStated = a.profile.force === 'is' || b.profile.force === 'is'
  return isStated ? affirmation(denier === a, isSure && kinship !== 'none') : forces(pairing, isSure)
}

/** A revision turns "should" into "must". */
const strength: Rule = (pairing) => {
  const [ours, theirs] = [pairing.a.profile, pairing.b.profile]
  const differs = ours.force !== theirs.force && [ours, theirs].every(({ force }) => STRENGTHS.includes(force))
  const isSameWording = changedTerms(pairing).length <= 2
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
  return affirmation(onlyOurs.length > 0, true)
}

/** "approved by the manager" against "approval rests with the Controller". Sums that differ make two levels of approval. */
const approver: Rule = (pairing) => {
  const [ours, theirs] = [pairing.a.profile, pairing.b.profile]
  if (!ours.approver || !theirs.approver) return undefined
  const names = ({ terms }: Phrase, other: Profile): boolean =>
    totalOf(sharedBy(terms, other.terms)) >= totalOf(terms) * (isRevision(pairing) ? 1 : 0.6)
  const [hasOurs, hasTheirs] = [names(ours.approver, theirs), names(theirs.approver, ours)]
  if (isRevision(pairing) ? hasOurs && hasTheirs : hasOurs || hasTheirs) return undefined
  const isOneLevel = (ours.quantities?.length ?? 0) === (theirs.quantities?.length ?? 0)
  const isSure = isOneLevel || pairing.kinship !== 'none' ? certaintyOf(pairing, { anyActor: true }) : undefined
  if (isSure === undefined) return undefined
  return { topic: 'approver', positions: [positionOfPhrase(ours.approver), positionOfPhrase(theirs.approver)], isSure }
}

/** A revision names another in someone's place, and changes little else. Elsewhere, two roles may well have one duty. */
const actor: Rule = (pairing) => {
  if (!isRevision(pairing)) return undefined
  const own = ({ profile }: Placed, { profile: other }: Placed): Phrase[] =>
    (profile.parties ?? []).filter(({ terms }) => onlyIn(terms, other.terms).some((term) => !isLight(term)))
  const [ours, theirs] = [own(pairing.a, pairing.b), own(pairing.b, pairing.a)]
  const rest = onlyIn(
    changedTerms(pairing),
    [...ours, ...theirs].flatMap(({ terms }) => terms),
  )
  if (ours.length === 0 || theirs.length === 0 || totalOf(rest) > 2) return undefined
  return { topic: 'actor', positions: [positionOfList(ours), positionOfList(theirs)], isSure: true }
}

/** A revision adds to a list, or takes from it, and leaves the rest of the sentence alone. */
const items: Rule = (pairing) => {
  const [ours, theirs] = [pairing.a.profile, pairing.b.profile]
  if (!isRevision(pairing) || !(ours.items || theirs.items)) return undefined
  const listed = [...(ours.items ?? []), ...(theirs.items ?? [])].flatMap(({ terms }) => terms)
  const changed = changedTerms(pairing)
  if (changed.length === 0 || totalOf(onlyIn(changed, listed)) > 0.5 || ours.items?.length === theirs.items?.length)
    return undefined
  const positionOf = ({ items: own, terms }: Profile, other: Profile): Position =>
    positionOfList(own ?? (other.items ?? []).filter((item) => sharedBy(item.terms, terms).length > 0))
  return { topic: 'items', positions: [positionOf(ours, theirs), positionOf(theirs, ours)], isSure: true }
}

const RULES: readonly Rule[] = [measure, denial, approver, strength, negation, items, actor]

/** One pair gives one finding, so that one disagreement is one conflict. */
export function findDifference(pairing: Pairing): Difference | undefined {
  let difference = values(pairing)
  for (const rule of pairing.isBest ? RULES : []) difference ??= rule(pairing)
  return difference
}
