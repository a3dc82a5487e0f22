import { groupBy } from '../../base/lists.ts'
import type { Claim } from '../../claims/claim.ts'
import { BOUND_ANNOTATIONS } from '../../claims/limits.ts'
import type { Scope } from '../../claims/scope.ts'
import { spaced } from '../../dna/names.ts'
import type { ClaimList } from './claim-list.ts'
import {
  bindsEveryone,
  eventIn,
  isQualified,
  isQualifiedReservation,
  modifierIn,
  periodIn,
  placeIn,
  precisionOf,
  statesOrder,
} from './qualifiers.ts'
import { tiersAmong } from './tiers.ts'

/** Whether a right stands in the same sentence as the ban or the reservation that it is an exception to. */
const isException = ({ subject }: Claim, permissions: readonly Claim[]): boolean =>
  permissions.some(
    (other) =>
      other.kind === 'permission' &&
      other.subject.noun === subject.noun &&
      other.subject.verb === subject.verb &&
      (other.force === 'must-not' || (other.force === 'only' && other.subject.role !== subject.role)),
  )

/** `permissions` are those of the same passage. */
function scopeOf(claim: Claim, quote: string, permissions: readonly Claim[]): Scope | undefined {
  const { kind, noun = '', verb = '', role } = claim.subject
  const ofAmount = (): Scope => ({
    modifier: modifierIn(quote, spaced(noun)),
    period: periodIn(quote),
    place: placeIn(quote),
  })
  const ofRight = (): Scope => ({ qualified: isQualified(quote) || isException(claim, permissions) })
  switch (claim.kind) {
    case 'deadline':
      return { modifier: modifierIn(quote, spaced(noun)), event: eventIn(quote, spaced(`${noun} ${verb}`)) }
    case 'frequency':
      return { modifier: modifierIn(quote, spaced(noun)) }
    case 'limit':
      return ofAmount()
    case 'annotation':
      return BOUND_ANNOTATIONS.has(claim.name) ? ofAmount() : undefined
    case 'permission':
      if (claim.force === 'must-not') return { qualified: isQualified(quote), universal: !role && bindsEveryone(quote) }
      return claim.force === 'only' ? { qualified: isQualifiedReservation(quote) } : ofRight()
    default:
      return kind === 'task' ? ofRight() : undefined
  }
}

/** Reads from each passage all that the reconciler needs to know of it. The reconciler itself reads no quote. */
export function scopedClaims({ claims, passages }: ClaimList): Claim[] {
  const tiers = tiersAmong(claims, passages)
  const permissions = groupBy(
    claims.filter(({ kind }) => kind === 'permission'),
    ({ passage }) => passage,
  )
  return claims.map((claim): Claim => {
    const quote = passages[claim.passage]?.quote ?? ''
    if (claim.kind === 'precedence') return statesOrder(quote) ? { ...claim, explicit: true } : claim
    if (claim.kind === 'annotation' && claim.name === 'stated-type')
      return { ...claim, precision: precisionOf(String(claim.value)) }
    const found = scopeOf(claim, quote, permissions.get(claim.passage) ?? [])
    if (!found) return claim
    const stated = Object.entries({ ...claim.scope, ...found, tier: tiers.has(claim) }).filter(([, value]) => value)
    return stated.length > 0 ? { ...claim, scope: Object.fromEntries(stated) } : claim
  })
}
