import { NUMBER, numberOf } from '../../src/claims/quantities/numbers.ts'
import type { Duration } from '../../src/extract/findings.ts'
import { UNIT_ABBREVIATIONS } from './words.ts'

const UNITS = ['minute', 'hour', 'day', 'week', 'month', 'year', ...UNIT_ABBREVIATIONS.keys()].join('|')
const DURATION = new RegExp(
  String.raw`(?<amount>${NUMBER}|\b(?:an?|each|every|per|next)\b)\)?[ -]?(?:(?:full|clear|consecutive|calendar|fiscal|financial|academic) )?(?<working>(?:business|working|work) ?)?(?<unit>${UNITS})s?\b`,
  'gi',
)

/** Each amount with its own unit: "a day", "five business days". A range, "24-48hrs", gives its end. */
export const durationsIn = (text: string): Duration[] =>
  Array.from(text.matchAll(DURATION), ({ groups: { amount = '', working, unit = '' } = {} }) => {
    const plain = UNIT_ABBREVIATIONS.get(unit.toLowerCase()) ?? unit.toLowerCase()
    return { amount: numberOf(amount) || 1, unit: working && plain === 'day' ? 'business day' : plain }
  })
