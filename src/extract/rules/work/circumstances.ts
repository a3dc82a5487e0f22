import { deadlinesIn, type Found, frequenciesIn } from '../../../claims/quantities/times.ts'
import { PERIOD_WORDS } from '../../../claims/words/measures.ts'
import type { ActionFinding, Condition } from '../../findings.ts'
import { type Bound, boundsIn, OPPOSITES } from '../../language/bounds.ts'
import type { Clause } from '../../language/clause.ts'
import { isInside, type Stretch } from '../../language/concessions.ts'
import { type Frame, nounsAfter } from '../../language/frames/frame.ts'
import type { NounPhrase } from '../../language/noun-phrases.ts'
import { anyOf } from '../../words/any-of.ts'
import { REMARKS, TIME_HEDGES } from '../../words/assertion.ts'
import { ROUTINE_WORDS } from '../../words/headings.ts'
import { QUANTITY_NOUNS } from '../../words/limits.ts'
import { PROPERTY_NOUNS, RECURRING_NOUNS, VAGUE_NOUNS } from '../../words/nouns.ts'
import { MARKING_VERBS, NOTICING_VERBS } from '../../words/verbs.ts'
import { nounsOf, type ParsedSentence } from '../parsed-sentences.ts'
import { endOf } from './provisos.ts'

const isConditional = ({ opener = '' }: Pick<Clause, 'opener'>): boolean => /^(?:if|unless|when|whenever)$/.test(opener)

/** The clause that the words at offset `at` modify: the one around it, or for a subordinate clause, the main one. */
function clauseAround(
  { clauses }: ParsedSentence,
  at: number,
  keepsSubordinate: (clause: Clause) => boolean,
): Clause | undefined {
  const around = clauses.findLast(({ from }) => from <= at)
  if (!around || around.role === 'main' || keepsSubordinate(around)) return around
  // "sends a code, which must be used within an hour"
  if (around.role === 'relative' && around.verb.modality === 'must') return around
  return (
    clauses.findLast(({ from, role }) => from <= at && role === 'main') ?? clauses.find(({ role }) => role === 'main')
  )
}

/** Those of the findings that belong to this clause, or to one that shares its objects. */
function ownOf<T>(
  found: readonly Found<T>[],
  sentence: ParsedSentence,
  clause: Clause,
  keepsSubordinate: (subordinate: Clause) => boolean,
): T[] {
  const isOwn = ({ at }: Found<T>): boolean => {
    const around = clauseAround(sentence, at, keepsSubordinate)
    // In "are taken nightly and retained", only the taking is nightly.
    return around?.objects === clause.objects && (around.from >= clause.from || at < around.verb.at)
  }
  return found.filter(isOwn).map(({ value }) => value)
}

const isTimed = ({ role, verb, opener }: Clause): boolean =>
  verb.lemma !== 'be' && role !== 'relative' && (role !== 'adverbial' || opener === 'to')

const HEDGED = new RegExp(
  String.raw`\b${anyOf(TIME_HEDGES)},? (?:at least |at most )?$|\((?:e\.?g\b|for example)[^)]*$`,
  'i',
)

/** A clause's own times, less those that are wished, denied or given as an example, and those of a clause before its verb. */
function timesOf<T>(found: readonly Found<T>[], sentence: ParsedSentence, clause: Clause): T[] {
  const { text, clauses } = sentence
  // "Claims that are filed within five days are paid in full"
  const narrowsSubject = (at: number): boolean =>
    at < clause.verb.at && clauses.some(({ role, verb }) => role === 'relative' && verb.at < at)
  const stated = found.filter(({ at }) => !HEDGED.test(text.slice(0, at)) && !narrowsSubject(at))
  return ownOf(stated, sentence, clause, isTimed)
}

/** Not "for every day that you are away", nor either of "monthly or yearly". */
const schedulesIn = ({ frequencies, text }: ParsedSentence): ParsedSentence['frequencies'] =>
  frequencies.filter(
    ({ at, end }) =>
      !/\bfor (?:each|every)$/i.test(text.slice(0, at) + text.slice(at, end).split(' ')[0]) &&
      !frequencies.some((other) => text.slice(Math.min(end, other.end), Math.max(at, other.at)) === ' or '),
  )

/** "within five days", in the sentence or in its row's column of deadlines. */
export function deadlineOf(sentence: ParsedSentence, clause: Clause | undefined): ActionFinding['deadline'] {
  const cell = !clause || clause.role === 'main' ? (sentence.row?.cell('deadline') ?? '') : ''
  const [own] = clause ? timesOf(sentence.deadlines, sentence, clause) : []
  return own ?? (deadlinesIn(cell)[0] ?? deadlinesIn(`within ${cell}`)[0])?.value
}

