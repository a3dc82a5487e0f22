// How a word of the documents may be written in an identifier.

import pluralize from 'pluralize'
import { memoize } from '../../base/memoize.ts'
import { isKnown } from '../../claims/words/known-words.ts'
import { american } from '../../claims/words/spelling.ts'
import { snakeName } from '../../dna/names.ts'
import { ABBREVIATIONS, synonymsOf } from './conventions.ts'

/** In lower case, without digits. */
export const wordsOf = memoize(
  (name): readonly string[] => snakeName(name.replace(/\b([eE])-(?=\w)/g, '$1')).match(/[a-z]+/g) ?? [],
)

export const singular = memoize((word): string => (word.length > 3 ? pluralize.singular(word) : word))

export const singularName = (name: string): string =>
  name.replace(/\p{L}+$/u, (word) =>
    isKnown(singular(word).toLowerCase()) || /^\p{Lu}+s$/u.test(word) ? singular(word) : word,
  )

/** Equal for "Sales Orders" and `salesorder`. */
export const nameKey = memoize((name): string => {
  const words = wordsOf(name)
  return words.slice(0, -1).join('') + singular(words.at(-1) ?? '') + name.replace(/\D/g, '')
})

export const SYNONYM = 0.75

const DERIVING = /^(?:e?d|ing|ship|a?t?ion|ment|al|[eo]?r|[ae]nce)$/

/** From 0 to 1: how surely each spelling stands for the word. "cust" does for "customer"; "count" hardly for "country". */
export const formsOf = memoize((word): ReadonlyMap<string, number> => {
  const forms = new Map<string, number>()
  const add = (form: string, quality: number): unknown => forms.set(form, Math.max(quality, forms.get(form) ?? 0))
  const one = singular(word)
  for (const own of [word, one, american(one), pluralize.plural(one), `${one}s`]) add(own, 1)
  for (const short of ABBREVIATIONS.get(american(one)) ?? []) for (const own of [short, `${short}s`]) add(own, 0.95)
  for (const [long, shorts] of ABBREVIATIONS)
    if (shorts.includes(one)) for (const own of [long, ...shorts]) add(own, 0.8)
  for (let length = 2; length < one.length; length++) {
    const start = one.slice(0, length)
    const isOtherWord = length > 3 && isKnown(start) && !DERIVING.test(one.slice(length))
    add(start, length === 2 || isOtherWord ? 0.6 : length === 3 ? 0.8 : 0.88)
    if (length > 3 && !isOtherWord) add(`${start}s`, 0.85)
  }
  const stem = one.replace(/(?<=.{4})(?:ation|ing|ed|e|y)$/, '')
  if (stem.length > 3) for (const ending of ['e', 'ed', 'ing', 'y', 'ation']) add(stem + ending, 0.88)
  for (const other of synonymsOf(one)) for (const own of [other, `${other}s`]) add(own, SYNONYM)
  return forms
})

const undoubled = (text: string): string => text.replace(/(.)\1/g, '$1')

/** "pmt" and "rcvd": the start of a word, and then some of its consonants in their order. */
function isContraction(piece: string, word: string): boolean {
  let shared = 0
  while (shared < piece.length && piece[shared] === word[shared]) shared++
  if (shared === 0 || /[aeiou]/.test(piece.slice(shared))) return false
  let at = shared
  for (const letter of piece.slice(shared)) {
    at = word.indexOf(letter, at) + 1
    if (at === 0) return false
  }
  return true
}

/** From 0 to 1: how surely a piece of an identifier stands for a word. */
export function qualityOf(piece: string, word: string): number {
  const listed = formsOf(word).get(piece)
  if (listed !== undefined || piece[0] !== word[0] || piece.length < 3) return listed ?? 0
  if (piece.length > 5 && Math.abs(piece.length - word.length) === 1 && undoubled(piece) === undoubled(word))
    return 0.95
  return isContraction(piece, word) && !(piece.length > 3 && isKnown(piece)) ? 0.85 : 0
}

/** An identifier that has the word in any form has one of these in it. */
export const startsOf = memoize((word): readonly string[] => {
  const forms = [...formsOf(word)].flatMap(([form, quality]) => (quality > 0.6 ? form.slice(0, 3) : []))
  const letters = [...word]
  const contracted = letters.flatMap((second, at) =>
    at === 1 || (at > 0 && !/[aeiou]/.test(second))
      ? letters.slice(at + 1).flatMap((third) => (/[aeiou]/.test(third) ? [] : word[0] + second + third))
      : [],
  )
  return [...new Set([...forms, ...contracted])]
})
