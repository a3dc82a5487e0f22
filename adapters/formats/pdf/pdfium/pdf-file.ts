import type { Field } from '../forms/field.ts'
import { DOTS_PER_POINT, MAX_SIDE_PIXELS, type Picture } from '../ocr/picture.ts'
import type { Page, Shape } from '../page.ts'
import { commonest } from '../statistics.ts'
import { DrawingReader } from './drawing.ts'
import type { Engine } from './engine.ts'
import { boxOf, viewOf } from './matrix.ts'
import { Settings } from './settings.ts'
import { Strikes } from './strikes.ts'
import { TagReader } from './tags.ts'
import { WidgetReader } from './widgets.ts'
import { WordReader } from './words.ts'

export interface DrawnPage extends Page {
  /** The share of the page that images cover. */
  readonly pictured: number
  readonly segments: number
  readonly shapes: readonly Shape[]
  readonly fields: readonly Field[]
  /** Whether words that are struck through were left out. */
  readonly struck: boolean
}

export type Refusal = 'password' | 'security' | 'format'

const REFUSALS: Readonly<Record<number, Refusal>> = { 4: 'password', 5: 'security' }
const SAMPLED_CHARACTERS = 40
const GREY = 1
const XFA: Readonly<Record<number, 'dynamic' | 'static'>> = { 2: 'dynamic', 3: 'static' }
const WITH_ANNOTATIONS = 1

/** A document that is open in PDFium. After a throw its engine is abandoned, so nothing is freed on that path. */
export class PdfFile {
  readonly #engine: Engine
  readonly #data: number
  readonly #handle: number
  readonly #tags: TagReader
  readonly #widgets: WidgetReader

  static open(engine: Engine, bytes: Uint8Array): PdfFile | Refusal {
    const { call } = engine
    const data = call.malloc(bytes.length + 1)
    if (data === 0) throw new Error('PDFium is out of memory')
    engine.bytes(data, bytes.length).set(bytes)
    const handle = call.FPDF_LoadMemDocument(data, bytes.length, 0)
    if (handle !== 0) return new PdfFile(engine, data, handle)
    const refusal = REFUSALS[call.FPDF_GetLastError()] ?? 'format'
    call.free(data)
    return refusal
  }

  private constructor(engine: Engine, data: number, handle: number) {
    this.#engine = engine
    this.#data = data
    this.#handle = handle
    this.#tags = new TagReader(engine, this.pageCount)
    this.#widgets = new WidgetReader(engine, handle)
  }

  get pageCount(): number {
    return this.#engine.call.FPDF_GetPageCount(this.#handle)
  }

  get xfa(): 'dynamic' | 'static' | undefined {
    return XFA[this.#engine.call.FPDF_GetFormType(this.#handle)]
  }

  metadata(key: string): string {
    const engine = this.#engine
    return engine.text((buffer, size) => engine.call.FPDF_GetMetaText(this.#handle, engine.name(key), buffer, size))
  }

  /** Undefined if the page is damaged. */
  page(number: number): DrawnPage | undefined {
    const engine = this.#engine
    const { call } = engine
    const { page, fields: filled } = this.#loadFilledIn(number)
    if (page === 0) return undefined
    let text = call.FPDFText_LoadPage(page)
    const stated = call.FPDFPage_GetRotation(page)
    const turns = this.#turnsOf(text) ?? stated
    // PDFium orders characters as the page is shown, so it reverses text that is shown on its side.
    if (turns !== stated) {
      call.FPDFText_ClosePage(text)
      call.FPDFPage_SetRotation(page, turns)
      text = call.FPDFText_LoadPage(page)
    }
    const view = viewOf(engine, page, turns)
    const { rules, shades, dots, shapes, imageArea, segments } = new DrawingReader(engine).read(page, view.matrix)
    const strikes = new Strikes(rules)
    const settings = new Settings(engine, text, view.matrix, this.#tags.read(page))
    const drawn = new WordReader(engine, text, view, settings, strikes).read()
    call.FPDFText_ClosePage(text)
    call.FPDF_ClosePage(page)
    const { width, height } = view
    const words = strikes.spared(drawn)
    const pictured = imageArea / (width * height)
    const fields = filled.map(({ text, left, top, right, bottom }) => ({
      ...boxOf(view.matrix, left, top, right, bottom),
      text,
    }))
    const struck = words !== drawn
    return { number, width, height, words, rules, shades, dots, shapes, fields, segments, pictured, struck }
  }

  render(number: number): Picture {
    const { call } = this.#engine
    const page = call.FPDF_LoadPage(this.#handle, number - 1)
    const points = [call.FPDF_GetPageWidthF(page), call.FPDF_GetPageHeightF(page)]
    const scale = Math.min(DOTS_PER_POINT, MAX_SIDE_PIXELS / Math.max(...points))
    const [width = 4, height = 4] = points.map((side) => Math.max(4, Math.ceil((side * scale) / 4) * 4))
    const bitmap = call.FPDFBitmap_CreateEx(width, height, GREY, 0, 0)
    if (bitmap === 0) throw new Error(`PDFium could not draw page ${number}`)
    const buffer = call.FPDFBitmap_GetBuffer(bitmap)
    this.#engine.bytes(buffer, width * height).fill(255)
    call.FPDF_RenderPageBitmap(bitmap, page, 0, 0, width, height, 0, WITH_ANNOTATIONS)
    const pixels = new Uint8Array(this.#engine.bytes(buffer, width * height))
    call.FPDFBitmap_Destroy(bitmap)
    call.FPDF_ClosePage(page)
    return { width, height, pixels }
  }

  close(): void {
    this.#widgets.close()
    this.#engine.call.FPDF_CloseDocument(this.#handle)
    this.#engine.call.free(this.#data)
  }

  /** What a widget shows is no part of the page until it is flattened into it. */
  #loadFilledIn(number: number): { page: number; fields: Field[] } {
    const { call } = this.#engine
    const page = call.FPDF_LoadPage(this.#handle, number - 1)
    if (page === 0) return { page, fields: [] }
    const { fields, areShown } = this.#widgets.take(page)
    if (!areShown) return { page, fields }
    call.FPDFPage_Flatten(page, 0)
    call.FPDF_ClosePage(page)
    return { page: call.FPDF_LoadPage(this.#handle, number - 1), fields }
  }

  /** The quarter turns clockwise that set most of the text upright. */
  #turnsOf(text: number): number | undefined {
    const engine = this.#engine
    const { call } = engine
    const count = call.FPDFText_CountChars(text)
    const turns: number[] = []
    for (let index = 0; index < count; index += Math.ceil(count / SAMPLED_CHARACTERS)) {
      if (call.FPDFText_GetUnicode(text, index) <= 32 || !call.FPDFText_GetMatrix(text, index, engine.out)) continue
      const angle = Math.atan2(engine.float(1), engine.float(0)) / (Math.PI / 2)
      const flipped = call.FPDFText_GetFontSize(text, index) < 0 ? 2 : 0
      if (Math.abs(angle - Math.round(angle)) < 0.15) turns.push((Math.round(angle) + flipped + 4) % 4)
    }
    return commonest(turns, (turn) => turn)
  }
}
