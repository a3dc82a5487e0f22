// A chosen part of a model, with no more of the rest than it needs to be valid.

import { isObject, type JsonObject } from '../../base/json.ts'
import { isNounCollection } from '../../dna/collections.ts'
import { objectsAt, prefixesOf } from '../../dna/paths.ts'
import type { Role } from '../../dna/types.ts'
import type { Entry } from '../../reconcile/model/model.ts'
import { referencesOf, referenceTo } from '../../reconcile/model/references.ts'
import { type ExportedModel, storedPaths } from './stored.ts'

const picked = (object: object, fields: readonly string[]): JsonObject =>
  Object.fromEntries(Object.entries(object).filter(([field]) => fields.includes(field)))

class Selection {
  readonly #chosen: ReadonlySet<string>
  readonly #entries: ReadonlyMap<string, Entry>
  /** Both as `referenceTo` gives them; a member as its owner, a dot and its name. */
  readonly #needed = new Set<string>()
  readonly #members = new Set<string>()
  /** Each is an Operation and the actor of a chosen task of it. */
  readonly #duties = new Set<string>()

  constructor(entries: readonly Entry[], chosen: ReadonlySet<string>) {
    this.#chosen = chosen
    this.#entries = new Map(entries.map((entry) => [referenceTo(entry), entry]))
    for (const entry of entries)
      if (Object.keys(entry.provenance).some((path) => chosen.has(path))) this.#needed.add(referenceTo(entry))
    // An attribute that turns out to be needed may refer to one more noun.
    for (let size = -1; size < this.#needed.size + this.#members.size; ) {
      size = this.#needed.size + this.#members.size
      for (const reference of this.#needed) this.#follow(this.#entries.get(reference))
    }
  }

  #follow(whole: Entry | undefined): void {
    const entry = whole && this.#reduced(whole)
    if (!entry) return
    const { collection, path, primitive } = entry
    for (const reference of referencesOf(entry)) this.#needed.add(reference)
    if (collection === 'tasks' && this.#chosen.has(path)) this.#duties.add(`${primitive.operation} ${primitive.actor}`)
    if (collection === 'relationships') this.#members.add(`nouns.${primitive.from}.${primitive.attribute}`)
    if (collection !== 'operations') return
    for (const member of [primitive.action, ...(primitive.changes ?? []).map(({ attribute }) => attribute)])
      this.#members.add(`nouns.${primitive.target}.${member}`)
  }

  #reduced(entry: Entry): Entry {
    const { collection, path, key } = entry
    const isWhole = this.#chosen.has(path)
    if (entry.collection === 'operations' && !isWhole) {
      const { name, target, action } = entry.primitive
      return { ...entry, primitive: { name, target, action } }
    }
    if (!isNounCollection(collection)) return entry
    const { attributes = [], actions = [], ...noun } = entry.primitive as Role
    const keeps = (list: string, { name }: { name: string }): boolean =>
      this.#chosen.has(`${path}.${list}.${name}`) || this.#members.has(`nouns.${key}.${name}`)
    const members = {
      attributes: attributes.filter((one) => isWhole || keeps('attributes', one)),
      actions: actions.filter((one) => keeps('actions', one)),
    }
    const lists = Object.entries(members).filter(([, list]) => list.length > 0)
    return { ...entry, primitive: { ...(isWhole ? noun : { name: noun.name }), ...Object.fromEntries(lists) } } as Entry
  }

  /** Undefined for one that is neither chosen nor needed. */
  kept(whole: Entry): Entry | undefined {
    if (!this.#needed.has(referenceTo(whole))) return undefined
    const entry = this.#reduced(whole)
    const paths = objectsAt(entry.path, entry.primitive).map(([path]) => path)
    const annotations = paths.flatMap((path) => {
      const isChosen = [...prefixesOf(path)].some((prefix) => this.#chosen.has(prefix))
      const own = (entry.annotations[path] ?? []).filter(
        ({ value }) => isChosen || (isObject(value) && this.#duties.has(`${entry.key} ${value.role}`)),
      )
      return own.length > 0 ? [[path, own] as const] : []
    })
    return {
      ...entry,
      provenance: picked(entry.provenance, paths),
      annotations: Object.fromEntries(annotations),
    } as Entry
  }
}

/**
 * What is at the chosen paths, and the requirements that gave it or are about one of the `subjects`. A noun or an
 * Operation that is only needed keeps just its name.
 */
export function partOf(
  model: ExportedModel,
  chosen: ReadonlySet<string>,
  subjects?: ReadonlySet<string>,
): ExportedModel {
  const selection = new Selection(model.entries, chosen)
  const entries = model.entries.flatMap((entry) => selection.kept(entry) ?? [])
  const paths = new Set(entries.flatMap(({ provenance }) => Object.keys(provenance)))
  const kept = (all: readonly string[]): string[] => all.filter((path) => paths.has(path))
  const isChosen = (path: string): boolean =>
    paths.has(path) && [...prefixesOf(path)].some((prefix) => chosen.has(prefix))
  const requirements = model.requirements
    .filter(({ primitives, about }) => primitives.some(isChosen) || about.some((path) => subjects?.has(path)))
    .map((one) => ({ ...one, actors: kept(one.actors), about: kept(one.about), primitives: kept(one.primitives) }))
  const quoting = new Set(requirements.flatMap(({ conflicts }) => conflicts.map(({ id }) => id)))
  const conflicts = model.conflicts.filter(
    ({ id, path }) =>
      quoting.has(id) || [...prefixesOf(path)].some((prefix) => chosen.has(prefix) && paths.has(prefix)),
  )
  return { ...model, entries, requirements, conflicts, stored: model.stored ?? storedPaths(model), isPart: true }
}
