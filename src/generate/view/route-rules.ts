// All that the documents demand of a route, sorted into what a system can enforce and what it cannot.

import { groupBy } from '../../base/lists.ts'
import { CASE_PREFIX } from '../../claims/scope.ts'
import { attributeLabel, nameLabel } from '../../reconcile/model/labels.ts'
import type { Entry, Model, Requirement } from '../../reconcile/model/model.ts'
import { listed, shown } from '../../reconcile/model/wording.ts'
import { titleOf } from '../words/describe.ts'
import { decidedAt, notesAt } from '../words/notes.ts'
import { passageWords } from '../words/requirement-words.ts'
import { type Access, type Actor, accessOf, isAbsoluteBan } from './access.ts'
import { type CitedRule, disputesIn, type UnenforcedRule } from './cited-rule.ts'
import type { Commentary } from './commentary.ts'
import { type ConditionTest, canHold, conditionTestOf, fieldAt, isOrdering } from './conditions.ts'
import type { EntryOf } from './entries.ts'
import { fieldTitle } from './field-checks.ts'
import { allowWords, conditionWords, evidenceOf, type OperationFacts } from './operations.ts'
import { type Field, isKeyField } from './record-type.ts'
import type { Route } from './routes.ts'

export interface Condition extends ConditionTest, CitedRule {
  /** Whom it binds. Empty, it binds all. */
  readonly roles: readonly string[]
}

export interface Change extends CitedRule {
  readonly field: Field
  /** Absent for the present time. */
  readonly value?: unknown
}

export interface RouteRules {
  readonly access: Access
  /** `create` and `update` test the record as it is to be saved, and the others as it stands. */
  readonly conditions: readonly Condition[]
  readonly changes: readonly Change[]
  readonly unenforced: readonly UnenforcedRule[]
}

export type RuledRoute = Route & RouteRules

/** A caller who names no role could be anyone. */
export const binds = ({ roles }: Condition, actor: Actor | undefined): boolean =>
  roles.length === 0 || !actor || roles.some((role) => actor.kinds.includes(role))

const isUnenforced = (rule: CitedRule): rule is UnenforcedRule => 'reason' in rule

const NOT_STORED = 'nothing is stored of it'
const IN_WORDS = 'its case is given only in words'
const NO_CLOCK = 'nothing here keeps time'

const ANNOTATION_REASONS: ReadonlyMap<string, string> = new Map([
  ...['deadline', 'frequency', 'minimum-notice', 'minimum-duration'].map((kind) => [kind, NO_CLOCK] as const),
  ['prohibited', IN_WORDS],
  ['proviso', IN_WORDS],
  ['precedes', 'operations can be called in any order'],
])

const cited = (entry: Entry, words: string): CitedRule => ({
  words,
  evidence: evidenceOf(entry),
  decided: decidedAt(entry),
})

function conditionsOf(
  { record, kind }: Route,
  rule: EntryOf<'rules'>,
  commentary: Commentary,
): (Condition | UnenforcedRule)[] {
  const { conditions = [], allow = [], description = '' } = rule.primitive
  const roles = allow.every(({ role }) => role) ? allow.map(({ role }) => role as string) : []
  const whom = roles.map((role) => nameLabel(role, rule.labels))
  return conditions.map((condition) => {
    const demand = conditionWords({ ...rule, primitive: { ...rule.primitive, conditions: [condition] } })
    const words = `${whom.length > 0 ? `For ${listed(whom, 'and')}, only` : 'Only'} if ${demand}`
    const own = { ...cited(rule, words), disputes: disputesIn(commentary.conflictsOn(rule.path)) }
    if (description.startsWith(CASE_PREFIX)) return { ...own, words: `${words}. ${description}`, reason: IN_WORDS }
    if (!record || kind === 'list') return { ...own, reason: record ? 'a list is of no one record' : NOT_STORED }
    const test = conditionTestOf(record, condition)
    return typeof test === 'string' ? { ...own, reason: test } : { ...own, ...test, roles }
  })
}

