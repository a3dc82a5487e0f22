import type { Quantity } from '../../claims/comparison.ts'
import { dimensionOf, sizeOf } from '../../claims/quantities/units.ts'
import { isLight } from '../../claims/words/light-words.ts'

/** "Four weeks" may be said for "a month", and "90 days" for "a quarter". */
const TOLERANCE = 0.08

const isSpan = ({ kind }: Quantity): boolean => kind === 'duration' || kind === 'frequency'

/** A number whose unit is left to a table's header, or to the question that it answers. */
export const isBare = ({ kind, unit }: Quantity): boolean => kind === 'count' && !unit

const sizesOf = ({ amounts, unit, kind }: Quantity): number[] =>
  amounts.map((amount) => (kind === 'percent' ? amount : sizeOf(amount, unit)))

const bothSay = (ours: unknown, theirs: unknown): boolean => ours !== undefined && theirs !== undefined

export const differIn = (a: Quantity, b: Quantity, field: 'per' | 'relation' | 'at'): boolean =>
  bothSay(a[field], b[field]) && a[field] !== b[field]

export const areOpposite = ({ bound: ours }: Quantity, { bound: theirs }: Quantity): boolean =>
  (ours === 'at-most' && theirs === 'at-least') || (ours === 'at-least' && theirs === 'at-most')

/** Whether they measure the same kind of thing. Dollars are not euros, and a count of seats is not one of terms. */
export function areCommensurable(a: Quantity, b: Quantity): boolean {
  if (a.kind !== b.kind)
    return (isSpan(a) && isSpan(b)) || (isBare(a) && b.kind === 'duration') || (isBare(b) && a.kind === 'duration')
  if (a.kind !== 'money' && a.kind !== 'count') return true
  if (!a.unit || !b.unit) return true
  return dimensionOf(a.unit) === dimensionOf(b.unit) || (a.kind === 'count' && isLight(a.unit) && isLight(b.unit))
}

/** Of two that are commensurable. "Monthly" agrees with "monthly on the 15th", and "5 days" with "3 to 5 days". */
export function areEqual(a: Quantity, b: Quantity): boolean {
  if (
    differIn(a, b, 'at') &&
    !(
      a.kind === 'date' &&
      (a.at?.includes(b.at?.replace('--', '-') ?? '') || b.at?.includes(a.at?.replace('--', '-') ?? ''))
    )
  )
    return false
  const [ours, theirs] = isBare(a) || isBare(b) ? [a.amounts, b.amounts] : [sizesOf(a), sizesOf(b)]
  const tolerance = isSpan(a) && a.unit !== b.unit ? TOLERANCE : 0.011 * Number(a.kind === 'percent')
  const isNear = (size: number, other: number): boolean => Math.abs(size - other) <= tolerance * Math.max(size, other)
  const [fewer, more] = ours.length <= theirs.length ? [ours, theirs] : [theirs, ours]
  const inWeeks = ({ unit, amounts: [amount = 0] }: Quantity): number =>
    unit === 'business day' ? amount / 5 : unit === 'week' ? amount : Number.NaN
  return (
    fewer.every((size) => more.some((other) => isNear(size, other))) ||
    (a.amounts.length === 1 && inWeeks(a) === inWeeks(b))
  )
}

/** Equal for two wordings of one value. */
export const meaningOfQuantity = (quantity: Quantity): string =>
  [
    sizesOf(quantity).map((size) => (isSpan(quantity) && size % (365 * 86_400) === 0 ? (size / 365) * 360 : size)),
    quantity.at,
    quantity.unit?.startsWith('business') || '',
  ].join(' ')
