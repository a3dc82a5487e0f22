import { isObject } from '../../base/json.ts'
import { groupBy } from '../../base/lists.ts'
import { UNASSIGNED } from '../../claims/claim.ts'
import type { Placed } from '../../dna/paths.ts'
import type { Action, Rule, RuleAllowEntry } from '../../dna/types.ts'
import { attributeLabel, type Labelled, type Labels, nameLabel } from '../../reconcile/model/labels.ts'
import type { Annotation, Entry, Evidence, Model } from '../../reconcile/model/model.ts'
import { listed, shown } from '../../reconcile/model/wording.ts'
import { capitalised } from '../syntax/identifiers.ts'
import { withDecided } from '../words/decided-words.ts'
import { titleOf } from '../words/describe.ts'
import { decidedAt, notesAt } from '../words/notes.ts'
import type { Commentary, Remarks } from './commentary.ts'
import { type EntryOf, entriesOf, nounsOf } from './entries.ts'

/** One thing that the documents say of an operation. */
export interface CitedSentence {
  readonly words: string
  readonly evidence: readonly Evidence[]
  /** Who decided it, in words. */
  readonly decided?: readonly string[]
}

/** An operation with all that the model says of it. */
export interface OperationFacts {
  readonly entry: EntryOf<'operations'>
  readonly action?: Action
  readonly tasks: readonly EntryOf<'tasks'>[]
  readonly rules: readonly EntryOf<'rules'>[]
  readonly triggers: readonly EntryOf<'triggers'>[]
}

/** A rule with conditions names a role to say whom it binds, not to grant anything. */
export const isAccessRule = ({ type, allow, conditions }: Rule): boolean =>
  allow !== undefined && (type === 'access' || (type === undefined && conditions === undefined))

/** Whether it is done to one thing that is already there, and so takes its id. */
export const isOnOne = ({ entry }: OperationFacts): boolean => !['List', 'Create'].includes(entry.primitive.action)

export const evidenceOf = ({ provenance, path }: Entry): readonly Evidence[] => provenance[path] ?? []

export const annotationsAt = ({ annotations, path }: Entry): readonly Annotation[] => annotations[path] ?? []

export function operationsOf(model: Model): OperationFacts[] {
  const tasks = groupBy(entriesOf(model, 'tasks'), ({ primitive }) => primitive.operation)
  const rules = groupBy(entriesOf(model, 'rules'), ({ primitive }) => primitive.operation)
  const triggers = groupBy(entriesOf(model, 'triggers'), ({ primitive }) => primitive.operation)
  const actions = new Map(
    nounsOf(model).flatMap(({ key, primitive }) => (primitive.actions ?? []).map((one) => [`${key}.${one.name}`, one])),
  )
  return entriesOf(model, 'operations').map((entry) => ({
    entry,
    action: actions.get(`${entry.primitive.target}.${entry.primitive.action}`),
    tasks: tasks.get(entry.key) ?? [],
    rules: rules.get(entry.key) ?? [],
    triggers: triggers.get(entry.key) ?? [],
  }))
}

/** The roles that annotations of one kind name for every case. */
const rolesAnnotated = (entry: Entry, wanted: string): unknown[] =>
  annotationsAt(entry).flatMap(({ kind, value }) =>
    kind === wanted && isObject(value) && !value.case ? [value.role] : [],
  )

/**
 * Those whom an access rule allows and those who do it, less those to whom it is forbidden; where it is reserved, only
 * those for whom. Undefined where the documents name nobody, or allow some regardless of role.
 */
export function callersOf({ entry, tasks, rules }: OperationFacts): string[] | undefined {
  const access = rules.filter(({ primitive }) => isAccessRule(primitive))
  const allowed = access.flatMap(({ primitive }) => primitive.allow ?? []).map(({ role }) => role)
  const named = new Set([...allowed, ...tasks.map(({ primitive }) => primitive.actor)])
  named.delete(UNASSIGNED)
  if (named.size === 0 || named.has(undefined)) return undefined
  const reserved = new Set(access.flatMap((rule) => rolesAnnotated(rule, 'exclusive')))
  const forbidden = new Set(rolesAnnotated(entry, 'prohibited'))
  return [...named].filter(
    (role): role is string => !forbidden.has(role) && (reserved.size === 0 || reserved.has(role)),
  )
}

