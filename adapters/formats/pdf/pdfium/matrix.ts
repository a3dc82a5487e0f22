import type { Box } from '../page.ts'
import type { Engine } from './engine.ts'

export type Matrix = readonly [a: number, b: number, c: number, d: number, e: number, f: number]

export const xOf = (m: Matrix, x: number, y: number): number => m[0] * x + m[2] * y + m[4]
export const yOf = (m: Matrix, x: number, y: number): number => m[1] * x + m[3] * y + m[5]

export function boxOf(m: Matrix, x0: number, y0: number, x1: number, y1: number): Box {
  const xa = xOf(m, x0, y0)
  const xb = xOf(m, x1, y1)
  const ya = yOf(m, x0, y0)
  const yb = yOf(m, x1, y1)
  return { left: Math.min(xa, xb), top: Math.min(ya, yb), right: Math.max(xa, xb), bottom: Math.max(ya, yb) }
}

/** The object's own matrix, followed by `outer`. */
export function matrixWithin(engine: Engine, object: number, outer: Matrix): Matrix {
  if (!engine.call.FPDFPageObj_GetMatrix(object, engine.out)) return outer
  const [a, b, c, d] = [engine.float(0), engine.float(1), engine.float(2), engine.float(3)]
  const [e, f] = [engine.float(4), engine.float(5)]
  const [p, q, r, s] = outer
  return [a * p + b * r, a * q + b * s, c * p + d * r, c * q + d * s, xOf(outer, e, f), yOf(outer, e, f)]
}

export interface View {
  /** From the file's coordinates to those of `Box`. */
  readonly matrix: Matrix
  readonly width: number
  readonly height: number
}

/** The page as seen after so many quarter turns clockwise. */
export function viewOf(engine: Engine, page: number, turns: number): View {
  engine.call.FPDF_GetPageBoundingBox(page, engine.out)
  const [left, top, right, bottom] = [engine.float(0), engine.float(1), engine.float(2), engine.float(3)]
  const [width, height] = [right - left, top - bottom]
  if (turns === 1) return { matrix: [0, 1, 1, 0, -bottom, -left], width: height, height: width }
  if (turns === 2) return { matrix: [-1, 0, 0, 1, right, -bottom], width, height }
  if (turns === 3) return { matrix: [0, -1, -1, 0, top, right], width: height, height: width }
  return { matrix: [1, 0, 0, -1, -left, top], width, height }
}
