import { Graph, layout, type Point } from '@dagrejs/dagre'
import type { FlowShape } from '../../views/shapes/model.ts'

export interface Box {
  readonly left: number
  readonly top: number
  readonly width: number
  readonly height: number
}

export interface PlacedArrow {
  readonly key: string
  readonly path: string
  readonly isReference: boolean
  readonly label?: { readonly text: string; readonly box: Box }
}

export interface FlowLayout {
  readonly size: Pick<Box, 'width' | 'height'>
  readonly boxes: ReadonlyMap<string, Box>
  readonly arrows: readonly PlacedArrow[]
}

type Size = FlowLayout['size']

// Text is not measured: these are generous for the sizes in pictures.css.
const CHARACTER = 7
const LINE = 17
const DIAMOND = 36
const LABEL_WIDTH = 150
/** A step is wider where the picture has a single column. */
const STEP_WIDTH = { branching: 210, straight: 420 }

function linesIn(text: string, width: number): number {
  const most = Math.floor(width / CHARACTER)
  let [lines, used] = [1, -1]
  for (const { length } of text.split(' ')) {
    if (used >= 0 && used + 1 + length > most) [lines, used] = [lines + 1, -1]
    used += 1 + length
    for (; used > most; used -= most) lines++
  }
  return lines
}

function sizeOf({ kind, number, actor, text }: FlowShape, stepWidth: number): Size {
  if (kind === 'decision') return { width: DIAMOND, height: DIAMOND }
  const width = kind === 'end' ? Math.min(text.length * CHARACTER + 44, STEP_WIDTH.branching) : stepWidth
  const room = width - 20 - (number ? 26 + number.length * CHARACTER : 0)
  return { width, height: 16 + LINE * (linesIn(text, room) + (actor ? linesIn(actor, room) : 0)) }
}

const boxOf = ({ x = 0, y = 0, width = 0, height = 0 }: Partial<Point & Size>): Box => ({
  left: x - width / 2,
  top: y - height / 2,
  width,
  height,
})

/** Dagre ends an arrow on a shape's bounding box, which a diamond does not fill. */
function onDiamond({ left, top }: Box, toward: Point): Point {
  const [x, y] = [left + DIAMOND / 2, top + DIAMOND / 2]
  const share = DIAMOND / 2 / (Math.abs(toward.x - x) + Math.abs(toward.y - y))
  return { x: x + (toward.x - x) * share, y: y + (toward.y - y) * share }
}

/** Through the midpoints, so that corners are rounded. */
function curveThrough(points: readonly Point[]): string {
  const parts = points.map(({ x, y }, index) => {
    const next = points[index + 1]
    if (!next) return `L${x} ${y}`
    const middle = `${(x + next.x) / 2} ${(y + next.y) / 2}`
    return index === 0 ? `M${x} ${y}L${middle}` : `Q${x} ${y} ${middle}`
  })
  return parts.join('')
}

/** `room` is the width at hand. Arrows to shapes that are not loaded yet are left out. */
export function layOut(shapes: readonly FlowShape[], room: number): FlowLayout {
  const isStraight = shapes.every(({ arrows }, index) => arrows.every(({ to }) => to === (shapes[index + 1]?.id ?? to)))
  const stepWidth = isStraight
    ? Math.max(STEP_WIDTH.branching, Math.min(STEP_WIDTH.straight, room - 32))
    : STEP_WIDTH.branching
  const graph = new Graph({ multigraph: true })
  graph.setGraph({ nodesep: 24, edgesep: 14, ranksep: 28, marginx: 16, marginy: 16 })
  for (const shape of shapes) graph.setNode(shape.id, sizeOf(shape, stepWidth))
  const edges = shapes.flatMap(({ id, arrows }) =>
    arrows.filter(({ to }) => graph.hasNode(to)).map((arrow, index) => ({ ...arrow, from: id, key: `${id} ${index}` })),
  )
  for (const { from, to, key, label } of edges) {
    const width = label ? Math.min(label.length * CHARACTER + 12, LABEL_WIDTH) : 0
    graph.setEdge(from, to, { width, height: label ? linesIn(label, width) * (LINE - 2) + 6 : 0, labelpos: 'c' }, key)
  }
  layout(graph)
  const boxes = new Map(shapes.map(({ id }) => [id, boxOf(graph.node(id))]))
  const diamonds = new Map(
    shapes.flatMap(({ id, kind }) => (kind === 'decision' ? [[id, boxes.get(id)] as const] : [])),
  )
  const arrows = edges.map(({ from, to, key, label, isReference = false }): PlacedArrow => {
    const edge = graph.edge(from, to, key)
    const points: Point[] = [...edge.points]
    const [start, end] = [diamonds.get(from), diamonds.get(to)]
    if (start) points[0] = onDiamond(start, points[1] as Point)
    if (end) points[points.length - 1] = onDiamond(end, points.at(-2) as Point)
    return {
      key,
      path: curveThrough(points),
      isReference,
      label: label ? { text: label, box: boxOf(edge) } : undefined,
    }
  })
  const { width = 0, height = 0 } = graph.graph()
  return { size: { width, height }, boxes, arrows }
}