const PERIOD_HEADING = new RegExp(String.raw`^([\w-]+)(?: ${anyOf(ROUTINE_WORDS)})?$`, 'i')

/** An item under a heading such as "Monthly tasks". */
function headedFrequency({ bodyBlock: { block, headings } }: ParsedSentence): ActionFinding['frequency'] {
  const heading = block.kind === 'item' && block.depth <= 1 ? (headings[0] ?? '') : ''
  const [, period = ''] = PERIOD_HEADING.exec(heading) ?? []
  return PERIOD_WORDS.get(period.toLowerCase())
}

/** "every night"; "a weekly inspection"; a row's column of frequencies. */
export function frequencyOf(
  sentence: ParsedSentence,
  clause: Clause | undefined,
  { nominalisation, things }: Pick<Frame, 'nominalisation' | 'things'>,
): ActionFinding['frequency'] {
  const [own] = clause ? timesOf(schedulesIn(sentence), sentence, clause) : []
  const named = [nominalisation, ...things.filter(({ head }) => RECURRING_NOUNS.has(head))]
  const period = named
    .flatMap((noun) => noun?.words ?? [])
    .map((word) => PERIOD_WORDS.get(word))
    .find(Boolean)
  const cell = [sentence.row?.cell('frequency'), sentence.row?.cell('deadline')].join('. ')
  return (
    own ??
    period ??
    PERIOD_WORDS.get(sentence.row?.cell('frequency').toLowerCase() ?? '') ??
    frequenciesIn(cell)[0]?.value ??
    (clause?.role === 'main' ? headedFrequency(sentence) : undefined)
  )
}

/** A bound as a condition, on the property that the sentence names if it names one: "the term ... at most 84 months". */
export function conditionOf(
  bound: Bound,
  sentence: ParsedSentence,
  { isNegated = false, things = [] }: { isNegated?: boolean; things?: readonly NounPhrase[] },
): Condition {
  const at = sentence.bounds.find(({ value }) => value === bound)?.at ?? 0
  const property = nounsOf(sentence).findLast(
    (noun) =>
      noun.at < at &&
      // In "waives a fee of up to $50", the fee is the thing itself.
      !(things.includes(noun) && !noun.owner) &&
      PROPERTY_NOUNS.get(noun.head) === 'number' &&
      !QUANTITY_NOUNS.has(noun.head),
  )
  const attribute = property && !property.plural ? (property.short ?? property.name).toLowerCase() : bound.attribute
  return { ...bound, attribute, operator: isNegated ? OPPOSITES[bound.operator] : bound.operator }
}

/** What a row's column of limits holds: "$2,000", or "over $2,000". */
export function limitIn(row: ParsedSentence['row']): Bound | undefined {
  const cell = row?.cell('limit')
  const [bound] = cell ? [...boundsIn(cell), ...boundsIn(`up to ${cell}`)] : []
  return bound?.value.unit ? bound.value : undefined
}

/** "may approve loans of up to $25,000"; "approves claims only when they exceed $2,000" */
function limitsOf(sentence: ParsedSentence, clause: Clause, { modality, things }: Frame): Condition[] {
  // "30 days before the change" is a time, and no measure of the thing.
  const measured = sentence.bounds.filter(
    ({ end, value }) =>
      value.attribute !== 'duration' ||
      !/^\W*(?:before|after|prior|in advance|to|from|ahead)\b/.test(sentence.text.slice(end)),
  )
  const bounds =
    clause.role === 'main'
      ? ownOf(measured, sentence, clause, ({ role, opener }) => role === 'adverbial' || opener === 'so')
      : []
  const measures = bounds.filter(
    ({ attribute, unit }) =>
      unit !== undefined && (attribute === 'amount' || attribute === 'percentage' || modality !== 'plain'),
  )
  const listed = clause.role === 'main' && measures.length === 0 && limitIn(sentence.row)
  return listed ? [listed] : measures.map((bound) => conditionOf(bound, sentence, { things }))
}

/** Whether the main clause acts on the very thing that the subordinate clause names. */
function introducesTopic(subordinate: Clause, main: Clause): boolean {
  const [ours, theirs] = [subordinate, main].map(
    ({ verb, subjects, objects }) => (verb.passive ? subjects : objects)[0] ?? subjects[0],
  )
  return theirs?.name === '' || ours?.name === theirs?.name
}

