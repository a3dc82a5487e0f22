import type { Chunk } from '../../src/document/chunk.ts'
import type { Reading } from '../../src/document/document.ts'
import type { Limits } from '../formats/limits.ts'

/** Reads a kind of file that states a model exactly, so that nothing is extracted from it. */
export interface Notation {
  readonly name: string
  /** Change it whenever the same bytes would give another chunk. */
  readonly version: string
  readonly extensions: readonly string[]
  read(bytes: Uint8Array, limits: Limits): Promise<{ reading: Reading; chunk: Chunk }>
}

export const NOTATIONS: readonly Notation[] = [
  {
    name: 'dna',
    version: '1',
    extensions: ['.json'],
    read: async (bytes, limits) => (await import('./dna/read-dna.ts')).readDna(bytes, limits),
  },
]
