import type { Box, Word } from '../page.ts'
import { median } from '../statistics.ts'
import { strokeWidth } from './ink.ts'
import type { Picture } from './picture.ts'
import type { ScannedLine } from './tesseract.ts'

/** What Tesseract makes of a bullet. */
const BULLET = /^(?:[e°¢«»*+®©=■●◦▪·]{1,2}|e[os]|[os]e)$/
/** The height of capitals and of small letters, as a share of the font's size. */
const HEIGHT = { tall: 0.72, small: 0.5 }

const boxOf = ({ x0, y0, x1, y1 }: ScannedLine['bbox']): Box => ({ left: x0, top: y0, right: x1, bottom: y1 })

export const scaled = (box: Box, scale: number): Box => ({
  left: box.left * scale,
  top: box.top * scale,
  right: box.right * scale,
  bottom: box.bottom * scale,
})

function baselineAt({ baseline: { x0, y0, x1, y1 } }: ScannedLine, x: number): number {
  return x1 === x0 ? y0 : y0 + ((y1 - y0) * (x - x0)) / (x1 - x0)
}

/** In a table, Tesseract may make one line of words that stand at different heights. */
function ownBaseline(line: ScannedLine, { text, bbox }: ScannedLine['words'][number]): number | undefined {
  const height = bbox.y1 - bbox.y0
  if (!/[\p{L}\d]{2}/u.test(text) || Math.abs(bbox.y1 - baselineAt(line, bbox.x0)) < height * 0.45) return undefined
  return bbox.y1 - (/[gjpqy]/.test(text) ? height * 0.22 : 0)
}

/** Measured sizes scatter, so they are put into steps of a fifth from the usual one. */
function stepped(size: number, usual: number): number {
  if (Math.abs(size / usual - 1) < 0.18) return usual
  return usual * 1.2 ** Math.round(Math.log(size / usual) / Math.log(1.2))
}

function mended(read: string, index: number, line: ScannedLine): string {
  if (index > 0 || line.words.length === 1) return read.trim()
  if (BULLET.test(read)) return '•'
  return /^\p{Lu}/u.test(line.words[1]?.text ?? '') ? read.replace(/^(\d\d?),$/, '$1.') : read
}

function sizeOf(line: ScannedLine): number {
  const heights = (pattern: RegExp): number[] =>
    line.words
      .filter(({ text }) => pattern.test(text))
      .map((word) => (ownBaseline(line, word) ?? baselineAt(line, word.bbox.x0)) - word.bbox.y0)
  const tall = median(heights(/[A-Z\dbdfhkl]/))
  const size = tall ? tall / HEIGHT.tall : (median(heights(/[a-z]/)) ?? 0) / HEIGHT.small
  return size > 4 ? size : Math.max(4, line.bbox.y1 - line.bbox.y0)
}

/**
 * Tesseract tells neither size nor weight, so both are measured in the picture. `scale` is points to the pixel, and
 * `lastSize` that of the text on the page before.
 */
export function wordsOf(
  lines: readonly ScannedLine[],
  picture: Picture,
  threshold: number,
  scale: number,
  lastSize: number,
): Word[] {
  const measured = lines.map((line) => {
    const stroke = median(line.words.map(({ bbox }) => strokeWidth(picture, threshold, boxOf(bbox)))) ?? 0
    return { line, size: sizeOf(line), stroke }
  })
  const byWord = measured.flatMap((entry) => entry.line.words.map(() => entry))
  const measuredUsual = median(byWord.map(({ size }) => size)) ?? 1
  const usualSize = Math.abs((measuredUsual * scale) / lastSize - 1) < 0.12 ? lastSize / scale : measuredUsual
  const usualStroke = median(byWord.map(({ stroke }) => stroke)) ?? 1
  let order = 0
  return measured.flatMap(({ line, size: measuredSize, stroke }) => {
    const pixels = stepped(measuredSize, usualSize)
    const size = Math.round(pixels * scale * 2) / 2
    const bold = stroke > usualStroke * 1.22 * Math.max(1, Math.sqrt(pixels / usualSize))
    const lineBaseline = baselineAt(line, (line.bbox.x0 + line.bbox.x1) / 2)
    return line.words.flatMap((word, index): Word[] => {
      const { bbox, confidence } = word
      const text = mended(word.text, index, line)
      const baseline = (ownBaseline(line, word) ?? lineBaseline) * scale
      const isSpeck = text !== '•' && confidence < 50 && !/[\p{L}\d]/u.test(text)
      // Tesseract may take the dot of an "i" in the line below for a letter.
      const isDot = bbox.y1 - bbox.y0 < usualSize * 0.2 && /^[\p{L}\d:;]$/u.test(text)
      if (text === '' || isSpeck || isDot) return []
      const box = { ...scaled(boxOf(bbox), scale), top: baseline - size * 0.78, bottom: baseline + size * 0.22 }
      const plain = { tabbed: false, italic: false, mono: false, turned: false, artifact: false, tag: undefined }
      return [{ text, ...box, baseline, size, bold, order: order++, spaced: true, ...plain }]
    })
  })
}
