import type { Reading, Warning } from '../../../src/document/document.ts'
import { DocumentError } from '../../../src/document/document-error.ts'
import { checkLimit, type Limits } from '../limits.ts'
import { drawnBoxesOf } from './forms/drawn-boxes.ts'
import { surrounds, UNTICKED } from './forms/field.ts'
import { withFields } from './forms/place-fields.ts'
import { layOut } from './layout/lay-out.ts'
import { metadataOf } from './metadata.ts'
import { tickWarnings } from './ocr/tick-warnings.ts'
import type { Page } from './page.ts'
import { withEngine } from './pdfium/engine.ts'
import { type DrawnPage, PdfFile } from './pdfium/pdf-file.ts'
import { damaged, locked } from './refusals.ts'
import { shareOf } from './statistics.ts'
import { xfaWarning } from './xfa.ts'

const UNREADABLE = /[\ufffd\u0080-\u009f\ue000-\uf8ff]/
/** A few words that were turned into outlines take more than this. */
const OUTLINED_TEXT_SEGMENTS = 400
const A4_HEIGHT = 842

const garbledShare = ({ words }: Page): number => shareOf(words, ({ text }) => UNREADABLE.test(text))

/** A scan has no text, or only a stamp in its margin. A font that does not name its letters is as good as none. */
function needsOcr(page: DrawnPage): boolean {
  const { words, height, pictured, segments } = page
  if (words.length === 0) return pictured > 0.01 || segments > OUTLINED_TEXT_SEGMENTS
  if (garbledShare(page) > 0.4) return true
  const inMargins = words.every(({ top, bottom, turned }) => turned || bottom < height * 0.1 || top > height * 0.9)
  return pictured > 0.5 && words.length < 40 && inMargins
}

/** An unnamed ligature may come as a word of its own, with the rest of its word hard by. */
function lacksLetters({ words }: Page): boolean {
  return words.some(({ text }, index) => {
    const next = words[index + 1]
    return text.includes('\ufffd') && /\p{L}{3}/u.test(next?.spaced === false ? text + next.text : text)
  })
}

const isCutShort = (bytes: Uint8Array): boolean => !Buffer.from(bytes.subarray(-4096)).includes('%%EOF')

/** A field lies over the box that is printed for it. */
function filledIn(page: DrawnPage): Page {
  const drawn = drawnBoxesOf(page, page.shapes).filter((box) => !page.fields.some((field) => surrounds(field, box)))
  return withFields(page, [...page.fields, ...drawn])
}

async function readPages(
  file: PdfFile,
  limits: Limits,
): Promise<{ pages: Page[]; scanned?: ReadonlySet<number>; warnings: Warning[] }> {
  checkLimit(limits, 'pages', file.pageCount)
  const pages: Page[] = []
  const scans: DrawnPage[] = []
  let isFilled = false
  const warnings: Warning[] = []
  for (let number = 1; number <= file.pageCount; number++) {
    const page = file.page(number)
    isFilled ||= page?.fields.some(({ text }) => text !== UNTICKED) ?? false
    if (!page) warnings.push({ message: 'has a damaged page, which was not read', page: number })
    else if (needsOcr(page)) checkLimit(limits, 'scannedPages', scans.push(page))
    else {
      pages.push(filledIn(page))
      if (page.struck) warnings.push({ message: 'has text that is struck through; it was left out', page: number })
      if (garbledShare(page) > 0.05 || lacksLetters(page)) {
        warnings.push({ message: 'has characters that its fonts do not name; they were left out', page: number })
      }
    }
  }
  if (file.xfa && !isFilled) warnings.unshift(xfaWarning([...pages, ...scans], file.xfa === 'dynamic'))
  if (pages.length + scans.length === 0) throw new Error('none of its pages could be opened')
  if (scans.length === 0) return { pages, warnings }
  const { readScans } = await import('./ocr/read-scans.ts')
  const scanned = await readScans(
    scans.map(({ number, width, height }) => ({
      number,
      // A photograph may be saved at a point to the pixel, and the layout's tolerances are meant for paper.
      longSide: Math.min(A4_HEIGHT, Math.max(width, height)),
      render: () => file.render(number),
    })),
  )
  const read = new Map(scanned.pages.map((page) => [page.number, page]))
  // Fields may have been laid over a scan.
  const filled = scans.flatMap((scan) => {
    const page = read.get(scan.number)
    return page || scan.fields.length > 0 ? withFields(page ?? scan, scan.fields) : []
  })
  return {
    pages: [...pages, ...filled].sort((a, b) => a.number - b.number),
    scanned: new Set(read.keys()),
    warnings: [...warnings, ...scanned.warnings].sort((a, b) => (a.page ?? 0) - (b.page ?? 0)),
  }
}

/** Throws a `DocumentError` where no other reader would do better, and any other error where one might. */
export async function readLayout(bytes: Uint8Array, limits: Limits): Promise<Reading> {
  const read = await withEngine(async (engine) => {
    const file = PdfFile.open(engine, bytes)
    if (typeof file === 'string') return file
    const content = { ...(await readPages(file, limits)), metadata: metadataOf((key) => file.metadata(key)) }
    file.close()
    return content
  })
  if (read === 'password') throw locked()
  if (read === 'security') throw new DocumentError('is locked by a certificate or by DRM; save a copy without it')
  if (read === 'format') throw new Error('PDFium could not open it')
  const { pages, scanned, warnings, metadata } = read
  const { blocks, date } = layOut(pages)
  warnings.push(...tickWarnings(blocks, (page) => scanned?.has(page) ?? false))
  const cutShort = isCutShort(bytes)
  if (blocks.length === 0) {
    if (cutShort) throw damaged('it is cut short')
    throw new DocumentError('has no text that can be read: its pages are blank, pictures or illegible scans')
  }
  if (cutShort) warnings.unshift({ message: 'is cut short, so some of its text may be missing' })
  return { blocks, ...metadata, ...(date && { date, statesDate: true }), warnings }
}
