// Takes each decision through the name table to the units that it is about.

import { canonicalJson } from '../../base/json.ts'
import { distinct, sortedBy } from '../../base/lists.ts'
import {
  nounsIn,
  operationOf,
  respelled,
  respelledActivity,
  type Spelling,
  type Subject,
} from '../../claims/subject.ts'
import { respelledField, respelledOperation } from '../documents/respell.ts'
import {
  DOCUMENT,
  identityKeys,
  OUTCOME,
  REJECTION,
  REQUIREMENT_RULING,
  RULING,
  rejectionKey,
  rulingKeys,
  WATCH,
} from '../inputs/decision-inputs.ts'
import {
  type About,
  type Anchor,
  conflictId,
  type Decision,
  type Point,
  type Resolution,
  targetOf,
  withoutAbout,
} from '../model/decision.ts'
import { DUPLICATE, pairKey } from '../names/duplicates.ts'
import { JOIN } from '../names/entities.ts'
import { nounKey, spelledOut } from '../names/mentions.ts'
import { NameTable } from '../names/name-table.ts'
import { pathOf } from '../project/paths.ts'
import { idOf } from '../units/filing.ts'
import { channel, type Reader, stage, type UnitContext, valuesIn } from '../units/unit.ts'

/** By target. A decision on two names goes into the name table; any other goes through it. */
const NAME_DECISION = channel<Resolution>('name-decision')
const DECISION = channel<Decision>('decision')

/** Names that were one and have parted again multiply; so many of their combinations are followed. */
const MAX_READINGS = 64

const isOnNames = (decision: Decision): decision is Resolution =>
  decision.action === 'same' ||
  (decision.action === 'distinct' &&
    decision.conflict === conflictId(`same ${decision.seen.map((name) => String(name).toLowerCase()).sort()}`))

export function fileDecision(decision: Decision, context: Pick<UnitContext, 'emit'>): void {
  const target = targetOf(decision)
  if (isOnNames(decision)) context.emit(NAME_DECISION, target, decision)
  else context.emit(DECISION, target, decision)
  context.emit(OUTCOME, target, { kind: 'decision', decision: withoutAbout(decision) })
}

export const routeNameDecision = stage(NAME_DECISION, (inputs, context) => {
  for (const decision of valuesIn(inputs)) {
    const names = decision.seen.map(String)
    const keys = names.map((name) => nounKey(spelledOut(name, context)))
    if (new Set(keys).size !== 2) continue
    context.emit(DUPLICATE, pairKey(keys), { keys, decision })
    const stays = names.findIndex((name) => name.toLowerCase() === String(decision.value).toLowerCase())
    const [kept, lost] = [keys[stays], keys[1 - stays]]
    if (decision.action === 'same' && kept && lost)
      for (const key of keys) context.emit(JOIN, key, { kept, lost, at: decision.at })
  }
})

export const nounsOfPoint = ({ subject, role, activities = [] }: Point): string[] => [
  ...new Set([...nounsIn(subject), ...(role?.split(' or ') ?? []), ...activities.map(({ noun }) => noun)]),
]

/** Each way to read the decision's nouns today. There is more than one where names that were joined have parted. */
function readingsOf(about: About, names: NameTable): Spelling[] {
  let choices = [new Map<string, string>()]
  for (const [noun, written] of Object.entries(about.names ?? {})) {
    const today = distinct([noun, ...written], (name) => names.noun(name))
    choices = choices.flatMap((chosen) => today.map((name) => new Map(chosen).set(noun, name))).slice(0, MAX_READINGS)
  }
  return choices.map((chosen) => {
    const as = (noun: string): string => chosen.get(noun) ?? noun
    return {
      noun: (name) => names.noun(as(name)),
      verb: (name, owner) => names.verb(name, as(owner)),
      attribute: (name, owner) => names.attribute(name, as(owner)),
      process: (name) => name,
    }
  })
}

const respelledPoint = ({ subject, topic, case: words, role, activities }: Point, spelling: Spelling): Point => ({
  subject: respelled(subject, spelling),
  topic,
  case: words,
  role: role?.split(' or ').map(spelling.noun).join(' or '),
  activities: activities?.map((activity) => respelledActivity(activity, spelling)),
})

