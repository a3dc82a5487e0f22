// The model as it is settled and stored. It names its passages by key, so that a passage can move, or a document can
// repeat a fact, and leave it as it is.

import type { AppliedDecision } from './decision.ts'
import type { Conflict, Entry, Model } from './model.ts'

/** For each side of a conflict. */
export const MAX_PASSAGES = 10

/** Its lists of evidence are empty. Each slot cites the passages that documents file under its name, or under these keys. */
export type SettledEntry = Entry<never> & { readonly cites?: Readonly<Record<string, readonly string[]>> }

/** Up to `limit` passages of one document: those under the first of `keys` that it has. */
export interface Citation {
  readonly uri: string
  readonly keys: readonly string[]
  readonly limit: number
}

export interface SettledConflict extends Omit<Conflict, 'values'> {
  readonly sides: readonly {
    readonly value: unknown
    readonly words: string
    readonly citations: readonly Citation[]
  }[]
}

/** 0.1.0 stored conflicts with their quotes. */
export type StoredConflict = SettledConflict | Conflict

/** What is known of a conflict without reading its quotes. */
export type ConflictSummary = Omit<Conflict, 'values'>

export interface SettledModel {
  readonly domain: Model<never>['domain']
  readonly entries: readonly SettledEntry[]
  readonly conflicts: readonly StoredConflict[]
  readonly decisions: readonly AppliedDecision[]
  /** How many requirements met one of another document. */
  readonly compared: number
}
