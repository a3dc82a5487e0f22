import { PHRASAL_VERBS, PREPOSITIONAL_VERBS } from '../words/verbs.ts'
import { singular } from './lexicon.ts'
import type { Tag, Token } from './tokens.ts'

export const is = (token: Token | undefined, ...tags: Tag[]): boolean => token !== undefined && tags.includes(token.tag)

export const isPlural = (token: Token): boolean => singular(token.text) !== token.text
export const isOpen = (token: Token): boolean => is(token, 'NOUN', 'ADJ', 'VERB') && !token.proper
export const opensObject = (token: Token | undefined): boolean =>
  is(token, 'DET') || /^(?:it|them|him|her|whether|\w+sel(?:f|ves))$/.test(token?.word ?? '')
export const opensPhrase = (token: Token | undefined): boolean => opensObject(token) || is(token, 'NOUN', 'ADJ', 'NUM')
export const takes = (token: Token, next: Token | undefined): boolean =>
  token.verb !== undefined &&
  [PHRASAL_VERBS, PREPOSITIONAL_VERBS].some((set) => set.has(`${token.verb?.lemma}+${next?.word}`))
