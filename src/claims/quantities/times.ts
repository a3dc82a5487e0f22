import { matchesIn } from '../../base/matches.ts'
import { ORDINAL_WORDS } from '../../base/number-words.ts'
import type { Duration, Frequency } from '../values.ts'
import { PERIOD_WORDS, WEEKDAYS } from '../words/measures.ts'
import { NUMBER, numberOf } from './numbers.ts'

/** Something that a stretch of a sentence says. */
export interface Found<T> {
  readonly at: number
  readonly end: number
  readonly value: T
}

export const UNIT =
  '(?:(?:business|working|work|calendar) ?)?(?:second|minute|hour|day|night|week|fortnight|month|quarter|year)'
const SPAN = `(?<amount>${NUMBER}|an?|the (?:same|next))[ -](?<unit>${UNIT})s?\\b`
/** "of receipt", "after the discharge" */
const SINCE = String.raw`(?: (?:of|from|after|following) (?:(?:the|its|their|an?) (?:\w+ (?:of the )?){0,2}?|(?!\w+ing\b))\w+(?=[,.;]|$| (?:to|and|by|in which)\b))?`
/** A duration is a time limit only where it counts from an event or up to one. */
const ANCHORED = '(?= (?:of|from|after|following|before|prior to|in advance|ahead of)\\b)'

const DEADLINES = [
  `\\b(?:within|(?:by )?not? later than|in (?:no more than|at most|under|less than)|inside(?: of)?) (?:a (?:maximum|period) of |at most )?${SPAN}${SINCE}`,
  `(?<=\\b(?:has|have|(?:is|are) (?:given|allowed)|gets?) )(?:up to |at most |a maximum of |no more than )?${SPAN}${SINCE}(?: in which)?(?= to \\w)`,
  `\\b(?:at most|not? more than|a maximum of|up to|(?<=\\bdue )|(?<=must be (?:paid|submitted) )|by) ?${SPAN}(?= (?:from|after|following)\\b)${SINCE}`,
  `\\b(?:at least|not? (?:less|fewer) than|a minimum of) ${SPAN}(?= (?:before|prior to|in advance|ahead of)\\b)`,
  `\\b(?:in ${SPAN} or (?:less|fewer|sooner))`,
  `(?<=\\b[a-z]+ed )in ${SPAN}(?=[.;]|$)`,
  `(?:\\bin )?${SPAN}${ANCHORED}${SINCE},? at the latest`,
  `(?<=\\b(?:has|have|(?:is|are) given) )an? ${SPAN} (?:window|deadline|period|time limit)(?: in which)?(?= to \\w)`,
  `\\b(?:within|inside) an? ${SPAN} (?:window|deadline|period|time ?(?:limit|frame))`,
  `\\b(?:by|not? later than) (?:the end of )?the (?<amount>\\d+(?:st|nd|rd|th)|${ORDINAL_WORDS.join('|')}) (?<unit>${UNIT})(?= (?:after|following|from)\\b)${SINCE}`,
  `\\bbefore ${SPAN} (?:has|have) (?:passed|elapsed)`,
  `\\b(?:by|on) (?:the end of )?(?=the (?:same|next) (?:business |working )?day)${SPAN}`,
].map((pattern) => new RegExp(pattern, 'gi'))

/** A cheap test that skips the patterns for most sentences. */
const NAMES_TIME = /second|minute|hour|day|night|week|month|quarter|year|annual|daily|morning|evening/i

const UNIT_EQUIVALENTS: Record<string, Duration> = {
  night: { amount: 1, unit: 'day' },
  fortnight: { amount: 2, unit: 'week' },
  quarter: { amount: 3, unit: 'month' },
}

export function durationOf(amount: number, words: string): Duration {
  const unit = words
    .toLowerCase()
    .replace(/^(?:business|working|work) ?/, 'business ')
    .replace(/^calendar ?/, '')
  return { amount: amount * (UNIT_EQUIVALENTS[unit]?.amount ?? 1), unit: UNIT_EQUIVALENTS[unit]?.unit ?? unit }
}

const foundAt = <T>({ index, 0: text }: RegExpExecArray, value: T): Found<T> => ({
  at: index,
  end: index + text.length,
  value,
})

/** "within five (5) business days"; "has 24 hours to" */
export function deadlinesIn(text: string): Found<Duration>[] {
  if (!NAMES_TIME.test(text)) return []
  return DEADLINES.flatMap((pattern) => matchesIn(text, pattern)).map((match) => {
    const { amount = '', unit = '' } = match.groups ?? {}
    const count = Math.max(ORDINAL_WORDS.indexOf(amount.toLowerCase()), numberOf(amount)) || 1
    return foundAt(match, durationOf(/same$/i.test(amount) ? 0 : count, unit))
  })
}

