import { type Labelled, splitLabel } from '../../text/labels.ts'
import { textOf } from './row-text.ts'
import type { Row } from './rows.ts'

/** The bullet or number with which a line starts. */
export interface Marker extends Labelled {
  /** Where the text after it starts. */
  readonly textLeft: number
  /** Whether it is set off by more than a space. */
  readonly hangs: boolean
}

/** Labels only where they hang: "A." may be an initial, and "BR-7" or "12" the first word of a sentence. */
const HANGING_LABEL =
  /^(?:[A-Z]\.|\(?[IVX]{1,5}[.)]|[A-Z]{1,5}(?:-[A-Z]{1,4})?[-.]?\d{1,4}(?:\.\d+)*[.:]?|\d{1,3}|\d{4,6}[.)]|\[\d{1,3}\])$/
const OTHER_BULLET = /^[◆◇♦❖➤➔→▶▸▹⁃‒—☐❑✔◻◼▫⚫⦁∗]$/
const LEADER = /(?:[.·…_] ?){4}\s*(?:\d{1,4}|[ivxlc]{1,6}|[A-Z]-\d+)$/

export const isContentsEntry = (text: string): boolean => LEADER.test(text.slice(-24))

export const isLoneLabel = (text: string): boolean =>
  splitLabel(`${text} x`)?.rest === 'x' || HANGING_LABEL.test(text) || OTHER_BULLET.test(text)

export function markerOf(row: Row, text: string, isItem: boolean): Marker | undefined {
  const [first] = row.words
  const typed = splitLabel(text)
  const head = typed ? text.slice(0, -typed.rest.length).trim() : text.slice(0, Math.max(0, text.indexOf(' ')))
  if (!first || head === '' || head.length > 16) return undefined
  const count =
    row.words
      .slice(0, 5)
      .findIndex((_, index) => textOf({ ...row, words: row.words.slice(0, index + 1) }).length >= head.length) + 1
  const [last = first, next] = [row.words[count - 1], row.words[count]]
  const hangs = isItem || (!!next && next.left - last.right > row.size * (first.mono && next.mono ? 0.8 : 0.48))
  const place = { textLeft: next?.left ?? last.right, hangs }
  if (typed) return head === 'o' && !hangs ? undefined : { ...typed, ...place }
  const rest = text.slice(head.length + 1)
  if (OTHER_BULLET.test(head)) return { style: head, rest, ...place }
  const isSetOff = isItem || (!!next && next.left - last.right > row.size * (/^\d+$/.test(head) ? 0.9 : 0.48))
  if (!isSetOff || !HANGING_LABEL.test(head) || /^\p{Ll}/u.test(rest)) return undefined
  return { label: head, style: head.replace(/\d+/g, '1').replace(/^\(?[A-Z]+(?=[.)]$)/, 'A'), rest, ...place }
}
