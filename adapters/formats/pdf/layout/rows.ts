import { type Box, boxAround, type Word } from '../page.ts'
import { runsOf } from '../statistics.ts'

/** Words on one baseline, from left to right. */
export interface Row extends Box {
  readonly words: readonly Word[]
  readonly baseline: number
  readonly size: number
}

/** Takes size and baseline from the word that more than half the letters agree with, if there is one. */
export function rowOf(words: readonly Word[]): Row {
  let main = words[0] as Word
  let lead = 0
  for (const word of words) {
    lead += word.size === main.size ? word.text.length : -word.text.length
    if (lead < 0) {
      main = word
      lead = -lead
    }
  }
  const { baseline, size } = main
  const { left, right } = boxAround(words)
  return { left, right, top: baseline - size * 0.78, bottom: baseline + size * 0.22, words, baseline, size }
}

/** Bold is faked by drawing the text again a little to the side: whole, or as "B", "BO", "OL", "LD", "D". */
function undoubled(words: readonly Word[]): Word[] {
  const kept: Word[] = []
  for (const word of words) {
    const last = kept[kept.length - 1]
    const overlap = last ? last.right - word.left : 0
    const repeated = last && overlap > word.size * 0.18 ? repeatedLength(last, word) : 0
    if (!last || repeated === 0) kept.push(word)
    else {
      const text = last.text + word.text.slice(repeated)
      kept[kept.length - 1] = { ...last, text, right: Math.max(last.right, word.right), bold: true }
    }
  }
  return kept
}

/** How many of a word's first letters were drawn by the word that it overlaps. */
function repeatedLength(last: Word, word: Word): number {
  if (word.right < last.right + word.size * 0.18 && last.text.includes(word.text)) return word.text.length
  if (word.left < last.left + word.size * 0.18 && word.text.startsWith(last.text)) return last.text.length
  return !word.spaced && last.text.endsWith(word.text.charAt(0)) ? 1 : 0
}

function isScriptOf(small: Row, large: Row): boolean {
  const rise = large.baseline - small.baseline
  if (rise > large.size * 0.62 || rise < -large.size * 0.4) return false
  return small.size < large.size * 0.88 || small.words.every(({ text }) => /^[•●○◦▪■]$/.test(text))
}

/** From top to bottom. Superscripts and subscripts stand in the row of their text. */
export function rowsOf(words: readonly Word[]): Row[] {
  const levels = runsOf(
    words.toSorted((a, b) => a.baseline - b.baseline),
    (word, _last, [first = word]) => word.baseline - first.baseline <= Math.min(word.size, first.size) * 0.3,
  ).map(rowOf)
  return runsOf(levels, (level, last, run) => {
    const main = run.find(({ size }) => size > last.size) ?? last
    return isScriptOf(level, main) || isScriptOf(main, level)
  }).map(([first, ...others]) => {
    const all = (first?.words ?? []).concat(...others.map((level) => level.words))
    return rowOf(undoubled(all.sort((a, b) => a.left - b.left)))
  })
}

/** The parts of a row between gaps of more than so many times the size of its font. */
export function segmentsOf(row: Row, ems = 1): Row[] {
  const parts = runsOf(row.words, (word, last) => {
    const space = word.mono && last.mono ? 0.5 : 0
    return word.left - last.right <= Math.max(word.size, last.size) * (ems + space)
  })
  return parts.length === 1 ? [row] : parts.map(rowOf)
}
