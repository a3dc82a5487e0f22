/** Along each axis, where a shape starts and ends. */
export type Bounds = Readonly<Record<Axis, readonly [number, number]>>

type Axis = 'x' | 'y'

interface Placed {
  readonly bounds: Bounds
  readonly textLength: number
}

/** Boxes are often drawn larger than their text, so this share of each side may overlap a neighbour. */
const OVERLAP = 0.1
/** A gap that is this much of the widest one counts as its like. */
const ALIKE = 0.75
const MAX_CUTS = 20

/** The shapes along an axis, each with the space that parts it from all before it; undefined where none does. */
function gapsAlong<T extends Placed>(shapes: readonly T[], axis: Axis): { shape: T; gap?: number }[] {
  const inset = ({ bounds: { [axis]: span } }: T): number => (span[1] - span[0]) * OVERLAP
  const sorted = shapes.toSorted((a, b) => a.bounds[axis][0] + inset(a) - b.bounds[axis][0] - inset(b))
  let [end, innerEnd] = [Number.NEGATIVE_INFINITY, Number.NEGATIVE_INFINITY]
  return sorted.map((shape, index) => {
    const [from, to] = shape.bounds[axis]
    const gap = index > 0 && from + inset(shape) >= innerEnd ? Math.max(from - end, 1) : undefined
    ;[end, innerEnd] = [Math.max(end, to), Math.max(innerEnd, to - inset(shape))]
    return { shape, gap }
  })
}

/** Whether the first row or column has several shapes whose texts are much shorter than the others. */
function startsWithLabels(line: readonly { shape: Placed; gap?: number }[]): boolean {
  const end = line.findIndex(({ gap }) => gap)
  const meanOf = (part: typeof line): number => part.reduce((sum, { shape }) => sum + shape.textLength, 0) / part.length
  return end > 1 && line.length >= end * 2 && meanOf(line.slice(0, end)) * 2 < meanOf(line.slice(end))
}

/**
 * Cuts a slide at its widest gaps, again and again (the XY cut), so that what stands close together is read together.
 * Rows go before columns that are no further apart. In a grid, a label stays with the text beside or under it.
 */
export function inReadingOrder<T extends Placed>(shapes: readonly T[], cuts = 0): T[] {
  if (shapes.length < 2) return [...shapes]
  const [rows, columns] = [gapsAlong(shapes, 'y'), gapsAlong(shapes, 'x')]
  const [down = 0, across = 0] = [rows, columns].map((all) => all.reduce((most, { gap = 0 }) => Math.max(most, gap), 0))
  if (down + across === 0 || cuts === MAX_CUTS) {
    return shapes.toSorted(({ bounds: a }, { bounds: b }) => a.y[0] - b.y[0] || a.x[0] - b.x[0])
  }
  const [hasRowLabels, hasColumnLabels] = [columns, rows].map((line) => down * across > 0 && startsWithLabels(line))
  const isByRows = hasRowLabels === hasColumnLabels ? down >= across * ALIKE : hasRowLabels
  const [line, widest] = isByRows ? [rows, down] : [columns, across]
  const parts: T[][] = [[]]
  for (const { shape, gap = 0 } of line) {
    if (gap >= widest * ALIKE) parts.push([])
    parts.at(-1)?.push(shape)
  }
  return parts.flatMap((part) => inReadingOrder(part, cuts + 1))
}
