import type { Quantity } from '../../claims/comparison.ts'
import { type Position, UNSTATED } from './match.ts'
import { type Placed, sharedBy } from './overlap.ts'
import { certaintyOf, changedTerms, isRevision, type Pairing, type Rule } from './pairing.ts'
import { areCommensurable, areEqual, areOpposite, differIn, isBare, meaningOfQuantity } from './quantities.ts'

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

/** "each day" or "a year" may be no more than a turn of phrase, so the sentences must have more in common. */
const isIncidental = ({ ours, theirs }: Pairing['quantities'][number], { likeness }: Pairing): boolean =>
  Boolean(ours.isUnnumbered && theirs.isUnnumbered) && likeness < 0.4

/** "within 3 days" against "within 5 days" */
export const values: Rule = (pairing) => {
  const isOtherMeasure = ({ ours, theirs }: Pairing['quantities'][number]): boolean =>
    areOpposite(ours, theirs) || differIn(ours, theirs, 'per') || differIn(ours, theirs, 'relation')
  const isRevised = isRevision(pairing)
  const differing = pairing.quantities.filter(
    (pair) =>
      !pair.isEqual &&
      !isOtherMeasure(pair) &&
      (isRevised ||
        pair.ours.kind === pair.theirs.kind ||
        (pairing.likeness >= 0.6 && (isBare(pair.ours) || isBare(pair.theirs)))),
  )
  const [first] = differing
  const isSure = first && (isIncidental(first, pairing) ? undefined : certaintyOf(pairing))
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
export const measure: Rule = (pairing) => {
  if (!isRevision(pairing)) return undefined
  const isBusiness = ({ unit }: Quantity): boolean => unit?.startsWith('business') ?? false
  const changed = pairing.quantities.find(
    ({ ours, theirs, isEqual }) =>
      (ours.amounts[0] === theirs.amounts[0] && differIn(ours, theirs, 'per')) ||
      (isEqual && isBusiness(ours) !== isBusiness(theirs)),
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

/** A revision drops a number, or brings one in, and changes little else. One in brackets only explains another. */
export const dropped: Rule = (pairing) => {
  const { a, b, likeness, quantities } = pairing
  if (!isRevision(pairing) || likeness < 0.8) return undefined
  const paired = quantities.flatMap(({ ours, theirs }) => [ours, theirs])
  const unpaired = (one: Placed, other: Placed): Quantity[] =>
    (one.profile.quantities ?? []).filter(
      (own) =>
        !paired.includes(own) &&
        !own.isAside &&
        !own.isUnnumbered &&
        (own.kind !== 'count' || own.amounts[0] !== 1) &&
        own.kind !== 'frequency' &&
        !other.section.profiles
          .flatMap(({ quantities: all = [] }) => all)
          .some((theirs) => areCommensurable(own, theirs) && areEqual(own, theirs)),
    )
  const [ours, theirs] = [unpaired(a, b), unpaired(b, a)]
  const [first] = [...ours, ...theirs]
  if (!first || (ours.length > 0 && theirs.length > 0)) return undefined
  const positionOf = (own: readonly Quantity[]): Position => (own.length > 0 ? positionOn(own, true) : UNSTATED)
  return { topic: topicOf(first), positions: [positionOf(ours), positionOf(theirs)], isSure: true }
}

/** A revision changes a number that is part of a word: "the 75th day", "SHA-256". */
export const numberedWord: Rule = (pairing) => {
  const { a, b } = pairing
  const [ours = '', theirs = '', ...others] = changedTerms(pairing)
  const isRenumbered =
    ours.replace(/\d+(?:st|nd|rd|th)?/, '') === theirs.replace(/\d+(?:st|nd|rd|th)?/, '') && ours !== theirs
  if (
    !isRevision(pairing) ||
    !isRenumbered ||
    others.length > 0 ||
    !a.profile.terms.includes(ours) ||
    !b.profile.terms.includes(theirs)
  )
    return undefined
  return {
    topic: 'count',
    positions: [
      { words: ours, meaning: ours },
      { words: theirs, meaning: theirs },
    ],
    isSure: true,
  }
}
