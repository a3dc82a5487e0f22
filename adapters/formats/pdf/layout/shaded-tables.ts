import { type Box, boxAround, centreOf, heightOf, middleOf, type Word, widthOf } from '../page.ts'
import { countWhile, runsOf } from '../statistics.ts'
import { type Cells, filledColumns, wordsIn } from './grid.ts'
import { railsAcross, SLACK, type Stroke } from './lattices.ts'
import { type Row, rowsOf, segmentsOf } from './rows.ts'
import { tableRows } from './table-rows.ts'

const MAX_SHADES = 1500

const holds = (box: Box, word: Word): boolean =>
  centreOf(word) > box.left && centreOf(word) < box.right && middleOf(word) > box.top && middleOf(word) < box.bottom

/** Shades that stand side by side, as the cells of a row do, from the top of the page down. */
function bandsOf(shades: readonly Box[]): Box[][] {
  const byTop = runsOf(
    shades.toSorted((a, b) => a.top - b.top),
    (shade, _last, [first = shade]) => shade.top - first.top < 1,
  )
  return byTop
    .flatMap((level) => {
      // Word shades each line of a cell again, within the cell's own shade.
      const sorted = level.filter((shade) => heightOf(shade) > 7).sort((a, b) => a.left - b.left || b.right - a.right)
      const outer = runsOf(sorted, (shade, _last, [first = shade]) => shade.right <= first.right + 1).map(
        ([first]) => first as Box,
      )
      return runsOf(outer, (shade, last) => Math.abs(shade.left - last.right) <= SLACK)
    })
    .filter((band) => band.length >= 2)
    .map((band) => {
      // A cell that spans several rows starts higher than its neighbours.
      const box = boxAround(band)
      const beside = shades.filter(({ top, bottom }) => top < middleOf(box) && bottom > middleOf(box))
      return [...beside.filter(({ right }) => Math.abs(right - box.left) <= SLACK).slice(0, 1), ...band]
    })
}

/** Follows rows away from the shaded ones for as long as they keep within the columns. */
function reach(rows: readonly Row[], from: Box, edges: readonly number[], cells: readonly Box[]): Row[] {
  let last = from
  let sure = 0
  for (const [index, row] of rows.entries()) {
    const gap = Math.max(row.top - last.bottom, last.top - row.bottom) / row.size
    const shade = cells.find((cell) => holds(cell, row.words[0] as Word))
    const crosses = (part: Row): boolean => edges.some((edge) => part.left < edge - 1 && part.right > edge + 1)
    if (shade ? gap > 12 : gap > 3.5 || segmentsOf(row, 0.5).some(crosses)) break
    if (shade || row.right > (edges[1] ?? 0) || (gap < 0.6 && sure === index && index > 0)) sure = index + 1
    last = shade ? boxAround([shade, row]) : row
  }
  return rows.slice(0, sure)
}

function tableAt(
  band: readonly Box[],
  shades: readonly Box[],
  rails: readonly Stroke[],
  words: readonly Word[],
): Cells {
  const box = { ...boxAround(band.slice(1)), left: band[0]?.left ?? 0 }
  const edges = [...band.map(({ left }) => left), box.right]
  const edgeAt = (x: number): number => edges.findIndex((edge) => Math.abs(edge - x) <= SLACK)
  const cells = shades.filter(({ left, right }) => edgeAt(left) >= 0 && edgeAt(right) > edgeAt(left))
  const rows = rowsOf(words.filter((word) => word.right > box.left && word.left < box.right))
  const own = rows.filter((row) => middleOf(row) > box.top && middleOf(row) < box.bottom)
  if (own.length === 0) return []
  const parts = cells.filter((cell) => widthOf(cell) < widthOf(box) - SLACK * 2)
  const below = reach(
    rows.filter((row) => middleOf(row) >= box.bottom),
    box,
    edges,
    parts,
  )
  // The rest of a table may start its page with a row that has no shade.
  const before = rows.filter((row) => middleOf(row) <= box.top).reverse()
  const above = reach(before, box, edges, parts)
  const isHeader = own.every((row) => row.words.every(({ bold }) => bold))
  const lines = [...(above.length === before.length && !isHeader ? above.reverse() : []), ...own, ...below]
  const columnOf = (word: Word): number => {
    const shade = parts.find((cell) => holds(cell, word))
    return shade
      ? edgeAt(shade.left)
      : Math.min(
          band.length,
          Math.max(
            1,
            countWhile(edges, (edge) => edge < centreOf(word)),
          ),
        ) - 1
  }
  const isStriped =
    above.length > 0 || !isHeader || below.some((row) => parts.some((cell) => holds(cell, row.words[0] as Word)))
  return tableRows(lines, band.length, columnOf, railsAcross(rails, box), isStriped)
}

/** Tables whose columns show only in the shading of their header or of alternate rows. */
export function shadedTables(shades: readonly Box[], rails: readonly Stroke[], all: readonly Word[]): Cells[] {
  if (shades.length > MAX_SHADES) return []
  let words = all
  return bandsOf(shades).flatMap((band) => {
    if (!words.some((word) => band.some((cell) => holds(cell, word)))) return []
    const cells = tableAt(band, shades, rails, words)
    if (filledColumns(cells) < 2) return []
    const taken = new Set(wordsIn(cells).map(({ order }) => order))
    words = words.filter(({ order }) => !taken.has(order))
    return [cells]
  })
}
