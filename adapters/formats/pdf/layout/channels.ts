import type { Row } from './rows.ts'

/** White space that runs down between two columns. */
export interface Channel {
  readonly left: number
  readonly right: number
}

/** The gaps in a row that are wider than a space, and the room on either side of it. */
function gapsOf({ words, size }: Row, starts: readonly number[]): Channel[] {
  const gaps: Channel[] = []
  let left = -Infinity
  for (const word of words) {
    // A browser leaves no more than a space after the widest cell of a column.
    const startsColumn = starts.some((start) => Math.abs(start - word.left) < 0.3)
    if (word.left - left > size * (startsColumn ? 0.2 : word.mono ? 0.8 : 0.55)) gaps.push({ left, right: word.left })
    left = Math.max(left, word.right)
  }
  return [...gaps, { left, right: Infinity }]
}

/** What a row leaves open of each channel: nothing, or more than one part where it reveals another column. */
export function narrowed(channels: readonly Channel[], row: Row): Channel[][] {
  const gaps = gapsOf(
    row,
    channels.map(({ right }) => right),
  )
  return channels.map((channel) => {
    const parts = gaps
      .map((gap) => ({ left: Math.max(gap.left, channel.left), right: Math.min(gap.right, channel.right) }))
      .filter(({ left, right }) => right - left > row.size * 0.2)
    return parts
  })
}

/** Whether a row has text on both sides of a channel and none in it. */
export function straddles(row: Row, { left, right }: Channel): boolean {
  const middle = (left + right) / 2
  return row.left < middle && row.right > middle && !row.words.some((word) => word.left < middle && word.right > middle)
}
