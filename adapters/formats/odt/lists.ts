import { attribute, child, type Element, numberOf } from '../containers/xml.ts'
import { LEVELS, type Level, type List } from '../word/numbering.ts'
import type { ParagraphFormat } from '../word/paragraphs.ts'
import { twipsOf } from './styles.ts'

/** Where a paragraph stands in a list. */
export interface ListPlace {
  readonly series: string
  readonly style: string | undefined
  /** From 0. */
  readonly level: number
  /** The count that it takes, if it does not go on from the last. */
  readonly start?: number
}

const FORMATS = new Map([
  ['', 'none'],
  ['a', 'lowerLetter'],
  ['A', 'upperLetter'],
  ['i', 'lowerRoman'],
  ['I', 'upperRoman'],
  ['01', 'decimalZero'],
  ['001', '001'],
  ['0001', '0001'],
  ['1st', 'ordinal'],
  ['One', 'cardinalText'],
  ['First', 'ordinalText'],
])
const OUTLINE = 'outline'
/** Stands for the list of the paragraph that was placed last. A style's name has no space. */
const CURRENT = 'current list'

/** A format beyond the standard's is named by its first numbers, as in "01, 02, 03, ...". */
function formatOf(level: Element | undefined): string {
  if (level?.name === 'list-level-style-bullet' || level?.name === 'list-level-style-image') return 'bullet'
  return FORMATS.get(attribute(level, 'num-format')?.split(',')[0] ?? '') ?? 'decimal'
}

function indentOf(level: Element): number | undefined {
  const properties = child(level, 'list-level-properties')
  const [before, width] = ['space-before', 'min-label-width'].map((name) => twipsOf(attribute(properties, name)))
  const margin = twipsOf(attribute(child(properties, 'list-level-label-alignment'), 'margin-left'))
  return margin ?? (before ?? 0) + (width ?? 0)
}

function levelsOf(style: Element | undefined): Level[] {
  const all = Array.from({ length: LEVELS }, (_, index) =>
    style?.children.find((level) => numberOf(attribute(level, 'level')) === index + 1),
  )
  return all.map((level, index) => {
    if (!level)
      return { start: 1, format: style?.name === 'outline-style' ? 'none' : 'bullet', pattern: '', legal: false }
    const first = index + 1 - (numberOf(attribute(level, 'display-levels')) ?? 1)
    const counts = all.flatMap((other, at) =>
      at >= first && at <= index && formatOf(other) !== 'none' ? `%${at + 1}` : [],
    )
    const plain = `${attribute(level, 'num-prefix') ?? ''}${counts.join('.')}${attribute(level, 'num-suffix') ?? ''}`
    return {
      start: numberOf(attribute(level, 'start-value')) ?? 1,
      format: formatOf(level),
      pattern:
        attribute(level, 'bullet-char') ?? attribute(level, 'num-list-format')?.replace(/(%\d)%/g, '$1') ?? plain,
      legal: attribute(level, 'is-legal') === 'true',
      indent: indentOf(level),
    }
  })
}

/** Turns OpenDocument's nested lists into the series and levels by which paragraphs are counted. */
export class Lists {
  readonly byName = new Map<string, List>()
  readonly #seriesById = new Map<string | undefined, string>()
  readonly #seriesByStyle = new Map<string | undefined, string>()
  /** The style that numbers headings. */
  #outline: string | undefined
  #count = 0

  /** Takes the list styles of a collection of styles. */
  define(collection: Element): void {
    for (const style of collection.children) {
      if (style.name !== 'list-style' && style.name !== 'outline-style') continue
      const name = attribute(style, 'name') ?? OUTLINE
      if (style.name === 'outline-style') this.#outline = name
      this.byName.set(name, { series: name, levels: levelsOf(style), restarts: new Map() })
    }
  }

  /** An outermost list goes on from the one that it names, or from the last of its style, or starts anew. */
  seriesOf(list: Element): string {
    const [id, style, continued] = ['id', 'style-name', 'continue-list'].map((name) => attribute(list, name))
    const goesOn = attribute(list, 'continue-numbering') === 'true'
    const earlier = this.#seriesById.get(continued) ?? (goesOn ? this.#seriesByStyle.get(style) : undefined)
    const series = style && style === this.#outline ? OUTLINE : (earlier ?? String(this.#count++))
    if (id) this.#seriesById.set(id, series)
    this.#seriesByStyle.set(style, series)
    return series
  }

  /** The place of a heading that stands in no list. */
  placeInOutline(heading: Element, level: number): ListPlace {
    const restarts = attribute(heading, 'restart-numbering') === 'true'
    const start = restarts ? (numberOf(attribute(heading, 'start-value')) ?? 1) : undefined
    return { series: OUTLINE, style: this.#outline, level, start }
  }

  formatOf({ series, style, level, start }: ListPlace): ParagraphFormat {
    const levels = this.byName.get(style ?? '')?.levels ?? (series === OUTLINE ? undefined : levelsOf(undefined))
    if (!levels) return {}
    this.byName.set(CURRENT, { series, levels, restarts: new Map(start === undefined ? [] : [[level, start]]) })
    return { list: CURRENT, listLevel: level }
  }
}
