import { groupBy } from '../../../../src/base/lists.ts'
import { median } from '../statistics.ts'
import type { Picture } from './picture.ts'
import type { Recognise, ScannedLine } from './tesseract.ts'

type ScannedWord = ScannedLine['words'][number]

const TRUSTED = 75
/** In pixels: about a small digit. */
const MIN_INK = 120

const heightOf = ({ bbox }: ScannedWord): number => bbox.y1 - bbox.y0

const overlap = ({ bbox: a }: ScannedWord, { bbox: b }: ScannedWord): boolean =>
  a.x0 < b.x1 && b.x0 < a.x1 && a.y0 < b.y1 && b.y0 < a.y1

const distance = ({ bbox: a }: ScannedLine, { bbox: b }: ScannedLine): number =>
  Math.abs(a.y0 + a.y1 - b.y0 - b.y1) + Math.max(0, a.x0 - b.x1, b.x0 - a.x1)

const keeping = (lines: readonly ScannedLine[], test: (word: ScannedWord) => boolean): ScannedLine[] =>
  lines.map((line) => ({ ...line, words: line.words.filter(test) })).filter(({ words }) => words.length > 0)

/** Tesseract skips lone cells and outsize titles without a word. This paints out what it read, and reads the rest. */
export async function withSecondPass(
  lines: readonly ScannedLine[],
  picture: Picture,
  threshold: number,
  recognise: Recognise,
): Promise<readonly ScannedLine[]> {
  const { width } = picture
  const pixels = picture.pixels.slice()
  const words = lines.flatMap((line) => line.words)
  // A box of twice the usual height may hold two lines, of which one was read.
  const tallest = (median(words.map(heightOf)) ?? 0) * 1.9
  const sure = new Set(words.filter((word) => word.confidence >= TRUSTED && heightOf(word) < tallest))
  for (const { bbox } of sure) {
    for (let y = Math.max(0, bbox.y0 - 4); y < bbox.y1 + 4; y++) {
      pixels.fill(255, y * width + Math.max(0, bbox.x0 - 4), y * width + Math.min(width, bbox.x1 + 4))
    }
  }
  let ink = 0
  for (let at = 0; at < pixels.length; at++) if ((pixels[at] ?? 255) < threshold) ink++
  if (ink < MIN_INK) return lines
  const rest = await recognise({ ...picture, pixels }, 'scattered')
  const isBetter = (word: ScannedWord): boolean =>
    words.every(
      (old) =>
        !overlap(old, word) ||
        (!sure.has(old) &&
          (heightOf(old) >= tallest ? heightOf(word) < heightOf(old) * 0.7 : word.confidence > old.confidence + 15)),
    )
  const found = keeping(rest, (word) => word.confidence >= TRUSTED && /[\p{L}\d]/u.test(word.text) && isBetter(word))
  const fresh = found.flatMap((line) => line.words)
  // The layout takes the order of the words for the order of drawing.
  const after = groupBy(found, (line) =>
    lines.reduce((best, other) => (distance(other, line) < distance(best, line) ? other : best)),
  )
  return lines.flatMap((line) => [
    ...keeping([line], (old) => !fresh.some((word) => overlap(old, word))),
    ...(after.get(line) ?? []),
  ])
}
