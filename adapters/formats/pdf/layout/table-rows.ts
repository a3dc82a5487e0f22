import { middleOf, type Word } from '../page.ts'
import { runsOf, shareOf } from '../statistics.ts'
import { type Cells, emptyRow, isFilled } from './grid.ts'
import { endsMidPhrase, startsSmall } from './row-text.ts'
import type { Row } from './rows.ts'

interface Tier {
  readonly row: Row
  readonly cells: Word[][]
  /** From the baseline above, in sizes of the font. */
  readonly pitch: number
  readonly ruled: boolean
}

/** Lines of cells that are centred against each other overlap. */
const OVERLAPPING = 0.85

/** By its words alone: the first cell is empty, or the cells carry on the phrases above them. */
function carriesOn({ cells }: Tier, above: Tier, [first = above]: readonly Tier[]): boolean {
  const filled = cells.flatMap((cell, column) => (isFilled(cell) ? [column] : []))
  const isFigure = (column: number): boolean =>
    [cells, above.cells].every(
      (row) => row[column]?.length === 1 && /^[-+$(]?\d[\d.,]*[%)]?$/.test(row[column][0]?.text ?? ''),
    )
  if (filled.some(isFigure) || filled.some((column) => column > 0 && !first.cells[column]?.length && filled.length > 1))
    return false
  if (filled[0] !== 0) return true
  const wraps = (column: number): boolean =>
    (startsSmall(cells[column]?.[0]?.text ?? '') && !startsSmall(first.cells[column]?.[0]?.text ?? '')) ||
    endsMidPhrase(above.cells[column]?.at(-1)?.text ?? '')
  const isPartial = filled.length < first.cells.filter(isFilled).length
  return isPartial
    ? wraps(0) || (filled.length === 1 && cells.length > 2 && cells[0]?.[0]?.bold === first.cells[0]?.[0]?.bold)
    : first.cells[0]?.[0]?.bold === cells[0]?.[0]?.bold && filled.every(wraps)
}

/** The pitch above which a line starts a row, if rows are set further apart than the lines of a cell. */
function rowPitch(tiers: readonly Tier[]): number | undefined {
  const pitches = tiers.map(({ pitch }) => pitch).filter((pitch) => pitch > OVERLAPPING && pitch < Infinity)
  const least = pitches.reduce((a, b) => Math.min(a, b), Infinity)
  const limit = least * 1.12
  const close = tiers.filter(({ pitch }) => pitch > OVERLAPPING && pitch <= limit)
  const isFull = ({ cells }: Tier): boolean =>
    cells.every(isFilled) && !cells.some(([word]) => startsSmall(word?.text ?? ''))
  const apart = pitches.length - close.length
  return least < 1.6 && apart >= 1 && shareOf(close, isFull) < 0.5 && (apart > 1 || close.length < 3)
    ? limit
    : undefined
}

/** Gathers lines into the rows of a table: by the rules between them, else by their spacing, else by their words. */
export function tableRows(
  rows: readonly Row[],
  columns: number,
  columnOf: (word: Word) => number,
  rails: readonly number[],
): Cells {
  const tiers = rows.map((row, index): Tier => {
    const above = rows[index - 1]
    const cells = emptyRow(columns)
    for (const word of row.words) cells[columnOf(word)]?.push(word)
    const pitch = above ? (row.baseline - above.baseline) / row.size : Infinity
    return { row, cells, pitch, ruled: !!above && rails.some((y) => y > middleOf(above) && y < middleOf(row)) }
  })
  const byWords = runsOf(
    tiers,
    (tier, above, run) => tier.pitch <= OVERLAPPING || (!tier.ruled && tier.pitch < 1.7 && carriesOn(tier, above, run)),
  )
  const rules = tiers.filter(({ ruled }) => ruled).length
  const limit = rowPitch(tiers)
  const groups =
    rules >= 2 && rules >= (byWords.filter(([tier]) => tier?.cells[0]?.length).length - 1) * 0.5
      ? runsOf(tiers, ({ ruled }) => !ruled)
      : limit
        ? runsOf(tiers, ({ pitch, ruled }) => pitch <= limit && !ruled)
        : byWords
  return groups.map((group) => emptyRow(columns).map((_, column) => group.flatMap(({ cells }) => cells[column] ?? [])))
}
