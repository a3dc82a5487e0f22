import { isKnown } from '../../claims/words/known-words.ts'
import { isActorWord } from '../language/actor-words.ts'
import { listedForm } from '../language/frames/frame.ts'
import type { NounPhrase } from '../language/noun-phrases.ts'
import { EMPLOYER_VERBS, PRODUCT_PARTS, TOOL_PREPOSITIONS, TOOL_VERBS } from '../words/relevance.ts'
import { nounsOf, type ParsedSentence } from './parsed-sentences.ts'

const after = ({ phrases }: ParsedSentence, isPreposition: (word: string) => boolean): NounPhrase[] =>
  phrases.flatMap((phrase, index) => {
    const before = phrases[index - 1]
    return phrase.kind === 'noun' && before?.kind === 'prep' && isPreposition(before.word) ? phrase : []
  })

const isPersonWord = (head: string): boolean => isActorWord(head, { acts: false })

const firstWord = ({ name }: NounPhrase): string => name.split(' ')[0] ?? ''

/** "Install Dropbox"; "log it in Jira"; "your YubiKey"; "users of Drupal". But one is "on the Board", so a word for people never counts. */
function usedAsTools(sentence: ParsedSentence): string[] {
  const nouns = nounsOf(sentence)
  const used = sentence.frames.flatMap(({ verb, things }) => (TOOL_VERBS.has(listedForm(verb)) ? things : []))
  const places = after(sentence, (word) => TOOL_PREPOSITIONS.has(word)).filter(({ determiner }) => !determiner)
  const owned = nouns.filter(({ determiner, name }) => determiner === 'your' && /\p{Ll}/u.test(name))
  const parts = nouns.filter(({ head }) => PRODUCT_PARTS.has(head))
  const products = [...used, ...places, ...owned, ...parts.flatMap(({ owner }) => owner ?? [])]
  return [
    ...products.filter(({ proper, head }) => proper && !isPersonWord(head)).map(({ name }) => name),
    ...parts
      .map(({ name }) => /^(\p{Lu}\S*\p{Ll}) \S+$/u.exec(name)?.[1] ?? '')
      .filter((name) => name && !isKnown(name.toLowerCase())),
  ]
}

/** "approved by Acme"; "Acme employees"; "Acme must"; "Acme pays"; "at Acme". */
function usedAsParties(sentence: ParsedSentence): string[] {
  const bound = sentence.frames.flatMap(({ agents, modality, passive, verb }) =>
    passive || modality === 'must' || EMPLOYER_VERBS.has(verb) ? agents : [],
  )
  const staff = nounsOf(sentence).filter(
    ({ name, head }) => name.includes(' ') && !PRODUCT_PARTS.has(head) && isPersonWord(head),
  )
  return [...[...bound, ...after(sentence, (word) => word === 'at')].map(({ name }) => name), ...staff.map(firstWord)]
}

/** The keys of the names that a document treats more often as a product or a device than as a party. */
export function findTools(sentences: readonly ParsedSentence[], keyOf: (name: string) => string): Set<string> {
  const balance = new Map<string, number>()
  const count = (name: string, weight: number): unknown =>
    balance.set(keyOf(name), (balance.get(keyOf(name)) ?? 0) + weight)
  for (const sentence of sentences) {
    for (const name of usedAsTools(sentence)) count(name, 1)
    for (const name of usedAsParties(sentence)) count(name, -2)
  }
  return new Set([...balance].flatMap(([key, weight]) => (weight > 0 ? key : [])))
}

/** The one-word names after a preposition, "in Slack", less the words that a sentence also has as a verb past its start. */
export function properWordsIn(sentences: readonly ParsedSentence[]): Set<string> {
  const verbs = new Set(
    sentences.flatMap(({ clauses }) => clauses.flatMap(({ verb, at }) => (at > 0 ? verb.lemma : []))),
  )
  const names = sentences
    .flatMap((sentence) => after(sentence, (word) => TOOL_PREPOSITIONS.has(word)))
    .filter(({ proper, determiner, words }) => proper && !determiner && words.length === 1)
  return new Set(names.map(({ head }) => head).filter((word) => !verbs.has(word)))
}
