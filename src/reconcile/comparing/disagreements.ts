// Joins the pairs of requirements that disagree into conflicts: one for each disagreement, however many documents.

import { distinct, groupBy, sortedBy } from '../../base/lists.ts'
import type { Terms } from '../../claims/comparison.ts'
import type { Assertion, Topic } from '../conflicts/dispute.ts'
import { Judge } from '../conflicts/judge.ts'
import { REQUIREMENT_RULING, type Ruling } from '../inputs/decision-inputs.ts'
import { DISPUTED, disputedKeys, REPEAT } from '../inputs/dispute-inputs.ts'
import { requirementPath } from '../model/requirements.ts'
import { channel, componentOf, type Reader, stage, valuesIn } from '../units/unit.ts'
import type { Position } from './match.ts'
import { diceOf, sharedBy } from './overlap.ts'
import { questionKey, underVerdict } from './verdicts.ts'

/** One requirement of one document, and what it says on the point. `key` is that of its section's claim. */
export interface End {
  readonly key: string
  readonly document: string
  readonly requirement: string
  /** A digest of its section's title, headings and cases. */
  readonly headings: string
  readonly excerpt: string
  readonly terms: Terms
  readonly subjects: readonly string[]
  readonly position: Position
}

interface Disagreement {
  /** The one that it is filed under. */
  readonly key: string
  readonly ends: readonly End[]
  readonly topic: string
  readonly isSure: boolean
  /** Whether the section that reports it found a better counterpart elsewhere in the other document. */
  readonly isAccountedFor: boolean
}

/** By `disagreementKey`, for each of its two ends. */
export const DISAGREEMENT = channel<Disagreement>('disagreement')

interface Group extends Pick<Disagreement, 'ends' | 'topic' | 'isSure'> {
  /** Those that all its ends have. */
  readonly terms: Terms
}

/** By its name. Two groups with one name are one conflict. */
const GROUP = channel<Group>('requirement-conflict')

/** Requirements that are this alike in their terms are on the point that a decision was made on. */
const MIN_LIKENESS = 0.5

const nameOf = ({ document, requirement }: End): string => `${document} ${requirement}`

export const disagreementKey = (end: End, topic: string): string => `${nameOf(end)} ${topic}`

function standingAt(key: string, reader: Reader): Disagreement[] {
  const byPair = groupBy(valuesIn(reader.read(DISAGREEMENT, key)), ({ ends }) => ends.map(nameOf).join())
  return [...byPair.values()].flatMap((own) =>
    own.some(({ isAccountedFor }) => isAccountedFor) ? [] : own.slice(0, 1),
  )
}

/** The ids of the conflicts on primitives that quote both, and so have shown the disagreement already. */
function shownBy({ ends, topic }: Disagreement, reader: Reader): string[] {
  const [ours, theirs] = ends.map(({ subjects }) =>
    disputedKeys(topic, subjects).flatMap((key) => valuesIn(reader.read(DISPUTED, key))),
  )
  return sharedBy(ours, theirs)
}

export const groupDisagreements = stage(DISAGREEMENT, (inputs, context) => {
  const { key: start, topic } = valuesIn(inputs)[0] as Disagreement
  const keysOf = ({ ends }: Disagreement): string[] => ends.map((end) => disagreementKey(end, topic))
  const at = (key: string): Disagreement[] => standingAt(key, context)
  const own = at(start)
  const isSure = own.some((one) => one.isSure)
  const linksAt = (key: string): Disagreement[] =>
    at(key).filter(
      (one) => one.isSure === isSure && (isSure || keysOf(one).every((end) => !at(end).some((link) => link.isSure))),
    )
  const keys = componentOf(
    start,
    (key) => linksAt(key).flatMap(keysOf),
    (key) => key < start,
  )
  const links = [...(keys ?? [])].flatMap(linksAt)
  const ends = sortedBy(
    distinct(
      links.flatMap((link) => link.ends),
      nameOf,
    ),
    nameOf,
  )
  const shown = links.filter((link) => shownBy(link, context).length > 0)
  const quoted = shown.flatMap((link) => link.ends)
  if (ends.every(({ position }) => quoted.some((end) => end.position.meaning === position.meaning))) {
    const repeats = ends.filter((end) => isSure && !quoted.some((other) => nameOf(other) === nameOf(end)))
    for (const id of new Set(shown.flatMap((link) => shownBy(link, context))))
      for (const { key, requirement } of repeats)
        context.emit(REPEAT, id, {
          uri: context.supportOf(key)[0]?.uri ?? '',
          keys: [requirementPath(requirement)],
          limit: 1,
        })
    return
  }
  const common = ends.map(({ terms }) => terms).reduce(sharedBy)
  const terms = (common.length > 1 ? common : [...new Set(ends.flatMap((end) => end.terms))]).toSorted()
  context.emit(GROUP, `${topic} ${terms.join(' ')}`, { ends, topic, isSure, terms })
})

