import type { Phrase, Profile } from '../../claims/comparison.ts'
import { isLight } from '../../claims/words/light-words.ts'
import { stemOf } from '../../claims/words/stems.ts'
import { type Position, positionOfList, positionOfPhrase, UNSTATED } from './match.ts'
import { onlyIn, type Placed, sharedBy, totalOf } from './overlap.ts'
import { certaintyOf, changedTerms, isRevision, type Rule } from './pairing.ts'

const APPROVE = stemOf('approve')

/** A revision drops "and must be endorsed by the council", or brings it in. */
const droppedApprover: Rule = (pairing) => {
  const { a, b, likeness } = pairing
  const [phrase, other] = a.profile.approver ? [a.profile.approver, b] : [b.profile.approver, a]
  if (!phrase || !isRevision(pairing) || likeness < 0.75 || other.profile.terms.includes(APPROVE)) return undefined
  const position = positionOfPhrase(phrase)
  return { topic: 'approver', positions: other === b ? [position, UNSTATED] : [UNSTATED, position], isSure: true }
}

/** "approved by the manager" against "approval rests with the Controller". Sums that differ make two levels of approval. */
export const approver: Rule = (pairing) => {
  const [ours, theirs] = [pairing.a.profile, pairing.b.profile]
  if (!ours.approver || !theirs.approver) return droppedApprover(pairing)
  const names = ({ terms }: Phrase, other: Profile): boolean =>
    totalOf(sharedBy(terms, other.terms)) >= totalOf(terms) * (isRevision(pairing) ? 1 : 0.6)
  const [hasOurs, hasTheirs] = [names(ours.approver, theirs), names(theirs.approver, ours)]
  if (isRevision(pairing) ? hasOurs && hasTheirs : hasOurs || hasTheirs) return undefined
  if (pairing.quantities.some(({ isEqual }) => !isEqual)) return undefined
  const isOneLevel = (ours.quantities?.length ?? 0) === (theirs.quantities?.length ?? 0)
  const isSure =
    isOneLevel || pairing.kinship !== 'none'
      ? certaintyOf(pairing, [...ours.approver.terms, ...theirs.approver.terms])
      : undefined
  if (isSure === undefined) return undefined
  return { topic: 'approver', positions: [positionOfPhrase(ours.approver), positionOfPhrase(theirs.approver)], isSure }
}

/** A revision names another in someone's place, and changes little else. Elsewhere, two roles may well have one duty. */
export const actor: Rule = (pairing) => {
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

/** A retelling gives the work to someone whom its source never names, and names nobody that the source gives it to. */
export const otherActor: Rule = (pairing) => {
  const { a, b, kinship, likeness } = pairing
  if ((kinship !== 'retold' && kinship !== 'closely') || likeness < 0.4) return undefined
  const strangers = ({ profile }: Placed, { section }: Placed): Phrase[] =>
    (profile.parties ?? []).filter(({ terms }) =>
      onlyIn(terms, [...section.headings.flat(), ...section.terms]).some((term) => !isLight(term)),
    )
  const [ours, theirs] = [strangers(a, b), strangers(b, a)]
  if (ours.length === 0 || theirs.length === 0) return undefined
  return { topic: 'actor', positions: [positionOfList(ours), positionOfList(theirs)], isSure: false }
}

/** A revision adds to a list, or takes from it, and leaves the rest of the sentence alone. */
export const items: Rule = (pairing) => {
  const [ours, theirs] = [pairing.a.profile, pairing.b.profile]
  if (!isRevision(pairing) || !(ours.items || theirs.items)) return undefined
  // "Call us or write" gives ways, where "must be paid by card or cheque" gives all that are allowed.
  const isClosed =
    Math.max(ours.items?.length ?? 0, theirs.items?.length ?? 0) > 2 || Boolean(ours.modals && theirs.modals)
  if (!isClosed) return undefined
  const listed = [...(ours.items ?? []), ...(theirs.items ?? [])].flatMap(({ terms }) => terms)
  const changed = changedTerms(pairing)
  if (changed.length === 0 || totalOf(onlyIn(changed, listed)) > 0.5 || ours.items?.length === theirs.items?.length)
    return undefined
  const positionOf = ({ items: own, terms }: Profile, other: Profile): Position =>
    positionOfList(own ?? (other.items ?? []).filter((item) => sharedBy(item.terms, terms).length > 0))
  return { topic: 'items', positions: [positionOf(ours, theirs), positionOf(theirs, ours)], isSure: true }
}
