// What a passage says beside its finding: the words that confine a right, a time or an amount.

import { contentWordsIn, type Scope, stemsIn } from '../../claims/scope.ts'
import { CONTRASTS, EVENT_WORDS, FILLER_WORDS, NOTICING_WORDS } from '../../claims/words/comparing.ts'
import { stemOf } from '../../claims/words/stems.ts'

const CONCESSION =
  /\b(?:even (?:if|when|where|while|during|though|without|after|before|outside)|regardless of|irrespective of|whether or not|no matter)\b[^,;.]*/gi

/** "even when the manager is away" widens a statement, and confines nothing. */
export const isConcession = (words: string): boolean => words.search(CONCESSION) === 0

const QUALIFIER =
  /\b(?:own|themselves|without|unless|until|before|prior to|or else|otherwise|except|other than|outside|while|during|if|when|where|(?:that|which|whom?) (?:they|he|she|you|is|are|ha(?:s|ve)))\b/i

/** "their own claims", "without a receipt", "until it is signed": the statement is not for all cases. */
export const isQualified = (quote: string): boolean =>
  QUALIFIER.test(quote) && QUALIFIER.test(quote.replace(CONCESSION, ''))

/** In "nobody except the editor", the exception is the reservation itself. */
export const isQualifiedReservation = (quote: string): boolean =>
  isQualified(quote.replace(/\b(?:except|other than)\b/, ''))

/** "Passwords must never be shared." binds everyone. "... must not be shared with vendors" may not. */
export const bindsEveryone = (quote: string): boolean =>
  /\b(?:not|never) be \w+(?: under any circumstances| at any time)?\W*$/i.test(quote.replace(CONCESSION, ''))

/** "weighs the parcel before labelling it" */
export const statesOrder = (quote: string): boolean => /\b(?:before|after|prior to|until)\b/i.test(quote)

/** "$500 per day"; "$500 a night" */
export const periodIn = (quote: string): string | undefined =>
  /\b(?:per|an?|each|every) (?:calendar )?(transaction|person|hour|day|night|week|month|quarter|year|annum)\b/i
    .exec(quote)?.[1]
    ?.toLowerCase()
    .replace('night', 'day')
    .replace('annum', 'year')
    .replace(/^/, 'per ')

/** "$300 in London" */
export const placeIn = (quote: string): string | undefined =>
  /\d[^\s,]*(?: \w+){0,3}? ((?:in|outside) (?!(?:the|an?|any|total|value|all|one)\b)(?:[\p{L}-]+ )?(?:\p{Lu}\p{L}+|\p{Ll}+s))\W*$/u
    .exec(quote)?.[1]
    ?.toLowerCase()

/** "the initial report", which may stand against "the final report"; "unsecured loans", against "secured loans". */
export function modifierIn(quote: string, nounWords: string): Scope['modifier'] {
  const start = (nounWords.toLowerCase().split(' ')[0] ?? '').replace(/y$/, '')
  const words = quote.toLowerCase().split(/[^\p{L}-]+/u)
  const word = words[words.findIndex((one) => one.startsWith(start)) - 1]
  if (!word || word.length < 3 || FILLER_WORDS.has(word)) return undefined
  const [axis = word.replace(/^(?:un|non-?)/, '')] = CONTRASTS.find((contrast) => contrast.has(word)) ?? []
  return { word, axis }
}

/** "within 3 days of approval". Undefined if the time counts only from the matter in hand, which `ownWords` name. */
export function eventIn(quote: string, ownWords: string): string[] | undefined {
  const [, words] =
    /\b(?:hour|day|week|month|year)s? (?:of|from|after|following) ((?:[\w’'-]+ ?){1,4})/i.exec(quote) ?? []
  if (!words) return undefined
  const own = stemsIn(`${ownWords} ${EVENT_WORDS}`)
  const event = contentWordsIn(words.split(/\b(?:to|by|and|in|at|on|so|using)\b/)[0] ?? '')
    .filter((word) => !own.has(stemOf(word)))
    .map((word) => (NOTICING_WORDS.has(word) ? 'noticing' : word))
  return event.length > 0 ? event : undefined
}

/** What a type in a document's own words says of a number: "bigint" and "decimal(9, 2)". */
export function precisionOf(statedType: string): 'integer' | 'decimal' | undefined {
  const integer =
    /\b(?:(?:tiny|small|medium|big)?(?:int(?:eger)?|serial)\d*|whole number)\b|\b(?:decimal|numeric|number) ?\(\d+(?:, ?0)?\)/i
  if (integer.test(statedType)) return 'integer'
  return /\b(?:decimal|float\d*|double|real|fractional)\b|\(\d+, ?\d+\)/i.test(statedType) ? 'decimal' : undefined
}
