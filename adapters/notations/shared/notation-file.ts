import type { Code, Reading, Warning } from '../../../src/document/document.ts'
import { DocumentError } from '../../../src/document/document-error.ts'
import type { Limits } from '../../formats/limits.ts'
import { decode } from '../../formats/text/decode.ts'
import type { Chunk } from './chunk.ts'
import { SchemaDraft } from './schema-draft.ts'

export interface NotationFile {
  readonly name: string
  /** The extension that it is read by. */
  readonly type: string
  readonly bytes: Uint8Array
  readonly limits: Limits
}

export interface NotationReading {
  readonly reading: Reading
  readonly chunk: Chunk
  /** Those of the chunk's warnings that `validate` counts as errors. */
  readonly faults?: readonly Warning[]
}

/** A file as one block, so that every quote is the file's own text. */
export interface SourceText {
  readonly block: Code
  readonly warnings: Warning[]
}

export function sourceText(bytes: Uint8Array, language: string): SourceText {
  const { text, warnings } = decode(bytes)
  if (text.trim() === '') throw new DocumentError('is empty')
  const breaks = Array.from(text.matchAll(/\n/g), ({ index }, count) => ({ offset: index + 1, line: count + 2 }))
  return { block: { kind: 'code', language, text, line: 1, breaks }, warnings }
}

export const lineAt = ({ text, line = 1 }: Code, offset: number): number =>
  line + text.slice(0, offset).split('\n').length - 1

/** The reading of a file whose chunk `fill` writes. */
export function drafted({ block, warnings }: SourceText, fill: (draft: SchemaDraft) => void): NotationReading {
  const draft = new SchemaDraft({ blocks: [block] })
  draft.warnings.push(...warnings)
  fill(draft)
  return { reading: { blocks: [block], warnings }, chunk: draft.finish(), faults: draft.faults }
}
