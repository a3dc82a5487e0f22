import type { Reading, Warning } from '../../../src/document/document.ts'
import { DocumentError } from '../../../src/document/document-error.ts'
import type { Link, OfficePackage } from '../containers/office-package.ts'
import { provenType } from '../content-type.ts'
import type { Limits } from '../limits.ts'
import { type Piece, piecesOfBlocks } from '../structure/piece.ts'

type Reader = (bytes: Uint8Array, limits: Limits) => Reading | Promise<Reading>

/** A file within a Word file that Word shows as part of the text (ECMA-376, 17.17.2.1). */
export interface Chunk {
  readonly pieces: readonly Piece[]
  readonly warnings: readonly Warning[]
}

const html: Reader = async (bytes, limits) => (await import('../html/read-html.ts')).readHtml(bytes, limits)
const mhtml: Reader = async (bytes, limits) => (await import('../html/read-mhtml.ts')).readMhtml(bytes, limits)

const READERS = new Map<string, Reader>([
  ['.html', html],
  ['.htm', html],
  ['.xhtml', html],
  ['.mhtml', mhtml],
  ['.mht', mhtml],
  ['.rtf', async (bytes, limits) => (await import('../rtf/read-rtf.ts')).readRtf(bytes, limits)],
  ['.txt', async (bytes) => (await import('../text/read-text.ts')).readText(bytes)],
])

/** Programs give a chunk any name, such as "afchunk.dat", so its content decides first. */
function typeOf(part: string, bytes: Buffer): string {
  const named = /\.\w+$/.exec(part.toLowerCase())?.[0] ?? ''
  const opening = bytes.toString('latin1', 0, 200)
  if (/^MIME-Version:/im.test(opening)) return '.mhtml'
  const guessed = /^\W*<\w/.test(opening) ? '.html' : '.txt'
  return provenType(bytes) ?? (READERS.has(named) || named === '.xml' ? named : guessed)
}

/** The chunks by the ids of their links. One that cannot be read gives only a warning. */
export async function chunksOf(
  file: OfficePackage,
  links: readonly Link[],
  limits: Limits,
  readDocx: Reader,
): Promise<Map<string | undefined, Chunk>> {
  const chunks = new Map<string | undefined, Chunk>()
  for (const { id, part } of links) {
    try {
      const bytes = file.bytes(part)
      if (!bytes) throw new DocumentError('is missing')
      const type = typeOf(part, bytes)
      const read = type === '.docx' ? readDocx : READERS.get(type)
      if (!read) throw new DocumentError(`is of a type that is not read there (${type})`)
      const { blocks, warnings = [] } = await read(bytes, limits)
      const named = warnings.map(({ message }) => ({ message: `holds the file ${part}, which ${message}` }))
      chunks.set(id, { pieces: piecesOfBlocks(blocks), warnings: named })
    } catch (error) {
      if (!(error instanceof DocumentError) || error.overLimit) throw error
      chunks.set(id, { pieces: [], warnings: [{ message: `holds the file ${part}, which ${error.message}` }] })
    }
  }
  return chunks
}
