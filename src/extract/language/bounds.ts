import { matchesIn } from '../../base/matches.ts'
import { NUMBER, numberOf } from '../../claims/quantities/numbers.ts'
import type { Found } from '../../claims/quantities/times.ts'
import { BOUND_WORDS, CURRENCIES, MEASURE_UNITS } from '../../claims/words/measures.ts'
import type { Condition } from '../findings.ts'
import { anyOf } from '../words/any-of.ts'
import { FIXED_TAGS } from '../words/function-words.ts'
import { AMOUNT_NOUNS, AT_LEAST_WORDS, AT_MOST_WORDS, BOUND_SIGNS } from '../words/limits.ts'
import { canBeNoun, singular } from './lexicon.ts'

/** A number and its comparison, as in "over $50". `attribute` is what such a unit measures. */
export interface Bound extends Condition {
  readonly operator: 'gt' | 'gte' | 'lt' | 'lte'
  readonly value: number
}

export const OPPOSITES = { gt: 'lte', gte: 'lt', lt: 'gte', lte: 'gt' } as const

const SIGN = String.raw`US\$|[$€£¥₹]|\b(?:USD|EUR|GBP|CHF|CAD|AUD|JPY|INR)`
const QUANTITY = String.raw`(?:(?<sign>${SIGN}) ?)?(?<number>${NUMBER})(?: ?(?<mark>[%€£])|(?<!(?:${SIGN}) ?[\w,.]+(?: \w+ion)?)[ -](?!or\b)(?<noun>(?:business |working |calendar |US |per )?\p{L}+)(?= (?<second>\p{Ll}+s)\b|))?`
const BEFORE = [...BOUND_WORDS.keys()].sort((a, b) => b.length - a.length).join('|')
/** The ">" of an arrow is none. */
const COMPARISON = `(?<![-=<>])(?<symbol>${[...BOUND_SIGNS.keys()].join('|')}) ?`
const BOUND = new RegExp(
  `(?:(?<denial>\\b(?:not|never|cannot) (?:be )?)?${COMPARISON}|\\b(?<negation>(?:not?|never|cannot) (?:be |to )?)?(?<!\\b(?:carr(?:y|ies|ied)|roll(?:s|ed)?|hand(?:s|ed)?) (?=over))(?<before>${BEFORE}) (?:an? ${anyOf(AMOUNT_NOUNS)} of )?)?${QUANTITY}(?: ?\\b(?:or|and(?= (?:under|below|over|above)\\b(?! the))) (?<after>${anyOf([...AT_MOST_WORDS, ...AT_LEAST_WORDS])}))?`,
  'giu',
)

/** A cheap test that skips the long pattern for most sentences. */
const HAS_NUMBER = new RegExp(NUMBER, 'i')

function unitOf({
  sign,
  mark,
  noun = '',
  second,
}: Record<string, string | undefined>): Pick<Bound, 'attribute' | 'unit'> {
  const word = singular(
    noun
      .toLowerCase()
      .replace(/^(?:us|calendar) /, '')
      .replace(/^working /, 'business '),
  )
  const currency = CURRENCIES.get((sign ?? mark ?? word).toLowerCase())
  if (currency) return { attribute: 'amount', unit: currency }
  if (mark === '%' || /^per ?cent$/.test(word)) return { attribute: 'percentage', unit: '%' }
  const measure = MEASURE_UNITS.get(word.split(' ').at(-1) ?? '')
  if (measure) return { attribute: measure, unit: word }
  if (FIXED_TAGS.has(word)) return { attribute: 'value' }
  if (word !== noun.toLowerCase() && canBeNoun(word)) return { attribute: 'count', unit: word }
  // "five vacation days"
  return second && !FIXED_TAGS.has(second) ? unitOf({ noun: second }) : { attribute: 'value' }
}

function boundOf(groups: Record<string, string | undefined>): Bound | undefined {
  const { denial, negation = denial, symbol = '', before, after, number = '' } = groups
  const side = after
    ? AT_MOST_WORDS.has(after.toLowerCase())
      ? 'lte'
      : 'gte'
    : (BOUND_SIGNS.get(symbol) ?? BOUND_WORDS.get(before?.toLowerCase() ?? ''))
  return side && { ...unitOf(groups), operator: negation ? OPPOSITES[side] : side, value: numberOf(number) }
}

/** "must not exceed $50,000"; "over five hundred dollars"; "$40k or less"; "at least 12 characters" */
export function boundsIn(text: string): Found<Bound>[] {
  if (!HAS_NUMBER.test(text)) return []
  return matchesIn(text, BOUND).flatMap((match) => {
    const value = boundOf(match.groups ?? {})
    return value ? [{ at: match.index, end: match.index + match[0].length, value }] : []
  })
}

/** The first sum or measure in the text, else its first number, with or without a comparison. */
export function quantityIn(text: string): Omit<Bound, 'operator'> | undefined {
  const all = matchesIn(text, BOUND).map((match) => match.groups ?? {})
  const groups = all.find((own) => unitOf(own).unit) ?? all[0]
  return groups && { ...unitOf(groups), value: numberOf(groups.number ?? '') }
}
