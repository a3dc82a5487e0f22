import { listedForm } from '../language/frames/frame.ts'
import { isActorWord } from '../language/actor-words.ts'
import type { NounPhrase } from '../language/noun-phrases.ts'
import { TOOL_PREPOSITIONS, TOOL_VERBS } from '../words/relevance.ts'
import { nounsOf, type ParsedSentence } from './parsed-sentences.ts'

const after = ({ phrases }: ParsedSentence, isPreposition: (word: string) => boolean): NounPhrase[] =>
  phrases.flatMap((phrase, index) => {
    const before = phrases[index - 1]
    return phrase.kind === 'noun' && before?.kind === 'prep' && isPreposition(before.word) ? phrase : []
  })

/** "Install Dropbox"; "log it in Jira"; "your YubiKey". One is also "in Finance" or "on the Board", so such words do not count. */
function usedAsTools(sentence: ParsedSentence): NounPhrase[] {
  const used = sentence.frames.flatMap(({ verb, things }) => (TOOL_VERBS.has(listedForm(verb)) ? things : []))
  const places = after(sentence, (word) => TOOL_PREPOSITIONS.has(word)).filter(({ determiner }) => !determiner)
  const owned = nounsOf(sentence).filter(({ determiner, name }) => determiner === 'your' && /\p{Ll}/u.test(name))
  return [...used, ...places, ...owned].filter(({ proper, head }) => proper && !isActorWord(head, { acts: false }))
}

/** "approved by Acme"; "Acme employees"; "Acme must". */
function usedAsParties(sentence: ParsedSentence): string[] {
  const bound = sentence.frames.flatMap(({ agents, modality, passive }) => (passive || modality === 'must' ? agents : []))
  const employers = nounsOf(sentence).filter(({ name, head }) => name.includes(' ') && head !== 'user' && isActorWord(head, { acts: false }))
  return [
    ...[...bound, ...after(sentence, (word) => word === 'at')].map(({ name }) => name),
    ...employers.map(({ name }) => name.split(' ')[0] ?? ''),
  ]
}

/** The keys of the names that a document treats more often as a product or a device than as a party. */
export function findTools(sentences: readonly ParsedSentence[], keyOf: (name: string) => string): Set<string> {
  const balance = new Map<string, number>()
  const count = (name: string, weight: number): unknown => balance.set(keyOf(name), (balance.get(keyOf(name)) ?? 0) + weight)
  for (const sentence of sentences) {
    for (const { name } of usedAsTools(sentence)) count(name, 1)
    for (const name of usedAsParties(sentence)) count(name, -2)
  }
  return new Set([...balance].flatMap(([key, weight]) => (weight > 0 ? key : [])))
}
