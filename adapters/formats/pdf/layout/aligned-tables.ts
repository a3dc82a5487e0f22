import { isCheckBox } from '../forms/field.ts'
import { boxAround, centreOf } from '../page.ts'
import { median, shareOf } from '../statistics.ts'
import { type Channel, columnsOf, gapsOf, narrowed, straddles } from './channels.ts'
import { areClauses } from './clauses.ts'
import { type Cells, isFilled } from './grid.ts'
import { railsAcross, type Stroke } from './lattices.ts'
import { isContentsEntry, isLoneLabel } from './markers.ts'
import { endsSentence, startsSmall, textOf } from './row-text.ts'
import { type Row, rowOf, rowsOf } from './rows.ts'
import { rowOfStack, stacksOf } from './stacks.ts'
import { tableRows } from './table-rows.ts'

interface Extent {
  readonly channels: readonly Channel[]
  /** The index of the first row after the table. */
  readonly end: number
}

const isBold = ({ words }: Row): boolean => words.every(({ bold }) => bold)

/** The channels of a row that could head a table. A label and its text are a list item. */
function channelsOf(row: Row): Channel[] {
  const gaps = gapsOf(row, isBold(row) ? 0.7 : 0.9)
  const [first] = gaps
  if (!first || isContentsEntry(textOf(row))) return []
  const start = textOf(rowOf(row.words.filter(({ left }) => left < first.right)))
  const isItem = isLoneLabel(start) && gaps.slice(1).every(({ left, right }) => right - left < row.size * 0.9)
  return isItem ? [] : gaps
}

/** A row that runs across the columns belongs to the table if the next one keeps to them again. */
function resumes(next: Row | undefined, row: Row, channels: readonly Channel[], widestGap: number): boolean {
  if (!next || isBold(next) || (next.top - row.bottom) / row.size > widestGap * 1.5 + 0.5) return false
  return (
    narrowed(channels, next).every((parts) => parts.length > 0) && channels.every((channel) => straddles(next, channel))
  )
}

/** Follows the channels down until text crosses them, or a heading or a wide gap comes. */
function extentOf(rows: readonly Row[], start: number, seed: readonly Channel[]): Extent {
  let channels = seed
  let sure: Extent = { end: start + 1, channels }
  let [widestGap, lastGap] = [0, 0]
  const head = rows[start] as Row
  for (let index = start + 1; index < rows.length; index++) {
    const [row, above] = [rows[index] as Row, rows[index - 1] as Row]
    const gap = (row.top - above.bottom) / row.size
    if (row.size > head.size * 1.15 || row.size < head.size * 0.72) break
    if (gap > 4 || (index > start + 2 && gap > Math.max(1.6, widestGap * 1.8))) break
    const parts = narrowed(channels, row)
    const blocked = parts.filter((part) => part.length === 0).length
    const next = parts.flatMap((part, at) =>
      part.length > 0 ? part : index > start + 1 ? channels.slice(at, at + 1) : [],
    )
    if (blocked > 0 && (blocked * 2 >= channels.length || !next.some((channel) => straddles(row, channel)))) {
      if (index > start + 1 && gap < widestGap * 1.2 + 0.3 && resumes(rows[index + 1], row, channels, widestGap))
        continue
      break
    }
    const isFirstColumn = row.right <= (next[0]?.right ?? 0)
    const isHeading = gap > Math.max(0.5, widestGap * 1.2) && isBold(row)
    if (isFirstColumn && (isHeading || index - sure.end >= 2)) break
    if (blocked === 0 || index === start + 1) channels = next
    widestGap = Math.max(widestGap, gap)
    const wraps = gap < 0.5 && sure.end === index && (startsSmall(row.words[0]?.text ?? '') || gap < widestGap - 0.15)
    const keepsStep =
      sure.end === index && index > start + 2 && Math.abs(gap - lastGap) < 0.05 && Math.abs(row.left - above.left) < 0.5
    lastGap = gap
    if (!isFirstColumn || wraps || (keepsStep && !endsSentence(textOf(row)))) sure = { end: index + 1, channels }
  }
  return sure
}

/** A title that is centred over short cells has a channel on either side, and so seems to head a column of its own. */
function withoutSlivers(channels: readonly Channel[], rows: readonly Row[]): Channel[] {
  const columns = columnsOf(rows, channels)
  const used = rows.map(({ words }) => new Set(words.map((word) => columns.get(word))))
  const [head, ...body] = used
  const isHeadOnly = (column: number): boolean => !!head?.has(column) && !body.some((row) => row.has(column))
  const isBodyOnly = (column: number): boolean => !head?.has(column) && body.some((row) => row.has(column))
  return channels.filter((channel, index) => {
    const isSliver = (isHeadOnly(index) && isBodyOnly(index + 1)) || (isBodyOnly(index) && isHeadOnly(index + 1))
    return !isSliver && rows.some((row) => straddles(row, channel))
  })
}

