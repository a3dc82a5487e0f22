import type { Box, Tag, Word } from '../page.ts'
import { spelledOut } from './characters.ts'
import type { Engine } from './engine.ts'
import { type Font, fontOf } from './fonts.ts'
import { boxOf, type View, xOf, yOf } from './matrix.ts'

/** How one text object is set. */
interface Setting {
  readonly font: Font
  readonly size: number
  readonly outlined: boolean
  readonly direction: 'level' | 'turned' | 'slanting'
  readonly tag: Tag | undefined
  readonly artifact: boolean
}

interface Open {
  text: string
  last: number
  readonly first: number
  readonly x: number
  readonly y: number
  readonly spaced: boolean
  readonly setting: Setting
}

const FILL_AND_STROKE = 2
/** How PDFium reports a hyphen at the end of a line. */
const isHyphen = (code: number): boolean => code === 2 || code === 0xfffe
const isSpace = (code: number): boolean =>
  code === 32 || (code >= 9 && code <= 13) || code === 0xa0 || (code >= 0x2000 && code <= 0x200a) || code === 0x3000

/** Gathers a page's characters into words. It takes two calls a character; the rest is asked once a word or object. */
export class WordReader {
  readonly #engine: Engine
  readonly #text: number
  readonly #view: View
  readonly #tags: ReadonlyMap<number, Tag>
  readonly #fonts = new Map<number, Font>()
  readonly #words: Word[] = []
  #open: Open | undefined
  #spaced = true

  constructor(engine: Engine, textPage: number, view: View, tags: ReadonlyMap<number, Tag>) {
    this.#engine = engine
    this.#text = textPage
    this.#view = view
    this.#tags = tags
  }

  read(): Word[] {
    const { FPDFText_CountChars, FPDFText_GetUnicode, FPDFText_GetTextObject } = this.#engine.call
    const count = FPDFText_CountChars(this.#text)
    let previous = 0
    let setting: Setting | undefined
    for (let index = 0; index < count; index++) {
      const code = FPDFText_GetUnicode(this.#text, index)
      if (isSpace(code)) {
        this.#close()
        this.#spaced = true
        continue
      }
      const object = FPDFText_GetTextObject(this.#text, index)
      if (object === 0) continue
      const legible = code >= 32 && code <= 0x10ffff
      const character = isHyphen(code) ? '-' : legible ? String.fromCodePoint(code) : '\ufffd'
      if (object !== previous || !setting) {
        previous = object
        setting = this.#settingOf(object, index)
        if (this.#open && !this.#continues(this.#open, setting, index)) this.#close()
      }
      this.#open ??= this.#start(index, setting)
      this.#open.text += character
      this.#open.last = index
      if (isHyphen(code)) this.#close()
    }
    this.#close()
    return this.#words
  }

  #settingOf(object: number, index: number): Setting {
    const engine = this.#engine
    const { call, out } = engine
    const handle = call.FPDFTextObj_GetFont(object)
    const font = this.#fonts.get(handle) ?? fontOf(engine, handle)
    this.#fonts.set(handle, font)
    const nominal = call.FPDFText_GetFontSize(this.#text, index)
    call.FPDFText_GetMatrix(this.#text, index, out)
    const a = engine.float(0)
    const b = engine.float(1)
    const m = this.#view.matrix
    const along = Math.abs(m[0] * a + m[2] * b)
    const across = Math.abs(m[1] * a + m[3] * b)
    const scale = (a * engine.float(3) - b * engine.float(2)) / (Math.sqrt(a * a + b * b) || 1)
    const id = call.FPDFPageObj_GetMarkedContentID(object)
    return {
      font,
      size: Math.round(Math.abs(nominal * scale) * 10) / 10,
      outlined: call.FPDFTextObj_GetTextRenderMode(object) === FILL_AND_STROKE,
      direction: across <= along * 0.2 ? 'level' : along <= across * 0.2 ? 'turned' : 'slanting',
      tag: this.#tags.get(id),
      artifact: id < 0 && this.#isArtifact(object),
    }
  }

  #isArtifact(object: number): boolean {
    const engine = this.#engine
    const { call } = engine
    if (call.FPDFPageObj_CountMarks(object) <= 0) return false
    const mark = call.FPDFPageObj_GetMark(object, 0)
    const name = engine.text((buffer, size) =>
      call.FPDFPageObjMark_GetName(mark, buffer + 4, size - 4, buffer) ? engine.integer(0) + 4 : 0,
    )
    return name.slice(2) === 'Artifact'
  }

  /** Some writers make an object of every glyph. */
  #continues(open: Open, setting: Setting, index: number): boolean {
    const before = open.setting
    if (before.font !== setting.font || before.size !== setting.size || before.tag !== setting.tag) return false
    if (before.direction !== setting.direction) return false
    if (setting.direction !== 'level') return true
    const engine = this.#engine
    engine.call.FPDFText_GetCharOrigin(this.#text, index, engine.out, engine.out + 8)
    const x = xOf(this.#view.matrix, engine.double(0), engine.double(1))
    const y = yOf(this.#view.matrix, engine.double(0), engine.double(1))
    const last = this.#box(open.last)
    const isRightToLeft = /^[\u0590-\u08ff]/.test(open.text)
    const follows = x > (last.left + last.right) / 2 - 0.1 && x < last.right + setting.size * 0.4
    return Math.abs(y - open.y) < setting.size * 0.15 && (follows || isRightToLeft)
  }

  #box(index: number): Box {
    const engine = this.#engine
    engine.call.FPDFText_GetLooseCharBox(this.#text, index, engine.out)
    return boxOf(this.#view.matrix, engine.float(0), engine.float(1), engine.float(2), engine.float(3))
  }

  #start(index: number, setting: Setting): Open {
    const engine = this.#engine
    engine.call.FPDFText_GetCharOrigin(this.#text, index, engine.out, engine.out + 8)
    const x = xOf(this.#view.matrix, engine.double(0), engine.double(1))
    const y = yOf(this.#view.matrix, engine.double(0), engine.double(1))
    const spaced = this.#spaced
    this.#spaced = false
    return { text: '', first: index, last: index, x, y, spaced, setting }
  }

  #close(): void {
    const open = this.#open
    this.#open = undefined
    // Slanting text is a watermark or a stamp.
    if (!open || open.setting.direction === 'slanting') return
    const { font, outlined, direction, tag, artifact } = open.setting
    const turned = direction === 'turned'
    const end = this.#box(open.last)
    const start = turned || end.left < open.x ? this.#box(open.first) : end
    const left = Math.min(open.x, start.left, end.left)
    const right = Math.max(start.right, end.right)
    // A Type 3 font may keep its scale to itself.
    const size = open.setting.size >= 1.5 ? open.setting.size : Math.round(((right - left) / open.text.length) * 2) || 1
    const top = turned ? Math.min(start.top, end.top) : open.y - size * 0.78
    const bottom = turned ? Math.max(start.bottom, end.bottom) : open.y + size * 0.22
    if (!(right >= 0 && bottom >= 0 && left <= this.#view.width && top <= this.#view.height)) return
    this.#words.push({
      text: spelledOut(open.text, font.dingbats),
      left,
      top,
      right,
      bottom,
      baseline: open.y,
      size,
      bold: font.bold || outlined,
      italic: font.italic,
      mono: font.mono,
      order: this.#words.length,
      spaced: open.spaced,
      turned,
      artifact,
      tag,
    })
  }
}
