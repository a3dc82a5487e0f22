// Words with which documents set a limit on a quantity.
import { wordClasses, wordSet } from '../../base/word-set.ts'

/** They tie a sum to its thing: "refunds worth up to $50". */
export const SUM_LINKS = wordSet('of worth valued+at costing totaling totalling amounting+to')

/** Before a number, they bound it as words do: "≤ $700". */
export const BOUND_SIGNS = wordClasses({ lte: '≤ ≦ ⩽ <= =<', gte: '≥ ≧ ⩾ >=', lt: '< ＜', gt: '> ＞' })

/** They may stand between a bound and its number: "up to a total of $50". */
export const AMOUNT_NOUNS = wordSet('total value limit ceiling cap maximum+value maximum amount')

/** After a number and "or", they make it an upper bound: "$50 or less". */
export const AT_MOST_WORDS = wordSet('less fewer under below lower')

/** The same for a lower bound: "$50 or more". */
export const AT_LEAST_WORDS = wordSet('more over above greater higher longer')

/** A bound after one of these is on its subject: "Bags must not weigh over 20 kg". */
export const BOUNDING_VERBS = wordSet(`exceed be have contain hold carry limit cap restrict total last weigh cost go
  run keep`)

/** "The maximum amount is $50" */
export const UPPER_BOUND_WORDS = wordSet('maximum max limit cap ceiling highest largest longest heaviest')

/** "The minimum amount is $5" */
export const LOWER_BOUND_WORDS = wordSet('minimum min lowest smallest shortest')

/** They are no part of the name of what is limited: "the maximum permitted weight". */
export const LIMIT_MODIFIERS = wordSet('allowed allowable permitted permissible acceptable single total')

/** As the last word of a compound, they are a property of the rest: "loan amount". */
export const DIMENSION_NOUNS = wordSet('amount value length term size duration weight')

/** They say no more than a bound's unit does: "the value of a gift" is its amount. */
export const GENERIC_MEASURES = wordSet('value amount size number capacity length')

/** They name a quantity, but not what it measures. */
export const QUANTITY_NOUNS = wordSet('limit total value amount number')
