// Reduces words to terms, so that "The corrected timesheet is approved" meets "approval of amended timesheets".

import { append } from '../../base/lists.ts'
import { memoize } from '../../base/memoize.ts'
import type { Cases } from '../../claims/comparison.ts'
import { CASE_WORDS, NUMBERED_CASES } from '../../claims/words/cases.ts'
import { stemOf } from '../../claims/words/stems.ts'
import { singular, verbOf } from '../language/lexicon.ts'
import { verbOfNominalisation } from '../language/nominalisations.ts'
import { PHRASE_SYNONYMS, STOP_WORDS, SYNONYMS, THING_NOUNS } from '../words/synonyms.ts'

export interface Word {
  /** In lower case. A mark of punctuation is a word too, and so is a number. */
  readonly text: string
  readonly start: number
  readonly end: number
  readonly isCapitalised: boolean
  /** Empty for a word that says nothing of the subject. */
  readonly term: string
}

const TOKEN = /\b(?:https?:\/\/|www\.)\S+|\bU\.[SK]\.(?:A\.)?|\p{Lu}+-\d+\b|[\p{L}\p{N}]+|[,;:()|.?]/gu
const ABBREVIATIONS = new Map(Object.entries({ US: 'usa', 'U.S.': 'usa', 'U.S.A.': 'usa', 'U.K.': 'uk' }))

const HEADWORDS = new Map(
  SYNONYMS.flatMap((words) => Array.from(words, (word) => [word, [...words][0] ?? word] as const)),
)
const PHRASE_STARTS = new Set(Array.from(PHRASE_SYNONYMS.keys(), (phrase) => phrase.split(' ')[0]))

/** `word` is in lower case. */
export const termOf = memoize((word): string => {
  if (STOP_WORDS.has(word) || !/^(?=.*\p{L})[\p{L}\p{N}-]{2,}$/u.test(word)) return ''
  if (/\d/.test(word)) return word
  const noun = singular(word)
  const base = (THING_NOUNS.has(noun) ? noun : verbOfNominalisation(noun)) ?? verbOf(word)?.lemma ?? noun
  return stemOf(HEADWORDS.get(noun) ?? HEADWORDS.get(base) ?? base)
})

export function wordsIn(text: string): Word[] {
  const words: Word[] = []
  for (const { 0: written, index } of text.matchAll(TOKEN)) {
    let [word, start] = [ABBREVIATIONS.get(written) ?? written.toLowerCase(), index]
    const last = words.at(-1)
    const joined = last && PHRASE_STARTS.has(last.text) && PHRASE_SYNONYMS.get(`${last.text} ${word}`)
    if (joined) [word, start] = [joined, (words.pop() as Word).start]
    const isCapitalised = written[0] !== word[0] && !joined
    words.push({ text: word, start, end: index + written.length, isCapitalised, term: termOf(word) })
  }
  return words
}

export const termsOf = (words: readonly Word[]): string[] => [...new Set(words.map(({ term }) => term).filter(Boolean))]

export const termsIn = (text: string): string[] => termsOf(wordsIn(text))

/** "UK staff", "part-time", "Tier 2", "P1". Undefined where there are none. */
export function casesOf(words: readonly Word[]): Cases | undefined {
  const cases = new Map<string, string[]>()
  for (const [at, { text }] of words.entries()) {
    const next = words[at + 1]
    const isNumbered =
      NUMBERED_CASES.has(text) &&
      /^(?:\d{1,2}|[a-e]|i{1,3}|iv)$/.test(next?.text ?? '') &&
      (next?.isCapitalised || /\d/.test(next?.text ?? ''))
    const [axis, name] =
      CASE_WORDS.get(text) ?? (isNumbered ? [text, next?.text] : (/^(p|sev)(\d)$/.exec(text)?.slice(1) ?? []))
    if (axis && name && !cases.get(axis)?.includes(name)) append(cases, axis, name)
  }
  return cases.size > 0 ? Object.fromEntries(cases) : undefined
}
