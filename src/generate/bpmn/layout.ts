// Turns a process's grid into pixels. Neither dagre nor bpmn-auto-layout lays out lanes.

import { groupBy } from '../../base/lists.ts'
import { oneLine } from '../syntax/one-line.ts'
import { type Flow, isGateway, type Node } from './graph.ts'
import { type Cell, gridOf } from './grid.ts'
import { routingOf, type Track } from './routing.ts'
import { type Size, sizeOf } from './text-size.ts'

export interface Point {
  readonly x: number
  readonly y: number
}

export type Box = Point & Size

/** Within the pool, whose top left corner is the origin. */
export interface Layout {
  readonly pool: Box
  readonly lanes: ReadonlyMap<string, Box>
  readonly nodes: ReadonlyMap<Node, { readonly box: Box; readonly label?: Box; readonly note?: Box }>
  readonly flows: ReadonlyMap<Flow, { readonly points: readonly Point[]; readonly label?: Box }>
}

/** The strip that holds the name of a pool or a lane. */
const HEADER = 30
const LABEL_FONT_SIZE = 11
const MARGIN = 24
const TRACK = 16
/** Between a task and its note. */
const NOTE_GAP = 20

/** A label is cut to this; its element's documentation then has all of it. */
export const labelText = (text: string): string => oneLine(text, 220)

export const headerText = (text: string): string => oneLine(text, 80)

export const noteText = ({ notes = [] }: Node): string => notes.map(labelText).join('\n')

/** Sizes are even, so that middles are whole pixels. */
const even = (length: number): number => 2 * Math.ceil(length / 2)

const labelSize = (text = ''): Size => sizeOf(labelText(text), [70, 90, 120, 150, 180, 240], 3, LABEL_FONT_SIZE)

function shapeSize(node: Node): Size {
  if (node.type !== 'Task') return isGateway(node) ? { width: 50, height: 50 } : { width: 36, height: 36 }
  const { width, height } = sizeOf(node.name ?? '', [100, 120, 140, 160, 180, 200], 4)
  return { width: width + 20, height: Math.max(80, even(height + 20)) }
}

/** A cell's boxes, around its middle. A gateway's label keeps clear of its corners, where flows meet it. */
function boxesOf({ node, flow }: Cell): { box?: Box; label?: Box; note?: Box } {
  const above = ({ width, height }: Size, y: number): Box => ({ x: -width / 2, y: y - height, width, height })
  if (!node) return { label: above(labelSize(flow?.label), -4) }
  const size = shapeSize(node)
  const box = above(size, size.height / 2)
  if (node.type === 'Task') {
    const { height } = sizeOf(noteText(node), [size.width - 16], 1)
    return {
      box,
      note: node.notes?.length ? above({ ...size, height: even(height + 16) }, box.y - NOTE_GAP) : undefined,
    }
  }
  if (!node.name) return { box }
  const label = labelSize(node.name)
  if (!isGateway(node)) return { box, label: above(label, size.height / 2 + 6 + label.height) }
  return { box, label: { ...above(label, -size.height / 2), x: -label.width - 8 } }
}

/** Lays out rows or columns one after another, and remembers where each middle and track fell. */
class Axis {
  end: number
  readonly #places = new Map<number | Track, number>()

  constructor(start: number) {
    this.end = start
  }

  at(line: number | Track): number {
    return this.#places.get(line) ?? 0
  }

  /** `reaches` are how far the line's boxes reach before and after its middle. */
  addLine(line: number, reaches: readonly number[]): void {
    this.end -= Math.min(0, ...reaches)
    this.#places.set(line, this.end)
    this.end += Math.max(0, ...reaches)
  }

  /** Tracks share a place if they have one owner or do not meet. Short ones come first, so that loops nest. */
  addTracks(tracks: readonly Track[] = []): void {
    const ends = ({ from, to }: Track): [number, number] => [Math.min(from, to), Math.max(from, to)]
    const meet = (a: Track, b: Track): boolean =>
      a.owner !== b.owner && ends(a)[0] <= ends(b)[1] && ends(b)[0] <= ends(a)[1]
    const levels: Track[][] = []
    for (const track of tracks.toSorted((a, b) => Math.abs(a.from - a.to) - Math.abs(b.from - b.to))) {
      const level = levels.find((own) => !own.some((other) => meet(track, other)))
      if (level) level.push(track)
      else levels.push([track])
    }
    for (const level of levels) {
      this.end += Math.max(...level.map(({ labelled }) => (labelled ? labelSize(labelled.flow.label).height : 0)))
      for (const track of level) this.#places.set(track, this.end)
      this.end += TRACK
    }
  }
}

