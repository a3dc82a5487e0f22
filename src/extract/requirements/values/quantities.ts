// Sums, percentages, lengths of time and counts: a number, and the words after it that say what it is of.
import { matchesIn } from '../../../base/matches.ts'
import { AMOUNT, amountOf, durationOf, isFraction, TIME_UNIT } from './amounts.ts'
import { ORDINAL, ordinalOf } from './dates.ts'
import { type LocatedValue, readMatches, textAfter, textBefore, type ValueReader } from './located.ts'
import { currencyAfter, currencyOf, type Unit, unitAfter } from './units.ts'
import { boundBefore } from './value-bounds.ts'

const SIGN = String.raw`(?:US ?)?\$|[€£¥₹]|\b(?:USD|EUR|GBP|CHF|CAD|AUD|JPY|INR) ?\$?`
const SIGNED_AMOUNT = new RegExp(`(?:(?<sign>${SIGN}) ?|(?<![\\p{L}\\d_/]))(?<number>${AMOUNT})`, 'giu')

/** Between a number and its unit: "20 or more hours"; "10+ years"; "three of the five members". */
const INFIX = new RegExp(
  `^(?:(?<least>\\+| or (?:more|greater))|(?<most> or (?:less|fewer))| (?:out )?of (?:the|its|their|our)(?: ${AMOUNT})?(?= \\p{L}))`,
  'iu',
)

interface Numeral {
  readonly number: string
  readonly sign?: string
  readonly start: number
  readonly end: number
}

/** "one of them"; "no one"; "one or more"; "one-on-one"; "the two" */
function isPronoun({ number, start, end }: Numeral, open: string): boolean {
  if (!/^one$/i.test(number)) return false
  return (
    /\b(?:no|any|each|every|this|that|which|the|some|day|on)[ -]$/i.test(textBefore(open, start)) ||
    /^(?: (?:of|another|or more|way|thing)\b|-(?:on|to|off|time|way|stop)\b)/i.test(textAfter(open, end))
  )
}

/** "in 2019 auditors found": four such digits count nothing. */
const isYear = ({ number, sign }: Numeral): boolean =>
  !sign && /^(?:19[5-9]|20[0-4])\d$/.test(number) && number !== '2000'

function unitOf({ sign, number, end }: Numeral, open: string): (Unit & Pick<LocatedValue, 'bound'>) | undefined {
  const after = textAfter(open, end)
  if (sign) {
    const named = currencyAfter(after)
    const unit = named?.of(0).unit ?? currencyOf(sign.replace(/(?<=\w) ?\$/, '').replace(/^us$/i, '$'))
    return { length: named?.length ?? 0, of: (amount) => ({ kind: 'money', amount, unit }) }
  }
  if (isFraction(number)) return unitOfFraction(number, after)
  const infix = INFIX.exec(after)
  const skipped = infix?.[0].length ?? 0
  const unit = unitAfter(after.slice(skipped), amountOf(number))
  const bound = infix?.groups?.least ? 'at-least' : infix?.groups?.most ? 'at-most' : undefined
  return unit && { ...unit, length: skipped + unit.length, bound }
}

/** "half an hour" is a time, and "two-thirds of the members" a percentage. "The second half" is neither. */
function unitOfFraction(number: string, after: string): Unit | undefined {
  const [link = ''] = /^(?: of)? an?(?= )/i.exec(after) ?? []
  const unit = unitAfter(after.slice(link.length), 1)
  if (unit?.of(1).kind === 'duration') return { ...unit, length: link.length + unit.length }
  if (/^(?:a )?half$/i.test(number) && !/^ (?:of|the|their|its|your)\b/i.test(after)) return undefined
  return { length: 0, of: (amount) => ({ kind: 'percent', amount: Number((amount * 100).toFixed(2)), unit: '%' }) }
}

/** A number without a unit is a value where it is bounded or is all that is said: "The quorum is 12." */
function standsAlone({ number, start, end }: Numeral, open: string): boolean {
  if (!isFraction(number) && /^ (?:an?|per) (?:hour|day|week|month|year)\b/.test(textAfter(open, end))) return true
  if (
    isFraction(number) ||
    !/^(?:\s*(?:[,;)|]|\.(?!\d)|$)| (?:or|and|but|per|for|in|on|at)\b)/.test(textAfter(open, end))
  )
    return false
  const before = textBefore(open, start)
  return boundBefore(before) !== undefined || /(?:\b(?:is|are|be)|\p{L}[^|]*(?::| \|)) $/u.test(before)
}

/** "The number of hours is [12]"; "at least [three] and at most five members" */
function borrowedUnit({ start, end }: Numeral, next: Numeral | undefined, open: string): Unit {
  const named = /\bnumber of( [^.;]*)$/i.exec(textBefore(open, start))?.[1]
  const isPaired = next && /^,? (?:and|but) [a-z ]{1,20}$/.test(open.slice(end, next.start))
  const unit = named ? unitAfter(named, 2) : isPaired ? unitOf(next, open) : undefined
  return { length: 0, of: unit?.of ?? ((amount) => ({ kind: 'count', amount })) }
}

