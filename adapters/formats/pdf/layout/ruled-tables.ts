import { groupBy } from '../../../../src/base/lists.ts'
import { boxAround, centreOf, heightOf, middleOf, type Word } from '../page.ts'
import { countWhile, shareOf } from '../statistics.ts'
import { type Cells, emptyRow, filledColumns, isFilled, wordsIn } from './grid.ts'
import { type Lattice, latticesOf, SLACK, type Stroke } from './lattices.ts'
import { isFigure } from './row-text.ts'
import { rowsOf, segmentsOf } from './rows.ts'
import { tableRows } from './table-rows.ts'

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

/** The words of a merged cell go to its first row and column. */
function cellsOf({ level, upright }: Lattice, words: readonly Word[]): Word[][][] {
  const [xs, ys] = [edgesOf(upright, level), edgesOf(level, upright)]
  if (xs.length < 3 || ys.length < 2) return []
  const [hasPost, hasRail] = [drawnTest(upright), drawnTest(level)]
  const cells = ys.slice(1).map(() => emptyRow(xs.length - 1))
  for (const word of words) {
    const [x, y] = [centreOf(word), middleOf(word)]
    let column = countWhile(xs, (edge) => edge <= x) - 1
    let row = countWhile(ys, (edge) => edge <= y) - 1
    if (!cells[row]?.[column]) continue
    while (column > 0 && !hasPost(xs[column], y)) column--
    while (row > 0 && !hasRail(ys[row], x)) row--
    cells[row]?.[column]?.push(word)
  }
  return cells.filter((row) => row.some(isFilled))
}

/** Where a rule stands only under the header or between groups, one band holds many rows. */
function unbanded(cells: Cells): Cells {
  const linesOf = (band: Cells[number]): number[] => band.filter(isFilled).map((cell) => rowsOf(cell).length)
  return cells.flatMap((band, index) => {
    if (index === 0 && cells.length > 1) return [band]
    const isFigures = band.filter((cell) => cell.length > 1 && cell.every(({ text }) => isFigure(text))).length >= 2
    if (!isFigures && cells.length > 2) return [band]
    const lines = linesOf(band)
    if (lines.filter((count) => count >= 2).length < (isFigures ? 2 : Math.max(2, lines.length))) return [band]
    const columns = new Map(band.flatMap((cell, column) => cell.map((word) => [word.order, column] as const)))
    const rows = tableRows(rowsOf(band.flat()), band.length, ({ order }) => columns.get(order) ?? 0, [])
    return isFigures || rows.length >= 3 ? rows : [band]
  })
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

export function ruledTables(strokes: Lattice, all: readonly Word[], pageHeight: number): Cells[] {
  const span = ({ level, upright }: Lattice): number =>
    ((level.at(-1)?.at ?? 0) - (level[0]?.at ?? 0)) * ((upright.at(-1)?.at ?? 0) - (upright[0]?.at ?? 0))
  let words = all
  // The largest first, so that a table within a cell is read as that cell's text.
  return latticesOf(strokes)
    .sort((a, b) => span(b) - span(a))
    .flatMap((lattice) => {
      const cells = withoutFramedText(cellsOf(lattice, words), pageHeight)
      if (!isTable(cells) || hasUnruledColumns(cells)) return []
      const taken = new Set(wordsIn(cells))
      words = words.filter((word) => !taken.has(word))
      return [unbanded(cells)]
    })
}
