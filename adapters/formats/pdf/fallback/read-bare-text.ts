import { PasswordException, PDFParse, VerbosityLevel } from 'pdf-parse'
import type { Reading } from '../../../../src/document/document.ts'
import { DocumentError, messageOf } from '../../../../src/document/document-error.ts'
import { checkLimit, type Limits } from '../../limits.ts'
import { blocksFromLines } from '../../text/blocks-from-lines.ts'
import { metadataOf } from '../metadata.ts'
import { damaged, locked } from '../refusals.ts'
import { withoutFurniture } from './furniture.ts'

interface Parsed {
  readonly pages: readonly string[]
  readonly info: Readonly<Record<string, unknown>>
}

async function parse(bytes: Uint8Array, limits: Limits): Promise<Parsed> {
  // pdf.js takes the buffer that it is given away from its owner.
  const parser = new PDFParse({ data: new Uint8Array(bytes), verbosity: VerbosityLevel.ERRORS, isEvalSupported: false })
  try {
    const { info, total } = await parser.getInfo()
    checkLimit(limits, 'pages', total)
    return { pages: (await parser.getText()).pages.map(({ text }) => text), info: info ?? {} }
  } catch (cause) {
    if (cause instanceof DocumentError) throw cause
    throw cause instanceof PasswordException ? locked() : damaged(messageOf(cause), cause)
  } finally {
    await parser.destroy()
  }
}

/** Reads with pdf-parse, which gives lines without positions. `failure` is why the layout reader could not. */
export async function readBareText(bytes: Uint8Array, limits: Limits, failure: string): Promise<Reading> {
  const { pages, info } = await parse(bytes, limits)
  const blank = pages.flatMap((text, index) => (text.trim() === '' ? [index + 1] : []))
  if (blank.length === pages.length) throw damaged(failure)
  const lines = withoutFurniture(pages.map((text) => text.split('\n').filter((line) => line.trim() !== '')))
  const blocks = blocksFromLines(lines.flatMap((page, index) => page.map((text) => ({ text, page: index + 1 }))))
  return {
    // A damaged font may give lines of nothing but control characters.
    blocks: blocks.filter(({ text }) => text !== ''),
    ...metadataOf((key) => (typeof info[key] === 'string' ? info[key] : '')),
    warnings: [
      { message: `was read as bare text, so its tables and headings may be wrong (${failure})` },
      ...blank.map((page) => ({ message: 'has a page with no text; if it is a scan, it was not read', page })),
    ],
  }
}
