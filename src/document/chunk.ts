import type { Declaration } from '../../adapters/notations/deepthought/declaration.ts'
import type { OperationalDNA } from '../dna/types.ts'
import type { Warning } from './document.ts'
import type { Passage } from './passage.ts'

export interface ChunkAnnotation {
  readonly kind: string
  readonly value: unknown
  readonly passages: readonly Passage[]
}

/** One document's DNA. It does not know where its file lies, so it outlives a move. */
export interface Chunk {
  readonly dna: OperationalDNA
  /** Passages by path. A field may have its own, such as `resources.Loan.description`; else its object's apply. */
  readonly evidence: Readonly<Record<string, readonly Passage[]>>
  readonly annotations: Readonly<Record<string, readonly ChunkAnnotation[]>>
  /** The paths of fields that DNA demands and the document does not state. They give way to any stated value. */
  readonly guessed: readonly string[]
  /** The aliases that it defines, as DNA names, whether or not it goes on to use them. */
  readonly aliases?: readonly { readonly alias: string; readonly name: string }[]
  /** What a Deepthought file says. It becomes DNA only together with the other files of its folder. */
  readonly declarations?: readonly Declaration[]
  /** Whether it was extracted from prose, where the kind of each noun is a guess too. */
  readonly prose: boolean
  readonly date?: string
  /** Of the document's words, so that its copies in any format are known. */
  readonly digest?: string
  readonly warnings: readonly Warning[]
}

/** Whether it was written as DNA, so that its kinds, types and access lists are meant exactly. */
export const isDnaFile = ({ annotations }: Chunk): boolean =>
  annotations.domain?.some(({ kind }) => kind === 'domain') ?? false
