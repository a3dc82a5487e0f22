import { PasswordException, PDFParse, VerbosityLevel } from 'pdf-parse'
import { parseDate } from '../../../src/document/dates.ts'
import type { Reading } from '../../../src/document/document.ts'
import { DocumentError, messageOf } from '../../../src/document/document-error.ts'
import { checkLimit, type Limits } from '../limits.ts'
import { blocksFromLines } from '../text/blocks-from-lines.ts'
import { withoutFurniture } from './furniture.ts'

interface Parsed {
  pages: string[]
  info: { Title?: unknown; ModDate?: unknown; CreationDate?: unknown }
}

async function parse(bytes: Uint8Array): Promise<Parsed> {
  // pdf.js takes the buffer that it is given away from its owner.
  const parser = new PDFParse({ data: new Uint8Array(bytes), verbosity: VerbosityLevel.ERRORS, isEvalSupported: false })
  try {
    const { pages } = await parser.getText()
    return { pages: pages.map(({ text }) => text), info: (await parser.getInfo()).info ?? {} }
  } catch (cause) {
    if (cause instanceof PasswordException) throw new DocumentError('needs a password; save a copy without one')
    throw new DocumentError(`is damaged or is not a PDF (${messageOf(cause).replace(/\.$/, '')})`, { cause })
  } finally {
    await parser.destroy()
  }
}

export async function readPdf(bytes: Uint8Array, limits: Limits): Promise<Reading> {
  const { pages, info } = await parse(bytes)
  checkLimit(limits, 'pages', pages.length)
  const blank = pages.flatMap((text, index) => (text.trim() === '' ? [index + 1] : []))
  if (blank.length === pages.length) {
    throw new DocumentError('has no text, only images or blank pages; if it is a scan, run OCR on it first')
  }
  const lines = withoutFurniture(pages.map((text) => text.split('\n').filter((line) => line.trim() !== '')))
  return {
    blocks: blocksFromLines(lines.flatMap((page, index) => page.map((text) => ({ text, page: index + 1 })))),
    title: typeof info.Title === 'string' ? info.Title : undefined,
    date: parseDate(String(info.ModDate ?? info.CreationDate).replace(/^(?:D:)?(\d{4})(\d\d)(\d\d).*/, '$1-$2-$3')),
    warnings: blank.map((page) => ({ message: 'has a page with no text; if it is a scan, it was not read', page })),
  }
}
