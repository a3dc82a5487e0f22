import type { NounPhrase } from './noun-phrases.ts'
import type { ClauseHead } from './subjects.ts'

/** A preposition with its nouns: "to the clerk or the manager". */
export interface Adjunct {
  readonly preposition: string
  readonly nouns: readonly NounPhrase[]
}

export interface Clause extends ClauseHead {
  readonly objects: readonly NounPhrase[]
  /** "the client" in "sends the client an invoice". */
  readonly indirect: readonly NounPhrase[]
  readonly adjuncts: readonly Adjunct[]
  /** Those between the subject and the verb: "Access [to the ledger] is restricted". */
  readonly subjectAdjuncts: readonly Adjunct[]
  /** Whether it was forbidden until something else is done. It keeps that order, and gives nobody a right. */
  readonly isDeferred?: boolean
  /** The stretch of the sentence that it takes up. */
  readonly from: number
  readonly to: number
}
