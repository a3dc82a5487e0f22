import type { Marking, Prose } from '../structure/piece.ts'
import { type Look, Runs } from '../structure/runs.ts'
import { Fields } from './fields.ts'
import { Counters, LEVELS, type Level, type List } from './numbering.ts'
import { shownIn } from './symbols.ts'

export interface ParagraphFormat {
  /** The name of its style, in lower case. */
  styleName?: string
  style?: string
  /** From 0; 9 is body text. */
  outline?: number
  list?: string
  listLevel?: number
  indent?: number
}

export interface RunFormat {
  bold?: boolean
  size?: number
  raised?: boolean
  hidden?: boolean
  struck?: boolean
  fontName?: string
}

interface OpenItem {
  readonly series: string
  readonly level: number
  readonly indent: number
}

const CONTENTS_STYLE = /^(?:toc|contents|index) (?:\d|heading)$|^table of figures$/

function headingLevelOf({ styleName = '', outline }: ParagraphFormat): number | undefined {
  if (styleName === 'title') return 0
  const named = /^heading ?([1-9])$/.exec(styleName)?.[1]
  if (named) return Number(named)
  return outline !== undefined && outline >= 0 && outline < LEVELS ? outline + 1 : undefined
}

const boxIn = (level: Level | undefined): string | undefined =>
  level?.format === 'bullet' ? /^[☐☑☒]$/.exec(shownIn(undefined, level.pattern))?.[0] : undefined

/** Makes the paragraphs of one story, such as the body or a text box, for both of Word's file formats. */
export class Paragraphs {
  readonly fields = new Fields()
  readonly #lists: ReadonlyMap<string, List>
  readonly #counters: Counters
  #runs = new Runs()
  #items: OpenItem[] = []
  #isInterrupted = false
  #hasTickedBullets: boolean | undefined

  constructor(lists: ReadonlyMap<string, List>, counters: Counters = new Counters()) {
    this.#lists = lists
    this.#counters = counters
  }

  get isEmpty(): boolean {
    return this.#runs.isEmpty
  }

  /** For another story of the same document, whose lists go on counting. */
  aside(): Paragraphs {
    return new Paragraphs(this.#lists, this.#counters)
  }

  /** Text that is struck out no longer holds. */
  add(text: string, format: RunFormat & Look): void {
    const { fields } = this
    if (format.hidden || format.struck || fields.inInstruction || (format.raised && fields.inNoteMark)) return
    this.#runs.add(shownIn(format.fontName, text), fields.inLink ? { ...format, linked: true } : format)
  }

  breakLine(): void {
    this.#runs.breakLine()
  }

  /** An empty paragraph gives nothing, but takes its number. */
  end(format: ParagraphFormat): Prose | undefined {
    const runs = this.#runs
    const { styleName = '' } = format
    const level = headingLevelOf(format)
    const { box, ...item } = this.#listed(format, level !== undefined)
    this.fields.endParagraph(level !== undefined)
    if (runs.isEmpty) return undefined
    this.#runs = new Runs()
    this.#isInterrupted = item.depth === undefined
    if (CONTENTS_STYLE.test(styleName)) return undefined
    const prose = runs.build({ level, ...item, caption: /^(?:caption|subtitle|author|date)$/.test(styleName) })
    return box ? { ...prose, words: { text: `${box} ${prose.words.text}` }, boldLength: 0 } : prose
  }

  /** An empty box is a mere bullet, unless another list has a ticked one. */
  #boxOf(level: Level | undefined): string | undefined {
    const box = boxIn(level)
    if (box !== '☐') return box
    this.#hasTickedBullets ??= [...this.#lists.values()].some(({ levels }) =>
      levels.some((other) => (boxIn(other) ?? '☐') !== '☐'),
    )
    return this.#hasTickedBullets ? box : undefined
  }

  #listed(format: ParagraphFormat, isHeading: boolean): Pick<Marking, 'depth' | 'label'> & { box?: string } {
    if (isHeading) this.#items = []
    const list = this.#lists.get(format.list ?? '')
    if (!list) return {}
    const ofStyle = format.style ? list.levels.findIndex((level) => level?.style === format.style) : 0
    const level = Math.min(Math.max(format.listLevel ?? ofStyle, 0), LEVELS - 1)
    const label = this.#counters.next(list, level)
    if (label === '' || isHeading) return { label: label || undefined }
    const indent = format.indent ?? list.levels[level]?.indent ?? level * 720
    return { label, depth: this.#depthOf({ series: list.series, level, indent }), box: this.#boxOf(list.levels[level]) }
  }

  /** Bullets under a numbered step are often a list of their own, and only their indent shows that they are under it. */
  #depthOf(item: OpenItem): number {
    const items = this.#items
    const sibling = items.findLastIndex(({ series, level }) => series === item.series && level === item.level)
    const isAbove = ({ series, level, indent }: OpenItem): boolean =>
      series === item.series
        ? level < item.level
        : indent < item.indent || (indent === item.indent && level < item.level)
    if (sibling >= 0 && Math.abs((items[sibling]?.indent ?? 0) - item.indent) < 180) items.length = sibling
    else if (this.#isInterrupted && item.level === 0) items.length = 0
    else {
      const isOver = (other: OpenItem): boolean => isAbove(other) || other.indent + 180 <= item.indent
      items.length = Math.min(items.findLastIndex(isOver) + 1, LEVELS)
    }
    return items.push(item) - 1
  }
}
