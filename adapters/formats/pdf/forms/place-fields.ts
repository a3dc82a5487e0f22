import { append, groupBy } from '../../../../src/base/lists.ts'
import { type Box, boxAround, heightOf, middleOf, type Page, type Word, widthOf } from '../page.ts'
import { countWhile, median } from '../statistics.ts'
import { type Field, isCheckBox, surrounds } from './field.ts'

/** In sizes of the font. */
const LETTER_WIDTH = 0.5
const PITCH = 1.15
const LABEL_REACH = 3

const gapBetween = (a: Box, b: Box): number => Math.max(0, a.left - b.right, b.left - a.right)

const grown = ({ left, top, right, bottom }: Box, by: number): Box => ({
  left: left - by,
  top: top - by,
  right: right + by,
  bottom: bottom + by,
})

/** The word on a field's first line that is nearest to it. `words` are in order of their middles. */
function neighbourOf(field: Field, words: readonly Word[], usualSize: number): Word | undefined {
  const isTall = heightOf(field) > usualSize * 2.8
  const middle = isTall ? field.top + usualSize * 0.8 : middleOf(field)
  const reach = Math.max(usualSize * 0.6, isTall ? 0 : heightOf(field) / 2)
  // A box has its label after it more often than before.
  const distance = (word: Word): number =>
    gapBetween(word, field) * (isCheckBox(field.text) === word.left < field.left ? 2 : 1) +
    Math.abs(middleOf(word) - middle)
  const [nearest] = words
    .slice(
      countWhile(words, (word) => middleOf(word) < middle - reach),
      countWhile(words, (word) => middleOf(word) <= middle + reach),
    )
    // A caption may stand within its field, above the value.
    .filter((word) => !surrounds(field, word) || /_{3}/.test(word.text))
    .sort((a, b) => distance(a) - distance(b))
  return nearest
}

/** A word for each line of a field, set like its neighbour. */
function wordsOf(field: Field, neighbour: Word | undefined, usualSize: number): Word[] {
  const size = Math.min(neighbour?.size ?? usualSize, usualSize * 1.1)
  const all = field.text.split('\n')
  const lines = all.length * size * 0.9 > heightOf(field) ? [all.join(' ')] : all
  const isTall = heightOf(field) > size * 2.8
  const first = lines.length > 1 || isTall ? field.top + size : middleOf(field) + size * 0.28
  const isLabelled = neighbour && gapBetween(neighbour, field) < size * LABEL_REACH
  const inset = Math.min(1, widthOf(field) / 4)
  return lines.map((text, index) => {
    const baseline = (neighbour?.baseline ?? first) + index * size * PITCH
    const width = isCheckBox(text) ? Infinity : text.length * size * LETTER_WIDTH
    return {
      text,
      left: field.left + inset,
      right: Math.min(field.right - inset, field.left + inset + width),
      top: baseline - size * 0.78,
      bottom: baseline + size * 0.22,
      baseline,
      size,
      bold: false,
      italic: false,
      mono: false,
      order: 0,
      spaced: true,
      tabbed: false,
      turned: false,
      artifact: false,
      tag: isLabelled ? neighbour.tag : undefined,
    }
  })
}

/** Fields are no part of a page's tagged text, so a table that holds some is found by its layout instead. */
function withoutCellTags(words: readonly Word[], fields: readonly Field[]): Word[] {
  const tables = groupBy(words, ({ tag }) => tag?.cell?.table)
  tables.delete(undefined)
  const holdsField = ({ top, bottom }: Box): boolean => fields.some((field) => field.bottom > top && field.top < bottom)
  const untagged = new Set([...tables.values()].filter((table) => holdsField(boxAround(table))).flat())
  return words.map((word) => (untagged.has(word) ? { ...word, tag: undefined } : word))
}

/** Sets fields among the words of their page, as if they had been printed with them, in place of any drawn box. */
export function withFields(page: Page, fields: readonly Field[]): Page {
  if (fields.length === 0) return page
  const boxes = fields.filter(({ text }) => isCheckBox(text))
  const isDrawnBox = (part: Box): boolean =>
    boxes.some((box) => surrounds(grown(box, 1.5), part) && widthOf(part) + heightOf(part) < (widthOf(box) + 4) * 3)
  const printed = withoutCellTags(
    page.words.filter((word) => [...word.text].length > 1 || !isDrawnBox(word)),
    fields,
  )
  const usualSize = median(printed.map(({ size }) => size)) ?? 10
  const byMiddle = printed.filter(({ turned }) => !turned).sort((a, b) => middleOf(a) - middleOf(b))
  const places = new Map(printed.map((word, index) => [word, index]))
  // The layout takes the order of drawing for that of reading. A key is the index of the word that they precede.
  const inserts = new Map<number, Word[]>()
  for (const field of fields.toSorted((a, b) => (Math.abs(a.top - b.top) > 4 ? a.top - b.top : a.left - b.left))) {
    const neighbour = neighbourOf(field, byMiddle, usualSize)
    const anchor = neighbour ?? byMiddle[countWhile(byMiddle, (word) => middleOf(word) < middleOf(field)) - 1]
    const isAfter = !!anchor && (!neighbour || anchor.left < field.left)
    const place = ((anchor && places.get(anchor)) ?? 0) + Number(isAfter)
    for (const word of wordsOf(field, neighbour, usualSize)) append(inserts, place, word)
  }
  const words = printed
    .flatMap((word, index) => {
      const before = inserts.get(index)
      return before ? [...before, { ...word, spaced: true, tabbed: false }] : word
    })
    .concat(inserts.get(printed.length) ?? [])
    .map((word, order) => ({ ...word, order }))
  const isKept = (part: Box): boolean => !isDrawnBox(part)
  return { ...page, words, rules: page.rules.filter(isKept), dots: page.dots.filter(isKept) }
}
