import type { Claim } from '../../claims/claim.ts'
import { LIMIT_SIDES } from '../../claims/limits.ts'
import type { Force, Provision, Value } from '../../claims/requirement.ts'
import type { Duration } from '../../claims/values.ts'
import { isQualified } from '../claims/qualifiers.ts'
import { isMinimum, isSameTime } from './timing.ts'

/** DNA has no advice and no exemption. */
function holdsForce(claim: Claim, force: Force): boolean {
  if (claim.kind === 'limit') return force === 'is' || force === 'must' || force === 'must-not'
  if (claim.kind === 'permission') return force === (claim.force === 'must-not' ? 'must-not' : 'may')
  const isDuty =
    claim.kind === 'mention' ? claim.subject.kind === 'task' : claim.kind === 'deadline' || claim.kind === 'frequency'
  return (isDuty || isMinimum(claim)) && (force === 'must' || force === 'is')
}

const SIDES: Readonly<Record<string, Value['bound']>> = { 'upper limit': 'at-most', 'lower limit': 'at-least' }

/** A deadline does not say what it counts from, and a limit not what it is for each of. */
function holdsValue(claim: Claim, value: Value): boolean {
  if (value.per || value.at) return false
  if (claim.kind === 'frequency') return value.kind === 'frequency' && isSameTime(claim.value, value)
  if (claim.kind === 'deadline') return value.bound === 'at-most' && !value.event && isSameTime(claim.value, value)
  if (isMinimum(claim)) return value.bound === 'at-least' && isSameTime(claim.value as Duration, value)
  return (
    claim.kind === 'limit' &&
    claim.value.value === value.amount &&
    SIDES[LIMIT_SIDES[claim.value.operator] ?? ''] === value.bound
  )
}

/** Of the claims that keep a case, only these show it in the model. */
const holdsCondition = ({ kind, scope }: Claim, when: string): boolean =>
  (kind === 'deadline' || kind === 'frequency') &&
  scope?.case !== undefined &&
  when.toLowerCase().endsWith(scope.case.toLowerCase())

/** Whether the claims of a passage hold all that its requirement says. None holds an exception. */
export function isModelled(
  text: string,
  { force, values, when, unless }: Provision,
  claims: readonly Claim[],
): boolean {
  if (unless !== undefined || !claims.some((claim) => holdsForce(claim, force))) return false
  if (!values.every((value) => claims.some((claim) => holdsValue(claim, value)))) return false
  if (when !== undefined) return claims.some((claim) => holdsCondition(claim, when))
  // "their own claims" and "before it is signed" confine a rule too.
  return !isQualified(text) || claims.some((claim) => claim.kind === 'precedence' || isMinimum(claim))
}
