import iconv from 'iconv-lite'
import { isSymbolFont, shownIn } from '../word/symbols.ts'
import { type Group, type Text, valueIn, type Word } from './scanner.ts'
import { CHARACTERS } from './vocabulary.ts'

interface Font {
  name: string
  codePage?: string
}

/** By the number of `\fcharset`. */
const CHARSETS: Readonly<Record<number, string>> = {
  0: 'cp1252',
  77: 'macintosh',
  78: 'cp932',
  79: 'cp949',
  80: 'cp936',
  81: 'cp950',
  85: 'macgreek',
  86: 'macturkish',
  88: 'maccenteuro',
  89: 'maccyrillic',
  128: 'cp932',
  129: 'cp949',
  134: 'cp936',
  136: 'cp950',
  161: 'cp1253',
  162: 'cp1254',
  163: 'cp1258',
  177: 'cp1255',
  178: 'cp1256',
  186: 'cp1257',
  204: 'cp1251',
  222: 'cp874',
  238: 'cp1250',
  254: 'cp437',
  255: 'cp850',
}
/** The words that name a whole file's character set. */
const CHARACTER_SETS = new Map([
  ['mac', 'macintosh'],
  ['pc', 'cp437'],
  ['pca', 'cp850'],
])
const NUMBERED_PAGES: Readonly<Record<number, string>> = { 10000: 'macintosh', 65001: 'utf8' }

const pageNumbered = (number = 0): string | undefined =>
  NUMBERED_PAGES[number] ?? (iconv.encodingExists(`cp${number}`) ? `cp${number}` : undefined)

/** A file's fonts, which say what its bytes stand for. */
export class Fonts {
  readonly #fonts = new Map<number | undefined, Font>()
  #codePage = 'cp1252'
  #default: number | undefined

  /** Takes note of a control word of the file's header. */
  declare({ name, value }: Word): void {
    if (name === 'deff') this.#default = value
    else this.#codePage = (name === 'ansicpg' ? pageNumbered(value) : CHARACTER_SETS.get(name)) ?? this.#codePage
  }

  /** Each font of the table has a group of its own, or all stand in one. */
  define(table: Group): void {
    let font: Font | undefined
    for (const part of table.content) {
      if (part.kind === 'group') {
        if (!font) this.define(part)
      } else if (part.kind !== 'word') {
        if (font) font.name = (font.name + part.text).replace(/;.*/s, '').trim()
        if (part.text.includes(';')) font = undefined
      } else if (part.name === 'f') {
        font = { name: '' }
        this.#fonts.set(part.value, font)
      } else if (font && part.name === 'fcharset') font.codePage ??= CHARSETS[part.value ?? 1]
      else if (font && part.name === 'cpg') font.codePage = pageNumbered(part.value)
    }
  }

  /** The characters that a text shows in a font. */
  shown(token: Text, number: number | undefined = this.#default): string {
    const font = this.#fonts.get(number)
    return isSymbolFont(font?.name) ? shownIn(font?.name, token.text) : this.#decoded(token, font?.codePage)
  }

  /** The same for a short group that is all in one font, such as a list item's number. */
  shownInGroup(group: Group, inherited: number | undefined): string {
    const font = valueIn(group, 'f') ?? inherited
    const shown = (part: Group['content'][number]): string => {
      if (part.kind === 'word') return CHARACTERS.get(part.name) ?? ''
      return part.kind === 'group' ? this.shownInGroup(part, font) : this.shown(part, font)
    }
    return group.content.map(shown).join('')
  }

  /** The text that stands in a group itself, such as a style's name. */
  textOf(group: Group | undefined): string {
    return group?.content.map((part) => ('text' in part ? this.#decoded(part) : '')).join('') ?? ''
  }

  #decoded({ kind, text }: Text, codePage: string = this.#codePage): string {
    if (kind === 'unicode' || !/[\x80-\xff]/.test(text)) return text
    return iconv.decode(Buffer.from(text, 'latin1'), this.#codePage === 'utf8' ? 'utf8' : codePage)
  }
}
