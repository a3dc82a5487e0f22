// The kinds of fact that can be added, and the parts of the form that each has.

import type { FactForm } from '../../use-cases/corrections/requests.ts'

export type Draft = Partial<FactForm>

export const FACT_KINDS = ['Task', 'Permission', 'Ban', 'Time', 'Limit', 'Field', 'Relationship'] as const
export type FactKind = (typeof FACT_KINDS)[number]

export type Part = Exclude<keyof FactForm, 'force'> | 'only'

const WORK = ['actor', 'verb', 'object'] as const

/** In the order in which they are shown. */
export const PARTS: Record<FactKind, readonly Part[]> = {
  Task: [...WORK, 'when'],
  Permission: [...WORK, 'when', 'deadline', 'only'],
  Ban: [...WORK, 'when'],
  Time: [...WORK, 'deadline', 'schedule', 'when'],
  Limit: [...WORK, 'limit', 'when', 'deadline'],
  Field: ['object', 'field', 'type', 'required', 'values'],
  Relationship: ['object', 'has', 'many'],
}

export function kindOf({ has, field, force, deadline, schedule, limit }: Draft): FactKind {
  if (has !== undefined) return 'Relationship'
  if (field !== undefined) return 'Field'
  if (force === 'must-not') return 'Ban'
  if (limit && force !== 'only') return 'Limit'
  if (force === 'may' || force === 'only') return 'Permission'
  return deadline || schedule ? 'Time' : 'Task'
}

/** A limit on someone's work bounds their right, unless the passage makes it their task. */
function forceOf(kind: FactKind, { force, actor }: Draft): FactForm['force'] {
  if (kind === 'Ban') return 'must-not'
  if (kind === 'Permission') return force === 'only' ? 'only' : 'may'
  return kind === 'Limit' && actor && force !== 'does' ? 'may' : undefined
}

/** The parts of a draft that its kind shows. Undefined until those that the kind needs are filled in. */
export function formOf(kind: FactKind, draft: Draft): FactForm | undefined {
  const given = Object.entries(draft)
    .map(([part, value]) => [part, typeof value === 'string' ? value.trim() : value])
    .filter(([part, value]) => PARTS[kind].includes(part as Part) && (value ?? '') !== '')
  const form: Draft = Object.fromEntries(given)
  const { object, actor, verb, deadline, schedule, limit, field, has, values } = form
  const needs = {
    ...{ Task: verb, Ban: verb, Permission: verb && actor, Time: verb && (deadline ?? schedule), Limit: verb && limit },
    ...{ Field: field, Relationship: has },
  }
  if (!object || !needs[kind]) return undefined
  return { ...form, object, force: forceOf(kind, { ...draft, actor }), ...(values && { type: undefined }) }
}

/** Tells one reading of a passage from another. */
export const draftWords = (draft: Draft): string =>
  `${kindOf(draft)}: ${[draft.actor, draft.verb, draft.object, draft.field, draft.has].filter(Boolean).join(' · ')}`
