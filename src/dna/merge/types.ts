import type { OperationalDNA } from '../types.ts'

/** Where a chunk came from. Further keys are passed through. */
export interface Source {
  uri: string
  /** ISO 8601. */
  loadedAt: string
}

export interface MergeChunk {
  dna: OperationalDNA
  source?: Source
}

export interface ConflictValue {
  value: unknown
  source: Source
}

export interface ConflictRecommendation {
  value: unknown
  reason: string
}

export interface Conflict {
  path: string
  /** One entry for each occurrence, in input order. */
  values: ConflictValue[]
  recommendation: ConflictRecommendation
  /** Absent reads as `scalar`. */
  kind?: 'scalar' | 'unresolved-reference'
}

/** The sources of each primitive and keyed child, by path. */
export type Provenance = Record<string, Source[]>

export interface MergeResult {
  dna: OperationalDNA
  conflicts: Conflict[]
  provenance: Provenance
}
