import { RIGHT_TO_LEFT, type Word } from '../page.ts'
import type { Row } from './rows.ts'

const MARKER = /^(?:\d{1,3}|[*†‡§¶]{1,3}|[a-h]|[ivx]{1,4})?[,)]?(?:\d{1,3},?)*$/
/** What a raised number is the power of: "m²", "10³". */
const BASE = /(?:(?:^|[\s\d/(])(?:[ckm]?m|ft|yd|\p{L})|(?:^|[^\d,.$€£])(?:10|\d))$/u
const RAISED_DIGITS = '⁰¹²³⁴⁵⁶⁷⁸⁹'

const isRaised = (word: Word, row: Row): boolean =>
  word.size < row.size * 0.88 && row.baseline - word.baseline > row.size * 0.18

export const isNoteMarker = (word: Word, row: Row): boolean => isRaised(word, row) && MARKER.test(word.text)

function isApart(last: Word, word: Word): boolean {
  const gap = Math.max(word.left - last.right, last.left - word.right)
  // PDFium sees a line end in every change of baseline.
  const level = Math.abs(word.baseline - last.baseline) < word.size * 0.15
  return gap > Math.max(word.size, last.size) * 0.16 || (word.spaced && (level || word.size === last.size))
}

/** The words of a row without its footnote markers, which would turn "$500¹" into "$5001". */
export function textOf(row: Row): string {
  const backwards = row.words.filter(({ text }) => RIGHT_TO_LEFT.test(text)).length > row.words.length / 2
  let text = ''
  let last: Word | undefined
  let gap = ''
  const words = backwards ? row.words.toReversed() : row.words
  for (const [index, word] of words.entries()) {
    if (last && isApart(last, word)) gap = ' '
    last = word
    const isMarker = isNoteMarker(word, row)
    const isNumerator = isMarker && /^[⁄/]/.test(words[index + 1]?.text ?? '')
    if (isNumerator) gap = ' '
    if (!isMarker || isNumerator) {
      text += text === '' ? word.text : gap + word.text
      gap = ''
    } else if (gap === '' && /^\d+$/.test(word.text) && BASE.test(text.slice(-8))) {
      text += word.text.replace(/\d/g, (digit) => RAISED_DIGITS.charAt(Number(digit)))
    }
  }
  return text.replaceAll('\ufffd', '')
}

export const endsSentence = (text: string): boolean => /[.!?:;。]["”’')\]]?$/.test(text.slice(-2))

export const startsSmall = (text: string): boolean => /^["“‘(]?\p{Ll}/u.test(text)

export const endsMidPhrase = (text: string): boolean =>
  /(?:,|\p{L}-|\b(?:a|an|the|and|or|of|to|for|in|on|by|with|within|into|than|from|as|at|is|are|be|that))$/u.test(
    text.slice(-8),
  )

export const isFigure = (text: string): boolean => /^[-+−$€£(]?\d[\d.,]*[%)]?$/.test(text)
