import { FILLER_WORDS } from './words/comparing.ts'
import { stemOf } from './words/stems.ts'

/** What confines a claim. Two values for one thing are no contradiction if their scopes differ. */
export interface Scope {
  /** In the document's words: "for urgent orders". */
  readonly case?: string
  /** "per day" */
  readonly period?: string
  /** "in london" */
  readonly place?: string
  /** A word before the noun, and what it is one of: "unsecured" is on the axis "secured". */
  readonly modifier?: { readonly word: string; readonly axis: string }
  /** The words for the event that a time counts from: "approval". */
  readonly event?: readonly string[]
  /** To whom it is sent or told. It is an entity key. */
  readonly recipient?: string
  /** One of several values that its document gives for cases that it tells apart by rows, headings or other words. */
  readonly tier?: boolean
  /** A right, a ban or a reservation that has an exception or a condition: "their own claims", "without a receipt". */
  readonly qualified?: boolean
  /** A ban that names nobody and binds everyone. */
  readonly universal?: boolean
}

/** The words that can tell one case from another, in lower case. */
export const contentWordsIn = (text: string): string[] =>
  (text.toLowerCase().match(/\p{L}{3,}/gu) ?? []).filter((word) => !FILLER_WORDS.has(word))

export const stemsIn = (text: string): Set<string> => new Set(contentWordsIn(text).map(stemOf))

const keyOf = (words: string, stem: (word: string) => string): string =>
  [...new Set(contentWordsIn(words).map((word) => stem(word))), ...(words.match(/\d+/g) ?? [])].sort().join(' ')

/** Equal for two wordings of one case. */
export const caseKey = (words = ''): string => keyOf(words, stemOf)

/** A word as conflict ids abbreviate it. Ids are a stored format, so this never changes, and compares nothing. */
export const abbreviated = (word: string, length = 5): string => word.replace(/(?:ing|ed|es|s|e)$/, '').slice(0, length)

/** A case as its conflict's id has it. */
export const caseId = (words = ''): string => keyOf(words, abbreviated)

/** DNA has no field for a case, so the description of a Rule that holds in one starts with this. */
export const CASE_PREFIX = 'Case: '
