import Papa from 'papaparse'
import { oneLine } from '../syntax/one-line.ts'

/** Spreadsheets take such a cell for a formula, some of them after narrowing a wide sign. */
const FORMULA = /^[=+\-@＝＋－＠]/

/** Where lists are written with semicolons, Excel starts a cell at each, quotes or not. */
const FORMULA_AFTER_SEMICOLON = /; ?(?="?[=+\-@＝＋－＠])/g

/** Excel holds 32,767 characters in a cell, and spills the rest into a row of its own. */
const MAX_CELL_LENGTH = 32_000

const line = (cells: readonly string[]): string =>
  `${Papa.unparse([cells], { quotes: true, escapeFormulae: FORMULA })}\r\n`

/** CSV in which every cell stays text in a spreadsheet, a row at a time. */
export function* spreadsheet(head: readonly string[], rows: Iterable<readonly string[]>): Generator<string> {
  // Excel reads the file as UTF-8 only after a byte order mark.
  yield `\ufeff${line(head)}`
  for (const row of rows)
    yield line(row.map((cell) => oneLine(cell, MAX_CELL_LENGTH).replace(FORMULA_AFTER_SEMICOLON, "$&'")))
}
