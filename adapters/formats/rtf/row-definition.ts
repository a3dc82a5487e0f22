import type { Word } from './scanner.ts'

/** In twips. A row that starts within this of the margin is only out of line, and skips no column. */
const SLIGHT_INDENT = 360

/** Where the cells of a table's row lie. It holds for the following rows until another is given. */
export class RowDefinition {
  edges: number[] = [0]
  /** Whether each cell is part of the one above. */
  continued: boolean[] = []

  apply({ name, value = 0 }: Word): void {
    if (name === 'trowd') [this.edges, this.continued] = [[0], []]
    else if (name === 'clvmrg') this.continued[this.edges.length - 1] = true
    else if (name === 'trleft') this.edges[0] = value > SLIGHT_INDENT ? value : 0
    else if (name === 'cellx') this.edges.push(value)
  }
}
