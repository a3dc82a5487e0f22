import type { Tag } from '../page.ts'
import type { Engine } from './engine.ts'
import { type Font, fontOf } from './fonts.ts'
import type { Matrix } from './matrix.ts'

/** How one text object is set. */
export interface Setting {
  readonly font: Font
  readonly size: number

  readonly outlined: boolean
  readonly direction: 'level' | 'turned' | 'slanting'
  readonly tag: Tag | undefined
  readonly artifact: boolean
}

const FILL_AND_STROKE = 2

export const areAlike = (a: Setting, b: Setting): boolean =>
  a.font === b.font && a.size === b.size && a.tag === b.tag && a.direction === b.direction

/** For one page: PDFium may reuse the handle of a font once its page is closed. */
export class Settings {
  readonly #engine: Engine
  readonly #text: number
  readonly #matrix: Matrix
  readonly #tags: ReadonlyMap<number, Tag>
  readonly #fonts = new Map<number, Font>()

  constructor(engine: Engine, textPage: number, matrix: Matrix, tags: ReadonlyMap<number, Tag>) {
    this.#engine = engine
    this.#text = textPage
    this.#matrix = matrix
    this.#tags = tags
  }

  /** `index` is that of one of the object's characters. */
  of(object: number, index: number): Setting {
    const engine = this.#engine
    const { call, out } = engine
    call.FPDFText_GetMatrix(this.#text, index, out)
    const a = engine.float(0)
    const b = engine.float(1)
    const m = this.#matrix
    const along = Math.abs(m[0] * a + m[2] * b)
    const across = Math.abs(m[1] * a + m[3] * b)
    const scale = (a * engine.float(3) - b * engine.float(2)) / (Math.sqrt(a * a + b * b) || 1)
    const id = call.FPDFPageObj_GetMarkedContentID(object)
    return {
      font: this.#font(call.FPDFTextObj_GetFont(object)),
      size: Math.round(Math.abs(call.FPDFText_GetFontSize(this.#text, index) * scale) * 10) / 10,
      outlined: call.FPDFTextObj_GetTextRenderMode(object) === FILL_AND_STROKE,
      direction: across <= along * 0.2 ? 'level' : along <= across * 0.2 ? 'turned' : 'slanting',
      tag: this.#tags.get(id),
      artifact: id < 0 && this.#isArtifact(object),
    }
  }

  #font(handle: number): Font {
    const known = this.#fonts.get(handle)
    if (known) return known
    const font = fontOf(this.#engine, handle)
    this.#fonts.set(handle, font)
    return font
  }

  #isArtifact(object: number): boolean {
    const engine = this.#engine
    const { call, out } = engine
    if (call.FPDFPageObj_CountMarks(object) <= 0) return false
    if (!call.FPDFPageObjMark_GetName(call.FPDFPageObj_GetMark(object, 0), out + 4, 64, out)) return false
    return engine.integer(0) === 18 && engine.bytes(out + 4, 16).toString('utf16le') === 'Artifact'
  }
}
