import { PREPOSITIONAL_VERBS } from '../words/verbs.ts'
import type { NounPhrase } from './noun-phrases.ts'
import { type Phrase, phrasesOf } from './phrases.ts'
import { retag } from './retag.ts'
import { type Head, headsOf } from './subjects.ts'
import { type Token, tokensOf } from './tokens.ts'

/** A preposition with its nouns: "to the clerk or the manager". */
export interface Adjunct {
  readonly preposition: string
  readonly nouns: readonly NounPhrase[]
}

export interface Clause extends Head {
  readonly objects: readonly NounPhrase[]
  readonly adjuncts: readonly Adjunct[]
}

export interface Parse {
  readonly tokens: readonly Token[]
  readonly phrases: readonly Phrase[]
  readonly clauses: readonly Clause[]
}

/** Beyond this it is not a sentence but data, and the analysis takes time that grows with the square of length. */
export const LONGEST_SENTENCE = 2000

/** Sorts the phrases after a verb into objects and adjuncts. */
function complementsOf(phrases: readonly Phrase[]): Pick<Clause, 'objects' | 'adjuncts'> {
  const objects: NounPhrase[] = []
  const adjuncts: { preposition: string; nouns: NounPhrase[] }[] = []
  for (const [index, phrase] of phrases.entries()) {
    const before = phrases[index - 1]
    if (
      phrase.kind === 'sub' ||
      phrase.kind === 'rel' ||
      (phrase.kind === 'stop' && (index > 0 || phrase.word !== ':'))
    )
      break
    if (phrase.kind === 'prep') adjuncts.push({ preposition: phrase.word, nouns: [] })
    if (phrase.kind !== 'noun') continue
    const nouns = adjuncts.at(-1)?.nouns ?? objects
    // "sends the client an invoice": the second is the object. "signs the form each day": it is not.
    if (before?.kind !== 'noun') nouns.push(phrase)
    else if (nouns === objects && /^(?:a|an|the)$/.test(phrase.determiner ?? '')) objects.splice(-1, 1, phrase)
  }
  return { objects, adjuncts }
}

function clausesOf(phrases: readonly Phrase[]): Clause[] {
  const heads = headsOf(phrases)
  const clauses: Clause[] = []
  for (const [index, head] of [...heads.entries()].reverse()) {
    const own = phrases.slice(head.at + 1, Math.max(head.at + 1, heads[index + 1]?.start ?? phrases.length))
    const next = clauses[0]
    // "approves or rejects the claim"
    const shares =
      next?.joiner && next.start === next.at && own.every(({ kind }) => kind === 'conj' || kind === 'comma')
    const { objects, adjuncts } = shares ? next : complementsOf(own)
    const [first] = adjuncts
    const governs = objects.length === 0 && first && PREPOSITIONAL_VERBS.has(`${head.verb.lemma}+${first.preposition}`)
    clauses.unshift({ ...head, objects: governs ? first.nouns : objects, adjuncts })
  }
  return clauses
}

/** Analyses one sentence into who does what to what. */
export function parse(sentence: string, isComplete = /[.!]$/.test(sentence)): Parse {
  const tokens = retag(tokensOf(sentence), isComplete)
  const phrases = phrasesOf(tokens)
  return { tokens, phrases, clauses: clausesOf(phrases) }
}
