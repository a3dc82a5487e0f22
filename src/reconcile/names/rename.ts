import { isObject } from '../../base/json.ts'
import { append } from '../../base/lists.ts'
import {
  type Collection,
  dnaOf,
  isNounCollection,
  NOUN_COLLECTIONS,
  type NounCollection,
  type Primitive,
  primitivesOf,
} from '../../dna/collections.ts'
import { keysOf } from '../../dna/identity.ts'
import { taskName } from '../../dna/names.ts'
import { byPath, objectsAt, type Placed, placesOf } from '../../dna/paths.ts'
import type { Role, Rule } from '../../dna/types.ts'
import type { Chunk, ChunkAnnotation } from '../../document/chunk.ts'
import { prefixesOf } from '../evidence.ts'
import type { Naming } from './naming.ts'

type Rewrite = (name: string) => string

/** A copy in which those of the fields that are set are rewritten. A list is rewritten item by item. */
function rewritten<T extends object>(object: T, rewrites: { [Field in keyof T]?: (item: never) => unknown }): T {
  const copy = { ...object }
  for (const field in rewrites) {
    const [value, rewrite] = [object[field], rewrites[field] as (item: unknown) => unknown]
    if (value !== undefined)
      copy[field] = (Array.isArray(value) ? value.map((item) => rewrite(item)) : rewrite(value)) as T[typeof field]
  }
  return copy
}

/** The fields that a noun cannot take along when it becomes one of this kind. */
const FOREIGN: Record<NounCollection, readonly string[]> = {
  roles: ['examples'],
  groups: [],
  persons: ['scope', 'system', 'cardinality', 'required', 'excludes'],
  resources: [],
}

/** Rewrites one chunk's primitives. What prose names after their parts is named anew; a notation's own names stay. */
class Renamer {
  readonly #chunk: Chunk
  readonly #naming: Naming
  readonly #tasks = new Map<string, string>()
  readonly #rules = new Map<string | undefined, string>()

  constructor(chunk: Chunk, naming: Naming) {
    this.#chunk = chunk
    this.#naming = naming
    if (!chunk.prose) return
    for (const { name, actor, operation } of chunk.dna.tasks ?? [])
      this.#tasks.set(name, taskName(this.noun(actor), this.operation(operation)))
    for (const rule of chunk.dna.rules ?? []) if (rule.name) this.#rules.set(rule.name, this.#ruleName(rule))
  }

  readonly noun: Rewrite = (name) => this.#naming.noun(name, this.#chunk)?.name ?? name

  readonly operation: Rewrite = (name) =>
    name.replace(
      /^([^.]+)\.(.+)$/,
      (_, owner, action) => `${this.noun(owner)}.${this.#naming.member(owner, 'actions', action)}`,
    )

