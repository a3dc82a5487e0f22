import { type Page, type Word, widthOf } from '../page.ts'

const BLANK = /_{2,}/g

/** The parts of a word around those of its blanks that have been written on. */
function aroundBlanks(word: Word, values: readonly Word[]): Word[] {
  const xOf = (offset: number): number => word.left + (widthOf(word) * offset) / word.text.length
  const parts: Word[] = []
  const keep = (from: number, to: number): void => {
    if (to > from) parts.push({ ...word, text: word.text.slice(from, to), left: xOf(from), right: xOf(to) })
  }
  let start = 0
  for (const { 0: blank, index } of word.text.matchAll(BLANK)) {
    const [left, right] = [xOf(index), xOf(index + blank.length)]
    if (!values.some((value) => Math.min(value.right, right) - Math.max(value.left, left) > 3)) continue
    keep(start, index)
    start = index + blank.length
  }
  keep(start, word.text.length)
  return parts
}

/** Takes out the underscores that a value is written on: "within ____ days" becomes "within 30 days". */
export function withoutFilledBlanks(page: Page): Page {
  const hasBlank = ({ text }: Word): boolean => text.includes('__')
  if (!page.words.some(hasBlank)) return page
  const words = page.words.flatMap((word) => {
    if (!hasBlank(word)) return word
    const isOnIt = (other: Word): boolean =>
      Math.abs(other.baseline - word.baseline) < word.size * 0.5 && !hasBlank(other)
    return aroundBlanks(word, page.words.filter(isOnIt))
  })
  return { ...page, words: words.map((word, order) => ({ ...word, order })) }
}