export function allowWords({ role, ownership, flags = [] }: RuleAllowEntry, labels?: Labels): string {
  const provisos = [ownership && 'as its owner', flags.length > 0 && `with ${listed(flags, 'and')} on`].filter(Boolean)
  return `${role ? nameLabel(role, labels) : 'anyone'}${provisos.length > 0 ? ` (${provisos.join(', ')})` : ''}`
}

/** "amount is at most 50000 USD" */
export function conditionWords(rule: Extract<Placed, { collection: 'rules' }> & Labelled): string {
  const { operation, conditions } = rule.primitive
  const title = titleOf({ ...rule, primitive: { operation, conditions } })
  return conditions ? title.slice(title.indexOf(' only if ') + ' only if '.length) : ''
}

export function ruleWords(rule: EntryOf<'rules'>): string {
  const { allow = [], description } = rule.primitive
  const who = allow.map((one) => allowWords(one, rule.labels))
  const condition = conditionWords(rule)
  const parts = [
    who.length > 0 && `${isAccessRule(rule.primitive) ? 'allowed to' : 'for'} ${listed(who, 'and')}`,
    condition && `only if ${condition}`,
  ]
  const sentences = [capitalised(parts.filter(Boolean).join(', ')), description]
  return sentences.filter(Boolean).join('. ')
}

/** Who does it, who may, on what conditions, when, and with what effect. */
export function sentencesOf({ entry, tasks, rules, triggers }: OperationFacts): CitedSentence[] {
  const annotated = (owner: Entry): CitedSentence[] => notesAt(owner)
  const stated = (owner: Entry, words: string): CitedSentence => ({
    words,
    evidence: evidenceOf(owner),
    decided: decidedAt(owner),
  })
  const sentences = [
    ...tasks.map((task) =>
      stated(
        task,
        task.primitive.actor === UNASSIGNED
          ? 'No performer is named'
          : `Done by ${nameLabel(task.primitive.actor, task.labels)}`,
      ),
    ),
    ...rules.flatMap((rule) => [stated(rule, ruleWords(rule)), ...annotated(rule)]),
    ...triggers.map((trigger) => ({
      ...stated(trigger, titleOf(trigger)),
      decided: [...decidedAt(trigger), ...notesAt(trigger).flatMap(({ decided }) => decided)],
    })),
    ...(entry.primitive.changes ?? []).map(({ attribute, set }) => ({
      words: `Sets ${attributeLabel(entry.primitive.target, attribute, entry.labels)} to ${shown(set)}`,
      evidence: entry.provenance[`${entry.path}.changes.${attribute}`] ?? [],
    })),
    ...annotated(entry),
  ]
  return sentences.filter(({ words }) => words)
}

export const descriptionOf = ({ entry, action }: OperationFacts): string | undefined =>
  entry.primitive.description ?? action?.description

export const disputesOf = ({ entry, tasks, rules, triggers }: OperationFacts, commentary: Commentary): string[] =>
  [entry, ...tasks, ...rules, ...triggers].flatMap(({ path }) => commentary.disputeNotes(path))

export function operationRemarks(operation: OperationFacts, commentary: Commentary): Remarks {
  const sentences = sentencesOf(operation).map(({ words, evidence: [first], decided = [] }) =>
    withDecided(first ? `${words} (${commentary.place(first)})` : words, decided),
  )
  return {
    description: descriptionOf(operation),
    notes: [...decidedAt(operation.entry), ...sentences, ...disputesOf(operation, commentary)],
    sources: commentary.sources(evidenceOf(operation.entry)),
  }
}
