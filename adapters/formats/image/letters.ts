import { type Blob, blobsOf } from '../pdf/ocr/blobs.ts'
import { type Picture, thresholdOf } from '../pdf/ocr/picture.ts'
import { whiten } from '../pdf/ocr/shading.ts'
import { heightOf, widthOf } from '../pdf/page.ts'
import { median } from '../pdf/statistics.ts'

export interface Lettering {
  /** The usual width or height of a letter, whichever is less, in pixels. */
  readonly size: number
  /** Whether it is light on a dark ground. */
  readonly isLight: boolean
}

/** About those of the shortest sentence. */
const MIN_LETTERS = 8
/** In a photograph, few of the blobs stand in rows. */
const MIN_SHARE_IN_ROWS = 0.2
const MIN_ROW = 3

const sizeOf = (blob: Blob): number => Math.min(widthOf(blob), heightOf(blob))

const transposed = ({ left, top, right, bottom, ink }: Blob): Blob => ({
  left: top,
  top: left,
  right: bottom,
  bottom: right,
  ink,
})

/** The blobs that stand side by side on one baseline with others of their height, as letters do. */
function inRows(blobs: readonly Blob[]): Blob[] {
  const rowOf = new Map<Blob, Blob[]>()
  const byLeft = blobs.toSorted((a, b) => a.left - b.left)
  /** The last blob that ended at each height. */
  const lastAt = new Map<number, Blob>()
  for (const blob of byLeft) {
    const height = heightOf(blob)
    const slack = Math.ceil(height * 0.15)
    const before = Array.from({ length: slack * 2 + 1 }, (_, step) => lastAt.get(blob.bottom - slack + step)).find(
      (other) =>
        other && Math.abs(blob.left - other.right) < height && Math.abs(Math.log(heightOf(other) / height)) < 0.5,
    )
    const row = (before && rowOf.get(before)) ?? []
    row.push(blob)
    rowOf.set(blob, row)
    lastAt.set(blob.bottom, blob)
  }
  return byLeft.filter((blob) => (rowOf.get(blob)?.length ?? 0) >= MIN_ROW)
}

function lettersIn(picture: Picture): Blob[] {
  whiten(picture)
  const blobs = blobsOf(picture, thresholdOf(picture)).filter((blob) => sizeOf(blob) >= 4)
  const [level, upright] = [inRows(blobs), inRows(blobs.map(transposed))]
  const letters = level.length >= upright.length ? level : upright
  return letters.length >= blobs.length * MIN_SHARE_IN_ROWS ? letters : []
}

export const inverted = (picture: Picture): Picture => ({
  ...picture,
  pixels: picture.pixels.map((grey) => 255 - grey),
})

/** Looks for print, at a small part of the cost of OCR. Undefined if the picture has none. */
export function letteringOf(picture: Picture): Lettering | undefined {
  const dark = lettersIn({ ...picture, pixels: picture.pixels.slice() })
  const isDim = picture.pixels.reduce((sum, grey) => sum + grey, 0) < picture.pixels.length * 128
  const light = isDim ? lettersIn(inverted(picture)) : []
  const letters = light.length > dark.length ? light : dark
  const size = median(letters.map(sizeOf))
  return size && letters.length >= MIN_LETTERS ? { size, isLight: letters === light } : undefined
}
