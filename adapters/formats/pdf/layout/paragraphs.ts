import { groupBy } from '../../../../src/dna/lists.ts'
import { centreOf, widthOf } from '../page.ts'
import { quantile } from '../statistics.ts'
import type { Grid } from './grid.ts'
import type { Line } from './lines.ts'
import { endsMidPhrase, endsSentence, startsSmall } from './row-text.ts'

/** The lines of one paragraph, heading or list item. */
export interface Run {
  readonly kind: 'run'
  readonly lines: [Line, ...Line[]]
}

/** From one baseline to the next, in sizes of the font, where the document does not show its own. */
const USUAL_PITCH = 1.3

const pitchOf = (above: Line, line: Line): number => (line.baseline - above.baseline) / Math.max(line.size, above.size)

/** Whether the first word of `next` would not have fitted. A ragged margin is known only roughly. */
export function isFull(line: Line, next: Line): boolean {
  const { left, right } = line.frame
  const isCentred = line.left > left + line.size * 4 && Math.abs(centreOf(line) - centreOf(next)) < 2
  const room = right - line.right + (isCentred ? line.left - left : 0)
  return room < widthOf(next.first) + line.size * 0.8
}

/** For each size of font, the pitch of lines that plainly wrap. */
function pitchesOf(flow: readonly (Line | Grid)[]): Map<number, number> {
  const wraps = flow.flatMap((line, index) => {
    const above = flow[index - 1]
    if (line.kind !== 'line' || above?.kind !== 'line' || above.frame !== line.frame || above.size !== line.size)
      return []
    const isWrap = !line.marker && startsSmall(line.text) && !endsSentence(above.text) && isFull(above, line)
    return isWrap && pitchOf(above, line) < 2.9 ? [{ size: line.size, pitch: pitchOf(above, line) }] : []
  })
  const bySize = groupBy(wraps, ({ size }) => size)
  return new Map(
    [...bySize].map(([size, all]) => [
      size,
      quantile(
        all.map(({ pitch }) => pitch),
        0.5,
      ) ?? USUAL_PITCH,
    ]),
  )
}

/** "...as set out in section" may wrap before "4.2", and "...fifty" before "(50) days". */
function startsItem({ lines: [first] }: Run, above: Line, line: Line): boolean {
  const { marker } = line
  if (!marker) return false
  if (marker.style === '•' || (marker.hangs && line.left < (first.marker?.textLeft ?? 0) - 1)) return true
  if (endsSentence(above.text) || /[;,] (?:and|or)$/.test(above.text) || !isFull(above, line)) return true
  if (first.marker && Math.abs(line.left - first.marker.textLeft) > line.size * 0.3) return true
  return (marker.hangs && !endsMidPhrase(above.text)) || line.left > (first.marker?.textLeft ?? above.left) + line.size
}

function isIndentedAlike({ lines }: Run, above: Line, line: Line): boolean {
  const shift = line.left - line.frame.left - (above.left - above.frame.left)
  const slack = line.size * 0.6
  if (Math.abs(shift) < slack || Math.abs(line.left - above.left) < slack) return true
  if (Math.abs(centreOf(line) - centreOf(above)) < 2 && widthOf(above) < (above.frame.right - above.frame.left) * 0.97)
    return true
  if (lines.length > 1) return false
  if (above.marker) return line.left < above.marker.textLeft + slack || line.frame !== above.frame
  return shift < 0 || !endsSentence(above.text)
}

