import type { Quantity } from '../../claims/comparison.ts'
import type { RequirementClaim, Value } from '../../claims/requirement.ts'
import { termOf, termsIn, termsOf, type Word } from './terms.ts'

/** How many terms on either side of a value tell it from the others of its sentence. */
const REACH = 3

/** Shares that are put in words. */
const SHARES: readonly (readonly [RegExp, number])[] = [
  [/\b(?:simple |absolute )?majority\b/i, 50],
  [/\bunanim\w+/i, 100],
]

export interface PlacedValue {
  readonly value: Value
  readonly start: number
  readonly end: number
}

/** A value that its lead-in gives stands nowhere. */
export function placed(values: readonly Value[], quote: string): PlacedValue[] {
  let from = 0
  const found = values.map((value, at) => {
    const isRange = values[at - 1]?.text === value.text && values[at - 1]?.bound !== value.bound
    const next = isRange ? -1 : quote.indexOf(value.text, from)
    const start = next < 0 ? quote.lastIndexOf(value.text, from) : next
    if (start >= 0) from = start + value.text.length
    return { value, start, end: start < 0 ? start : from }
  })
  // In "a two-thirds majority" the share has been given already.
  const shares = values.some(({ kind }) => kind === 'percent') ? [] : SHARES
  for (const [pattern, amount] of shares) {
    const { 0: text, index } = pattern.exec(quote) ?? { index: 0 }
    if (text)
      found.push({
        value: { kind: 'percent', text, amount, bound: 'at-least' },
        start: index,
        end: index + text.length,
      })
  }
  return found
}

const isRange = (low: PlacedValue, high: PlacedValue | undefined): high is PlacedValue =>
  high?.value.kind === low.value.kind &&
  low.value.bound === 'at-least' &&
  high.value.bound === 'at-most' &&
  low.value.unit === high.value.unit &&
  high.start - low.end < 8

/** `words` are those of the quote, less the values' own. */
export function quantitiesOf(
  values: readonly PlacedValue[],
  { when = '', unless = '' }: RequirementClaim,
  quote: string,
  words: readonly Word[],
): Quantity[] {
  const content = words.filter(({ term }) => term)
  return values.flatMap((one, at): Quantity[] => {
    if (at > 0 && isRange(values[at - 1] as PlacedValue, one)) return []
    const next = values[at + 1]
    const ends = isRange(one, next) ? [one, next] : [one]
    const { kind, text, unit, bound, relation, per, event } = one.value
    const end = (ends.at(-1) as PlacedValue).end
    const [from, to] = [values[at - 1]?.end ?? 0, values[at + ends.length]?.start ?? quote.length]
    const before = content
      .filter(({ start }) => start < one.start && start >= Math.min(from, one.start - 1))
      .slice(-REACH)
    const after = content.filter(({ start }) => start >= end && (start < to || to < end)).slice(0, REACH)
    return [
      {
        kind,
        words: one.start < 0 ? text : quote.slice(one.start, end),
        amounts: ends.flatMap(({ value }) => value.amount ?? []),
        unit: kind === 'count' && unit && !/^[kmgt]b$/i.test(unit) ? termsIn(unit).at(-1) : unit,
        bound: ends.length > 1 ? undefined : bound,
        relation,
        per: per && (termOf(per) || per),
        at: one.value.at,
        near: termsOf([...before, ...after]),
        event: event ? termsIn(event) : undefined,
        isUnnumbered: /^(?:an?|each) \w+$/i.test(text) || undefined,
        isAside: quote.lastIndexOf('(', one.start) > quote.lastIndexOf(')', one.start) || undefined,
        isCondition: when.includes(text) || unless.includes(text) || undefined,
      },
    ]
  })
}
