import type { Grid } from './grid.ts'
import type { Line } from './lines.ts'
import { startsSmall } from './row-text.ts'
import { continues, pitchesOf, takesUp } from './wrapping.ts'

/** The lines of one paragraph, heading or list item. */
export interface Run {
  readonly kind: 'run'
  readonly lines: [Line, ...Line[]]
  readonly isNote: boolean
}

/** How many captions, labels and tables may stand in the middle of a paragraph. */
const MAX_INTERRUPTIONS = 12

/** Small print that ends a column and starts with a marker. */
function footnotesIn(flow: readonly (Line | Grid)[], bodySize: number): Set<Line> {
  const notes = new Set<Line>()
  let small: Line[] = []
  for (const [index, line] of flow.entries()) {
    if (line.kind === 'line' && (line.size < bodySize * 0.95 || line.noted || line.tag?.role === 'note'))
      small.push(line)
    else small = []
    const next = flow[index + 1]
    if (line.kind !== 'line' || (next?.kind === 'line' && next.frame === line.frame)) continue
    const start = small.findIndex(
      ({ noted, tag, text }) => noted || tag?.role === 'note' || /^(?:\d{1,3}\)?|[*†‡]) ?\p{L}/u.test(text),
    )
    const isLast = !(next?.kind === 'grid' && next.page === line.frame.page)
    if (start >= 0 && isLast) for (const note of small.slice(start)) notes.add(note)
    small = []
  }
  return notes
}

function interrupted(parts: readonly (Run | Grid)[], line: Line): Run | undefined {
  if (line.marker || !startsSmall(line.text)) return undefined
  const run = parts
    .slice(-MAX_INTERRUPTIONS)
    .findLast((part) => part.kind === 'run' && part.lines[0].size === line.size)
  return run?.kind === 'run' && run !== parts.at(-1) && takesUp(run.lines, line) ? run : undefined
}

/** Whether a table or a list goes on, so that footnotes must wait. */
function goesOn(last: Run | Grid | undefined, next: Line | Grid): boolean {
  if (next.kind === 'grid') return last?.kind === 'grid'
  return !!next.marker && !next.bold && last?.kind === 'run' && !!last.lines[0].marker
}

/** Gathers lines into runs, across columns and pages. Footnotes follow the run, list or table that they interrupt. */
export function gather(flow: readonly (Line | Grid)[], bodySize: number): (Run | Grid)[] {
  const pitches = pitchesOf(flow)
  const notes = footnotesIn(flow, bodySize)
  const parts: (Run | Grid)[] = []
  const waiting: Run[] = []
  for (const next of flow) {
    if (next.kind === 'line' && notes.has(next)) {
      const note = waiting.at(-1)
      if (note?.lines[0].frame === next.frame && continues(note.lines, next, pitches)) note.lines.push(next)
      else waiting.push({ kind: 'run', lines: [next], isNote: true })
      continue
    }
    const last = parts.at(-1)
    if (next.kind === 'line') {
      const run = last?.kind === 'run' && continues(last.lines, next, pitches) ? last : interrupted(parts, next)
      run?.lines.push(next)
      if (run && run !== last) parts.push(...parts.splice(parts.lastIndexOf(run), 1))
      if (run) continue
    }
    if (!goesOn(last, next)) for (const note of waiting.splice(0)) parts.push(note)
    parts.push(next.kind === 'grid' ? next : { kind: 'run', lines: [next], isNote: false })
  }
  return [...parts, ...waiting]
}
