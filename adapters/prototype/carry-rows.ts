// Takes rows from one set of tables to another, in memory, and says what would not arrive.

import { counted } from '../../src/base/counted.ts'
import { type Column, columnsByName, type Table, tablesByName } from '../../src/generate/sql/schema.ts'
import { isOfType } from '../../src/generate/view/value-tests.ts'
import { isNumeric, isText } from '../../src/generate/view/value-types.ts'
import type { Cell } from './row-file.ts'

export interface StoredRow {
  readonly cells: ReadonlyMap<string, Cell>
  readonly isExample: boolean
  /** As JSON, the values of the fields that have no column. */
  readonly unstored: string
}

export interface FilledTable {
  readonly table: Table
  readonly rows: readonly StoredRow[]
}

export interface Carried {
  readonly tables: readonly FilledTable[]
  /** A sentence each. Example rows are no loss. */
  readonly losses: readonly string[]
}

export const cellsAt = ({ cells }: StoredRow, columns: readonly string[]): Cell[] =>
  columns.map((name) => cells.get(name) ?? null)

/** Undefined where the new type cannot hold all that the value says. */
function converted(cell: Cell, old: Column, { type }: Column): Cell | undefined {
  if (cell === null || old.type === type) return cell
  const text = old.type === 'boolean' ? String(cell === 1) : String(cell)
  if (isText(type)) return text
  if (isNumeric(type)) return String(Number(text)) === text && isOfType(Number(text), type) ? Number(text) : undefined
  if (type === 'boolean') return ['false', 'true'].includes(text) ? Number(text === 'true') : undefined
  const value = old.type === 'date' && type === 'datetime' ? `${text}T00:00:00Z` : text
  return type !== 'binary' && isOfType(value, type) ? value : undefined
}

/** What an old row holds in a new column. */
function filler(column: Column, position: number): Cell {
  if (column.generated) return position + 1
  if (column.default?.kind !== 'constant' || column.type === 'datetime') return null
  return typeof column.default.value === 'boolean' ? Number(column.default.value) : column.default.value
}

/** The rows that have a value in each of the columns, less those that repeat an earlier one's. */
function distinctIn(rows: readonly StoredRow[], columns: readonly string[]): StoredRow[] {
  const seen = new Set<string>()
  return rows.filter((row) => {
    const cells = cellsAt(row, columns)
    return !cells.includes(null) && seen.size < seen.add(JSON.stringify(cells)).size
  })
}

/** Without the constraints that the rows break. The API still holds each row to them when it is next saved. */
function fitted(table: Table, rows: readonly StoredRow[]): Table {
  const filled = (columns: readonly string[]): StoredRow[] =>
    rows.filter((row) => !cellsAt(row, columns).includes(null))
  return {
    ...table,
    columns: table.columns.map((one) => (filled([one.name]).length < rows.length ? { ...one, notNull: false } : one)),
    uniques: table.uniques.filter(({ columns }) => distinctIn(rows, columns).length === filled(columns).length),
  }
}

const ownCount = (rows: readonly StoredRow[]): number => rows.filter(({ isExample }) => !isExample).length

function carryTable({ table: old, rows }: FilledTable, table: Table): FilledTable & Pick<Carried, 'losses'> {
  const [had, has] = [columnsByName(old), columnsByName(table)]
  const cellOf = (row: StoredRow, column: Column, position: number): Cell | undefined => {
    const was = had.get(column.name)
    return was ? converted(row.cells.get(was.name) ?? null, was, column) : filler(column, position)
  }
  const moved = rows.map((row, position) => ({
    ...row,
    cells: new Map(table.columns.map((column) => [column.name, cellOf(row, column, position) ?? null])),
  }))
  const kept = distinctIn(moved, table.key)

  const losses = old.columns.flatMap(({ name }) => {
    const column = has.get(name)
    const lost = rows.filter((row) => (column ? cellOf(row, column, 0) === undefined : row.cells.get(name) !== null))
    if (ownCount(lost) === 0) return []
    const values = counted(ownCount(lost), 'value')
    return `${table.name}.${name} ${column ? `becomes of type ${column.type}, and loses ${values} of another kind` : `is dropped, with ${values}`}.`
  })
  const keyless = ownCount(moved) - ownCount(kept)
  if (keyless > 0)
    losses.push(
      `${table.name} gets the key ${table.key.join(' + ')}, and loses ${counted(keyless, 'row')} in which that is missing or repeated.`,
    )
  return { table: fitted(table, kept), rows: kept, losses }
}

/** Tables and columns are matched by name. */
export function carryRows(old: readonly FilledTable[], tables: readonly Table[]): Carried {
  const [had, has] = [new Map(old.map((one) => [one.table.name, one])), tablesByName(tables)]
  const carried = tables.map((table) => carryTable(had.get(table.name) ?? { table, rows: [] }, table))
  const dropped = old.filter(({ table, rows }) => !has.has(table.name) && ownCount(rows) > 0)
  return {
    tables: carried,
    losses: [
      ...carried.flatMap(({ losses }) => losses),
      ...dropped.map(({ table, rows }) => `${table.name} is dropped, with ${counted(ownCount(rows), 'row')}.`),
    ],
  }
}
