import type { Table } from '../../document/document.ts'
import type { Span } from '../../document/passage.ts'
import { rowSpans } from '../../document/table.ts'
import { COLUMN_HEADERS } from '../words/headings.ts'

export type Column = keyof typeof COLUMN_HEADERS

export interface BodyRow {
  readonly span: Span
  readonly cells: readonly string[]
  /** The row's text in the column of that meaning, or "". */
  cell(column: Column): string
}

/** A table whose first row has been read as a header. */
export interface HeadedTable {
  readonly block: number
  readonly headers: readonly string[]
  readonly columns: readonly (Column | undefined)[]
  readonly rows: readonly BodyRow[]
}

const MEANINGS = Object.entries(COLUMN_HEADERS) as [Column, RegExp][]

export function headed({ rows }: Table, block: number): HeadedTable {
  const columns = (rows[0] ?? []).map((header) => {
    const plain = header
      .toLowerCase()
      .replace(/\(.*\)|[?:*.]+$/g, '')
      .replace(/[\s_]+/g, ' ')
      .trim()
    return MEANINGS.find(([, pattern]) => pattern.test(plain))?.[0]
  })
  // Beside a step's action, "Responsibility" says who does it.
  const responsible = (rows[0] ?? []).findIndex((header) =>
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
  const all = rowSpans(rows).map(({ start, end }, index): BodyRow => {
    const cells = rows[index] ?? []
    return { span: { block, start, end }, cells, cell: (column) => cells[columns.indexOf(column)] ?? '' }
  })
  return { block, headers: rows[0] ?? [], columns, rows: all.slice(1) }
}
