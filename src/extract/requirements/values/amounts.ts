import { NUMBER, numberOf } from '../../../claims/quantities/numbers.ts'
import type { Duration } from '../../../claims/values.ts'
import { anyOf } from '../../words/any-of.ts'
import { BUSINESS_DAY_WORDS, DENOMINATORS, TIME_UNITS } from '../../words/values.ts'

const GLYPHS: Readonly<Record<string, string>> = { '½': '1/2', '⅓': '1/3', '⅔': '2/3', '¼': '1/4', '¾': '3/4' }
const DIGIT_FRACTION = String.raw`(?:(?<![\d/])[1-9]/(?:10|[2-9])(?:rds?|ths?)?(?![\d/])|[½⅓⅔¼¾])`

/** "two-thirds", "3/4", "half", "two-thirds (2/3)". Like the other patterns here, it has no groups. */
export const FRACTION = String.raw`(?:(?:\b(?:one|two|three|four)[ -]${anyOf(DENOMINATORS.keys())}s?\b|\ba (?:third|quarter)(?= of\b|$)|\b(?:a )?half\b)(?: \((?:${DIGIT_FRACTION}s?|[\d.]+%)\))?|${DIGIT_FRACTION})`

/** A number, a fraction or both: "25,000", "nine (9)", "9 (nine)", "one and a half", "1 1/2", "a dozen". */
export const AMOUNT = String.raw`(?:${FRACTION}|(?<![\w.])\.\d+|\b(?:a|one) dozen\b|(?:\ba (?=hundred|thousand|million))?${NUMBER}(?:[ -]and[ -](?:(?:a|one)[ -])?half\b| ?${DIGIT_FRACTION}| \(${NUMBER}\))?)`

const WHOLE_FRACTION = new RegExp(`^${FRACTION}$`, 'i')
const LAST_FRACTION = new RegExp(`(?:[ -]and[ -](?:(?:a|one)[ -])?half| ?${DIGIT_FRACTION})$`, 'i')

export const isFraction = (amount: string): boolean => WHOLE_FRACTION.test(amount)

function fractionOf(text: string): number {
  const [, above, below] = /(\d)\/(\d+)/.exec(GLYPHS[text.trim()] ?? text) ?? []
  if (above) return Number(above) / Number(below)
  const words = text.toLowerCase().replace(/ \(.*/, '').split(/[ -]/)
  return (numberOf(words.at(-2) ?? '') || 1) / (DENOMINATORS.get(words.at(-1)?.replace(/s$/, '') ?? '') ?? 1)
}

/** The value of text that matches `AMOUNT`. */
export function amountOf(text: string): number {
  if (/^\d+$/.test(text)) return Number(text)
  if (isFraction(text)) return fractionOf(text)
  if (/dozen$/i.test(text)) return 12
  const part = LAST_FRACTION.exec(text)
  return part ? numberOf(text.slice(0, part.index)) + fractionOf(part[0]) : numberOf(text)
}

/** "day", "business day", "calendar month", in the singular and spelled out. */
export const TIME_UNIT = `(?:(?:${anyOf(BUSINESS_DAY_WORDS)}|calendar|fiscal|financial|academic)[ -])?${anyOf([...TIME_UNITS.keys()].filter((unit) => unit.length > 2))}`

const EQUIVALENTS: Readonly<Record<string, Duration>> = {
  fortnight: { amount: 2, unit: 'week' },
  quarter: { amount: 3, unit: 'month' },
}

/** What a part of each unit is told in. */
const SUBDIVISIONS: Readonly<Record<string, Duration>> = {
  year: { amount: 12, unit: 'month' },
  hour: { amount: 60, unit: 'minute' },
}

/** In one form for each meaning: "a fortnight" is 2 weeks, and "half a year" 6 months. `words` end in a unit of time. */
export function durationOf(amount: number, words: string): Duration {
  const parts = words.toLowerCase().split(/[ -]/)
  const last = parts.at(-1) ?? ''
  const named = TIME_UNITS.get(last) ?? TIME_UNITS.get(last.replace(/s$/, '')) ?? last
  const unit = named === 'day' && parts.some((part) => BUSINESS_DAY_WORDS.has(part)) ? 'business day' : named
  const other = EQUIVALENTS[unit] ?? (amount > 0 && amount < 1 ? SUBDIVISIONS[unit] : undefined)
  return { amount: Number((amount * (other?.amount ?? 1)).toPrecision(10)), unit: other?.unit ?? unit }
}
