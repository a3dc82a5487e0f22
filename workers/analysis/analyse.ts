import { ARCHIVES } from '../../adapters/formats/archives/archives.ts'
import { byExtension } from '../../adapters/formats/formats.ts'
import { DEFAULT_LIMITS, type Limits } from '../../adapters/formats/limits.ts'
import { notationsFor, readFenced, readNotation } from '../../adapters/notations/notations.ts'
import type { Chunk } from '../../adapters/notations/shared/chunk.ts'
import type { StoredChunk } from '../../adapters/store/chunks.ts'
import type { Document, Reading, Warning } from '../../src/document/document.ts'
import { DocumentError } from '../../src/document/document-error.ts'
import { documentOf } from '../../src/document/document-of.ts'
import type { Extraction } from '../../src/extract/findings.ts'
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
  const isUnopened = type !== extension && byExtension(ARCHIVES, type) !== undefined
  if (!isUnopened && (type === extension || extension === '.txt' || !readerOf(formats, extension))) return result
  const advice = isUnopened ? `; end its name in ${type} to have its attachments read` : ''
  const misnamed = { message: `was read as ${type}, which is what it holds despite its extension${advice}` }
  return { ...result, reading: { ...reading, warnings: [misnamed, ...(reading.warnings ?? [])] } }
}

export async function read(toolkit: Toolkit, file: File, limits: Limits = DEFAULT_LIMITS): Promise<ReadFile> {
  const { reading } = await readingOf(toolkit, file, limits)
  return { document: documentOf(reading, file.name), warnings: reading.warnings ?? [] }
}

/** A file with its findings, or with what its notation states. It is plain data, which can be sent to a thread. */
export interface ExtractedFile {
  readonly document: Document
  readonly reading: Pick<Reading, 'warnings' | 'statesDate'>
  readonly format: string
  readonly stated?: Chunk
  readonly extraction?: Extraction
}

export async function extract(toolkit: Toolkit, file: File, extractor: string, limits: Limits): Promise<ExtractedFile> {
  const { reading, chunk: stated, format = '' } = await readingOf(toolkit, file, limits)
  const document = documentOf(reading, file.name)
  const extraction = stated ? undefined : await extractorNamed(toolkit, extractor).extract(document)
  return {
    document,
    reading: { warnings: reading.warnings, statesDate: reading.statesDate },
    format,
    stated,
    extraction,
  }
}

export async function analysisOf(
  { document, reading, format, stated, extraction }: ExtractedFile,
  limits: Limits,
): Promise<Analysis> {
  const chunk = stated ?? (await readFenced(format, document, limits))?.chunk
  const { claimsOf } = await import('./document-claims.ts')
  const prose = extraction && (await import('./prose-claims.ts')).proseOf(document, extraction)
  const { passages, warnings, requirements, sections, ...stored } = claimsOf(document, prose, chunk)
  return {
    title: document.title,
    date: (stated ? stated.date : document.date) ?? null,
    warnings: JSON.stringify([...((extraction && reading.warnings) ?? []), ...warnings]),
    chunk: JSON.stringify(reading.statesDate ? { ...stored, statesDate: true } : stored),
    register: JSON.stringify({ requirements, sections }),
    passages: JSON.stringify(passages),
    document: JSON.stringify(document),
  }
}

/** From a file's bytes to its claims, as they are stored. */
export async function analyse(
  toolkit: Toolkit,
  file: File,
  extractor: string,
  limits: Limits = DEFAULT_LIMITS,
): Promise<Analysis> {
  return analysisOf(await extract(toolkit, file, extractor, limits), limits)
}
