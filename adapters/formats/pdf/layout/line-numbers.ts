import { type Box, boxAround, heightOf, middleOf, type Page, type Word, widthOf } from '../page.ts'
import { commonest, countWhile, median, runsOf, shareOf } from '../statistics.ts'
import { endsSentence, startsSmall, textOf } from './row-text.ts'
import { type Row, rowsOf, segmentsOf } from './rows.ts'

/** Whole numbers, one below the other, with no text further out than they are. */
interface Margin extends Box {
  readonly page: Page
  /** From the top down. */
  readonly numbers: readonly Word[]
}

const NUMBER = /^\d{1,5}$/
/** The share of a page's height in which a header or a footer may reach into the margin. */
const FURNITURE_BAND = 0.09
/** Pleading paper has 25 to 28 numbers, whatever is typed beside them. */
const PLEADING_LINES = 20

function marginAt(page: Page, side: 'left' | 'right'): Margin | undefined {
  const outer = (box: Box): number => (side === 'left' ? box.left : -box.right)
  const inner = (box: Box): number => (side === 'left' ? box.right : -box.left)
  const band = page.height * FURNITURE_BAND
  let edge = Infinity
  for (const word of page.words) {
    if (outer(word) >= edge || word.turned || word.top < band || word.bottom > page.height - band) continue
    if (word.text.length > 2 && !NUMBER.test(word.text)) edge = outer(word)
  }
  const outside = page.words.filter((word) => inner(word) < edge - word.size * 0.4 && NUMBER.test(word.text))
  // The numbers of clauses may hang between those of the lines and the text.
  const [numbers] = runsOf(
    outside.sort((a, b) => outer(a) - outer(b)),
    (word, _last, [first = word]) => outer(word) < inner(first) + 1,
  ).sort((a, b) => b.length - a.length)
  if (!numbers) return undefined
  return { ...boxAround(numbers), page, numbers: numbers.sort((a, b) => a.baseline - b.baseline) }
}

/** What the numbers go up by, if they do so steadily. They may start again, as at a new section. */
function stepOf(numbers: readonly Word[]): number | undefined {
  const values = numbers.map(({ text }) => Number(text))
  const rises = values.slice(1).map((value, index) => value - (values[index] ?? 0))
  const step = commonest(rises, (rise) => rise) ?? values[0] ?? 0
  const isSteady = (rise: number, index: number): boolean => rise === step || values[index + 1] === step
  return step >= 1 && step <= 10 && (rises.length === 0 || shareOf(rises, isSteady) >= 0.75) ? step : undefined
}

const isRuledAcross = ({ page, left, right, top, bottom }: Margin): boolean =>
  page.rules.filter(
    (rule) =>
      widthOf(rule) > heightOf(rule) && rule.left < left && rule.right > right && rule.top > top && rule.top < bottom,
  ).length >= 2

/** Whether a sentence runs on from one row into the next, as none does from one clause or row of a table to another. */
function runsOn(above: Row | undefined, row: Row | undefined, right: number): boolean {
  const first = row?.words[0]
  if (!above || !first || !startsSmall(first.text) || above.words.length < 5) return false
  const text = textOf(above)
  if (endsSentence(text) || /; (?:and|or)$/.test(text) || /^\(?\w{1,4}\)$/.test(first.text)) return false
  const isFull = right - above.right < widthOf(first) + above.size * 6
  return (
    isFull &&
    segmentsOf(above, 2)
      .slice(1)
      .every(({ left }) => left < above.left + above.size * 6)
  )
}

function isPleadingPaper(numbers: readonly Word[]): boolean {
  const pitches = numbers.slice(1).map(({ baseline }, index) => baseline - (numbers[index]?.baseline ?? 0))
  const usual = median(pitches) ?? 0
  return (
    numbers.length >= PLEADING_LINES &&
    numbers[0]?.text === '1' &&
    shareOf(pitches, (pitch) => Math.abs(pitch - usual) < 1.5) > 0.9
  )
}

/** Whether the numbers count lines, and not clauses or the rows of a table. */
function countsLines(margin: Margin): boolean {
  const { page, numbers } = margin
  const step = stepOf(numbers)
  if (!step || isRuledAcross(margin)) return false
  const own = new Set(numbers)
  const rows = rowsOf(page.words.filter((word) => !own.has(word) && !word.turned))
  const places = numbers.map((number) => countWhile(rows, (row) => middleOf(row) < number.top))
  const beside = numbers.map((number, index) => {
    const row = rows[places[index] ?? 0]
    return row && middleOf(row) < number.bottom ? row : undefined
  })
  const lined = beside.filter((row) => row !== undefined)
  const { right } = boxAround(lined)
  const wraps = beside.filter((row, index) => runsOn(rows[(places[index] ?? 0) - 1], row, right)).length
  const counts = places.slice(1).map((place, index) => place - (places[index] ?? 0))
  if (counts.length === 0) return step >= 5 && wraps === 1 && (places[0] ?? 0) + 1 >= step - 1
  if (step === 1 && isPleadingPaper(numbers) && lined.length < numbers.length * 0.9) {
    // The number of a table's row may be centred beside two lines, but then none stands beside a line.
    if (shareOf(rows, (row) => segmentsOf(row, 2).length > 1) < 0.5) return true
  }
  if (step > 1) {
    const isExact = counts.length >= 2 && step >= 5 && shareOf(counts, (count) => count === step) > 0.7
    return isExact || (wraps > 0 && shareOf(counts, (count) => count <= step) >= 0.5)
  }
  if (numbers.length < 3 || shareOf(counts, (count) => count <= 1) < 0.7) return false
  const hasEnd = lined.some((row) => /\p{L}\.(?: |$)/u.test(textOf(row)))
  if (wraps >= lined.length * 0.1 && wraps > 0 && hasEnd) return true
  // With no sentence to go by: blank lines are numbered, or headings together with their text.
  const isBlank = (index: number): boolean => counts[index] === 0 && (places[index] ?? 0) < (places.at(-1) ?? 0)
  const isHeading = (row: Row): boolean => row.words.every(({ bold }) => bold) && !endsSentence(textOf(row))
  const sentences = lined.filter((row) => !isHeading(row) && endsSentence(textOf(row)))
  const isPlain = numbers.every(({ bold, size }) => !bold && size === numbers[0]?.size)
  return (
    counts.filter((_, index) => isBlank(index)).length >= 2 ||
    (isPlain && lined.some(isHeading) && sentences.length >= 3 && counts.every((count) => count <= 1))
  )
}

const overlap = (a: Box, b: Box): boolean => a.left < b.right && b.left < a.right

/**
 * Takes out the line numbers in either margin. A page with too few lines to tell by follows one that has its numbers
 * in the same place.
 */
export function withoutLineNumbers(pages: readonly Page[]): readonly Page[] {
  const margins = pages.flatMap((page) => [marginAt(page, 'left'), marginAt(page, 'right')].flatMap((one) => one ?? []))
  const certain = margins.filter(countsLines)
  if (certain.length === 0) return pages
  const isAlike = (margin: Margin, other: Margin): boolean =>
    overlap(margin, other) && margin.numbers[0]?.size === other.numbers[0]?.size
  const follows = (margin: Margin): boolean =>
    certain.some((other) => isAlike(margin, other)) &&
    (margin.numbers.length === 1 || stepOf(margin.numbers) !== undefined) &&
    !isRuledAcross(margin)
  const numbers = new Set([...certain, ...margins.filter(follows)].flatMap((margin) => margin.numbers))
  return pages.map((page) => ({ ...page, words: page.words.filter((word) => !numbers.has(word)) }))
}
