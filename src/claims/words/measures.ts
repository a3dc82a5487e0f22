import { wordClasses } from '../../base/word-set.ts'
import type { Duration } from '../values.ts'

export const WEEKDAYS: readonly string[] = [
  'sunday',
  'monday',
  'tuesday',
  'wednesday',
  'thursday',
  'friday',
  'saturday',
]

const every = (amount: number, unit: string, words: string): [string, Duration][] =>
  words.split(' ').map((word) => [word, { amount, unit }])

/** "Biweekly" and "bimonthly" are read in their commoner sense, every other one. */
export const PERIOD_WORDS: ReadonlyMap<string, Duration> = new Map([
  ...every(1, 'hour', 'hourly'),
  ...every(1, 'day', 'daily nightly'),
  ...every(1, 'week', 'weekly'),
  ...every(2, 'week', 'fortnightly biweekly bi-weekly'),
  ...every(1, 'month', 'monthly'),
  ...every(2, 'month', 'bimonthly bi-monthly'),
  ...every(3, 'month', 'quarterly'),
  ...every(
    6,
    'month',
    'semi-annually semiannually semi-annual semiannual bi-annually biannually bi-annual biannual half-yearly six-monthly bi-yearly biyearly twice-yearly',
  ),
  ...every(1, 'year', 'annually annual yearly'),
])

const BOUND_PHRASES = wordClasses({
  lte: 'up+to up+to+and+including at+most maximum+of maximum capped+at limited+to limit+of ceiling+of cap+of restricted+to as+much+as as+many+as as+high+as at+or+below',
  lt: 'under below less+than fewer+than lower+than smaller+than shorter+than',
  gte: 'at+least minimum+of minimum at+or+above',
  gt: 'over above more+than greater+than higher+than larger+than bigger+than heavier+than longer+than exceed exceeds exceeding surpasses in+excess+of beyond',
})

export const BOUND_WORDS = new Map(Array.from(BOUND_PHRASES, ([phrase, side]) => [phrase.replaceAll('+', ' '), side]))

export const CURRENCIES = wordClasses({
  USD: '$ us$ usd dollar',
  EUR: '€ eur euro',
  GBP: '£ gbp pound',
  JPY: '¥ jpy yen',
  INR: '₹ inr rupee',
  CHF: 'chf franc',
  CAD: 'cad',
  AUD: 'aud',
})

/** What each unit measures. */
export const MEASURE_UNITS = wordClasses({
  duration: 'second minute hour day night week month year',
  length: 'character char digit letter word page',
  weight: 'kg kilogram kilo g gram tonne ton lb',
  distance: 'km kilometre kilometer mile metre meter cm mm foot',
  size: 'kb mb gb tb kilobyte megabyte gigabyte',
  volume: 'litre liter ml gallon',
  temperature: 'degree',
})
