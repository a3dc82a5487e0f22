import { type Box, boxAround, type Word } from '../page.ts'

/** Rows of cells of words. */
export type Cells = readonly (readonly (readonly Word[])[])[]

/** As much of a table as stands on one page. */
export interface Grid extends Box {
  readonly kind: 'grid'
  readonly page: number
  readonly cells: Cells
}

export const wordsIn = (cells: Cells): Word[] => cells.flat(2)

export function gridOf(page: number, cells: Cells): Grid {
  return { kind: 'grid', page, ...boxAround(wordsIn(cells)), cells: cells.filter((row) => row.some(isFilled)) }
}

export const isFilled = (cell: readonly Word[]): boolean => cell.length > 0

export const emptyRow = (columns: number): Word[][] => Array.from({ length: columns }, () => [])

export function filledColumns(cells: Cells): number {
  return new Set(cells.flatMap((row) => row.flatMap((cell, column) => (isFilled(cell) ? [column] : [])))).size
}
