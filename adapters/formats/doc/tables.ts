import { checkLimit, type Limits } from '../limits.ts'
import { piecesOfGrid } from '../structure/grid.ts'
import type { Piece } from '../structure/piece.ts'

interface OpenTable {
  readonly rows: {
    readonly cells: Piece[][]
    readonly edges: readonly number[]
    readonly continued: readonly boolean[]
  }[]
  cells: Piece[][]
  pieces: Piece[]
}

/** In twips. Edges nearer than this are meant as one. */
const SAME_EDGE = 30

/** The column that starts at each edge. A merged cell is simply one that is wider. */
function columnsOf(edges: readonly number[]): Map<number, number> {
  const columns = new Map<number, number>()
  let [column, start] = [-1, Number.NEGATIVE_INFINITY]
  for (const edge of [...new Set(edges)].sort((a, b) => a - b)) {
    if (edge - start > SAME_EDGE) [column, start] = [column + 1, edge]
    columns.set(edge, column)
  }
  return columns
}

/** Word 97 has no tables as such, only paragraphs that say how deep they lie and whether they end a cell or row. */
export class Tables {
  readonly #top: Piece[] = []
  readonly #open: OpenTable[] = []
  readonly #limits: Limits

  constructor(limits: Limits) {
    this.#limits = limits
  }

  /** Where a paragraph that lies within so many tables goes. */
  at(depth: number): Piece[] {
    checkLimit(this.#limits, 'nesting', depth)
    while (this.#open.length > Math.max(depth, 0)) this.#close()
    while (this.#open.length < depth) this.#open.push({ rows: [], cells: [], pieces: [] })
    return this.#open.at(-1)?.pieces ?? this.#top
  }

  endCell(): void {
    const table = this.#open.at(-1)
    table?.cells.push(table.pieces.splice(0))
  }

  endRow(edges: readonly number[] = [], continued: readonly boolean[] = []): void {
    const table = this.#open.at(-1)
    table?.rows.push({ cells: table.cells.splice(0), edges, continued })
  }

  #close(): void {
    if (this.#open.at(-1)?.cells.length) this.endRow()
    const { rows = [], pieces: rest = [] } = this.#open.pop() ?? {}
    const columns = columnsOf(rows.flatMap(({ edges }) => edges))
    const grid = rows.map(({ cells, edges, continued }) => {
      const starts = edges.map((edge) => columns.get(edge) ?? 0)
      const own = cells.map((pieces, at) => ({
        pieces,
        continues: continued[at] && pieces.length === 0,
        columns: Math.max((starts[at + 1] ?? 0) - (starts[at] ?? 0), 1),
      }))
      return { cells: starts[0] ? [{ pieces: [], columns: starts[0] }, ...own] : own }
    })
    const outer = this.#open.at(-1)?.pieces ?? this.#top
    for (const piece of [...piecesOfGrid(grid, this.#limits), ...rest]) outer.push(piece)
  }
}
