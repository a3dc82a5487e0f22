import { LEVEL_FORMATS } from '../doc/lists.ts'
import { LEVELS, type Level, type List } from '../word/numbering.ts'
import type { Fonts } from './fonts.ts'
import type { RtfParagraph } from './formatting.ts'
import { type Group, groupsIn, valueIn } from './scanner.ts'

/** The formats of a `\pn` group, by their control words. */
const OLD_FORMATS = Object.entries({
  pnlvlblt: 'bullet',
  pnucrm: 'upperRoman',
  pnlcrm: 'lowerRoman',
  pnucltr: 'upperLetter',
  pnlcltr: 'lowerLetter',
  pnord: 'ordinal',
})
/** Stands for the list of a paragraph that the list table does not know. */
const UNLISTED = 'unlisted'

/** A file's lists, by the number that paragraphs name them with. */
export class Lists {
  readonly byNumber = new Map<string, List>()
  /** TextEdit shows the markers that the file has as text, and no others. */
  isFromTextEdit = false
  readonly #definitions = new Map<number | undefined, Level[]>()
  readonly #fonts: Fonts
  /** The lists whose items have their markers as text. A paragraph without one there belongs to the item before. */
  readonly #marked = new Set<string>()
  #lastNumbering: Group | undefined

  constructor(fonts: Fonts) {
    this.#fonts = fonts
  }

  /** Its text is a length, and then characters of which 0 to 8 stand for the counts of the levels. */
  #levelOf(level: Group): Level {
    const text = this.#fonts.textOf(groupsIn(level, 'leveltext')[0])
    const marked = (character: string): string =>
      character.charCodeAt(0) < LEVELS ? `%${character.charCodeAt(0) + 1}` : character
    return {
      start: valueIn(level, 'levelstartat') ?? 1,
      format: LEVEL_FORMATS[valueIn(level, 'levelnfc') ?? valueIn(level, 'levelnfcn') ?? 0] ?? 'decimal',
      pattern: text
        .slice(1, 1 + text.charCodeAt(0))
        .replace(/;$/, '')
        .replace(/\p{Cc}/gu, marked),
      legal: Boolean(valueIn(level, 'levellegal')),
      restartBelow: valueIn(level, 'levelnorestart') ? 0 : undefined,
      indent: valueIn(level, 'li'),
    }
  }

  define(table: Group): void {
    for (const list of groupsIn(table, 'list')) {
      const levels = groupsIn(list, 'listlevel').map((level) => this.#levelOf(level))
      this.#definitions.set(valueIn(list, 'listid'), levels)
    }
  }

  defineOverrides(table: Group): void {
    for (const list of groupsIn(table, 'listoverride')) {
      const id = valueIn(list, 'listid')
      const levels = [...(this.#definitions.get(id) ?? [])]
      const restarts = new Map<number, number>()
      for (const [index, override] of groupsIn(list, 'lfolevel').slice(0, LEVELS).entries()) {
        const [own] = groupsIn(override, 'listlevel')
        if (own) levels[index] = this.#levelOf(own)
        const [level, start] = [levels[index], valueIn(own ?? override, 'levelstartat')]
        if (!level || start === undefined || !valueIn(override, 'listoverridestartat')) continue
        levels[index] = { ...level, start }
        restarts.set(index, start)
      }
      if (levels.length > 0) this.byNumber.set(String(valueIn(list, 'ls')), { series: String(id), levels, restarts })
    }
  }

  /**
   * Puts a paragraph into its list. Where the list table does not have that, it is made from `marker`, the number that
   * the file gives as text for older readers, or else from the paragraph's `\pn` group.
   */
  listed(paragraph: RtfParagraph, marker: string | undefined): RtfParagraph {
    const { numbering, list = '', listLevel = 0 } = paragraph
    const isContinued = this.#lastNumbering !== undefined
    this.#lastNumbering = numbering
    if (this.byNumber.get(list)?.levels[listLevel]) {
      if (marker !== undefined) this.#marked.add(list)
      const isFurtherParagraph = marker === undefined && (this.isFromTextEdit || this.#marked.has(list))
      return isFurtherParagraph ? { ...paragraph, list: undefined } : { ...paragraph, listLevel }
    }
    const level = marker ? levelShowing(marker) : numbering && this.#oldLevelOf(numbering)
    if (!level) return paragraph
    const index = Math.min(Math.max((valueIn(numbering, 'pnlvl') ?? listLevel + 1) - 1, 0), LEVELS - 1)
    const levels = Array.from({ length: index + 1 }, () => ({
      ...level,
      pattern: level.pattern.replace('%1', `%${index + 1}`),
    }))
    const restarts = new Map(isContinued ? [] : [[index, level.start]])
    this.byNumber.set(UNLISTED, { series: `${UNLISTED} ${level.format} ${paragraph.indent}`, levels, restarts })
    return { ...paragraph, list: UNLISTED, listLevel: index }
  }

  #oldLevelOf(numbering: Group): Level | undefined {
    if (valueIn(numbering, 'pnlvlcont')) return undefined
    const [before, after] = ['pntxtb', 'pntxta'].map((name) => this.#fonts.textOf(groupsIn(numbering, name)[0]))
    const format = OLD_FORMATS.find(([word]) => valueIn(numbering, word))?.[1] ?? 'decimal'
    return { start: valueIn(numbering, 'pnstart') ?? 1, format, pattern: `${before}%1${after}`, legal: false }
  }
}

/** Word's second bullet is the letter o. */
function levelShowing(marker: string): Level {
  const isBullet = marker === 'o' || !/[\p{L}\p{N}]/u.test(marker)
  return { start: 1, format: isBullet ? 'bullet' : 'decimal', pattern: marker, legal: false }
}