function continues(run: Run, line: Line, pitches: ReadonlyMap<number, number>): boolean {
  const above = run.lines.at(-1) as Line
  const sameFrame = above.frame === line.frame
  const pitch = sameFrame ? pitchOf(above, line) : 0
  const ended = endsSentence(above.text)
  const full = isFull(above, line)
  const midSentence = !ended && (startsSmall(line.text) || endsMidPhrase(above.text))
  if (above.listed || line.frame.page > above.frame.page + 1) return false
  const isTagged = above.tag && line.tag && above.frame.page === line.frame.page
  const restyled = above.bold !== line.bold && above.last.bold !== line.first.bold
  if (Math.abs(above.size - line.size) > line.size * (midSentence && full ? 0.25 : 0.06)) return false
  // Some writers tag every line as a paragraph, and some a whole page as one.
  if (isTagged && above.tag !== line.tag && !(midSentence && full && !line.marker && !line.tag?.heading)) return false
  if (above.tag?.heading !== line.tag?.heading || (line.noted && !isTagged) || startsItem(run, above, line))
    return false
  if (above.mono && line.mono && run.lines[0].mono && !pitches.has(line.size))
    return pitch < 1.7 && !midSentence ? full && !ended : pitch < 1.7
  if (restyled && !(full && startsSmall(line.text))) return false
  const usual = pitches.get(line.size) ?? USUAL_PITCH
  if (pitch > Math.max(usual * 1.13, midSentence && full ? 2.1 : 0)) return false
  if (isTagged && above.tag === line.tag && (full || above.tag?.heading)) return true
  if (!isIndentedAlike(run, above, line) && !(midSentence && full)) return false
  if (!sameFrame) return midSentence ? full || startsSmall(line.text) : full && !line.bold && (!ended || isFlush(above))
  const isWide = widthOf(above) > (above.frame.right - above.frame.left) * 0.8
  const isDisplay = line.size > 13 && (line.bold || !pitches.has(line.size)) && !ended && !line.marker
  return (
    full || (midSentence && (above.text.includes(' ') || line.text.includes(' '))) || (!ended && isWide) || isDisplay
  )
}

const isFlush = (line: Line): boolean => line.frame.right - line.right < line.size * 1.5

/** Small print that ends a column and starts with a marker. It waits until the paragraph that it interrupts is over. */
function footnotesIn(flow: readonly (Line | Grid)[], bodySize: number): Set<Line> {
  const notes = new Set<Line>()
  let small: Line[] = []
  for (const [index, line] of flow.entries()) {
    if (line.kind === 'line' && (line.size < bodySize * 0.95 || line.noted)) small.push(line)
    else small = []
    const next = flow[index + 1]
    if (line.kind !== 'line' || (next?.kind === 'line' && next.frame === line.frame)) continue
    const start = small.findIndex(({ noted, text }) => noted || /^(?:\d{1,3}\)?|[*†‡]) ?\p{L}/u.test(text))
    if (start >= 0 && !(next?.kind === 'grid' && next.page === line.frame.page))
      for (const note of small.slice(start)) notes.add(note)
    small = []
  }
  return notes
}

export interface Gathered {
  readonly parts: (Run | Grid)[]
  readonly notes: ReadonlySet<Line>
}

/** Gathers lines into runs, across columns and pages. Footnotes follow the run, list or table that they interrupt. */
export function gather(flow: readonly (Line | Grid)[], bodySize: number): Gathered {
  const pitches = pitchesOf(flow)
  const notes = footnotesIn(flow, bodySize)
  const parts: (Run | Grid)[] = []
  let waiting: (Run | Grid)[] = []
  for (const next of flow) {
    const isNote = next.kind === 'line' && notes.has(next)
    const last = (isNote ? waiting : parts).at(-1)
    if (
      next.kind === 'line' &&
      last?.kind === 'run' &&
      (!isNote || last.lines[0].frame === next.frame) &&
      continues(last, next, pitches)
    ) {
      last.lines.push(next)
      continue
    }
    const goesOn =
      next.kind === 'grid'
        ? last?.kind === 'grid'
        : next.marker && !next.bold && last?.kind === 'run' && last.lines[0].marker
    if (!isNote && !goesOn) {
      for (const note of waiting) parts.push(note)
      waiting = []
    }
    ;(isNote ? waiting : parts).push(next.kind === 'grid' ? next : { kind: 'run', lines: [next] })
  }
  return { parts: [...parts, ...waiting], notes }
}
