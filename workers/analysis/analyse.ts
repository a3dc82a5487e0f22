import { extname } from 'node:path'
import { byExtension } from '../../adapters/formats/formats.ts'
import { DEFAULT_LIMITS } from '../../adapters/formats/limits.ts'
import { NOTATIONS } from '../../adapters/notations/notations.ts'
import type { ChunkRow } from '../../adapters/store/tables.ts'
import { placesOf } from '../../src/dna/paths.ts'
import type { Chunk } from '../../src/document/chunk.ts'
import type { Document, Reading, Warning } from '../../src/document/document.ts'
import { DocumentError } from '../../src/document/document-error.ts'
import { documentOf } from '../../src/document/document-of.ts'
import { extractorNamed, type Toolkit } from './toolkit.ts'

export interface File {
  readonly name: string
  readonly bytes: Uint8Array
}

export interface ReadFile {
  readonly document: Document
  readonly warnings: readonly Warning[]
}

/** As it is stored. JSON text also crosses between threads far faster than objects do. */
export type Analysis = Omit<ChunkRow, 'key'>

export function unsupported({ formats }: Toolkit, fileName: string): DocumentError {
  const known = [...formats, ...NOTATIONS].flatMap(({ extensions }) => extensions.slice(0, 1)).join(', ')
  const kind = extname(fileName)
    ? `is of a type that Ligase does not read (${extname(fileName)})`
    : 'has no extension to tell its type'
  return new DocumentError(`${kind}; it reads ${known}`, { unsupported: true })
}

async function readingOf(toolkit: Toolkit, { name, bytes }: File): Promise<{ reading: Reading; chunk?: Chunk }> {
  const format = byExtension(toolkit.formats, name)
  const notation = byExtension(NOTATIONS, name)
  if (bytes.length === 0 && (format || notation)) throw new DocumentError('is empty')
  const result = format ? { reading: await format.read(bytes, DEFAULT_LIMITS) } : await notation?.read(bytes)
  if (!result) throw unsupported(toolkit, name)
  if (result.reading.blocks.length === 0) throw new DocumentError('is empty: it holds no text')
  return result
}

export async function read(toolkit: Toolkit, file: File): Promise<ReadFile> {
  const { reading } = await readingOf(toolkit, file)
  return { document: documentOf(reading, file.name), warnings: reading.warnings ?? [] }
}

async function extract(
  toolkit: Toolkit,
  extractor: string,
  document: Document,
  earlier: readonly Warning[],
): Promise<Chunk> {
  const { findings, warnings = [] } = await extractorNamed(toolkit, extractor).extract(document)
  const { assemble } = await import('../../src/extract/assemble/assemble.ts')
  const chunk = assemble(document, findings)
  return { ...chunk, warnings: [...earlier, ...warnings, ...chunk.warnings] }
}

/** From a file's bytes to its chunk. */
export async function analyse(toolkit: Toolkit, file: File, extractor: string): Promise<Analysis> {
  const { reading, chunk: stated } = await readingOf(toolkit, file)
  const document = documentOf(reading, file.name)
  const chunk = stated ?? (await extract(toolkit, extractor, document, reading.warnings ?? []))
  const barren =
    placesOf(chunk.dna).length === 0 ? [{ message: 'was read, but no actors, work or data were found in it' }] : []
  return {
    title: document.title,
    date: chunk.date ?? null,
    warnings: JSON.stringify([...chunk.warnings, ...barren]),
    chunk: JSON.stringify(chunk),
    document: JSON.stringify(document),
  }
}
