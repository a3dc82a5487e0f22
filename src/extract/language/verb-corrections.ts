// The corrections that find a verb which the tagger missed.

import { TIME_WORDS } from '../words/function-words.ts'
import { PREVERBAL_ADVERBS } from '../words/grammar.ts'
import { BUSINESS_FUNCTIONS, SYSTEMS } from '../words/nouns.ts'
import {
  AGENT_VERBS,
  ASSIGNING_VERBS,
  CAUSATIVES,
  CLERICAL_VERBS,
  INVARIANT_PARTICIPLES,
  STATE_VERBS,
  VERB_LINKS,
  VERDICT_VERBS,
} from '../words/verbs.ts'
import { isActorWord } from './actor-words.ts'
import { type Correction, verbSoFar } from './correction.ts'
import { canBeNoun, singular } from './lexicon.ts'
import { is, isOpen, isPlural, opensObject, opensPhrase, takes } from './token-tests.ts'
import type { Token } from './tokens.ts'

/** "must log the call" */
export const verbAfterModal: Correction = ({ token, before, next }) => {
  const isAuxiliary = is(before, 'MODAL') || (/^do(?:es)?$/.test(before?.word ?? '') && token.verb?.form === 'base')
  if (
    !isAuxiliary ||
    !(is(token, 'NOUN', 'ADJ') || (is(token, 'PREP', 'ADV') && token.verb && !next?.verb && !is(next, 'AUX')))
  )
    return false
  return PREVERBAL_ADVERBS.has(token.word) && next?.verb ? 'ADV' : 'VERB'
}

/** "has to file reports", "to file the report", "allows staff to book rooms"; but "to accounting", "to file" */
export const verbAfterTo: Correction = ({ token, before, next, earlier }) => {
  if (!is(before, 'TO') || !isOpen(token) || token.verb?.form !== 'base') return false
  const lead = earlier[earlier.lastIndexOf(before as Token) - 1]
  const governor = earlier.findLast((other) => is(other, 'VERB'))?.verb?.lemma ?? ''
  const isLed = VERB_LINKS.has(lead?.word ?? '') || CAUSATIVES.has(governor)
  return (
    (isLed || opensObject(next) || (AGENT_VERBS.has(token.word) && is(next, 'NOUN', 'ADJ') && is(token, 'VERB'))) &&
    'VERB'
  )
}

/** "is logged", "responsible for filing", "by signing the form", "and checked for" */
export const participle: Correction = ({ token, before, next, earlier }) => {
  const form = isOpen(token) && token.verb?.form
  const lead = earlier[earlier.lastIndexOf(before as Token) - 1]
  if (form === 'ing')
    return (
      is(before, 'PREP', 'SUB', 'CONJ', 'COMMA') && (opensObject(next) || VERB_LINKS.has(lead?.word ?? '')) && 'VERB'
    )
  if (form === 'base' && /^(?:be|is|are|been)$/.test(before?.word ?? ''))
    return INVARIANT_PARTICIPLES.has(token.word) && 'VERB'
  if (form !== 'ed') return false
  const isAttribute = is(next, 'NOUN') && /^ha/.test(before?.word ?? '') && !is(token, 'VERB')
  return ((is(before, 'AUX') && !isAttribute) || (is(before, 'NOUN', 'CONJ') && is(next, 'PREP', 'TO'))) && 'VERB'
}

/** "the clerk files the claim", "and files the claim" */
export const verbBeforeObject: Correction = ({ token, before, next, earlier, later }) => {
  if (!opensObject(next) || token.proper || !(isOpen(token) || token.word.startsWith('forward'))) return false
  // In "For new accounts the clerk ..." what follows is a subject.
  if (is(before, 'NOUN') && !is(token, 'VERB') && isSubjectNext(later)) return false
  // "the buyer and the seller sign the contract"
  const areTwo = (noun: Token): boolean =>
    isActorWord(noun.word, { acts: true }) && !verbSoFar(earlier) && earlier.some(({ word }) => word === 'and')
  const isOneOf =
    /^(?:one|each|either)$/.test(earlier[0]?.word ?? '') && earlier[1]?.word === 'of' && !verbSoFar(earlier)
  const agrees =
    before?.tag === 'NOUN' &&
    (token.verb?.form === 's' ? !isPlural(before) || isOneOf : isPlural(before) || areTwo(before))
  return /^(?:s|base)$/.test(token.verb?.form ?? '') && (agrees || is(before, 'PRON', 'REL', 'CONJ', 'COMMA')) && 'VERB'
}

