// The values that a test may give a field. Which of them fit is for the planner to say.

import { literal } from '../syntax/typescript-text.ts'
import { exampleValue } from '../view/example-values.ts'
import { stepOf } from '../view/field-checks.ts'
import type { Field, RecordType } from '../view/record-type.ts'
import { isNumeric, isText } from '../view/value-types.ts'
import type { Patterns } from './patterns.ts'

/** A value as code. One that is drawn as the test runs has several samples, which stand for all that it may be. */
export interface Value {
  readonly code: string
  readonly samples: readonly unknown[]
  readonly kind: 'constant' | 'drawn' | 'reference'
}

/** No test sends a longer text. */
export const MAX_TEXT_LENGTH = 100_000

const USUAL_LENGTH = 12
const LARGEST_DRAWN = 999_999_999
const FINEST_STEP = 0.01
const DAY = 86_400_000

export function constant(value: unknown): Value {
  const isRun = typeof value === 'string' && value.length > USUAL_LENGTH && !/[^x]/.test(value)
  return { code: isRun ? `"x".repeat(${value.length})` : literal(value), samples: [value], kind: 'constant' }
}

export const EMPTY = constant(null)

export const drawn = (code: string, samples: readonly unknown[]): Value => ({ code, samples, kind: 'drawn' })

export const anyText = (length: number): Value => drawn(`anyText(${length})`, ['X'.repeat(length), '7'.repeat(length)])

export function anyOf(values: readonly Value[]): Value | undefined {
  const samples = [...new Set(values.flatMap((value) => value.samples))]
  return samples.length > 1 ? drawn(`anyOf(${literal(samples)})`, samples) : values[0]
}

const rounded = (value: number): number => Number(value.toPrecision(15))

const lastPlaceOf = (value: number): number => {
  const [digits = '', exponent] = value.toExponential().split('e')
  return Number(`1e${Number(exponent) - (digits.split('.')[1]?.length ?? 0)}`)
}

/**
 * The numbers at a limit and a step to each side of it, the nearest first. Without a step of its own, a field takes
 * hundredths, or the limit's last decimal place. A whole number or a `decimal(12, 2)` keeps to its steps.
 */
export function numbersAround(record: RecordType, field: Field, limit: number): number[] {
  if (!Number.isFinite(limit)) return []
  const finest = Math.min(FINEST_STEP, ...[limit, field.bounds.min ?? 0, field.bounds.max ?? 0].map(lastPlaceOf))
  // A double holds 15 digits, and loses a smaller step.
  const step = Math.max(stepOf(record, field) ?? finest, 10 ** (Math.floor(Math.log10(Math.abs(limit))) - 14))
  if (field.type === 'integer')
    return [Math.floor(limit), Math.ceil(limit), Math.ceil(limit) - 1, Math.floor(limit) + 1]
  const steps = rounded(limit / step)
  if (field.bounds.precision && !Number.isInteger(steps))
    return [Math.floor(steps), Math.ceil(steps)].map((count) => rounded(count * step))
  return [limit, rounded(limit - step), rounded(limit + step)]
}

/** A value that a condition names, and those next to it. */
export function valuesAround(record: RecordType, field: Field, value: unknown): unknown[] {
  if (typeof value === 'number') return numbersAround(record, field, value)
  const time = field.type.startsWith('date') ? Date.parse(String(value)) : Number.NaN
  if (Number.isNaN(time)) return [value]
  const isDay = field.type === 'date'
  const shifted = (sign: number): string => new Date(time + sign * (isDay ? DAY : 1000)).toISOString()
  return [value, ...[-1, 1].map((sign) => (isDay ? shifted(sign).slice(0, 10) : shifted(sign).replace('.000', '')))]
}

/** `chain` is a field, then each field of another record that must hold the same value. */
export function textsOfLength(chain: readonly Field[], length: number, patterns: Patterns): Value[] {
  if (length > MAX_TEXT_LENGTH) return []
  const matching = chain.flatMap(({ bounds: { pattern } }) => (pattern ? patterns.ofLength(pattern, length) : []))
  return [...matching, 'x'.repeat(length)].map(constant)
}

/** Ordinary values, then some at its bounds. */
export function usualValues(record: RecordType, chain: readonly Field[], patterns: Patterns): Value[] {
  return chain.flatMap((field) => {
    const { min, max, minLength, maxLength, pattern } = field.bounds
    if (field.values.length > 0) return field.values.map(constant)
    if ((minLength ?? 0) > MAX_TEXT_LENGTH) return []
    const examples = pattern ? patterns.likely(pattern) : [1, 2, 3].flatMap((nth) => exampleValue(field, nth) ?? [])
    const edges = [min, max].flatMap((limit) => (limit === undefined ? [] : numbersAround(record, field, limit)))
    const lengths = [minLength, maxLength && Math.min(maxLength, USUAL_LENGTH)]
    return [
      ...[...examples, ...edges].map(constant),
      ...lengths.flatMap((length) => (length ? textsOfLength([field], length, patterns) : [])),
    ]
  })
}

/** A wide choice within its bounds, for a field in which other rows must not have the same. */
export function drawnValue(chain: readonly Field[]): Value | undefined {
  const { type } = chain[0] as Field
  const all = chain.map(({ bounds }) => bounds)
  if (chain.some(({ values, bounds }) => values.length > 0 || bounds.pattern) || type === 'boolean') return undefined
  if (type === 'date') return drawn('anyDay()', ['1970-01-02', '2035-09-17'])
  if (type === 'datetime') return drawn('anyDay("T09:00:00Z")', ['1970-01-02T09:00:00Z', '2035-09-17T09:00:00Z'])
  if (isNumeric(type)) {
    const ceilings = all.flatMap(({ max, excludesMax, precision }) => [
      max === undefined ? LARGEST_DRAWN : excludesMax ? Math.ceil(max) - 1 : Math.floor(max),
      precision ? 10 ** (precision.digits - precision.scale) - 1 : Number.POSITIVE_INFINITY,
    ])
    const from = Math.max(
      1,
      ...all.map(({ min = 0, excludesMin }) => (excludesMin ? Math.floor(min) + 1 : Math.ceil(min))),
    )
    const to = Math.min(...ceilings, Number.MAX_SAFE_INTEGER)
    return from < to ? drawn(`anyNumber(${from}, ${to})`, [from, to]) : undefined
  }
  const shortest = Math.max(...all.map(({ minLength = 1 }) => minLength))
  const length = Math.max(shortest, Math.min(USUAL_LENGTH, ...all.map(({ maxLength = USUAL_LENGTH }) => maxLength)))
  return length > MAX_TEXT_LENGTH ? undefined : anyText(isText(type) ? length : USUAL_LENGTH)
}
