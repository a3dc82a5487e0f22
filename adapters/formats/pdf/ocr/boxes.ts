import { checkBoxAt, type Field } from '../forms/field.ts'
import { type Box, heightOf, widthOf } from '../page.ts'
import { blobsOf } from './blobs.ts'
import type { Picture } from './picture.ts'

/** In pixels at 300 to the inch. */
const SIDE = { least: 25, most: 90 }
/** The share of a box's inside that is ink, above which it is ticked, and above which it is a solid square. */
const INK = { ticked: 0.06, solid: 0.85 }

function inkShare({ width, pixels }: Picture, threshold: number, { left, top, right, bottom }: Box): number {
  let ink = 0
  for (let y = top; y < bottom; y++) {
    for (let x = left; x < right; x++) if ((pixels[y * width + x] ?? 255) < threshold) ink++
  }
  return ink / ((right - left) * (bottom - top))
}

/** Whether a straight line runs along each side from corner to corner, as in no letter. */
function isSquare(picture: Picture, threshold: number, box: Box): boolean {
  const { left, top, right, bottom } = box
  const sidesAt = (depth: number): Box[] => [
    { left, right, top: top + depth, bottom: top + depth + 1 },
    { left, right, top: bottom - depth - 1, bottom: bottom - depth },
    { top, bottom, left: left + depth, right: left + depth + 1 },
    { top, bottom, left: right - depth - 1, right: right - depth },
  ]
  const depths = [0, 1, 2].map(sidesAt)
  return [0, 1, 2, 3].every((side) => depths.some((sides) => inkShare(picture, threshold, sides[side] as Box) > 0.9))
}

/** Finds the check boxes, in pixels, and paints them out: Tesseract reads one as "O" or "[J", ticked or not. */
export function liftBoxes(picture: Picture, threshold: number): Field[] {
  const pale = Math.min(threshold + 30, 210)
  return blobsOf(picture, pale).flatMap((blob) => {
    const [width, height] = [widthOf(blob), heightOf(blob)]
    if (width < SIDE.least || width > SIDE.most || Math.abs(width - height) > width * 0.15) return []
    if (!isSquare(picture, pale, blob)) return []
    const { left, top, right, bottom } = blob
    const rim = Math.round(width * 0.22)
    const ink = inkShare(picture, pale, { left: left + rim, top: top + rim, right: right - rim, bottom: bottom - rim })
    if (ink > INK.solid) return []
    for (let y = Math.max(0, top - 2); y < bottom + 2; y++) {
      picture.pixels.fill(255, y * picture.width + Math.max(0, left - 2), y * picture.width + right + 2)
    }
    return checkBoxAt(blob, ink > INK.ticked)
  })
}
