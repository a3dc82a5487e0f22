import { groupBy } from '../../../../src/base/lists.ts'
import { heightOf, middleOf, type Page, type Word, widthOf } from '../page.ts'
import { median, quantile, shareOf } from '../statistics.ts'
import { endsSentence, isNoteMarker, textOf } from './row-text.ts'
import { type Row, rowsOf, segmentsOf } from './rows.ts'

/** A row near the top or the bottom of its page. */
interface Candidate {
  readonly row: Row
  readonly text: string
  readonly page: Page
  /** From the edge of the page to its far side. */
  readonly depth: number
  /** A row recurs if any of these does. */
  readonly keys: readonly string[]
}

/** Shares of the page's height: where furniture may stand, and how far in its neighbours are looked for. */
const BAND = { margin: 0.12, furniture: 0.2, seen: 0.27 }
/** In points. Word processors start the text an inch from the edge, and a header half-way there. */
const HEADER_DEPTH = 62
const PAGE_NUMBER =
  /^(?:(?:page|p\.|seite|página) ?)?[-–—[(|]? ?(?:\d{1,4}|[ivx]{1,5}|[A-Z\d]{1,2}-\d{1,3})(?: ?(?:[o0]f|\/|von|de) ?\d{1,4})? ?[-–—\])]?$/i
const PAGE_OF = /\bpage \d+ (?:of|\/) \d+\b/i

/** The text as it stands, and with each of its numbers counted from the page's, so that "Page 7" recurs as "Page 8". */
function keysOf(text: string, page: number): string[] {
  const bare = text.toLowerCase().replaceAll(' ', '')
  const numbers = [...text.toLowerCase().matchAll(/\d+/g)].slice(-6)
  const counted = numbers.map(({ 0: digits, index, input }) =>
    `${input.slice(0, index)}#${Number(digits) - page}#${input.slice(index + digits.length)}`.replaceAll(' ', ''),
  )
  return [bare, ...counted]
}

function candidatesAt(page: Page, edge: 'top' | 'bottom', bodySize: number): Candidate[] {
  const depthOf = (box: Word | Row): number => (edge === 'top' ? box.bottom : page.height - box.top)
  const rows = rowsOf(page.words.filter((word) => !word.turned && depthOf(word) < page.height * BAND.seen))
  return (edge === 'top' ? rows : rows.reverse()).map((row, index) => {
    const [text, depth] = [textOf(row), depthOf(row)]
    // One side of a header may name the chapter, and change with it.
    const parts = index === 0 && depth < page.height * BAND.margin ? segmentsOf(row, 2).map(textOf) : []
    // "Step 3" keeps step with the pages too, if each starts one.
    const isHeading = row.size > bodySize * 1.1 && depth > HEADER_DEPTH && !/page/i.test(text)
    const keys = isHeading ? [text] : [...new Set([text, ...parts])].flatMap((part) => keysOf(part, page.number))
    // Where pages were left out, the number does not keep step.
    const isAlone = parts.length > 0 && gapBetween(row, rows[1]) > 2
    if (isAlone && /^\d+ \D{12}|\D{12} \d+$/.test(text)) keys.push(text.replace(/^\d+ | \d+$/, ' # '))
    return { row, text, page, depth, keys }
  })
}

function recurring(candidates: readonly Candidate[], pages: number): Set<Candidate> {
  const entries = candidates.flatMap((candidate) => candidate.keys.map((key) => ({ key, candidate })))
  const found = new Set<Candidate>()
  const needed = pages <= 4 ? 2 : 3
  for (const group of groupBy(entries, ({ key }) => key).values()) {
    if (group.length < needed) continue
    const usual = median(group.map(({ candidate }) => candidate.depth)) ?? 0
    const inPlace = group.map(({ candidate }) => candidate).filter(({ depth }) => Math.abs(depth - usual) < 10)
    if (new Set(inPlace.map(({ page }) => page)).size >= needed) for (const candidate of inPlace) found.add(candidate)
  }
  return found
}

const gapBetween = (a: Row, b: Row | undefined): number =>
  b ? Math.max(a.top - b.bottom, b.top - a.bottom) / Math.min(a.size, b.size) : Infinity

/** The header row of a table recurs too, and so may a line of text, but they hold on to the row next to them. */
function isAttached({ row, page, text, depth }: Candidate, inner: Candidate | undefined): boolean {
  if (!inner || row.words.every(({ artifact }) => artifact) || PAGE_OF.test(text)) return false
  if (row.words.some(({ tag }) => tag?.cell || tag?.heading || tag?.depth !== undefined) && depth > HEADER_DEPTH)
    return true
  const gap = gapBetween(row, inner.row)
  if (gap < (PAGE_NUMBER.test(text) ? 0.4 : row.size === inner.row.size ? 0.95 : 0.6)) return true
  const [upper, lower] = [middleOf(row), middleOf(inner.row)].sort((a, b) => a - b) as [number, number]
  const posts = page.rules.filter(
    (rule) => heightOf(rule) > widthOf(rule) && rule.left > row.left && rule.left < row.right,
  )
  const postsAt = (y: number): typeof posts => posts.filter(({ top, bottom }) => top < y && y < bottom)
  const below = postsAt(lower)
  if (postsAt(upper).some((a) => below.some((b) => Math.abs(a.left - b.left) < 1 && b.top - a.bottom < 4))) return true
  const cells = segmentsOf(inner.row)
  const aligned = segmentsOf(row).filter(({ left }) => cells.some((cell) => Math.abs(cell.left - left) < 1))
  return gap < 2.5 && aligned.length >= 2
}

