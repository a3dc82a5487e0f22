import { PARTICLES } from '../words/grammar.ts'
import { type NounPhrase, opensNounPhrase, readNounPhrase } from './noun-phrases.ts'
import { is } from './token-tests.ts'
import type { Token } from './tokens.ts'
import { readVerbGroup, type VerbGroup } from './verb-groups.ts'

/** A word or mark between phrases. */
export interface Connective {
  readonly kind: 'prep' | 'conj' | 'comma' | 'sub' | 'rel' | 'stop'
  readonly word: string
  readonly at: number
  readonly concessive: boolean
  /** Whether a comma stands before a conjunction: ", and". */
  readonly followsComma?: boolean
}

export type Phrase = NounPhrase | VerbGroup | Connective

const CONNECTIVES: Partial<Record<Token['tag'], Connective['kind']>> = {
  PREP: 'prep',
  TO: 'prep',
  CONJ: 'conj',
  COMMA: 'comma',
  SUB: 'sub',
  REL: 'rel',
  STOP: 'stop',
}

const isParticle = (tokens: readonly Token[], at: number): boolean =>
  PARTICLES.has(tokens[at]?.word ?? '') &&
  !is(tokens[at + 1], 'NOUN') &&
  tokens[at + 1]?.word !== 'of' &&
  !is(tokens[at], 'VERB')

const excludedAt = (tokens: readonly Token[], at: number): number =>
  is(tokens[at + 1], 'PREP', 'TO') ? at + 2 : at + 1

/** "may read the bonuses, but not those of managers"; "by the director, not by the manager" */
const excludes = (tokens: readonly Token[], at: number): boolean =>
  tokens[at]?.word === 'not' && is(tokens[at - 1], 'CONJ', 'COMMA') && opensNounPhrase(tokens[excludedAt(tokens, at)])

/** Groups tokens into noun phrases, verb groups and the connectives between them. Adverbs are dropped. */
export function phrasesOf(tokens: readonly Token[]): Phrase[] {
  const phrases: Phrase[] = []
  for (let at = 0; at < tokens.length; ) {
    const token = tokens[at] as Token
    const connective = CONNECTIVES[token.tag]
    let phrase: Phrase | undefined
    // The particle of "fills it out".
    if (isParticle(tokens, at)) [phrase, at] = [undefined, at + 1]
    else if (opensNounPhrase(token)) [phrase, at] = readNounPhrase(tokens, at)
    else if (excludes(tokens, at))
      [phrase, at] = [{ kind: 'prep', word: 'not', at: token.at, concessive: false }, excludedAt(tokens, at)]
    else if (is(token, 'MODAL', 'AUX', 'VERB', 'NEG')) [phrase, at] = readVerbGroup(tokens, at)
    else
      [phrase, at] = [
        connective && { kind: connective, word: token.word, at: token.at, concessive: token.concessive },
        at + 1,
      ]
    if (phrase?.kind === 'prep' && phrase.word === 'not') phrases.pop()
    // ", and" is one connective, and a comma that only set off an adverb is none.
    if (phrase?.kind === 'conj' && phrases.at(-1)?.kind === 'comma' && phrase.word !== '/') {
      phrases.pop()
      phrase = { ...phrase, followsComma: true }
    }
    if (phrase?.kind === 'comma' && /^(?:comma|conj|stop|sub)$/.test(phrases.at(-1)?.kind ?? 'stop')) continue
    if (phrase) phrases.push(phrase)
  }
  return phrases
}