const PERIOD = `(?<period>${[...PERIOD_WORDS.keys()].join('|')})`
const CLOCK = String.raw`(?: at (?:(?<hour>\d\d?)(?::(?<minute>\d\d))? ?(?<half>[ap])\.?m\b\.?|(?<hours>\d\d?):(?<minutes>\d\d)|(?<midnight>midnight)))?`
/** "is reviewed daily by", not "the daily price". */
const AS_ADVERB = String.raw`(?=[,.;:)]|$| (?:by|to|and|or|for|at|in|on|with|using|the|an?|all|each|\w+ed)\b)`

const FREQUENCIES = [
  `(?:once )?\\b(?:every|each) (?:(?<amount>${NUMBER}|other)[ -])?(?:(?<unit>${UNIT}|morning|evening)|(?<weekday>${WEEKDAYS.join('|')}))s?\\b(?!['’])`,
  `\\b(?<times>once|twice|${NUMBER} times) (?:an?|per|each|every|in an?) (?<unit>${UNIT})\\b`,
  `\\b(?<times>once|twice|${NUMBER} times) ${PERIOD}\\b`,
  `\\b(?:on an?|at) ${PERIOD} (?:basis|cycle|schedule|intervals)\\b`,
  `\\b(?:on an?|at) (?<amount>${NUMBER})[ -](?<unit>${UNIT})(?:s|ly)? (?:basis|cycle|schedule|intervals)\\b`,
  `\\bat intervals (?:of|not exceeding) (?:no more than |at most )?(?<amount>${NUMBER}) (?<unit>${UNIT})s?\\b`,
  `\\bon (?<weekday>${WEEKDAYS.join('|')})s\\b(?!,| and| or)`,
  `(?<!\\b(?:an?|the|twice|times) )(?<![\\w-])${PERIOD}(?<=ly)${AS_ADVERB}`,
].map(
  (pattern) =>
    new RegExp(`(?:at least |no less (?:often )?than |at the (?:end|start|beginning) of )?${pattern}${CLOCK}`, 'gi'),
)

/** A year divides into months, and so on. */
export const SUBDIVISIONS: Record<string, Duration> = {
  year: { amount: 12, unit: 'month' },
  week: { amount: 7, unit: 'day' },
  day: { amount: 24, unit: 'hour' },
  hour: { amount: 60, unit: 'minute' },
}

function frequencyOf({
  amount = '',
  unit = 'week',
  period,
  times = 'once',
  weekday,
  ...clock
}: Record<string, string | undefined>): Frequency {
  const whole =
    PERIOD_WORDS.get(period?.toLowerCase() ?? '') ??
    durationOf(/other/i.test(amount) ? 2 : numberOf(amount) || 1, unit.replace(/morning|evening/i, 'day'))
  const count = /twice/i.test(times) ? 2 : numberOf(times) || 1
  const subdivision = (count > 1 && SUBDIVISIONS[whole.unit]) || { amount: 1, unit: whole.unit }
  const stated = clock.hour ?? clock.hours ?? (clock.midnight && '0')
  const hour = clock.half ? (Number(stated) % 12) + (/p/i.test(clock.half) ? 12 : 0) : Number(stated)
  const minute = Number(clock.minute ?? clock.minutes ?? 0)
  return {
    amount: (whole.amount * subdivision.amount) / count,
    unit: subdivision.unit,
    ...(hour < 24 && minute < 60 && { hour, minute }),
    ...(weekday && { weekday: WEEKDAYS.indexOf(weekday.toLowerCase()) }),
  }
}

/** In "monthly on Mondays", the weekday is no interval of its own. It is kept only where the interval is a week. */
function withDaysJoined(text: string, all: readonly Found<Frequency>[]): Found<Frequency>[] {
  const isDay = ({ at, value }: Found<Frequency>): boolean =>
    value.weekday !== undefined && /^on /i.test(text.slice(at))
  const adjoin = (a: Found<Frequency>, b: Found<Frequency>): boolean =>
    isDay(a) !== isDay(b) && /^,? $/.test(text.slice(Math.min(a.end, b.end), Math.max(a.at, b.at)))
  return all.flatMap((one) => {
    const other = all.find((candidate) => adjoin(one, candidate))
    if (!other) return [one]
    if (isDay(one)) return []
    const { weekday, ...day } = other.value
    const isWeekly = one.value.amount === 1 && one.value.unit === 'week'
    const value = { ...day, ...one.value, ...(isWeekly && { weekday }) }
    return [{ at: Math.min(one.at, other.at), end: Math.max(one.end, other.end), value }]
  })
}

/** "every night at 2 am"; "twice a year"; "on a quarterly basis"; "weekly" */
export function frequenciesIn(text: string): Found<Frequency>[] {
  if (!NAMES_TIME.test(text)) return []
  const all = FREQUENCIES.flatMap((pattern) => matchesIn(text, pattern)).map((match) =>
    foundAt(match, frequencyOf(match.groups ?? {})),
  )
  return withDaysJoined(text, all).filter(
    (one, _, all) =>
      !all.some(
        (other) =>
          other !== one && other.at <= one.at && other.end >= one.end && other.end - other.at > one.end - one.at,
      ),
  )
}
