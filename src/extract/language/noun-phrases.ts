import { PERIOD_WORDS } from '../../claims/words/measures.ts'
import { EXCLUSIVE_ADVERBS } from '../words/function-words.ts'
import { PARTITIVES, PROPERTY_NOUNS, VAGUE_NOUNS, WEAK_MODIFIERS } from '../words/nouns.ts'
import { IRREGULAR_PARTICIPLES } from '../words/verbs.ts'
import { singular } from './lexicon.ts'
import { verbOfNominalisation } from './nominalisations.ts'
import { is } from './token-tests.ts'
import type { Token } from './tokens.ts'

export interface NounPhrase {
  readonly kind: 'noun'
  readonly at: number
  /** The singular head with the modifiers that classify it: "loan application". Empty for a pronoun. */
  readonly name: string
  /** The head noun, singular and in lower case, or the pronoun. */
  readonly head: string
  /** All its words in lower case, up to the head. */
  readonly words: readonly string[]
  /** The first determiner or number, in lower case. */
  readonly determiner: string | undefined
  readonly plural: boolean
  readonly proper: boolean
  readonly only: boolean
  /** The noun after "of" or before "'s". */
  readonly owner?: NounPhrase
  /** The name without its "of" part, where it has one: "proof" for "proof of income". */
  readonly short?: string
}

const MAX_NAME_WORDS = 3
const MAX_PROPER_NAME_WORDS = 5

const isCapitalised = (token: Token): boolean => /^[\d+]*\p{Lu}/u.test(token.text)

/** Whether a modifier says nothing of what kind of thing `last` is. "First" does in "first name". */
function isWeak(token: Token, last: Token): boolean {
  if (!is(token, 'NOUN', 'ADJ')) return true
  if (token.proper || (singular(last.word) === 'name' && /^(?:first|last|full|given)$/.test(token.word))) return false
  if (last.proper && !isCapitalised(token)) return true
  const isProperty = PROPERTY_NOUNS.has(singular(last.word))
  const isParticiple = is(token, 'ADJ') && (/(?<!-\w+)ed$/.test(token.word) || IRREGULAR_PARTICIPLES.has(token.word))
  return WEAK_MODIFIERS.has(token.word) || isParticiple || (!isProperty && PERIOD_WORDS.has(token.word))
}

interface PhraseOptions extends Pick<NounPhrase, 'only' | 'owner'> {
  /** Whether a conjunction and a phrase such as "last name" follow. */
  readonly isBeforeName?: boolean
}

function phraseOf(tokens: readonly Token[], { only, owner, isBeforeName }: PhraseOptions): NounPhrase {
  const last = tokens.findLast((token) => is(token, 'NOUN')) ?? (tokens.at(-1) as Token)
  const determiner = tokens.find((token) => is(token, 'DET', 'NUM'))?.word
  const words = tokens.map(({ word }) => word)
  const [at, { proper }] = [tokens[0]?.at ?? 0, last]
  // Every phrase has every key, so that V8 gives them all one hidden class.
  const named = ({ name, head, plural }: Pick<NounPhrase, 'name' | 'head' | 'plural'>): NounPhrase => ({
    kind: 'noun',
    at,
    words,
    determiner,
    only,
    proper,
    owner,
    short: undefined,
    name,
    head,
    plural,
  })
  // "first and last name"
  if (last.word === 'first' && !is(last, 'NOUN') && isBeforeName)
    return named({ name: 'first name', head: 'name', plural: false })
  if (!is(last, 'NOUN')) return named({ name: '', head: last.word, plural: last.word === 'they' })
  const before = tokens.slice(0, tokens.indexOf(last))
  // In "three months notice", the months measure the notice and name no kind of it.
  const isMeasure = (at: number): boolean =>
    is(before[at - 1], 'NUM') && /^(?:hour|day|week|month|year)s?$/.test(before[at]?.word ?? '')
  const modifiers = before.slice(before.findLastIndex((token, at) => isWeak(token, last) || isMeasure(at)) + 1)
  const isTitle = modifiers.slice(0, 2).some(({ proper }) => proper)
  const kept = modifiers.slice(1 - (isTitle ? MAX_PROPER_NAME_WORDS : MAX_NAME_WORDS))
  const head = singular(last.text)
  const name = [...kept.map(({ text }) => text), head].join(' ')
  return named({ name, head: head.toLowerCase(), plural: head !== last.text })
}

/** "complete and accurate records", "valid, signed forms" */
const joinsAdjectives = (tokens: readonly Token[], at: number): boolean =>
  is(tokens[at], 'CONJ', 'COMMA') &&
  is(tokens[at - 1], 'ADJ') &&
  is(tokens[at + 1], 'ADJ', 'NOUN') &&
  tokens[at - 1]?.word !== 'first'