/** A condition from its opening word to where the main clause starts or ends, with all the clauses inside it. */
function stretchOfCondition(sentence: ParsedSentence, condition: Clause, main: Clause): Stretch {
  const { tokens, clauses, concessions, text } = sentence
  const at =
    tokens.findLast(({ word, at }) => word === condition.opener && at < condition.verb.at)?.at ?? condition.from
  // "If you are ill, or are asked to stay away, you must ring"
  const next = clauses.find(
    ({ role, verb, conjunction }) =>
      role === 'main' && verb.at > condition.verb.at && !/^(?:and|or)$/.test(conjunction ?? ''),
  )
  const nextAt =
    next &&
    Math.min(next.verb.at, ...next.subjects.map((noun) => (noun.at > condition.verb.at ? noun.at : next.verb.at)))
  const comma = text.lastIndexOf(',', nextAt)
  const end =
    main.verb.at < at ? endOf(sentence, main) : comma > condition.verb.at && nextAt ? comma : (nextAt ?? condition.to)
  return {
    at,
    end: Math.min(end > at ? end : condition.to, concessions.find((one) => one.at > condition.verb.at)?.at ?? end),
  }
}

const FRONTED_CASE = new RegExp(
  String.raw`^(?:for|in|during|on) (?!(?:each|every|the|this|our|${anyOf(REMARKS)})\b)(?:case of )?([^,]{3,40}),`,
  'i',
)

/** The case that a clause is confined to: "If the guest phones overnight", "for international orders". */
export function circumstanceOf(sentence: ParsedSentence, clause: Clause): string | undefined {
  const { clauses, text, bounds, concessions } = sentence
  const subordinate = clauses.find(
    (other) =>
      other.role === 'subordinate' &&
      isConditional(other) &&
      !isInside(concessions, other.verb.at) &&
      !(NOTICING_VERBS.has(other.verb.lemma) && other.adjuncts.length === 0 && introducesTopic(other, clause)) &&
      !bounds.some(({ at }) => at >= other.from && at < other.to),
  )
  if (subordinate) {
    const { at, end } = stretchOfCondition(sentence, subordinate, clause)
    const words = text
      .slice(at, end)
      .replace(/^\W*(?:if|when|whenever|where|unless)\b|\b(?:if|when|unless|then|please)\s*$/gi, '')
      .replace(/^\W+|(?:[^\p{L}\p{N})%]|\b(?:and|or)\b)+$/gu, '')
    // Without its "unless", an exception would read as the case in which the clause holds.
    return words ? `${subordinate.opener === 'unless' ? 'unless ' : ''}${words}` : undefined
  }
  const fronted = FRONTED_CASE.exec(text)?.[1]
  const kinds = nounsAfter(clause, /^(?:for|during)$/).filter(
    (noun) =>
      !clause.objects.includes(noun) &&
      !isInside(concessions, noun.at) &&
      !noun.determiner &&
      noun.name !== '' &&
      !VAGUE_NOUNS.has(noun.head) &&
      (noun.plural || noun.words.length > 1),
  )
  return fronted ?? kinds[0]?.words.join(' ')
}

/** "marks the loan as approved"; "sets the status of the order to Shipped" */
function statusOf({ text }: ParsedSentence, clause: Clause, { verb, things }: Frame): string | undefined {
  const isStatus = /^(?:status|state)$/.test(things[0]?.head ?? '')
  if (!MARKING_VERBS.has(verb) || (!isStatus && /^(?:change|update|move)$/.test(verb))) return undefined
  const value = new RegExp(
    `\\b(?:as${isStatus ? '|to' : ''}) (?:["“‘']([^"”’']{1,40})["”’']|(?!an?\\b|the\\b|soon\\b|well\\b|part\\b)([\\p{L}-]+(?: [\\p{Lu}][\\p{L}-]*)*)(?=[.,;]|$| (?:and|in|on|by|when|if|once|after)\\b))`,
    'u',
  )
  const [, quoted, plain] = value.exec(text.slice(clause.verb.at)) ?? []
  return quoted ?? plain
}

export type Circumstances = Pick<ActionFinding, 'deadline' | 'frequency' | 'limits' | 'circumstance' | 'status'>

/** What a clause says of its action besides who does it to what. */
export function circumstancesOf(sentence: ParsedSentence, clause: Clause, frame: Frame): Circumstances {
  const limits = limitsOf(sentence, clause, frame)
  return {
    deadline: deadlineOf(sentence, clause),
    frequency: frequencyOf(sentence, clause, frame),
    limits: limits.length > 0 ? limits : undefined,
    circumstance: clause.role === 'main' ? circumstanceOf(sentence, clause) : undefined,
    status: statusOf(sentence, clause, frame),
  }
}
