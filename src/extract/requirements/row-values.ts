import { DECIMAL_COMMA } from '../../claims/quantities/numbers.ts'
import type { Value } from '../../claims/requirement.ts'
import type { Statement } from './statements.ts'
import { amountOf } from './values/amounts.ts'
import { currencyOf, unitAfter } from './values/units.ts'
import { boundBefore } from './values/value-bounds.ts'
import { type LocatedValue, valuesIn } from './values.ts'

const BARE_NUMBER = new RegExp(String.raw`^(?:${DECIMAL_COMMA}|\d[\d,]*(?:\.\d+)?)$`)
const SEPARATOR = ' | '

/** What a label makes of a bare number: "Days of leave", "Cap ($)", "Notice (weeks)". */
function measuredBy(label: string, amount: number): Pick<Value, 'kind' | 'amount' | 'unit'> | undefined {
  const currency = currencyOf(/[$€£]|\b(?:USD|EUR|GBP|CAD|AUD)\b/.exec(label)?.[0] ?? '')
  if (currency) return { kind: 'money', amount, unit: currency }
  if (/%|\bpercent/i.test(label)) return { kind: 'percent', amount, unit: '%' }
  const [time] = /\b(?:(?:business|working) )?(?:minute|hour|day|week|month|year)s\b/i.exec(label) ?? []
  return time ? unitAfter(` ${time}`, amount)?.of(amount) : undefined
}

/** A statement's values. In a row, a bare number takes its unit, and any value its bound, from its column's header. */
export function valuesOf({ text, row, bodyBlock: { table } }: Statement): LocatedValue[] {
  const values = valuesIn(text)
  // A row that opens with a number is a year's figures, or a step.
  if (!row || !table || BARE_NUMBER.test(row.cells[0] ?? '')) return values
  let start = 0
  return row.cells.flatMap((cell, column) => {
    const [from, end] = [start, start + cell.length]
    start = end + SEPARATOR.length
    const own = values.filter((value) => value.start >= from && value.start < start)
    if (column === 0 || end > text.length) return own
    const header = table.headers[column] ?? ''
    const label = row.cells.length === 2 ? `${row.cells[0]} ${header}` : header
    const measure = BARE_NUMBER.test(cell) ? measuredBy(label, amountOf(cell)) : undefined
    const bound = boundBefore(`${header.replace('.', '')}: `)
    const read = measure ? [{ ...own[0], text: cell, start: from, end, ...measure }] : own
    return bound ? read.map((value) => ({ bound, ...value })) : read
  })
}