  #ruleName({ name = '', operation, allow: [{ role = '' } = {}] = [] }: Rule): string {
    const rest = name.slice(operation.length - 1)
    return name.startsWith(operation.replace('.', ''))
      ? this.operation(operation).replace('.', '') + rest.replace(`For${role}`, `For${role && this.noun(role)}`)
      : name
  }

  kindOf({ collection, key }: Placed): Collection {
    return isNounCollection(collection) ? (this.#naming.noun(key, this.#chunk)?.collection ?? collection) : collection
  }

  primitive(place: Placed): Primitive {
    const { noun, operation } = this
    const memberOf =
      (owner: string, list: 'attributes' | 'actions'): Rewrite =>
      (name) =>
        this.#naming.member(owner, list, name)
    const process: Rewrite = (name) => (this.#chunk.prose ? this.#naming.process(name) : name)
    const task: Rewrite = (name) => this.#tasks.get(name) ?? name
    const rule: Rewrite = (name) => this.#rules.get(name) ?? name
    const { collection, primitive } = place
    switch (collection) {
      case 'memberships':
        return rewritten(primitive, { person: noun, role: noun, group: noun })
      case 'operations': {
        const changes = (change: { attribute: string }): object =>
          rewritten(change, { attribute: memberOf(primitive.target, 'attributes') })
        return rewritten(primitive, {
          name: operation,
          target: noun,
          action: memberOf(primitive.target, 'actions'),
          changes,
        })
      }
      case 'triggers':
        return rewritten(primitive, { operation, after: operation, process })
      case 'rules':
        return rewritten(primitive, {
          name: rule,
          operation,
          allow: (entry: { role?: string }) => rewritten(entry, { role: noun }),
        })
      case 'relationships': {
        const attribute = memberOf(primitive.from, 'attributes')
        const name: Rewrite = (whole) =>
          whole.replace(/^([^.]+)\.(.+)$/, (_, owner, field) => `${noun(owner)}.${attribute(field)}`)
        return rewritten(primitive, { name, from: noun, to: noun, attribute })
      }
      case 'tasks':
        return rewritten(primitive, { name: task, actor: noun, operation })
      case 'processes': {
        // A step's id is its task's name, with a number where the task comes again.
        const ids = new Map(
          primitive.steps.map((step) => [
            step.id,
            step.id.startsWith(step.task) ? task(step.task) + step.id.slice(step.task.length) : step.id,
          ]),
        )
        const id: Rewrite = (name) => (new Set(ids.values()).size === ids.size && ids.get(name)) || name
        const steps = (step: (typeof primitive.steps)[number]): object =>
          rewritten(step, { id, task, depends_on: id, else: id, conditions: rule })
        return rewritten(primitive, { name: process, operator: noun, startStep: id, steps })
      }
      default: {
        const attributes = (one: { name: string; resource?: string }): object =>
          rewritten(one, { name: memberOf(primitive.name, 'attributes'), resource: noun })
        const actions = (one: { name: string }): object => rewritten(one, { name: memberOf(primitive.name, 'actions') })
        const whole = rewritten<Role>(primitive, {
          name: noun,
          parent: noun,
          resource: noun,
          scope: noun,
          excludes: noun,
          attributes,
          actions,
        })
        const foreign = FOREIGN[this.kindOf(place) as NounCollection]
        return Object.fromEntries(Object.entries(whole).filter(([field]) => !foreign.includes(field))) as Role
      }
    }
  }
}

function isAffected(chunk: Chunk, naming: Naming): boolean {
  const isRespelled = (collection: NounCollection, { name, attributes = [], actions = [] }: Role): boolean => {
    const settled = naming.noun(name, chunk) ?? { name, collection }
    return (
      settled.name !== name ||
      settled.collection !== collection ||
      attributes.some((one) => naming.member(name, 'attributes', one.name) !== one.name) ||
      actions.some((one) => naming.member(name, 'actions', one.name) !== one.name)
    )
  }
  // A notation may refer to nouns that only other files declare.
  return (
    !chunk.prose ||
    NOUN_COLLECTIONS.some((collection) =>
      primitivesOf(chunk.dna, collection).some((noun) => isRespelled(collection, noun)),
    ) ||
    (chunk.dna.processes ?? []).some(({ name }) => naming.process(name) !== name)
  )
}

/** A chunk under the names and kinds that all documents settle on: references, paths and all. */
export function renamed(chunk: Chunk, naming: Naming): Chunk {
  if (!isAffected(chunk, naming)) return chunk
  const renamer = new Renamer(chunk, naming)
  const primitives = new Map<Collection, Primitive[]>()
  const moves = new Map<string, string>()
  const annotations = new Map<string, ChunkAnnotation[]>()
  for (const place of placesOf(chunk.dna)) {
    const [collection, primitive] = [renamer.kindOf(place), renamer.primitive(place)]
    const [was, is] = [keysOf(place.collection, [place.primitive])[0] ?? '', keysOf(collection, [primitive])[0]]
    const path = `${collection}.${is}${place.key.slice(was.length)}`
    append(primitives, collection, primitive)
    const inner = [...objectsAt(path, primitive)]
    for (const [index, [old]] of [...objectsAt(place.path, place.primitive)].entries())
      moves.set(old, inner[index]?.[0] ?? old)
    if (isNounCollection(collection) && naming.isJoined(place.key))
      append(annotations, path, {
        kind: 'alias',
        value: place.key,
        passages: chunk.evidence[place.path]?.slice(0, 1) ?? [],
      })
  }
  const moved = (path: string): string => {
    for (const owner of prefixesOf(path))
      if (moves.has(owner))
        return moves.get(owner) + path.slice(owner.length).replace(/(?<=^\.allow\.).+/, renamer.noun)
    return path
  }
  const evidence = byPath<Chunk['evidence'][string]>()
  for (const [path, passages] of Object.entries(chunk.evidence))
    evidence[moved(path)] = [...new Set([...(evidence[moved(path)] ?? []), ...passages])]
  for (const [path, own] of Object.entries(chunk.annotations)) {
    for (const { value, ...rest } of own) {
      const isNaming = isObject(value) && (typeof value.role === 'string' || typeof value.operation === 'string')
      append(annotations, moved(path), {
        ...rest,
        value: isNaming ? rewritten(value, { role: renamer.noun, operation: renamer.operation }) : value,
      })
    }
  }
  const dna = dnaOf({ name: chunk.dna.domain.name }, (collection) => primitives.get(collection) ?? [])
  return { ...chunk, dna, evidence, annotations: Object.fromEntries(annotations), guessed: chunk.guessed.map(moved) }
}
