import { TIME_WORDS } from '../words/function-words.ts'
import { BUSINESS_FUNCTIONS, SYSTEMS } from '../words/nouns.ts'
import { AGENT_VERBS } from '../words/verbs.ts'
import { isActorWord } from './actor-words.ts'
import { correct } from './corrections.ts'
import { canBeNoun, isCommonVerb, singular } from './lexicon.ts'

import { is, isOpen, isPlural, opensObject, opensPhrase, takes } from './token-tests.ts'
import type { Token } from './tokens.ts'

const isTensed = (token: Token, index: number, tokens: Token[]): boolean =>
  is(token, 'MODAL', 'AUX') ||
  (is(token, 'VERB') && !is(tokens[index - 1], 'TO') && /^(?:s|base)$/.test(token.verb?.form ?? ''))

/** The likeliest verb of a clause in which the tagger found none: "Finance reviews purchase orders". */
function missingVerb(
  clause: Token[],
  { mayCommand, mustHaveOne }: Record<'mayCommand' | 'mustHaveOne', boolean>,
): Token | undefined {
  const agreeing = clause.flatMap((token, index) => {
    const subject = clause.slice(0, index).findLast((other) => !is(other, 'ADV'))
    const next = clause[index + 1]
    if (!subject || !is(subject, 'NOUN', 'PRON') || !isOpen(token) || !token.verb) return []
    const noun = singular(subject.text).toLowerCase()
    const isOne = is(subject, 'PRON')
      ? /^(?:s?he|it)$/.test(subject.word)
      : !isPlural(subject) || BUSINESS_FUNCTIONS.has(subject.word)
    const acts =
      is(subject, 'PRON') ||
      isActorWord(noun) ||
      SYSTEMS.has(noun) ||
      BUSINESS_FUNCTIONS.has(subject.word) ||
      subject.proper
    const governs =
      opensPhrase(next) ||
      takes(token, next) ||
      (acts && is(next, 'PREP', 'TO') && next?.word !== 'of' && !canBeNoun(token.word)) ||
      (is(next, 'CONJ') && clause[index + 2]?.verb?.form === token.verb.form)
    return token.verb.form === (isOne ? 's' : 'base') ? [{ token, acts, governs }] : []
  })
  const [first, second] = clause.filter((token) => !is(token, 'ADV'))
  const commands =
    mayCommand &&
    (first?.verb?.form === 'base' ||
      (first?.verb?.form === 's' && (AGENT_VERBS.has(first.verb.lemma) || !canBeNoun(first.word)))) &&
    isOpen(first) &&
    isCommonVerb(first.verb) &&
    (opensPhrase(second) || is(second, 'CONJ', 'VERB'))
  const best = agreeing.find(({ acts, governs }) => acts && governs)?.token ?? (commands ? first : undefined)
  return (
    best ??
    (mustHaveOne
      ? agreeing.find(({ acts, governs, token }) => acts || governs || !canBeNoun(token.word))?.token
      : undefined)
  )
}

/** Whether a subject, and nothing else since the last comma, stands before a word, and an object after it. */
function standsAsVerb(earlier: readonly Token[], next: Token | undefined): boolean {
  const start = earlier.findLastIndex((token) => is(token, 'COMMA')) + 1
  return (
    is(earlier[start], 'DET') &&
    earlier.slice(start).every((token) => is(token, 'DET', 'ADJ', 'NOUN')) &&
    (opensObject(next) || (start === 0 && next !== undefined && isPlural(next)))
  )
}

/** Tags a word that the lexicon lacks as a verb where it stands as one: "Crossmatch the sample". */
function tagUnknownVerbs(tokens: Token[]): void {
  for (const [index, token] of tokens.entries()) {
    const [before, next] = [tokens[index - 1], tokens[index + 1]]
    if (token.verb || token.proper || !is(token, 'NOUN', 'ADJ') || !/^[a-z-]{4,}$/.test(token.word)) continue
    const commands = !before && /^(?:the|an?|each|all)$/.test(next?.word ?? '') && !tokens.some(isTensed)
    const follows =
      before?.tag === 'NOUN' &&
      isActorWord(before.word) &&
      isPlural(token) &&
      standsAsVerb(tokens.slice(0, index), next)
    if (commands || follows)
      Object.assign(token, {
        tag: 'VERB',
        verb: { lemma: follows ? singular(token.word) : token.word, form: follows ? 's' : 'base' },
      })
  }
}

/** "after the clerk signs" opens a clause, "after the meeting" does not. */
function settleTimeWords(tokens: Token[]): void {
  for (const [index, token] of tokens.entries()) {
    if (!TIME_WORDS.has(token.concessive ? token.word.replace('even ', '') : token.word)) continue
    const rest = tokens.slice(index + 1)
    const end = rest.findIndex((other) => is(other, 'COMMA', 'STOP', 'SUB', 'REL'))
    const opens = (end < 0 ? rest : rest.slice(0, end)).some(isTensed) || (token.word === 'once' && index === 0)
    token.tag = opens && rest[0]?.verb?.form !== 'ing' ? 'SUB' : 'PREP'
  }
}

/** Corrects the tags in place. `isComplete` says that the text is a whole sentence, so that it has a verb. */
export function retag(tokens: Token[], { isComplete }: { isComplete: boolean }): Token[] {
  const supplied = new Set<Token>()
  if (isComplete) tagUnknownVerbs(tokens)
  correct(tokens, supplied)
  const isVerbless = isComplete && !tokens.some(isTensed)
  for (let start = 0, end = 0; end <= tokens.length; end++) {
    const joinsClauses =
      is(tokens[end], 'CONJ') && (is(tokens[end + 1], 'DET') || (!isVerbless && opensObject(tokens[end + 2])))
    if (end < tokens.length && !joinsClauses && !is(tokens[end], 'COMMA', 'STOP', 'SUB', 'REL')) continue
    const clause = tokens.slice(start, end)
    const opensSentence = start === 0 && is(tokens[end], 'CONJ', 'REL', 'SUB')
    // "a secretary, case manager or clerk" goes on with a list.
    const isListed = is(tokens[start - 1], 'COMMA') && is(tokens[0], 'DET')
    const verb = clause.some(isTensed)
      ? undefined
      : missingVerb(clause, {
          mayCommand:
            (isVerbless || (isComplete && opensSentence && !is(tokens[end], 'REL'))) &&
            supplied.size === 0 &&
            !isListed,
          mustHaveOne: isVerbless && supplied.size === 0,
        })
    if (verb) supplied.add(Object.assign(verb, { tag: 'VERB' }))
    start = end + 1
  }
  // A verb that was supplied shows what the words around it are.
  if (supplied.size > 0) correct(tokens, supplied)
  settleTimeWords(tokens)
  return tokens
}
