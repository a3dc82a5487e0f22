// Who may call a route. It agrees with `callersOf`, and says which passages refuse the others.

import { isObject } from '../../base/json.ts'
import { UNASSIGNED } from '../../claims/claim.ts'
import { nameLabel, operationLabel } from '../../reconcile/model/labels.ts'
import type { Entry, Model } from '../../reconcile/model/model.ts'
import { listed } from '../../reconcile/model/wording.ts'
import { decidedAt, notesAt } from '../words/notes.ts'
import { type CitedRule, disputesIn, distinctPassages } from './cited-rule.ts'
import type { Commentary } from './commentary.ts'
import { entriesOf, nounsOf } from './entries.ts'
import { callersOf, evidenceOf, isAccessRule, type OperationFacts } from './operations.ts'

/** One who can act: a Role or a Person, or any other noun that a task names. */
export interface Actor {
  readonly name: string
  readonly label: string
  /** Its name, then that of each noun that it is a kind of. It has their rights and is under their bans. */
  readonly kinds: readonly string[]
}

export function actorsOf(model: Model): Actor[] {
  const acting = new Set(entriesOf(model, 'tasks').map(({ primitive }) => primitive.actor))
  const nouns = nounsOf(model).filter(
    ({ collection, key }) => key !== UNASSIGNED && (['roles', 'persons'].includes(collection) || acting.has(key)),
  )
  const byName = new Map(nouns.map((entry) => [entry.key, entry]))
  return Array.from(byName.values(), ({ key, labels }) => {
    const kinds = new Set([key])
    for (const name of kinds) kinds.add(byName.get(name)?.primitive.parent ?? key)
    return { name: key, label: nameLabel(key, labels), kinds: [...kinds] }
  })
}

export interface Access {
  /** The only ones who may. Absent where the documents give it to nobody in particular. */
  readonly grant?: CitedRule & { readonly roles: readonly string[] }
  /** The bans that hold in every case. One without a role binds all. */
  readonly bans: readonly (CitedRule & { readonly role?: string })[]
}

function grantOf(operation: OperationFacts, commentary: Commentary): Access['grant'] {
  const roles = callersOf(operation)
  if (!roles) return undefined
  const { entry, tasks } = operation
  const rules = operation.rules.filter(({ primitive }) => isAccessRule(primitive))
  const reserving = rules.flatMap((rule) => notesAt(rule)).filter(({ kind }) => kind === 'exclusive')
  const owners: Entry[] = [...rules, ...tasks.filter(({ primitive }) => roles.includes(primitive.actor))]
  const labels = Object.assign({}, ...[entry, ...owners].map((owner) => owner.labels))
  const who = listed(
    roles.map((role) => nameLabel(role, labels)),
    'and',
  )
  const doing = `“${operationLabel(entry.key, labels)}”`
  const words = reserving.length > 0 ? `reserve ${doing} for ${who}` : `give ${doing} to ${who}, and to nobody else`
  return {
    roles,
    words: `The documents ${who ? words : `leave nobody who may ${doing}`}`,
    evidence: distinctPassages(
      reserving.length > 0 ? reserving.flatMap(({ evidence }) => evidence) : owners.flatMap(evidenceOf),
    ),
    decided: [...reserving.flatMap(({ decided }) => decided), ...owners.flatMap((owner) => decidedAt(owner))],
    disputes: disputesIn(rules.flatMap(({ path }) => commentary.conflictsOn(path))),
  }
}

/** A ban that names no role cannot bind all where the documents also give the operation to someone. */
export function isAbsoluteBan(value: unknown, operation: OperationFacts): boolean {
  return isObject(value) && !value.case && (value.role !== undefined || callersOf(operation) === undefined)
}

export function accessOf(operation: OperationFacts | undefined, commentary: Commentary): Access {
  if (!operation) return { bans: [] }
  const { key, labels } = operation.entry
  const bans = notesAt(operation.entry)
    .filter(({ kind, value }) => kind === 'prohibited' && isAbsoluteBan(value, operation))
    .map(({ value, evidence, decided }) => {
      const { role } = value as { role?: string }
      const who = role ? `${nameLabel(role, labels)} must not` : 'Nobody may'
      return { role, words: `${who} ${operationLabel(key, labels)}`, evidence, decided }
    })
  return { grant: grantOf(operation, commentary), bans }
}

/** The rule that refuses an actor, if one does. A caller who names no role could be anyone, so any ban refuses them. */
export function refusingRule({ grant, bans }: Access, actor: Actor | undefined): CitedRule | undefined {
  const ban = bans.find(({ role }) => role === undefined || actor?.kinds.includes(role))
  if (ban) return ban
  if (grant) return grant.roles.some((role) => actor?.kinds.includes(role)) ? undefined : grant
  return actor ? undefined : bans[0]
}
