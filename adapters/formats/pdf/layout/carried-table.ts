import { type Box, boxAround, type Word } from '../page.ts'

import { type Channel, columnsOf, gapsOf, narrowed } from './channels.ts'
import { type Cells, type Grid, wordsIn } from './grid.ts'
import { isLoneLabel } from './markers.ts'
import { startsSmall } from './row-text.ts'
import { type Row, rowsOf } from './rows.ts'
import { tableRows } from './table-rows.ts'

/** Its titles may be centred, so only the body of a table tells where its columns are. */
function columnBoxes({ cells }: Grid): Box[] {
  return (cells[0] ?? []).map((title, column) => {
    const body = cells.slice(1).flatMap((row) => row[column] ?? [])
    return boxAround(body.length > 0 ? body : title)
  })
}

/**
 * The rest of the table that ended the page before, where it is too little to be known for a table by itself: one
 * row, or the end of one cell.
 */
export function carriedTable(before: Grid, words: readonly Word[]): Cells[] {
  const boxes = columnBoxes(before)
  const channels = boxes.slice(1).map((box, index): Channel => ({ left: boxes[index]?.right ?? 0, right: box.left }))
  if (!channels.every(({ left, right }) => Number.isFinite(left + right) && left < right)) return []
  const size = wordsIn(before.cells).at(-1)?.size
  const rows = rowsOf(words)
  const end = rows.findIndex((row, index) => {
    const gap = (row.top - (rows[index - 1] ?? row).bottom) / row.size
    const isProse = row.words.some(({ tag }) => tag && !tag.cell)
    return isProse || row.size !== size || gap > 2 || narrowed(channels, row).some((parts) => parts.length === 0)
  })
  const fitting = end < 0 ? rows : rows.slice(0, end)
  const lines = fitting.slice(0, fitting.findLastIndex((row) => row.right > (channels[0]?.right ?? 0)) + 1)
  const [first] = lines
  if (!first) return []
  const startsColumn = (left: number): boolean => boxes.some((box) => Math.abs(box.left - left) < 1)
  const isRow = (row: Row): boolean =>
    gapsOf(row, 0.9).filter(({ right }) => startsColumn(right)).length > Number(isLoneLabel(row.words[0]?.text ?? ''))
  const isRest = startsSmall(first.words[0]?.text ?? '') && first.left > (channels[0]?.left ?? 0)
  if (!isRest && !lines.some(isRow)) return []
  const columns = columnsOf(lines, channels)
  return [tableRows(lines, boxes.length, (word) => columns.get(word) ?? 0, [])]
}
