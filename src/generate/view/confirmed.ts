// The part of a model that reviewers stand behind, with no more of the rest than it needs to be valid.

import { isObject, type JsonObject } from '../../base/json.ts'
import { isNounCollection } from '../../dna/collections.ts'
import { objectsAt, prefixesOf } from '../../dna/paths.ts'
import type { Role } from '../../dna/types.ts'
import type { Entry, Model } from '../../reconcile/model/model.ts'
import { referencesOf, referenceTo } from '../../reconcile/model/references.ts'

const picked = (object: object, fields: readonly string[]): JsonObject =>
  Object.fromEntries(Object.entries(object).filter(([field]) => fields.includes(field)))

class Selection {
  readonly #confirmed: ReadonlySet<string>
  readonly #entries: ReadonlyMap<string, Entry>
  /** Both as `referenceTo` gives them; a member as its owner, a dot and its name. */
  readonly #needed = new Set<string>()
  readonly #members = new Set<string>()
  /** Each is an Operation and the actor of a confirmed task of it. */
  readonly #duties = new Set<string>()

  constructor(entries: readonly Entry[], confirmed: ReadonlySet<string>) {
    this.#confirmed = confirmed
    this.#entries = new Map(entries.map((entry) => [referenceTo(entry), entry]))
    for (const entry of entries)
      if (Object.keys(entry.provenance).some((path) => confirmed.has(path))) this.#needed.add(referenceTo(entry))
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
    if (collection === 'tasks' && this.#confirmed.has(path))
      this.#duties.add(`${primitive.operation} ${primitive.actor}`)
    if (collection === 'relationships') this.#members.add(`nouns.${primitive.from}.${primitive.attribute}`)
    if (collection !== 'operations') return
    for (const member of [primitive.action, ...(primitive.changes ?? []).map(({ attribute }) => attribute)])
      this.#members.add(`nouns.${primitive.target}.${member}`)
  }

  #reduced(entry: Entry): Entry {
    const { collection, path, key } = entry
    const isWhole = this.#confirmed.has(path)
    if (entry.collection === 'operations' && !isWhole) {
      const { name, target, action } = entry.primitive
      return { ...entry, primitive: { name, target, action } }
    }
    if (!isNounCollection(collection)) return entry
    const { attributes = [], actions = [], ...noun } = entry.primitive as Role
    const keeps = (list: string, { name }: { name: string }): boolean =>
      this.#confirmed.has(`${path}.${list}.${name}`) || this.#members.has(`nouns.${key}.${name}`)
    const members = {
      attributes: attributes.filter((one) => isWhole || keeps('attributes', one)),
      actions: actions.filter((one) => keeps('actions', one)),
    }
    const lists = Object.entries(members).filter(([, list]) => list.length > 0)
    return { ...entry, primitive: { ...(isWhole ? noun : { name: noun.name }), ...Object.fromEntries(lists) } } as Entry
  }

  /** Undefined for one that is neither confirmed nor needed. */
  kept(whole: Entry): Entry | undefined {
    if (!this.#needed.has(referenceTo(whole))) return undefined
    const entry = this.#reduced(whole)
    const paths = objectsAt(entry.path, entry.primitive).map(([path]) => path)
    const annotations = paths.flatMap((path) => {
      const isReviewed = [...prefixesOf(path)].some((prefix) => this.#confirmed.has(prefix))
      const own = (entry.annotations[path] ?? []).filter(
        ({ value }) => isReviewed || (isObject(value) && this.#duties.has(`${entry.key} ${value.role}`)),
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

/** What is confirmed or was added by a reviewer. A noun or an Operation that is only needed keeps just its name. */
export function confirmedModel(model: Model): Model {
  const confirmed = new Set(
    model.decisions.flatMap((one) =>
      (one.action === 'confirm' || one.action === 'add') && one.state === 'applied' ? one.paths : [],
    ),
  )
  const selection = new Selection(model.entries, confirmed)
  const entries = model.entries.flatMap((entry) => selection.kept(entry) ?? [])
  const paths = new Set(entries.flatMap(({ provenance }) => Object.keys(provenance)))
  const kept = (all: readonly string[]): string[] => all.filter((path) => paths.has(path))
  const isConfirmed = (path: string): boolean =>
    paths.has(path) && [...prefixesOf(path)].some((prefix) => confirmed.has(prefix))
  const requirements = model.requirements
    .filter(({ primitives }) => primitives.some(isConfirmed))
    .map((one) => ({ ...one, actors: kept(one.actors), about: kept(one.about), primitives: kept(one.primitives) }))
  const quoting = new Set(requirements.flatMap(({ conflicts }) => conflicts.map(({ id }) => id)))
  const conflicts = model.conflicts.filter(
    ({ id, path }) =>
      quoting.has(id) || [...prefixesOf(path)].some((prefix) => confirmed.has(prefix) && paths.has(prefix)),
  )
  return { ...model, entries, requirements, conflicts }
}
