// A backup is a stored format: gzipped lines of JSON. The first is the header, and the last has the SHA-256 of the rest.

import { createHash } from 'node:crypto'
import { createReadStream } from 'node:fs'
import { pipeline, Readable } from 'node:stream'
import { createGunzip, createGzip } from 'node:zlib'
import { codeOf } from '../../src/document/document-error.ts'
import { fileFault } from '../../src/document/file-fault.ts'
import type { Row } from './backend.ts'

const FORMAT = 'ligase-backup'
/** Raise it when the lines change, and keep reading the older ones. A change to the tables only changes `schema`. */
const VERSION = 1
const START = `{"format":"${FORMAT}"`
const NEWLINE = 0x0a

export interface BackupHeader {
  /** The version of the tables, which is the number of migrations that they had been through. */
  readonly schema: number
  /** The release that wrote it. */
  readonly ligase: string
  readonly createdAt: string
}

export interface RowBatch {
  readonly table: string
  readonly columns: readonly string[]
  readonly rows: readonly (readonly Row[string][])[]
}

/** A piece of an uploaded file, in base64. The pieces of a file follow each other. */
export interface UploadPiece {
  readonly upload: string
  readonly modified: number
  readonly bytes: string
}

export type BackupEntry = RowBatch | UploadPiece

/** Its message completes "the file ...". */
export class BackupError extends Error {}

export const NEWER_BACKUP = 'was written by a newer Ligase; upgrade this one to restore it'
const NO_BACKUP = 'is not a Ligase backup'
const CUT_SHORT = 'is cut short'
const DAMAGED = 'is damaged'

async function* linesFor(header: BackupHeader, entries: AsyncIterable<BackupEntry>): AsyncGenerator<Buffer> {
  const digest = createHash('sha256')
  function lineOf(value: object): Buffer {
    const line = Buffer.from(`${JSON.stringify(value)}\n`)
    digest.update(line)
    return line
  }
  yield lineOf({ format: FORMAT, version: VERSION, ...header })
  for await (const entry of entries) yield lineOf(entry)
  yield Buffer.from(`${JSON.stringify({ sha256: digest.digest('hex') })}\n`)
}

/** The bytes of a backup. `entries` is read only as fast as they are. */
export const encodeBackup = (header: BackupHeader, entries: AsyncIterable<BackupEntry>): AsyncIterable<Buffer> =>
  pipeline(Readable.from(linesFor(header, entries), { objectMode: false }), createGzip({ level: 3 }), () => {})

const beginsAsBackup = (chunk: Buffer): boolean => START.startsWith(chunk.toString('latin1', 0, START.length))

/** Each with its newline. */
async function* linesIn(file: string): AsyncGenerator<Buffer> {
  let pieces: Buffer[] = []
  let isFirst = true
  try {
    const unzipped = pipeline(createReadStream(file), createGunzip({ chunkSize: 1 << 18 }), () => {})
    for await (const chunk of unzipped as AsyncIterable<Buffer>) {
      if (isFirst && !beginsAsBackup(chunk)) throw new BackupError(NO_BACKUP)
      isFirst = false
      let start = 0
      for (let end = chunk.indexOf(NEWLINE); end >= 0; end = chunk.indexOf(NEWLINE, start)) {
        yield Buffer.concat([...pieces, chunk.subarray(start, end + 1)])
        pieces = []
        start = end + 1
      }
      pieces.push(chunk.subarray(start))
    }
  } catch (error) {
    if (error instanceof BackupError) throw error
    if (codeOf(error) === 'Z_BUF_ERROR') throw new BackupError(CUT_SHORT)
    if (!codeOf(error).startsWith('Z_')) throw new BackupError(`could not be read: ${fileFault(error)}`)
    throw new BackupError(isFirst && /header/.test((error as Error).message) ? NO_BACKUP : DAMAGED)
  }
}

function parsed<T>(line: Buffer): T {
  try {
    return JSON.parse(line.toString())
  } catch {
    throw new BackupError(DAMAGED)
  }
}

/** Whether a file begins as a backup does, or is too short to tell. */
export async function looksLikeBackup(file: string): Promise<boolean> {
  const lines = linesIn(file)
  try {
    await lines.next()
    return true
  } catch (error) {
    return (error as Error).message === CUT_SHORT
  } finally {
    await lines.return(undefined)
  }
}

const isLast = (line: Buffer): boolean => line.toString('latin1', 0, 10) === '{"sha256":'

/** The lines before the checksum. It throws after the last of them unless that matches. */
async function* checkedLinesIn(file: string): AsyncGenerator<Buffer> {
  const digest = createHash('sha256')
  let expected: string | undefined
  for await (const line of linesIn(file)) {
    if (expected !== undefined) throw new BackupError(DAMAGED)
    if (isLast(line)) expected = parsed<{ sha256: string }>(line).sha256
    else {
      digest.update(line)
      yield line
    }
  }
  if (expected === undefined) throw new BackupError(CUT_SHORT)
  if (expected !== digest.digest('hex')) throw new BackupError(DAMAGED)
}

/** Reads the whole file. @throws a `BackupError` unless it is whole, and of a format that this release knows. */
export async function verifyBackup(file: string): Promise<BackupHeader> {
  let header: (BackupHeader & { version: number }) | undefined
  for await (const line of checkedLinesIn(file)) {
    header ??= parsed<BackupHeader & { version: number }>(line)
    if (header.version > VERSION) throw new BackupError(NEWER_BACKUP)
  }
  if (!header || !Number.isInteger(header.schema) || header.schema < 1) throw new BackupError(DAMAGED)
  return { schema: header.schema, ligase: header.ligase, createdAt: header.createdAt }
}

export async function* entriesIn(file: string): AsyncGenerator<BackupEntry> {
  let isHeader = true
  for await (const line of checkedLinesIn(file)) {
    if (!isHeader) yield parsed<BackupEntry>(line)
    isHeader = false
  }
}
