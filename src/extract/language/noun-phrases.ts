import { PARTITIVES, WEAK_MODIFIERS } from '../words/nouns.ts'
import { singular } from './lexicon.ts'
import { is } from './retag.ts'
import type { Token } from './tokens.ts'

export interface NounPhrase {
  readonly kind: 'noun'
  /** The singular head with the modifiers that classify it: "loan application". Empty for a pronoun. */
  readonly name: string
  /** The last word of the name in lower case, or the pronoun. */
  readonly head: string
  /** The first determiner or number, in lower case. */
  readonly determiner: string | undefined
  readonly plural: boolean
  readonly proper: boolean
  readonly only: boolean
  /** The noun after "of" or before "'s". */
  readonly owner?: NounPhrase
}

const LONGEST_NAME = 3
const LONGEST_PROPER_NAME = 5

function phraseOf(tokens: readonly Token[], only: boolean, owner?: NounPhrase): NounPhrase {
  const last = tokens.findLast((token) => is(token, 'NOUN')) ?? (tokens.at(-1) as Token)
  const determiner = tokens.find((token) => is(token, 'DET', 'NUM'))?.word
  const common = { kind: 'noun', determiner, only, proper: last.proper, ...(owner && { owner }) } as const
  if (!is(last, 'NOUN')) return { ...common, name: '', head: last.word, plural: last.word === 'they' }
  const before = tokens.slice(0, tokens.indexOf(last))
  const isCapitalised = (token: Token): boolean => /^\d*\p{Lu}/u.test(token.text)
  const isWeak = (token: Token): boolean =>
    !is(token, 'NOUN', 'ADJ') ||
    (!token.proper && (WEAK_MODIFIERS.has(token.word) || (last.proper && !isCapitalised(token)))) ||
    (is(token, 'ADJ') && token.verb?.form === 'ed')
  const modifiers = before.slice(before.findLastIndex(isWeak) + 1)
  const kept = modifiers.slice(1 - (last.proper ? LONGEST_PROPER_NAME : LONGEST_NAME))
  const head = singular(last.text)
  const name = [...kept.map(({ text }) => text), head].join(' ')
  return { ...common, name, head: head.toLowerCase(), plural: head !== last.text }
}

function readSimple(tokens: readonly Token[], start: number, owner?: NounPhrase): [NounPhrase, number] {
  const only = tokens[start - 1]?.word === 'only'
  if (is(tokens[start], 'PRON')) return [phraseOf(tokens.slice(start, start + 1), only), start + 1]
  let end = start
  while (is(tokens[end], 'DET', 'NUM')) end++
  for (
    let seenNoun = false;
    is(tokens[end], 'NOUN') || (is(tokens[end], 'ADJ') && (!seenNoun || is(tokens[end + 1], 'NOUN')));
    end++
  ) {
    seenNoun ||= is(tokens[end], 'NOUN')
  }
  const phrase = phraseOf(tokens.slice(start, end), only || (owner?.only ?? false), owner)
  if (!is(tokens[end], 'POSS')) return [phrase, end]
  return opensNounPhrase(tokens[end + 1]) ? readSimple(tokens, end + 1, phrase) : [phrase, end + 1]
}

export const opensNounPhrase = (token: Token | undefined): boolean => is(token, 'DET', 'NUM', 'ADJ', 'NOUN', 'PRON')

/** Reads the noun phrase that starts at `start`, with its "of" phrases, and says where it ends. */
export function readNounPhrase(tokens: readonly Token[], start: number): [NounPhrase, number] {
  const [phrase, end] = readSimple(tokens, start)
  if (tokens[end]?.word !== 'of' || !opensNounPhrase(tokens[end + 1])) return [phrase, end]
  const [owner, after] = readNounPhrase(tokens, end + 1)
  // "a list of orders"
  if ((PARTITIVES.has(phrase.head) && !phrase.name.includes(' ')) || phrase.name === '') {
    return [{ ...owner, only: phrase.only }, after]
  }
  // "Director of Operations", "date of birth"
  const isOneName = phrase.proper ? owner.proper : owner.head === 'birth'
  if (isOneName && !owner.determiner && !owner.owner) {
    const words = tokens.slice(end, after).map(({ text }) => text)
    return [{ ...phrase, name: [phrase.name, ...words].join(' ') }, after]
  }
  return [{ ...phrase, owner }, after]
}
