/** One byte a pixel, from black at 0, row after row. */
export interface Picture {
  readonly width: number
  readonly height: number
  readonly pixels: Uint8Array
}

export const DOTS_PER_POINT = 300 / 72
export const MAX_SIDE_PIXELS = 3600
const SAMPLE_STEP = 3
const STEEPEST_SKEW = 0.09

/** The grey that best parts ink from paper, by Otsu's method. */
export function thresholdOf({ pixels }: Picture): number {
  const counts = new Float64Array(256)
  for (let at = 0; at < pixels.length; at += 7) {
    const grey = pixels[at] ?? 0
    counts[grey] = (counts[grey] ?? 0) + 1
  }
  const total = counts.reduce((sum, count) => sum + count)
  const weight = counts.reduce((sum, count, grey) => sum + count * grey, 0)
  let [best, most, dark, darkWeight] = [0, 0, 0, 0]
  for (const [grey, count] of counts.entries()) {
    dark += count
    darkWeight += count * grey
    const spread = dark * (total - dark) * (darkWeight / dark - (weight - darkWeight) / (total - dark)) ** 2
    if (spread > most) [best, most] = [grey + 1, spread]
  }
  return best
}

/** How sharply points fall into lines that slope by `angle`. */
function sharpness(along: readonly number[], across: readonly number[], angle: number, side: number): number {
  const margin = Math.max(400, Math.ceil(side * 0.11))
  const bands = new Int32Array(Math.ceil((side + margin * 2) / SAMPLE_STEP))
  for (let index = 0; index < along.length; index++) {
    const band = (((across[index] ?? 0) - (along[index] ?? 0) * angle + margin) / SAMPLE_STEP) | 0
    bands[band] = (bands[band] ?? 0) + 1
  }
  return bands.reduce((sum, count, band) => sum + (count - (bands[band - 2] ?? 0)) ** 2, 0)
}

function slopeOf(along: readonly number[], across: readonly number[], side: number): { angle: number; score: number } {
  let best = { angle: 0, score: sharpness(along, across, 0, side) }
  for (const step of [STEEPEST_SKEW / 12, STEEPEST_SKEW / 144]) {
    const centre = best.angle
    for (let steps = -12; steps <= 12; steps++) {
      const angle = centre + steps * step
      const score = sharpness(along, across, angle, side)
      if (score > best.score * 1.002) best = { angle, score }
    }
  }
  return best
}

/** Whether the lines of text seem to run down the picture, and their skew in radians. Undefined if it is blank. */
export function bearingOf(picture: Picture, threshold: number): { sideways: boolean; skew: number } | undefined {
  const { width, height, pixels } = picture
  const xs: number[] = []
  const ys: number[] = []
  const isInk = (at: number): boolean => (pixels[at] ?? 255) < threshold
  for (let y = 0; y < height; y += SAMPLE_STEP) {
    for (let x = 0; x < width; x += SAMPLE_STEP) {
      const at = y * width + x
      // Only the ends of strokes count, so that rules, borders and photographs do not outvote the text.
      if (!isInk(at) || (isInk(at + 12) && isInk(at - 12)) || (isInk(at + 12 * width) && isInk(at - 12 * width)))
        continue
      xs.push(x)
      ys.push(y)
    }
  }
  if (xs.length < 40) return undefined
  const side = Math.max(width, height)
  const [level, upright] = [slopeOf(xs, ys, side), slopeOf(ys, xs, side)]
  const sideways = upright.score > level.score
  return { sideways, skew: sideways ? -upright.angle : level.angle }
}

/** A copy that is levelled by `skew`, then given so many quarter turns clockwise. */
export function turned(picture: Picture, turns: number, skew: number): Picture {
  const { width: stride, height: rows, pixels: source } = picture
  const [width, height] = turns % 2 === 0 ? [stride, rows] : [rows, stride]
  const angle = skew - (turns * Math.PI) / 2
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)]
  const pixels = new Uint8Array(width * height).fill(255)
  for (let y = 0; y < height; y++) {
    const dy = y - (height - 1) / 2
    for (let x = 0; x < width; x++) {
      const dx = x - (width - 1) / 2
      const fromX = (stride - 1) / 2 + dx * cos - dy * sin
      const fromY = (rows - 1) / 2 + dx * sin + dy * cos
      if (fromX < 0 || fromY < 0 || fromX >= stride - 1 || fromY >= rows - 1) continue
      const at = (fromY | 0) * stride + (fromX | 0)
      const right = fromX - (fromX | 0)
      const down = fromY - (fromY | 0)
      const upper = (source[at] ?? 0) * (1 - right) + (source[at + 1] ?? 0) * right
      const lower = (source[at + stride] ?? 0) * (1 - right) + (source[at + stride + 1] ?? 0) * right
      pixels[y * width + x] = upper * (1 - down) + lower * down + 0.5
    }
  }
  return { width, height, pixels }
}

export const toPgm = ({ width, height, pixels }: Picture): Buffer =>
  Buffer.concat([Buffer.from(`P5\n${width} ${height}\n255\n`), pixels])
