// What the words around a value add to it: its bound, its rate, and the event that it counts from.
import type { Value } from '../../../claims/requirement.ts'
import { PERIOD_WORDS } from '../../../claims/words/measures.ts'
import { singular } from '../../language/lexicon.ts'
import { anyOf } from '../../words/any-of.ts'
import { EVENT_ENDS, RATE_NOUNS, RELATIONS } from '../../words/values.ts'
import { TIME_UNIT } from './amounts.ts'
import { anyPhrase, type LocatedValue, listed, textAfter, textBefore } from './located.ts'
import { boundAfter, boundBefore, boundOfMoment, boundOfNotice, impliedBound } from './value-bounds.ts'

const PERIOD_ADVERB = anyPhrase([...PERIOD_WORDS].filter(([, { amount }]) => amount === 1).map(([word]) => word))
const PER_UNIT = `(?:${TIME_UNIT}|pay period|${anyOf(RATE_NOUNS)})`
const RATE = new RegExp(
  String.raw`^(?<between>(?: (?:of|in) (?:[\p{L}-]+ ){0,2}?[\p{L}-]+| (?!per\b)[\p{L}-]+(?= per\b))??)(?:(?:,? \(?per | ?/ ?| (?:an?|each|every|in (?:an?|any|each)|for each) )(?<unit>${PER_UNIT})\b|,? \(?per (?<noun>\p{L}+)| (?<period>${PERIOD_ADVERB})\b)`,
  'iu',
)
const PERIOD_BEFORE = new RegExp(`\\b(?<period>${PERIOD_ADVERB}) (?:[\\w-]+ ){1,3}(?:of|is)(?: up to)? $`, 'i')

const SHORT_UNITS: Readonly<Record<string, string>> = { annum: 'year', yr: 'year', head: 'person', workweek: 'week' }

function perOf({ unit, noun, period }: Record<string, string | undefined>): string | undefined {
  const words = (unit ?? noun)?.toLowerCase().replace(/^(?:calendar|fiscal|financial|academic|work(?= week)) /, '')
  return words ? (SHORT_UNITS[words] ?? singular(words)) : PERIOD_WORDS.get(period?.toLowerCase() ?? '')?.unit
}

/** "$50 a night"; "120 hours of leave per year"; "a monthly stipend of $40". Its end moves past the rate's words. */
export function withRate(value: LocatedValue, text: string): LocatedValue {
  const rate = RATE.exec(textAfter(text, value.end))
  const groups = rate?.groups ?? (value.kind === 'money' && PERIOD_BEFORE.exec(textBefore(text, value.start))?.groups)
  // "within 30 days each year" is no rate, but "20 days each year" is.
  if (!groups || (value.kind === 'duration' && /\b(?:within|after) $/i.test(textBefore(text, value.start))))
    return value
  const end = value.end + (rate?.[0].length ?? 0)
  return { ...value, per: perOf(groups), end, text: text.slice(value.start, end) }
}

const RELATION = new RegExp(
  `^(?:['’]?s? (?:\\w+ ){0,2}?(?<notice>notice))?(?: or \\w+)?(?: (?<phrase>${anyPhrase(RELATIONS.keys())}|of)\\b(?<rest>[^,;:.()|]*))?`,
  'i',
)
const EVENT_END = new RegExp(`(?<!\\b(?:it|they|you)) ${anyOf(EVENT_ENDS)}\\b.*|\\s+$`)

/** "30 days before the meeting"; "within a week of receipt"; "two weeks' notice"; "after 90 days" */
function relationOf(before: string, after: string): Pick<Value, 'relation' | 'event'> {
  const { notice, phrase = '', rest = '' } = RELATION.exec(after)?.groups ?? {}
  const countsFrom = phrase.toLowerCase() === 'of' && /\bwithin (?:\S+ ){0,3}$/i.test(before)
  const relation = RELATIONS.get(listed(phrase)) ?? (countsFrom ? 'after' : undefined)
  const event = relation && rest.replace(EVENT_END, '').trim()
  if (relation) return { relation, ...(event && { event }) }
  if (notice || /\bnotice (?:period )?(?:of|is) (?:\w+ ){0,3}$/i.test(before)) return { relation: 'before' }
  return /\bafter $/i.test(before) ? { relation: 'after' } : {}
}

/** Adds its bound, relation and event to a value. */
export function qualify(value: LocatedValue, text: string): LocatedValue {
  const [before, after] = [textBefore(text, value.start), textAfter(text, value.end)]
  const isLength = value.kind === 'duration'
  const bound =
    value.bound ??
    (value.kind === 'date' || value.kind === 'time'
      ? boundOfMoment(before, after)
      : (boundAfter(after) ?? boundBefore(before) ?? (isLength ? impliedBound(before, after) : undefined)))
  const tie = isLength ? relationOf(before, after) : {}
  const directed = (tie.relation === 'before' && boundOfNotice(before)) || bound
  return Object.assign(value, directed && { bound: directed }, tie)
}
