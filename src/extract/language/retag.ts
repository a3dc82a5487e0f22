import { TIME_WORDS } from '../words/function-words.ts'
import { BUSINESS_FUNCTIONS, SYSTEMS } from '../words/nouns.ts'
import { VERB_LINKS } from '../words/verbs.ts'
import { isActorWord } from './actor-words.ts'
import { canBeNoun, isCommonVerb, singular } from './lexicon.ts'
import type { Tag, Token } from './tokens.ts'

// A tagger trained on news takes half the verbs of a procedure for nouns. Grammar corrects it.

interface Around {
  readonly token: Token
  /** The token before, not counting adverbs and "not". */
  readonly before: Token | undefined
  readonly next: Token | undefined
  readonly earlier: readonly Token[]
}

type Correction = (around: Around) => Tag | false | undefined

export const is = (token: Token | undefined, ...tags: Tag[]): boolean => token !== undefined && tags.includes(token.tag)

const isPlural = (token: Token): boolean => singular(token.text) !== token.text
const isOpen = (token: Token): boolean => is(token, 'NOUN', 'ADJ', 'VERB') && !token.proper
const opensObject = (token: Token | undefined): boolean =>
  is(token, 'DET') || /^(?:it|them|him|her|whether)$/.test(token?.word ?? '')
const opensPhrase = (token: Token | undefined): boolean => opensObject(token) || is(token, 'NOUN', 'ADJ', 'NUM')

/** "the Authorizing Official" */
const capitalisedName: Correction = ({ token, before }) =>
  token.proper && is(token, 'VERB', 'ADJ') && !is(before, 'MODAL', 'AUX') && 'NOUN'

/** "must log the call" */
const verbAfterModal: Correction = ({ token, before, next }) => {
  const isAuxiliary = is(before, 'MODAL') || (/^do(?:es)?$/.test(before?.word ?? '') && token.verb?.form === 'base')
  if (!isAuxiliary || !is(token, 'NOUN', 'ADJ', 'PREP') || (is(token, 'PREP') && !token.verb)) return false
  return /^(?:first|next|further|still)$/.test(token.word) && next?.verb ? 'ADV' : 'VERB'
}

/** "has to file reports", "to file the report" */
const verbAfterTo: Correction = ({ token, before, next, earlier }) =>
  is(before, 'TO') &&
  isOpen(token) &&
  token.verb?.form === 'base' &&
  (opensObject(next) || VERB_LINKS.has(earlier.at(-2)?.word ?? '')) &&
  'VERB'

/** "is logged", "responsible for filing" */
const participleAfterAuxiliary: Correction = ({ token, before, earlier }) =>
  isOpen(token) &&
  ((is(before, 'AUX') && token.verb?.form === 'ed') ||
    (is(before, 'PREP') && token.verb?.form === 'ing' && VERB_LINKS.has(earlier.at(-2)?.word ?? ''))) &&
  'VERB'

/** "the review", "a signed copy", "reviews purchase orders" */
const noVerbInsidePhrase: Correction = ({ token, before, next, earlier }) => {
  if (!is(token, 'VERB')) return false
  const last = earlier.at(-1)
  const form = token.verb?.form
  const isInside =
    is(last, 'POSS', 'ADJ') || (is(before, 'DET') && !/^(?:this|that|each|all)$/.test(before?.word ?? ''))
  if (!form) return !is(before, 'MODAL', 'TO') && (token.word.endsWith('ed') ? 'ADJ' : 'NOUN')
  if (form === 'ed') return (isInside || !last || is(last, 'PREP', 'VERB')) && is(next, 'NOUN', 'ADJ') && 'ADJ'
  if (form === 'ing') return (isInside || (is(last, 'NOUN', 'VERB') && is(next, 'NOUN'))) && 'NOUN'
  if (!canBeNoun(token.word) || (opensObject(next) && !is(before, 'DET'))) return false
  const disagrees = form === 'base' && last?.tag === 'NOUN' && !isPlural(last) && !earlier.some((t) => is(t, 'CONJ'))
  return (isInside || disagrees || is(last, 'PREP', 'VERB')) && 'NOUN'
}

/** "the clerk files the claim", "and files the claim" */
const verbBeforeObject: Correction = ({ token, before, next }) =>
  isOpen(token) &&
  opensObject(next) &&
  !/^(?:each|every|this)$/.test(next?.word ?? '') &&
  (token.verb?.form === 's'
    ? is(before, 'PRON', 'REL', 'CONJ', 'COMMA') || (before?.tag === 'NOUN' && !isPlural(before))
    : token.verb?.form === 'base' &&
      (is(before, 'CONJ', 'COMMA', 'PRON') || (before?.tag === 'NOUN' && isPlural(before)))) &&
  'VERB'

