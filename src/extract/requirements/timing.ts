// Brings the times that an extractor found into line with a passage's values.
import { distinct } from '../../base/lists.ts'
import type { AnnotationClaim, Claim } from '../../claims/claim.ts'
import { meaningOf } from '../../claims/quantities/units.ts'
import type { Provision, Value } from '../../claims/requirement.ts'
import type { Subject } from '../../claims/subject.ts'
import type { Duration } from '../../claims/values.ts'
import type { Statement } from './statements.ts'
import type { LocatedValue } from './values.ts'

export const isSameTime = ({ amount, unit }: Duration, value: Value): boolean =>
  (value.kind === 'duration' || value.kind === 'frequency') &&
  meaningOf(amount, unit) === meaningOf(value.amount ?? 0, value.unit)

export const isMinimum = (claim: Claim): claim is AnnotationClaim =>
  claim.kind === 'annotation' && (claim.name === 'minimum-notice' || claim.name === 'minimum-duration')

function minimumOf(
  { subject: { noun, verb, role }, passage }: Pick<Claim, 'subject' | 'passage'>,
  value: Value,
): Claim {
  const { amount, unit, relation, event } = value
  return {
    kind: 'annotation',
    subject: { kind: 'operation', noun, verb },
    passage,
    name: relation === 'before' ? 'minimum-notice' : 'minimum-duration',
    value: { amount, unit, ...(role && { role }), ...(event && { event }) },
  }
}

/** The lower end of a range, as in "within 2-3 days", is no minimum. */
const isLeast = (value: LocatedValue, all: readonly LocatedValue[]): boolean =>
  value.kind === 'duration' &&
  value.bound === 'at-least' &&
  !value.per &&
  !all.some(({ start, bound }) => bound === 'at-most' && start >= value.end && start <= value.end + ' and '.length)

/** "at least 30 days before the meeting" is a minimum notice, whatever an extractor took it for. */
export function withDirection(claim: Claim, values: readonly LocatedValue[]): Claim {
  if (claim.kind !== 'deadline') return claim
  const same = values.filter((value) => isSameTime(claim.value, value))
  return same[0] && same.every((value) => isLeast(value, values)) ? minimumOf(claim, same[0]) : claim
}

/** The operations of the clause that a value stands in, unless that clause only qualifies another. */
function operationsAt(
  { start }: LocatedValue,
  { parses: [parse], row }: Statement,
  claims: readonly Claim[],
): Subject[] {
  const index = parse?.clauses.findLastIndex(({ from }) => from <= start) ?? -1
  if (row || parse?.clauses[index]?.role !== 'main') return []
  // In "waits 10 days before merging", the time belongs to the work that follows.
  const verb = parse.frames[parse.frames[index]?.verb === 'wait' ? index + 1 : index]?.verb
  const subjects = claims.flatMap(({ kind, subject }) =>
    kind === 'mention' && subject.kind !== 'trigger' && subject.verb === verb ? subject : [],
  )
  return distinct(subjects, ({ noun, role }) => `${noun} ${role}`).map((subject) => ({ ...subject, kind: 'operation' }))
}

const DEADLINE_OPENER = /\b(?:within|later than|due(?: in)?|by)(?: the)? (?:\w+ ?(?:-|–|to|or) ?)?$/i
const RECURRENCE = /^(?:every|each|once|twice|\w+ times)\b|\b(?:intervals|basis)\b|ly on\b/i

/**
 * The deadlines, minimum times and frequencies that a passage's operations have and its claims lack: "within half an
 * hour", "every other Friday". A rule with a condition gets none, since the claim would lose it.
 */
export function missedTimes(
  statement: Statement,
  { force, when, unless }: Provision,
  values: readonly LocatedValue[],
  claims: readonly Claim[],
): Claim[] {
  const passage = claims[0]?.passage
  if (passage === undefined || values.length === 0 || when || unless || !/^(?:must|should|is)$/.test(force)) return []
  if (claims.some((claim) => /^(?:deadline|frequency|limit)$/.test(claim.kind) || isMinimum(claim))) return []
  return values.flatMap((value) => {
    const { kind, amount = 0, unit = '', bound, relation, per } = value
    const before = statement.text.slice(0, value.start)
    return operationsAt(value, statement, claims).flatMap((subject): Claim | [] => {
      if (kind === 'frequency' && RECURRENCE.test(value.text) && /(?:minute|hour|day|week|month|year)$/.test(unit))
        return { kind, subject, passage, value: { amount, unit } }
      if (isLeast(value, values) && (relation || /\b(?:for|waits?) at least $/.test(before)))
        return minimumOf({ subject, passage }, value)
      const isDeadline =
        kind === 'duration' && bound === 'at-most' && relation !== 'before' && !per && DEADLINE_OPENER.test(before)
      return isDeadline ? { kind: 'deadline', subject, passage, value: { amount, unit } } : []
    })
  })
}
