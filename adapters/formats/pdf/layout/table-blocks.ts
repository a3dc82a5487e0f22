import { BlockText } from '../../../../src/document/block-text.ts'
import type { Table } from '../../../../src/document/document.ts'
import { tableOf } from '../../../../src/document/table.ts'
import { boxAround, type Word } from '../page.ts'
import { type Grid, isFilled } from './grid.ts'
import type { Hyphens } from './hyphens.ts'
import { markerOf } from './markers.ts'
import { endsMidPhrase, endsSentence, isFigure, startsSmall, textOf } from './row-text.ts'
import { rowsOf } from './rows.ts'

interface TextRow {
  readonly cells: string[]
  readonly page: number
}

/** Wrapped lines are joined; the paragraphs and list items of a cell each start a line. */
function cellText(words: readonly Word[], hyphens: Hyphens): string {
  if (words.length === 0) return ''
  const lines = rowsOf(words).map((row) => ({ row, text: textOf(row) }))
  const cell = new BlockText()
  for (const [index, { row, text }] of lines.entries()) {
    const [above, below] = [lines[index - 1], lines[index + 1]]
    const marker = markerOf(row, text, false)
    if (above) {
      const isApart = row.top - above.row.bottom > row.size * 0.75 || row.words[0]?.tag !== above.row.words.at(-1)?.tag
      const isItem = marker && (marker.hangs || endsSentence(above.text))
      const isRestyled = above.row.words.every(({ bold }) => bold) && !row.words[0]?.bold
      if (
        isItem ||
        (isFigure(text) && isFigure(above.text)) ||
        ((isApart || isRestyled) && !startsSmall(text) && !endsMidPhrase(above.text))
      )
        cell.breakLine()
    }
    const own = marker && !marker.label && marker.hangs ? marker.rest : text
    cell.add(below && !hyphens.isSnapped(own, below.text) ? hyphens.leadInto(own, below.text) : own)
  }
  return cell.build().text
}

const columnsOf = ({ cells }: Grid): number => cells[0]?.length ?? 0

const headOf = ({ cells: [first = []] }: Grid): string =>
  first.map((cell) => cell.map(({ text }) => text).join('')).join('|')

/** Whether a table at the top of a page carries on the one that ended the page before. */
export function carriesOn(before: Grid, grid: Grid, first: Grid): boolean {
  const isNext = grid.page === before.page + 1 || (grid.page === before.page && grid.left > before.right)
  if (!isNext || columnsOf(grid) !== columnsOf(before)) return false
  if (headOf(grid) === headOf(first)) return true
  const isBold = (row: Grid['cells'][number] = []): boolean =>
    row.every(isFilled) && row.flat().every(({ bold }) => bold)
  if (isBold(grid.cells[0]) && !isBold(before.cells.at(-1))) return false
  return Array.from({ length: columnsOf(grid) }).every((_, column) => {
    const [a, b] = [before, grid].map(({ cells }) => cells.flatMap((row) => row[column] ?? []))
    if (!a?.length || !b?.length || grid.page === before.page) return true
    return boxAround(a).left < boxAround(b).right + 20 && boxAround(b).left < boxAround(a).right + 20
  })
}

/** Whether the first row of a page is the rest of the row that the page break cut. */
function isRemainder(cells: readonly string[], above: readonly string[], isKeyed: boolean): boolean {
  const wraps = (cell: string, column: number): boolean => {
    const start = above[column] ?? ''
    return (
      cell !== '' &&
      start !== '' &&
      !endsSentence(start) &&
      ((startsSmall(cell) && !startsSmall(start)) || endsMidPhrase(start))
    )
  }
  if (cells[0] === '') return isKeyed || cells.some(wraps) || (cells.length > 2 && cells.filter(Boolean).length === 1)
  return wraps(cells[0] ?? '', 0) || (cells.includes('') && !above.includes('') && cells.some(wraps))
}

/** One table from its parts on successive pages, with its header once. */
export function tableFrom(grids: readonly Grid[], hyphens: Hyphens): Table[] {
  const rows: TextRow[] = []
  let isKeyed = true
  for (const { cells, page } of grids) {
    const all = cells.map((row) => row.map((cell) => cellText(cell, hyphens)))
    const fresh = all.findIndex((row, index) => row.join('|') !== rows[index]?.cells.join('|') || index > 2)
    for (const [index, row] of (fresh < 0 ? [] : all.slice(fresh)).entries()) {
      const above = rows.at(-1)?.cells
      if (index === 0 && above && rows.length > 1 && isRemainder(row, above, isKeyed)) {
        for (const [column, cell] of row.entries()) above[column] = joined(above[column] ?? '', cell, hyphens)
      } else {
        isKeyed &&= row[0] !== '' || rows.length === 0
        rows.push({ cells: row, page })
      }
    }
  }
  const used = (rows[0]?.cells ?? []).map((_, column) => rows.some(({ cells }) => cells[column]))
  return tableOf(rows.map(({ cells, page }) => ({ cells: cells.filter((_, column) => used[column]), page })))
}

function joined(start: string, rest: string, hyphens: Hyphens): string {
  if (start === '' || rest === '') return start + rest
  return endsSentence(start) ? `${start}\n${rest}` : hyphens.leadInto(start, rest) + rest
}
