import { type Box, centreOf, RIGHT_TO_LEFT, type Word } from '../page.ts'
import { characterOf, isHyphen, isSpace, spelledOut } from './characters.ts'
import type { Engine } from './engine.ts'
import { boxOf, type View, xOf, yOf } from './matrix.ts'
import { areAlike, type Setting, type Settings } from './settings.ts'

import type { Strikes } from './strikes.ts'

interface Open {
  text: string
  last: number
  readonly first: number
  readonly x: number
  readonly y: number
  readonly spaced: boolean
  readonly tabbed: boolean
  readonly setting: Setting
}

/** The widest gap within a word, in sizes of its font: where PDFium sees no space, and where it has put one in. */
const GAP = { unseen: 0.4, guessed: 0.09 }

/** Gathers a page's characters into words. It takes two calls a character; the rest is asked once a word or object. */
export class WordReader {
  readonly #engine: Engine
  readonly #text: number
  readonly #view: View
  readonly #settings: Settings
  readonly #strikes: Strikes
  readonly #words: (Omit<Word, 'tabbed'> & { tabbed: boolean })[] = []
  #open: Open | undefined
  #spaced = true
  #lastSpace = -1
  #lastLetter = -1
  #spaces = 0

  constructor(engine: Engine, textPage: number, view: View, settings: Settings, strikes: Strikes) {
    this.#strikes = strikes
    this.#engine = engine
    this.#text = textPage
    this.#view = view
    this.#settings = settings
  }

  read(): Word[] {
    const { FPDFText_CountChars, FPDFText_GetUnicode, FPDFText_GetTextObject, FPDFText_IsGenerated } = this.#engine.call
    const count = FPDFText_CountChars(this.#text)
    let previous = 0
    let setting: Setting | undefined
    let guessed = false
    for (let index = 0; index < count; index++) {
      const code = FPDFText_GetUnicode(this.#text, index)
      if (isSpace(code)) {
        // On a page with a single line, PDFium may take the text for vertical and guess a break after every glyph.
        guessed = FPDFText_IsGenerated(this.#text, index) === 1
        if (!guessed) {
          this.#close()
          this.#lastSpace = index
          this.#spaces++
        }
        this.#spaced = true
        continue
      }
      const object = FPDFText_GetTextObject(this.#text, index)
      if (object === 0) continue
      if (object !== previous || !setting || guessed) {
        if (object !== previous || !setting) setting = this.#settings.of(object, index)
        if (this.#open && !this.#continues(this.#open, setting, index, guessed)) this.#close()
      }
      previous = object
      guessed = false
      this.#add(index, code, setting)
      if (isHyphen(code)) this.#close()
    }
    this.#close()
    // TeX draws no spaces at all.
    if (this.#spaces <= this.#words.length * 0.2) for (const word of this.#words) word.tabbed = false
    return this.#words
  }

  #add(index: number, code: number, setting: Setting): void {
    if (!this.#open) {
      const [x, y] = this.#origin(index)
      const tabbed = this.#lastSpace < this.#lastLetter
      this.#open = { text: '', first: index, last: index, x, y, spaced: this.#spaced, tabbed, setting }
    }
    this.#spaced = false
    this.#open.text += characterOf(code, setting.font)
    this.#open.last = index
    this.#lastLetter = index
  }

  /** Some writers make an object of every glyph. */
  #continues(open: Open, setting: Setting, index: number, guessed: boolean): boolean {
    if (!areAlike(open.setting, setting)) return false
    if (setting.direction !== 'level' || RIGHT_TO_LEFT.test(open.text)) return !guessed
    const [x, y] = this.#origin(index)
    const last = this.#box(open.last)
    if (Math.abs(y - open.y) > setting.size * 0.15 || x < (last.left + last.right) / 2 - 0.1) return false
    // The box of an "f" or of an italic letter may hang over a narrow space.
    const overhangs = setting.font.italic || open.text.endsWith('f')
    return x < last.right + setting.size * (guessed ? (overhangs ? 0.01 : GAP.guessed) : GAP.unseen)
  }

  #origin(index: number): [number, number] {
    const engine = this.#engine
    engine.call.FPDFText_GetCharOrigin(this.#text, index, engine.out, engine.out + 8)
    const x = engine.double(0)
    const y = engine.double(1)
    return [xOf(this.#view.matrix, x, y), yOf(this.#view.matrix, x, y)]
  }

  #box(index: number): Box {
    const engine = this.#engine
    engine.call.FPDFText_GetLooseCharBox(this.#text, index, engine.out)
    return boxOf(this.#view.matrix, engine.float(0), engine.float(1), engine.float(2), engine.float(3))
  }

  /** Parts a word at the ends of a strike, and at wide letter spacing, with which Distiller sets a row of short cells. */
  #split({ first, last, setting, spaced }: Open, cuts: readonly number[]): void {
    const after = this.#spaced
    this.#spaced = spaced
    for (let index = first; index <= last; index++) {
      const code = this.#engine.call.FPDFText_GetUnicode(this.#text, index)
      if (isSpace(code)) continue
      if (this.#open) {
        const [before, box] = [this.#box(this.#open.last), this.#box(index)]
        const isCut = cuts.some((x) => centreOf(before) < x && x <= centreOf(box))
        if (isCut || box.left > before.right + setting.size * 0.7) this.#close(true)
      }
      this.#add(index, code, setting)
    }
    this.#close(true)
    this.#spaced = after
  }

  #close(isTight = false): void {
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
    const strikes = this.#strikes.through(open.y, size)
    if (!isTight && !turned && (strikes.length > 0 || right - left > size * (open.text.length * 0.7 + 0.5))) {
      this.#split(
        open,
        strikes.flatMap((rule) => [rule.left, rule.right]),
      )
      return
    }
    const top = turned ? Math.min(start.top, end.top) : open.y - size * 0.78
    const bottom = turned ? Math.max(start.bottom, end.bottom) : open.y + size * 0.22
    if (!(right >= 0 && bottom >= 0 && left <= this.#view.width && top <= this.#view.height)) return
    this.#words.push({
      text: spelledOut(open.text, font),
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
      tabbed: open.tabbed,
      turned,
      artifact,
      tag,
    })
  }
}
