// Values that a person types. Unlike a document's sentence, the text is read whole or refused.

import type { RuleConditionOperator } from '../dna/types.ts'
import { NUMBER as ANY_NUMBER, DECIMAL_COMMA, numberOf } from './quantities/numbers.ts'
import { durationOf, SUBDIVISIONS, UNIT } from './quantities/times.ts'
import { sizeOf } from './quantities/units.ts'
import type { Duration, Frequency } from './values.ts'
import { BOUND_WORDS, CURRENCIES, MEASURE_UNITS, PERIOD_WORDS, WEEKDAYS } from './words/measures.ts'

/** Typed in, "40,00" is more likely a slip for 40,000 than a decimal comma. */
const NUMBER = `(?!${DECIMAL_COMMA})${ANY_NUMBER}`

/** Its message is the reason, for the person who typed the value. */
export class UnreadValue extends Error {}

export interface Amount {
  readonly amount: number
  /** A currency's code, "%", or the word that was typed, in the singular if it is a known measure. */
  readonly unit?: string
  /** Where the text has one: "at most", "over". */
  readonly operator?: RuleConditionOperator
}

function tidied(text: string): string {
  const words = text.replace(/\s+/g, ' ').trim().replace(/\.$/, '').toLowerCase()
  if (!words) throw new UnreadValue('the value is empty')
  return words
}

const IS_NEGATIVE = /(?:^|[^\w\s]|\s)[-−–] ?\D{0,3}\d|\b(?:minus|negative) /

/** "one two" and "five (6)" have the form of a number, and are none. */
function wholeNumberOf(text: string): number {
  const value = numberOf(text)
  const [words = '', digits] = text.split(' (')
  const parts = words.split(/[ -]/).map(numberOf)
  const follows = (before: number, part: number): boolean => part >= 100 || before >= 100 || (before >= 20 && part < 10)
  const isSound = /^\d/.test(text) || parts.slice(1).every((part, at) => !parts[at] || follows(parts[at], part))
  if (!isSound || (digits && numberOf(digits) !== value)) throw new UnreadValue(`“${text}” is not one number`)
  if (value > Number.MAX_SAFE_INTEGER) throw new UnreadValue(`${text} is too large`)
  return value
}

const SHORT_UNITS: Readonly<Record<string, string>> = {
  sec: 'second',
  min: 'minute',
  h: 'hour',
  hr: 'hour',
  d: 'day',
  weekday: 'business day',
  w: 'week',
  wk: 'week',
  y: 'year',
  yr: 'year',
}

const TIME_UNIT = `(?:${UNIT}|${Object.keys(SHORT_UNITS).join('|')})`
const SPAN = new RegExp(`^(half an?|${NUMBER}|an?\\b)[ -]?(${TIME_UNIT})s?(?![a-z])(?:,? and |, | (?=\\d)|(?=\\d))?`)

const countOf = (words: string): number => (/^half/.test(words) ? 0.5 : /^an?$/.test(words) ? 1 : wholeNumberOf(words))

/** Units of one family convert exactly. */
const familyOf = ({ unit }: Duration): string =>
  unit.startsWith('business ') ? unit : unit === 'month' || unit === 'year' ? 'month' : 'second'

/** "1 week and 2 days" is 9 days. */
function sumOf(spans: readonly [Duration, ...Duration[]]): Duration {
  const other = spans.find((span) => familyOf(span) !== familyOf(spans[0]))
  if (other) throw new UnreadValue(`${spans[0].unit}s and ${other.unit}s do not add up exactly; give it in one unit`)
  const { unit } = spans.reduce((a, b) => (sizeOf(1, b.unit) < sizeOf(1, a.unit) ? b : a))
  const size = spans.reduce((total, span) => total + sizeOf(span.amount, span.unit), 0)
  return { amount: Number((size / sizeOf(1, unit)).toPrecision(12)), unit }
}

/** Undefined if the words do not begin as a length of time. */
function lengthOfTime(words: string): Duration | undefined {
  const spans: Duration[] = []
  let rest = words
  for (let match = SPAN.exec(rest); match; match = SPAN.exec(rest)) {
    const [whole, count = '', unit = ''] = match
    spans.push(durationOf(countOf(count), SHORT_UNITS[unit] ?? unit))
    rest = rest.slice(whole.length)
  }
  const [first, ...others] = spans
  if (first && rest.trim()) throw new UnreadValue(`“${rest.trim()}” cannot be kept with a length of time; leave it out`)
  return first && sumOf([first, ...others])
}

