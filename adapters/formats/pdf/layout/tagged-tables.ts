import { groupBy } from '../../../../src/base/lists.ts'
import { boxAround, type Word } from '../page.ts'
import { areClauses } from './clauses.ts'
import { type Cells, emptyRow, filledColumns, isFilled } from './grid.ts'

const MAX_COLUMNS = 200

function cellsOf(words: readonly Word[]): Cells {
  const columnOf = ({ tag }: Word): number => Math.min(tag?.cell?.column ?? 0, MAX_COLUMNS)
  const columns = words.reduce((most, word) => Math.max(most, columnOf(word) + 1), 0)
  return [...groupBy(words, ({ tag }) => tag?.cell?.row).entries()]
    .sort(([a = 0], [b = 0]) => a - b)
    .map(([, row]) => {
      const cells = emptyRow(columns)
      for (const word of row) cells[columnOf(word)]?.push(word)
      return cells
    })
}

/** A table that only arranges the page has one column, whole sections in its cells, or only clauses. */
function holdsData(cells: Cells): boolean {
  const isSection = (cell: readonly Word[]): boolean =>
    cell.some(({ tag }) => tag?.heading) && cell.filter(({ tag }) => !tag?.heading).length > 30
  return filledColumns(cells) >= 2 && !areClauses(cells) && !cells.some((row) => row.some(isSection))
}

/** Whether every cell stands under its column. Not so where the writer left out the spans of merged cells. */
export function isSquare(cells: Cells): boolean {
  const columns = (cells[0] ?? []).map((_, column) =>
    cells
      .map((row) => row[column] ?? [])
      .filter(isFilled)
      .map(boxAround),
  )
  return columns.every((boxes, column) => {
    const limit = boxAround(columns[column + 1] ?? []).left
    return boxes.every(({ left }) => left < limit)
  })
}

export function taggedTables(words: readonly Word[]): Cells[] {
  const inCells = words.filter(({ tag }) => tag?.cell)
  return [...groupBy(inCells, ({ tag }) => tag?.cell?.table).values()].map(cellsOf).filter(holdsData)
}
