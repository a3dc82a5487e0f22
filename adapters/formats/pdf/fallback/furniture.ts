import { groupBy } from '../../../../src/base/lists.ts'

const EDGE_LINES = 2
const PAGE_NUMBER = /^(?:page )?#(?: (?:of|\/) #)?$/

const shape = (line: string): string => line.toLowerCase().replace(/\d+/g, '#').replace(/\s+/g, ' ').trim()

/** Removes page numbers, and lines that recur at the top or bottom of pages: running headers and footers. */
export function withoutFurniture(pages: string[][]): string[][] {
  const atEdge = (lines: string[], index: number): boolean => index < EDGE_LINES || index >= lines.length - EDGE_LINES
  const edges = pages.flatMap((lines) => [...new Set(lines.filter((_, index) => atEdge(lines, index)).map(shape))])
  const counts = groupBy(edges, (line) => line)
  const isFurniture = (line: string): boolean =>
    PAGE_NUMBER.test(line) || (counts.get(line)?.length ?? 0) >= Math.max(3, pages.length / 2)
  return pages.map((lines) => lines.filter((line, index) => !(atEdge(lines, index) && isFurniture(shape(line)))))
}