/** A value on the table may be a list of Operations or of roles, or a field that names a noun. */
function respelledValue(value: unknown, { topic = '', activities, subject }: Point, spelling: Spelling): unknown {
  const isNames = Array.isArray(value) && value.every((name) => typeof name === 'string')
  if (isNames && activities) return value.map((name) => respelledOperation(name, spelling))
  return isNames && topic === 'access' ? value.map(spelling.noun) : respelledField(topic, value, spelling, subject.noun)
}

/** The documents that an anchor may have been taken from. */
function documentsOf(anchor: Anchor, reader: Reader): { uri: string; digest: string }[] {
  const found = identityKeys(anchor).flatMap((key) => valuesIn(reader.read(DOCUMENT, key)))
  const marks = (one: (typeof found)[number]): number => found.filter(({ uri }) => uri === one.uri).length
  const best = found.reduce((most, one) => Math.max(most, marks(one)), 0)
  return sortedBy(
    distinct(
      found.filter((one) => marks(one) === best),
      ({ uri }) => uri,
    ),
    ({ uri }) => uri,
  )
}

/** Those of them that have changed since. One that has not needs no watching. */
function changedSince(anchor: Anchor, reader: Reader): string[] {
  const nearest = documentsOf(anchor, reader)
  return nearest.some(({ digest }) => digest === anchor.digest) ? [] : nearest.map(({ uri }) => uri)
}

/** A limit's claim has its attribute in its value, and is known by its noun and its verb. */
const passageSubject = ({ topic }: Point, subject: Subject): Subject =>
  topic === 'threshold' ? { kind: 'operation', noun: subject.noun, verb: subject.verb } : subject

function watch(decision: Decision, about: About, points: readonly Point[], context: UnitContext): void {
  const subjects = points.flatMap(
    ({ subject, role, activities }): Subject[] =>
      // A passive may leave the role out.
      activities?.map((activity) => ({ kind: 'operation', ...activity })) ?? [
        ...(role ? [{ ...passageSubject(about, subject), role }] : []),
        passageSubject(about, subject),
      ],
  )
  for (const anchor of about.documents)
    for (const uri of changedSince(anchor, context))
      context.emit(WATCH, uri, {
        target: targetOf(decision),
        isRejection: decision.action === 'reject',
        subjects,
        passages: anchor.passages,
      })
}

export const routeDecision = stage(DECISION, (inputs, context) => {
  for (const decision of valuesIn(inputs)) {
    const { about } = decision
    const readings = about
      ? readingsOf(about, new NameTable(context)).map((spelling) => ({
          spelling,
          point: respelledPoint(about, spelling),
        }))
      : []
    const points = distinct(readings, ({ point }) => canonicalJson(point))
    const isOnRequirements = about?.subject.kind === 'requirement'
    if (about && !isOnRequirements)
      watch(
        decision,
        about,
        points.map(({ point }) => point),
        context,
      )
    if (decision.action === 'reject') {
      const paths = about ? points.map(({ point }) => pathOf(point.subject)) : [decision.path]
      for (const key of new Set(paths.map(rejectionKey))) context.emit(REJECTION, key, targetOf(decision))
      continue
    }
    const shown = withoutAbout(decision)
    const [subject = '', role] = decision.conflict.split('-')
    if (!about)
      context.emit(RULING, subject, { decision: shown, value: decision.value, seen: decision.seen, role, files: [] })
    for (const { point, spelling } of points) {
      const [value, ...seen] = [decision.value, ...decision.seen].map((one) => respelledValue(one, point, spelling))
      const ruling = {
        decision: shown,
        value,
        seen,
        role: conflictId('', point.role).split('-')[1],
        operations: point.activities?.map(operationOf),
        files: about?.documents.map(({ file }) => file) ?? [],
      }
      for (const key of rulingKeys(point)) context.emit(RULING, key, ruling)
      const terms = point.subject.label?.split(' ') ?? []
      const uris = isOnRequirements
        ? about.documents.flatMap((anchor) => documentsOf(anchor, context).map(({ uri }) => uri))
        : []
      for (const uri of new Set(uris))
        context.emit(REQUIREMENT_RULING, `${idOf(uri)} ${point.topic}`, { ruling, terms })
    }
  }
})
