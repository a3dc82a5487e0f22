import { isCheckBox } from '../forms/field.ts'
import { type Cells, isFilled } from './grid.ts'
import { isLoneLabel } from './markers.ts'
import { textOf } from './row-text.ts'
import { rowsOf } from './rows.ts'

/** Whether the cells are only clauses with labels hanging before them: no header, and one text to a row. */
export function areClauses(cells: Cells): boolean {
  const rows = cells.map((row) => row.filter(isFilled).map((cell) => rowsOf(cell).map(textOf).join(' ')))
  const isLabel = (text: string): boolean => isLoneLabel(text) && !isCheckBox(text)
  const isClause = (row: readonly string[]): boolean =>
    row.length <= 3 && row.slice(0, -1).every(isLabel) && /\p{L}{2}/u.test(row.at(-1) ?? '')
  // "1.2 | 40 | Yes" is a row of figures, and "1.2 (a) The clerk" a clause within a clause.
  const isNested = (row: readonly string[]): boolean => row.length < 3 || /^\.|[.)]$/.test(row[1] ?? '')
  return (
    rows.some((row) => row.length > 1) &&
    rows.every((row) => isClause(row) && isNested(row)) &&
    rows.some((row) => / .* /.test(row.at(-1) ?? ''))
  )
}
