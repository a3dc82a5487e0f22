import type { Warning } from '../../../../src/document/document.ts'
import type { Field } from '../forms/field.ts'
import { withFields } from '../forms/place-fields.ts'
import type { Box, Page } from '../page.ts'
import { commonest, shareOf } from '../statistics.ts'
import { liftBoxes } from './boxes.ts'
import { isGrid, liftRules } from './ink.ts'
import { bearingOf, type Picture, thresholdOf, turned } from './picture.ts'
import { scaled, wordsOf } from './scanned-words.ts'
import { withSecondPass } from './second-pass.ts'
import { whiten } from './shading.ts'
import { type Recognise, type ScannedLine, withTesseract } from './tesseract.ts'

/** Tesseract's confidence, from 0 to 100. Clean print gives over 90, and text upside down about 40. */
const CONFIDENCE = { sure: 85, upright: 70, legible: 55 }
const QUOTED_WORDS = 5

/** A page that is only a picture. */
export interface Scan {
  readonly number: number
  /** In points. */
  readonly longSide: number
  readonly render: () => Picture | Promise<Picture>
}

interface Attempt {
  readonly picture: Picture
  readonly rules: readonly Box[]
  readonly boxes: readonly Field[]
  readonly lines: readonly ScannedLine[]
  readonly turns: number
  readonly confidence: number
}

const runsDown = ({ bbox, text }: ScannedLine): boolean =>
  text.trim().length > 3 && bbox.y1 - bbox.y0 > bbox.x1 - bbox.x0

function confidenceOf(lines: readonly ScannedLine[]): number {
  let [sum, letters] = [0, 0]
  for (const line of lines) {
    for (const { text, confidence } of line.words) {
      // Tesseract can read some text on its side, but the layout of such a page is of no use.
      sum += runsDown(line) ? 0 : confidence * text.length
      letters += text.length
    }
  }
  return letters === 0 ? 0 : sum / letters
}

const worthOf = (lines: readonly ScannedLine[]): number =>
  lines.flatMap(({ words }) => words).reduce((sum, { text, confidence }) => sum + text.length * (confidence - 50), 0)

function hasColumns(lines: readonly ScannedLine[]): boolean {
  const isParted = ({ words, bbox }: ScannedLine): boolean =>
    words.length >= 8 &&
    words.some((word, index) => word.bbox.x0 - (words[index - 1]?.bbox.x1 ?? Infinity) > bbox.y1 - bbox.y0)
  return shareOf(lines, isParted) > 0.25
}

/** Tries the likeliest way up first: that of the page before, since a stack is fed one way. */
async function bestAttempt(
  source: Picture,
  threshold: number,
  lastTurns: number,
  recognise: Recognise,
): Promise<Attempt | undefined> {
  const bearing = bearingOf(source, threshold)
  if (!bearing) return undefined
  const first = lastTurns % 2 === Number(bearing.sideways) ? lastTurns : Number(bearing.sideways)
  let best: Attempt | undefined
  for (const turns of [first, first + 2, first + 1, first + 3].map((count) => count % 4)) {
    const picture = turned(source, turns, bearing.skew)
    const rules = liftRules(picture, threshold)
    const boxes = liftBoxes(picture, threshold)
    const lines = await recognise(picture, 'block')
    const confidence = confidenceOf(lines)
    if (!best || confidence > best.confidence) best = { picture, rules, boxes, lines, turns, confidence }
    if (confidence >= CONFIDENCE.upright) break
  }
  return best && improved(best, threshold, recognise)
}

/** Reading the page as one block runs columns together, and makes letters of pictures. */
async function improved(attempt: Attempt, threshold: number, recognise: Recognise): Promise<Attempt> {
  const { picture, rules } = attempt
  let { lines } = attempt
  if (attempt.confidence < CONFIDENCE.sure || (!isGrid(rules) && hasColumns(lines))) {
    const inColumns = await recognise(picture, 'columns')
    if (worthOf(inColumns) > worthOf(lines) * 0.98) lines = inColumns
  }
  if (confidenceOf(lines) >= CONFIDENCE.upright) lines = await withSecondPass(lines, picture, threshold, recognise)
  return { ...attempt, lines, confidence: confidenceOf(lines) }
}

function doubtfulIn(lines: readonly ScannedLine[]): ScannedLine['words'] {
  return lines
    .flatMap(({ words }) => words)
    .filter((word) => word.confidence < CONFIDENCE.legible && /\d|\p{L}{2}/u.test(word.text))
}

function doubtsAbout({ lines, confidence }: Attempt): string | undefined {
  const percent = `${Math.round(confidence)}%`
  if (confidence < CONFIDENCE.legible) {
    return `has a picture or scan that OCR could not read (confidence ${percent}); it was left out`
  }
  if (confidence < CONFIDENCE.sure) return `was read by OCR with low confidence (${percent}); check it against the page`
  const doubtful = doubtfulIn(lines)
  if (doubtful.length === 0) return undefined
  const quoted = doubtful.slice(0, QUOTED_WORDS).map(({ text }) => `“${text}”`)
  const others = doubtful.length > QUOTED_WORDS ? ` and ${doubtful.length - QUOTED_WORDS} more` : ''
  return `has words that OCR read with low confidence: ${quoted.join(', ')}${others}`
}

function pageOf(
  scan: Scan,
  { picture, lines, rules, boxes }: Attempt,
  threshold: number,
  last: Page | undefined,
): Page {
  const scale = scan.longSide / Math.max(picture.width, picture.height)
  const page = {
    number: scan.number,
    width: picture.width * scale,
    height: picture.height * scale,
    words: wordsOf(
      lines.filter((line) => !runsDown(line)),
      picture,
      threshold,
      scale,
      commonest(last?.words ?? [], ({ size }) => size) ?? 0,
    ),
    rules: rules.map((rule) => scaled(rule, scale)),
    shades: [],
    dots: [],
  }
  return withFields(
    page,
    boxes.map((box) => ({ ...scaled(box, scale), text: box.text })),
  )
}

/** Reads pages by OCR. One that cannot be read is left out, with a warning. */
export function readScans(scans: readonly Scan[]): Promise<{ pages: Page[]; warnings: Warning[] }> {
  return withTesseract(async (recognise) => {
    const pages: Page[] = []
    const warnings: Warning[] = []
    let turns = 0
    for (const scan of scans) {
      const picture = await scan.render()
      whiten(picture)
      const threshold = thresholdOf(picture)
      const attempt = await bestAttempt(picture, threshold, turns, recognise)
      if (!attempt) continue
      const message = doubtsAbout(attempt)
      if (message) warnings.push({ message, page: scan.number })
      if (attempt.confidence < CONFIDENCE.legible) continue
      pages.push(pageOf(scan, attempt, threshold, pages.at(-1)))
      turns = attempt.turns
    }
    return { pages, warnings }
  })
}