/** "only the treasurer", "solely by the treasurer", "the treasurer alone", "by the treasurer only." */
function isExclusive(tokens: readonly Token[], start: number, end: number): boolean {
  const isAdverb = (at: number): boolean => EXCLUSIVE_ADVERBS.has(tokens[at]?.word ?? '')
  if (isAdverb(start - 1) || tokens[end]?.word === 'alone') return true
  return tokens[start - 1]?.word === 'by' && (isAdverb(start - 2) || (isAdverb(end) && end === tokens.length - 1))
}

function readSimple(tokens: readonly Token[], start: number, owner?: NounPhrase): [NounPhrase, number] {
  if (is(tokens[start], 'PRON'))
    return [phraseOf(tokens.slice(start, start + 1), { only: isExclusive(tokens, start, start + 1) }), start + 1]
  let end = start
  while (is(tokens[end], 'DET', 'NUM')) end++
  for (let seenNoun = false; ; end++) {
    const modifies = is(tokens[end], 'ADJ')
      ? !seenNoun || is(tokens[end + 1], 'NOUN')
      : !seenNoun &&
        (joinsAdjectives(tokens, end) ||
          (is(tokens[end], 'ADV', 'NUM') && end > start && is(tokens[end + 1], 'ADJ', 'NOUN')))
    if (!modifies && !is(tokens[end], 'NOUN')) break
    seenNoun ||= is(tokens[end], 'NOUN')
  }
  const phrase = phraseOf(tokens.slice(start, end), {
    only: isExclusive(tokens, start, end) || (owner?.only ?? false),
    owner,
    isBeforeName: /^names?$/.test(tokens[end + 2]?.word ?? ''),
  })
  if (!is(tokens[end], 'POSS')) return [phrase, end]
  return opensNounPhrase(tokens[end + 1]) ? readSimple(tokens, end + 1, phrase) : [phrase, end + 1]
}

export const opensNounPhrase = (token: Token | undefined): boolean => is(token, 'DET', 'NUM', 'ADJ', 'NOUN', 'PRON')

/** "a list of orders" is about orders; "the number of seats" is a number. */
const isPartitive = ({ head, name, determiner }: NounPhrase, owner: NounPhrase): boolean =>
  name === '' ||
  (PARTITIVES.has(head) &&
    !name.includes(' ') &&
    !(
      PROPERTY_NOUNS.has(head) &&
      (determiner === 'the' || head === 'number') &&
      (head === 'number' || owner.determiner !== undefined)
    ))

/** "Director of Operations", "date of birth", "number of seats" */
function isOneName(phrase: NounPhrase, owner: NounPhrase): boolean {
  if (owner.determiner || owner.owner || owner.name === '' || phrase.name.split(' ').length + owner.words.length > 4)
    return false
  if (phrase.proper || owner.proper) return phrase.proper && owner.proper && !verbOfNominalisation(phrase.head)
  if (phrase.name === 'number') return owner.plural
  return (
    !owner.plural &&
    owner.words.length === 1 &&
    !phrase.name.includes(' ') &&
    !verbOfNominalisation(phrase.head) &&
    (PROPERTY_NOUNS.has(phrase.head) || !VAGUE_NOUNS.has(phrase.head))
  )
}

/** Reads the noun phrase that starts at `start`, with its "of" phrases, and says where it ends. */
export function readNounPhrase(tokens: readonly Token[], start: number): [NounPhrase, number] {
  const [phrase, end] = readSimple(tokens, start)
  // "the Person Responsible for Regulatory Compliance" is one title.
  if (
    tokens[end - 1]?.text === 'Responsible' &&
    phrase.name.includes(' ') &&
    tokens[end]?.word === 'for' &&
    tokens[end + 1]?.proper &&
    opensNounPhrase(tokens[end + 1])
  ) {
    const [duty, after] = readSimple(tokens, end + 1)
    return [{ ...phrase, name: `${phrase.name} for ${duty.name}`, head: phrase.words.at(-2) ?? phrase.head }, after]
  }
  // "of type String" is skipped here; the rules for fields read it from the text.
  if (tokens[end]?.word === 'of' && tokens[end + 1]?.word === 'type' && is(tokens[end + 2], 'NOUN', 'ADJ'))
    return [phrase, end + 3]
  // "a list of previously sent orders"
  const next = is(tokens[end + 1], 'ADV') && is(tokens[end + 2], 'ADJ') ? end + 2 : end + 1
  if (tokens[end]?.word !== 'of' || !opensNounPhrase(tokens[next])) return [phrase, end]
  const [owner, after] = readNounPhrase(tokens, next)
  if (isPartitive(phrase, owner))
    return [{ ...owner, at: phrase.at, only: phrase.only, words: [...phrase.words, 'of', ...owner.words] }, after]
  const [bare, bareEnd] = readSimple(tokens, next)
  if (!isOneName(phrase, bare) || (owner.owner && !PROPERTY_NOUNS.has(phrase.head)))
    return [{ ...phrase, owner }, after]
  const name = [phrase.name, ...tokens.slice(end, bareEnd).map(({ text }) => text)].join(' ')
  return [{ ...phrase, name, short: phrase.name, owner: owner.owner ?? phrase.owner }, after]
}
