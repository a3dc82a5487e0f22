import type { Value } from '../../../claims/requirement.ts'
import { CURRENCIES } from '../../../claims/words/measures.ts'
import { canBeNoun, singular, verbOf } from '../../language/lexicon.ts'
import { FIXED_TAGS } from '../../words/function-words.ts'
import { NAMED_PERIODS, NEUTRAL_MODIFIERS, TIME_UNITS, UNIT_ENDS, UNIT_SPELLINGS } from '../../words/values.ts'
import { durationOf } from './amounts.ts'
import { anyPhrase, listed } from './located.ts'

/** What the words after a number make of it, and how many characters they take. */
export interface Unit {
  readonly length: number
  of(amount: number): Pick<Value, 'kind' | 'amount' | 'unit'>
}

const unit = (length: number, kind: Value['kind'], name?: string): Unit => ({
  length,
  of: (amount) => ({ kind, amount, ...(name && { unit: name }) }),
})

export const currencyOf = (sign: string): string | undefined => CURRENCIES.get(sign.trim().toLowerCase())

const CURRENCY = new RegExp(
  `^ ?(?:(?:US|U\\.S\\.) )?(${anyPhrase([...CURRENCIES.keys()].filter((name) => !name.includes('$')))}|\\$)s?(?!\\w)(?: \\([$€£][\\d,.]+\\))?`,
  'i',
)

/** "500 dollars"; "40 EUR" */
export function currencyAfter(after: string): Unit | undefined {
  const [words, name = ''] = CURRENCY.exec(after) ?? []
  return words ? unit(words.length, 'money', currencyOf(name)) : undefined
}

/** "58 cents"; "45p". Cents are taken for a dollar's, as "$" is. */
function coinsAfter(after: string): Unit | undefined {
  const match = /^(?:(?<pence>p| pence)\b| cents?\b|¢)/.exec(after)
  const currency = match?.groups?.pence ? 'GBP' : 'USD'
  return match
    ? { length: match[0].length, of: (amount) => ({ kind: 'money', amount: amount / 100, unit: currency }) }
    : undefined
}

/** "5%"; "ten per cent (10%)" */
function percentAfter(after: string): Unit | undefined {
  const [words] = /^(?: ?%|[ -]per ?cent\b)(?: \([\d.]+ ?%\))?/i.exec(after) ?? []
  return words ? unit(words.length, 'percent', '%') : undefined
}

interface Word {
  readonly word: string
  readonly end: number
}

const MAX_UNIT_WORDS = 4

/** The words that may be a number's noun phrase: those before the next small word or mark. */
function wordsAfter(after: string): Word[] {
  const words: Word[] = []
  const pattern = /[ -]?(\p{L}+)(?:\(s\))?/uy
  for (let match = pattern.exec(after); match && words.length < MAX_UNIT_WORDS; match = pattern.exec(after)) {
    const word = match[1]?.toLowerCase() ?? ''
    const isJoined = words.length > 0 && match[0].startsWith('-')
    if ((FIXED_TAGS.has(word) || UNIT_ENDS.has(word)) && !NEUTRAL_MODIFIERS.has(word) && !isJoined) break
    words.push({ word, end: pattern.lastIndex })
  }
  return words
}

const isPlural = (word: string): boolean => singular(word) !== word

/** "5 business days"; "48hrs"; "ten vacation days"; but not "two full-time year-round posts". */
function timeAmong(words: readonly Word[], after: string): Unit | undefined {
  const index = words.findIndex(({ word }) => TIME_UNITS.has(word.replace(/s$/, '')))
  const found = words[index]
  const before = words.slice(0, index)
  if (!found || before.some(({ word }) => isPlural(word) && word !== 'business')) return undefined
  if (index > 0 && !found.word.endsWith('s') && words[index + 1] && !/day$/.test(found.word)) return undefined
  const [half = ''] = /^ and a half\b/i.exec(after.slice(found.end)) ?? []
  const name = after.slice(0, found.end).replace('(s)', '').trim()
  return {
    length: found.end + half.length,
    of: (amount) => ({ kind: 'duration', ...durationOf(amount + (half ? 0.5 : 0), name) }),
  }
}

/** "4GB"; "12 characters" */
function measureAmong([first]: readonly Word[]): Unit | undefined {
  const name = first && (UNIT_SPELLINGS.get(first.word) ?? UNIT_SPELLINGS.get(first.word.replace(/s$/, '')))
  return name ? unit(first.end, 'count', name) : undefined
}

/** "three written quotes"; "one manager"; "a five-member panel" */
function countedAmong(words: readonly Word[], after: string, isOne: boolean): Unit | undefined {
  if (!/^[ -]/.test(after)) return undefined
  const isNoun = ({ word }: Word): boolean =>
    word.length > 2 && canBeNoun(word) && !NEUTRAL_MODIFIERS.has(word) && !/^(?:ed|s)$/.test(verbFormOf(word))
  const run = words.findIndex((one, index) => index > 0 && !isNoun(one) && words.slice(0, index).some(isNoun))
  const noun = after.startsWith('-')
    ? words.slice(0, 1).find(isNoun)
    : isOne
      ? words.slice(0, run < 0 ? undefined : run).findLast(isNoun)
      : words.find(({ word }) => isPlural(word) || word === 'staff')
  if (!noun) return undefined
  const name = singular(noun.word)
  const compound = `${words[words.indexOf(noun) - 1]?.word} ${name}`
  if (isOne && TIME_UNITS.has(name)) return undefined
  return unit(noun.end, 'count', NAMED_PERIODS.has(listed(compound)) ? compound : (UNIT_SPELLINGS.get(name) ?? name))
}

const verbFormOf = (word: string): string => verbOf(word)?.form ?? ''

/** The unit of a number that the text `after` follows. */
export function unitAfter(after: string, amount: number): Unit | undefined {
  const sign = percentAfter(after) ?? currencyAfter(after) ?? coinsAfter(after)
  if (sign) return sign
  const words = wordsAfter(after)
  return measureAmong(words) ?? timeAmong(words, after) ?? countedAmong(words, after, amount === 1)
}
