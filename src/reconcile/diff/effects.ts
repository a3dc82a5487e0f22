import type { Lapse } from '../model/decision.ts'
import type { Conflict } from '../model/model.ts'
import type { EntryChange } from './diff.ts'

/** All that a change to the decisions does to the model. */
export interface Effects {
  readonly changes: readonly EntryChange[]
  /** The conflicts that are no longer there, each with the words of all its sides. */
  readonly conflicts: readonly (Pick<Conflict, 'id' | 'path' | 'topic' | 'summary'> & {
    readonly sides: readonly string[]
  })[]
  readonly lapsed: readonly Lapse[]
}