function isSubjectNext(later: readonly Token[]): boolean {
  const after = later.find((token) => !is(token, 'DET', 'ADJ', 'NOUN', 'ADV') || TIME_WORDS.has(token.word))
  return is(after, 'AUX', 'MODAL') || (is(after, 'VERB') && after?.verb?.form === 's')
}

/** "approves or rejects", "can view, edit and print" */
export const coordinatedVerb: Correction = ({ token, before, earlier }) => {
  const partner = earlier.findLast((other) => !is(other, 'CONJ', 'COMMA', 'ADV'))
  const isAlike = is(partner, 'VERB') && token.verb !== undefined && partner?.verb?.form === token.verb.form
  return is(before, 'CONJ', 'COMMA') && isOpen(token) && isAlike && 'VERB'
}

/** "can move funds and review transactions", "sends an offer and waits for a reply"; but "and account details" */
export const laterVerb: Correction = ({ token, before, next, earlier, later }) => {
  if (
    !is(before, 'CONJ', 'COMMA') ||
    !isOpen(token) ||
    verbSoFar(earlier)?.verb?.form !== token.verb?.form ||
    !token.verb
  )
    return false
  const isLikely =
    token.verb.form === 's' ||
    ((AGENT_VERBS.has(token.word) || CLERICAL_VERBS.has(token.word)) &&
      [next, later[1]].some((noun) => noun && is(noun, 'NOUN') && isPlural(noun)))
  return (takes(token, next) || (isLikely && is(next, 'NOUN', 'ADJ'))) && 'VERB'
}

/** "Record the result.", "Reviews each request", "Fill out", "Check that" */
export const openingVerb: Correction = ({ token, before, next }) =>
  (!before || is(before, 'STOP')) &&
  !token.proper &&
  !is(token, 'AUX', 'MODAL', 'SUB') &&
  (isOpen(token) || /^(?:forward|back)$/.test(token.word)) &&
  /^(?:base|s)$/.test(token.verb?.form ?? '') &&
  (opensObject(next) ||
    (token.verb?.form === 'base' && (takes(token, next) || /^(?:that|if)$/.test(next?.word ?? '')))) &&
  'VERB'

/** "staff who travel" */
export const verbAfterWho: Correction = ({ token, before }) =>
  before?.word === 'who' && isOpen(token) && token.verb !== undefined && 'VERB'

/** "Reviews and submits comments" */
export const openingPair: Correction = ({ token, before, next, later: [, second] }) =>
  (!before || is(before, 'STOP')) &&
  is(next, 'CONJ') &&
  is(second, 'VERB') &&
  AGENT_VERBS.has(token.verb?.lemma ?? '') &&
  token.verb?.form === second?.verb?.form &&
  'VERB'

/** Whether an auxiliary or a modal comes before the clause ends, so that its verb is still to come. */
function awaitsVerb(later: readonly Token[]): boolean {
  const end = later.find((other) => is(other, 'AUX', 'MODAL', 'CONJ', 'COMMA', 'SUB', 'REL', 'STOP'))
  return is(end, 'AUX', 'MODAL')
}

