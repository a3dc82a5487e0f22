import Papa from 'papaparse'
import { oneLine } from '../syntax/one-line.ts'

/** Spreadsheets take such a cell for a formula, some of them after narrowing a wide sign. */
const FORMULA = /^[=+\-@＝＋－＠]/

/** Where lists are written with semicolons, Excel starts a cell at each, quotes or not. */
const FORMULA_AFTER_SEMICOLON = /; ?(?="?[=+\-@＝＋－＠])/g

/** Excel holds 32,767 characters in a cell, and spills the rest into a row of its own. */
const MAX_CELL_LENGTH = 32_000

/** CSV in which every cell stays text in a spreadsheet. */
export function spreadsheet(head: readonly string[], rows: readonly (readonly string[])[]): string {
  const cells = rows.map((row) =>
    row.map((cell) => oneLine(cell, MAX_CELL_LENGTH).replace(FORMULA_AFTER_SEMICOLON, "$&'")),
  )
  // Excel reads the file as UTF-8 only after a byte order mark.
  return `\ufeff${Papa.unparse([head, ...cells], { quotes: true, escapeFormulae: FORMULA })}\r\n`
}
