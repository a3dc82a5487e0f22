import { deadlinesIn, type Found, frequenciesIn } from '../../../claims/quantities/times.ts'
import { PERIOD_WORDS } from '../../../claims/words/measures.ts'
import type { ActionFinding, Condition } from '../../findings.ts'
import { type Bound, boundsIn, OPPOSITES } from '../../language/bounds.ts'
import type { Clause } from '../../language/clause.ts'
import { isInside } from '../../language/concessions.ts'
import { type Frame, nounsAfter } from '../../language/frames/frame.ts'
import type { NounPhrase } from '../../language/noun-phrases.ts'
import { anyOf } from '../../words/any-of.ts'
import { ROUTINE_WORDS } from '../../words/headings.ts'
import { QUANTITY_NOUNS } from '../../words/limits.ts'
import { PROPERTY_NOUNS, RECURRING_NOUNS, VAGUE_NOUNS } from '../../words/nouns.ts'
import { MARKING_VERBS, NOTICING_VERBS } from '../../words/verbs.ts'
import { nounsOf, type ParsedSentence } from '../parsed-sentences.ts'

const isConditional = ({ opener = '' }: Pick<Clause, 'opener'>): boolean => /^(?:if|unless|when|whenever)$/.test(opener)

/** The clause that the words at offset `at` modify: the one around it, or for a subordinate clause, the main one. */
function clauseAround(
  { clauses }: ParsedSentence,
  at: number,
  keepsSubordinate: (clause: Clause) => boolean,
): Clause | undefined {
  const around = clauses.findLast(({ from }) => from <= at)
  if (!around || around.role === 'main' || keepsSubordinate(around)) return around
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

/** "within five days", in the sentence or in its row's column of deadlines. */
export function deadlineOf(sentence: ParsedSentence, clause: Clause | undefined): ActionFinding['deadline'] {
  const cell = !clause || clause.role === 'main' ? (sentence.row?.cell('deadline') ?? '') : ''
  const [own] = clause ? ownOf(sentence.deadlines, sentence, clause, isTimed) : []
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
  const [own] = clause ? ownOf(sentence.frequencies, sentence, clause, isTimed) : []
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
    clause.role === 'main' ? ownOf(measured, sentence, clause, (subordinate) => subordinate.role === 'adverbial') : []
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

/** The case that a clause is confined to: "If the guest phones overnight", "for international orders". */
export function circumstanceOf(
  { clauses, text, bounds, concessions }: ParsedSentence,
  clause: Clause,
): string | undefined {
  const subordinate = clauses.find(
    (other) =>
      other.role === 'subordinate' &&
      isConditional(other) &&
      !isInside(concessions, other.verb.at) &&
      !(NOTICING_VERBS.has(other.verb.lemma) && other.adjuncts.length === 0 && introducesTopic(other, clause)) &&
      !bounds.some(({ at }) => at >= other.from && at < other.to),
  )
  if (subordinate) {
    const words = text
      .slice(
        subordinate.from,
        Math.min(subordinate.to, concessions.find(({ at }) => at > subordinate.verb.at)?.at ?? text.length),
      )
      .replace(/^\W*(?:if|when|whenever|where|unless)\b|\b(?:if|when|unless)\s*$/gi, '')
      .replace(/^\W+|\W+$/g, '')
    // Without its "unless", an exception would read as the case in which the clause holds.
    return words ? `${subordinate.opener === 'unless' ? 'unless ' : ''}${words}` : undefined
  }
  const fronted =
    /^(?:for|in|during|on) (?!each\b|every\b|the\b|this\b|our\b|example|addition|instance)([^,]{3,40}),/i.exec(
      text,
    )?.[1]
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
