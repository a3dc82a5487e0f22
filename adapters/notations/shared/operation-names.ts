import { lexiconTable } from '../../../src/claims/words/known-words.ts'
import { nounName, plainName, wordsIn } from '../../../src/dna/identifiers.ts'
import { canBeNoun, isCommonVerb, verbOf } from '../../../src/extract/language/lexicon.ts'

export interface OperationName {
  readonly kind: 'command' | 'event'
  readonly target: string
  readonly action: string
}

type Nouns = Pick<ReadonlySet<string>, 'has'>

const PARTICLES = new Set(['Up', 'Down', 'In', 'Out', 'Off', 'On', 'Back'])

/** "get" can be a noun, but hardly ever is. The lexicon gives a word's commonest tag first. */
export const isFirstOfAllVerb = (word: string): boolean =>
  !canBeNoun(word) || lexiconTable<Record<string, string[]>>('lexicon')[word]?.[0] === 'VB'

/** In `UpdateLoanAmount` the target is the Object `Loan`, and the other words go to the action. */
function operationNameWith(
  kind: OperationName['kind'],
  verb: string,
  rest: readonly string[],
  nouns: Nouns,
): OperationName {
  for (let length = rest.length; length > 0; length--) {
    for (let from = 0; from + length <= rest.length; from++) {
      const target = nounName(rest.slice(from, from + length).join(''))
      if (nouns.has(target)) return { kind, target, action: verb + rest.toSpliced(from, length).join('') }
    }
  }
  return { kind, target: nounName(rest.join('')), action: verb }
}

/** `ArticlePublished`, `EmailSent`, `UserSignedUp` */
function eventOf(words: readonly string[], nouns: Nouns): OperationName | undefined {
  const at = words.length - (PARTICLES.has(words.at(-1) ?? '') ? 2 : 1)
  const verb = verbOf(words[at]?.toLowerCase() ?? '')
  if (at < 1 || verb?.form !== 'ed') return undefined
  return operationNameWith('event', plainName(verb.lemma) + words.slice(at + 1).join(''), words.slice(0, at), nouns)
}

/** `PublishArticle`; but neither `LoanSummary` nor `OrderLine`, though both start with what can be a verb. */
function commandOf(words: readonly string[], nouns: Nouns, isSchema: boolean): OperationName | undefined {
  const [first = '', second = ''] = words
  const verb = verbOf(first.toLowerCase())
  const length = PARTICLES.has(second) && words.length > 2 ? 2 : 1
  if (verb?.form !== 'base' || words.length < 2) return undefined
  const named = operationNameWith('command', words.slice(0, length).join(''), words.slice(length), nouns)
  const isLikely = nouns.has(named.target) || (isCommonVerb(verb) && !nouns.has(first))
  return (isSchema && isLikely) || isFirstOfAllVerb(verb.lemma) ? named : undefined
}

/**
 * What a name of the form [Verb][Noun] or [Noun][Past tense verb] stands for.
 * Unless it is known to be a Schema's, a name that could be an Object's is left to be one.
 */
export function operationNamed(name: string, nouns: Nouns, isSchema: boolean): OperationName | undefined {
  const words = wordsIn(name)
  const command = commandOf(words, nouns, isSchema)
  const last = words.at(-1)?.toLowerCase() ?? ''
  const event = isSchema || !canBeNoun(last) ? eventOf(words, nouns) : undefined
  return command && event && isFirstOfAllVerb(words[0]?.toLowerCase() ?? '') ? command : (event ?? command)
}
