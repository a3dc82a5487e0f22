import { type Collection, dnaOf } from '../dna/collections.ts'
import { groupBy } from '../dna/lists.ts'
import type { ConflictRecommendation, Source } from '../dna/merge/types.ts'
import type { Placed } from '../dna/paths.ts'
import type { OperationalDNA } from '../dna/types.ts'
import type { Chunk } from '../document/chunk.ts'
import type { Passage } from '../document/passage.ts'

/** Change it whenever the same chunks would give another model: workspaces are then merged again. */
export const RECONCILER_VERSION = '1'

/** A passage of a document. */
export interface Evidence extends Source, Passage {}

/** What the documents say and DNA has no field for. */
export interface Annotation {
  readonly kind: string
  readonly value: unknown
  readonly evidence: readonly Evidence[]
}

export interface Conflict {
  /** Stable across runs. */
  readonly id: string
  readonly path: string
  readonly kind: 'scalar' | 'contradiction' | 'unresolved-reference' | 'possible-duplicate' | 'wording'
  readonly status: 'open' | 'resolved'
  readonly summary: string
  readonly values: readonly { readonly value: unknown; readonly source: Evidence }[]
  readonly recommendation: ConflictRecommendation
}

/** A primitive with all that is known of it and of its attributes, actions and steps, by path. */
export type Entry = Placed & {
  readonly provenance: Readonly<Record<string, readonly Evidence[]>>
  readonly annotations: Readonly<Record<string, readonly Annotation[]>>
}

export interface Model {
  readonly domain: { readonly name: string; readonly annotations: readonly Annotation[] }
  /** By collection, then by key. */
  readonly entries: readonly Entry[]
  readonly conflicts: readonly Conflict[]
}

/** One document's part in the model. */
export interface Contribution extends Source {
  readonly chunk: Chunk
}

/** Suggestions are listed apart, and never fail a check. */
export const isSuggestion = ({ kind }: Pick<Conflict, 'kind'>): boolean =>
  kind === 'wording' || kind === 'possible-duplicate'

export const isOpenConflict = (conflict: Pick<Conflict, 'kind' | 'status'>): boolean =>
  conflict.status === 'open' && !isSuggestion(conflict)

export function dnaOfModel({ domain, entries }: Model): OperationalDNA {
  const byCollection = groupBy(entries, ({ collection }): Collection => collection)
  return dnaOf({ name: domain.name }, (name) => byCollection.get(name)?.map(({ primitive }) => primitive) ?? [])
}

export function provenanceOf({ entries }: Model): Entry['provenance'] {
  return Object.fromEntries(entries.flatMap(({ provenance }) => Object.entries(provenance)))
}

export function annotationsOf({ domain, entries }: Model): Entry['annotations'] {
  return {
    ...(domain.annotations.length > 0 && { domain: domain.annotations }),
    ...Object.fromEntries(entries.flatMap(({ annotations }) => Object.entries(annotations))),
  }
}
