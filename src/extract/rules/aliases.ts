import type { AliasFinding } from '../findings.ts'
import { singular } from '../language/lexicon.ts'
import { sentencesOf } from '../language/sentences.ts'
import { MINOR_WORDS, NUMBER_WORDS } from '../words/function-words.ts'
import type { Part } from './body.ts'

const BRACKETED = /\(["“]?(\d?\p{Lu}[\p{L}\d&]{1,9})["”]?\)/gu
const ORDINALS = ['', 'first', 'second', 'third', 'fourth']

export const isAcronym = (word: string): boolean => /^[\d+]*\p{Lu}[\p{L}\d&+]*\p{Lu}\d*s?$/u.test(word)

export const singularName = (name: string): string => name.replace(/[\p{L}\d-]+$/u, singular)

function initialOf(word: string): string {
  const number = Math.max(NUMBER_WORDS.indexOf(word), ORDINALS.indexOf(word))
  return number > 0 ? String(number) : word.charAt(0)
}

/** The last words of `text` whose initials spell the acronym. Minor words may give a letter or not. */
function expansionOf(acronym: string, text: string): string | undefined {
  const letters = [...acronym.replace(/[^\p{Lu}\d]/gu, '').toLowerCase()]
  const words = [...(/[\p{L}\d &-]*$/u.exec(text.slice(-120))?.[0] ?? '').matchAll(/[\p{L}\d]+/gu)].reverse()
  for (const { 0: found, index, input } of words) {
    const word = found.toLowerCase()
    if (initialOf(word) === letters.at(-1) || word.charAt(0) === letters.at(-1)) letters.pop()
    else if (!MINOR_WORDS.has(word)) return undefined
    if (letters.length === 0) return input.slice(index).trim()
  }
  return undefined
}

/** "The Quality Manager (QM) signs."; a row "QM | Quality Manager" in a table of abbreviations. */
export function findAliases({ block: { text }, index: block, table }: Part): AliasFinding[] {
  const listed = (table?.columns.includes('term') ? table.rows : []).flatMap((row) => {
    const [alias, name] = [row.cell('term'), row.cells.find((cell) => cell !== row.cell('term')) ?? '']
    // "DAC | Data Access Committee, which reviews requests"
    const [opening = ''] = name.split(/[,(]| [-–—] /)
    const isName = /^[^.;:]+$/.test(opening) && opening.split(' ').length <= 7
    return isAcronym(alias) && isName ? [{ alias, name: opening.trim(), span: row.span }] : []
  })
  const spans = table?.rows.map(({ span }) => span) ?? sentencesOf(text).map((sentence) => ({ block, ...sentence }))
  const bracketed = spans.flatMap((span) =>
    [...text.slice(span.start, span.end).matchAll(BRACKETED)].flatMap(({ 1: alias = '', index, input }) => {
      // "Acquisition Division (AcqDiv)" is read by its capitals too.
      const name = /\p{Lu}.*\p{Lu}/u.test(alias) && expansionOf(alias, input.slice(0, index))
      return name ? [{ alias, name, span }] : []
    }),
  )
  return [...listed, ...bracketed].map(({ alias, name, span }) => ({
    kind: 'alias',
    alias: singular(alias),
    name: singularName(name),
    span,
  }))
}