/** "24-48hrs"; "between $5 and $10"; "two to three weeks" */
function isRange(low: Numeral, lowEnd: number, high: Numeral, open: string): boolean {
  const link = open.slice(lowEnd, high.start)
  const joins =
    /^(?: ?[-–—] ?|[ -]to[ -]| through )$/.test(link) ||
    (link === ' or ' && lowEnd === low.end && !low.sign) ||
    (link === ' and ' && /\bbetween $/i.test(textBefore(open, low.start)))
  return joins && amountOf(low.number) < amountOf(high.number)
}

const numbered: ValueReader = (open) => {
  const numerals = matchesIn(open, SIGNED_AMOUNT).map(
    ({ index, 0: text, groups }): Numeral => ({
      number: groups?.number ?? '',
      sign: groups?.sign,
      start: index,
      end: index + text.length,
    }),
  )
  const values: LocatedValue[] = []
  const add = ({ number, start }: Numeral, end: number, unit: Unit, bound?: LocatedValue['bound']): unknown =>
    values.push({ text: open.slice(start, end), start, end, ...unit.of(amountOf(number)), ...(bound && { bound }) })
  for (const [index, numeral] of numerals.entries()) {
    if (numeral.start < (values.at(-1)?.end ?? 0) || isPronoun(numeral, open)) continue
    const unit = unitOf(numeral, open)
    if (isYear(numeral) && unit?.of(0).kind !== 'money' && unit?.of(0).kind !== 'duration') continue
    const end = numeral.end + (unit?.length ?? 0)
    const next = numerals[index + 1]
    const shared = next && isRange(numeral, end, next, open) && (unitOf(next, open) ?? unit)
    if (next && shared) {
      add(numeral, end, unit ?? shared, 'at-least')
      const own = unitOf(next, open)
      const isSum = unit?.of(0).kind === 'money' && own?.of(0).kind !== 'money'
      add(next, next.end + (isSum ? 0 : (own?.length ?? 0)), isSum ? unit : shared, 'at-most')
    } else if (unit) add(numeral, end, unit, unit.bound)
    else if (standsAlone(numeral, open)) add(numeral, end, borrowedUnit(numeral, next, open))
  }
  return values
}

/** "a fortnight"; "an hour and a half"; "a further week". In "$50 a day", "a day" is taken by then. */
const ONE_UNIT = new RegExp(
  String.raw`(?<!\b(?:times?|once|twice|days|hours|during|course of|in(?= a (?:single|calendar))) )\b(?:an?|another) (?:(?:full|single|further|whole) )?(?!second|quarter|night|min\b|sec\b|weekday)(?<unit>${TIME_UNIT})\b(?!-| (?:or two|of the week)\b)(?<half> and a half)?`,
  'gi',
)

/** "the next business day"; "the same day"; "the tenth day after" */
const NTH_UNIT = new RegExp(
  String.raw`\b(?:(?<same>same)|next|following|(?<nth>${ORDINAL})(?= (?:\w+ )?\w+ (?:after|following|before)\b))[ -](?<unit>(?:business |working )?day)\b`,
  'gi',
)

export const NUMBER_READERS: readonly ValueReader[] = [numbered]

/** "on the business day following"; "within the last month" */
const THE_UNIT = new RegExp(
  String.raw`(?<=\bthe )(?<unit>(?:business |working )?day)(?= (?:after|following)\b)|(?<=\bwithin the (?:last|past|next|previous|first) )(?<period>${TIME_UNIT})\b`,
  'gi',
)

/** "a simple majority"; "by majority vote". In "a two-thirds majority", the fraction is the value. */
const MAJORITY = /(?<=\b(?:a|by) )(?:simple )?majority\b/gi

export const UNNUMBERED_READERS: readonly ValueReader[] = [
  (open) =>
    readMatches(open, ONE_UNIT, ({ unit = '', half }) => ({ kind: 'duration', ...durationOf(half ? 1.5 : 1, unit) })),
  (open) =>
    readMatches(open, NTH_UNIT, ({ same, nth, unit = '' }) => ({
      kind: 'duration',
      ...durationOf(same ? 0 : nth ? ordinalOf(nth) : 1, unit),
      bound: 'at-most',
    })),
  (open) =>
    readMatches(open, THE_UNIT, ({ unit, period = '' }) => ({
      kind: 'duration',
      ...durationOf(1, unit ?? period),
      bound: 'at-most',
    })),
]

export const MAJORITY_READERS: readonly ValueReader[] = [
  (open) => readMatches(open, MAJORITY, () => ({ kind: 'percent', amount: 50, unit: '%', bound: 'at-least' })),
]
