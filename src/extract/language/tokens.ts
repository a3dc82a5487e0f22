import model from 'wink-eng-lite-web-model'
import winkNLP from 'wink-nlp'
import { FIXED_TAGS } from '../words/function-words.ts'
import { canBeNoun, isKnown, singular, type Verb, verbOf } from './lexicon.ts'

export type Tag =
  NonNullable<ReturnType<typeof FIXED_TAGS.get>> | 'NOUN' | 'VERB' | 'ADJ' | 'NUM' | 'TO' | 'POSS' | 'COMMA' | 'STOP'

export interface Token {
  readonly text: string
  readonly word: string
  /** The word as a verb, whether or not it is one here. */
  readonly verb: Verb | undefined
  /** Capitalised, and not merely for coming first. */
  readonly proper: boolean
  tag: Tag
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
const ADDRESS = /\b(?:https?:\/\/|www\.)\S*[\w/]|[\w.+-]{1,64}@[\w.-]*\w/
const WORD = /[\p{L}\p{N}]+(?:(?:[-_&+]|(?<=\d)[.,:](?=\d))[\p{L}\p{N}]+)*/u
const TOKEN = new RegExp(`${ADDRESS.source}|and/or|n't|(?<=\\S)'(?:s|ll|re|ve|m)\\b|${WORD.source}|[,;:/&—–]`, 'giu')

const IDIOMS: [RegExp, string][] = [
  [/\bcannot\b/gi, 'can not'],
  [/(\w)n't\b/gi, "$1 n't"],
  [/(?<=\ws)'(?=\s)/g, "'s"],
  [/,? as well as\b/gi, ' and'],
  [/\b(?:as soon as|every time|each time)\b/gi, 'when'],
  [/\bin order to\b/gi, 'to'],
  [/\bprior to\b/gi, 'before'],
  [/\bin charge of\b/gi, 'responsible for'],
  [/\b(?:such as|e\.g\.|i\.e\.|for example),?/gi, 'including'],
  [/\b(?:at (?:least|most)|(?:no )?(?:more|fewer|less) than|up to|exactly)(?= \w)/gi, ''],
  [/\b(?:one|zero) (?:or|to) (?:more|many|several)\b|\bany number of\b/gi, 'several'],
]

/** A sentence's words, without its asides in brackets and with idioms reduced to the word that they stand for. */
function split(sentence: string): string[] {
  const bare = sentence.replaceAll('’', "'").replace(ASIDE, ' ').replace(ASIDE, ' ')
  return IDIOMS.reduce((text, [idiom, plain]) => text.replace(idiom, plain), bare).match(TOKEN) ?? []
}

/**
 * wink remembers every new word that it meets, without bound, and splits text by what it remembers. It is shown
 * dictionary words only, so that a document's tags never depend on the documents before it.
 */
function standIn(text: string): string {
  if (/^[,;:]$|^'s$/.test(text)) return text === "'s" ? 'own' : text
  if (/^[\d.,:]+$/.test(text)) return '2'
  const fixed = FIXED_TAGS.get(text.toLowerCase())
  if (fixed && !/^[a-z]{3,}$/i.test(text) && !isKnown(text.toLowerCase())) return fixed === 'CONJ' ? 'and' : 'will'
  const last = text.split('-').at(-1) ?? text
  const word = last.toLowerCase()
  if (/^[A-Z]?[a-z]+$/.test(last) && (isKnown(word) || verbOf(word) || canBeNoun(word))) return last
  return /^\p{Ll}+ly$/u.test(text) ? 'quickly' : singular(text) === text ? 'widget' : 'widgets'
}

function winkTags(texts: string[]): (string | undefined)[] {
  const standIns = texts.map(standIn)
  const tokens = nlp.readDoc(standIns.join(' ')).tokens()
  const [pieces, tags] = [tokens.out(), tokens.out(nlp.its.pos)]
  let at = 0
  // wink may split a word that it takes for a contraction; the word gets the tag of its first piece.
  return standIns.map((word) => {
    const tag = tags[at]
    for (let length = 0; length < word.length && at < pieces.length; ) length += pieces[at++]?.length ?? 0
    return tag
  })
}

function tagOf(text: string, guess: string | undefined): Tag {
  const word = text.toLowerCase()
  if (text === 'IT' || text === 'US') return 'NOUN'
  if (text === ',') return 'COMMA'
  if (/^[;:—–]$/.test(text)) return 'STOP'
  if (word === "'s") return 'POSS'
  if (word === 'to') return 'TO'
  if (ADDRESS.test(text)) return 'PRON'
  return FIXED_TAGS.get(word) ?? WINK_TAGS[guess ?? ''] ?? 'NOUN'
}

/** The sentence's tokens, as the statistical tagger sees them. */
export function tokensOf(sentence: string): Token[] {
  const texts = split(sentence)
  const guesses = texts.length > 0 ? winkTags(texts) : []
  return texts.map((text, index) => {
    const word = text.toLowerCase()
    const first = index === 0 || texts[index - 1] === ':'
    const proper = /\p{Lu}/u.test(first ? text.slice(1) : text)
    return { text, word, verb: verbOf(word), proper, tag: tagOf(text, guesses[index]) }
  })
}
