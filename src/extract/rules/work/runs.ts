import { MAIN_FLOW } from '../../words/headings.ts'
import type { Part } from '../body.ts'

/** Parts that, if they tell a procedure, tell one together. */
export interface Run {
  readonly kind: 'headings' | 'list' | 'table' | 'prose'
  readonly parts: Part[]
}

const isNumbered = ({ block }: Part): boolean => block.kind === 'item' && block.label !== undefined

/** The outermost numbered item that a part stands in, unless a nearer one announces steps of its own. */
function anchorOf(part: Part): Part | undefined {
  const { parent } = part
  const isApart =
    parent?.block.kind !== 'item' ||
    (isNumbered(part) && /\b(?:process|procedure|steps)\b[^.]*:$/i.test(parent.block.text))
  return (isApart ? undefined : anchorOf(parent)) ?? (isNumbered(part) ? part : undefined)
}

function placeOf(part: Part): { kind: Run['kind']; key: unknown } | undefined {
  const { block, headings, section, step, table } = part
  if (block.kind === 'heading' || step) return { kind: 'headings', key: (step ?? part).headings.join('\n') }
  if (MAIN_FLOW.test(headings[0] ?? '')) return { kind: 'prose', key: section }
  if (table) return table.columns.includes('step') ? { kind: 'table', key: part } : undefined
  if (block.kind !== 'item') return { kind: 'prose', key: section }
  const anchor = anchorOf(part)
  // Bullets are steps only when they are announced as such.
  if (!anchor)
    return /\b(?:steps|in (?:this )?order)\b[^.]*:$/i.test(part.parent?.block.text ?? '')
      ? { kind: 'list', key: part.parent }
      : undefined
  return { kind: 'list', key: anchor.parent?.block.kind === 'item' ? anchor.parent : section }
}

/** Parts the document into numbered headings, numbered lists, step tables and each section's paragraphs. */
export function runsOf(parts: readonly Part[]): Run[] {
  const runs: Run[] = []
  const open = {
    headings: new Map<unknown, Run>(),
    list: new Map<unknown, Run>(),
    table: new Map<unknown, Run>(),
    prose: new Map<unknown, Run>(),
  }
  for (const part of parts) {
    const place = placeOf(part)
    if (!place) continue
    // A note between two steps does not end their list; a heading or a first number does.
    const restarts =
      place.kind === 'list' &&
      anchorOf(part) === part &&
      part.block.kind === 'item' &&
      /^\(?[1a][.)]$/i.test(part.block.label ?? '')
    const run = (restarts ? undefined : open[place.kind].get(place.key)) ?? { kind: place.kind, parts: [] }
    if (run.parts.push(part) === 1) runs.push(run)
    open[place.kind].set(place.key, run)
  }
  return runs
}
