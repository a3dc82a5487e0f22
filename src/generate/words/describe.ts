import { isObject, type JsonObject } from '../../base/json.ts'
import type { Placed } from '../../dna/paths.ts'
import type { Attribute, Rule, Trigger } from '../../dna/types.ts'
import type { Position } from '../../document/document.ts'
import { DECIDED, type Decided } from '../../reconcile/model/decided.ts'
import { attributeLabel, type Labelled, type Labels, nameLabel, operationLabel } from '../../reconcile/model/labels.ts'
import type { Annotation, Evidence } from '../../reconcile/model/model.ts'
import { counted, listed, OPERATOR_WORDS, shown } from '../../reconcile/model/wording.ts'
import { decidedFieldWords } from './decided-words.ts'
import { flowWords } from './flow-words.ts'

const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1)

function ruleWords({ operation, allow = [], conditions = [] }: Rule, labels?: Labels): string {
  const who = allow.map(({ role, ownership }) =>
    role ? nameLabel(role, labels) : ownership ? 'its owner' : 'anyone with the flags',
  )
  const needs = conditions.map((condition) => {
    const { attribute, operator, value, unit } = condition as typeof condition & { unit?: string }
    return [
      attributeLabel(operation.split('.')[0] ?? '', attribute, labels),
      OPERATOR_WORDS[operator],
      value === undefined ? '' : shown(value),
      unit,
    ]
      .filter(Boolean)
      .join(' ')
  })
  const isShown = /\.(?:Present|Display|Show)$/.test(operation)
  const predicate = isShown
    ? `be shown ${nameLabel(operation.split('.')[0] ?? '', labels)}`
    : operationLabel(operation, labels)
  const action =
    who.length > 0 ? `${listed(who, 'or')} may ${predicate}` : capitalised(operationLabel(operation, labels))
  return needs.length > 0 ? `${action} only if ${listed(needs, 'and')}` : action
}

function triggerWords(
  { operation, process = '', source, schedule, event, after = '' }: Trigger,
  labels?: Labels,
): string {
  const when = {
    user: 'at a user’s request',
    schedule: `on the schedule ${schedule}`,
    webhook: `on the event ${event}`,
    operation: `after "${operationLabel(after, labels)}"`,
  }
  return `${capitalised(operation ? operationLabel(operation, labels) : `start ${nameLabel(process, labels)}`)} ${when[source]}`
}

/** What a primitive says, in a few plain words. */
export function titleOf({ collection, key, primitive, labels }: Placed & Labelled): string {
  switch (collection) {
    case 'operations':
      return capitalised(operationLabel(`${primitive.target}.${primitive.action}`, labels))
    case 'tasks':
      return `${nameLabel(primitive.actor, labels)}: ${operationLabel(primitive.operation, labels)}`
    case 'rules':
      return ruleWords(primitive, labels)
    case 'triggers':
      return triggerWords(primitive, labels)
    case 'relationships':
      return `${nameLabel(primitive.from, labels)} has ${primitive.cardinality.endsWith('many') ? 'many' : 'one'} ${nameLabel(primitive.to, labels)}`
    case 'memberships':
      return `${nameLabel(primitive.person, labels)} may be ${nameLabel(primitive.role, labels)}`
    default:
      return nameLabel(key, labels)
  }
}

export function attributeWords({ type, required, values, resource }: Attribute, labels?: Labels): string {
  const kind = values?.length
    ? `one of ${listed(values, 'or')}`
    : resource
      ? `reference to ${nameLabel(resource, labels)}`
      : type
  return required === undefined ? kind : `${kind}; ${required ? 'required' : 'optional'}`
}

export const durationWords = ({ amount, unit }: { amount?: unknown; unit?: unknown }): string =>
  counted(Number(amount), String(unit))

function scopeWords({ role, case: words }: JsonObject, labels?: Labels): string {
  const parts = [role && nameLabel(String(role), labels), words].filter(Boolean)
  return parts.length > 0 ? ` (${parts.join('; ')})` : ''
}

type AnnotationWords = (value: unknown, fields: JsonObject, labels?: Labels) => string

