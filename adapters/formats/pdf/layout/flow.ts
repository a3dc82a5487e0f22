import { type Box, boxAround, heightOf, middleOf, type Page, type Word } from '../page.ts'
import { countWhile, quantile, runsOf } from '../statistics.ts'
import { alignedTables } from './aligned-tables.ts'
import { carriedTable } from './carried-table.ts'
import { type Region, regionsOf } from './columns.ts'
import { type Cells, type Grid, gridOf, wordsIn } from './grid.ts'
import { type Stroke, strokesOf } from './lattices.ts'
import { type Frame, type Line, lineOf } from './lines.ts'
import { isBullet, isLoneLabel } from './markers.ts'
import { textOf } from './row-text.ts'
import { type Row, rowsOf, segmentsOf } from './rows.ts'
import { ruledTables } from './ruled-tables.ts'
import { shadedTables } from './shaded-tables.ts'
import { isSquare, taggedTables } from './tagged-tables.ts'

/** A browser draws bullets as shapes. One counts if it stands just before a word, with no other word close behind it. */
function withBullets({ words, dots }: Page): readonly Word[] {
  if (dots.length === 0 || dots.length > words.length) return words
  const byBaseline = words.toSorted((a, b) => a.baseline - b.baseline)
  const bullets = new Map<Word, Box>()
  for (const dot of dots) {
    const y = middleOf(dot)
    const from = countWhile(byBaseline, ({ baseline }) => baseline < y)
    const beside = byBaseline
      .slice(
        from,
        countWhile(byBaseline, ({ baseline }) => baseline < y + 14),
      )
      .filter(({ top }) => top < y)
    const [word] = beside.filter(({ right, size }) => right > dot.left - size).sort((a, b) => a.left - b.left)
    if (!word || word.left < dot.right || word.left - dot.right > word.size * 2.2) continue
    if (heightOf(dot) < word.size * 0.7 && !isBullet(word.text)) bullets.set(word, dot)
  }
  return words.flatMap((word) => {
    const dot = bullets.get(word)
    if (!dot) return [word]
    return [
      { ...word, text: '•', left: dot.left, right: dot.right, order: word.order - 0.5 },
      { ...word, spaced: true, tabbed: false },
    ]
  })
}

/** Makes one word of each run of text that stands on its side. */
function withTurnedRuns(words: readonly Word[]): readonly Word[] {
  if (!words.some(({ turned }) => turned)) return words
  const together = (word: Word, last: Word): boolean =>
    word.turned &&
    last.turned &&
    Math.abs(word.left - last.left) < word.size * 0.6 &&
    Math.max(word.top - last.bottom, last.top - word.bottom) < word.size * 1.5
  return runsOf(words, together).map((run) => {
    const first = run[0] as Word
    if (!first.turned) return first
    const box = boxAround(run)
    const text = run.map((word, index) => (index > 0 && word.spaced ? ` ${word.text}` : word.text)).join('')
    return { ...first, ...box, text, baseline: box.bottom, spaced: true }
  })
}

/** A title at the left and a date at the right are two lines, but a label or a page number belongs to its text. */
function partsOf(row: Row): Row[] {
  const parts = segmentsOf(row, 4)
  if (parts.length === 1 || parts.length > 3) return [row]
  const texts = parts.map(textOf)
  const belong = texts.some(
    (text, index) => isLoneLabel(text) || (index > 0 ? !/^\p{Lu}/u.test(text) : text.endsWith(':')),
  )
  return belong ? [row] : parts
}

function flowOfRegion({ words, grids, column }: Region, margins: Frame, rails: readonly Stroke[]): (Line | Grid)[] {
  const rows = rowsOf(words)
  const frame = column ? { page: margins.page, left: column.left, right: column.right } : { ...margins }
  const flow: (Line | Grid)[] = [...grids]
  const tableAt = alignedTables(rows, rails)
  for (let index = 0; index < rows.length; ) {
    const table = tableAt(index)
    const row = rows[index]
    if (table) flow.push(gridOf(frame.page, table.cells))
    else if (row) for (const part of partsOf(row)) flow.push(lineOf(part, frame))
    index += table?.length ?? 1
  }
  return grids.length > 0 ? flow.sort((a, b) => a.top - b.top) : flow
}

/** Where no line reaches the right margin, that margin is taken to be as wide as the left. */
function marginsOf({ number, width }: Page, words: readonly Word[]): Frame {
  const { left, right } = boxAround(words)
  const ends = words.filter((word) => word.right > right - 12).length
  const usual =
    quantile(
      words.map((word) => word.right),
      0.998,
    ) ?? right
  return {
    page: number,
    left,
    right: ends >= 3 && usual > width * 0.7 ? usual : Math.max(usual, width - Math.max(left, 18)),
  }
}

function flowOfPage(page: Page, carried?: Grid): (Line | Grid)[] {
  let words = withTurnedRuns(withBullets(page))
  const margins = marginsOf(
    page,
    words.filter(({ turned }) => !turned),
  )
  const strokes = strokesOf(page.rules)
  const grids: Grid[] = []
  const take = (tables: readonly Cells[]): void => {
    if (tables.length === 0) return
    const taken = new Set(tables.flatMap(wordsIn).map(({ order }) => order))
    words = words.filter(({ order }) => !taken.has(order))
    for (const cells of tables) grids.push(gridOf(page.number, cells))
  }
  take(taggedTables(words).filter(isSquare))
  take(ruledTables(strokes, words, page.height))
  take(taggedTables(words))
  const shadeEdges = page.shades.flatMap((box) => [
    { ...box, bottom: box.top },
    { ...box, top: box.bottom },
  ])
  const rails = [...strokes.level, ...strokesOf(shadeEdges).level]
  take(shadedTables(page.shades, rails, words))
  if (carried)
    take(
      carriedTable(
        carried,
        words.filter(({ top }) => top < boxAround(grids).top),
      ),
    )
  const regions = regionsOf(
    words.filter(({ turned }) => !turned),
    grids,
  )
  const asides = words.filter((word) => word.turned && word.right > margins.left && word.left < margins.right)
  return [
    ...regions.flatMap((region) => flowOfRegion(region, margins, rails)),
    ...asides.flatMap((word) => rowsOf([word]).map((row) => ({ ...lineOf(row, { ...margins }), noted: true }))),
  ]
}

/** The lines and tables of the pages, in reading order. */
export function flowOf(pages: readonly Page[]): (Line | Grid)[] {
  let last: Line | Grid | undefined
  return pages.flatMap((page) => {
    let flow = flowOfPage(page)
    if (last?.kind === 'grid' && last.page === page.number - 1 && flow[0]?.kind === 'line')
      flow = flowOfPage(page, last)
    const footnotes = flow.findIndex((part) => part.kind === 'line' && part.noted)
    last = flow.at(footnotes > 0 ? footnotes - 1 : -1)
    return flow
  })
}
