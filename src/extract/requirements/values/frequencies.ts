import { NUMBER, numberOf } from '../../../claims/quantities/numbers.ts'
import type { Value } from '../../../claims/requirement.ts'
import type { Duration } from '../../../claims/values.ts'
import { PERIOD_WORDS, WEEKDAYS } from '../../../claims/words/measures.ts'
import { anyOf } from '../../words/any-of.ts'
import { RECURRING_NOUNS } from '../../words/nouns.ts'
import { NAMED_PERIODS, RECURRING_WORK } from '../../words/values.ts'
import { durationOf, TIME_UNIT } from './amounts.ts'
import { ORDINAL, ordinalOf } from './dates.ts'
import { anyPhrase, type Groups, readMatches, type ValueReader } from './located.ts'

const PERIOD = `(?<period>${anyPhrase(PERIOD_WORDS.keys())})`
const UNIT = `(?<unit>${TIME_UNIT}|${anyOf(NAMED_PERIODS)}|morning|evening)`
const WEEKDAY = anyOf(WEEKDAYS)
const WEEKDAY_LIST = `${WEEKDAY}s?(?:(?:,|,? and|,? or| &) ${WEEKDAY}s?)*`
/** Of a range, the later number is kept: "two or three times". */
const FROM = `(?:${NUMBER}(?: to | or |(?<=\\d)[-–]|/))?`
const TIMES = `(?:once or |${FROM})(?<times>once|twice|thrice|${NUMBER}(?: times?|x))`
/** "on Mondays and Thursdays"; "on the third Monday"; "by the 15th" */
const ON_DAYS = `(?:,? (?:on|by) (?:the (?<nth>${ORDINAL}|last)(?: (?=${WEEKDAY})|\\b))?(?<days>${WEEKDAY_LIST})?(?<! ))?`

const TIMES_WORDS: Readonly<Record<string, number>> = { once: 1, twice: 2, thrice: 3 }

/** What a period is divided into when something is done more than once in it. */
const SUBDIVISIONS: Readonly<Record<string, Duration>> = {
  year: { amount: 12, unit: 'month' },
  week: { amount: 7, unit: 'day' },
  day: { amount: 24, unit: 'hour' },
  hour: { amount: 60, unit: 'minute' },
}

function ordinalWords(word: string): string {
  if (/^last$/i.test(word)) return 'last'
  const number = ordinalOf(word)
  return `${number}${(Math.floor(number / 10) !== 1 && ['th', 'st', 'nd', 'rd'][number % 10]) || 'th'}`
}

function daysOf({ nth, days = '' }: Groups): string {
  const weekdays = WEEKDAYS.filter((day) => days.toLowerCase().includes(day)).join(',')
  return `${nth ? ordinalWords(nth) : ''} ${weekdays}`.trim()
}

function frequencyOf(groups: Groups): Omit<Value, 'text'> {
  const { amount = '', unit = 'week', period = '', times = 'once' } = groups
  const step = /^(?:other|alternate)$/i.test(amount) ? 2 : Math.max(1, numberOf(amount) || ordinalOf(amount))
  const plainUnit = unit.toLowerCase().replace(/morning|evening/, 'day')
  const whole =
    PERIOD_WORDS.get(period.toLowerCase()) ??
    (NAMED_PERIODS.has(plainUnit.replace(' ', '+')) ? { amount: step, unit: plainUnit } : durationOf(step, plainUnit))
  const count = TIMES_WORDS[times.toLowerCase()] ?? (numberOf(times) || 1)
  const part = (count > 1 && SUBDIVISIONS[whole.unit]) || { amount: 1, unit: whole.unit }
  const at = daysOf(groups)
  const between = Number(((whole.amount * part.amount) / count).toPrecision(6))
  return { kind: 'frequency', amount: between, unit: part.unit, ...(at && { at }) }
}

const reader = (source: string): ValueReader => {
  const pattern = new RegExp(`\\b${source}\\b`, 'gi')
  return (open) => readMatches(open, pattern, frequencyOf)
}

const RECURRING = new RegExp(
  `\\b${PERIOD}(?= (?:[a-z-]+ ){0,2}${anyOf([...RECURRING_NOUNS, ...RECURRING_WORK])}s?\\b)`,
  'g',
)

/** These hold a number, so they are read before other numbers are. */
export const COUNTED_FREQUENCY_READERS: readonly ValueReader[] = [
  // "twice a year"; "three times every two weeks"; "twice daily"
  reader(
    `${TIMES}[ -](?:(?:(?:in )?(?:an?|each|every|any)|per) (?:(?<amount>${NUMBER})[ -])?${UNIT}s?|${PERIOD})${ON_DAYS}`,
  ),
  // "on the third Monday of each month"; "the 15th of the month"
  reader(
    `(?<nth>${ORDINAL}|last) (?:(?<days>${WEEKDAY}) |(?:business |working )?day )?(?:of|in) (?:each|every|the(?: following| next)?) (?<unit>month|quarter)`,
  ),
  // "every 90 days"; "every other month"
  reader(`(?:every|each) ${FROM}(?<amount>${NUMBER}|other|alternate|${ORDINAL})[ -]${UNIT}s?${ON_DAYS}`),
  // "sixty-day intervals"; "on a two-week cycle"
  reader(`(?<amount>${NUMBER})[ -]${UNIT}(?:s|ly)? (?:basis|cycle|intervals|cadence)`),
  // "at intervals not exceeding 12 months"
  reader(`intervals (?:of|not exceeding|not to exceed) (?:not? more than |at most )?(?<amount>${NUMBER}) ${UNIT}s?`),
]

/** These are read last, because in "$50 each month" the period belongs to the sum. */
export const PLAIN_FREQUENCY_READERS: readonly ValueReader[] = [
  // "every night"
  reader(`(?:every|each) ${UNIT}(?!['’])${ON_DAYS}`),
  // "monthly on Mondays"
  reader(`(?<!-)${PERIOD}(?<=ly)(?! (?:rate|wage|pay|salary|limit|budget|allowance|stipend|amount)s?\\b)${ON_DAYS}`),
  // "an annual review"; but "the Annual Meeting" is a name.
  (open) => readMatches(open, RECURRING, frequencyOf),
  // "every other Friday"; "on Mondays and Thursdays"
  reader(`(?:(?:every|each) (?:(?<amount>other) )?|on (?=${WEEKDAY}s))(?<days>${WEEKDAY_LIST})`),
]
