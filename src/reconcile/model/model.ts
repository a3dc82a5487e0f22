import { groupBy } from '../../base/lists.ts'
import type { Provision } from '../../claims/requirement.ts'
import { type Collection, dnaOf } from '../../dna/collections.ts'
import type { ConflictRecommendation, Source } from '../../dna/merge/types.ts'
import type { Placed } from '../../dna/paths.ts'
import type { OperationalDNA } from '../../dna/types.ts'
import type { Passage } from '../../document/passage.ts'
import { type AppliedDecision, digestOf, type Resolution } from './decision.ts'
import type { Labels } from './labels.ts'
import type { Verdict } from './verdict.ts'

/** Change it whenever the same claims would give another model: workspaces are then merged again. */
export const RECONCILER_VERSION = '7'

/** A passage of a document. */
export interface Evidence extends Source, Passage {}

/** What the documents say and DNA has no field for. */
export interface Annotation<E = Evidence> {
  readonly kind: string
  readonly value: unknown
  readonly evidence: readonly E[]
}

export interface Conflict {
  /** Stable across runs. */
  readonly id: string
  readonly path: string
  readonly kind:
    | 'scalar'
    | 'contradiction'
    | 'possible-contradiction'
    | 'unresolved-reference'
    | 'possible-duplicate'
    | 'wording'
  /** What is at issue, such as `deadline`, `access` or `type`. */
  readonly topic: string
  readonly status: 'open' | 'resolved'
  readonly summary: string
  /** By value. One that many documents give has only some of their passages here. */
  readonly values: readonly { readonly value: unknown; readonly words: string; readonly source: Evidence }[]
  readonly recommendation: ConflictRecommendation
  /** The side that the model holds. Absent where all stand. */
  readonly held?: { readonly value: unknown; readonly words: string }
  /** The decisions that it can take. */
  readonly actions: readonly Resolution['action'][]
  readonly decision?: Resolution
  /** A decision outranks it. */
  readonly verdict?: Verdict
  /** Why it is open in spite of its decision. */
  readonly reopened?: string
  /**
   * The other points on which the same passages differ in the same way. A decision on it is made on each of them too.
   * `decided` is the id that its decision was made under.
   */
  readonly also?: readonly (Pick<Conflict, 'id' | 'path' | 'summary'> & { readonly decided?: string })[]
  /** Of one between versions: the conflicts that it stands for. */
  readonly differences?: readonly Pick<Conflict, 'path' | 'summary'>[]
}

/** The topic of a conflict whose sides are whole documents. To choose one is to let it supersede the others. */
export const VERSIONS = 'versions'

/** A conflict that quotes a requirement. `overruled` where another side holds. */
export interface RequirementConflict extends Pick<Conflict, 'id' | 'kind' | 'status'> {
  readonly overruled: boolean
}

/** A rule in the documents' own words. Those that several documents word alike are one. */
export interface Requirement extends Provision {
  readonly id: string
  /** The words that it cannot be read without: a list's lead-in, a table's header row, the question that it answers. */
  readonly leadIn?: string
  /** Paths: whom it binds or entitles, and the nouns and operations that it is about. */
  readonly actors: readonly string[]
  readonly about: readonly string[]
  /** Whether primitives and annotations hold all that it says. */
  readonly modelled: boolean
  /** The paths of the primitives that its passages give. Empty for a rule that gave none. */
  readonly primitives: readonly string[]
  readonly conflicts: readonly RequirementConflict[]
  readonly sources: readonly Evidence[]
}

/** How far the search for contradictions reached. */
export interface Coverage {
  /** Passages that are requirements. */
  readonly requirements: number
  /** Those of them that met a passage on the same subject in another document. */
  readonly compared: number
}

/** A primitive with all that is known of it and of its attributes, actions and steps, by path. */
export type Entry<E = Evidence> = Placed & {
  readonly labels?: Labels
  readonly provenance: Readonly<Record<string, readonly E[]>>
  readonly annotations: Readonly<Record<string, readonly Annotation<E>[]>>
}

export interface Model<E = Evidence> {
  readonly domain: { readonly name: string; readonly annotations: readonly Annotation<E>[] }
  /** By collection, then by key. */
  readonly entries: readonly Entry<E>[]
  readonly conflicts: readonly Conflict[]
  readonly decisions: readonly AppliedDecision[]
  /** By document, then in reading order. */
  readonly requirements: readonly Requirement[]
  readonly coverage: Coverage
}

/** Suggestions are listed apart, and never fail a check. */
export const isSuggestion = ({ kind }: Pick<Conflict, 'kind'>): boolean =>
  kind === 'wording' || kind === 'possible-duplicate' || kind === 'possible-contradiction'

export const isOpenConflict = (conflict: Pick<Conflict, 'kind' | 'status'>): boolean =>
  conflict.status === 'open' && !isSuggestion(conflict)

export const isOpenSuggestion = (conflict: Conflict): boolean => conflict.status === 'open' && isSuggestion(conflict)

/** It changes when a reviewer should look again before deciding: with the values, or with the decision. */
export const versionOf = ({
  values,
  decision,
}: Pick<Conflict, 'decision'> & { readonly values: readonly { readonly words: string }[] }): string =>
  digestOf(JSON.stringify([[...new Set(values.map(({ words }) => words))].sort(), decision ?? null]), 12)

export function dnaOfModel({ domain, entries }: Pick<Model<unknown>, 'domain' | 'entries'>): OperationalDNA {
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
