import type { Table } from '../../document/document.ts'
import type { Span } from '../../document/passage.ts'
import { rowSpans } from '../../document/table.ts'
import { COLUMN_HEADERS } from '../words/headings.ts'
import { headerOf, withYesOrNoJoined } from './header-rows.ts'

export type Column = keyof typeof COLUMN_HEADERS

export interface BodyRow {
  readonly span: Span
  readonly cells: readonly string[]
  /** The row's text in the column of that meaning, or "". */
  cell(column: Column): string
}

/** A table whose first rows have been read as a header. */
export interface HeadedTable {
  readonly block: number
  readonly headers: readonly string[]
  /** Where the header has several rows: the name above each column's own, or "". */
  readonly groups: readonly string[]
  readonly columns: readonly (Column | undefined)[]
  readonly rows: readonly BodyRow[]
}

const MEANINGS = Object.entries(COLUMN_HEADERS) as [Column, RegExp][]

function meaningOf(header: string): Column | undefined {
  const plain = header
    .toLowerCase()
    .replace(/\(.*\)|[?:*.]+$/g, '')
    .replace(/[\s_]+/g, ' ')
    .trim()
  return MEANINGS.find(([, pattern]) => pattern.test(plain))?.[0]
}

export const bodyRow = (span: Span, cells: readonly string[], columns: HeadedTable['columns']): BodyRow => ({
  span,
  cells,
  cell: (column) => cells[columns.indexOf(column)] ?? '',
})

function columnsOf(headers: readonly string[], groups: readonly string[]): (Column | undefined)[] {
  // "Name" under "Field" is a field's.
  const columns = headers.map((header, at) =>
    groups[at] && meaningOf(`${groups[at]} ${header}`) === 'field' ? 'field' : meaningOf(header),
  )
  // Beside a step's action, "Responsibility" says who does it.
  const responsible = headers.findIndex((header) =>
    /^(?:responsibility|by|by whom|assigned to|assignee)$/i.test(header.trim()),
  )
  const hasAction = columns.some(
    (column, index) => index !== responsible && (column === 'action' || column === 'description'),
  )
  if (responsible >= 0 && hasAction && columns.includes('step') && !columns.includes('actor'))
    columns[responsible] = 'actor'
  // What has a deadline or a frequency is work, whatever its column is called.
  if (
    !columns.includes('action') &&
    columns.length <= 4 &&
    columns.some((column) => column === 'frequency' || column === 'deadline') &&
    !columns[0]
  )
    columns[0] = 'action'
  return columns
}

/** Each column's name, after that of its group where names repeat: "Valuer Edit". */
export const fullHeadersOf = ({ headers, groups }: HeadedTable): string[] =>
  new Set(headers).size < headers.length
    ? headers.map((name, at) => `${groups[at] ?? ''} ${name}`.trim())
    : [...headers]

/** `wordsOf` gives what is to be read of a cell. */
export function headed(table: Table, block: number, wordsOf: (cell: string) => string): HeadedTable {
  const all = table.rows.map((cells) => cells.map(wordsOf))
  const header = headerOf(all, (name) => meaningOf(name) !== undefined)
  const { headers, groups, rows } = withYesOrNoJoined({
    headers: header.names,
    groups: header.groups,
    rows: rowSpans(table.rows)
      .map(({ start, end }, index) => ({ span: { block, start, end }, cells: all[index] ?? [] }))
      .slice(header.height),
  })
  const columns = columnsOf(headers, groups)
  return { block, headers, groups, columns, rows: rows.map(({ span, cells }) => bodyRow(span, cells, columns)) }
}
