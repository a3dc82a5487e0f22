import { type Box, centreOf, heightOf, middleOf, type Shape, widthOf } from '../page.ts'
import type { Engine } from './engine.ts'
import { type Matrix, xOf, yOf } from './matrix.ts'

export const SEGMENT = { curve: 1, move: 2 }
/** In points. */
const SIZE = { least: 2, most: 26 }
const MAX_SEGMENTS = 400
/** Of 255. */
const PALE = 185

export const isShapeSized = (box: Box): boolean =>
  Math.min(widthOf(box), heightOf(box)) >= SIZE.least && Math.max(widthOf(box), heightOf(box)) <= SIZE.most

function isDarkFilled(engine: Engine, path: number): boolean {
  const { call, out } = engine
  if (!call.FPDFPageObj_GetFillColor(path, out, out + 4, out + 8, out + 12)) return true
  return engine.integer(0) * 0.3 + engine.integer(1) * 0.59 + engine.integer(2) * 0.11 < PALE && engine.integer(3) > 64
}

/** What a small path looks like. Undefined if it is too intricate for a box or a tick. */
export function shapeOf(engine: Engine, path: number, matrix: Matrix, box: Box): Shape | undefined {
  const { call, out } = engine
  const count = call.FPDFPath_CountSegments(path)
  if (count > MAX_SEGMENTS || !call.FPDFPath_GetDrawMode(path, out, out + 4)) return undefined
  const [filled, stroked] = [engine.integer(0) !== 0, engine.integer(1) !== 0]
  const side = Math.max(widthOf(box), heightOf(box))
  let [level, upright, slants, curves, offCircle, parts, lastX, lastY] = [0, 0, 0, 0, 0, 0, 0, 0]
  for (let index = 0; index < count; index++) {
    const segment = call.FPDFPath_GetPathSegment(path, index)
    const type = call.FPDFPathSegment_GetType(segment)
    call.FPDFPathSegment_GetPoint(segment, out, out + 4)
    const [x, y] = [xOf(matrix, engine.float(0), engine.float(1)), yOf(matrix, engine.float(0), engine.float(1))]
    const [across, down] = [Math.abs(x - lastX) / side, Math.abs(y - lastY) / side]
    if (type === SEGMENT.move) parts++
    else if (type === SEGMENT.curve) curves++
    else if (Math.min(across, down) > 0.15) slants++
    else if (across > 0.4) level++
    else if (down > 0.4) upright++
    if (Math.hypot(x - centreOf(box), y - middleOf(box)) < side * 0.25) offCircle++
    lastX = x
    lastY = y
  }
  const isRound = curves >= 12 && offCircle === 0 && level + upright + slants === 0
  const figure = level >= 2 && upright >= 2 ? 'square' : isRound ? 'round' : 'mark'
  const isDark = filled && isDarkFilled(engine, path)
  // An outline may be drawn as the filled space between two figures.
  const isRing = isDark && parts === 2 && figure !== 'mark'
  const fill = !filled || isRing ? 'none' : isDark ? 'dark' : 'pale'
  return { ...box, figure, slants, stroked: stroked || isRing, fill }
}
