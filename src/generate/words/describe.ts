import { isObject, type JsonObject } from '../../base/json.ts'
import type { Placed } from '../../dna/paths.ts'
import type { Attribute, Noun, Rule, Trigger } from '../../dna/types.ts'
import type { Position } from '../../document/document.ts'
import type { Annotation, Entry, Evidence } from '../../reconcile/model/model.ts'
import { counted, listed, OPERATOR_WORDS, operationWords, shown, spaced } from '../../reconcile/model/wording.ts'
import { flowWords } from './flow-words.ts'

const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1)

function ruleWords({ operation, allow = [], conditions = [] }: Rule): string {
  const who = allow.map(({ role, ownership }) =>
    role ? spaced(role) : ownership ? 'its owner' : 'anyone with the flags',
  )
  const needs = conditions.map((condition) => {
    const { attribute, operator, value, unit } = condition as typeof condition & { unit?: string }
    return [attribute, OPERATOR_WORDS[operator], value === undefined ? '' : shown(value), unit]
      .filter(Boolean)
      .join(' ')
  })
  const isShown = /\.(?:Present|Display|Show)$/.test(operation)
  const predicate = isShown ? `be shown ${spaced(operation.split('.')[0] ?? '')}` : operationWords(operation)
  const action = who.length > 0 ? `${listed(who, 'or')} may ${predicate}` : capitalised(operationWords(operation))
  return needs.length > 0 ? `${action} only if ${listed(needs, 'and')}` : action
}

function triggerWords({ operation, process = '', source, schedule, event, after = '' }: Trigger): string {
  const when = {
    user: 'at a user’s request',
    schedule: `on the schedule ${schedule}`,
    webhook: `on the event ${event}`,
    operation: `after "${operationWords(after)}"`,
  }
  return `${capitalised(operation ? operationWords(operation) : `start ${spaced(process)}`)} ${when[source]}`
}

/** What a primitive says, in a few plain words. */
export function titleOf({ collection, key, primitive }: Placed): string {
  switch (collection) {
    case 'operations':
      return capitalised(operationWords(`${primitive.target}.${primitive.action}`))
    case 'tasks':
      return `${spaced(primitive.actor)}: ${operationWords(primitive.operation)}`
    case 'rules':
      return ruleWords(primitive)
    case 'triggers':
      return triggerWords(primitive)
    case 'relationships':
      return `${spaced(primitive.from)} has ${primitive.cardinality.endsWith('many') ? 'many' : 'one'} ${spaced(primitive.to)}`
    case 'memberships':
      return `${spaced(primitive.person)} may be ${spaced(primitive.role)}`
    default:
      return spaced(key)
  }
}

export function attributeWords({ type, required, values, resource }: Attribute): string {
  const kind = values?.length ? `one of ${listed(values, 'or')}` : resource ? `reference to ${spaced(resource)}` : type
  return required === undefined ? kind : `${kind}; ${required ? 'required' : 'optional'}`
}

export const durationWords = ({ amount, unit }: { amount?: unknown; unit?: unknown }): string =>
  counted(Number(amount), String(unit))

function scopeWords({ role, case: words }: JsonObject): string {
  const parts = [role && spaced(String(role)), words].filter(Boolean)
  return parts.length > 0 ? ` (${parts.join('; ')})` : ''
}

type AnnotationWords = (value: unknown, fields: JsonObject) => string

const ANNOTATION_WORDS = new Map<string, AnnotationWords>([
  ['alias', (value) => `Also called ${shown(value)}`],
  ['deadline', (_, fields) => `Within ${durationWords(fields)}${scopeWords(fields)}`],
  ['frequency', (_, fields) => `Every ${durationWords(fields).replace(/^1 /, '')}${scopeWords(fields)}`],
  [
    'minimum-notice',
    (_, fields) =>
      `At least ${durationWords(fields)} ${fields.event ? `before ${fields.event}` : 'in advance'}${scopeWords(fields)}`,
  ],
  [
    'minimum-duration',
    (_, fields) =>
      `At least ${durationWords(fields)}${fields.event ? ` after ${fields.event}` : ''}${scopeWords(fields)}`,
  ],
  ['recipient', (_, { role }) => `Goes to ${spaced(String(role))}`],
  ['precedes', (_, { operation }) => `Comes before "${operationWords(String(operation))}"`],
  ...['accountable', 'consulted', 'informed'].map((how): [string, AnnotationWords] => [
    how,
    (_, { role }) => `${spaced(String(role))} is ${how}`,
  ]),
  ['min-length', (value) => `At least ${counted(Number(value), 'character')}`],
  [
    'prohibited',
    (_, { role, ...scope }) => (role ? `Forbidden to ${spaced(String(role))}` : 'Forbidden') + scopeWords(scope),
  ],
  ['exclusive', (_, { role }) => `Reserved for ${spaced(String(role))}`],
  ['proviso', (_, { role, ...scope }) => `For ${spaced(String(role))}, within a proviso${scopeWords(scope)}`],
  ['one-of', (_, { role }) => `${spaced(String(role))} is one of several, any one of whom is enough`],
  ['required-when', (value) => capitalised(String(value))],
  ['list', () => 'Holds a list of values'],
  ['max-length', (value) => `At most ${counted(Number(value), 'character')}`],
  ['flow', (value) => flowWords(value) ?? `Flow: ${shown(value)}`],
  ['kind-of', (value) => `A kind of ${spaced(String(value))}`],
])

export function annotationWords({ kind, value }: Annotation<unknown>): string {
  return (
    ANNOTATION_WORDS.get(kind)?.(value, isObject(value) ? value : {}) ??
    `${capitalised(kind.replaceAll('-', ' '))}: ${shown(value)}`
  )
}

/** What is known of a primitive besides its title and its parts. */
export function notesOf({ primitive, path, annotations }: Entry<unknown>): string[] {
  const { description, parent } = primitive as Noun
  const own = [
    description,
    parent && `A kind of ${spaced(parent)}`,
    'system' in primitive && primitive.system && 'Software, not a person',
  ]
  return [...own.filter((note) => typeof note === 'string'), ...(annotations[path] ?? []).map(annotationWords)]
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
export function pathWords(path: string): string {
  const name = path.slice(path.indexOf('.') + 1)
  if (path.startsWith('operations.')) return operationWords(name)
  return /^(?:resources|persons|roles|groups)\.[^.]+$/.test(path) ? spaced(name) : path
}

const REASONS: Record<string, string> = {
  'most-sources': 'more documents say so',
  'most-recent': 'the most recent document says so',
  'longest-value': 'documents and dates are level, and it is the longer value',
  'stable-order': 'nothing separates them, and it comes first',
}

export const reasonWords = (reason: string): string => REASONS[reason.split(':')[0] ?? ''] ?? reason
