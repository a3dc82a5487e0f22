import type { Terms } from '../../claims/comparison.ts'
import type { Force } from '../../claims/requirement.ts'
import { isLight } from '../../claims/words/light-words.ts'
import type { Difference, Position } from './match.ts'
import { onlyIn, type Placed, sharedBy, totalOf } from './overlap.ts'
import { certaintyOf, changedTerms, isRevision, type Pairing, type Rule } from './pairing.ts'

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

/** "does not roll over" states what a ban would demand. */
const forceOf = ({ profile }: Placed): Force =>
  profile.force === 'is' && onlyIn(profile.negated, profile.condition).length > 0 ? 'must-not' : profile.force

/** Whether a ban or an exemption holds for the cases that the other speaks of, and is no exception to it. */
function isOnSameCase(denier: Placed, other: Placed, pairing: Pairing): boolean {
  const [ours, theirs, isRevised] = [denier.profile, other.profile, isRevision(pairing)]
  if (ours.isQualified && !(isRevised && theirs.isQualified)) return false
  const isNarrower = Object.keys(ours.cases ?? {}).some((axis) => !theirs.cases?.[axis])
  if (isNarrower && !isRevised && pairing.kinship !== 'closely') return false
  const meets = (one: Placed, terms: Terms = []): boolean => one.covers(terms) >= totalOf(terms) / 2
  // A retelling may leave a duty's condition out, or give a right for a case that a flat ban covers.
  return (
    meets(other, ours.condition) &&
    ((pairing.kinship !== 'none' && !isRevised && (ours.force === 'need-not' || !ours.condition)) ||
      meets(denier, theirs.condition))
  )
}

/** Whether the other asks for the very thing that is denied. */
function isOnSameAction(denier: Placed, other: Placed, pairing: Pairing): boolean {
  const [{ negated = [], force }, { terms, context = [] }] = [denier.profile, other.profile]
  const [core, otherCore] = [denier.profile.core ?? denier.profile.terms, other.profile.core ?? terms]
  const covered = other.covers(core)
  if (covered < (pairing.kinship === 'none' ? 0.85 : 0.6) * totalOf(core)) return false
  if (isRevision(pairing)) return covered >= 1
  // "need not be attached" exempts from the thing, whatever the verb.
  const verb = force === 'need-not' ? undefined : negated.find((term) => !isLight(term) && core.includes(term))
  const isMutual = denier.covers(otherCore) >= (pairing.kinship === 'none' ? 0.35 : 0.2) * totalOf(otherCore)
  return (
    covered >= (pairing.kinship === 'none' ? 1.5 : 1.3) &&
    isMutual &&
    !other.profile.negated &&
    (!verb || terms.includes(verb) || context.includes(verb))
  )
}

/** "must be signed" against "need not be signed". A limit is no ban: "must not exceed 5" agrees with "may take 5". */
export const denial: Rule = (pairing) => {
  const { a, b, quantities } = pairing
  const [denier, other] = DENIES[forceOf(a)]?.includes(forceOf(b)) ? [a, b] : [b, a]
  const isLimit = quantities.some(({ ours, theirs }) => !ours.isCondition && !theirs.isCondition)
  if (!DENIES[forceOf(denier)]?.includes(forceOf(other)) || isLimit) return undefined
  const isSure =
    isOnSameCase(denier, other, pairing) && isOnSameAction(denier, other, pairing) ? certaintyOf(pairing) : undefined
  if (isSure === undefined) return undefined
  const isStated = a.profile.force === 'is' || b.profile.force === 'is'
  return isStated ? affirmation(denier === a, isRevision(pairing)) : forces(pairing, isSure && pairing.likeness >= 0.45)
}

/** A revision turns "should" into "must". A command or a plain statement may mean either. */
export const strength: Rule = (pairing) => {
  const [ours, theirs] = [pairing.a.profile, pairing.b.profile]
  const differs =
    ours.force !== theirs.force &&
    ours.modals !== theirs.modals &&
    [ours, theirs].every(({ force, modals }) => modals && STRENGTHS.includes(force))
  const isSameWording = changedTerms(pairing).length <= 4 && pairing.quantities.every(({ isEqual }) => isEqual)
  return differs && isRevision(pairing) && isSameWording && !ours.isQualified === !theirs.isQualified
    ? forces(pairing, true)
    : undefined
}

/** A revision turns "and recorded" into "and not recorded". */
export const negation: Rule = (pairing) => {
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
