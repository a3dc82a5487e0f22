// What a reviewer can say that a passage states.

import type { AttributeType } from '../dna/types.ts'
import type { Condition, Duration, Frequency } from './values.ts'

/** Someone does, may do or must not do something. Names are plain singular words, as in a finding. */
export interface WorkFact {
  readonly actor?: string
  readonly verb: string
  readonly object: string
  readonly force: 'does' | 'may' | 'only' | 'must-not'
  readonly deadline?: Duration
  readonly frequency?: Frequency
  readonly limit?: Condition
  /** The case to which it is confined. */
  readonly when?: string
}

export interface FieldFact {
  readonly object: string
  readonly field: string
  readonly type?: AttributeType
  readonly required?: boolean
  readonly values?: readonly string[]
}

export interface RelationshipFact {
  readonly object: string
  readonly has: string
  readonly many: boolean
}

export type Fact = WorkFact | FieldFact | RelationshipFact