/** Where a line from the middle of a box towards a point leaves the box. */
function edgeOf({ x, y, width, height }: Box, towards: Point): Point {
  return { x: Math.min(Math.max(towards.x, x), x + width), y: Math.min(Math.max(towards.y, y), y + height) }
}

/** A name stands sideways in its strip, on at most two lines. */
const headerLength = (name: string): number =>
  sizeOf(headerText(name), [100, 140, 180, 220, 260, 320, 400, 560], 2).width + MARGIN

/** `nodes` are in flow order. */
export function layoutOf(title: string, starts: readonly Node[], nodes: readonly Node[]): Layout {
  const grid = gridOf(starts, nodes)
  const { routes, tracks } = routingOf(grid)
  const cells = [...grid.cells.values()].map((cell) => ({ ...cell, boxes: boxesOf(cell) }))
  const boxesIn = (own: typeof cells = []): Box[] => own.flatMap(({ boxes }) => Object.values(boxes).filter(Boolean))
  const loops = [...tracks.under.values()]
    .flat()
    .flatMap((track) => (track.labelled ? { ...track.labelled, track } : []))

  const across = new Axis(2 * HEADER)
  const columns = groupBy(cells, ({ column }) => column)
  for (let column = 0; column <= Math.max(...columns.keys()); column++) {
    const halves = loops.flatMap((loop) => (loop.column === column ? labelSize(loop.flow.label).width / 2 : []))
    across.end += MARGIN
    across.addTracks(tracks.left.get(column))
    across.addLine(column, [
      ...boxesIn(columns.get(column)).flatMap(({ x, width }) => [x, x + width]),
      ...halves.flatMap((half) => [-half, half]),
    ])
    across.end += MARGIN
    across.addTracks(tracks.right.get(column))
  }

  const down = new Axis(0)
  const rows = groupBy(cells, ({ row }) => row)
  const lanes = new Map<string, Box>()
  const ownRows = groupBy(grid.rows.keys(), (row) => grid.rows[row] ?? '')
  for (const [lane, own] of ownRows) {
    const y = down.end
    for (const row of own) {
      down.end += MARGIN
      down.addLine(
        row,
        boxesIn(rows.get(row)).flatMap(({ y, height }) => [y, y + height]),
      )
      down.end += MARGIN
      down.addTracks(tracks.under.get(row))
    }
    down.end = Math.max(down.end, y + headerLength(lane), lanes.size === ownRows.size - 1 ? headerLength(title) : 0)
    lanes.set(lane, { x: HEADER, y, width: across.end - HEADER, height: down.end - y })
  }

  const placed = new Map(
    cells.map(({ node, flow, column, row, boxes }) => {
      const moved = (box?: Box): Box | undefined =>
        box && { ...box, x: box.x + across.at(column), y: box.y + down.at(row) }
      return [node ?? flow, { box: moved(boxes.box), label: moved(boxes.label), note: moved(boxes.note) }]
    }),
  )
  for (const { flow, column, track } of loops) {
    const size = labelSize(flow.label)
    const label = { ...size, x: across.at(column) - size.width / 2, y: down.at(track) - size.height - 4 }
    placed.set(flow, { box: undefined, label, note: undefined })
  }
  const pool = { x: 0, y: 0, width: across.end, height: down.end }
  const boxOf = (node: Node): Box => placed.get(node)?.box ?? pool
  const flows = Array.from(routes, ([flow, bends]) => {
    const all = bends.map(({ x, y }) => ({ x: across.at(x), y: down.at(y) }))
    const points = all.map((point, index) => {
      if (index === 0) return edgeOf(boxOf(flow.from), all[1] ?? point)
      return index === all.length - 1 ? edgeOf(boxOf(flow.to), all[index - 1] ?? point) : point
    })
    return [flow, { points, label: placed.get(flow)?.label }] as const
  })
  return {
    pool,
    lanes,
    nodes: new Map(nodes.map((node) => [node, { ...placed.get(node), box: boxOf(node) }])),
    flows: new Map(flows),
  }
}
