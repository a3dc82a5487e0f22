import type { Word } from '../page.ts'
import { shareOf } from '../statistics.ts'
import { type Channel, columnsOf, gapsOf, narrowed, straddles } from './channels.ts'
import { type Cells, emptyRow, isFilled } from './grid.ts'
import { isBullet, isLoneLabel } from './markers.ts'
import { textOf } from './row-text.ts'
import { type Row, rowOf, rowsOf } from './rows.ts'

/** What stands apart from the rest of its own cell: a label, a sign of currency, or "Owner:". */
function isLeadIn(line: Row, { left }: Channel): boolean {
  const text = textOf(rowOf(line.words.filter((word) => word.left < left)))
  return isLoneLabel(text) || isBullet(text.charAt(0)) || /^[$€£]$|:$/.test(text)
}

/** The white space that runs down one ruled column from its first cell on, with text on both sides in most cells. */
function channelsIn(cells: readonly (readonly Word[])[]): Channel[] {
  const linesOfCells = cells.filter(isFilled).map(rowsOf)
  const [head = []] = linesOfCells
  const lines = linesOfCells.flat()
  const seeds = head.slice(0, 3).map((line) => gapsOf(line, 0.9).filter((gap) => !isLeadIn(line, gap)))
  const seed = seeds.reduce((most, gaps) => (gaps.length > most.length ? gaps : most), [])
  if (seed.length === 0) return []
  return lines
    .reduce((channels, line) => narrowed(channels, line).flatMap((parts) => parts.slice(-1)), seed)
    .filter((channel) => {
      const isParted = (cell: readonly Row[]): boolean =>
        cell.some(({ left }) => left < channel.left) && cell.some(({ right }) => right > channel.right)
      return lines.filter((line) => straddles(line, channel)).length >= 2 && shareOf(linesOfCells, isParted) >= 0.4
    })
}

/** Parts the columns that have no rule between them, in a table where others have one. */
export function withUnruledColumns(cells: Cells): Cells {
  // A title or a note across the table runs through every channel.
  const isAcross = (row: Cells[number]): boolean => !row.slice(1).some(isFilled)
  const rows = cells.filter((row) => !isAcross(row))
  const channels = (cells[0] ?? []).map((_, column) => channelsIn(rows.map((row) => row[column] ?? [])))
  return cells.map((row) =>
    row.flatMap((cell, column) => {
      const own = channels[column] ?? []
      if (own.length === 0) return [cell]
      const lines = rowsOf(cell)
      const parts = emptyRow(own.length + 1)
      const columns = columnsOf(lines, own)
      for (const word of lines.flatMap(({ words }) => words)) parts[columns.get(word) ?? 0]?.push(word)
      return parts
    }),
  )
}
