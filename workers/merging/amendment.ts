import type { Seen } from '../../adapters/store/decided-since.ts'
import type { Effects } from '../../src/reconcile/diff/effects.ts'
import type { Decision } from '../../src/reconcile/model/decision.ts'
import type { Conflict, Model } from '../../src/reconcile/model/model.ts'

/** A change to the decisions. It is stored together with the model that it gives, or not at all. */
export interface Amendment {
  readonly by: string
  /** Why decisions are undone. One that is made has a note of its own. */
  readonly note?: string
  readonly put?: readonly Decision[]
  /** Targets. */
  readonly undo?: readonly string[]
  /** The conflict as the reviewer saw it. The amendment is refused if it has changed since. */
  readonly seen?: { readonly id: string; readonly version: string }
  /** It is refused if someone else has decided on any of these since. */
  readonly unchanged?: Seen
  /** Whether each decision must take effect now. Imported ones may wait for their documents. */
  readonly mustApply?: boolean
  /** Only find out what it would do. */
  readonly dryRun?: boolean
  /** Whether to report its `effects`. Documents that wait to be merged then get a revision of their own. */
  readonly withEffects?: boolean
}

export interface Amended {
  readonly outcome: 'amended'
  readonly revision: number
  /** Those of `put`, as they were applied. */
  readonly decisions: Model['decisions']
  /** The one that was `seen`, as it now is. */
  readonly conflict?: Conflict
  readonly effects?: Effects
}

/** `changed` is a conflict that is no longer as the reviewer saw it. */
export interface Refused {
  readonly outcome: 'invalid' | 'changed'
  readonly message: string
}
