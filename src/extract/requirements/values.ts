import { NUMBER_WORDS, TENS_WORDS } from '../../base/number-words.ts'
import { anyOf } from '../words/any-of.ts'
import { MONTHS } from '../words/values.ts'
import { CLOCK_READERS } from './values/clock-times.ts'
import { DATE_READERS, WEEKDAY_READERS } from './values/dates.ts'
import { COUNTED_FREQUENCY_READERS, PLAIN_FREQUENCY_READERS } from './values/frequencies.ts'
import type { LocatedValue, ValueReader } from './values/located.ts'
import { TAKEN, withoutNonValues } from './values/non-values.ts'
import { qualify, withRate } from './values/qualifiers.ts'
import { MAJORITY_READERS, NUMBER_READERS, UNNUMBERED_READERS } from './values/quantities.ts'

export type { LocatedValue }

/** Readers that share a cheap test, which spares most sentences their patterns. */
interface Stage {
  readonly test: RegExp
  readonly readers: readonly ValueReader[]
  readonly hasRates?: boolean
}

const NUMERAL = String.raw`[\d½⅓⅔¼¾]|\b(?:${[...NUMBER_WORDS, ...TENS_WORDS].join('|')}|hundred|thousand|million|half|dozen|third|quarter)\b`
const PERIOD =
  'minute|hour|day|night|week|month|quarter|year|annu|daily|morning|evening|period|semester|term|sprint|shift'

/** Words go to the first reader that takes them. */
const STAGES: readonly Stage[] = [
  {
    test: new RegExp(
      `\\d[-/]\\d|\\.\\d{4}|\\b${anyOf(MONTHS.map((month) => month.charAt(0).toUpperCase() + month.slice(1, 3)))}`,
    ),
    readers: DATE_READERS,
  },
  { test: /\d(?::\d| ?[ap]\.?m| o.clock)|noon|mid(?:day|night)/i, readers: CLOCK_READERS },
  {
    test: /once|twice|thrice|times|\dx|one time|every|each|of the (?:\w+ )?(?:month|quarter)|basis|cycle|interval|cadence/i,
    readers: COUNTED_FREQUENCY_READERS,
  },
  { test: new RegExp(NUMERAL, 'i'), readers: NUMBER_READERS, hasRates: true },
  { test: /minute|hour|day|week|fortnight|month|year|quarter/i, readers: UNNUMBERED_READERS, hasRates: true },
  { test: /every|each|annual|(?:hour|dai|night|week|month|quarter|year)ly|days\b/i, readers: PLAIN_FREQUENCY_READERS },
  { test: /[nsiru]day/, readers: WEEKDAY_READERS },
  { test: /majority/i, readers: MAJORITY_READERS },
]

const MAY_HOLD_VALUE = new RegExp(`${NUMERAL}|${PERIOD}|noon|majority|\\b${anyOf(MONTHS)}\\b`, 'i')

/** The sums, times and numbers of a sentence, in order. `text.slice(start, end)` is each one's `text`. */
export function valuesIn(text: string): LocatedValue[] {
  if (!MAY_HOLD_VALUE.test(text)) return []
  const values: LocatedValue[] = []
  let open = withoutNonValues(text)
  for (const { test, readers, hasRates } of STAGES) {
    if (!test.test(open)) continue
    for (const read of readers) {
      for (const found of read(open)) {
        if (open.slice(found.start, found.end).includes(TAKEN)) continue
        const value = hasRates ? withRate(found, open) : found
        values.push(qualify(value, text))
        open = open.slice(0, value.start) + TAKEN.repeat(value.end - value.start) + open.slice(value.end)
      }
    }
  }
  return values.sort((a, b) => a.start - b.start)
}
