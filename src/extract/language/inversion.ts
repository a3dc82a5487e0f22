import { VERB_LINKS } from '../words/verbs.ts'
import { isActorWord } from './actor-words.ts'
import { isCommand, singular } from './lexicon.ts'
import { is, opensObject } from './token-tests.ts'
import type { Token } from './tokens.ts'

/** Where the verb starts in an inverted clause. `rest` is what follows the auxiliary, so it opens with the subject. */
function verbIndexIn(rest: readonly Token[], auxiliary: Token): number {
  if (is(auxiliary, 'AUX')) {
    return rest.findIndex(
      (token, index) =>
        is(rest[index - 1], 'NOUN', 'PRON') &&
        (is(token, 'TO') || token.verb?.form === 'ed' || VERB_LINKS.has(token.word)),
    )
  }
  const boundary = rest.findIndex((token) => is(token, 'AUX', 'MODAL', 'TO', 'SUB', 'REL', 'STOP'))
  if (rest[boundary]?.word === 'be') return boundary
  const isVerb = (token: Token, index: number): boolean => {
    const before = rest[index - 1]
    if (!before || is(before, 'DET', 'PREP', 'TO', 'POSS', 'REL') || !isCommand(token.word)) return false
    const followsActor = is(before, 'PRON') || isActorWord(singular(before.word))
    return (followsActor && !isActorWord(token.word)) || opensObject(rest[index + 1])
  }
  const sure = rest.findIndex(isVerb)
  return sure >= 0 ? sure : rest.findIndex((token, index) => is(rest[index - 1], 'NOUN') && isCommand(token.word))
}

/**
 * Negative inversion: a fronted negation puts the auxiliary before the subject, as in "Under no circumstances may a
 * teller sign cheques". The two are moved to the verb that they belong to, and take its offset.
 */
export function undoInversion(tokens: Token[]): Token[] {
  const at = tokens.findIndex(
    (token, index) =>
      token.word === 'never' &&
      is(tokens[index + 1], 'MODAL', 'AUX') &&
      (index === 0 || is(tokens[index - 1], 'COMMA', 'STOP', 'CONJ')),
  )
  if (at < 0) return tokens
  const [negation, auxiliary, ...rest] = tokens.slice(at) as [Token, Token, ...Token[]]
  // "Never have the door open" and "Never be late" are commands.
  const verbIndex = /^(?:be|have|do)$/.test(auxiliary.word) ? -1 : verbIndexIn(rest, auxiliary)
  const verb = rest[verbIndex]
  if (!verb) return tokens
  const moved = [auxiliary, negation].map((token) => ({ ...token, at: verb.at }))
  // The tagger takes the word after a modal for a verb.
  const subject = rest
    .slice(0, verbIndex)
    .map((token, index): Token => (index === 0 && is(token, 'VERB') ? { ...token, tag: 'NOUN' } : token))
  return [...tokens.slice(0, at), ...subject, ...moved, ...rest.slice(verbIndex)]
}
