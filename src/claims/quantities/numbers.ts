import { NUMBER_WORDS, SCALE_WORDS, TENS_WORDS } from '../../base/number-words.ts'

const VALUES = new Map([
  ...NUMBER_WORDS.map((word, value) => [word, value] as const),
  ...TENS_WORDS.map((word, index) => [word, (index + 2) * 10] as const),
])

const WORD = `(?:${[...VALUES.keys(), 'hundred', 'thousand', 'million', 'billion'].join('|')})\\b`
/** "180,50", "1.200,00" and "1 200,00". A comma before just two digits parts no thousands. */
export const DECIMAL_COMMA = String.raw`(?:\d{1,3}(?:[. ]\d{3})+|\d+),\d\d(?!,?\d)`
const HAS_DECIMAL_COMMA = new RegExp(`^${DECIMAL_COMMA}`)
const DIGITS = String.raw`(?:${DECIMAL_COMMA}|\d+(?:,\d{3})*(?:\.\d+)?)(?:(?:k|m|bn)\b| (?:thousand|million|billion)\b)?`

/** "25,000", "1.5k", "five hundred", "forty-eight (48)". It has no groups, so that it can stand in other patterns. */
export const NUMBER = String.raw`(?:(?<![\d.,])${DIGITS}|\b${WORD}(?:(?:[ -]|(?<=hundred|thousand) and )${WORD}){0,6}(?: \(\d[\d,]*\))?)`

/** The value of text that matches `NUMBER`. */
export function numberOf(text: string): number {
  let [total, group] = [0, 0]
  for (const word of text
    .replace(HAS_DECIMAL_COMMA, (digits) => digits.replace(/[. ]/g, '').replace(',', '.'))
    .toLowerCase()
    .replace(/ \(.*|,/g, '')
    .match(/[\d.]+|[a-z]+/g) ?? []) {
    const scale = SCALE_WORDS.get(word)
    if (scale === 100) group = (group || 1) * scale
    else if (scale) [total, group] = [total + (group || 1) * scale, 0]
    else group += VALUES.get(word) ?? (Number(word) || 0)
  }
  // 1.1 * 1000 is not quite 1100.
  return Number((total + group).toPrecision(15))
}
