import type { JsonObject } from '../base/json.ts'
import { append, distinct, groupBy, sortedBy } from '../base/lists.ts'
import { type Collection, dnaOf, type Primitive, primitivesOf } from '../dna/collections.ts'
import { merge } from '../dna/merge/merge.ts'
import type { Conflict as MergeConflict, Provenance } from '../dna/merge/types.ts'
import { objectsAt, type Placed, placesOf } from '../dna/paths.ts'
import type { OperationalDNA } from '../dna/types.ts'
import { citationKey, citing, passagesAt, prefixesOf } from './evidence.ts'
import type { Annotation, Citation, Contribution } from './model.ts'

export type Note = Annotation<Citation>

export type PlaceIn<C extends Collection> = Extract<Placed, { collection: C }>

/** What `merge()` makes of the chunks, indexed by path so that the later steps can mend it in place. */
export class Merged {
  readonly contributions: readonly Contribution[]
  readonly places: Map<string, Placed>
  readonly conflicts: readonly MergeConflict[]
  /** Each is one document's. They are united last. */
  readonly notes = new Map<string, Note[]>()
  /** The fields that a step has dealt with, so that one disagreement is one conflict. */
  readonly settled = new Set<string>()
  readonly #name: string
  readonly #objects = new Map<string, JsonObject>()
  readonly #provenance: Provenance
  readonly #recited = new Map<string, Citation[]>()

  constructor(contributions: readonly Contribution[], name: string) {
    const flat = (dna: OperationalDNA): OperationalDNA =>
      dnaOf({ name }, (collection: Collection) => primitivesOf(dna, collection))
    // merge() passes each source through, so wherever it names one, that is a Contribution.
    const { dna, conflicts, provenance } = merge(
      contributions.map((source) => ({ dna: flat(source.chunk.dna), source })),
    )
    this.contributions = contributions
    this.conflicts = conflicts
    this.places = new Map(placesOf(dna).map((place) => [place.path, place]))
    this.#name = name
    this.#provenance = provenance
    for (const { path, primitive } of this.places.values())
      for (const [inner, object] of objectsAt(path, primitive)) this.#objects.set(inner, object)
    for (const source of contributions) {
      for (const [path, annotations] of Object.entries(source.chunk.annotations)) {
        for (const { kind, value, passages } of annotations)
          append(this.notes, path, { kind, value, evidence: citing(source, passages) })
      }
    }
  }

  get dna(): OperationalDNA {
    const byCollection = groupBy(this.places.values(), ({ collection }): Collection => collection)
    return dnaOf({ name: this.#name }, (name) => byCollection.get(name)?.map(({ primitive }) => primitive) ?? [])
  }

  all<C extends Collection>(...collections: C[]): PlaceIn<C>[] {
    const places: Placed[] = []
    for (const place of this.places.values()) if (collections.includes(place.collection as C)) places.push(place)
    return places as PlaceIn<C>[]
  }

  find<C extends Collection>(collection: C, key: string): Primitive<C> | undefined {
    return this.places.get(`${collection}.${key}`)?.primitive as Primitive<C> | undefined
  }

  /** The primitive with this key, which is `initial` if there was none. Either way it cites these passages too. */
  put<C extends Collection>(collection: C, key: string, initial: Primitive<C>, citations: readonly Citation[]): void {
    const path = `${collection}.${key}`
    this.cite(path, [...(this.places.has(path) ? this.citationsOf(path) : []), ...citations])
    if (this.places.has(path)) return
    this.places.set(path, { collection, key, path, primitive: initial } as Placed)
    this.#objects.set(path, initial as unknown as JsonObject)
  }

  objectAt(path: string): JsonObject | undefined {
    return this.#objects.get(path)
  }

  /** Forgets a primitive or an object inside one. Whoever holds an inner object must let go of it too. */
  forget(path: string): void {
    for (const [inner] of objectsAt(path, this.#objects.get(path))) {
      this.#objects.delete(inner)
      this.notes.delete(inner)
    }
    this.places.delete(path)
  }

  /** The path of the innermost object at or around `path`. */
  objectAround(path: string): string {
    for (const prefix of prefixesOf(path)) if (this.#objects.has(prefix)) return prefix
    return path
  }

  sourcesOf(path: string): readonly Contribution[] {
    return (this.#provenance[path] ?? this.#provenance[this.objectAround(path)] ?? []) as Contribution[]
  }

  /** In the order of their documents. */
  citationsOf(path: string): Citation[] {
    const recited = this.#recited.get(path)
    if (recited) return recited
    const citations: Citation[] = []
    for (const source of this.sourcesOf(path))
      for (const passage of passagesAt(path, source.chunk)) citations.push({ source, passage })
    return citations.slice()
  }

  cite(path: string, citations: readonly Citation[]): void {
    this.#recited.set(
      path,
      sortedBy(distinct(citations, citationKey), ({ source }) => source.uri),
    )
  }

  /** The passages of a side that lost no longer stand behind the path, unless nothing else does. */
  discredit(path: string, lost: readonly Citation[]): void {
    const keys = new Set(lost.map(citationKey))
    const left = this.citationsOf(path).filter((citation) => !keys.has(citationKey(citation)))
    if (left.length > 0) this.#recited.set(path, left)
  }

  notesOn(path: string, kind: string): Note[] {
    return this.notes.get(path)?.filter((note) => note.kind === kind) ?? []
  }

  dropNotes(path: string, isDropped: (note: Note) => boolean): void {
    const notes = this.notes.get(path)
    if (notes)
      this.notes.set(
        path,
        notes.filter((note) => !isDropped(note)),
      )
  }

  get(fieldPath: string): unknown {
    const owner = this.objectAround(fieldPath)
    return this.#objects.get(owner)?.[fieldPath.slice(owner.length + 1)]
  }
}