/** Whether a row is furniture by itself, even if it does not recur. */
function isEvident(candidates: readonly Candidate[], index: number, bodySize: number, pages: number): boolean {
  const { row, text, depth, page } = candidates[index] as Candidate
  const inner = candidates[index + 1]
  if (PAGE_NUMBER.test(text)) return row.size < bodySize * 1.3 && index < 2
  if (isOutsideTags(row, page, depth)) return true
  if (index > 0 || row.size > bodySize || endsSentence(text.replace(/ al\.$/, ''))) return false
  if (PAGE_OF.test(text)) return true
  const isApart = gapBetween(row, inner?.row) > 1.2 && !row.words.some((word) => word.tag || isNoteMarker(word, row))
  const ends = segmentsOf(row, 1.5).filter((_, at, all) => all.length > 1 && (at === 0 || at === all.length - 1))
  const isNumbered = ends.some((end) => /^\d{1,4}$/.test(textOf(end))) && row.size < bodySize
  if (isApart && isNumbered && (row.top < page.height / 2 || depth < HEADER_DEPTH)) return true
  // With too few pages for it to recur, a header is known by standing alone in the margin.
  const inMargin = depth < HEADER_DEPTH && (!inner || inner.depth > HEADER_DEPTH + 12)
  return pages <= 2 && isApart && inMargin && !row.words.some(({ bold }) => bold)
}

/** Tags leave the furniture out, whether or not they mark it as an artifact. */
function isOutsideTags(row: Row, page: Page, depth: number): boolean {
  const isMarked = row.words.every(({ tag, artifact }) => !tag && (artifact || depth < HEADER_DEPTH))
  return isMarked && shareOf(page.words, ({ tag }) => !!tag) > 0.6
}

function furnitureAt(pages: readonly Page[], edge: 'top' | 'bottom', bodySize: number): Candidate[] {
  const edges = pages.map((page) => candidatesAt(page, edge, bodySize))
  const recurs = recurring(edges.flat(), pages.length)
  // A sentence may recur too, but it stands where other pages have their text.
  const textDepths = edges.flatMap(
    (candidates) =>
      candidates.find((candidate) => !recurs.has(candidate) && !PAGE_NUMBER.test(candidate.text))?.depth ?? [],
  )
  const textDepth = quantile(textDepths, 0.3) ?? Infinity
  const certain = edges.map((candidates) => {
    const inBand = candidates.filter(({ depth, page }) => depth < page.height * BAND.furniture)
    // Pages that are alike throughout, such as copies of a form, recur from edge to edge.
    const alike = candidates.length > inBand.length + 1 && candidates.every((candidate) => recurs.has(candidate))
    const isText = ({ depth, row }: Candidate): boolean =>
      (alike && depth > HEADER_DEPTH) || (row.size >= bodySize && depth > textDepth - 3)
    const end = inBand.findIndex(
      (candidate, index) =>
        !(recurs.has(candidate) && !isText(candidate)) && !isEvident(candidates, index, bodySize, pages.length),
    )
    let count = end < 0 ? inBand.length : end
    while (count > 0 && isAttached(candidates[count - 1] as Candidate, candidates[count])) count--
    return candidates.slice(0, count)
  })
  const slotOf = ({ depth, row }: Candidate): string => `${Math.round(depth)} ${row.size}`
  const slots = groupBy(certain.flat(), slotOf)
  return edges.flatMap((candidates, index) => {
    const [first, inner] = candidates
    const found = candidates.filter(
      ({ text }, at) => at < (certain[index]?.length ?? 0) || PAGE_OF.exec(text)?.[0] === text,
    )
    if (found.length > 0 || !first || isAttached(first, inner)) return found
    return (slots.get(slotOf(first))?.length ?? 0) >= Math.max(3, pages.length * 0.4) ? [first] : []
  })
}

/** Takes out running headers and footers, page numbers and watermarks. `removed` is the text of the first page's. */
export function withoutFurniture(pages: readonly Page[], bodySize: number): { pages: Page[]; removed: string[] } {
  const found = [...furnitureAt(pages, 'top', bodySize), ...furnitureAt(pages, 'bottom', bodySize)]
    // A title that is repeated on later pages is still the title.
    .filter(
      ({ page, row, depth }) => page !== pages[0] || row.size < bodySize * 1.25 || isOutsideTags(row, page, depth),
    )
  const byPage = groupBy(found, ({ page }) => page)
  const cleared = pages.map((page) => {
    const rows = (byPage.get(page) ?? []).map(({ row }) => row)
    const isKept = (word: Word): boolean =>
      !(word.artifact && word.size > bodySize * 3) &&
      !rows.some(({ top, bottom }) => !word.turned && word.baseline > top && word.baseline <= bottom + 1)
    return { ...page, words: page.words.filter(isKept) }
  })
  return { pages: cleared, removed: found.filter(({ page }) => page === pages[0]).map(({ text }) => text) }
}