/** "4 business days"; "within 1 week and 2 days"; "the same day", which is also "0 days". */
export function enteredDuration(text: string): Duration {
  const words = tidied(text)
    .replace(/^(?:within|in|by|on|up to|at most|not? (?:later|more) than) /, '')
    .replace(/^(?:the )?same /, '0 ')
    .replace(/^(?:the )?next /, '1 ')
  if (IS_NEGATIVE.test(words) && !/\d ?[-–] ?\d/.test(words))
    throw new UnreadValue('a length of time cannot be negative')
  const duration = lengthOfTime(words)
  if (duration) return duration
  throw new UnreadValue(`“${text.trim()}” is not one length of time, such as “4 business days” or “48 hours”`)
}

/** "9:30", "2 pm", "noon" */
function timeOfDay(words: string): { hour: number; minute: number } {
  if (words === 'noon' || words === 'midnight') return { hour: words === 'noon' ? 12 : 0, minute: 0 }
  const [, hours, minutes = '0', half] = /^(\d\d?)(?:[:.]([0-5]\d))? ?(?:([ap])\.?m\.?)?$/.exec(words) ?? []
  const hour = Number(hours)
  if (!(half ? hour >= 1 && hour <= 12 : hour < 24))
    throw new UnreadValue(`“${words}” is not one time of day, such as “9:30” or “2 pm”`)
  return { hour: half ? (hour % 12) + (half === 'p' ? 12 : 0) : hour, minute: Number(minutes) }
}

const WEEKDAY = `\\b(${WEEKDAYS.join('|')})s?\\b`
const TIMES = new RegExp(`^(?:(once|twice)|(${NUMBER}) times?) (?:(?:an?|per|each|every|in an?) )?(.+)`)

/** "weekly"; "every other month"; "twice a year" */
function intervalOf(words: string): Duration | undefined {
  const [, once, count, period] = TIMES.exec(words) ?? []
  if (period) {
    const whole = intervalOf(period)
    const times = count ? wholeNumberOf(count) : once === 'twice' ? 2 : 1
    if (!whole || times === 1) return whole
    if (times === 0 || !Number.isInteger(times)) return undefined
    const smaller = SUBDIVISIONS[whole.unit] ?? { amount: 1, unit: whole.unit }
    return { amount: (whole.amount * smaller.amount) / times, unit: smaller.unit }
  }
  const span = words
    .replace(/^(?:every|each|on an?|on) | basis$/g, '')
    .replace(/^other /, '2 ')
    .replace(new RegExp(`^(?=${TIME_UNIT}s?$)`), '1 ')
  return PERIOD_WORDS.get(span) ?? lengthOfTime(span)
}

/** "every 2 weeks"; "quarterly"; "every Monday at 9:30" */
export function enteredFrequency(text: string): Frequency {
  const [words = '', ...times] = tidied(text)
    .replace(/^at least /, '')
    .split(/,? at /)
  const [day, ...otherDays] = words.match(new RegExp(WEEKDAY, 'g')) ?? []
  if (otherDays.length > 0)
    throw new UnreadValue('a schedule holds one day of the week; give one day, or how often, such as “twice a week”')
  if (IS_NEGATIVE.test(words)) throw new UnreadValue('a schedule cannot be negative')
  const interval = intervalOf(
    day ? words.replace(new RegExp(`,? on ${WEEKDAY}$`), '').replace(new RegExp(WEEKDAY), 'week') : words,
  )
  if (!interval)
    throw new UnreadValue(`“${text.trim()}” is not a schedule, such as “every 2 weeks” or “every Monday at 9:00”`)
  const size = sizeOf(interval.amount, interval.unit)
  if (size === 0) throw new UnreadValue('a schedule needs some time between one run and the next')
  if (day && (interval.amount !== 1 || interval.unit !== 'week'))
    throw new UnreadValue('only a weekly schedule can name a day of the week')
  if (times.length > 0 && size < sizeOf(1, 'day'))
    throw new UnreadValue('a schedule that runs more than once a day cannot name a time of day')
  return {
    ...interval,
    ...(times.length > 0 && timeOfDay(times.join(' at '))),
    ...(day && { weekday: WEEKDAYS.findIndex((name) => day.startsWith(name)) }),
  }
}