/** Wide gaps in justified text may happen to meet, but the words beside them do not line up. */
function isAligned(cells: Cells, column: number): boolean {
  const lines = cells.flatMap((row) => rowsOf(row[column] ?? []).slice(0, 1))
  return [({ left }: Row) => left, ({ right }: Row) => right, centreOf].some((edgeOf) => {
    const usual = median(lines.map(edgeOf)) ?? 0
    return shareOf(lines, (line) => Math.abs(edgeOf(line) - usual) < line.size * 0.25) > 0.6
  })
}

/** Justified lines have their widest gaps after a full stop, where they may well line up. */
function isJustified(lines: readonly Row[]): boolean {
  const { left, right } = boxAround(lines)
  const isProse = (line: Row): boolean =>
    line.words.length >= 5 &&
    line.left - left < line.size * 0.3 &&
    right - line.right < line.size * 0.3 &&
    gapsOf(line, 2).length === 0
  return shareOf(lines, isProse) > 0.7 && shareOf(lines, ({ words }) => startsSmall(words[0]?.text ?? '')) >= 0.5
}

function isTable(cells: Cells, channels: readonly Channel[], size: number): boolean {
  const full = cells.filter((row) => row.filter(isFilled).length >= 2)
  const isWide = channels.every(({ left, right }) => right - left > size * 1.5)
  const isHeaded = full[0]?.every((cell) => cell.every(({ bold }) => bold)) ?? false
  if (full.length < (channels.length > 1 || isWide || isHeaded ? 2 : 3)) return false
  const body = isHeaded && full.length > 2 ? full.slice(1) : full
  const aligned = shareOf(cells[0] ?? [], (_, column) => isAligned(body, column))
  const isBody = !body
    .at(-1)
    ?.flat()
    .every(({ bold }) => bold)
  return (isHeaded && (isWide || isBody)) || (isWide ? aligned >= 0.5 : aligned > 0.6)
}

/** Options that are set in columns keep their boxes, however far before the first column's words these stand. */
function withBoxesJoined(cells: Cells): Cells {
  const firsts = cells.filter((row) => row.slice(1).some(isFilled)).flatMap(([first = []]) => first)
  const areOptions = cells.some((row) =>
    row.slice(2).some((cell) => cell.length > 1 && isCheckBox(cell[0]?.text ?? '')),
  )
  if (!areOptions || !firsts.every(({ text }) => isCheckBox(text))) return cells
  return cells.map(([first = [], second = [], ...others]) => [[...first, ...second], ...others])
}

export interface AlignedTable {
  readonly cells: Cells
  /** How many rows of the page it takes. */
  readonly length: number
}

/** Finds tables without upright rules. It gives the one that starts at a row, if there is one. */
export function alignedTables(
  rows: readonly Row[],
  rails: readonly Stroke[],
): (start: number) => AlignedTable | undefined {
  const stacks = stacksOf(rows)
  const tall = stacks.map(rowOfStack)
  const starts = new Map(stacks.map(([first], index) => [first, index]))
  return (start) => {
    const index = stacks.length < rows.length ? starts.get(rows[start]) : undefined
    const stacked =
      index === undefined ? undefined : tableAt(tall, index, (end) => stacks.slice(index, end).flat(), rails)
    return stacked ?? tableAt(rows, start, (end) => rows.slice(start, end), rails)
  }
}

function tableAt(
  rows: readonly Row[],
  start: number,
  linesTo: (end: number) => Row[],
  rails: readonly Stroke[],
): AlignedTable | undefined {
  const head = rows[start] as Row
  const seed = channelsOf(head)
  if (seed.length === 0) return undefined
  const extent = extentOf(rows, start, seed)
  const lines = linesTo(extent.end)
  const channels = extent.end - start < 2 ? [] : withoutSlivers(extent.channels, rows.slice(start, extent.end))
  if (channels.length === 0 || isJustified(lines)) return undefined
  const columns = columnsOf(lines, channels)
  const cells = tableRows(
    lines,
    channels.length + 1,
    (word) => columns.get(word) ?? 0,
    railsAcross(rails, boxAround(lines)),
  )
  return isTable(cells, channels, head.size) && !areClauses(cells)
    ? { cells: withBoxesJoined(cells), length: lines.length }
    : undefined
}
