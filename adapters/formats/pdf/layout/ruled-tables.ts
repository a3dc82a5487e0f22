import { groupBy } from '../../../../src/base/lists.ts'
import { boxAround, centreOf, heightOf, middleOf, type Word } from '../page.ts'
import { countWhile, shareOf } from '../statistics.ts'
import { unbanded } from './bands.ts'
import { type Cells, emptyRow, filledColumns, isFilled, wordsIn } from './grid.ts'
import { type Lattice, latticesOf, SLACK, type Stroke } from './lattices.ts'
import { type Row, rowsOf, segmentsOf } from './rows.ts'
import { withUnruledColumns } from './unruled-columns.ts'

/** The places of the strokes and, for a table with open sides, the ends of those that cross them. */
function edgesOf(strokes: readonly Stroke[], crossing: readonly Stroke[]): number[] {
  const edges = [...new Set(strokes.map(({ at }) => at))]
  const from = crossing.reduce((least, stroke) => Math.min(least, stroke.from), Infinity)
  const to = crossing.reduce((most, stroke) => Math.max(most, stroke.to), -Infinity)
  const before = from < (edges[0] ?? 0) - SLACK * 2 ? [from] : []
  return [...before, ...edges, ...(to > (edges.at(-1) ?? 0) + SLACK * 2 ? [to] : [])]
}

function drawnTest(strokes: readonly Stroke[]): (at: number | undefined, along: number) => boolean {
  const byPlace = groupBy<number | undefined, Stroke>(strokes, ({ at }) => at)
  return (at, along) => byPlace.get(at)?.some(({ from, to }) => from <= along && along <= to) ?? false
}

const columnAt = (xs: readonly number[], x: number): number => countWhile(xs, (edge) => edge <= x) - 1

/** Upright rules may stand only in the header. Text that keeps to their columns below them is in no merged cell. */
function unmerged(row: Cells[number], xs: readonly number[]): Word[][] {
  const parted = emptyRow(row.length)
  for (const [column, cell] of row.entries()) {
    const lines = cell.some((word) => columnAt(xs, centreOf(word)) !== column)
      ? rowsOf(cell).map((line) => segmentsOf(line, 0.7))
      : []
    const keepsToColumns =
      lines.some((parts) => parts.length > 1) &&
      lines.flat().every(({ left, right }) => columnAt(xs, left + 1) === columnAt(xs, right - 1))
    for (const word of cell) parted[keepsToColumns ? columnAt(xs, centreOf(word)) : column]?.push(word)
  }
  return parted
}

/** The words of a merged cell go to its first row and column. */
function cellsOf({ level, upright }: Lattice, words: readonly Word[]): Word[][][] {
  const [xs, ys] = [edgesOf(upright, level), edgesOf(level, upright)]
  if (xs.length < 3 || ys.length < 2) return []
  const [hasPost, hasRail] = [drawnTest(upright), drawnTest(level)]
  const cells = ys.slice(1).map(() => emptyRow(xs.length - 1))
  for (const word of words) {
    const [x, y] = [centreOf(word), middleOf(word)]
    let column = columnAt(xs, x)
    let row = countWhile(ys, (edge) => edge <= y) - 1
    if (!cells[row]?.[column]) continue
    while (column > 0 && !hasPost(xs[column], y)) column--
    while (row > 0 && !hasRail(ys[row], x)) row--
    cells[row]?.[column]?.push(word)
  }
  return cells.filter((row) => row.some(isFilled))
}

/** A frame round the page may share its strokes with a box of particulars above or below the text. */
function withoutFramedText(cells: Cells, pageHeight: number): Cells {
  return cells.filter(
    ([first = [], ...others]) => others.some(isFilled) || heightOf(boxAround(first)) < pageHeight * 0.3,
  )
}

/** Charts and diagrams have lattices too, but few words, which stand anywhere. */
function isTable(cells: Cells): boolean {
  if (filledColumns(cells) < 2) return false
  const hasWords = wordsIn(cells).some(({ text }) => /\p{L}{2}|\d\d/u.test(text))
  if (!hasWords && shareOf(cells.flat(), (cell) => cell.length === 1) < 0.7) return false
  return shareOf(cells, (row) => row.filter(isFilled).length >= 2) >= 0.25
}

/** Whether the strokes part only some of the columns, so that the gaps in the text tell more. */
function hasUnruledColumns(cells: Cells): boolean {
  const isSplit = (cell: readonly Word[]): boolean =>
    cell.length > 2 && rowsOf(cell).every((row) => segmentsOf(row, 2).length > 2)
  return cells.length <= 3 && cells.some((row) => row.some((cell) => isSplit(cell) && rowsOf(cell).length > 2))
}

/** The cells of a row just outside a lattice, if its text keeps to the columns and fills nearly all of them. */
function cellsOutside(row: Row, xs: readonly number[]): Word[][] | undefined {
  const cells = emptyRow(xs.length - 1)
  for (const { left, right, words } of segmentsOf(row, 0.7)) {
    const column = columnAt(xs, left + 1)
    if (!cells[column] || column !== columnAt(xs, right - 1)) return undefined
    cells[column].push(...words)
  }
  return cells.filter(isFilled).length >= Math.max(2, cells.length - 1) ? cells : undefined
}

/** The rules may leave out the header. Where they box only the header, the table is left to be found by its alignment. */
function withUnruledRows(
  ruled: Cells,
  { level, upright }: Lattice,
  posts: readonly Stroke[],
  words: readonly Word[],
): Cells {
  const [xs, ys] = [edgesOf(upright, level), edgesOf(level, upright)]
  const [start = 0, end = 0] = [ys[0], ys.at(-1)]
  const cells = ruled.map((row) => unmerged(row, xs))
  const unruled = (row: Row | undefined): Word[][] | undefined =>
    row &&
    !posts.some(({ at, from, to }) => at > row.left && at < row.right && from < middleOf(row) && to > middleOf(row))
      ? cellsOutside(row, xs)
      : undefined
  const below = words.filter((word) => middleOf(word) > end && word.top < end + word.size * 1.5)
  const isBoxedHeader = cells.length === 1 && cells[0]?.every(isFilled) && rowsOf(wordsIn(cells)).length <= 2
  if (isBoxedHeader && unruled(rowsOf(below)[0])) return []
  const above = words.filter((word) => middleOf(word) < start && word.bottom > start - word.size)
  const isBold = (row: Cells[number] = []): boolean => row.flat().every(({ bold }) => bold)
  const header = unruled(rowsOf(above).at(-1))
  return header && isBold(header) && !isBold(cells[0]) ? [header, ...cells] : cells
}

export function ruledTables(strokes: Lattice, all: readonly Word[], pageHeight: number): Cells[] {
  const span = ({ level, upright }: Lattice): number =>
    ((level.at(-1)?.at ?? 0) - (level[0]?.at ?? 0)) * ((upright.at(-1)?.at ?? 0) - (upright[0]?.at ?? 0))
  let words = all
  // The largest first, so that a table within a cell is read as that cell's text.
  return latticesOf(strokes)
    .sort((a, b) => span(b) - span(a))
    .flatMap((lattice) => {
      const ruled = withoutFramedText(cellsOf(lattice, words), pageHeight)
      const cells =
        isTable(ruled) && !hasUnruledColumns(ruled) ? withUnruledRows(ruled, lattice, strokes.upright, words) : []
      if (cells.length === 0) return []
      const taken = new Set(wordsIn(cells))
      words = words.filter((word) => !taken.has(word))
      return [unbanded(withUnruledColumns(cells))]
    })
}
