import { type Collection, dnaOf, primitivesOf } from '../dna/collections.ts'
import type { JsonObject } from '../dna/json.ts'
import { merge } from '../dna/merge/merge.ts'
import type { Conflict as MergeConflict, Provenance } from '../dna/merge/types.ts'
import { objectsAt, type Placed, placesOf } from '../dna/paths.ts'
import type { OperationalDNA } from '../dna/types.ts'
import { annotationsByPath, evidenceAt, prefixesOf } from './evidence.ts'
import type { Annotation, Contribution, Evidence } from './model.ts'

/** What `merge()` makes of the chunks, indexed by path so that the later steps can mend it in place. */
export class Merged {
  readonly dna: OperationalDNA
  readonly places: readonly Placed[]
  readonly conflicts: readonly MergeConflict[]
  readonly annotations: Map<string, Annotation[]>
  /** Evidence for the parts that a later step added. */
  readonly added = new Map<string, Evidence[]>()
  readonly #objects: Map<string, JsonObject>
  readonly #provenance: Provenance

  constructor(contributions: readonly Contribution[], name: string) {
    const flat = (dna: OperationalDNA): OperationalDNA =>
      dnaOf({ name }, (collection: Collection) => primitivesOf(dna, collection))
    // merge() passes each source through, so wherever it names one, that is a Contribution.
    const { dna, conflicts, provenance } = merge(
      contributions.map((source) => ({ dna: flat(source.chunk.dna), source })),
    )
    this.dna = { ...dna, domain: { ...dna.domain, name } }
    this.conflicts = conflicts
    this.places = placesOf(dna)
    this.annotations = annotationsByPath(contributions)
    this.#provenance = provenance
    this.#objects = new Map(this.places.flatMap(({ path, primitive }) => [...objectsAt(path, primitive)]))
  }

  /** The path of the innermost object at or around `path`. */
  objectAround(path: string): string {
    return [...prefixesOf(path)].find((prefix) => this.#objects.has(prefix)) ?? path
  }

  sourcesOf(path: string): readonly Contribution[] {
    return (this.#provenance[this.objectAround(path)] ?? []) as Contribution[]
  }

  evidenceOf(path: string): Evidence[] {
    return this.added.get(path) ?? this.sourcesOf(path).flatMap((source) => evidenceAt(path, source))
  }

  get(fieldPath: string): unknown {
    const owner = this.objectAround(fieldPath)
    return this.#objects.get(owner)?.[fieldPath.slice(owner.length + 1)]
  }

  set(fieldPath: string, value: unknown): void {
    const owner = this.objectAround(fieldPath)
    Object.assign(this.#objects.get(owner) ?? {}, { [fieldPath.slice(owner.length + 1)]: value })
  }
}