const ANNOTATION_WORDS = new Map<string, AnnotationWords>([
  ['alias', (value) => `Also called ${shown(value)}`],
  ['deadline', (_, fields, labels) => `Within ${durationWords(fields)}${scopeWords(fields, labels)}`],
  [
    'frequency',
    (_, fields, labels) => `Every ${durationWords(fields).replace(/^1 /, '')}${scopeWords(fields, labels)}`,
  ],
  [
    'minimum-notice',
    (_, fields, labels) =>
      `At least ${durationWords(fields)} ${fields.event ? `before ${fields.event}` : 'in advance'}${scopeWords(fields, labels)}`,
  ],
  [
    'minimum-duration',
    (_, fields, labels) =>
      `At least ${durationWords(fields)}${fields.event ? ` after ${fields.event}` : ''}${scopeWords(fields, labels)}`,
  ],
  ['recipient', (_, { role }, labels) => `Goes to ${nameLabel(String(role), labels)}`],
  ['precedes', (_, { operation }, labels) => `Comes before "${operationLabel(String(operation), labels)}"`],
  ...['accountable', 'consulted', 'informed'].map((how): [string, AnnotationWords] => [
    how,
    (_, { role }, labels) => `${nameLabel(String(role), labels)} is ${how}`,
  ]),
  ['min-length', (value) => `At least ${counted(Number(value), 'character')}`],
  [
    'prohibited',
    (_, { role, ...scope }, labels) =>
      (role ? `Forbidden to ${nameLabel(String(role), labels)}` : 'Forbidden') + scopeWords(scope, labels),
  ],
  ['exclusive', (_, { role }, labels) => `Reserved for ${nameLabel(String(role), labels)}`],
  [
    'proviso',
    (_, { role, ...scope }, labels) =>
      `For ${nameLabel(String(role), labels)}, within a proviso${scopeWords(scope, labels)}`,
  ],
  [
    'one-of',
    (_, { role }, labels) => `${nameLabel(String(role), labels)} is one of several, any one of whom is enough`,
  ],
  ['required-when', (value) => capitalised(String(value))],
  ['list', () => 'Holds a list of values'],
  ['max-length', (value) => `At most ${counted(Number(value), 'character')}`],
  ['flow', (value) => flowWords(value) ?? `Flow: ${shown(value)}`],
  [
    DECIDED,
    (value, fields, labels) =>
      typeof fields.at === 'string' && typeof fields.field === 'string'
        ? decidedFieldWords(value as Decided, labels)
        : `Decided: ${shown(value)}`,
  ],
  ['kind-of', (value, _, labels) => `A kind of ${nameLabel(String(value), labels)}`],
])

export function annotationWords({ kind, value }: Annotation<unknown>, labels?: Labels): string {
  return (
    ANNOTATION_WORDS.get(kind)?.(value, isObject(value) ? value : {}, labels) ??
    `${capitalised(kind.replaceAll('-', ' '))}: ${shown(value)}`
  )
}

export const positionWords = ({ line, page }: Position): string => (page ? `page ${page}` : line ? `line ${line}` : '')

/** "policy.pdf, page 3, under Limits" */
export function placeWords(name: string, { location }: Evidence): string {
  const heading = location.headings.at(-1)
  return [name, positionWords(location), heading && `under “${heading}”`].filter(Boolean).join(', ')
}

/** "page 3, under “Limits”" */
export const withinWords = (evidence: Evidence): string => placeWords('', evidence)

/** `roles.LoanOfficer` gives "Loan Officer", and `operations.Loan.Approve` "approve Loan". */
export function pathWords(path: string, labels?: Labels): string {
  const name = path.slice(path.indexOf('.') + 1)
  if (path.startsWith('operations.')) return operationLabel(name, labels)
  return /^(?:resources|persons|roles|groups)\.[^.]+$/.test(path) ? nameLabel(name, labels) : path
}

const REASONS: Record<string, string> = {
  'most-sources': 'more documents say so',
  'most-recent': 'the most recent document says so',
  'longest-value': 'documents and dates are level, and it is the longer value',
  outdated: 'the other documents are superseded or archived',
  superseded: 'another says that it no longer holds',
  archived: 'another has been archived',
  replaces: 'it says that it replaces another',
  'version-number': 'it has the highest version number',
  'stated-date': 'it states the latest date',
  modified: 'its file was changed last, which is only a guess',
  'stable-order': 'nothing separates them, and it comes first',
}

export const reasonWords = (reason: string): string => REASONS[reason.split(':')[0] ?? ''] ?? reason
