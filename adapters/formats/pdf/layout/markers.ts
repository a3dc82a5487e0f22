import { type Labelled, splitLabel, styleOf } from '../../text/labels.ts'
import { isCheckBox, UNTICKED } from '../forms/field.ts'
import { textOf } from './row-text.ts'
import type { Row } from './rows.ts'

/** The bullet or number with which a line starts. */
export interface Marker extends Labelled {
  /** Where the text after it starts. */
  readonly textLeft: number
  /** Whether it is set off by more than a space, or cannot be anything but a bullet. */
  readonly hangs: boolean
}

/** ".1", "(aa)" and "4.2(b)", whose text may carry on the sentence of the clause above. */
const SUBCLAUSE =
  /^(?:(?:\.\d{1,2})+|\(?([a-z])\1\)|(?:\d{1,3}(?:\.\d{1,3})*)?(?:\((?:\d{1,2}|[a-zA-Z]|[ivx]{2,4})\)){1,3})(?= |$)/
/** These are labels only where a gap of so many font sizes follows: "A." may be an initial, and "12" start a sentence. */
const HANGING_LABELS: readonly (readonly [RegExp, number])[] = [
  [SUBCLAUSE, 0.48],
  [/^(?:§§? ?|Art\. ?|Sec\. ?)\d{1,4}[a-z]?(?:[.-]\d{1,4})*\.?(?= |$)/, 0.48],
  [/^(?:Article|Section|Clause|Rule) (?:\d{1,3}(?:\.\d{1,3})+|[IVX]{1,5})[.:]?(?= |$)/, 0.9],
  [/^\d{1,3}(?:\.\d{1,3})*(?:[A-Z]\.?|[a-z]\.)(?= |$)/, 0.9],
  [/^(?:[A-Z]\.|\(?[IVX]{1,5}[.)]|\d{4,6}[.)]|\[\d{1,3}\])(?= |$)/, 0.48],
  [/^[A-Z]{1,5}(?:-[A-Z]{1,4})?[-.]?\d{1,4}(?:\.\d+)*[.:]?(?= |$)/, 0.48],
  [/^(?:(?:Step|Rule|Article|Section|Clause) )?\d{1,3}[.:]?(?= |$)/, 0.9],
]
const BULLET = /^[•●○◦▪■□‣➢►◆◇♦❖➤➔▶▸▹⁃☐☑☒❑◻◼▫⚫⦁]$/
/** Signs that are bullets only where they hang, among them the letters that unnamed dingbat fonts put in their place. */
const HANGING_BULLET = /^[→‒—✔∗§Ølnoqruvy]$/
const LEADER = /(?:[.·…_] ?){4}\s*(?:\d{1,4}|[ivxlc]{1,6}|[A-Z]-\d+)$/i

export const isBullet = (text: string): boolean => text.length === 1 && BULLET.test(text)

export const isContentsEntry = (text: string): boolean => LEADER.test(text.slice(-24))

export const isLoneLabel = (text: string): boolean =>
  splitLabel(`${text} x`)?.rest === 'x' ||
  HANGING_BULLET.test(text) ||
  HANGING_LABELS.some(([pattern]) => pattern.exec(text)?.[0] === text)

/** Where the text after a row's first letters starts, and the gap before it in sizes of the font. */
function after(row: Row, length: number): { textLeft: number; gap: number } {
  const { words, size } = row
  let count = 1
  while (count < 5 && textOf({ ...row, words: words.slice(0, count) }).length < length) count++
  const [last, next] = [words[count - 1], words[count]]
  if (!last || !next) return { textLeft: row.left, gap: 0 }
  return { textLeft: next.left, gap: (next.left - last.right) / size - (last.mono && next.mono ? 0.3 : 0) }
}

/** `isItem` says that the line is tagged as part of a list item. */
export function markerOf(row: Row, text: string, isItem: boolean): Marker | undefined {
  const sign = text.charAt(0)
  if (isBullet(sign)) {
    // A bullet or a box may be drawn in two layers.
    const signs = /^.[\s•]*(?:(?<=•)[☐☑☒]\s*)?/.exec(text)?.[0] ?? sign
    const [box, rest] = [[...signs].find(isCheckBox), text.slice(signs.length)]
    if (!rest) return undefined
    const { textLeft } = after(row, text.length - rest.length - 1)
    // A check box starts an item as a bullet does, but its state is part of what the item says.
    return box
      ? { style: UNTICKED, rest: `${box} ${rest}`, textLeft, hangs: true }
      : { style: sign, rest, textLeft, hangs: true }
  }
  if (text.charAt(1) === ' ' && HANGING_BULLET.test(sign) && !/^§ \d/.test(text)) {
    const { textLeft, gap } = after(row, 1)
    return gap > 0.48 && !/^[\d=]/.test(text.slice(2))
      ? { style: sign, rest: text.slice(2), textLeft, hangs: true }
      : undefined
  }
  const typed = splitLabel(text)
  if (typed) {
    const { textLeft, gap } = after(row, text.slice(0, -typed.rest.length).trim().length)
    return { ...typed, textLeft, hangs: isItem || gap > 0.48 }
  }
  for (const [pattern, least] of HANGING_LABELS) {
    const label = pattern.exec(text)?.[0]
    if (!label) continue
    const [{ textLeft, gap }, rest] = [after(row, label.length), text.slice(label.length + 1)]
    const opening = pattern === SUBCLAUSE ? /^\D/ : /^[^\p{Ll}]/u
    if ((gap < least && !(isItem && /[.)]$/.test(label))) || !opening.test(rest)) return undefined
    return {
      label,
      style: styleOf(label.replace(/([a-z])\1(?=\))|(?<=\d)[A-Za-z](?=\.?$)/, '$1')).replace(
        /^\(?[A-Z]+(?=[.)]$)/,
        'A',
      ),
      rest,
      textLeft,
      hangs: true,
    }
  }
  return undefined
}
