import { isObject } from '../base/json.ts'
import { append } from '../base/lists.ts'
import { NOUN_COLLECTIONS } from '../dna/collections.ts'
import { objectsAt } from '../dna/paths.ts'
import type { Role } from '../dna/types.ts'
import { pathKey, type Rejection } from './decisions.ts'
import type { Merged } from './merged.ts'
import { setWaits, waitsOf, withoutSteps } from './steps.ts'

type Cause = Rejection | undefined

/** Takes out what was rejected and all that cannot stand without it. Each method deals with what the earlier ones may have left hanging. */
class Pruner {
  readonly removed = new Map<Rejection, string[]>()
  readonly #merged: Merged
  readonly #rejections: ReadonlyMap<string, Rejection>
  readonly #gone = new Map<string, Rejection>()

  constructor(merged: Merged, rejections: ReadonlyMap<string, Rejection>) {
    this.#merged = merged
    this.#rejections = rejections
  }

  #cause(collection: string, ...keys: (string | undefined)[]): Cause {
    return keys
      .map((key) => key && this.#gone.get(pathKey(`${collection}.${key}`)))
      .find((cause) => typeof cause === 'object')
  }

  /** Removes the object if it was rejected itself or any of the causes holds, and says whether it stays. */
  #keeps(path: string, ...causes: Cause[]): boolean {
    const cause = this.#rejections.get(pathKey(path)) ?? causes.find(Boolean)
    if (!cause) return true
    for (const [inner] of objectsAt(path, this.#merged.objectAt(path))) this.#gone.set(pathKey(inner), cause)
    append(this.removed, cause, path)
    this.#merged.forget(path)
    return false
  }

  /** A list that ends up empty is left out. */
  #filter<O, Field extends keyof O>(
    object: O,
    field: Field,
    keeps: (item: NonNullable<O[Field]> extends readonly (infer T)[] ? T : never) => boolean,
  ): void {
    const list = object[field]
    if (!Array.isArray(list)) return
    const kept = list.filter(keeps)
    if (kept.length === 0 && list.length > 0) delete object[field]
    else object[field] = kept as O[Field]
  }

  nouns(): void {
    for (const { path } of this.#merged.all(...NOUN_COLLECTIONS)) this.#keeps(path)
    for (const { key, path, primitive } of this.#merged.all(...NOUN_COLLECTIONS)) {
      const noun: Role = primitive
      this.#filter(noun, 'attributes', ({ name, resource }) =>
        this.#keeps(`${path}.attributes.${name}`, this.#cause('nouns', resource)),
      )
      this.#filter(noun, 'actions', ({ name }) =>
        this.#keeps(`${path}.actions.${name}`, this.#rejections.get(pathKey(`operations.${key}.${name}`))),
      )
      this.#filter(noun, 'excludes', (role) => !this.#cause('nouns', role))
      for (const field of ['parent', 'resource', 'scope'] as const)
        if (this.#cause('nouns', ...[noun[field]].flat())) delete noun[field]
    }
    for (const {
      path,
      primitive: { person, role, group },
    } of this.#merged.all('memberships'))
      this.#keeps(path, this.#cause('nouns', person, role, group))
    for (const {
      path,
      primitive: { from, to, attribute },
    } of this.#merged.all('relationships'))
      this.#keeps(path, this.#cause('nouns', from, to, `${from}.attributes.${attribute}`))
  }

  work(): void {
    for (const { path, primitive: operation } of this.#merged.all('operations')) {
      const { target, action } = operation
      if (this.#keeps(path, this.#cause('nouns', target, `${target}.actions.${action}`)))
        this.#filter(operation, 'changes', ({ attribute }) =>
          this.#keeps(`${path}.changes.${attribute}`, this.#cause('nouns', `${target}.attributes.${attribute}`)),
        )
    }
    for (const {
      path,
      primitive: { actor, operation },
    } of this.#merged.all('tasks'))
      this.#keeps(path, this.#cause('nouns', actor), this.#cause('operations', operation))
    for (const { path, primitive: rule } of this.#merged.all('rules')) {
      const lastRole = this.#cause('nouns', ...(rule.allow ?? []).map(({ role }) => role))
      this.#filter(rule, 'allow', ({ role }) => !this.#cause('nouns', role))
      this.#keeps(path, this.#cause('operations', rule.operation), rule.allow ? undefined : lastRole)
    }
  }

  processes(): void {
    for (const { path, primitive: process } of this.#merged.all('processes')) {
      if (!this.#keeps(path)) continue
      const all = process.steps
      const gone = new Set(
        all
          .filter(({ id, task }) => !this.#keeps(`${path}.steps.${id}`, this.#cause('tasks', task)))
          .map(({ id }) => id),
      )
      const waits = withoutSteps(waitsOf(all), (id) => gone.has(id))
      process.steps = all.filter(({ id }) => !gone.has(id))
      for (const step of process.steps) {
        setWaits(step, waits.get(step.id))
        this.#filter(step, 'conditions', (rule) => !this.#cause('rules', rule))
        if (gone.has(step.else ?? '')) delete step.else
      }
      const [first] = process.steps
      if (!first) this.#keeps(path, this.#cause(`${path}.steps`, ...gone))
      else if (gone.has(process.startStep)) process.startStep = first.id
      if (first && this.#cause('nouns', process.operator))
        process.operator = this.#merged.find('tasks', first.task)?.actor ?? process.operator
      if (gone.size > 0) for (const field of ['startStep', 'operator']) this.#merged.settled.add(`${path}.${field}`)
    }
    for (const {
      path,
      primitive: { operation, after, process },
    } of this.#merged.all('triggers'))
      this.#keeps(path, this.#cause('operations', operation, after), this.#cause('processes', process))
  }

  notes(): void {
    for (const path of this.#merged.notes.keys())
      this.#merged.dropNotes(
        path,
        ({ value }) =>
          isObject(value) &&
          Boolean(this.#cause('nouns', value.role as string) ?? this.#cause('operations', value.operation as string)),
      )
  }
}

/** Returns the paths that each rejection removed. */
export function applyRejections(merged: Merged, rejections: ReadonlyMap<string, Rejection>): Map<Rejection, string[]> {
  const pruner = new Pruner(merged, rejections)
  if (rejections.size > 0) for (const step of ['nouns', 'work', 'processes', 'notes'] as const) pruner[step]()
  return pruner.removed
}
