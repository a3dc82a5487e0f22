// The names that DNA derives from a subject's parts. They are minted here, once the parts are resolved.

import { canonicalJson, type JsonObject } from '../../base/json.ts'
import { operationOf, type Subject } from '../../claims/subject.ts'
import type { Collection } from '../../dna/collections.ts'
import { taskName } from '../../dna/names.ts'

/** The primitive that a subject is or lies in. */
export interface Place {
  readonly collection: Collection
  readonly key: string
}

export const taskNameOf = (subject: Subject): string => taskName(subject.role ?? '', operationOf(subject))

/** A webhook's key here always has its event, which the model leaves out where there is only one. */
function triggerKey({ process, label, other, suffix, ...activity }: Subject): string {
  const started = process === undefined ? `op:${operationOf(activity)}` : `proc:${process}`
  return `${started}|${label}|${other ? operationOf(other) : ''}${suffix ? `|${suffix}` : ''}`
}

export function placeOf(subject: Subject): Place {
  const { kind, collection = 'resources', noun = '', verb, role, label = '', suffix = '' } = subject
  switch (kind) {
    case 'operation':
    case 'change':
      return { collection: 'operations', key: operationOf(subject) }
    case 'task':
      return { collection: 'tasks', key: taskNameOf(subject) }
    case 'rule':
      return { collection: 'rules', key: `${operationOf(subject)}|${label}` }
    case 'condition':
      return { collection: 'rules', key: `${noun}${verb}${label}${role ? `For${role}` : ''}${suffix}` }
    case 'trigger':
      return { collection: 'triggers', key: triggerKey(subject) }
    case 'relationship':
      return { collection: 'relationships', key: `${noun}.${subject.attribute}` }
    case 'process':
    case 'step':
      return { collection: 'processes', key: subject.process ?? '' }
    default:
      return { collection, key: kind === 'named' ? label : noun }
  }
}

export function ownerPathOf(subject: Subject): string {
  if (subject.kind === 'domain') return 'domain'
  if (subject.kind === 'requirement') return `requirements.${subject.label}`
  const { collection, key } = placeOf(subject)
  return `${collection}.${key}`
}

/** What follows its primitive's path in that of a member. */
export function memberPathOf(subject: Subject): string {
  const { kind, attribute, verb, label, suffix = '' } = subject
  if (kind === 'attribute') return `.attributes.${attribute}`
  if (kind === 'action') return `.actions.${verb}`
  if (kind === 'change') return `.changes.${attribute}`
  return kind === 'step' ? `.steps.${label ?? taskNameOf(subject) + suffix}` : ''
}

export const pathOf = (subject: Subject): string => ownerPathOf(subject) + memberPathOf(subject)

/** As much of its primitive as holds these fields of a subject that prose names. */
export function primitiveWith(subject: Subject, fields: JsonObject = {}): JsonObject {
  const { kind, noun, verb, attribute, role, label, other } = subject
  const name = placeOf(subject).key
  const operation = operationOf(subject)
  switch (kind) {
    case 'attribute':
      return { name, attributes: [{ name: attribute, ...fields }] }
    case 'action':
      return { name, actions: [{ name: verb, ...fields }] }
    case 'operation':
      return { name, target: noun, action: verb, ...fields }
    case 'change':
      return { name, changes: [{ attribute, ...fields }] }
    case 'task':
      return { name, actor: role, operation, ...fields }
    case 'rule':
      return { operation, type: label, ...fields }
    case 'condition':
      return { name, type: 'condition', operation, ...fields }
    case 'trigger':
      return { operation, source: label, ...(other && { after: operationOf(other) }), ...fields }
    case 'relationship':
      return { name, from: noun, to: fields.to, cardinality: fields.cardinality, attribute, ...fields }
    default:
      return { name, ...fields }
  }
}

// The keys under which documents file their passages for one role of a Rule, and for one of its conditions.
export const allowKey = (rule: string, role: string | undefined): string => `${rule}.allow.${role ?? ''}`
export const conditionKey = (rule: string, condition: unknown): string =>
  `${rule}.conditions.${canonicalJson(condition)}`
