import { isCheckBox } from '../forms/field.ts'
import type { Word } from '../page.ts'
import { countWhile } from '../statistics.ts'
import { isBullet } from './markers.ts'
import type { Row } from './rows.ts'

/** White space that runs down between two columns. */
export interface Channel {
  readonly left: number
  readonly right: number
}

/** The gaps within a row that are wider than so many sizes of its font, or that end where a column starts. */
export function gapsOf({ words, size }: Row, ems: number, known: readonly Channel[] = []): Channel[] {
  const gaps: Channel[] = []
  let left = words[0]?.right ?? 0
  let drawn = 0
  for (const [index, word] of words.entries()) {
    const last = words[index - 1]
    if (!last) continue
    // A browser leaves no more than a space after the widest cell of a column.
    const startsColumn = word.tabbed && known.some(({ right }) => Math.abs(right - word.left) < 0.3)
    // A check box may have a column to itself, under a header.
    const isBox = isCheckBox(last.text)
    const isInColumn = isBox && known.some(({ right }) => Math.abs(right - word.left) < size)
    const isItem = isBullet(last.text) && !isBullet(word.text) && !isInColumn
    drawn = Math.max(drawn, last.order)
    const startsCell =
      word.tabbed && word.left - left > size * 0.2 && words.slice(index, index + 12).every(({ order }) => order > drawn)
    const widest = isItem
      ? isBox && words.slice(0, index).every(({ text }) => isCheckBox(text))
        ? 4
        : 2.4
      : startsColumn || startsCell
        ? 0.2
        : word.mono && last.mono
          ? ems + 0.4
          : ems
    if (word.left - left > size * widest) gaps.push({ left, right: word.left })
    left = Math.max(left, word.right)
  }
  return gaps
}

/** What a row leaves open of each channel: nothing, or more than one part where it reveals another column. */
export function narrowed(channels: readonly Channel[], row: Row): Channel[][] {
  const gaps = [
    { left: -Infinity, right: row.left },
    ...gapsOf(row, 0.55, channels),
    { left: row.right, right: Infinity },
  ]
  return channels.map((channel) =>
    gaps
      .map((gap) => ({ left: Math.max(gap.left, channel.left), right: Math.min(gap.right, channel.right) }))
      .filter(({ left, right }) => right - left > row.size * 0.2),
  )
}

/** Whether a row has text on both sides of a channel and none in it. */
export function straddles(row: Row, { left, right }: Channel): boolean {
  const middle = (left + right) / 2
  return row.left < middle && row.right > middle && !row.words.some((word) => word.left < middle && word.right > middle)
}

/** The column of each word. A phrase that spans columns stays whole, in the first of them. */
export function columnsOf(rows: readonly Row[], channels: readonly Channel[]): Map<Word, number> {
  const columns = new Map<Word, number>()
  for (const row of rows) {
    const starts = [row.left, ...gapsOf(row, 0.55, channels).map(({ right }) => right)]
    for (const word of row.words) {
      const start = starts[countWhile(starts, (left) => left <= word.left) - 1] ?? row.left
      columns.set(
        word,
        countWhile(channels, ({ left, right }) => (left + right) / 2 < start),
      )
    }
  }
  return columns
}
