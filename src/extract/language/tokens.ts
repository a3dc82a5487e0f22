import model from 'wink-eng-lite-web-model'
import winkNLP from 'wink-nlp'
import { matchesIn } from '../../base/matches.ts'
import { memoize } from '../../base/memoize.ts'
import { isKnown } from '../../claims/words/known-words.ts'
import { FIXED_TAGS, IDIOMS } from '../words/function-words.ts'
import { NOUN_PARTICLES } from '../words/grammar.ts'
import { canBeNoun, singular, type Verb, verbOf } from './lexicon.ts'

export type Tag =
  NonNullable<ReturnType<typeof FIXED_TAGS.get>> | 'NOUN' | 'VERB' | 'ADJ' | 'NUM' | 'TO' | 'POSS' | 'COMMA' | 'STOP'

export interface Token {
  readonly text: string
  readonly word: string
  /** Its offset in the sentence. */
  readonly at: number
  /** The word as a verb, whether or not it is one here. */
  verb: Verb | undefined
  /** Capitalised, and not merely for coming first; or a few words in quotes. */
  readonly proper: boolean
  tag: Tag
  /** Whether it opens a concession: "even if", "regardless of". */
  readonly concessive: boolean
}

const nlp = winkNLP(model, ['pos'])

const WINK_TAGS: Record<string, Tag> = {
  VERB: 'VERB',
  AUX: 'VERB',
  ADJ: 'ADJ',
  ADV: 'ADV',
  PART: 'ADV',
  ADP: 'PREP',
  DET: 'DET',
  PRON: 'PRON',
  NUM: 'NUM',
  SCONJ: 'SUB',
  CCONJ: 'CONJ',
}

const ASIDE = /\([^()]*\)|\[[^[\]]*\]/g
/** A template's blank is the noun itself, and no aside: "The [security office] keeps it". */
const PLACEHOLDER = /(?<=\b(?:[Tt]he|[Aa]n?|[Ee]ach) )\[(\p{L}[\p{L} -]{2,40})\]/gu
const ADDRESS = /\b(?:https?:\/\/|www\.)\S*[\w/]|[\w.+-]{1,64}@[\w.-]*\w/
const WORD = /[\p{L}\p{N}]+(?:(?:[-_&+]|(?<=\d)[.,:](?=\d))[\p{L}\p{N}]+)*/u
const CLITIC = /\bcan(?=not\b)|\p{L}+(?=n't)|n't|(?<=\S)'(?:s|ll|re|ve|m)\b|(?<=\ws)'(?=\s)/u
const TOKEN = new RegExp(`${ADDRESS.source}|and/or|${CLITIC.source}|${WORD.source}|[,;:/&—–]|(?<= )-(?= )`, 'giu')
const QUOTED = /(?<=^|\s)["“‘'][^"“”‘']{1,40}["”'](?!\w)/g

const blank = (text: string): string => ' '.repeat(text.length)

/** The sentence without its asides in brackets, and with each idiom reduced to one word. Offsets stay as they were. */
function simplified(sentence: string): string {
  const bare = sentence.replace(PLACEHOLDER, ' $1 ').replace(ASIDE, blank).replace(ASIDE, blank)
  return IDIOMS.reduce((text, [idiom, plain]) => text.replace(idiom, (found) => plain.padEnd(found.length)), bare)
}

/**
 * wink remembers every new word that it meets, without bound, and splits text by what it remembers. It is shown
 * dictionary words only, so that a document's tags never depend on the documents before it.
 */
const placeholderOf = memoize((text): string => {
  if (/^'s?$/.test(text)) return 'own'
  if (/^[,;:—–-]$/.test(text)) return text === ',' ? text : ';'
  if (/^[\d.,:]+(?:k|m|bn)?$/i.test(text)) return '2'
  const fixed = FIXED_TAGS.get(text.toLowerCase())
  if (fixed && !/^[a-z]{3,}$/i.test(text) && !isKnown(text.toLowerCase())) return fixed === 'CONJ' ? 'and' : 'will'
  const last = text.split('-').at(-1) ?? text
  const word = last.toLowerCase()
  // "sign-off", "check-in"
  if (last !== text && NOUN_PARTICLES.has(word)) return 'widget'
  if (/^[A-Z]?[a-z]+$/.test(last) && (isKnown(word) || verbOf(word) || canBeNoun(word))) return last
  return /^\p{Ll}+ly$/u.test(text) ? 'quickly' : singular(text) === text ? 'widget' : 'widgets'
})

function winkTags(texts: string[]): (string | undefined)[] {
  const placeholders = texts.map(placeholderOf)
  const tokens = nlp.readDoc(placeholders.join(' ')).tokens()
  const [pieces, tags] = [tokens.out(), tokens.out(nlp.its.pos)]
  let at = 0
  // wink may split a word that it takes for a contraction; the word gets the tag of its first piece.
  return placeholders.map((word) => {
    const tag = tags[at]
    for (let length = 0; length < word.length && at < pieces.length; ) length += pieces[at++]?.length ?? 0
    return tag
  })
}

/** The tag of a word that needs no tagger. */
const fixedTagOf = memoize((text): Tag | undefined => {
  const word = text.toLowerCase()
  if (text === 'IT' || text === 'US') return 'NOUN'
  if (text === ',') return 'COMMA'
  if (/^[;:—–-]$/.test(text)) return 'STOP'
  if (word === "'s" || word === "'") return 'POSS'
  if (word === 'to') return 'TO'
  if (ADDRESS.test(text)) return 'PRON'
  return FIXED_TAGS.get(word)
})

/** The sentence's tokens, as the statistical tagger sees them. */
export function tokensOf(sentence: string): Token[] {
  const plain = simplified(sentence.replaceAll('’', "'"))
  const quotes = Array.from(matchesIn(plain, QUOTED), ({ index, 0: quote }) => [index, index + quote.length] as const)
  const found = matchesIn(plain, TOKEN).filter(
    ({ index, 0: text }) => text !== "'" || !quotes.some(([, end]) => index === end - 1),
  )
  const texts = found.map(([text]) => text)
  const guesses = texts.length > 0 ? winkTags(texts) : []
  return found.map(({ 0: text, index: at }, index) => {
    const word = text.toLowerCase()
    const first = index === 0 || /^[:—–-]$/.test(texts[index - 1] ?? '')
    const quoted = quotes.some(([start, end]) => at > start && at < end)
    const proper = quoted || /\p{Lu}/u.test(first ? text.slice(1) : text)
    return {
      text,
      word,
      at,
      verb: verbOf(word),
      proper,
      concessive: false,
      tag: quoted && /\w/.test(text) ? 'NOUN' : (fixedTagOf(text) ?? WINK_TAGS[guesses[index] ?? ''] ?? 'NOUN'),
    }
  })
}
