// Gives each node a cell: a column for how far along the process it is, and a row within its lane.

import { type Flow, forward, isGateway, type Node } from './graph.ts'

/** A node, or the label of a flow, which takes a cell as a node does. */
export interface Cell {
  readonly node?: Node
  readonly flow?: Flow
  readonly lane: string
  column: number
  /** Counted through all the lanes. */
  row: number
  readonly before: Cell[]
  readonly after: Cell[]
}

export interface Grid {
  readonly cells: ReadonlyMap<Node | Flow, Cell>
  /** The lane of each row. */
  readonly rows: readonly string[]
}

/** From the lesser number up to, but without, the greater. */
export const range = (a: number, b: number): number[] =>
  Array.from({ length: Math.abs(b - a) }, (_, index) => Math.min(a, b) + index)

/** A label stands in the lane that its flow leads to, unless that flow only joins others there. */
const laneOfLabel = ({ from, to }: Flow): string => (to.incoming.length > 1 ? from : to).lane ?? ''

/** In flow order. */
function cellsOf(nodes: readonly Node[]): Map<Node | Flow, Cell> {
  const cells = new Map<Node | Flow, Cell>()
  const add = (
    key: Node | Flow,
    own: Pick<Cell, 'node' | 'flow' | 'lane'>,
    earlier: readonly (Node | Flow)[],
  ): void => {
    const before = earlier.flatMap((one) => cells.get(one) ?? [])
    const cell = { ...own, column: Math.max(0, ...before.map(({ column }) => column + 1)), row: -1, before, after: [] }
    for (const one of before) one.after.push(cell)
    cells.set(key, cell)
  }
  for (const node of nodes) {
    const earlier = forward(node.incoming).map((flow) => (flow.label ? flow : flow.from))
    add(node, { node, lane: node.lane ?? '' }, earlier)
    for (const flow of forward(node.outgoing)) if (flow.label) add(flow, { flow, lane: laneOfLabel(flow) }, [node])
  }
  return cells
}

/** Depth first, the longest way first, so that the main path is placed first and runs straight. */
function inPlacingOrder(starts: readonly Cell[], cells: readonly Cell[]): Cell[] {
  const lengths = new Map<Cell, number>()
  const lengthOf = (cell: Cell): number => lengths.get(cell) ?? 0
  for (const cell of cells.toReversed()) {
    lengths.set(cell, 1 + Math.max(0, ...cell.after.map(lengthOf)))
    cell.after.sort((a, b) => lengthOf(b) - lengthOf(a))
  }
  const order = new Set<Cell>()
  const waiting = starts.toReversed()
  for (let cell = waiting.pop(); cell; cell = waiting.pop())
    if (order.size < order.add(cell).size) waiting.push(...cell.after.toReversed())
  return [...order]
}

/** A cell keeps its row clear up to the next one. */
const columnsOf = ({ column, after }: Cell): number[] =>
  range(column, after.length > 0 ? Math.min(...after.map((next) => next.column)) : column + 1)

/** `nodes` are in flow order. Lanes come in the order in which the process reaches them. */
export function gridOf(starts: readonly Node[], nodes: readonly Node[]): Grid {
  const cells = cellsOf(nodes)
  const all = [...cells.values()]
  const order = inPlacingOrder(
    starts.flatMap((start) => cells.get(start) ?? []),
    all,
  )
  // A way in that joins late starts late.
  for (const cell of all.toReversed())
    if (cell.node?.type === 'StartEvent') cell.column = Math.min(...cell.after.map(({ column }) => column)) - 1

  // Gateways get columns of their own, so that no task blocks the flows that leave them up or down.
  const placeOf = ({ column, node }: Cell): number => 2 * column + (node && isGateway(node) ? 0 : 1)
  const places = [...new Set(all.map(placeOf))].sort((a, b) => a - b)
  for (const cell of all) cell.column = places.indexOf(placeOf(cell))

  // By lane, the columns that are taken in each of its rows.
  const lanes = new Map(order.map(({ lane }) => [lane, [] as Set<number>[]]))
  let floors = new Map<string, number>()
  for (const cell of order) {
    const { lane, before } = cell
    if (before.length === 0) floors = new Map([...lanes].map(([name, rows]) => [name, rows.length]))
    const rows = lanes.get(lane) ?? []
    // It takes a row in which the cells that follow it in its lane fit too.
    const chain = new Set([cell])
    for (const { after } of chain) if (after[0]?.lane === lane && after[0].row < 0) chain.add(after[0])
    const columns = [...chain].flatMap(columnsOf)
    const beside = before.filter((one) => one.lane === lane && one.row >= 0).map(({ row }) => row)
    cell.row = beside.length > 0 ? Math.min(...beside) : (floors.get(lane) ?? 0)
    while (columns.some((one) => rows[cell.row]?.has(one))) cell.row++
    const row = rows[cell.row] ?? new Set()
    rows[cell.row] = row
    for (const one of columnsOf(cell)) row.add(one)
  }
  const rows = [...lanes].flatMap(([lane, own]) => own.map(() => lane))
  for (const cell of all) cell.row += rows.indexOf(cell.lane)
  return { cells, rows }
}
