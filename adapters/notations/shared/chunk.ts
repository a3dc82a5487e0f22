import type { OperationalDNA } from '../../../src/dna/types.ts'
import type { Warning } from '../../../src/document/document.ts'
import type { Passage } from '../../../src/document/passage.ts'
import type { Declaration } from './declaration.ts'

export interface ChunkAnnotation {
  readonly kind: string
  readonly value: unknown
  readonly passages: readonly Passage[]
}

/** The DNA that a file in a notation states. `chunk-claims.ts` turns it into claims. */
export interface Chunk {
  readonly dna: OperationalDNA
  /** Passages by path. A field may have its own, such as `resources.Loan.description`; else its object's apply. */
  readonly evidence: Readonly<Record<string, readonly Passage[]>>
  readonly annotations: Readonly<Record<string, readonly ChunkAnnotation[]>>
  /** The paths of fields that DNA demands and the document does not state. They give way to any stated value. */
  readonly guessed: readonly string[]
  /** What becomes DNA only together with other files: those of a Deepthought folder, or those that `$ref`s join. */
  readonly declarations?: readonly Declaration[]
  /** The date that the file states, as a dump does. */
  readonly date?: string
  readonly warnings: readonly Warning[]
}

/** An annotation whose kind is this and a field's name holds a second value that the file gives the field. */
export const RIVAL = 'rival-'
