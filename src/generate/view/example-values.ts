// Made-up values that pass a field's checks. The same field and number always give the same value.

import RandExp from 'randexp'
import { fieldTitle } from './field-checks.ts'
import type { Field } from './record-type.ts'

const FIRST_DAY = Date.UTC(2026, 0, 5)
const DAY = 86_400_000

/** A text that the pattern is likely to match: lookarounds are not heeded. Undefined for one that cannot be read. */
export function textMatching(pattern: string, seed: number): string | undefined {
  let state = seed
  try {
    const generator = new RandExp(pattern)
    generator.max = 6
    generator.randInt = (from, to): number => {
      state = (Math.imul(state, 1_103_515_245) + 12_345) >>> 0
      return from + ((state >>> 16) % (to - from + 1))
    }
    return generator.gen()
  } catch {
    return undefined
  }
}

function exampleText(field: Field, nth: number): string | undefined {
  const { minLength = 0, maxLength = Number.POSITIVE_INFINITY, pattern } = field.bounds
  const fits = (text: string | undefined): boolean =>
    text !== undefined && [...text].length >= minLength && [...text].length <= maxLength
  if (pattern !== undefined)
    return Array.from({ length: 20 }, (_, attempt) => textMatching(pattern, nth * 20 + attempt)).find(fits)
  const wordings = [
    field.examples[(nth - 1) % field.examples.length],
    field.name === 'id' ? `example-${nth}` : `Example ${fieldTitle(field).toLowerCase()} ${nth}`,
    `Example ${nth}`,
    `EX${nth}`,
    String(nth),
  ]
  return wordings.map((text) => text?.padEnd(minLength, '.')).find(fits)
}

/** Spread evenly between its bounds; with one bound or none, a few round steps from that or from 0. */
function exampleNumber({ type, bounds: { min, max, precision } }: Field, nth: number): number {
  const ceiling = Math.min(
    max ?? Number.POSITIVE_INFINITY,
    precision ? 10 ** (precision.digits - precision.scale) : Number.POSITIVE_INFINITY,
  )
  const stride = type === 'integer' ? 1 : 100
  const floor = min ?? (ceiling > 0 ? 0 : ceiling - 10 * stride)
  const isNarrow = max !== undefined || ceiling - floor <= 10 * stride
  const value = floor + (isNarrow ? ((ceiling - floor) * (((nth - 1) % 9) + 1)) / 10 : stride * nth)
  if (type !== 'integer') return Number(value.toPrecision(12))
  return isNarrow && ceiling - floor < 10 ? Math.min(Math.floor(floor) + nth, Math.floor(ceiling)) : Math.ceil(value)
}

/** `nth` counts from 1. Undefined where none was found. A reference or a list needs other records, and is not made here. */
export function exampleValue(field: Field, nth: number): string | number | boolean | undefined {
  const { type, values } = field
  if (values.length > 0) return values[(nth - 1) % values.length]
  const day = new Date(FIRST_DAY + (nth - 1) * 7 * DAY).toISOString().slice(0, 10)
  switch (type) {
    case 'boolean':
      return nth % 2 === 1
    case 'date':
      return day
    case 'datetime':
      return `${day}T09:00:00Z`
    case 'binary':
      return btoa(`Example ${nth}`)
    case 'integer':
    case 'number':
      return exampleNumber(field, nth)
    default:
      return exampleText(field, nth)
  }
}
