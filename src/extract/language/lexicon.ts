import pluralize from 'pluralize'
import { memoize } from '../../base/memoize.ts'
import { isKnown, lexiconTable } from '../../claims/words/known-words.ts'
import { INVARIANT_NOUNS } from '../words/nouns.ts'

const wordIndex = lexiconTable<Record<string, number>>('wn-words')
const senseIndex = lexiconTable<number[][]>('wn-word-senses')
const senseNames = lexiconTable<string[]>('wn-senses')
const irregularVerbs = lexiconTable<Record<string, string>>('wn-verb-exceptions')
const pennTags = lexiconTable<Record<string, string[]>>('lexicon')

const lookUp = <T>(table: Record<string, T>, word: string): T | undefined =>
  Object.hasOwn(table, word) ? table[word] : undefined

/** WordNet's classes for a word in its base form, such as `noun.person` and `verb.social`. */
export const sensesOf = memoize((word): readonly string[] =>
  (senseIndex[lookUp(wordIndex, word) ?? -1] ?? []).map((sense) => senseNames[sense] ?? ''),
)

const canBe = (partOfSpeech: string, word: string): boolean =>
  sensesOf(word).some((sense) => sense.startsWith(partOfSpeech))

export interface Verb {
  readonly lemma: string
  /** `ed` stands for the past tense and the past participle, regular or not. */
  readonly form: 'base' | 's' | 'ed' | 'ing'
}

const ENDINGS: [RegExp, string, Verb['form']][] = [
  [/ies$/, 'y', 's'],
  [/(?<!s)s$/, '', 's'],
  [/es$/, '', 's'],
  [/ied$/, 'y', 'ed'],
  [/ed$/, 'e', 'ed'],
  [/ed$/, '', 'ed'],
  [/ing$/, 'e', 'ing'],
  [/ing$/, '', 'ing'],
  [/(.)\1ed$/, '$1', 'ed'],
  [/(.)\1ing$/, '$1', 'ing'],
]

const VERB_PREFIX = /^(?:(?:re|de|un|pre|on|off)-?|(?:co|back|double|cross|counter|auto|e)-)(?=[a-z]{4})/

function plainVerbOf(word: string): Verb | undefined {
  const irregular = lookUp(irregularVerbs, word)
  if (irregular && irregular !== word && !lookUp(pennTags, word)?.[0]?.match(/^(VB|VBP|NN)$/)) {
    return { lemma: irregular, form: word.endsWith('ing') ? 'ing' : word.endsWith('s') ? 's' : 'ed' }
  }
  if (canBe('verb', word)) return { lemma: word, form: 'base' }
  const readings = ENDINGS.filter(([ending]) => ending.test(word))
    .map(([ending, stem, form]): Verb => ({ lemma: word.replace(ending, stem), form }))
    .filter(({ lemma }) => canBe('verb', lemma))
  // "singing" is of "sing", not of the rarer "singe".
  return readings.find(({ lemma }) => lookUp(pennTags, lemma)) ?? readings[0]
}

/** The word as a verb, if it can be one. */
export const verbOf = memoize((word): Verb | undefined => {
  const plain = plainVerbOf(word)
  const prefix = plain ? undefined : VERB_PREFIX.exec(word)?.[0]
  const stem = prefix && plainVerbOf(word.slice(prefix.length))
  return stem ? { ...stem, lemma: prefix + stem.lemma } : plain
})

export const singular = memoize((word): string => {
  if (/\p{Lu}s$/u.test(word)) return word.slice(0, -1)
  if (/ics$/.test(word) && !canBe('noun.person', word.toLowerCase().slice(0, -1)) && canBe('noun', word.toLowerCase()))
    return word
  if (/^[^\p{Ll}]+$|data$|media$/u.test(word) || INVARIANT_NOUNS.has(word)) return word
  const result = pluralize.singular(word).replace(/(?<=\b(?:[Bb]u|[Gg]a)s)s$/, '')
  if (/^\p{Lu}.*is$|men$/u.test(word) && !isKnown(result.toLowerCase())) return word
  // A name such as "Atlas" or "SaaS" is no plural.
  return /\p{Lu}/u.test(word.slice(1).replace(/-./g, '')) && !isKnown(result.toLowerCase()) ? word : result
})

export const canBeNoun = (word: string): boolean => canBe('noun', word) || canBe('noun', singular(word))

/** Whether edited English uses the word as a verb, which is a stricter test than WordNet's. */
export const isCommonVerb = ({ lemma }: Verb): boolean => lookUp(pennTags, lemma)?.includes('VB') ?? true

/** Whether the word, as written, could open a command. */
export function isCommand(word: string): boolean {
  const verb = verbOf(word)
  return verb?.form === 'base' && isCommonVerb(verb)
}