/** "approves or rejects", "can view, edit and print" */
const coordinatedVerb: Correction = ({ token, before, earlier }) => {
  const partner = earlier.findLast((other) => !is(other, 'CONJ', 'COMMA', 'ADV'))
  const isAlike = is(partner, 'VERB') && token.verb !== undefined && partner?.verb?.form === token.verb.form
  return is(before, 'CONJ', 'COMMA') && isOpen(token) && isAlike && 'VERB'
}

/** "Record the result.", "Reviews each request" */
const openingVerb: Correction = ({ token, before, next }) =>
  (!before || is(before, 'STOP')) &&
  isOpen(token) &&
  /^(?:base|s)$/.test(token.verb?.form ?? '') &&
  opensObject(next) &&
  'VERB'

/** "that" opens a clause, stands for a noun, or points at one. */
const that: Correction = ({ token, before, next }) => {
  if (token.word !== 'that') return false
  if (is(before, 'NOUN')) return 'REL'
  return is(before, 'VERB', 'ADJ', 'SUB', 'AUX') || !is(next, 'NOUN', 'ADJ') ? 'SUB' : 'DET'
}

/** "her manager" */
const her: Correction = ({ token, next }) => token.word === 'her' && (is(next, 'NOUN', 'ADJ') ? 'DET' : 'PRON')

const CORRECTIONS: Correction[] = [
  that,
  her,
  capitalisedName,
  verbAfterModal,
  verbAfterTo,
  participleAfterAuxiliary,
  openingVerb,
  coordinatedVerb,
  verbBeforeObject,
  noVerbInsidePhrase,
]

const isTensed = (token: Token, index: number, tokens: Token[]): boolean =>
  is(token, 'MODAL', 'AUX') ||
  (is(token, 'VERB') && !is(tokens[index - 1], 'TO') && (token.verb?.form === 's' || token.verb?.form === 'base'))

/** "Finance reviews purchase orders", "Record serial numbers.": a clause needs a verb. */
function supplyVerb(clause: Token[], mayCommand: boolean): void {
  if (clause.some(isTensed)) return
  const afterActor = clause.find((token, index) => {
    const subject = clause.slice(0, index).findLast((other) => !is(other, 'ADV'))
    if (!subject || !isOpen(token) || !opensPhrase(clause[index + 1])) return false
    const noun = singular(subject.text).toLowerCase()
    const acts = isActorWord(noun) || SYSTEMS.has(noun) || BUSINESS_FUNCTIONS.has(subject.word) || subject.proper
    const form = is(subject, 'PRON') || !isPlural(subject) || BUSINESS_FUNCTIONS.has(subject.word) ? 's' : 'base'
    return (is(subject, 'PRON') || (is(subject, 'NOUN') && acts)) && token.verb?.form === form
  })
  const [first, second] = clause.filter((token) => !is(token, 'ADV'))
  const commands = mayCommand && first?.verb?.form === 'base' && isOpen(first) && isCommonVerb(first.verb)
  const verb = afterActor ?? (commands && opensPhrase(second) ? first : undefined)
  if (verb) verb.tag = 'VERB'
}

/** "after the clerk signs" opens a clause, "after the meeting" does not. */
function settleTimeWords(tokens: Token[]): void {
  for (const [index, token] of tokens.entries()) {
    if (!TIME_WORDS.has(token.word)) continue
    const rest = tokens.slice(index + 1)
    const end = rest.findIndex((other) => is(other, 'COMMA', 'STOP', 'SUB', 'REL'))
    token.tag = (end < 0 ? rest : rest.slice(0, end)).some(isTensed) ? 'SUB' : 'PREP'
  }
}

/** Corrects the tags in place. `isComplete` says that the text is a whole sentence, so that it has a verb. */
export function retag(tokens: Token[], isComplete: boolean): Token[] {
  for (const [index, token] of tokens.entries()) {
    const earlier = tokens.slice(0, index)
    const before = earlier.findLast((other) => !is(other, 'ADV', 'NEG'))
    const around = { token, before, next: tokens[index + 1], earlier }
    token.tag =
      CORRECTIONS.reduce<Tag | false | undefined>((tag, correct) => tag || correct(around), false) || token.tag
  }
  let start = 0
  for (let end = 0; end <= tokens.length; end++) {
    if (end < tokens.length && !is(tokens[end], 'COMMA', 'STOP', 'SUB', 'REL')) continue
    supplyVerb(tokens.slice(start, end), isComplete && !tokens.some(isTensed))
    start = end + 1
  }
  settleTimeWords(tokens)
  return tokens
}
