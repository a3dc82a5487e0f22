import type { Position, Table } from './document.ts'

const SEPARATOR = ' | '

export interface Row extends Position {
  readonly cells: readonly string[]
}

/** Rows without any text are left out; so is a table that has no others. */
export function tableOf(all: readonly Row[]): Table[] {
  const rows = all.filter(({ cells }) => cells.some(Boolean))
  const cells = rows.map((row) => row.cells)
  const spans = rowSpans(cells)
  const positions = rows.map(({ cells: _cells, ...position }, index) => ({
    offset: spans[index]?.start ?? 0,
    ...position,
  }))
  if (!positions[0]) return []
  const { offset: _zero, ...first } = positions[0]
  const breaks = positions.filter(({ line, page }) => line !== first.line || page !== first.page)
  const text = cells.map((row) => row.join(SEPARATOR)).join('\n')
  return [{ kind: 'table', rows: cells, text, ...first, ...(breaks.length > 0 && { breaks }) }]
}

export interface RowSpan {
  readonly start: number
  readonly end: number
  readonly cellStarts: readonly number[]
}

/** Where each row and cell lies in its table's text. */
export function rowSpans(rows: Table['rows']): RowSpan[] {
  let offset = 0
  return rows.map((cells) => {
    const start = offset
    const cellStarts = cells.map((cell) => {
      const cellStart = offset
      offset += cell.length + SEPARATOR.length
      return cellStart
    })
    const end = offset - SEPARATOR.length
    offset = end + 1
    return { start, end, cellStarts }
  })
}
