import { EXCLUSIVE_ADJECTIVES, EXCLUSIVE_ADVERBS } from '../words/function-words.ts'
import { RIGHT_NOUNS } from '../words/nouns.ts'
import { BINDING_LINKS, PHRASAL_VERBS, VERB_LINKS } from '../words/verbs.ts'
import type { Verb } from './lexicon.ts'
import { is } from './token-tests.ts'
import type { Token } from './tokens.ts'

export type Modality = 'plain' | 'must' | 'may' | 'must-not' | 'might'

/** A verb with its auxiliaries, negation, linking words and particle: "is not allowed to fill out". */
export interface VerbGroup extends Verb {
  readonly kind: 'verb'
  readonly at: number
  /** Whether it starts with a modal or an auxiliary. */
  readonly hasAuxiliary: boolean
  /** The form of its first word, with which a later verb may agree: "chooses to sign it and leaves". */
  readonly opening: Verb['form']
  readonly modality: Modality
  readonly negated: boolean
  readonly passive: boolean
  readonly perfect: boolean
  /** Whether "only" stands among its words: "may only be signed". */
  readonly only: boolean
  /** Whether it gives its subject a right that nobody else has: "has sole authority to sign". */
  readonly soleRight: boolean
}

const MODALS: Record<string, Modality> = {
  must: 'must',
  shall: 'must',
  should: 'must',
  may: 'may',
  can: 'may',
  ca: 'may',
  might: 'might',
  could: 'might',
  would: 'might',
}

