import { type Box, boxAround, type Drawing, heightOf, type Shape, widthOf } from '../page.ts'
import type { Engine } from './engine.ts'
import { boxOf, type Matrix, matrixWithin, xOf, yOf } from './matrix.ts'
import { isShapeSized, SEGMENT, shapeOf } from './shapes.ts'

const OBJECT = { path: 2, image: 3, form: 5 }
const THICKEST_RULE = 3.2
const LARGEST_DOT = 11
const DEEPEST_FORM = 12
/** A longer path is a picture. */
const MAX_SEGMENTS = 4000

const isRule = (box: Box): boolean =>
  Math.min(widthOf(box), heightOf(box)) <= THICKEST_RULE && Math.max(widthOf(box), heightOf(box)) > 6

function isDot(box: Box): boolean {
  const [short, long] = [Math.min(widthOf(box), heightOf(box)), Math.max(widthOf(box), heightOf(box))]
  return short >= 1.8 && long <= LARGEST_DOT && long < short * 1.6
}

/** Sorts what is drawn on a page, text apart, into what the layout can use. */
export class DrawingReader implements Drawing {
  readonly rules: Box[] = []
  readonly shades: Box[] = []
  readonly dots: Box[] = []
  readonly shapes: Shape[] = []
  imageArea = 0
  /** Text that was turned into outlines shows as many of these. */
  segments = 0
  readonly #engine: Engine

  constructor(engine: Engine) {
    this.#engine = engine
  }

  read(page: number, matrix: Matrix): this {
    const { FPDFPage_CountObjects, FPDFPage_GetObject } = this.#engine.call
    const count = FPDFPage_CountObjects(page)
    for (let index = 0; index < count; index++) this.#object(FPDFPage_GetObject(page, index), matrix, 0)
    return this
  }

  #object(object: number, outer: Matrix, depth: number): void {
    const engine = this.#engine
    const { call, out } = engine
    const type = call.FPDFPageObj_GetType(object)
    if (type === OBJECT.form && depth < DEEPEST_FORM) {
      const matrix = matrixWithin(engine, object, outer)
      const count = call.FPDFFormObj_CountObjects(object)
      for (let index = 0; index < count; index++) {
        this.#object(call.FPDFFormObj_GetObject(object, index), matrix, depth + 1)
      }
    }
    if (type !== OBJECT.path && type !== OBJECT.image) return
    if (!call.FPDFPageObj_GetBounds(object, out, out + 4, out + 8, out + 12)) return
    const box = boxOf(outer, engine.float(0), engine.float(1), engine.float(2), engine.float(3))
    if (type === OBJECT.image) this.imageArea += widthOf(box) * heightOf(box)
    else this.segments += call.FPDFPath_CountSegments(object)
    if (type === OBJECT.path && isShapeSized(box)) {
      const shape = shapeOf(engine, object, matrixWithin(engine, object, outer), box)
      if (shape) this.shapes.push(shape)
    }
    if (isDot(box)) this.dots.push(box)
    else if (isRule(box)) this.rules.push(box)
    else if (type === OBJECT.path) this.#path(object, matrixWithin(engine, object, outer))
  }

  #path(path: number, matrix: Matrix): void {
    const engine = this.#engine
    const { call, out } = engine
    const count = call.FPDFPath_CountSegments(path)
    if (count > MAX_SEGMENTS || !call.FPDFPath_GetDrawMode(path, out, out + 4)) return
    const stroked = engine.integer(1) !== 0
    let sides: Box[] = []
    let square = true
    let [lastX, lastY] = [0, 0]
    for (let index = 0; index < count; index++) {
      const segment = call.FPDFPath_GetPathSegment(path, index)
      const type = call.FPDFPathSegment_GetType(segment)
      call.FPDFPathSegment_GetPoint(segment, out, out + 4)
      const x = xOf(matrix, engine.float(0), engine.float(1))
      const y = yOf(matrix, engine.float(0), engine.float(1))
      if (type === SEGMENT.move) {
        this.#figure(sides, stroked, square)
        sides = []
        square = true
      } else if (type === SEGMENT.curve || Math.min(Math.abs(x - lastX), Math.abs(y - lastY)) > 1) square = false
      else sides.push(boxOf([1, 0, 0, 1, 0, 0], lastX, lastY, x, y))
      lastX = x
      lastY = y
    }
    this.#figure(sides, stroked, square)
  }

  #figure(sides: readonly Box[], stroked: boolean, square: boolean): void {
    if (stroked) for (const side of sides.filter(isRule)) this.rules.push(side)
    if (stroked || !square || sides.length === 0) return
    const box = boxAround(sides)
    if (isRule(box)) this.rules.push(box)
    else if (widthOf(box) > LARGEST_DOT) this.shades.push(box)
  }
}
