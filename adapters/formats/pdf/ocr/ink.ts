import { type Box, heightOf, widthOf } from '../page.ts'
import type { Picture } from './picture.ts'

interface Stroke {
  start: number
  end: number
  readonly first: number
  last: number
}

/** In pixels at 300 to the inch. No letter of a text has so long a stroke, and a thicker bar is shading. */
const MIN_RULE_LENGTH = { level: 130, upright: 75 }
const THICKEST_RULE = 14

/** Long runs of ink along the rows of a picture, or along its columns, with their neighbours. */
function strokesOf({ width, height, pixels }: Picture, threshold: number, upright: boolean): Stroke[] {
  const [lines, length, lineStep, step] = upright ? [width, height, 1, width] : [height, width, width, 1]
  const shortest = upright ? MIN_RULE_LENGTH.upright : MIN_RULE_LENGTH.level
  const strokes: Stroke[] = []
  let open: Stroke[] = []
  for (let line = 0; line < lines; line++) {
    open = open.filter(({ last }) => last >= line - 1)
    for (let start = 0, end = 0; end <= length; end++) {
      if (end < length && (pixels[line * lineStep + end * step] ?? 255) < threshold) continue
      if (end - start >= shortest) {
        const stroke = open.find((other) => other.start < end && start < other.end)
        if (stroke)
          Object.assign(stroke, { start: Math.min(start, stroke.start), end: Math.max(end, stroke.end), last: line })
        else {
          const fresh = { start, end, first: line, last: line }
          open.push(fresh)
          strokes.push(fresh)
        }
      }
      start = end + 1
    }
  }
  return strokes.filter(({ first, last }) => last - first < THICKEST_RULE)
}

const touches = (a: Box, b: Box): boolean =>
  a.left <= b.right + 6 && b.left <= a.right + 6 && a.top <= b.bottom + 6 && b.top <= a.bottom + 6

/** Finds the ruling lines, in pixels, and paints them out: Tesseract reads them as letters or skips what they frame. */
export function liftRules(picture: Picture, threshold: number): Box[] {
  // A thin rule is paler than the text.
  const pale = Math.min(threshold + 30, 210)
  const level = strokesOf(picture, pale, false).map(
    ({ start, end, first, last }): Box => ({ left: start, right: end, top: first, bottom: last + 1 }),
  )
  const upright = strokesOf(picture, pale, true)
    .map(({ start, end, first, last }): Box => ({ left: first, right: last + 1, top: start, bottom: end }))
    .filter((box) => level.some((other) => touches(box, other)))
  const rules = [...level, ...upright]
  const { width, pixels } = picture
  for (const { left, top, right, bottom } of rules) {
    for (let y = Math.max(0, top - 2); y < bottom + 2; y++) {
      pixels.fill(255, y * width + Math.max(0, left - 2), y * width + Math.min(width, right + 2))
    }
  }
  return rules
}

export const isGrid = (rules: readonly Box[]): boolean =>
  rules.filter((box) => heightOf(box) > widthOf(box)).length >= 3

/** The mean width of the strokes within a box, in pixels: twice their area over their outline. */
export function strokeWidth({ width, pixels }: Picture, threshold: number, box: Box): number {
  let [area, outline] = [0, 0]
  for (let y = box.top; y <= box.bottom; y++) {
    for (let at = y * width + box.left; at <= y * width + box.right; at++) {
      const ink = (pixels[at] ?? 255) < threshold
      if (ink) area++
      if (ink !== (pixels[at - 1] ?? 255) < threshold) outline++
      if (ink !== (pixels[at - width] ?? 255) < threshold) outline++
    }
  }
  return (2 * area) / (outline || 1)
}