/** "The team lead reviews pull requests", "Tellers hand out packs": what follows an actor and agrees with it is its verb. */
export const verbAfterActor: Correction = ({ token, before, next, earlier, later }) => {
  if (before?.tag !== 'NOUN' || !isOpen(token) || !next || verbSoFar(earlier) || !isActorWord(singular(before.word)))
    return false
  const opening = earlier.findLast((other) => !is(other, 'NOUN', 'ADJ', 'ADV'))
  const isOne =
    token.verb?.form === 's' &&
    !isPlural(before) &&
    (before.proper || /^(?:the|an?|each|every)$/.test(opening?.word ?? ''))
  const isMany =
    token.verb?.form === 'base' &&
    (isPlural(before) || (/^(?:staff|personnel)$/.test(before.word) && opensObject(next))) &&
    !is(opening, 'PREP', 'TO')
  const governs =
    takes(token, next) ||
    (opensPhrase(next) && !is(next, 'NUM')) ||
    (is(next, 'VERB') &&
      canBeNoun(next.word) &&
      (!STATE_VERBS.has(next.verb?.lemma ?? '') || VERDICT_VERBS.has(token.verb?.lemma ?? '')) &&
      (is(later[1], 'NOUN', 'CONJ') || (isPlural(next) && !opensObject(later[1]))))
  const isGoverned = is(earlier[earlier.lastIndexOf(opening as Token) - 1], 'PREP', 'TO') && is(opening, 'DET')
  return (isOne || isMany) && governs && !isGoverned && !awaitsVerb(later) && 'VERB'
}

/** What follows a series of verbs in `form` that ends ", checks and signs" or "or signs". */
function afterSeries(later: readonly Token[], form: string): readonly Token[] | undefined {
  for (let at = 0; is(later[at], 'COMMA', 'CONJ'); at++) {
    if (is(later[at], 'COMMA') && is(later[at + 1], 'CONJ')) at++
    const isLast = is(later[at], 'CONJ')
    while (is(later[at + 1], 'ADV')) at++
    const verb = later[++at]
    if (!verb || !isOpen(verb) || verb.verb?.form !== form || STATE_VERBS.has(verb.verb.lemma)) return undefined
    if (isLast) return later.slice(at + 1)
  }
  return undefined
}

/** "The manager reviews and approves the report"; but "customer records and invoices are kept" */
export const seriesAfterActor: Correction = ({ token, before, earlier, later }) => {
  const form = token.verb?.form
  if (before?.tag !== 'NOUN' || !isOpen(token) || !form || verbSoFar(earlier)) return false
  const rest = afterSeries(later, form)
  if (!rest || !opensPhrase(rest[0])) return false
  const isFunction = BUSINESS_FUNCTIONS.has(before.word)
  const noun = singular(before.word)
  if (form !== (isPlural(before) && !isFunction ? 'base' : 's')) return false
  const opening = earlier.findLastIndex((other) => !is(other, 'NOUN', 'ADJ', 'ADV', 'DET'))
  const acts = isFunction || before.proper || isActorWord(noun, { acts: true }) || SYSTEMS.has(noun)
  const isSubject = !is(earlier[opening], 'PREP', 'TO') || opening === 0
  const first = earlier[opening + 1]
  // In the duty "Answers QA comments and submits a reply" the first word is the verb.
  const isName = (isFunction || before.proper) && (first === before || first?.verb?.form !== 's')
  const isOpened = form === 'base' || isName || is(first, 'DET')
  return acts && isSubject && isOpened && !awaitsVerb(rest) && 'VERB'
}

/** The passive with "get": "Plans get updated"; but "get signed copies", "to get started" */
export const passiveGet: Correction = ({ token, before, next, later }) =>
  (token.word === 'get' || token.word === 'gets') &&
  is(before, 'NOUN') &&
  next?.verb?.form === 'ed' &&
  !is(later[1], 'NOUN', 'ADJ') &&
  'AUX'

/** "Approval of refunds rests with the controller" */
export const assigningVerb: Correction = ({ token, before, next, earlier }) =>
  token.verb?.form === 's' &&
  is(before, 'NOUN') &&
  ASSIGNING_VERBS.has(`${token.verb.lemma}+${next?.word}`) &&
  !verbSoFar(earlier) &&
  'VERB'

/** "a plan defining procedures": the article shows that the name ends before the plural. */
export const participleBeforePlural: Correction = ({ token, before, next, earlier }) =>
  token.verb?.form === 'ing' &&
  !token.proper &&
  is(before, 'NOUN') &&
  next !== undefined &&
  is(next, 'NOUN') &&
  isPlural(next) &&
  /^an?$/.test(earlier.findLast((other) => !is(other, 'NOUN', 'ADJ'))?.word ?? '') &&
  'VERB'
