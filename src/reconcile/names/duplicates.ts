// Finds the names that may be one thing's. Each noun is filed under what its likes would have in common with it, so no
// two are compared that do not meet there.

import { sortedBy } from '../../base/lists.ts'
import { NEAR_SYNONYMS } from '../../claims/words/comparing.ts'
import { isKnown } from '../../claims/words/known-words.ts'
import { american } from '../../claims/words/spelling.ts'
import { spaced } from '../../dna/names.ts'
import type { Resolution } from '../model/decision.ts'
import { channel, type Reader, stage, valuesIn } from '../units/unit.ts'
import { CANDIDATE, type Candidate, usagesOf } from './entities.ts'

/** Two nouns by their keys, the likelier name first, or a decision on two. */
export type Likeness = { readonly keys: readonly string[]; readonly decision?: Resolution }

/** By `pairKey`. */
export const DUPLICATE = channel<Likeness>('duplicate')

export const pairKey = (keys: readonly string[]): string => keys.toSorted().join(' ')

const ALIKE = channel<Candidate>('alike')
const SEARCH = channel<Candidate>('duplicate-search')

const SYNONYMS = new Map(
  NEAR_SYNONYMS.flatMap((words) => Array.from(words, (word) => [word, [...words][0] ?? word] as const)),
)
const MIN_TYPO_LENGTH = 6
const MAX_TYPO_RIVALS = 4

const wordsOf = ({ name }: Candidate): string[] => spaced(name).toLowerCase().split(' ')

/** Equal for "Client" and "Customer"; "Licence" and "License"; "Head of Finance" and "Finance Head". */
function senseOf(words: readonly string[]): string {
  const of = words.indexOf('of')
  const inOrder = of > 0 ? [...words.slice(of + 1), ...words.slice(0, of)] : words
  return `sense ${inOrder.map((word) => SYNONYMS.get(word) ?? american(word)).join(' ')}`
}

const initialsOf = (words: readonly string[]): string =>
  words
    .flatMap((word) => (word === 'of' ? [] : word.charAt(0)))
    .join('')
    .toUpperCase()

/** Words a letter apart are the same with one letter left out of either or both. */
function shortenings(words: readonly string[], at: number): string[] {
  const word = words[at] ?? ''
  if (word.length < MIN_TYPO_LENGTH) return []
  const shorter = Array.from(word.slice(1), (_, cut) => word.slice(0, cut + 1) + word.slice(cut + 2))
  return Array.from(new Set([word, ...shorter]), (one) => `typo ${at} ${words.with(at, one).join(' ')}`)
}

export const indexCandidate = stage(CANDIDATE, (inputs, context) => {
  for (const noun of valuesIn(inputs)) {
    const words = wordsOf(noun)
    const initials = words.length > 1 ? [`initials ${noun.collection} ${initialsOf(words)}`] : []
    for (const key of [senseOf(words), ...initials, ...words.flatMap((_, at) => shortenings(words, at))])
      context.emit(ALIKE, key, noun)
    context.emit(SEARCH, noun.key, noun)
  }
})

const documentsOf = ({ key }: Candidate, reader: Reader): number =>
  usagesOf(key, reader).reduce((sum, { documents }) => sum + documents, 0)

/** The nouns of which this one may be another name. */
function likelierThan(noun: Candidate, reader: Reader): Candidate[] {
  const words = wordsOf(noun)
  const under = (key: string): Candidate[] => sortedBy(valuesIn(reader.read(ALIKE, key)), ({ rank }) => rank)
  const mayBeAcronym = /^[A-Z]+$/.test(noun.name) && (noun.name.length > 2 || noun.collection === 'roles')
  const spelledOut = mayBeAcronym ? under(`initials ${noun.collection} ${noun.name}`) : []
  // "Contact" and "Contract" are both words, and neither is a slip.
  const corrected = words.flatMap((word, at) =>
    (word.length < MIN_TYPO_LENGTH || isKnown(word) ? [] : shortenings(words, at))
      .flatMap((key) => under(key).slice(0, MAX_TYPO_RIVALS))
      .filter(({ key }) => key !== noun.key)
      .filter((other) => isKnown(wordsOf(other)[at] ?? '') || documentsOf(other, reader) > documentsOf(noun, reader)),
  )
  return [...under(senseOf(words)).slice(0, 1), ...(spelledOut.length === 1 ? spelledOut : []), ...corrected]
}

export const searchDuplicates = stage(SEARCH, (inputs, context) => {
  for (const noun of valuesIn(inputs)) {
    for (const other of new Set(likelierThan(noun, context).map(({ key }) => key)))
      if (other !== noun.key) context.emit(DUPLICATE, pairKey([other, noun.key]), { keys: [other, noun.key] })
  }
})
