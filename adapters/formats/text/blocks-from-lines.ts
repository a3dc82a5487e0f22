import { BlockText, plainText } from '../../../src/document/block-text.ts'
import type { Block, Heading, Position } from '../../../src/document/document.ts'
import { type Row, tableOf } from '../../../src/document/table.ts'
import { drawnTableAt } from './drawn-table.ts'
import { type Labelled, Nesting, splitLabel } from './labels.ts'

export interface Line extends Position {
  readonly text: string
}

const ENDS_SENTENCE = /[.!?:;]["”’)]?\d{0,2}$/
const ENDS_MID_PHRASE = /(?:[,-]|\b(?:a|an|the|and|or|of|to|for|in|on|by|with|from|as|at|is|are))$/
const NUMBERED = /^(\d{1,2}(?:\.\d{1,2})*\.?)\s+(\d*\p{Lu}.*)/u
const LETTERED = /^((?:[A-Z]|[IVX]{2,5})\.|(?:Section|SECTION|Article|ARTICLE) \w{1,4}[.:])\s+(.*)/
const UNDERLINE = /^(?:={3,}|-{3,})$/

const positionOf = ({ text: _text, ...position }: Line): Position => position

function isTitleCase(text: string): boolean {
  const long = text.match(/\p{L}{4,}/gu) ?? []
  return long.filter((word) => /^\p{Lu}/u.test(word)).length >= long.length * 0.75
}

/** Finds headings, lists, tables and paragraphs in bare lines, from their length, labels and punctuation. */
class LineReader {
  readonly #lines: readonly Line[]
  /** The length of a line that reaches the right margin. */
  readonly #full: number
  readonly #first: number
  readonly #indents: readonly number[]
  readonly #nesting = new Nesting()
  #at = 0

  constructor(lines: readonly Line[]) {
    this.#lines = lines.map((line) => ({ ...line, text: line.text.trim() }))
    this.#indents = lines.map(({ text }) =>
      Math.floor(text.replace(/^\t+/, (tabs) => '    '.repeat(tabs.length)).search(/\S/) / 2),
    )
    this.#first = this.#lines.findIndex(({ text }) => text !== '')
    const lengths = this.#lines.map(({ text }) => text.length).filter(Boolean)
    this.#full = Math.max(60, lengths.sort((a, b) => a - b)[Math.floor(lengths.length * 0.85)] ?? 0)
  }

  *blocks(): Generator<Block> {
    for (let line = this.#lines[0]; line; line = this.#lines[this.#at]) {
      if (line.text === '' || UNDERLINE.test(line.text)) this.#at++
      else yield* this.#drawnTable() ?? this.#table() ?? this.#heading(line) ?? this.#prose(line)
    }
  }

  #text(offset: number): string {
    return this.#lines[this.#at + offset]?.text ?? ''
  }

  #cells(offset: number): string[] {
    const text = this.#text(offset)
    return (splitLabel(text)?.rest.includes('\t') === false ? [text] : text.split('\t')).map(plainText)
  }

  #drawnTable(): Block[] | undefined {
    const table = drawnTableAt(this.#lines, this.#at)
    if (!table) return undefined
    this.#at = table.end
    this.#nesting.reset()
    return tableOf(table.rows)
  }

  /** Two or more lines with the same number of tabs. A line with fewer, between such lines, is a wrapped cell. */
  #table(): Block[] | undefined {
    const width = this.#cells(0).length
    if (width < 2 || this.#cells(1).length !== width) return undefined
    const rows: (Row & { cells: string[] })[] = []
    for (let line = this.#lines[this.#at]; line?.text; line = this.#lines[++this.#at]) {
      const cells = this.#cells(0)
      const last = rows.at(-1)?.cells
      if (cells.length === width) rows.push({ cells, ...positionOf(line) })
      else if (last && cells.length === 1 && /^\p{Ll}/u.test(line.text)) last[width - 1] += ` ${cells[0]}`
      else break
    }
    this.#nesting.reset()
    return tableOf(rows)
  }

  #heading(line: Line): Heading[] | undefined {
    const numbered = NUMBERED.exec(line.text) ?? LETTERED.exec(line.text)
    const text = plainText(numbered?.[2] ?? line.text)
    const underlined = UNDERLINE.test(this.#text(1))
    if (!underlined && ((!numbered && splitLabel(line.text)) || !this.#standsOut(text, numbered?.[1]))) return undefined
    const label = numbered?.[1]
    const level = this.#at === this.#first && !label ? 1 : 1 + (label?.match(/\d+/g)?.length ?? 1)
    this.#at++
    this.#nesting.reset()
    return [{ kind: 'heading', level, ...(label && { label }), text, ...positionOf(line) }]
  }

  /** Short, unpunctuated and complete; and in title case, or else very short and not one of a numbered run. */
  #standsOut(text: string, label: string | undefined): boolean {
    const words = text.split(' ').length
    if (words > 12 || text.length > this.#full * 0.8 || !/^\d*\p{Lu}/u.test(text) || /: \S*\d/.test(text)) return false
    if (ENDS_SENTENCE.test(text) || ENDS_MID_PHRASE.test(text) || /^\p{Ll}(?![.)]|\s)/u.test(this.#text(1)))
      return false
    const style = splitLabel(this.#text(0))?.style
    if (label && style && [-1, 1].some((offset) => splitLabel(this.#text(offset))?.style === style)) return false
    return isTitleCase(text) || words <= 5
  }

  #prose(first: Line): Block[] {
    const item: Labelled | undefined = splitLabel(first.text)
    const indent = this.#indents[this.#at]
    const text = new BlockText().add(item?.rest ?? first.text, positionOf(first))
    for (let next = this.#lines[++this.#at]; next && this.#continues(); next = this.#lines[++this.#at]) {
      text.add(/\p{L}-$/u.test(this.#text(-1)) ? next.text : ` ${next.text}`, positionOf(next))
    }
    if (!item) this.#nesting.reset()
    if (!item) return [{ kind: 'paragraph', ...text.build() }]
    const depth = this.#nesting.depthOf(item.label ? item.style : `${item.style} ${indent}`, item.label)
    return [{ kind: 'item', depth, ...(item.label && { label: item.label }), ...text.build() }]
  }

  /** Whether the present line only began because the one before it ran out of room. */
  #continues(): boolean {
    const [before, text] = [this.#text(-1), this.#text(0)]
    if (text === '' || UNDERLINE.test(text) || UNDERLINE.test(this.#text(1)) || splitLabel(text)) return false
    if (this.#cells(0).length > 1 && /^\p{Lu}/u.test(text)) return false
    const room = this.#full - before.length - (text.split(' ')[0]?.length ?? 0)
    if (ENDS_SENTENCE.test(before))
      return /^\p{Ll}/u.test(text) || (room < this.#full * 0.08 && !this.#standsOut(text, ''))
    return /^[\p{Ll}(]/u.test(text) || ENDS_MID_PHRASE.test(before) || room < this.#full * 0.2
  }
}

export const blocksFromLines = (lines: readonly Line[]): Block[] => [...new LineReader(lines).blocks()]
