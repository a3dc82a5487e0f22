import { middleOf, type Word } from '../page.ts'
import { runsOf, shareOf } from '../statistics.ts'
import { type Cells, emptyRow, isFilled } from './grid.ts'
import { endsMidPhrase, isFigure, startsSmall } from './row-text.ts'
import type { Row } from './rows.ts'
import { stacksOf } from './stacks.ts'

/** One line of a table, cut into its columns. */
interface Tier {
  readonly cells: Word[][]
  /** From the baseline above, in sizes of the font. */
  readonly pitch: number
  readonly ruled: boolean
}

/** Lines of cells that are centred against each other overlap. */
const OVERLAPPING = 0.85

const opening = (cell: readonly Word[] | undefined): string => cell?.[0]?.text ?? ''

const filledIn = ({ cells }: Tier): number[] => cells.flatMap((cell, column) => (isFilled(cell) ? [column] : []))

/** Whether a line runs from the first column into the others, as the title of a group of rows does. */
const spans = (tier: Tier, other: Tier): boolean =>
  (tier.cells[0]?.at(-1)?.right ?? 0) > (other.cells.slice(1).find(isFilled)?.[0]?.left ?? Infinity)

/** By its words alone: the first cell is empty, or the cells carry on the phrases above them. */
function carriesOn(tier: Tier, above: Tier, [first = above]: readonly Tier[]): boolean {
  if (spans(tier, above) || spans(above, tier)) return false
  if (tier.pitch <= OVERLAPPING) return true
  const { cells } = tier
  const filled = filledIn(tier)
  const isLoneFigure = (cell: readonly Word[] = []): boolean => cell.length === 1 && isFigure(opening(cell))
  if (tier.pitch > 1.7 || filled.some((column) => isLoneFigure(cells[column]) && isLoneFigure(above.cells[column])))
    return false
  if (filled.length > 1 && filled.some((column) => column > 0 && !first.cells[column]?.length)) return false
  if (filled[0] !== 0) return true
  if (cells[0]?.[0]?.bold !== first.cells[0]?.[0]?.bold) return false
  const wraps = (column: number): boolean =>
    (startsSmall(opening(cells[column])) && !startsSmall(opening(first.cells[column]))) ||
    endsMidPhrase(above.cells[column]?.at(-1)?.text ?? '')
  const isMidSentence = (column: number): boolean => wraps(column) && (above.cells[column]?.length ?? 0) > 3
  if (filled.length === filledIn(first).length)
    return filled.every(wraps) || (filled.length === 2 && isMidSentence(filled[1] ?? 0))
  return filled.some(wraps) || (filled.length === 1 && cells.length > 2)
}

const isWhole = ({ cells }: Tier): boolean => cells.every(isFilled) && !cells.some((cell) => startsSmall(opening(cell)))

/** The pitch above which a line starts a row, if rows are set further apart than the lines of a cell. */
function rowPitch(tiers: readonly Tier[]): number | undefined {
  const spaced = tiers.slice(1).filter(({ pitch }) => pitch > OVERLAPPING)
  const least = spaced.reduce((most, { pitch }) => Math.min(most, pitch), Infinity)
  const limit = least * 1.12
  const close = spaced.filter(({ pitch }) => pitch <= limit)
  const apart = spaced.length - close.length
  const areWraps =
    shareOf(close, isWhole) < 0.5 && close.some((tier) => !tier.cells.every(isFilled) || filledIn(tier).length < 3)
  return least < 1.6 && apart >= 1 && areWraps && (apart > 1 || close.length < 3) ? limit : undefined
}

function unruledRows(tiers: readonly Tier[]): Tier[][] {
  const limit = rowPitch(tiers)
  if (!limit) return runsOf(tiers, (tier, above, run) => !tier.ruled && carriesOn(tier, above, run))
  // The paragraphs of one cell are set apart too.
  const startsRow = (tier: Tier, next: Tier | undefined): boolean =>
    tier.ruled ||
    (tier.pitch > limit &&
      (filledIn(tier).length > 1 ||
        filledIn(tier)[0] === 0 ||
        (next?.pitch ?? 1) <= OVERLAPPING ||
        !!next?.cells[0]?.length))
  const starts = new Set(tiers.filter((tier, index) => startsRow(tier, tiers[index + 1])))
  return runsOf(tiers, (tier) => !starts.has(tier))
}

/** Between two rules stands one row, unless there are several there that are each complete. */
function rowsOfBand(band: Tier[]): Tier[][] {
  const rows = unruledRows(band)
  const columns = new Set(band.flatMap(filledIn)).size
  const isComplete = (row: readonly Tier[]): boolean =>
    new Set(row.flatMap(filledIn)).size >= Math.max(2, columns * 0.75)
  return rows.length >= 3 && shareOf(rows, isComplete) >= 0.75 ? rows : [band]
}

/** If the table was drawn cell by cell, a row starts wherever the drawing goes back to the left. */
function drawnRows(rows: readonly Row[], tiers: readonly Tier[]): Tier[][] | undefined {
  const stacks = stacksOf(rows)
  if (stacks.length === rows.length || stacks.length === 1) return undefined
  let end = 0
  const groups = stacks.map(({ length }) => {
    end += length
    return tiers.slice(end - length, end)
  })
  // A table may also be drawn column by column.
  if (groups.some((group) => group.length > 2 && shareOf(group, isWhole) > 0.7)) return undefined
  const columnsIn = (group: readonly Tier[]): number[] => group.flatMap(filledIn)
  const goesOn = (group: Tier[], last: Tier[]): boolean =>
    !group[0]?.ruled && Math.min(...columnsIn(group)) >= Math.max(1, ...columnsIn(last))
  return runsOf(groups, goesOn).map((run) => run.flat())
}

/**
 * Gathers lines into the rows of a table: by the order of drawing, the rules between them, their spacing or their words.
 * `rails` are the heights of the rules; `isStriped` says that they part every row from the next.
 */
export function tableRows(
  rows: readonly Row[],
  columns: number,
  columnOf: (word: Word) => number,
  rails: readonly number[],
  isStriped = false,
): Cells {
  const tiers = rows.map((row, index): Tier => {
    const above = rows[index - 1]
    const cells = emptyRow(columns)
    for (const word of row.words) cells[columnOf(word)]?.push(word)
    const pitch = above ? (row.baseline - above.baseline) / row.size : Infinity
    return { cells, pitch, ruled: !!above && rails.some((y) => y > middleOf(above) && y < middleOf(row)) }
  })
  const drawn = isStriped ? undefined : drawnRows(rows, tiers)
  const bands = runsOf(tiers, ({ ruled }) => !ruled)
  const groups = isStriped ? bands : (drawn ?? (bands.length > 3 ? bands.flatMap(rowsOfBand) : unruledRows(tiers)))
  return groups.map((group) => emptyRow(columns).map((_, column) => group.flatMap(({ cells }) => cells[column] ?? [])))
}
