// Finds each flow a way between the cells. It runs along the middle of empty cells where it can, and else in the gaps
// between columns and rows, each of which gets as many tracks as it needs.

import { append } from '../../base/lists.ts'
import { type Flow, isGateway } from './graph.ts'
import { type Cell, type Grid, range } from './grid.ts'

/** One of the lines that run side by side in a gap. */
export interface Track {
  /** The gap after the row or column of this number. */
  readonly gap: number
  readonly from: number
  readonly to: number
  /** Flows with the same end may share a track. */
  readonly owner: unknown
  /** The loop whose label stands on it, and the column in which. */
  readonly labelled?: { readonly flow: Flow; readonly column: number }
}

/** A number is the middle of that column or row. */
export interface Bend {
  readonly x: number | Track
  readonly y: number | Track
}

export interface Routing {
  /** From the middle of its first node to the middle of its last. */
  readonly routes: ReadonlyMap<Flow, readonly Bend[]>
  /** By column, the tracks of the flows that leave its cells and of those that enter them; by row, those under it. */
  readonly tracks: Readonly<Record<'right' | 'left' | 'under', ReadonlyMap<number, readonly Track[]>>>
}

/** A stretch of the grid, and who would use it. */
type Claim = readonly [stretch: string, owner: string]

const nameOf = ({ column, row }: Cell): string => `${column},${row}`

const middleOf = ({ column, row }: Cell): Bend => ({ x: column, y: row })

/** The middle line of a row's cells, from `first` up to but without `last`. */
const along = (row: number, first: number, last: number, owner: string): Claim[] =>
  range(first, last).map((column) => [`${column},${row}`, owner])

class Router {
  readonly tracks = {
    right: new Map<number, Track[]>(),
    left: new Map<number, Track[]>(),
    under: new Map<number, Track[]>(),
  }
  readonly #owners = new Map<string, string>()

  constructor({ cells }: Grid) {
    for (const cell of cells.values()) this.#owners.set(nameOf(cell), 'cell').set(`through ${nameOf(cell)}`, 'cell')
  }

  #take(...claims: Claim[]): boolean {
    if (claims.some(([stretch, owner]) => (this.#owners.get(stretch) ?? owner) !== owner)) return false
    for (const [stretch, owner] of claims) this.#owners.set(stretch, owner)
    return true
  }

  #track(side: keyof Router['tracks'], track: Track): Track {
    append(this.tracks[side], track.gap, track)
    return track
  }

  /** The middle line of a cell's column, from the cell to another row. */
  #upright({ column, row }: Cell, other: number, owner: string): Claim[] {
    const gaps = range(row, other)
    return [
      ...gaps.map((gap): Claim => [`under ${column},${gap}`, owner]),
      ...gaps.slice(1).map((passed): Claim => [`through ${column},${passed}`, owner]),
    ]
  }

  /** The bends of the plainest way that is free. Only a gateway is left or entered at its top or bottom. */
  ahead(from: Cell, to: Cell): Bend[] {
    const [leaving, entering] = [`from ${nameOf(from)}`, `to ${nameOf(to)}`]
    const [a, b] = [from.column, to.column]
    if (from.row === to.row && this.#take(...along(to.row, a + 1, b, entering))) return []
    if (from.row !== to.row) {
      const [late, early] = [along(to.row, a, b, entering), along(from.row, a + 1, b + 1, entering)]
      const parts = from.node && isGateway(from.node) && from.node.outgoing.length > 1
      const meets = to.node && isGateway(to.node) && to.node.incoming.length > 1
      if (parts && this.#take(...late, ...this.#upright(from, to.row, leaving))) return [{ x: a, y: to.row }]
      if (meets && this.#take(...early, ...this.#upright(to, from.row, entering))) return [{ x: b, y: from.row }]
      const span = { from: from.row, to: to.row }
      const x = this.#take(...early)
        ? this.#track('left', { gap: b, ...span, owner: to })
        : this.#take(...late) && this.#track('right', { gap: a, ...span, owner: from })
      if (x) return [from.row, to.row].map((y) => ({ x, y }))
    }
    return this.around(from, to)
  }

  /** The way that is always free: in the gap under the lower of the two rows. A loop takes it. */
  around(from: Cell, to: Cell, loop?: Flow): Bend[] {
    const gap = Math.max(from.row, to.row)
    const down = (cell: Cell, owner: string): boolean =>
      loop !== undefined && this.#take(...this.#upright(cell, gap + 1, `${owner} loop`))
    const leaves = down(from, `from ${nameOf(from)}`)
      ? from.column
      : this.#track('right', { gap: from.column, from: from.row, to: gap + 1, owner: from })
    const enters = down(to, `to ${nameOf(to)}`)
      ? to.column
      : this.#track('left', { gap: to.column, from: to.row, to: gap + 1, owner: to })
    const labelled = loop?.label ? { flow: loop, column: this.#labelColumn(from, to, gap) } : undefined
    const y = this.#track('under', { gap, from: from.column, to: to.column, owner: loop ?? to, labelled })
    return [
      ...(typeof leaves === 'number' ? [] : [{ x: leaves, y: from.row }]),
      { x: leaves, y },
      { x: enters, y },
      ...(typeof enters === 'number' ? [] : [{ x: enters, y: to.row }]),
    ]
  }

  /** The column nearest to a loop's start in which no line crosses its gap. */
  #labelColumn(from: Cell, to: Cell, gap: number): number {
    const between = range(to.column, from.column).slice(1).reverse()
    return between.find((column) => this.#take([`under ${column},${gap}`, 'label'])) ?? between[0] ?? to.column
  }
}

export function routingOf(grid: Grid): Routing {
  const router = new Router(grid)
  const flows = [...grid.cells.values()].flatMap(({ node }) => node?.outgoing ?? [])
  const legs = flows.flatMap((flow) => {
    const stops = [flow.from, flow, flow.to].flatMap((stop) => grid.cells.get(stop) ?? [])
    return stops.slice(1).map((to, index) => ({ flow, from: stops[index] ?? to, to, bends: [] as Bend[] }))
  })
  // Straight flows choose first, and loops last.
  const turn = ({ flow, from, to }: (typeof legs)[number]): number => (flow.isLoop ? 2 : Number(from.row !== to.row))
  for (const leg of legs.toSorted((a, b) => turn(a) - turn(b)))
    leg.bends = leg.flow.isLoop ? router.around(leg.from, leg.to, leg.flow) : router.ahead(leg.from, leg.to)
  const routes = new Map<Flow, Bend[]>()
  for (const { flow, from, to, bends } of legs)
    routes.set(flow, [...(routes.get(flow) ?? [middleOf(from)]), ...bends, ...(to.node ? [middleOf(to)] : [])])
  return { routes, tracks: router.tracks }
}
