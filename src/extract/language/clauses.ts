import { deadlinesIn, type Found, frequenciesIn } from '../../claims/quantities/times.ts'
import type { Duration, Frequency } from '../findings.ts'
import { anyOf } from '../words/any-of.ts'
import { LIST_PREPOSITIONS, OBJECT_DETERMINERS } from '../words/grammar.ts'
import { SUM_LINKS } from '../words/limits.ts'
import { PROPERTY_NOUNS } from '../words/nouns.ts'
import { PREPOSITIONAL_VERBS } from '../words/verbs.ts'
import { type Bound, boundsIn } from './bounds.ts'
import type { Adjunct, Clause } from './clause.ts'
import { withClauseRules } from './clause-rules.ts'
import { concessionsIn, isInside, type Stretch } from './concessions.ts'
import { joinExpressions } from './expressions.ts'
import { undoInversion } from './inversion.ts'
import type { NounPhrase } from './noun-phrases.ts'
import { type Phrase, phrasesOf } from './phrases.ts'
import { retag } from './retag.ts'
import { headsOf } from './subjects.ts'
import { type Token, tokensOf } from './tokens.ts'

export interface Parse {
  readonly tokens: readonly Token[]
  readonly phrases: readonly Phrase[]
  readonly clauses: readonly Clause[]
  readonly deadlines: readonly Found<Duration>[]
  readonly frequencies: readonly Found<Frequency>[]
  readonly bounds: readonly Found<Bound>[]
  /** The deadlines, frequencies and bounds that stand in these are left out. */
  readonly concessions: readonly Stretch[]
}

/** In characters. Longer text is seldom prose, and parsing takes time that grows with the square of length. */
export const MAX_SENTENCE_LENGTH = 2000

type Complements = Pick<Clause, 'objects' | 'indirect' | 'adjuncts'>

/** In "the name of the sender, and the date" or "a note on the form and a copy", the last noun is an object again. */
function resumesObjects(noun: NounPhrase, objects: readonly NounPhrase[], { preposition, nouns }: Adjunct): boolean {
  const last = objects.at(-1)
  if (!last || LIST_PREPOSITIONS.has(preposition)) return false
  const isAlike = (other: NounPhrase | undefined): boolean => other?.determiner === noun.determiner
  return (
    (PROPERTY_NOUNS.has(noun.head) && PROPERTY_NOUNS.has(last.head)) ||
    (noun.determiner !== undefined && isAlike(last) && !isAlike(nouns[0]))
  )
}

/** In "notes it in the log or the ticket", the ticket is another place. */
const isOr = (phrase: Phrase | undefined): boolean => phrase?.kind === 'conj' && phrase.word === 'or'

/**
 * In "copies of the policies and procedures", the procedures are copied too; they are no second object.
 * Nor are the suppliers in "notices of Acme or its suppliers". */
const joinsOwner = (last: NounPhrase | undefined, { determiner, plural, owner }: NounPhrase): boolean =>
  last?.owner !== undefined &&
  last.owner.at > last.at &&
  !owner &&
  ((last.owner.plural && !last.plural && plural && !determiner) || (last.owner.proper && determiner === 'its'))

/** Sorts the phrases after a verb into objects and adjuncts. */
function complementsOf(phrases: readonly Phrase[]): Complements {
  let objects: NounPhrase[] = []
  let indirect: NounPhrase[] = []
  const adjuncts: { preposition: string; nouns: NounPhrase[] }[] = []
  let nouns = objects
  for (const [index, phrase] of phrases.entries()) {
    const before = phrases[index - 1]
    const opensList =
      phrase.kind === 'stop' &&
      phrase.word === ':' &&
      (index === 0 || objects.some(({ words }) => words.includes('following')))
    if (opensList) objects.length = 0
    else if (phrase.kind === 'sub' || phrase.kind === 'rel' || phrase.kind === 'stop') break
    if (opensList) nouns = objects
    if (phrase.kind === 'prep') {
      nouns = []
      adjuncts.push({ preposition: phrase.word, nouns })
    }
    if (phrase.kind !== 'noun') continue
    // "Zoom, Skype or Webex" is a list of names, whose first was taken for a verb.
    if (index === 1 && before?.kind === 'comma' && phrase.proper && !phrase.determiner) break
    if (before?.kind === 'conj' && joinsOwner(nouns.at(-1), phrase)) continue
    // "the patient/representative's number" is one thing.
    if (before?.kind === 'conj' && before.word === '/' && phrase.owner && phrase.owner.at < phrase.at) nouns.pop()
    const adjunct = adjuncts.at(-1)
    if (
      adjunct &&
      nouns.length > 0 &&
      before?.kind !== 'noun' &&
      !isOr(before) &&
      resumesObjects(phrase, objects, adjunct)
    )
      nouns = objects
    // "sends the client an invoice": the second is the object. "signs the form each time": it is not.
    if (before?.kind !== 'noun') nouns.push(phrase)
    else if (nouns === objects && OBJECT_DETERMINERS.has(phrase.determiner ?? '')) {
      ;[indirect, objects] = [objects, [phrase]]
      nouns = objects
    }
  }
  return { objects, indirect, adjuncts }
}

