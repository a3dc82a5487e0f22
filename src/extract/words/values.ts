// Words with which documents write sums, times and numbers. A "+" is a space.
import { wordClasses, wordSet } from '../../base/word-set.ts'

export const MONTHS: readonly string[] = [
  ...wordSet('january february march april may june july august september october november december'),
]

/** Each unit of time with its spellings, in the singular. */
export const TIME_UNITS = wordClasses({
  second: 'second sec',
  minute: 'minute min',
  hour: 'hour hr h',
  day: 'day night',
  'business day': 'workday weekday',
  week: 'week wk workweek',
  fortnight: 'fortnight',
  month: 'month mo',
  quarter: 'quarter',
  year: 'year yr annum',
})

/** Before "day", they leave out weekends and holidays. */
export const BUSINESS_DAY_WORDS = wordSet('business working work banking trading')

/** They may stand between a number and what it counts, and change neither: "five full days". */
export const NEUTRAL_MODIFIERS = wordSet(`calendar consecutive full whole complete clear additional further extra more
  continuous successive straight total paid unpaid other different separate fiscal academic`)

/** Units that are written short, and the long forms that mean the same. */
export const UNIT_SPELLINGS = wordClasses({
  KB: 'kb kib kilobyte',
  MB: 'mb mib megabyte',
  GB: 'gb gib gigabyte',
  TB: 'tb tib terabyte',
  kg: 'kg kilo kilogram',
  lb: 'lb',
  km: 'km kilometre kilometer',
  cm: 'cm',
  mm: 'mm',
  ml: 'ml',
  mph: 'mph',
  bit: 'bit',
  character: 'char character',
  person: 'person people individual',
  time: 'x time',
})

/** What each word divides by: "two-thirds". */
export const DENOMINATORS: ReadonlyMap<string, number> = new Map(
  Object.entries({ half: 2, third: 3, quarter: 4, fourth: 4, fifth: 5, sixth: 6, eighth: 8, tenth: 10 }),
)

/** A number after one of these names something, and measures nothing: "Section 4", "Tier 2". */
export const NUMBERED_THINGS = wordSet(`section subsection sec article clause paragraph para chapter part appendix annex
  schedule exhibit table figure fig step phase stage item rule bylaw by-law page line version v rev revision release
  tier level grade band class type category priority severity option form room suite floor box no. number iso iec rfc
  nist sp fips soc cfr usc title windows port question issue id ext extension principle standard`)

/** Just before a number, they include it in the bound, so that a negation elsewhere does not turn them round. */
export const INCLUSIVE_BOUNDS = wordClasses({
  'at-most': `up+to upto up+till up+until up+to+and+including at+most maximum max max. capped+at limited+to restricted+to limit cap ceiling
    as+much+as as+many+as as+long+as at+or+below within inside ≤ ≦ ⩽ <= =< less+than+or+equal+to equal+to+or+less+than`,
  'at-least': `at+least minimum min min. at+or+above ≥ ≧ ⩾ >= greater+than+or+equal+to equal+to+or+greater+than
    equal+to+or+more+than upwards+of`,
  exactly: 'exactly precisely',
})

/** A negation earlier in the clause turns these round: "cannot take more than". */
export const COMPARATIVE_BOUNDS = wordClasses({
  'at-most': '< ＜ less+than fewer+than lower+than smaller+than shorter+than younger+than earlier+than sooner+than',
  'at-least': `> ＞ more+than greater+than higher+than larger+than bigger+than heavier+than longer+than older+than later+than
    exceed exceeds exceeding exceeded surpass surpasses in+excess+of beyond`,
})

/** Only a negation just before turns these round: "must not be over $50", but "must not buy gifts over $50". */
export const PLACE_BOUNDS = wordClasses({ 'at-most': 'under below', 'at-least': 'over above past' })

/** Just after a value: "120 hours at most". */
export const TRAILING_BOUNDS = wordClasses({
  'at-most': `or+less or+fewer or+under or+below or+lower or+shorter or+sooner or+younger and+under and+below at+most
    at+the+most at+the+latest maximum max limit cap`,
  'at-least': `or+more or+over or+above or+greater or+higher or+longer or+older and+over and+above and+up and+older
    at+least at+the+least at+the+earliest at+a+minimum minimum`,
})

/** They may stand between a bound and its number: "up to a total of $50". */
export const BOUND_FILLERS = wordSet(`a an the of is are be total combined value amount period sum about approximately
  around roughly only first last next past previous additional further age for`)

/** Just after a length of time, they tie it to an event. */
export const RELATIONS = wordClasses({
  before: 'before prior+to prior in+advance+of in+advance ahead+of ahead beforehand preceding earlier',
  after: 'after following from since later afterwards past post',
})

/** The words for an event stop at these. */
export const EVENT_ENDS = wordSet(`and or but to by so if unless when which that must shall should may will can is are
  using via with for in at on as`)

/** What a rate may be for each of, after "a" or "each": "$50 a night". After "per", any noun will do. */
export const RATE_NOUNS = wordSet(
  'person head employee mile kilometre kilometer trip meal visit item semester term shift',
)

/** Besides the closed classes, they end the words for what is counted: "three to five". */
export const UNIT_ENDS = wordSet('to after before until since as than prior that once following post')

/** Work that recurs. "An annual review" states a frequency, and "annual income" does not. */
export const RECURRING_WORK =
  wordSet(`basis report update election renewal inventory evaluation appraisal exercise drill
  survey certification attestation reconciliation calibration return statement payment fee`)

/** Recurring periods that have no fixed length: "every pay period". */
export const NAMED_PERIODS = wordSet('pay+period semester term sprint shift')
