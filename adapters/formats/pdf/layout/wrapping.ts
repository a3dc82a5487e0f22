import { groupBy } from '../../../../src/base/lists.ts'
import { parseDate } from '../../../../src/document/dates.ts'
import { centreOf, widthOf } from '../page.ts'
import { median } from '../statistics.ts'
import type { Grid } from './grid.ts'
import type { Line } from './lines.ts'
import { isBullet } from './markers.ts'
import { endsMidPhrase, endsSentence, startsSmall } from './row-text.ts'

type Lines = readonly [Line, ...Line[]]

/** For each size of font, the distance between the baselines of a paragraph, in that size. */
export type Pitches = ReadonlyMap<number, number>

const USUAL_PITCH = 1.3
/** The lines of a title may stand far apart, and break anywhere. */
const TITLE_SIZE = 18

const pitchOf = (above: Line, line: Line): number => (line.baseline - above.baseline) / Math.max(line.size, above.size)

const wouldNotFit = (next: Line, room: number): boolean => room < widthOf(next.first) + next.size * 0.8

/** Whether the first word of `next` would not have fitted on the line. A ragged margin is known only roughly. */
function isFull(line: Line, next: Line): boolean {
  const { left, right } = line.frame
  // A stamp or a date at the right margin has not run out of room.
  if (line.left > (left + right) / 2 && widthOf(line) < line.size * 10) return false
  const isCentred = line.left > left + line.size * 4 && Math.abs(centreOf(line) - centreOf(next)) < 2
  return wouldNotFit(next, right - line.right + (isCentred ? line.left - left : 0))
}

const isWide = (line: Line): boolean => widthOf(line) > (line.frame.right - line.frame.left) * 0.8

/** An abstract or a quotation has a margin of its own. */
function fillsOwnWidth(lines: Lines, next: Line): boolean {
  const above = lines.at(-1) as Line
  if (widthOf(above) < above.size * 15 || above.frame !== next.frame) return false
  if (lines.length === 1) return Math.abs(above.right - next.right) < 0.3 && above.text.length !== next.text.length
  const right = Math.max(next.right, ...lines.slice(-6).map((line) => (line.frame === above.frame ? line.right : 0)))
  return right - above.right < widthOf(next.first)
}

export function pitchesOf(flow: readonly (Line | Grid)[]): Pitches {
  const wraps = flow.flatMap((line, index) => {
    const above = flow[index - 1]
    if (line.kind !== 'line' || above?.kind !== 'line' || above.frame !== line.frame || above.size !== line.size)
      return []
    const isWrap =
      !line.marker &&
      /^[\p{Ll}\p{Lo}]/u.test(line.text) &&
      !endsSentence(above.text) &&
      (isFull(above, line) || isWide(above))
    return isWrap && pitchOf(above, line) < 2.9 ? [{ size: line.size, pitch: pitchOf(above, line) }] : []
  })
  const bySize = groupBy(wraps, ({ size }) => size)
  return new Map([...bySize].map(([size, all]) => [size, median(all.map(({ pitch }) => pitch)) ?? USUAL_PITCH]))
}

/** "...as set out in section" may wrap before "4.2", and "...fifty" before "(50) days". */
function startsItem([first]: Lines, above: Line, line: Line, full: boolean): boolean {
  const { marker } = line
  if (!marker) return false
  if (isBullet(marker.style) || endsSentence(above.text) || /[;,] (?:and|or)$/.test(above.text) || !full) return true
  if (first.marker?.style === marker.style && Math.abs(line.left - first.left) < line.size) return true
  if (first.marker?.hangs && Math.abs(line.left - first.marker.textLeft) > line.size * 0.3) return true
  return (
    (marker.hangs && !line.tag && !endsMidPhrase(above.text)) ||
    line.left > (first.marker?.textLeft ?? above.left) + line.size
  )
}

function isIndentedAlike(lines: Lines, above: Line, line: Line): boolean {
  const shift = line.left - line.frame.left - (above.left - above.frame.left)
  const slack = line.size * 0.6
  if (Math.abs(shift) < slack || Math.abs(line.left - above.left) < slack) return true
  if (Math.abs(centreOf(line) - centreOf(above)) < 2 && above.left > above.frame.left + slack * 4) return true
  if (lines.length > 1) return false
  if (above.marker) return line.left < above.marker.textLeft + slack || line.frame !== above.frame
  return shift < 0 || !endsSentence(above.text)
}

function isTitle(above: Line, line: Line, pitch: number, pitches: Pitches): boolean {
  if (endsSentence(above.text) || line.marker || /^\d/.test(line.text) || parseDate(line.text)) return false
  const isDisplay = line.size > 13 && pitch < 1.45 && (line.bold || !pitches.has(line.size))
  return above.bold === line.bold && (isDisplay || (line.size >= TITLE_SIZE && pitch < 1.9))
}

/** Whether a line only began because the one before it ran out of room. */
export function continues(lines: Lines, line: Line, pitches: Pitches): boolean {
  const above = lines.at(-1) as Line
  const sameFrame = above.frame === line.frame
  const pitch = sameFrame ? pitchOf(above, line) : 1
  if (above.listed || pitch < 0.5 || line.frame.page > above.frame.page + 1) return false
  const ended = endsSentence(above.text)
  const isCut = /\p{L}-$/u.test(above.text.slice(-2)) && startsSmall(line.text)
  const full = isCut || isFull(above, line) || fillsOwnWidth(lines, line)
  const midSentence = !ended && (startsSmall(line.text) || endsMidPhrase(above.text))
  const wraps = midSentence && full
  if (Math.abs(above.size - line.size) > line.size * (isCut && sameFrame ? 0.45 : wraps && sameFrame ? 0.2 : 0.06))
    return false
  // Some writers tag every line as a paragraph, and some a whole page as one.
  const isTagged = above.tag && line.tag && above.frame.page === line.frame.page
  if (isTagged && above.tag !== line.tag && !(wraps && !line.marker && startsSmall(line.text))) return false
  if (above.tag?.heading !== line.tag?.heading || line.noted || startsItem(lines, above, line, full)) return false
  if (above.bold !== line.bold && above.last.bold !== line.first.bold && !(full && startsSmall(line.text))) return false
  if (sameFrame && (isTitle(above, line, pitch, pitches) || (isTagged && line.tag?.heading))) return true
  const known = pitches.get(line.size)
  const loosest = known ? known * 1.13 : isTagged || midSentence || (full && !ended) ? 1.75 : USUAL_PITCH * 1.13
  if (pitch > Math.max(loosest, wraps || (isTagged && full && !known) ? 2.4 : 0)) return false
  if (wraps || (isTagged && full)) return true
  if (!isIndentedAlike(lines, above, line)) return false
  const isFlush = above.frame.right - above.right < line.size * 1.5
  if (!sameFrame)
    return midSentence ? startsSmall(line.text) : full && !line.bold && (!ended || (isFlush && lines.length > 1))
  return full || (midSentence && `${above.text}${line.text}`.includes(' ')) || (!ended && isWide(above))
}

/** Whether a line takes up a sentence that a figure, a table or a note broke off at the end of a column. */
export function takesUp(lines: Lines, line: Line): boolean {
  const above = lines.at(-1) as Line
  const isNear = above.frame !== line.frame && line.frame.page <= above.frame.page + 1
  return isNear && above.size === line.size && !endsSentence(above.text) && isFull(above, line)
}
