import { groupBy } from '../../../../src/base/lists.ts'
import { type Box, boxAround, type Word, widthOf } from '../page.ts'
import { median, runsOf, shareOf } from '../statistics.ts'
import type { Grid } from './grid.ts'
import { startsSmall } from './row-text.ts'

/** A stretch of text without a wide gap, or a whole table. */
interface Piece extends Box {
  readonly order: number
  readonly words: readonly Word[]
  readonly grid: Grid | undefined
}

/** A part of the page that is read from top to bottom. */
export interface Region {
  readonly words: readonly Word[]
  readonly grids: readonly Grid[]
  /** Present if it is one of several columns. */
  readonly column?: Box
}

interface Split {
  readonly left: readonly Piece[]
  readonly right: readonly Piece[]
}

/** How far a quotation mark may hang out of its column, and how much of the gutter must be clear beyond that. */
const OVERHANG = 4
const NARROWEST_GUTTER = 4
const NARROWEST_COLUMN = 85
const MAX_GUTTERS = 10
const DEEPEST = 8

function piecesOf(words: readonly Word[], grids: readonly Grid[]): Piece[] {
  const runs = runsOf(words, (word, last) => {
    const gap = word.left - last.right
    return Math.abs(word.baseline - last.baseline) < last.size * 0.6 && gap > -last.size && gap < last.size * 0.9
  })
  return [
    ...runs.map((run) => pieceOf(boxAround(run), run[0]?.order ?? 0, run, undefined)),
    ...grids.map((grid) => pieceOf(grid, grid.cells[0]?.flat()[0]?.order ?? 0, [], grid)),
  ]
}

function pieceOf(
  { left, top, right, bottom }: Box,
  order: number,
  words: readonly Word[],
  grid: Grid | undefined,
): Piece {
  return { left, top, right, bottom, order, words, grid }
}

const lettersIn = ({ words }: Piece): number => words.reduce((sum, { text }) => sum + text.length, 0)

function isText(side: readonly Piece[]): boolean {
  const width = widthOf(boxAround(side))
  const long = side.filter((piece) => piece.grid || (widthOf(piece) > width * 0.5 && lettersIn(piece) >= 12))
  return width >= NARROWEST_COLUMN && long.length >= Math.max(1, side.length * 0.25)
}

function isProse(side: readonly Piece[]): boolean {
  const width = widthOf(boxAround(side))
  const isFull = (piece: Piece): boolean => widthOf(piece) > width * 0.8 && piece.words.length >= 4
  return (
    side.length >= 5 &&
    shareOf(side, isFull) > 0.55 &&
    shareOf(side, ({ words }) => startsSmall(words[0]?.text ?? '')) > 0.4
  )
}

/** Columns of text are drawn one after the other, and the columns of a table row by row. */
function areColumns({ left, right }: Split): boolean {
  if (left.length < 3 || right.length < 2 || !isText(left) || !isText(right)) return false
  const [a, b] = [boxAround(left), boxAround(right)]
  if (a.bottom <= b.top || b.bottom <= a.top) return false
  if (isProse(left) && isProse(right)) return true
  const inOrder = [...left, ...right].sort((p, q) => p.order - q.order)
  const stints = runsOf(inOrder, (piece, last) => piece.left >= b.left === last.left >= b.left)
  return stints.length <= Math.max(2, Math.min(left.length, right.length) / 6 + 1)
}

/** A heading under both columns, or a date above them, is beside neither, and was drawn after or before both. */
function splitAt(band: readonly Piece[], x: number): Split {
  const [left, right] = [band.filter((piece) => piece.left < x), band.filter((piece) => piece.left >= x)]
  const [a, b] = [boxAround(left), boxAround(right)]
  const [leftOrder, rightOrder] = [left, right].map((side) => median(side.map(({ order }) => order)) ?? 0) as [
    number,
    number,
  ]
  const lastBeside = right.reduce((most, { order }) => Math.max(most, order), 0)
  return {
    left: left.filter(({ top, order }) => top < b.bottom || order < Math.max(lastBeside, rightOrder)),
    right: right.filter(({ bottom, order }) => bottom > a.top || order > leftOrder),
  }
}

/** The splits of each stretch in which nothing crosses the gutter to the left of `x`. */
function splitsAt(pieces: readonly Piece[], x: number): Split[] {
  const crosses = ({ left, right }: Piece): boolean => left < x && right > x - NARROWEST_GUTTER
  const bands: Piece[][] = [[]]
  let blockedTo = -Infinity
  for (const piece of pieces) {
    if (crosses(piece)) {
      const band = bands.at(-1) ?? []
      while ((band.at(-1)?.top ?? -Infinity) > piece.top - 2) band.pop()
      if (band.length > 0) bands.push([])
      blockedTo = Math.max(blockedTo, piece.bottom - 2)
    } else if (piece.top >= blockedTo) bands.at(-1)?.push(piece)
  }
  return bands.filter((band) => band.length >= 5).map((band) => splitAt(band, x))
}

function bestSplit(pieces: readonly Piece[]): Split | undefined {
  const { left } = boxAround(pieces)
  const starts = pieces.filter((piece) => piece.left > left + NARROWEST_COLUMN)
  const size = (split: Split): number => split.left.length + split.right.length
  return [...groupBy(starts, (piece) => Math.round(piece.left / 3)).values()]
    .filter((group) => group.length >= 2)
    .sort((a, b) => b.length - a.length)
    .slice(0, MAX_GUTTERS)
    .flatMap((group) => splitsAt(pieces, boxAround(group).left - OVERHANG))
    .sort((a, b) => size(b) - size(a))
    .find(areColumns)
}

function divide(pieces: readonly Piece[], column: Box | undefined, depth: number): Region[] {
  if (pieces.length === 0) return []
  const split = depth < DEEPEST ? bestSplit(pieces) : undefined
  if (!split)
    return [{ words: pieces.flatMap(({ words }) => words), grids: pieces.flatMap(({ grid }) => grid ?? []), column }]
  const inColumns = new Set([...split.left, ...split.right])
  const others = pieces.filter((piece) => !inColumns.has(piece))
  const start = Math.max(boxAround(split.left).top, boxAround(split.right).top)
  return [
    ...divide(
      others.filter(({ top }) => top < start),
      column,
      depth + 1,
    ),
    ...divide(split.left, boxAround(split.left), depth + 1),
    ...divide(split.right, boxAround(split.right), depth + 1),
    ...divide(
      others.filter(({ top }) => top >= start),
      column,
      depth + 1,
    ),
  ]
}

/** Cuts a page at its gutters, in reading order. The words come in the order in which they were drawn. */
export function regionsOf(words: readonly Word[], grids: readonly Grid[]): Region[] {
  return divide(
    piecesOf(words, grids).sort((a, b) => a.top - b.top),
    undefined,
    0,
  )
}
