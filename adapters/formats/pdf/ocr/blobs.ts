import type { Box } from '../page.ts'
import type { Picture } from './picture.ts'

/** Pixels of ink that touch one another. Its box is in pixels, and ends after the last of them. */
export interface Blob extends Box {
  readonly ink: number
}

/** The connected components of what is darker than the threshold. */
export function blobsOf({ width, height, pixels }: Picture, threshold: number): Blob[] {
  const unvisited = pixels.map((grey) => Number(grey < threshold))
  const blobs: Blob[] = []
  for (let seed = unvisited.indexOf(1); seed >= 0; seed = unvisited.indexOf(1, seed)) {
    const blob = { left: width, top: height, right: 0, bottom: 0, ink: 0 }
    const waiting = [seed]
    for (let at = waiting.pop(); at !== undefined; at = waiting.pop()) {
      if (!unvisited[at]) continue
      const y = Math.floor(at / width)
      const row = y * width
      let [start, end] = [at, at]
      while (start > row && unvisited[start - 1]) start--
      while (end < row + width && unvisited[end]) end++
      unvisited.fill(0, start, end)
      blob.left = Math.min(blob.left, start - row)
      blob.right = Math.max(blob.right, end - row)
      blob.top = Math.min(blob.top, y)
      blob.bottom = Math.max(blob.bottom, y + 1)
      blob.ink += end - start
      const [from, to] = [Math.max(row, start - 1), Math.min(row + width, end + 1)]
      for (const step of [-width, width]) {
        for (let next = from + step; next < to + step; next++) {
          if (unvisited[next] && (next === from + step || !unvisited[next - 1])) waiting.push(next)
        }
      }
    }
    if (blob.ink > 3) blobs.push(blob)
  }
  return blobs
}