const lemmaOf = ({ word, verb, tag }: Token): string => {
  if (tag !== 'AUX') return verb?.lemma ?? word
  return /^(?:ha|'ve)/.test(word) ? 'have' : word.startsWith('d') ? 'do' : 'be'
}

/** The index of the verb that a linking word at `at` leads to: "required to sign", "the right to sign". */
function linkedVerb(tokens: readonly Token[], at: number): number | undefined {
  if (!VERB_LINKS.has(tokens[at]?.word ?? '') || !/^(?:to|for|from|with)$/.test(tokens[at + 1]?.word ?? '')) return
  // "is to sign" is a duty. "The aim is to sign" parses the same, and is dropped later for want of an actor.
  if (is(tokens[at], 'AUX') && tokens[at + 1]?.word !== 'to') return
  let verb = at + 2
  while (is(tokens[verb], 'ADV', 'NEG')) verb++
  return is(tokens[verb], 'VERB', 'AUX') ? at + 2 : undefined
}

/** Where the linking noun stands after "has": past the determiner and adjective of "has the sole right to sign". */
function linkingNounAt(tokens: readonly Token[], at: number): number {
  const afterDeterminer = /^(?:the|an?|no)$/.test(tokens[at]?.word ?? '') ? at + 1 : at
  const noun = EXCLUSIVE_ADJECTIVES.has(tokens[afterDeterminer]?.word ?? '') ? afterDeterminer + 1 : afterDeterminer
  const isPlain = noun === afterDeterminer && tokens[at]?.word !== 'no'
  return isPlain || RIGHT_NOUNS.has(tokens[noun]?.word ?? '') ? noun : at
}

/** "Cheques are not to be signed by tellers" is a ban, though "do not have to be signed" is none. */
const isNotTo = (tokens: readonly Token[], at: number): boolean =>
  /^(?:is|are)$/.test(tokens[at]?.word ?? '') &&
  is(tokens[at + 1], 'NEG') &&
  is(tokens[at + 2], 'TO') &&
  is(tokens[at + 3], 'VERB', 'AUX')

/** "Staff agree not to copy it"; "are told never to copy it" */
const isBoundNotTo = (tokens: readonly Token[], at: number): boolean =>
  BINDING_LINKS.has(tokens[at]?.word ?? '') &&
  is(tokens[at + 1], 'NEG') &&
  is(tokens[at + 2], 'TO') &&
  is(tokens[at + 3], 'VERB', 'AUX')

/** "may be able to", "may need to" and "may be asked to" are guesses, and neither rights nor duties. */
const isGuessed = (modality: Modality, link: string): boolean =>
  modality === 'might' ||
  (modality === 'may' &&
    (/^(?:un)?able$/.test(link) || VERB_LINKS.get(link) === 'must' || (BINDING_LINKS.has(link) && link.endsWith('ed'))))

/** "may have sent" and "should have sent" tell of what perhaps, or never, was. */
const isModalPerfect = (words: readonly Token[]): boolean =>
  /^(?:may|should)$/.test(words[0]?.word ?? '') &&
  words.some(({ word }, at) => word === 'have' && words.slice(at + 1).some(({ verb }) => verb?.form === 'ed'))

/** The words after a verb that are part of it: "fills [out]", "takes [care of]". */
function particlesAt(lemma: string, tokens: readonly Token[], at: number): string[] {
  const first = tokens[at]?.word ?? ''
  if (tokens[at + 1]?.word === 'of' && PHRASAL_VERBS.has(`${lemma}+${first}+of`)) return [first, 'of']
  return PHRASAL_VERBS.has(`${lemma}+${first}`) ? [first] : []
}

/** Reads the verb group that starts at `start`, and says where it ends. */
export function readVerbGroup(tokens: readonly Token[], start: number): [VerbGroup | undefined, number] {
  let modality: Modality = 'plain'
  let [negated, passive, only, soleRight] = [false, false, false, false]
  let main: Token | undefined
  let end = start + 1
  for (let at = start; at < tokens.length; at++) {
    const token = tokens[at] as Token
    const link = main ? linkingNounAt(tokens, at) : at
    const linked = linkedVerb(tokens, link)
    if (linked !== undefined) {
      const linkModality = VERB_LINKS.get(tokens[link]?.word ?? '') ?? 'plain'
      // "does not have to" lifts a duty; it forbids nothing.
      const isLifted = negated && linkModality === 'must'
      if (isLifted || isGuessed(modality, tokens[link]?.word ?? '')) modality = 'might'
      else if (linkModality !== 'plain') modality = linkModality
      // "has no authority to sign", "has sole authority to sign"
      negated ||= token.word === 'no'
      soleRight ||= link > at && EXCLUSIVE_ADJECTIVES.has(tokens[link - 1]?.word ?? '')
      main = undefined
      at = linked - 1
    } else if (isNotTo(tokens, at) || isBoundNotTo(tokens, at)) {
      modality = negated || /^m(?:ay|ight)$/.test(modality) ? 'might' : 'must'
      main = undefined
      negated = true
      at += 2
    } else if (is(token, 'MODAL')) modality = MODALS[token.word] ?? modality
    else if (is(token, 'NEG')) {
      negated = true
      // The "not" of "If you haven't, sign it" does not open the next verb group.
      if (main) end = at + 1
    } else if (is(token, 'ADV') || (is(token, 'COMMA') && !main && is(tokens[at + 1], 'ADV', 'VERB')))
      only ||= EXCLUSIVE_ADVERBS.has(token.word)
    else if (is(token, 'AUX', 'VERB')) {
      passive = main !== undefined && lemmaOf(main) === 'be' && token.verb?.form !== 'ing' && is(token, 'VERB')
      main = token
      end = at + 1
      if (is(token, 'VERB')) break
    } else break
  }
  if (!main) return [undefined, end]
  const particles = particlesAt(lemmaOf(main), tokens, end)
  const lemma = [lemmaOf(main), ...particles].join(' ')
  end += particles.length
  const hasAuxiliary = main !== tokens[start] || is(main, 'AUX')
  const form = main.verb?.form ?? 'base'
  return [
    {
      kind: 'verb',
      at: tokens[start]?.at ?? 0,
      lemma,
      form,
      opening: tokens[start]?.verb?.form ?? form,
      hasAuxiliary,
      modality: isModalPerfect(tokens.slice(start, end)) ? 'might' : modality,
      negated,
      passive,
      perfect: tokens.slice(start, end).some(({ word }) => word === 'been'),
      only,
      soleRight,
    },
    end,
  ]
}
