import { format, isDateFormat } from 'numfmt'
import { plainLines } from '../../../src/document/block-text.ts'
import { attribute, child, children, type Element, isOn, numberOf, setting } from '../containers/xml.ts'
import { isSymbolFont, shownIn } from '../word/symbols.ts'

interface CellStyle {
  readonly pattern: string
  readonly struck: boolean
  readonly font?: string
}

/** A string, or its runs where some have a font of their own. The others take that of the cell. */
export type CellString = string | readonly { readonly text: string; readonly font?: string }[]

const DATE = 'yyyy-mm-dd'
/** ECMA-376, 18.8.30: the formats that a file need not spell out. */
const BUILT_IN = new Map<number, string>([
  [1, '0'],
  [2, '0.00'],
  [3, '#,##0'],
  [4, '#,##0.00'],
  [9, '0%'],
  [10, '0.00%'],
  [11, '0.00E+00'],
  ...[14, 15, 16, 17].map((id) => [id, DATE] as const),
  ...[18, 20].map((id) => [id, 'hh:mm'] as const),
  ...[19, 21, 45, 46, 47].map((id) => [id, '[hh]:mm:ss'] as const),
  [22, `${DATE} hh:mm`],
  ...[37, 38].map((id) => [id, '#,##0'] as const),
  ...[39, 40].map((id) => [id, '#,##0.00'] as const),
])
/** How many days later the dates of old Mac workbooks start. */
const DAYS_TO_1904 = 1462

/** A date is given as ISO 8601, since 03/04/2025 would no longer say which day it is. */
function unambiguous(pattern: string): string {
  try {
    const letters = pattern.replace(/"[^"]*"|\[[^\]]*\]|\\./g, '')
    if (!isDateFormat(pattern) || !/d/i.test(letters) || !/y/i.test(letters)) return pattern
    return /h/i.test(letters) ? `${DATE} hh:mm` : DATE
  } catch {
    return 'General'
  }
}

/** A string's text, without its phonetic guide and what is struck out. */
export function stringOf(item: Element | undefined): CellString {
  const runs = [item, ...children(item, 'r').filter((run) => !isOn(child(child(run, 'rPr'), 'strike')))].map((run) => ({
    text: (child(run, 't')?.text ?? '').replace(/_x([\dA-F]{4})_/g, (_, code) =>
      String.fromCharCode(Number.parseInt(code, 16)),
    ),
    font: setting(child(run, 'rPr'), 'rFont'),
  }))
  return runs.some(({ font }) => font) ? runs : runs.map(({ text }) => text).join('')
}

const shown = (string: CellString, font: string | undefined): string =>
  plainLines(
    typeof string === 'string'
      ? shownIn(font, string)
      : string.map((run) => shownIn(run.font ?? font, run.text)).join(''),
  )

/** Gives each cell's text as Excel shows it. A formula gives the result that was saved with it. */
export class CellText {
  readonly #strings: readonly CellString[]
  readonly #styles: readonly CellStyle[]
  readonly #isFrom1904: boolean

  constructor(strings: readonly CellString[], styles: Element | undefined, isFrom1904: boolean) {
    const patterns = new Map(BUILT_IN)
    for (const own of children(child(styles, 'numFmts'), 'numFmt')) {
      patterns.set(numberOf(attribute(own, 'numFmtId')) ?? -1, unambiguous(attribute(own, 'formatCode') ?? 'General'))
    }
    const fonts = children(child(styles, 'fonts'), 'font')
    this.#strings = strings
    this.#isFrom1904 = isFrom1904
    this.#styles = children(child(styles, 'cellXfs'), 'xf').map((style) => {
      const font = fonts[numberOf(attribute(style, 'fontId')) ?? 0]
      const name = setting(font, 'name')
      return {
        pattern: patterns.get(numberOf(attribute(style, 'numFmtId')) ?? 0) ?? 'General',
        struck: isOn(child(font, 'strike')),
        font: isSymbolFont(name) ? name : undefined,
      }
    })
  }

  of(cell: Element): string {
    const { t: type = 'n', s: styleIndex = '0' } = cell.attributes
    const { pattern = 'General', struck = false, font } = this.#styles[Number(styleIndex)] ?? {}
    const value = child(cell, 'v')?.text ?? ''
    if (struck) return ''
    if (type === 'inlineStr') return shown(stringOf(child(cell, 'is')), font)
    if (value === '') return ''
    if (type === 's') return shown(this.#strings[Number(value)] ?? '', font)
    if (type === 'b') return value === '1' ? 'TRUE' : 'FALSE'
    return shown(type === 'n' && Number.isFinite(Number(value)) ? this.#number(Number(value), pattern) : value, font)
  }

  #number(value: number, pattern: string): string {
    if (pattern === 'General') return String(Number(value.toPrecision(15)))
    return format(pattern, this.#isFrom1904 && pattern.includes('yy') ? value + DAYS_TO_1904 : value, { throws: false })
  }
}
