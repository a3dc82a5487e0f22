import { NUMBER } from '../../claims/quantities/numbers.ts'
import { CLOCK_READERS } from './values/clock-times.ts'
import { DATE_READERS } from './values/dates.ts'
import { COUNTED_FREQUENCY_READERS, PLAIN_FREQUENCY_READERS } from './values/frequencies.ts'
import type { LocatedValue, ValueReader } from './values/located.ts'
import { TAKEN, withoutNonValues } from './values/non-values.ts'
import { qualified, withRate } from './values/qualifiers.ts'
import { MAJORITY_READERS, NUMBER_READERS, UNNUMBERED_READERS } from './values/quantities.ts'

export type { LocatedValue }

/** Each stage has a cheap test that spares most sentences its readers. Words go to the first reader that takes them. */
const HAS_NUMBER = new RegExp(`${NUMBER}|[½⅓⅔¼¾]|\\b(?:half|dozen|a third|a quarter)\\b`, 'i')
const HAS_PERIOD = /minute|hour|day|night|week|month|quarter|year|annu|daily|morning|evening|period|semester|sprint/i
const HAS_DATE = /\d|\b(?:Jan|Feb|Ma[ry]|Apr|Ju[nl]|Aug|Sep|Oct|Nov|Dec)/

const STAGES: readonly { test: RegExp; readers: readonly ValueReader[]; hasRates?: boolean }[] = [
  { test: HAS_DATE, readers: DATE_READERS },
  { test: /\d|noon|mid(?:day|night)/i, readers: CLOCK_READERS },
  { test: HAS_PERIOD, readers: COUNTED_FREQUENCY_READERS },
  { test: HAS_NUMBER, readers: NUMBER_READERS, hasRates: true },
  { test: HAS_PERIOD, readers: UNNUMBERED_READERS, hasRates: true },
  { test: HAS_PERIOD, readers: PLAIN_FREQUENCY_READERS },
  { test: /majority/i, readers: MAJORITY_READERS },
]

/** The sums, times and numbers of a sentence, in order. `text.slice(start, end)` is each one's `text`. */
export function valuesIn(text: string): LocatedValue[] {
  const values: LocatedValue[] = []
  let open = withoutNonValues(text)
  for (const { test, readers, hasRates } of STAGES) {
    if (!test.test(open)) continue
    for (const read of readers) {
      for (const found of read(open)) {
        if (open[found.start] === TAKEN) continue
        const value = hasRates ? withRate(found, open) : found
        values.push(qualified(value, text))
        open = open.slice(0, value.start) + TAKEN.repeat(value.end - value.start) + open.slice(value.end)
      }
    }
  }
  return values.sort((a, b) => a.start - b.start)
}
