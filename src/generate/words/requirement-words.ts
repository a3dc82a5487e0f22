import { groupBy } from '../../base/lists.ts'
import type { Force, Value } from '../../claims/requirement.ts'
import type { Coverage, Requirement } from '../../reconcile/model/model.ts'
import { counted } from '../../reconcile/model/wording.ts'
import { oneLine } from '../syntax/one-line.ts'

/** In the order in which duties are listed. `does` is work that a role is given without a rule, as in a RACI table. */
export const FORCE_WORDS: Record<Force | 'does', string> = {
  must: 'must',
  'must-not': 'must not',
  'should-not': 'should not',
  should: 'should',
  does: 'does',
  may: 'may',
  'need-not': 'need not',
  is: 'states',
}

export const VALUE_KIND_WORDS: Record<Value['kind'], string> = {
  money: 'sum of money',
  duration: 'duration',
  percent: 'percentage',
  count: 'count',
  frequency: 'frequency',
  date: 'date',
  time: 'time of day',
}

/** Whether a value says by when or how often, rather than how much. */
export const isTime = ({ kind }: Value): boolean => kind !== 'money' && kind !== 'percent' && kind !== 'count'

const STATES_BOUND =
  /[<>≤≥]|\b(?:within|by|before|until|up to|least|most|than|max|min|maximum|minimum|over|under|above|below|exceed\w*|more|less|exactly)\b/i

const BOUND_BEFORE =
  /\b(?:(?:not? )?(?:more|less|fewer|greater|longer|later|earlier|sooner) than|up to|within|at (?:least|most)|over|under|above|below|in excess of|by|before|after|until) (?:the )?$/i

/** The passage's own words where they are plain, since a bound cannot tell "more than" from "at least". */
function boundWords({ kind, text, bound, relation }: Value, passage: string): string {
  const own = passage.includes(text) && passage.slice(0, passage.indexOf(text)).slice(-24).match(BOUND_BEFORE)
  if (bound === undefined || bound === 'exactly') return ''
  if (own && passage.indexOf(text) === passage.lastIndexOf(text)) return own[0].trim().toLowerCase()
  const sign = /(?<![=<>-])[<>＜＞](?= ?$)/.exec(passage.slice(0, Math.max(passage.indexOf(text), 0)))?.[0]
  if (sign && /[<＜]/.test(sign) === (bound === 'at-most')) return bound === 'at-most' ? 'less than' : 'more than'
  if (kind === 'date' || kind === 'time') return bound === 'at-most' ? 'by' : 'from'
  if (bound === 'at-least') return 'at least'
  return kind === 'duration' && relation === 'after' ? 'within' : 'at most'
}

const holds = (text: string, words: string): boolean => text.toLowerCase().includes(words.toLowerCase())

/** The value as written, with the bound, rate and event that its own words leave out: "at least 30 days before expiry". */
export function valueWords(value: Value, passage = ''): string {
  const { kind, text, per, relation, event } = value
  const isCounted = kind === 'duration' || event !== undefined
  const parts = [
    !STATES_BOUND.test(text) && boundWords(value, passage),
    text,
    per && !holds(text, per) && `per ${per}`,
    isCounted &&
      !/\b(?:before|after|prior|advance|from|of|following)\b/i.test(text) &&
      (event || relation === 'before') &&
      (event ? (relation ?? 'after') : 'in advance'),
    event && !holds(text, event) && event,
  ]
  return parts.filter(Boolean).join(' ').replace(/\s+/g, ' ')
}

/** Each value once. A range is two values with one text, which says it all. */
export function valuesWords(values: readonly Value[], passage = ''): string[] {
  const isRange = ({ text }: Value): boolean =>
    ['at-least', 'at-most'].every((bound) => values.some((other) => other.text === text && other.bound === bound))
  return [
    ...new Set(values.map((value) => valueWords(isRange(value) ? { ...value, bound: undefined } : value, passage))),
  ]
}

/** Its first passage on one line, after the lead-in that it cannot be read without. A row's cells follow their headers. */
export function passageWords({ leadIn, sources }: Pick<Requirement, 'leadIn' | 'sources'>): string {
  const [headers = [], cells = []] = [leadIn, sources[0]?.quote].map((text) =>
    text?.split('|').map((cell) => oneLine(cell)),
  )
  if (headers.length > 1 && headers.length === cells.length)
    return cells
      .flatMap((cell, at) => (cell ? [headers[at]?.replace(/:$/, ''), cell].filter(Boolean).join(': ') : []))
      .join('; ')
  const lead = leadIn && (/[:?.]$/.test(leadIn) ? leadIn : `${leadIn}:`)
  return [lead, sources[0]?.quote].filter(Boolean).join(' ').replace(/\s+/g, ' ')
}

/** A requirement's values in words: all of them, or those that pass a test. */
export const valueWordsOf = (
  requirement: Pick<Requirement, 'values' | 'leadIn' | 'sources'>,
  isWanted: (value: Value) => boolean = () => true,
): string[] =>
  requirement.values.length > 0 ? valuesWords(requirement.values.filter(isWanted), passageWords(requirement)) : []

/** "overruled", "disputed", "possibly disputed", or nothing. */
export function disputeWords({ conflicts }: Pick<Requirement, 'conflicts'>): string {
  if (conflicts.some(({ overruled }) => overruled)) return 'overruled'
  const open = conflicts.filter(({ status, kind }) => status === 'open' && kind !== 'wording')
  if (open.length === 0) return ''
  return open.every(({ kind }) => kind === 'possible-contradiction') ? 'possibly disputed' : 'disputed'
}

/** How far the search for contradictions reached, so that "no conflicts" does not read as agreement. */
export function coverageWords({ requirements, compared }: Coverage): string {
  if (requirements === 0) return 'No requirements were found, so none were compared.'
  const met = 'met a passage on the same subject in another document'
  if (compared === 0)
    return requirements === 1
      ? 'The one requirement met no passage on the same subject in another document, so it was not compared.'
      : `None of the ${counted(requirements, 'requirement')} ${met}, so none were compared.`
  if (compared >= requirements) return `All ${counted(requirements, 'requirement')} ${met}, and were compared.`
  const others = requirements - compared
  const rest = others === 1 ? 'the other was' : `the other ${others.toLocaleString('en')} were`
  return `${compared.toLocaleString('en')} of ${counted(requirements, 'requirement')} ${met}; ${rest} not compared.`
}

/** "405 requirements (412 with repeats)". Coverage counts each passage, and the register each wording. */
export const requirementCountWords = (count: number, { requirements: passages }: Coverage): string =>
  counted(count, 'requirement') + (passages > count ? ` (${passages.toLocaleString('en')} with repeats)` : '')

/** "12 must, 3 must not, 4 stated values" */
export function forceCountWords(rows: readonly { readonly force: keyof typeof FORCE_WORDS }[]): string {
  const byForce = groupBy(rows, ({ force }): string => force)
  return Object.entries(FORCE_WORDS)
    .flatMap(([force, words]) => {
      const count = byForce.get(force)?.length
      if (!count) return []
      return force === 'is'
        ? counted(count, 'stated value')
        : force === 'does'
          ? counted(count, 'task')
          : counted(count, words, words)
    })
    .join(', ')
}

/** The words that confine it, then its exception. */
export const conditionsOf = ({ when, unless }: Pick<Requirement, 'when' | 'unless'>): string[] => [
  ...(when ? [when] : []),
  ...(unless
    ? [/^(?:unless|except|other than|excluding|without|but|save)\b/i.test(unless) ? unless : `except: ${unless}`]
    : []),
]
