// Rights, bans and limits: the Rules and annotations that they give, and what their disputes need.

import { canonicalJson } from '../../base/json.ts'
import { groupBy } from '../../base/lists.ts'
import type { LimitClaim, MentionClaim, PermissionClaim } from '../../claims/claim.ts'
import { LIMIT_SIDES } from '../../claims/limits.ts'
import { CASE_PREFIX, type Scope } from '../../claims/scope.ts'
import { activityOf, operationOf, type Subject } from '../../claims/subject.ts'
import type { Rule, RuleCondition } from '../../dna/types.ts'
import { BOUND, type Bound, boundKey, GRANT, RESTRICTION } from '../inputs/dispute-inputs.ts'
import { keyWithin } from '../model/evidence.ts'
import { doingWords } from '../model/wording.ts'
import { dnaCondition, limitRule } from '../project/names.ts'
import { allowKey, conditionKey, ownerPathOf, primitiveWith } from '../project/paths.ts'
import { type Delivery, delivery } from '../units/filing.ts'
import { fragmentOf, notationOf, type Projection, type Source } from './projection.ts'

/** To whom, and to what case, an annotation says that it is confined. */
export const confinement = ({ role }: Subject, scope?: Scope): { role?: string; case?: string } => ({
  ...(role && { role }),
  ...(scope?.case && { case: scope.case }),
})

const isAbsolute = ({ scope }: PermissionClaim): boolean => !scope?.case && !scope?.qualified

const accessRule = ({ noun, verb }: Subject): Subject => ({ kind: 'rule', noun, verb, label: 'access' })

export function filePermission(claim: PermissionClaim, projection: Projection): void {
  const { subject, passage, scope, force } = claim
  const [operation, { role }] = [operationOf(subject), subject]
  if (force === 'must-not') {
    const binds = isAbsolute(claim) && (role || scope?.universal)
    const ban = binds ? [delivery(RESTRICTION, operation, { kind: 'ban', operation, role })] : []
    projection.annotate(claim, 'prohibited', confinement(subject, scope), { role }, ban)
    return
  }
  const source = { subject: accessRule(subject), passage }
  const path = projection.mention(source.subject, passage)
  const grant = delivery(GRANT, operation, { role: role as string, path, qualified: scope?.qualified })
  projection.fragment(
    source,
    fragmentOf(source, primitiveWith(source.subject, { allow: [{ role }] })),
    [grant],
    allowKey(path, role),
  )
  if (force === 'only') projection.annotate(source, 'exclusive', confinement(subject, scope), { role })
  else if (scope?.case) projection.annotate(source, 'proviso', confinement(subject, scope), { role })
}

/** The roles that one sentence reserves an Operation for are one list, and so are all that a DNA file allows. */
export function fileReservations(
  permissions: readonly PermissionClaim[],
  rules: readonly MentionClaim[],
  projection: Projection,
): void {
  const reserve = (source: Source, operation: string, roles: readonly string[], passages: readonly number[]): void => {
    const rule = ownerPathOf(source.subject)
    const reservation = {
      kind: 'reservation',
      operation,
      rule,
      roles: [...new Set(roles)],
      ...notationOf(source),
    } as const
    for (const passage of roles.length > 0 ? passages : [])
      projection.filing.file(rule, keyWithin(rule, `only ${reservation.roles}`), passage, [
        delivery(RESTRICTION, operation, reservation),
      ])
  }
  const told = permissions.filter((claim) => claim.force === 'only' && isAbsolute(claim))
  for (const own of groupBy(told, ({ subject, passage }) => `${operationOf(subject)} ${passage}`).values()) {
    const { subject, passage } = own[0] as PermissionClaim
    reserve(
      { subject: accessRule(subject), passage },
      operationOf(subject),
      own.map((claim) => claim.subject.role as string),
      [passage],
    )
  }
  const declared = rules.filter(({ origin, fields }) => origin === 'dna' && fields?.type === 'access')
  for (const [operation, own] of groupBy(declared, ({ fields }) => String(fields?.operation))) {
    const roles = own.flatMap(
      ({ fields }) => (fields as unknown as Rule).allow?.flatMap(({ role }) => role ?? []) ?? [],
    )
    reserve(
      own[0] as MentionClaim,
      operation,
      roles,
      own.map(({ passage }) => passage),
    )
  }
}

/** A named Rule of a DNA file may be one branch among several, and so meets only its namesakes. */
function boundOf(owner: string, rule: Rule, condition: RuleCondition, scope?: Scope, name?: string): Delivery[] {
  const { attribute, ...limit } = condition
  if (!LIMIT_SIDES[limit.operator] || limit.value === undefined) return []
  const { operation, allow = [] } = rule
  const { noun, verb } = activityOf(operation)
  const field = attribute.replace(/^\w+\./, '')
  const roles = allow.flatMap(({ role }) => role ?? [])
  const bounded: Pick<Bound, 'subject' | 'words'> = name
    ? {
        subject: { kind: 'named', collection: 'rules', label: name, attribute: field },
        words: `${field} for ${doingWords(operation)}`,
      }
    : verb === 'Create' && roles.length === 0
      ? { subject: { kind: 'attribute', noun, attribute: field }, words: `${noun}.${field}` }
      : {
          subject: { kind: 'change', noun, verb, attribute: field },
          words: `${field.replaceAll('_', ' ')} for ${doingWords(operation)}`,
        }
  const bound: Bound = {
    limit,
    ...bounded,
    operation,
    roles,
    scope,
    owner,
    condition: { attribute, json: canonicalJson(condition) },
  }
  return [delivery(BOUND, boundKey(bound), bound)]
}

/** One condition of a Rule that prose gives. Returns the Rule's name. */
export function fileCondition(
  source: Source,
  condition: RuleCondition,
  projection: Projection,
  limit?: LimitClaim,
): string {
  const { role } = source.subject
  const words = limit?.scope?.case
  const rule = primitiveWith(source.subject, {
    ...(role && { allow: [{ role }] }),
    ...(words && { description: CASE_PREFIX + words }),
  })
  const head = fragmentOf(source, rule, words ? { guessed: ['description'] } : {})
  projection.fragment(source, head)
  const bounds = limit ? boundOf(head.owner, rule as unknown as Rule, condition, limit.scope) : []
  const own = fragmentOf(source, { name: rule.name, conditions: [condition] })
  projection.fragment(source, own, bounds, conditionKey(head.owner, condition))
  return String(rule.name)
}

export function fileLimit(claim: LimitClaim, projection: Projection): void {
  const { subject, passage, value, scope } = claim
  fileCondition({ subject: limitRule(subject, value, scope?.case), passage }, dnaCondition(value), projection, claim)
}

/** The rights and limits in a Rule that a notation declares. */
export function fileDeclaredRule({ subject, passage, fields }: MentionClaim, { filing }: Projection): void {
  const [path, rule] = [ownerPathOf(subject), fields as unknown as Rule]
  for (const { role } of rule.type === 'access' ? (rule.allow ?? []) : [])
    filing.file(path, allowKey(path, role), passage, role ? [delivery(GRANT, rule.operation, { role, path })] : [])
  for (const condition of rule.conditions ?? [])
    filing.file(path, conditionKey(path, condition), passage, boundOf(path, rule, condition, undefined, rule.name))
}
