import type { Position } from '../../../src/document/document.ts'
import { type Row, tableOf } from '../../../src/document/table.ts'
import { checkLimit, type Limits } from '../limits.ts'
import type { Piece } from './piece.ts'

export interface Cell {
  readonly pieces: Piece[]
  readonly columns?: number
  readonly rows?: number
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

/** A merged cell's text stands in its first position; the others that it covers are empty. */
function placeCells(rows: readonly GridRow[], limits: Limits): Row[] {
  const coveredUntil: number[] = []
  const started = new Set<number>()
  const placed = rows.map(({ cells, line }, index) => {
    const texts: string[] = []
    for (const { pieces, columns = 1, rows: height = 1 } of cells) {
      while ((coveredUntil[texts.length] ?? 0) > index) texts.push('')
      if (pieces.length > 0) started.add(texts.length)
      for (let column = 0; column < Math.min(columns, WIDEST_CELL); column++) {
        coveredUntil[texts.length] = index + height
        texts.push(column === 0 ? pieces.map(textOf).join('\n') : '')
      }
      checkLimit(limits, 'cells', coveredUntil.length * rows.length)
    }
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
