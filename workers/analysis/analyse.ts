import { byExtension } from '../../adapters/formats/formats.ts'
import { DEFAULT_LIMITS, type Limits } from '../../adapters/formats/limits.ts'
import { notationsFor, readFenced, readNotation } from '../../adapters/notations/notations.ts'
import type { StoredChunk } from '../../adapters/store/chunks.ts'
import { placesOf } from '../../src/dna/paths.ts'
import type { Chunk } from '../../src/document/chunk.ts'
import type { Document, Reading, Warning } from '../../src/document/document.ts'
import { DocumentError } from '../../src/document/document-error.ts'
import { documentOf } from '../../src/document/document-of.ts'
import { pack } from '../../src/document/packed-chunk.ts'
import { extensionOf, readerOf, typeOf, unsupported } from './file-type.ts'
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
export type Analysis = StoredChunk

async function readingOf(
  { formats }: Toolkit,
  { name, bytes }: File,
  limits: Limits,
): Promise<{ reading: Reading; chunk?: Chunk; format?: string }> {
  const type = typeOf(formats, name, bytes)
  const format = byExtension(formats, type)
  if (bytes.length === 0 && (format || notationsFor(type).length > 0)) throw new DocumentError('is empty')
  const result = format
    ? { reading: await format.read(bytes, limits), format: format.name }
    : await readNotation({ name, type, bytes, limits })
  if (!result) throw unsupported(formats, name, type)
  const { reading } = result
  if (reading.blocks.length === 0) throw new DocumentError('is empty: it holds no text')
  // A log-in page that was saved in place of a PDF should not pass unremarked.
  const extension = extensionOf(name)
  if (type === extension || extension === '.txt' || !readerOf(formats, extension)) return result
  const misnamed = { message: `was read as ${type}, which is what it holds despite its extension` }
  return { ...result, reading: { ...reading, warnings: [misnamed, ...(reading.warnings ?? [])] } }
}

export async function read(toolkit: Toolkit, file: File, limits: Limits = DEFAULT_LIMITS): Promise<ReadFile> {
  const { reading } = await readingOf(toolkit, file, limits)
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
export async function analyse(
  toolkit: Toolkit,
  file: File,
  extractor: string,
  limits: Limits = DEFAULT_LIMITS,
): Promise<Analysis> {
  const { reading, chunk: stated, format = '' } = await readingOf(toolkit, file, limits)
  const document = documentOf(reading, file.name)
  const found = stated ?? (await extract(toolkit, extractor, document, reading.warnings ?? []))
  const chunk = (await readFenced(format, document, found, limits))?.chunk ?? found
  const barren =
    placesOf(chunk.dna).length === 0 && !chunk.declarations
      ? [{ message: 'was read, but no actors, work or data were found in it' }]
      : []
  const packed = pack(chunk)
  return {
    title: document.title,
    date: chunk.date ?? null,
    warnings: JSON.stringify([...chunk.warnings, ...barren]),
    chunk: JSON.stringify(packed.chunk),
    passages: JSON.stringify(packed.passages),
    document: JSON.stringify(document),
  }
}
