import { groupBy } from '../../../../src/base/lists.ts'
import { type Box, centreOf, heightOf, middleOf, widthOf } from '../page.ts'
import { countWhile, runsOf } from '../statistics.ts'

/** A level or upright line. */
export interface Stroke {
  readonly at: number
  readonly from: number
  readonly to: number
}

/** Strokes that touch one another, each kind in order of `at`. */
export interface Lattice {
  readonly level: readonly Stroke[]
  readonly upright: readonly Stroke[]
}

/** Strokes closer than this are one: a double border, or the borders of two cells with spacing between. */
export const SLACK = 3.5
/** More crossings than this make a drawing, such as a map. */
const MAX_CROSSINGS = 400_000

/** Word draws a border anew for every cell. */
function joined(strokes: Stroke[]): Stroke[] {
  strokes.sort((a, b) => a.at - b.at)
  return runsOf(strokes, (stroke, _last, [first = stroke]) => stroke.at - first.at <= SLACK).flatMap((inLine) => {
    const at = inLine[0]?.at ?? 0
    const whole: Stroke[] = []
    for (const { from, to } of inLine.sort((a, b) => a.from - b.from)) {
      const last = whole.at(-1)
      if (last && from <= last.to + SLACK) whole[whole.length - 1] = { at, from: last.from, to: Math.max(last.to, to) }
      else whole.push({ at, from, to })
    }
    return whole
  })
}

export function strokesOf(rules: readonly Box[]): Lattice {
  const level = rules.filter((box) => widthOf(box) >= heightOf(box))
  const upright = rules.filter((box) => widthOf(box) < heightOf(box))
  return {
    level: joined(level.map((box) => ({ at: middleOf(box), from: box.left, to: box.right }))),
    upright: joined(upright.map((box) => ({ at: centreOf(box), from: box.top, to: box.bottom }))),
  }
}

export function latticesOf({ level, upright }: Lattice): Lattice[] {
  if (level.length * upright.length > MAX_CROSSINGS) return []
  const leaders = new Map<Stroke, Stroke>()
  const leaderOf = (stroke: Stroke): Stroke => {
    let leader = stroke
    for (let next = leaders.get(leader); next; next = leaders.get(leader)) leader = next
    if (leader !== stroke) leaders.set(stroke, leader)
    return leader
  }
  for (const post of upright) {
    const first = countWhile(level, ({ at }) => at < post.from - SLACK)
    const end = countWhile(level, ({ at }) => at <= post.to + SLACK)
    for (const rail of level.slice(first, end)) {
      if (post.at < rail.from - SLACK || post.at > rail.to + SLACK) continue
      const [a, b] = [leaderOf(post), leaderOf(rail)]
      if (a !== b) leaders.set(a, b)
    }
  }
  const rails = groupBy(level, leaderOf)
  return [...groupBy(upright, leaderOf)]
    .map(([leader, posts]) => ({ level: rails.get(leader) ?? [], upright: posts }))
    .filter((lattice) => lattice.level.length > 0)
}

/** The heights of the strokes that cross most of a table. */
export function railsAcross(rails: readonly Stroke[], box: Box): number[] {
  const crosses = ({ from, to }: Stroke): boolean =>
    Math.min(to, box.right) - Math.max(from, box.left) > widthOf(box) * 0.6
  return rails.filter(crosses).map(({ at }) => at)
}
