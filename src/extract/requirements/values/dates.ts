import { ORDINAL_WORDS } from '../../../base/number-words.ts'
import { WEEKDAYS } from '../../../claims/words/measures.ts'
import { anyOf } from '../../words/any-of.ts'
import { MONTHS } from '../../words/values.ts'
import { type Groups, readMatches, type ValueReader } from './located.ts'

const capitalised = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1)
const twoDigits = (number: number | string): string => String(number).padStart(2, '0')

const MONTH_NAME = anyOf(MONTHS.map(capitalised))
const MONTH = String.raw`\b(?<month>${MONTH_NAME}\b|${anyOf([...MONTHS.map((month) => capitalised(month.slice(0, 3))), 'Sept'])}\b(?:\.(?= \d))?)`
const DAY = String.raw`(?<day>[0-3]?\d)(?:st|nd|rd|th)?\b`
const YEAR = String.raw`(?<year>(?:19|20)\d\d)\b`

/** "15th" or "first". It has no groups. */
export const ORDINAL = String.raw`(?:\d\d?(?:st|nd|rd|th)|${anyOf(ORDINAL_WORDS.slice(1))})`

export const ordinalOf = (word: string): number =>
  Number.parseInt(word, 10) || ORDINAL_WORDS.indexOf(word.toLowerCase())

function dateOf({ year, month = '', day }: Groups) {
  const number = Number(month) || MONTHS.findIndex((name) => name.startsWith(month.slice(0, 3).toLowerCase())) + 1
  if (number > 12 || (day && (ordinalOf(day) < 1 || ordinalOf(day) > 31))) return undefined
  const at = [year ?? '-', twoDigits(number), ...(day ? [twoDigits(ordinalOf(day))] : [])].join('-')
  return { kind: 'date', at } as const
}

/** "12/8/2021" is read month first, unless that cannot be. */
const slashedDateOf = ({ first = '', second = '', year }: Groups) =>
  dateOf(Number(first) > 12 ? { year, month: second, day: first } : { year, month: first, day: second })

const named = (source: string): ValueReader => {
  const pattern = new RegExp(source, 'g')
  return (open) => readMatches(open, pattern, dateOf)
}

const ISO_DATE = new RegExp(String.raw`\b${YEAR}[-/](?<month>[01]\d)[-/](?<day>[0-3]\d)\b`, 'g')
const DOTTED_DATE = new RegExp(String.raw`\b(?<day>\d\d?)\.(?<month>\d\d?)\.${YEAR}`, 'g')
const SLASHED_DATE = new RegExp(String.raw`\b(?<first>\d\d?)/(?<second>\d\d?)/${YEAR}`, 'g')

export const DATE_READERS: readonly ValueReader[] = [
  // "2021-12-08"
  (open) => readMatches(open, ISO_DATE, dateOf),
  // "8.12.2021", which always has its day first
  (open) => readMatches(open, DOTTED_DATE, dateOf),
  (open) => readMatches(open, SLASHED_DATE, slashedDateOf),
  // "September 30"; "Dec. 8th, 2021"
  named(`${MONTH},? (?:the )?${DAY}(?![:%]|,\\d)(?:,? ${YEAR})?`),
  // "30 September"; "the first day of March 2022"
  named(`\\b(?<day>${ORDINAL}|[0-3]?\\d) (?:(?:day )?of )?${MONTH}(?:,? ${YEAR})?`),
  // "December 2021"
  named(`${MONTH},? (?:of )?${YEAR}`),
  // "by the end of March"
  named(
    `(?<=\\b(?:in|by|before|until|during|each|every|through|(?:end|start|beginning|month) of) )(?<month>${MONTH_NAME})\\b`,
  ),
]

const WEEKDAY = new RegExp(
  `(?<=\\b(?:by|before|until|than|due(?: on)?)(?: the (?:following|next))? )(?<day>${anyOf(WEEKDAYS)})\\b(?!, \\w+ \\d)`,
  'gi',
)

/** "by Friday" */
export const WEEKDAY_READERS: readonly ValueReader[] = [
  (open) => readMatches(open, WEEKDAY, ({ day = '' }) => ({ kind: 'date', at: day.toLowerCase() })),
]