/** Quotes and brackets keep their commas, and so does "1,000". */
const LIST_ITEM = /(?:"[^"\n]*"|“[^”\n]*”|\([^)\n]*\)|(?<=\d),(?=\d{3}\b)|[^,;\n])+/g
const CONJUNCT = /(?: (?:and|or) )?(?:"[^"]*"|“[^”]*”|\([^)]*\)|(?! (?:and|or) ).)+/gi

/** "active, suspended and closed", or one on each line. An item with a comma or an "and" of its own goes in quotes. */
export function enteredList(text: string): string[] {
  const whole = text.trim().replace(/^\[(.*)\]$/s, '$1')
  const parts = (whole.match(LIST_ITEM) ?? []).map((part) => part.trim())
  // In a list of lines, or after ", and", the word belongs to its item.
  const last = whole.includes('\n') ? '' : (parts.pop() ?? '')
  const [, closing] = /^(?:and|or) (.*)/i.exec(last) ?? []
  const items = [
    ...parts,
    ...(closing ? [closing] : (last.match(CONJUNCT) ?? []).map((one) => one.replace(/^ (?:and|or) /i, ''))),
  ]
    .map((item) => item.replace(/^(?:[-*•]|\d+[.)]) +/, '').trim())
    .map((item) => item.replace(/^["“](.*)["”]$|^'(.*)'$/, '$1$2').trim())
    .filter(Boolean)
  if (items.length === 0) throw new UnreadValue('the list is empty')
  const unclosed = items.find((item) => (item.match(/["“”]/g) ?? []).length % 2 === 1 && !/\d"/.test(item))
  if (unclosed) throw new UnreadValue(`a quotation mark is not closed at ${unclosed}`)
  const keys = items.map((item) => item.toLowerCase())
  const repeated = items.find((_, at) => keys.indexOf(keys[at] ?? '') < at)
  if (repeated) throw new UnreadValue(`“${repeated}” is in the list twice`)
  return items
}

const BOUNDS = new Map<string, string>([
  ...BOUND_WORDS,
  ...Object.entries({ '<=': 'lte', '≤': 'lte', '<': 'lt', '>=': 'gte', '≥': 'gte', '>': 'gt', exactly: 'eq' }),
  ...Object.entries({ 'no more than': 'lte', 'not more than': 'lte', 'no less than': 'gte', 'not less than': 'gte' }),
])
const BOUND = [...BOUNDS.keys()].sort((a, b) => b.length - a.length).join('|')
const SIGN = [...CURRENCIES.keys()].map((sign) => sign.replace('$', '\\$')).join('|')
const MINUS = '[-−–] ?|minus '
const AMOUNT = new RegExp(
  `^(?:is )?(?:(${BOUND}) ?)?(${MINUS})?(?:(${SIGN}) ?)?(${MINUS})?(${NUMBER}) ?(%|[$€£¥₹]|°[cf]?|(?:(?:business|working|calendar|us) |per (?=cent))?\\p{L}+)?$`,
  'u',
)

function unitOf(word: string): string {
  const singular = word.replace(/^us |s$/g, '')
  if (/^(?:%|per ?cent)$/.test(word)) return '%'
  if (word.startsWith('°')) return 'degree'
  if (new RegExp(`^${UNIT}$`).test(singular) && !/night|quarter/.test(singular)) return durationOf(1, singular).unit
  return CURRENCIES.get(singular) ?? (MEASURE_UNITS.has(singular) ? singular : word)
}

/** "$40,000"; "at most 40k USD"; "12.5%"; "30 characters". Below zero only with `signed`, as for a temperature. */
export function enteredAmount(text: string, { signed = false } = {}): Amount {
  const [, bound, minus, sign, innerMinus, number, word] = AMOUNT.exec(tidied(text)) ?? []
  if (!number) throw new UnreadValue(`“${text.trim()}” is not one amount, such as “40,000”, “$40,000” or “12.5%”`)
  const [before, after] = [sign && CURRENCIES.get(sign), word && unitOf(word)]
  // Several currencies are written with "$", and a code after the number says which.
  const isDollar = sign === '$' && (after === 'CAD' || after === 'AUD')
  if (before && after && before !== after && !isDollar) throw new UnreadValue(`“${text.trim()}” has two units`)
  const [size, unit] = [wholeNumberOf(number), after ?? before]
  const amount = size > 0 && (minus ?? innerMinus) ? -size : size
  if (amount < 0 && !signed) throw new UnreadValue('this amount cannot be negative')
  return { amount, ...(unit && { unit }), ...(bound && { operator: BOUNDS.get(bound) as RuleConditionOperator }) }
}