/** A side is its words, and means what the documents mean by them. A reviewer may enter any others. */
function topicOf(name: string, ends: readonly End[]): Topic<string> {
  const meanings = new Map(ends.map(({ position: { words, meaning } }) => [words.toLowerCase(), meaning]))
  return {
    name,
    meaning: (words) => meanings.get(words.toLowerCase()) ?? words.toLowerCase(),
    words: (words) => words,
    parse: (given) =>
      typeof given === 'number' || (typeof given === 'string' && given.trim() !== '')
        ? String(given).trim()
        : undefined,
  }
}

const QUESTIONS: Readonly<Record<string, string>> = {
  amount: 'an amount',
  duration: 'a length of time',
  frequency: 'how often',
  date: 'a date',
  time: 'a time of day',
  count: 'a number',
  percent: 'a share',
  force: 'the rule',
  approver: 'who approves',
  actor: 'who is responsible',
  items: 'a list',
}

/** The decisions that were made on these documents, on a point that may have been reworded since. */
function rulingsNear({ ends, topic, terms }: Group, reader: Reader): Ruling[] {
  const found = [...new Set(ends.map(({ document }) => document))].flatMap((document) =>
    valuesIn(reader.read(REQUIREMENT_RULING, `${document} ${topic}`)),
  )
  const alike = found.filter((one) => diceOf(one.terms, terms) >= MIN_LIKENESS)
  const byDecision = groupBy(alike, ({ ruling }) => ruling.decision.conflict)
  return [...byDecision.values()].flatMap((own) => (own.length > 1 ? (own[0]?.ruling ?? []) : []))
}

export const settleDisagreement = stage(GROUP, (inputs, context) => {
  const groups = valuesIn(inputs)
  const { topic, terms } = groups[0] as Group
  const isSure = groups.some((group) => group.isSure)
  const unordered = distinct(
    groups.flatMap((group) => (group.isSure === isSure ? group.ends : [])),
    nameOf,
  )
  const ends = sortedBy(unordered, ({ key, requirement }) => `${context.supportOf(key)[0]?.uri} ${requirement}`)
  const assertions = ends.map(
    ({ key, requirement, position }): Assertion<string> => ({
      value: position.words,
      support: (reader) => reader.supportOf(key),
      quotes: [{ keys: [requirementPath(requirement)], limit: 1 }],
    }),
  )
  const label = terms.join(' ')
  const passages = ends.map(({ headings, requirement, position }) => `${headings} ${requirement} ${position.words}`)
  const judged = isSure ? undefined : underVerdict(questionKey(topic, passages), context)
  const isRaised = isSure || judged?.verdict?.outcome === 'raised'
  new Judge(judged?.context ?? context).settle({
    kind: isRaised ? 'contradiction' : 'possible-contradiction',
    path: requirementPath(ends[0]?.requirement ?? ''),
    name: `requirements ${topic} ${label}`,
    point: { subject: { kind: 'requirement', label }, topic },
    topic: topicOf(topic, ends),
    assertions,
    question: `${QUESTIONS[topic] ?? topic} in “${ends[0]?.excerpt}”`,
    canCoexist: true,
    otherRulings: rulingsNear({ ends, topic, terms, isSure }, context),
    ...(!isRaised && { cautious: () => undefined }),
  })
})
