import type { Position } from '../../../src/document/document.ts'
import { markOf } from '../../../src/document/marks.ts'
import { type Row, tableOf } from '../../../src/document/table.ts'
import { checkLimit, type Limits } from '../limits.ts'
import type { Piece } from './piece.ts'

export interface Cell {
  readonly pieces: Piece[]
  readonly columns?: number
  readonly rows?: number
  /** It is part of the cell above, which is how Word merges rows. */
  readonly continues?: boolean
}

export interface GridRow extends Position {
  readonly cells: Cell[]
}

/** The most that a browser lets one cell span. */
const WIDEST_CELL = 1000

function textOf(piece: Piece): string {
  if (piece.kind !== 'prose') return piece.text
  return piece.label ? `${piece.label} ${piece.words.text}` : piece.words.text
}

/** A frame around text, or a page laid out in columns, rather than rows of data. */
function isLayout(rows: readonly GridRow[]): boolean {
  const filled = rows.map(({ cells }) => cells.filter(({ pieces }) => pieces.length > 0))
  if (rows.every(({ cells }) => cells.length <= 1)) return true
  const holdsSection = ({ pieces }: Cell): boolean =>
    pieces.some((piece) => piece.kind === 'table') ||
    (pieces.length > 1 && pieces.some((piece) => piece.kind === 'prose' && piece.level !== undefined))
  return filled.filter((cells) => cells.length > 1).length <= 1 && filled.some((cells) => cells.some(holdsSection))
}

/** How many cells one more copy of a merged cell's text counts as, so that the limit on cells bounds the copies too. */
export const costOfCopy = (text: string): number => text.length / 20

/**
 * A cell that is merged downwards holds for each of its rows, so each gets its text. One that is merged across has it
 * in its first column only, unless it is a tick.
 */
function placeCells(rows: readonly GridRow[], limits: Limits): Row[] {
  const coveredUntil: number[] = []
  const above: string[] = []
  const started = new Set<number>()
  let copies = 0
  const placed = rows.map(({ cells, line }, index) => {
    const texts: string[] = []
    const hasOwnText = cells.some(({ pieces }) => pieces.length > 0)
    const repeatAbove = (): void => {
      const text = hasOwnText ? (above[texts.length] ?? '') : ''
      copies += costOfCopy(text)
      texts.push(text)
    }
    for (const { pieces, columns = 1, rows: height = 1, continues } of cells) {
      while ((coveredUntil[texts.length] ?? 0) > index) repeatAbove()
      if (pieces.length > 0) started.add(texts.length)
      const text = pieces.map(textOf).join('\n')
      for (let column = 0; column < Math.min(columns, WIDEST_CELL); column++) {
        coveredUntil[texts.length] = index + height
        if (continues) repeatAbove()
        else {
          above[texts.length] = column === 0 || markOf(text) ? text : ''
          texts.push(above[texts.length] ?? '')
        }
      }
      checkLimit(limits, 'cells', coveredUntil.length * rows.length)
    }
    const lastCovered = coveredUntil.findLastIndex((until) => until > index)
    while (texts.length <= lastCovered) {
      if ((coveredUntil[texts.length] ?? 0) > index) repeatAbove()
      else texts.push('')
    }
    checkLimit(limits, 'cells', copies)
    return { texts, line }
  })
  // Word cuts its grid wherever any row has an edge, which leaves columns in which nothing starts.
  const columns = [...started].sort((a, b) => a - b)
  return placed.map(({ texts, line }) => ({
    cells: columns.map((column) => texts[column] ?? ''),
    ...(line !== undefined && { line }),
  }))
}

/** A table within a cell becomes lines of that cell. */
export function piecesOfGrid(rows: readonly GridRow[], limits: Limits): Piece[] {
  if (isLayout(rows)) return rows.flatMap(({ cells }) => cells.flatMap(({ pieces }) => pieces))
  return tableOf(placeCells(rows, limits))
}
