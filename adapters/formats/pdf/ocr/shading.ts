import type { Picture } from './picture.ts'

const BLOCK = 4
/** In blocks. Anything darker than its surroundings and narrower than twice this is ink. */
const REACH = 5
/** A darker ground has light text on it, which Tesseract reads as it is. */
const DARKEST_PAPER = 110

function spread(blocks: Uint8Array, columns: number, pick: (a: number, b: number) => number): Uint8Array {
  return [1, columns].reduce((source, step) => {
    const result = source.slice()
    for (let at = 0; at < source.length; at++) {
      let grey = source[at] ?? 255
      for (let offset = -REACH; offset <= REACH; offset++) grey = pick(grey, source[at + offset * step] ?? grey)
      result[at] = grey
    }
    return result
  }, blocks)
}

/** Whitens the paper, where cells are shaded or the light fell unevenly, so that one threshold suits the whole page. */
export function whiten({ width, height, pixels }: Picture): void {
  const columns = Math.ceil(width / BLOCK)
  const lightest = new Uint8Array(columns * Math.ceil(height / BLOCK))
  for (let y = 0; y < height; y++) {
    for (let x = 0, row = ((y / BLOCK) | 0) * columns; x < width; x++) {
      const block = row + ((x / BLOCK) | 0)
      lightest[block] = Math.max(lightest[block] ?? 0, pixels[y * width + x] ?? 0)
    }
  }
  const paper = spread(spread(lightest, columns, Math.max), columns, Math.min)
  for (let y = 0; y < height; y++) {
    for (let x = 0, row = ((y / BLOCK) | 0) * columns; x < width; x++) {
      const ground = paper[row + ((x / BLOCK) | 0)] ?? 255
      if (ground >= DARKEST_PAPER && ground < 255)
        pixels[y * width + x] = Math.min(255, ((pixels[y * width + x] ?? 0) * 255) / ground)
    }
  }
}
