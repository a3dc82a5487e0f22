import type { Block } from '../../../src/document/document.ts'
import { tableOf } from '../../../src/document/table.ts'
import { checkLimit, type Limits } from '../limits.ts'
import { readsAsHeading } from '../structure/headings.ts'

/** A row that has some text. Its empty cells are left out, since a sheet may use few of very many. */
export interface SheetRow {
  readonly line: number
  readonly columns: readonly number[]
  readonly texts: readonly string[]
  readonly afterGap: boolean
}

/** Above a header, but no title. */
const REMARK = /^(?:#|\/\/|(?:source|author|owner|note|exported|generated|created)\b.*:)/i

/** How many rows are looked at to tell how wide a table is. */
const ROWS_AHEAD = 12

/** The first row from `start` that is about as full as those after it. */
function headerFrom(rows: readonly SheetRow[], start: number): number {
  for (let index = start; index < rows.length; index++) {
    const { length } = rows[index]?.texts ?? []
    if (length < 2) continue
    const widest = Math.max(...rows.slice(index, index + ROWS_AHEAD).map(({ texts }) => texts.length))
    if (length * 2 > widest || (length > 2 && !rows[index + 1]?.afterGap && length * 3 > widest)) return index
  }
  return rows.length
}

/** "Action, Roles" over ", Teller, Clerk, Manager": a row that names groups of the columns below is part of their header. */
function headsGroups(row: SheetRow | undefined, below: SheetRow): boolean {
  if (!row || below.afterGap || !row.texts.every(readsAsHeading) || row.texts.some((text) => /:$|\d{4}/.test(text)))
    return false
  const [first = 0, left = 0] = [row.columns[0], below.columns[0]]
  if (row.texts.length === 1 && first <= left) return false
  // "Author, Ann Lee" is a property of the sheet.
  if (row.texts.length === 2 && first === left && row.columns[1] === left + 1 && row.texts[0] !== below.texts[0])
    return false
  return (row.columns.at(-1) ?? 0) <= (below.columns.at(-1) ?? 0)
}

function withGroups(rows: readonly SheetRow[], start: number, header: number): number {
  let top = header
  while (top > Math.max(start, header - 2) && rows[top] && headsGroups(rows[top - 1], rows[top] as SheetRow)) top--
  return top
}

function sharesHeader(header: SheetRow, row: SheetRow): boolean {
  return row.texts.filter((text, index) => header.texts[index] === text).length * 2 > row.texts.length
}

/** A table ends where a header comes again, or at an empty row after which there is a new title or only notes. */
function endOfTable(rows: readonly SheetRow[], start: number): number {
  const header = rows[start] as SheetRow
  let notesFrom: number | undefined
  for (let index = start + 1; index < rows.length; index++) {
    const row = rows[index] as SheetRow
    if (row.texts.length === 1) {
      notesFrom ??= index
      continue
    }
    if (notesFrom !== undefined) {
      const isTitled =
        rows[notesFrom]?.afterGap && index < rows.length - 1 && isHeaderLike(row, header, rows[index + 1])
      if (isTitled || sharesHeader(header, row)) return notesFrom
    }
    notesFrom = undefined
  }
  return notesFrom !== undefined && rows[notesFrom]?.afterGap ? notesFrom : rows.length
}

/** Short words throughout, over a row of the same width, and one of them from the last header or none in its width. */
function isHeaderLike({ texts }: SheetRow, last: SheetRow, next: SheetRow | undefined): boolean {
  if (!texts.every((text) => text.length <= 30 && !/\d/.test(text))) return false
  return (
    texts.some((text) => last.texts.includes(text)) ||
    (texts.length > last.texts.length && next?.texts.length === texts.length)
  )
}

function tableFrom(rows: readonly SheetRow[], limits: Limits): Block[] {
  const used = new Set<number>()
  for (const { columns } of rows) for (const column of columns) used.add(column)
  checkLimit(limits, 'cells', used.size * rows.length)
  const places = new Map([...used].sort((a, b) => a - b).map((column, place) => [column, place]))
  const header = rows[0]?.texts ?? []
  // A report repeats its header on each page.
  const isRepeat = ({ texts }: SheetRow): boolean =>
    texts.length === header.length && texts.every((text, at) => text === header[at])
  return tableOf(
    rows
      .filter((row, index) => index === 0 || !isRepeat(row))
      .map(({ line, columns, texts }) => {
        const cells = Array<string>(places.size).fill('')
        for (const [index, column] of columns.entries()) cells[places.get(column) ?? 0] = texts[index] ?? ''
        return { cells, line }
      }),
  )
}

/** The tables of a sheet, each with its header as its first row, under the title above it or else the sheet's name. */
export function sheetBlocks(rows: readonly SheetRow[], name: string | undefined, limits: Limits): Block[] {
  const blocks: Block[] = []
  for (let start = 0; start < rows.length; ) {
    const header = headerFrom(rows, start)
    const top = withGroups(rows, start, header)
    const above = rows.slice(start, top)
    const isTitle = ({ texts }: SheetRow): boolean =>
      texts.length === 1 && readsAsHeading(texts[0] ?? '') && !REMARK.test(texts[0] ?? '')
    const title = header < rows.length ? above.find(isTitle) : undefined
    if (title) blocks.push({ kind: 'heading', level: 1, text: title.texts[0] ?? '', line: title.line })
    else if (start === 0 && name) blocks.push({ kind: 'heading', level: 1, text: name })
    for (const row of above)
      if (row !== title) blocks.push({ kind: 'paragraph', text: row.texts.join(' | '), line: row.line })
    start = header < rows.length ? endOfTable(rows, header) : header
    blocks.push(...tableFrom(rows.slice(top, start), limits))
  }
  return blocks
}
