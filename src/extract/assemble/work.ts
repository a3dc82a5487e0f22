import { distinct } from '../../base/lists.ts'
import { pascalName, taskName } from '../../dna/names.ts'
import type { Task } from '../../dna/types.ts'
import type { Span } from '../../document/passage.ts'
import type { ActionFinding, InvolvementFinding, Predicate } from '../findings.ts'
import { addLimits } from './conditions.ts'
import { addStatus } from './data.ts'
import type { Draft } from './draft.ts'
import { type Nouns, UNASSIGNED } from './nouns.ts'
import { addSchedule } from './schedule.ts'

export function addOperation({ object, verb }: Predicate, span: Span, nouns: Nouns, draft: Draft): string {
  const { noun, path } = nouns.put(object, span)
  const action = pascalName(verb.toLowerCase())
  const name = `${noun.name}.${action}`
  noun.actions ??= []
  if (!draft.has('operations', name)) noun.actions.push({ name: action })
  draft.cite(`${path}.actions.${action}`, span)
  draft.put('operations', name, span, { name, target: noun.name, action })
  return name
}

export function addTask(
  { actor: words = UNASSIGNED, span }: ActionFinding,
  operation: string,
  nouns: Nouns,
  draft: Draft,
): Task {
  const actor = nouns.put(words, span).noun.name
  const name = taskName(actor, operation)
  return draft.put('tasks', name, span, { name, actor, operation })
}

/** When, how soon, to whom and with what effect. `scope` says to whom and to what case a statement is confined. */
function addCircumstances(
  action: ActionFinding,
  operation: string,
  role: string | undefined,
  nouns: Nouns,
  draft: Draft,
): void {
  const { deadline, frequency, limits, circumstance, status, trigger, precedes = [], recipients = [], span } = action
  const path = `operations.${operation}`
  const scope = { ...(role && { role }), ...(circumstance && { case: circumstance }) }
  if (deadline) draft.annotate(path, 'deadline', { ...deadline, ...scope }, span)
  if (frequency) addSchedule(operation, frequency, scope, span, draft)
  if (limits) addLimits(operation, limits, scope, span, draft)
  if (status) addStatus(operation, nouns.put(action.object, span), status, span, draft)
  for (const recipient of recipients)
    draft.annotate(path, 'recipient', { role: nouns.put(recipient, span).noun.name }, span)
  const others = (deeds: readonly Predicate[]): string[] =>
    deeds.map((deed) => addOperation(deed, span, nouns, draft)).filter((other) => other !== operation)
  for (const later of others(precedes)) draft.annotate(path, 'precedes', { operation: later }, span)
  for (const after of others(trigger ? [trigger] : []))
    draft.put('triggers', `op:${operation}|operation|${after}`, span, { operation, source: 'operation', after })
}

/** Adds the Operation, and a Task, an access Rule or a prohibition as the modality says. Returns the Operation's name. */
export function addAction(action: ActionFinding, nouns: Nouns, draft: Draft): string {
  const { actor, modality, exclusive, circumstance, limits, span } = action
  const operation = addOperation(action, span, nouns, draft)
  const role = actor === undefined ? undefined : nouns.put(actor, span).noun.name
  const scope = { ...(role && { role }), ...(circumstance && { case: circumstance }) }
  if (modality === 'must-not') {
    draft.annotate(`operations.${operation}`, 'prohibited', scope, span)
    return operation
  }
  addCircumstances(action, operation, role, nouns, draft)
  if (role && modality === 'does') addTask(action, operation, nouns, draft)
  if (role && (modality === 'may' || exclusive)) {
    const rule = draft.put('rules', `${operation}|access`, span, { operation, type: 'access' })
    rule.allow = distinct([...(rule.allow ?? []), { role }], (entry) => entry.role)
    draft.cite(`rules.${operation}|access.allow.${role}`, span)
    // "Only directors may approve loans over $1m" does not reserve all loans.
    if (exclusive && !limits) draft.annotate(`rules.${operation}|access`, 'exclusive', scope, span)
  }
  return operation
}

export function addInvolvement({ actor, how, span, ...deed }: InvolvementFinding, nouns: Nouns, draft: Draft): void {
  draft.annotate(
    `operations.${addOperation(deed, span, nouns, draft)}`,
    how,
    { role: nouns.put(actor, span).noun.name },
    span,
  )
}
