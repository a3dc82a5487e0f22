import { distinct } from '../../base/lists.ts'
import { passageKey } from '../../reconcile/model/evidence.ts'
import { type Conflict, type Evidence, isOpenConflict } from '../../reconcile/model/model.ts'
import type { CitedSentence } from './operations.ts'

/** Something that the documents demand of a system. Its evidence never holds a passage that says otherwise. */
export interface CitedRule extends CitedSentence {
  /** The summaries of the open conflicts in which it is the side that holds. */
  readonly disputes?: readonly string[]
}

/** A rule that a system cannot check from its records alone. */
export interface UnenforcedRule extends CitedRule {
  /** Completes "Not enforced: ...". */
  readonly reason: string
}

export const disputesIn = (conflicts: readonly Conflict[]): string[] =>
  conflicts.filter(isOpenConflict).map(({ summary }) => summary)

export const distinctPassages = (evidence: readonly Evidence[]): Evidence[] => distinct(evidence, passageKey)
