import type { Decision } from '../../src/reconcile/model/decision.ts'
import type { Conflict, Model } from '../../src/reconcile/model/model.ts'

/** A change to the decisions. It is stored together with the model that it gives, or not at all. */
export interface Amendment {
  readonly by: string
  readonly put?: readonly Decision[]
  /** Targets. */
  readonly undo?: readonly string[]
  /** The conflict as the reviewer saw it. The amendment is refused if it has changed since. */
  readonly seen?: { readonly id: string; readonly version: string }
  /** Whether each decision must take effect now. Imported ones may wait for their documents. */
  readonly mustApply?: boolean
  /** Only find out what it would do. */
  readonly dryRun?: boolean
}

export interface Amended {
  readonly outcome: 'amended'
  readonly revision: number
  /** Those of `put`, as they were applied. */
  readonly decisions: Model['decisions']
  /** The one that was `seen`, as it now is. */
  readonly conflict?: Conflict
}

/** `changed` is a conflict that is no longer as the reviewer saw it. */
export interface Refused {
  readonly outcome: 'invalid' | 'changed'
  readonly message: string
}
