import type { Reading } from '../../src/document/document.ts'
import type { Limits } from './limits.ts'

/** Reads one kind of file. */
export interface Format {
  readonly name: string
  /** Change it whenever the same bytes would read differently: documents are then read again. */
  readonly version: string
  /** In lower case, with the dot. */
  readonly extensions: readonly string[]
  /** Throws a `DocumentError` if the file cannot be read. */
  read(bytes: Uint8Array, limits: Limits): Reading | Promise<Reading>
}
