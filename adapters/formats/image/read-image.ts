import type { Reading, Warning } from '../../../src/document/document.ts'
import { DocumentError, messageOf } from '../../../src/document/document-error.ts'
import { provenType } from '../content-type.ts'
import { LIMITS, type Limits } from '../limits.ts'
import { layOut } from '../pdf/layout/lay-out.ts'
import { DOTS_PER_POINT, MAX_SIDE_PIXELS } from '../pdf/ocr/picture.ts'
import { readScans, type Scan } from '../pdf/ocr/read-scans.ts'
import { tickWarnings } from '../pdf/ocr/tick-warnings.ts'
import { decode, type ImagePage, pagesOf } from './image-file.ts'
import { isDocument, isPaper } from './is-document.ts'
import { inverted, letteringOf } from './letters.ts'

const TYPES = ['.png', '.jpg', '.tiff']
/** The size of the letters of 11-point print at 300 pixels to the inch, for which the OCR path is tuned. */
const LETTER_PIXELS = 21
const MAX_ENLARGEMENT = 4
/** Tesseract takes no longer side. */
const LONGEST_SIDE = 32_000
/** An icon holds no sentence. */
const MIN_LONG_SIDE = 150
const QUOTED_CHARACTERS = 60

/** A picture that is no document is listed as skipped, and does not fail an ingest. */
const skipped = (message: string, overLimit = false): DocumentError =>
  new DocumentError(message, { unsupported: true, overLimit })

const reasonOf = (error: unknown): string =>
  messageOf(error)
    .split('\n')[0]
    ?.replace(/[\s:.]+$/, '') ?? ''

/** Undefined if the page has no print. The resolution that a file states is often wrong, so its letters set the scale. */
async function scanOf(bytes: Uint8Array, page: ImagePage): Promise<Scan | undefined> {
  const { number, width, height } = page
  if (Math.max(width, height) < MIN_LONG_SIDE) return undefined
  const largest = Math.min(
    MAX_ENLARGEMENT,
    MAX_SIDE_PIXELS / Math.sqrt(width * height),
    LONGEST_SIDE / Math.max(width, height),
  )
  const trial = Math.min(largest, Math.max(1, largest / 2))
  const lettering = letteringOf(await decode(bytes, page, trial))
  if (!lettering) return undefined
  const wanted = (trial * LETTER_PIXELS) / lettering.size
  // Resampling blurs, so a picture that is near the right size is left as it is.
  const scale = Math.min(largest, wanted > 0.7 && wanted < 1.2 ? 1 : wanted)
  return {
    number,
    longSide: (Math.max(width, height) * scale) / DOTS_PER_POINT,
    render: async () => {
      const picture = await decode(bytes, page, scale)
      return lettering.isLight ? inverted(picture) : picture
    },
  }
}

async function scansOf(
  bytes: Uint8Array,
  pages: readonly ImagePage[],
): Promise<{ scans: Scan[]; warnings: Warning[] }> {
  const scans: Scan[] = []
  const warnings: Warning[] = []
  let fault: unknown
  for (const page of pages) {
    try {
      const scan = await scanOf(bytes, page)
      if (scan) scans.push(scan)
      else warnings.push({ message: 'has a page on which no print was found', page: page.number })
    } catch (error) {
      fault = error
      warnings.push({ message: 'has a damaged page, which was not read', page: page.number })
    }
  }
  if (fault && scans.length === 0) throw new DocumentError(`is damaged (${reasonOf(fault)})`, { cause: fault })
  return { scans, warnings }
}

/** Reads a scan or a photograph of a document by OCR. */
export async function readImage(bytes: Uint8Array, limits: Limits): Promise<Reading> {
  const type = provenType(bytes) ?? ''
  // libvips decodes other types too, such as SVG, which no file is to reach by its name.
  if (!TYPES.includes(type)) throw skipped('is not a PNG, JPEG or TIFF picture, despite its extension')
  if (limits.scannedPages === 0) throw skipped(`is a picture, and ${LIMITS.scannedPages.variable} is 0`, true)
  const { pages, isWhole } = await pagesOf(bytes, limits).catch((cause) => {
    if (cause instanceof DocumentError) throw cause
    // A TIFF is nearly always a scan, and the others seldom are.
    throw new DocumentError(`is damaged (${reasonOf(cause)})`, { cause, unsupported: type !== '.tiff' })
  })
  const { scans, warnings } = await scansOf(bytes, pages)
  if (scans.length === 0) throw skipped('is a picture without text')
  const read = await readScans(scans)
  const isOnPaper = pages.length > 1 || pages.some(isPaper)
  const { blocks, date } = layOut(read.pages, { hasMargins: isOnPaper })
  if (blocks.length === 0) throw skipped('is a picture in which OCR could read no text')
  if (!isDocument(blocks, isOnPaper)) {
    const words = blocks.map(({ text }) => text.replace(/[\s|]+/g, ' ')).join(' ')
    const quote = words.length > QUOTED_CHARACTERS ? `${words.slice(0, QUOTED_CHARACTERS)}…` : words
    throw skipped(`is a picture with little running text (“${quote}”); if it is a document, save it as a PDF`)
  }
  if (!isWhole) warnings.push({ message: 'is cut short, so some of its pages may be missing' })
  return {
    blocks,
    ...(date && { date, statesDate: true }),
    warnings: [...warnings, ...read.warnings, ...tickWarnings(blocks, () => true)].sort(
      (a, b) => (a.page ?? 0) - (b.page ?? 0),
    ),
  }
}