function clausesOf(phrases: readonly Phrase[], length: number): Clause[] {
  const heads = headsOf(phrases)
  const clauses: Clause[] = []
  for (const [index, head] of [...heads.entries()].reverse()) {
    const next = clauses[0]
    const own = phrases.slice(head.at + 1, Math.max(head.at + 1, next?.start ?? phrases.length))
    // "approves or rejects the claim", "select from or insert into tables"
    const shares =
      next?.conjunction &&
      next.start === next.at &&
      own.length > 0 &&
      // "threaten, coerce or take action" threatens no action.
      next.verb.lemma !== 'take' &&
      (next.verb.hasAuxiliary || next.verb.form === head.verb.form) &&
      own.every(({ kind }) => kind === 'conj' || kind === 'comma' || kind === 'prep')
    const { objects, indirect, adjuncts } = shares ? next : complementsOf(own)
    const [first] = adjuncts
    const governs =
      objects.length === 0 &&
      first &&
      PREPOSITIONAL_VERBS.has(`${head.verb.lemma.replace(' ', '+')}+${first.preposition}`)
    clauses.unshift({
      from: index === 0 ? 0 : (phrases[head.start]?.at ?? 0),
      to: shares ? next.to : (next?.from ?? length),
      objects: governs && !head.verb.passive ? first.nouns : objects,
      indirect,
      adjuncts,
      subjectAdjuncts: head.at - head.start > 2 ? complementsOf(phrases.slice(head.start, head.at)).adjuncts : [],
      ...head,
    })
  }
  return clauses
}

/** The words of a bound that are its clause's verb: "must [not exceed] $50". */
const BOUNDING_VERB = /^(?:(?:not|never|cannot) (?:be |(?=exceed\b)))?(?:exceeds?\b|limited|restricted|capped)?/i

/** The words that tie a sum to its thing: "refunds [worth] up to $50". */
const BEFORE_SUM = new RegExp(` (?:(?:with|to) an? (?:total )?value of|${anyOf(SUM_LINKS)}) $`)

const without = (text: string, found: readonly Stretch[]): string =>
  found.reduce((rest, { at, end }) => rest.slice(0, at) + ' '.repeat(end - at) + rest.slice(end), text)

function sumLinkAt(text: string, at: number): number | undefined {
  const link = BEFORE_SUM.exec(text.slice(0, at))
  return link && !/\b(?:is|are|be)$/.test(text.slice(0, link.index)) ? link.index : undefined
}

/**
 * Analyses one sentence into who does what to what. Times and sums are taken out first: they only mislead the tagger.
 * `isComplete` says that the text is a whole sentence, so that it has a verb.
 */
export function parse(sentence: string, { isComplete = false }: { isComplete?: boolean } = {}): Parse {
  const [deadlines, frequencies] = [deadlinesIn(sentence), frequenciesIn(sentence)]
  const timeless = without(sentence, [...deadlines, ...frequencies])
  const bounds = boundsIn(timeless)
  const sums = bounds
    .filter(({ value }) => value.attribute === 'amount' || value.attribute === 'percentage')
    .map(({ at, end }) => ({
      at: sumLinkAt(timeless, at) ?? at + (BOUNDING_VERB.exec(timeless.slice(at))?.[0].length ?? 0),
      end,
    }))
  const tokens = retag(undoInversion(joinExpressions(tokensOf(without(timeless, sums)))), { isComplete })
  const phrases = phrasesOf(tokens)
  const clauses = withClauseRules(clausesOf(phrases, sentence.length))
  const concessions = concessionsIn(tokens, clauses, sentence.length)
  const isAsserted = ({ at }: Stretch): boolean => !isInside(concessions, at)
  return {
    tokens,
    phrases,
    clauses,
    deadlines: deadlines.filter(isAsserted),
    frequencies: frequencies.filter(isAsserted),
    bounds: bounds.filter(isAsserted),
    concessions,
  }
}