function changesOf({ record, kind }: Route, { entry }: OperationFacts): (Change | UnenforcedRule)[] {
  return (entry.primitive.changes ?? []).map(({ attribute, set }) => {
    const { field, via } = (record && fieldAt(record, attribute)) ?? {}
    const title = field ? fieldTitle(field) : attributeLabel(entry.primitive.target, attribute, entry.labels)
    const evidence = entry.provenance[`${entry.path}.changes.${attribute}`] ?? evidenceOf(entry)
    const own = { words: `Sets ${title} to ${shown(set)}`, evidence }
    if (!record || kind === 'list' || kind === 'delete') return { ...own, reason: NOT_STORED }
    if (!field || via || isKeyField(record, field)) return { ...own, reason: `it has no field ${attribute} to set` }
    if (set === 'now' && field.type.startsWith('date')) return { ...own, field }
    return canHold(field, set) ? { ...own, field, value: set } : { ...own, reason: `${attribute} cannot hold that` }
  })
}

/** Times, provisos, ownership and what starts it. */
function beyondRecords(operation: OperationFacts): UnenforcedRule[] {
  const { entry, rules, triggers } = operation
  const noted = [entry, ...rules]
    .flatMap((owner) => notesAt(owner))
    .flatMap(({ kind, value, words, evidence, decided }) => {
      const reason = kind === 'prohibited' && isAbsoluteBan(value, operation) ? undefined : ANNOTATION_REASONS.get(kind)
      return reason ? { words, evidence, decided, reason } : []
    })
  const personal = rules.flatMap((rule) =>
    (rule.primitive.allow ?? [])
      .filter(({ ownership, flags }) => ownership || flags?.length)
      .map((one) => ({
        ...cited(rule, `Allowed to ${allowWords(one, rule.labels)}`),
        reason: 'a caller is known only by a role',
      })),
  )
  const started = triggers
    .filter(({ primitive }) => primitive.source !== 'user')
    .map((trigger) => ({ ...cited(trigger, titleOf(trigger)), reason: 'nothing starts by itself here' }))
  return [...noted, ...personal, ...started]
}

/** A rule that the model holds in part or not at all. */
export const unmodelledRule = (requirement: Requirement): UnenforcedRule => ({
  words: passageWords(requirement),
  evidence: requirement.sources,
  reason: 'the model does not hold all that it says',
})

/** A definition, or one such as "Each payment belongs to one loan", which its reference holds. */
function isOfShape({ force, values, primitives, when, unless }: Requirement): boolean {
  const isReference = primitives.some((path) => path.startsWith('relationships.'))
  return force === 'is' && !when && !unless && values.every(({ amount }) => isReference && amount === 1)
}

/** By the path of each noun and operation that they are about. Those that lost a conflict are left out. */
export function unmodelledRequirements({ requirements }: Model): Map<string, Requirement[]> {
  const standing = requirements.filter(
    (one) => !one.modelled && !isOfShape(one) && !one.conflicts.some(({ overruled }) => overruled),
  )
  const pairs = standing.flatMap((one) =>
    [...new Set([...one.about, ...one.primitives])].map((path) => ({ path, one })),
  )
  return new Map(
    Array.from(
      groupBy(pairs, ({ path }) => path),
      ([path, own]) => [path, own.map(({ one }) => one)],
    ),
  )
}

/** A bound that every new record must keep binds an edit too, or the edit would be a way round it. */
const isLasting = (condition: Condition): boolean =>
  isOrdering(condition) && !condition.via && condition.roles.length === 0

export function withRules(model: Model, routes: readonly Route[], commentary: Commentary): RuledRoute[] {
  const unmodelled = unmodelledRequirements(model)
  const ruled = routes.map((route): RuledRoute => {
    const { operation } = route
    const access = accessOf(operation, commentary)
    if (!operation) return { ...route, access, conditions: [], changes: [], unenforced: [] }
    const conditions = operation.rules.flatMap((rule) => conditionsOf(route, rule, commentary))
    const changes = changesOf(route, operation)
    return {
      ...route,
      access,
      conditions: conditions.filter((one): one is Condition => !isUnenforced(one)),
      changes: changes.filter((one): one is Change => !isUnenforced(one)),
      unenforced: [
        ...[...conditions, ...changes].filter(isUnenforced),
        ...beyondRecords(operation),
        ...(unmodelled.get(operation.entry.path) ?? []).map(unmodelledRule),
      ],
    }
  })
  const creating = new Map(ruled.flatMap((route) => (route.kind === 'create' ? [[route.target, route] as const] : [])))
  return ruled.map((route) => {
    const lasting = route.kind === 'update' ? creating.get(route.target)?.conditions.filter(isLasting) : undefined
    return lasting ? { ...route, conditions: [...route.conditions, ...lasting] } : route
  })
}
