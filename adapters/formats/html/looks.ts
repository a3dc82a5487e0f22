import type { Look } from '../structure/runs.ts'
import { isSymbolFont } from '../word/symbols.ts'
import type { Attributes } from './elements.ts'
import { GoogleLists } from './google-lists.ts'

export interface HtmlLook extends Look {
  readonly hidden?: boolean
  /** Its font, if that is one of symbols. */
  readonly font?: string
  /** In points. */
  readonly indent?: number
}

const OF_ELEMENTS = new Map<string, HtmlLook>([
  ['b', { bold: true }],
  ['strong', { bold: true }],
  ['summary', { bold: true }],
  ['sup', { raised: true }],
])

/** In points, from `<font size="1">` to 7. "+1" counts from 3. */
const FONT_SIZES = [7.5, 10, 12, 13.5, 18, 24, 36]

function lookOfFontSize(given: string): HtmlLook {
  const [, sign, digits] = /^\s*([+-]?)(\d+)/.exec(given) ?? []
  const step = sign ? 3 + Number(sign + digits) : Number(digits)
  return digits ? { size: FONT_SIZES[Math.min(Math.max(step, 1), FONT_SIZES.length) - 1] } : {}
}

function lookOfFamilies(families: string): HtmlLook {
  const [first] = families.split(',')
  return { font: isSymbolFont(first) ? first : undefined }
}

function lookOfStyle(style: string): HtmlLook {
  const families = /(?<![\w-])font-family:([^;!]+)/i.exec(style)?.[1]
  const indent = /(?<![\w-])margin-left:\s*([\d.]+)pt/i.exec(style)?.[1]
  const weight = /(?<![\w-])font-weight:\s*(\w+)/i.exec(style)?.[1]
  const [, size, unit] = /(?<![\w-])font-size:\s*([\d.]+)(pt|px)/i.exec(style) ?? []
  return {
    ...(families && lookOfFamilies(families)),
    ...(indent && { indent: Number(indent) }),
    ...(weight && { bold: /^bold/i.test(weight) || Number(weight) >= 600 }),
    ...(size && { size: Number(size) * (unit === 'px' ? 0.75 : 1) }),
    ...(/vertical-align:\s*super/i.test(style) && { raised: true }),
    ...(/display:\s*none|visibility:\s*hidden|line-through/i.test(style) && { hidden: true }),
  }
}

/** Knows how text looks from its elements, their `style`, and rules for one class, which Google Docs uses for all. */
export class Looks {
  readonly googleLists = new GoogleLists()
  readonly #classes = new Map<string, HtmlLook>()

  addStyleSheet(css: string): void {
    for (const rule of css.split('}')) {
      const [selector = '', body = '', nested] = rule.split('{')
      this.googleLists.addRule(selector, body)
      const name = /^\.([\w-]+)$/.exec(selector.trim())?.[1]
      // What a class hides, a script or a printer's style sheet often shows: tabs, and sections that fold.
      if (name && nested === undefined) this.#classes.set(name, lookOfStyle(body.replace(/display:|visibility:/gi, '')))
      else if (nested === undefined) this.#addSymbolStyle(selector, body)
    }
  }

  /** Word writes a style as "p.Tick, li.Tick" or "span.Tick". */
  #addSymbolStyle(selector: string, body: string): void {
    const name = /(?:^|[\s,])(?:p|div|span|td)\.([\w-]+)\s*$/.exec(selector)?.[1]
    const font = name && lookOfStyle(body).font
    if (name && font) this.#classes.set(name, { font })
  }

  of(name: string, { style, class: classes, href, size, face }: Attributes, outer: HtmlLook): HtmlLook {
    let look = outer
    const own = name === 'a' && href?.startsWith('#') ? { linked: true } : OF_ELEMENTS.get(name)
    if (own) look = { ...look, ...own }
    if (name === 'font' && size) look = { ...look, ...lookOfFontSize(size) }
    if (name === 'font' && face) look = { ...look, ...lookOfFamilies(face) }
    if (classes && this.#classes.size > 0)
      for (const one of classes.split(' ')) look = { ...look, ...this.#classes.get(one) }
    return style ? { ...look, ...lookOfStyle(style) } : look
  }
}
