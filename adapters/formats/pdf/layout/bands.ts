import { boxAround, type Word, widthOf } from '../page.ts'
import { type Cells, isFilled } from './grid.ts'
import { markerOf } from './markers.ts'
import { isFigure, startsSmall, textOf } from './row-text.ts'
import { type Row, rowsOf } from './rows.ts'
import { tableRows } from './table-rows.ts'

/** Whether each line of a band's first cell starts an entry, as one beside it does in two or more other columns. */
function isGroup(band: Cells[number], firstWidth: number): boolean {
  const [keys = [], ...others] = band.map(rowsOf)
  const isEntry = (line: Row): boolean => {
    const text = textOf(line)
    return !startsSmall(text) && !markerOf(line, text, false)
  }
  // "Branch" over "Manager" is one entry that ran out of room.
  const isOwnLine = (key: Row, above: Row): boolean =>
    key.baseline - above.baseline > key.size * 1.5 ||
    widthOf(above) + widthOf(key.words[0] as Word) + key.size < firstWidth
  const keepsStep = (lines: readonly Row[]): boolean =>
    lines.length === keys.length &&
    lines.every((line, index) => isEntry(line) && Math.abs(line.baseline - (keys[index] as Row).baseline) < 2)
  return (
    keys.length >= 2 &&
    keys.every(isEntry) &&
    keys.slice(1).every((key, index) => isOwnLine(key, keys[index] as Row)) &&
    others.filter(keepsStep).length >= 2
  )
}

/** Where a rule stands only under the header or between groups, one band holds many rows. */
export function unbanded(cells: Cells): Cells {
  const linesOf = (band: Cells[number]): number[] => band.filter(isFilled).map((cell) => rowsOf(cell).length)
  const firstWidth = widthOf(boxAround(cells.flatMap(([first = []]) => first)))
  const found = cells.slice(1).filter((band) => isGroup(band, firstWidth))
  const groups = new Set(found.length >= (cells.length - 1) * 0.6 ? found : [])
  return cells.flatMap((band, index) => {
    if (index === 0 && cells.length > 1) return [band]
    const isFigures = band.filter((cell) => cell.length > 1 && cell.every(({ text }) => isFigure(text))).length >= 2
    if (!isFigures && cells.length > 2 && !groups.has(band)) return [band]
    const lines = linesOf(band)
    const needed = isFigures || groups.has(band) ? 2 : Math.max(2, lines.length)
    if (lines.filter((count) => count >= 2).length < needed) return [band]
    const columns = new Map(band.flatMap((cell, column) => cell.map((word) => [word.order, column] as const)))
    const rows = tableRows(rowsOf(band.flat()), band.length, ({ order }) => columns.get(order) ?? 0, [])
    return isFigures || rows.length >= 3 || groups.has(band) ? rows : [band]
  })
}
