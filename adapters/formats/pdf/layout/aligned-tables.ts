import { boxAround, centreOf, type Word, widthOf } from '../page.ts'
import { countWhile, median, shareOf } from '../statistics.ts'
import { type Channel, narrowed, straddles } from './channels.ts'
import { type Cells, isFilled } from './grid.ts'
import type { Stroke } from './lattices.ts'
import { isContentsEntry, isLoneLabel } from './markers.ts'
import { startsSmall, textOf } from './row-text.ts'
import { type Row, rowsOf, segmentsOf } from './rows.ts'
import { tableRows } from './table-rows.ts'

export interface Found {
  readonly cells: Cells
  /** The index of the first row after it. */
  readonly end: number
}

/** The channels of a row that could head a table. A label and its text are a list item. */
function channelsOf(row: Row): Channel[] {
  const segments = segmentsOf(row, 0.9)
  const [first] = segments
  if (!first || segments.length < 2 || isContentsEntry(textOf(row))) return []
  if (isLoneLabel(textOf(first)) && (segments.length === 2 || textOf(first) === '•')) return []
  return segments.slice(1).map(({ left }, index) => ({ left: segments[index]?.right ?? left, right: left }))
}

/** Follows the channels down until text crosses them, or a heading or a wide gap comes. */
function extentOf(rows: readonly Row[], start: number, seed: readonly Channel[]): { end: number; channels: Channel[] } {
  let channels = [...seed]
  let sure = { end: start + 1, channels }
  const head = rows[start] as Row
  let widestGap = 0
  for (let index = start + 1; index < rows.length; index++) {
    const [row, above] = [rows[index] as Row, rows[index - 1] as Row]
    const gap = (row.top - above.bottom) / row.size
    const parts = narrowed(channels, row)
    const blocked = parts.filter((part) => part.length === 0).length
    const next = parts.flatMap((part, at) =>
      part.length > 0 ? part : index > start + 1 ? channels.slice(at, at + 1) : [],
    )
    const crossed = next.filter((channel) => straddles(row, channel)).length
    if (blocked > 0 && (blocked * 2 >= channels.length || crossed === 0)) break
    if (row.size > head.size * 1.15 || gap > 4 || (index > start + 2 && gap > Math.max(1.6, widestGap * 1.8))) break
    const isFirstColumn = row.right <= (next[0]?.right ?? 0)
    const isClose = gap < 0.5 && sure.end === index
    if (isFirstColumn && gap > Math.max(0.5, widestGap * 1.2) && row.words.every(({ bold }) => bold)) break
    if (isFirstColumn && index - sure.end >= 2) break
    channels = next
    widestGap = Math.max(widestGap, gap)
    const wraps = isClose && (startsSmall(row.words[0]?.text ?? '') || gap < widestGap - 0.15)
    if (!isFirstColumn || wraps) sure = { end: index + 1, channels }
  }
  return sure
}

/** Wide gaps in justified text may happen to meet, but the words beside them do not line up. */
function isAligned(cells: Cells, column: number): boolean {
  const lines = cells.flatMap((row) => rowsOf(row[column] ?? []).slice(0, 1))
  return [({ left }: Row) => left, ({ right }: Row) => right, centreOf].some((edgeOf) => {
    const usual = median(lines.map(edgeOf)) ?? 0
    return shareOf(lines, (line) => Math.abs(edgeOf(line) - usual) < line.size * 0.25) > 0.6
  })
}

function isTable(cells: Cells, channels: readonly Channel[], size: number): boolean {
  const full = cells.filter((row) => row.filter(isFilled).length >= 2)
  const isWide = channels.every(({ left, right }) => right - left > size * 1.5)
  if (full.length < (channels.length > 1 || isWide ? 2 : 3)) return false
  const isHeaded = full[0]?.every((cell) => cell.every(({ bold }) => bold)) ?? false
  const body = isHeaded && full.length > 2 ? full.slice(1) : full
  const columns = cells[0] ?? []
  return (isHeaded && isWide) || shareOf(columns, (_, column) => isAligned(body, column)) > 0.6
}

/** The table without upright rules that starts at this row, if there is one. */
export function alignedTable(rows: readonly Row[], start: number, rails: readonly Stroke[]): Found | undefined {
  const head = rows[start] as Row
  const seed = channelsOf(head)
  if (seed.length === 0) return undefined
  const extent = extentOf(rows, start, seed)
  const lines = rows.slice(start, extent.end)
  if (lines.length < 2) return undefined
  // A header that is centred over short cells parts their channel in two, with no column between.
  const channels = extent.channels.filter((channel, index, all) => {
    const next = all[index + 1]
    const between = (row: Row): boolean =>
      row.words.some((word) => word.left >= channel.left && word.right <= (next?.right ?? 0) + 0.5)
    const after = (row: Row): boolean =>
      !!next &&
      between(row) &&
      row.words.some((word) => word.left >= next.right - 0.5 && word.right <= (all[index + 2]?.right ?? Infinity))
    const isSliver = next && lines.length > 3 && !between(head) && !lines.some(after)
    return !isSliver && lines.some((row) => straddles(row, channel))
  })
  if (channels.length === 0) return undefined
  const box = boxAround(lines)
  const across = rails.filter(({ from, to }) => Math.min(to, box.right) - Math.max(from, box.left) > widthOf(box) * 0.7)
  const columnOf = (word: Word): number =>
    countWhile(channels, ({ left, right }) => (left + right) / 2 < centreOf(word))
  const cells = tableRows(
    lines,
    channels.length + 1,
    columnOf,
    across.map(({ at }) => at),
  )
  return isTable(cells, channels, head.size) ? { cells, end: extent.end } : undefined
}
