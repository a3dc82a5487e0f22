import type { Word } from './scanner.ts'

/** In twips. A row that starts within this of the margin is only out of line, and skips no column. */
const SLIGHT_INDENT = 360

/** Where the cells of a table's row lie. It holds for the following rows until another is given. */
export class RowDefinition {
  edges: number[] = [0]

  apply({ name, value = 0 }: Word): void {
    if (name === 'trowd') this.edges = [0]
    else if (name === 'trleft') this.edges[0] = value > SLIGHT_INDENT ? value : 0
    else if (name === 'cellx') this.edges.push(value)
  }
}
