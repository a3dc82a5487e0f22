import { matchesIn } from '../../base/matches.ts'
import { SIGNS } from '../../document/marks.ts'
import { ABBREVIATIONS } from '../words/function-words.ts'

/** A stretch of one text. */
export interface Extent {
  readonly start: number
  readonly end: number
}

const BOX = String.raw`(?:[${Object.values(SIGNS).join('')}]|\[[ xX]\]) ?`

/** A full stop before a capital, perhaps with a closing quote, a footnote's number or a check box between; a line feed; or a box before a statement. */
const BOUNDARY = new RegExp(
  String.raw`[.!?]["”’)]?(?:(?<=\p{L}\.)\d{1,2})?(?= (?:${BOX})?["“‘([]?[\p{Lu}\d])|(?=\n)|(?= [☐☑☒] \p{Lu}\p{Ll}* \p{Ll})`,
  'gu',
)

/** Where each sentence of `text` starts and ends. */
export function sentencesOf(text: string): Extent[] {
  const ends = matchesIn(text, BOUNDARY)
    .filter(({ 0: mark, index }) => {
      const word = /[\p{L}.]*$/u.exec(text.slice(Math.max(0, index - 12), index))?.[0] ?? ''
      return mark !== '.' || !ABBREVIATIONS.has(word.toLowerCase())
    })
    .map(({ 0: mark, index }) => index + mark.length)
  return [...ends, text.length]
    .map((end, index) => ({ start: index === 0 ? 0 : (ends[index - 1] ?? 0) + 1, end }))
    .filter(({ start, end }) => end > start)
}
