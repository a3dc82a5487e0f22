// A block without the words that state nothing: options that are not ticked, and translations.
import type { Block, Table } from '../../document/document.ts'
import type { Span } from '../../document/passage.ts'
import type { Extent } from '../language/sentences.ts'
import { translationsIn } from '../language/translations.ts'
import { bodyRow, type HeadedTable, headed } from './columns.ts'
import { choicesIn } from './options.ts'
import { answersOf, untickedRows } from './ticked-cells.ts'
import { type Omissions, omissionsIn, omissionsOf, type Setting, untickedAmong } from './unticked.ts'

/** Words that a box sets aside. `span` is their row where they are only a part of it, and then `isWhole` is false. */
export interface UntickedSpan {
  readonly span: Span
  readonly words: string
  readonly isWhole: boolean
}

/** Blanks stretches out and keeps the offsets of the rest. Line feeds fill one that does not lie within a sentence. */
function blanked(text: string, stretches: readonly Extent[]): string {
  let [kept, at] = ['', 0]
  for (const stretch of [...stretches].sort((a, b) => a.start - b.start)) {
    let [start, end] = [Math.max(stretch.start, at), Math.min(stretch.end, text.length)]
    if (end <= start) continue
    while (start > at && text[start - 1] === ' ') start--
    while (text[end] === ' ') end++
    const isWithin =
      start > 0 && !/[.!?。\n]\s*$/.test(text.slice(start - 1, end)) && !/[.!?\n]/.test(text.charAt(start - 1))
    const goesOn = /^(?!\p{Lu}|\n)./u.test(text.slice(end, end + 2))
    kept += text.slice(at, start) + (isWithin && goesOn ? ' ' : '\n').repeat(end - start)
    at = end
  }
  return (kept + text.slice(at)).trimEnd()
}

/** For a cell or a heading, whose offsets do not count. */
const without = (text: string, stretches: readonly Extent[]): string =>
  stretches.length === 0 ? text : blanked(text, stretches).replace(/ {2,}/g, ' ').replace(/\n+/g, '\n').trim()

export const withoutTranslation = (text: string): string => without(text, translationsIn(text))

const stretchesOf = ({ unticked, answers }: Omissions): Extent[] => [...unticked, ...answers]

/** Gives each block of a document as far as it is in force, and keeps account of the rest. */
export class InForce {
  readonly unticked: UntickedSpan[] = []
  /** The first block that has a translation. */
  translated: Block | undefined
  readonly #omissions: ReadonlyMap<number, Omissions>

  constructor(blocks: readonly Block[]) {
    this.#omissions = omissionsIn(blocks)
  }

  /** A paragraph, item or heading with the same offsets. */
  prose(block: Block, index: number): Block {
    const omissions = this.#omissions.get(index)
    for (const { start, end, words } of omissions?.unticked ?? []) {
      this.unticked.push({ span: { block: index, start, end }, words, isWhole: true })
    }
    const translations = translationsIn(block.text)
    if (translations.length > 0) this.translated ??= block
    const stretches = [...(omissions ? stretchesOf(omissions) : []), ...translations]
    return stretches.length > 0 ? { ...block, text: blanked(block.text, stretches) } : block
  }

  table(block: Table, index: number, setting: Setting): HeadedTable {
    const table = headed(block, index, (cell) => {
      const english = withoutTranslation(cell)
      if (english !== cell) this.translated ??= block
      return english
    })
    if (table.columns.includes('field')) return table
    const unticked = untickedRows(table, setting)
    for (const [{ span }, words] of unticked) this.unticked.push({ span, words, isWhole: true })
    return this.#withoutOptions({ ...table, rows: table.rows.filter((row) => !unticked.has(row)) }, setting)
  }

  /** "☒ Clerks may view it ☐ Clerks may delete it" in a cell. In a column of ticks, words after one are only a note. */
  #withoutOptions(table: HeadedTable, setting: Setting): HeadedTable {
    const answerOf = answersOf(table)
    const isTicked = table.headers.map((_, at) =>
      table.rows.some(({ cells }) => cells[at] && answerOf(cells[at]) === 'yes'),
    )
    const choices = table.rows.map(({ cells }) =>
      cells.map((cell, at) => choicesIn(isTicked[at] || answerOf(cell) ? '' : cell)),
    )
    const options = choices.flat().flatMap((own) => own.options)
    if (options.length === 0 && choices.flat().every(({ questions }) => questions.length === 0)) return table
    const unticked = untickedAmong(options, setting)
    const rows = table.rows.map(({ span, cells }, row) => {
      const omitted = (choices[row] ?? []).map((own) => omissionsOf(own, unticked))
      for (const { words } of omitted.flatMap((own) => own.unticked))
        this.unticked.push({ span, words, isWhole: false })
      const kept = omitted.map((own, at) => without(cells[at] ?? '', stretchesOf(own)))
      return bodyRow(span, kept, table.columns)
    })
    return { ...table, rows }
  }
}
