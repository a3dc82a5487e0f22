import type { JsonObject } from '../../base/json.ts'
import type { Claim } from '../../claims/claim.ts'
import {
  activityOf,
  operationOf,
  respelled,
  respelledActivity,
  type Spelling,
  type Subject,
} from '../../claims/subject.ts'
import { placeOf } from '../project/paths.ts'

/** The fields of DNA that name a noun, and those that name an Operation. */
export const NOUN_FIELDS = new Set(
  'parent resource scope excludes person role group target from to actor operator'.split(' '),
)
const OPERATION_FIELDS = new Set(['operation', 'after'])

export const respelledOperation = (name: string, spelling: Spelling): string =>
  name.includes('.') ? operationOf(respelledActivity(activityOf(name), spelling)) : name

/** The value of a field of an object, with each name in it under another spelling. */
export function respelledField(field: string, value: unknown, spelling: Spelling, owner = ''): unknown {
  if (Array.isArray(value)) return value.map((item) => respelledField(field, item, spelling, owner))
  if (field === 'allow' || field === 'changes') return respelledFields(value as JsonObject, spelling, owner)
  if (typeof value !== 'string') return value
  if (NOUN_FIELDS.has(field)) return spelling.noun(value)
  if (OPERATION_FIELDS.has(field)) return respelledOperation(value, spelling)
  return field === 'action'
    ? spelling.verb(value, owner)
    : field === 'attribute'
      ? spelling.attribute(value, owner)
      : value
}

function respelledFields(fields: JsonObject, spelling: Spelling, noun: string): JsonObject {
  const owner = String(fields.target ?? fields.from ?? noun)
  return Object.fromEntries(
    Object.entries(fields).map(([field, value]) => [field, respelledField(field, value, spelling, owner)]),
  )
}

const nameOf = (subject: Subject): string | undefined =>
  subject.kind === 'action' ? subject.verb : placeOf(subject).key

/** The same claim, with each entity key in it under another spelling. */
export function respelledClaim(claim: Claim, spelling: Spelling): Claim {
  const subject = respelled(claim.subject, spelling)
  const { scope } = claim
  if (scope?.recipient) return { ...claim, subject, scope: { ...scope, recipient: spelling.noun(scope.recipient) } }
  if (claim.kind === 'property') return { ...claim, subject, value: respelledField(claim.field, claim.value, spelling) }
  if (claim.kind === 'procedure')
    return {
      ...claim,
      subject,
      steps: claim.steps.map((step) => ({ ...step, subject: respelled(step.subject, spelling) })),
    }
  if (claim.kind !== 'mention' || !claim.fields) return { ...claim, subject }
  const fields = respelledFields(claim.fields, spelling, claim.subject.noun ?? '')
  return { ...claim, subject, fields: 'name' in fields ? { ...fields, name: nameOf(subject) } : fields }
}
