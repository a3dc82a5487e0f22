import type { Table } from '../../document/document.ts'
import { markOf } from '../../document/marks.ts'
import type { Span } from '../../document/passage.ts'
import { NO_WORDS, YES_WORDS } from '../words/field-types.ts'

type Cells = readonly string[]

/** A table's header, which takes up to three rows, or none. */
export interface Header {
  readonly height: number
  /** Each column's own name: the lowest that it has. */
  readonly names: Cells
  /** The name above that, which it may share with its neighbours, or "". */
  readonly groups: Cells
}

const MAX_HEIGHT = 3
const MAX_NAME_WORDS = 5
const ROWS_AHEAD = 30

export const RACI = /^[RACIS](?:\s?[/,&+ ]?\s?[RACIS])*$/

export const isBlank = (cell: string): boolean => /^(?:[-–—]*|n\/?a)$/i.test(cell)

const isYesOrNo = (cell: string): boolean => YES_WORDS.has(cell.toLowerCase()) || NO_WORDS.has(cell.toLowerCase())
const isEntry = (cell: string): boolean => markOf(cell) !== undefined || RACI.test(cell) || isYesOrNo(cell)

/** A column of ticks, letters or amounts, which a name at its top is none of. */
const holdsEntries = (rows: readonly Cells[], column: number): boolean => {
  const cells = rows.map((row) => row[column] ?? '').filter(Boolean)
  return cells.length > 0 && cells.every((cell) => isEntry(cell) || /^\W*\d|^[-–—]$/.test(cell))
}

/** Whether `row` names the columns more closely than the header so far does. */
function continuesHeader(
  names: Cells,
  row: Cells,
  below: readonly Cells[],
  isKnown: (name: string) => boolean,
): boolean {
  const own = [...row.keys()].filter((at) => row[at] && row[at] !== names[at])
  const isName = (at: number): boolean => {
    const cell = row[at] ?? ''
    if (isYesOrNo(cell) && !markOf(cell)) return below.every((other) => !other[at] || markOf(other[at]))
    return (
      /^\W*\p{L}/u.test(cell) && !isEntry(cell) && !/\w{4}\.$/.test(cell) && cell.split(' ').length <= MAX_NAME_WORDS
    )
  }
  if (below.length === 0 || own.length < 2 || !own.every(isName)) return false
  const spanned = own.filter((at) => at > 0 && (!names[at] || names[at] === names[at - 1]))
  const sharesFirst = !row[0] || row[0] === names[0]
  const overEntries = own.filter((at) => holdsEntries(below, at)).length >= 2
  if (spanned.length === 0) return sharesFirst && overEntries
  const known = (cells: Cells): number => new Set(cells.filter(isKnown)).size
  return sharesFirst || overEntries || known(row) > Math.max(known(names), 1)
}

/** "☒ | Clerks may view it" is a row of a form. A header may have a tick too, but over a column with a name. */
const startsWithBox = ([first = []]: Table['rows'], isKnown: (name: string) => boolean): boolean =>
  first.some((cell) => /^(?:[☐☑☒□]|\[[ xX]\])$|^(?=.*[☐☑☒□])\W*(?:yes\W+no|no\W+yes)\W*$/i.test(cell)) &&
  first.some((cell) => /\p{L} \p{L}/u.test(cell)) &&
  !first.some(isKnown)

/** "Action | Roles |" over "| Teller | Manager". `isKnown` says that a name is that of a usual column. */
export function headerOf(rows: Table['rows'], isKnown: (name: string) => boolean): Header {
  if (startsWithBox(rows, isKnown)) return { height: 0, names: (rows[0] ?? []).map(() => ''), groups: [] }
  let header: Header = { height: 1, names: rows[0] ?? [], groups: [] }
  for (let height = 2; height <= MAX_HEIGHT; height++) {
    const { names, groups } = header
    const row = rows[height - 1] ?? []
    if (!continuesHeader(names, row, rows.slice(height, height + ROWS_AHEAD), isKnown)) break
    const columns = Array.from({ length: Math.max(names.length, row.length) }, (_, at) => at)
    const isNamed = (at: number): boolean => Boolean(row[at]) && row[at] !== names[at]
    const groupOf = (at: number): string => names.slice(0, at + 1).findLast(Boolean) ?? ''
    header = {
      height,
      names: columns.map((at) => row[at] || (names[at] ?? '')),
      groups: columns.map((at) => (isNamed(at) ? groupOf(at) : (groups[at] ?? ''))),
    }
  }
  return header
}

interface Grid {
  readonly headers: Cells
  readonly groups: Cells
  readonly rows: readonly { readonly span: Span; readonly cells: Cells }[]
}

/** A column for "Yes" beside one for "No" is one column, which holds the word that is marked. */
export function withYesOrNoJoined(table: Grid): Grid {
  const { headers, groups, rows } = table
  const isMarked = (at: number): boolean =>
    rows.every(({ cells }) => isBlank(cells[at] ?? '') || markOf(cells[at] ?? ''))
  const isPair = (at: number): boolean =>
    /^yes$/i.test(headers[at] ?? '') && /^no$/i.test(headers[at + 1] ?? '') && isMarked(at) && isMarked(at + 1)
  const pairs = new Set([...headers.keys()].filter(isPair))
  if (pairs.size === 0) return table
  const joined = (cells: readonly string[], of: (at: number) => string): string[] =>
    cells.flatMap((cell, at) => (pairs.has(at) ? of(at) : pairs.has(at - 1) ? [] : cell))
  const isSet = (cell = ''): boolean => (markOf(cell) ?? 'empty') !== 'empty'
  const answer = (yes: boolean, no: boolean): string => (yes === no ? '☐' : yes ? '☒ Yes' : '☒ No')
  return {
    headers: joined(headers, (at) => groups[at] || 'Yes/No'),
    groups: joined(groups, () => ''),
    rows: rows.map(({ span, cells }) => ({
      span,
      cells: joined(cells, (at) => answer(isSet(cells[at]), isSet(cells[at + 1]))),
    })),
  }
}
