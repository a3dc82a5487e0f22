// Takes each decision through the name table to the units that it is about.

import { activityOf, operationOf, type Subject } from '../../claims/subject.ts'
import { respelledField, respelledOperation } from '../documents/respell.ts'
import {
  OUTCOME,
  REJECTION,
  REQUIREMENT_RULING,
  RULING,
  rejectionKey,
  rulingKeys,
  WATCH,
} from '../inputs/decision-inputs.ts'
import { NAME_RULING, SCHEMA_DECISION, tableKey } from '../inputs/schema-inputs.ts'
import type { Confirmation, Setting } from '../model/correction.ts'
import {
  type About,
  conflictId,
  type Decision,
  isOnDocuments,
  type Point,
  type Rejection,
  type Resolution,
  targetOf,
  withoutAbout,
} from '../model/decision.ts'
import { DUPLICATE, pairKey } from '../names/duplicates.ts'
import { JOIN } from '../names/links.ts'
import { nounKey, spelledOut } from '../names/mentions.ts'
import { NameTable } from '../names/name-table.ts'
import { pathOf } from '../project/paths.ts'
import { idOf } from '../units/filing.ts'
import { channel, stage, type UnitContext, valuesIn } from '../units/unit.ts'
import { routeConfirmation } from './confirm.ts'
import { changedSince, documentsOf, type Reading, readingsOf, rereadSince } from './readings.ts'
import { fileNameCorrection } from './route-corrections.ts'
import { SETTING } from './set.ts'

/** By target. A decision on two names goes into the name table; any other goes through it. */
const NAME_DECISION = channel<Resolution>('name-decision')
const DECISION = channel<Resolution | Rejection | Setting | Confirmation>('decision')

const isOnNames = (decision: Resolution): boolean =>
  decision.action === 'same' ||
  (decision.action === 'distinct' &&
    decision.conflict === conflictId(`same ${decision.seen.map((name) => String(name).toLowerCase()).sort()}`))

export function fileDecision(decision: Decision, context: Pick<UnitContext, 'emit'>): void {
  const target = targetOf(decision)
  context.emit(OUTCOME, target, { kind: 'decision', decision: withoutAbout(decision) })
  // These are applied as their documents are loaded.
  if (isOnDocuments(decision)) return
  switch (decision.action) {
    case 'rename':
    case 'join':
    case 'actor':
    case 'kind':
      fileNameCorrection(decision, context)
      break
    case 'part':
    case 'key':
      context.emit(SCHEMA_DECISION, tableKey(decision.table), decision)
      break
    default:
      if ('conflict' in decision && isOnNames(decision)) context.emit(NAME_DECISION, target, decision)
      else context.emit(DECISION, target, decision)
  }
}

export const routeNameDecision = stage(NAME_DECISION, (inputs, context) => {
  for (const decision of valuesIn(inputs)) {
    const names = decision.seen.map(String)
    const keys = names.map((name) => nounKey(spelledOut(name, context)))
    if (new Set(keys).size !== 2) continue
    context.emit(DUPLICATE, pairKey(keys), { keys, decision })
    for (const [at, key] of keys.entries())
      context.emit(NAME_RULING, key, { other: keys[1 - at] as string, isSame: decision.action === 'same' })
    const stays = names.findIndex((name) => name.toLowerCase() === String(decision.value).toLowerCase())
    const [kept, lost] = [keys[stays], keys[1 - stays]]
    if (decision.action === 'same' && kept && lost)
      for (const key of keys) context.emit(JOIN, key, { kept, lost, at: decision.at })
  }
})

/** A value on the table may be a list of Operations or of roles, or a field that names a noun. */
function respelledValue(value: unknown, { point, spelling, activityToday }: Reading): unknown {
  const { topic = '', activities, subject } = point
  const isNames = Array.isArray(value) && value.every((name) => typeof name === 'string')
  if (isNames && activities)
    return value.map((name) =>
      name.includes('.') ? operationOf(activityToday(activityOf(respelledOperation(name, spelling)))) : name,
    )
  return isNames && topic === 'access' ? value.map(spelling.noun) : respelledField(topic, value, spelling, subject.noun)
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
    for (const uri of [...changedSince(anchor, context), ...rereadSince(anchor, context)])
      context.emit(WATCH, uri, {
        target: targetOf(decision),
        isRejection: decision.action === 'reject',
        subjects,
        passages: anchor.passages,
      })
}

function routeResolution(decision: Resolution, readings: readonly Reading[], context: UnitContext): void {
  const { about } = decision
  const shown = withoutAbout(decision)
  const [subject = '', role] = decision.conflict.split('-')
  if (!about)
    context.emit(RULING, subject, { decision: shown, value: decision.value, seen: decision.seen, role, files: [] })
  for (const reading of readings) {
    const { point } = reading
    const [value, ...seen] = [decision.value, ...decision.seen].map((one) => respelledValue(one, reading))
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
    const anchors = about?.subject.kind === 'requirement' ? about.documents : []
    for (const uri of new Set(anchors.flatMap((anchor) => documentsOf(anchor, context).map(({ uri }) => uri))))
      context.emit(REQUIREMENT_RULING, `${idOf(uri)} ${point.topic}`, { ruling, terms })
  }
}

/** With the collection that its noun is in today. */
function placed(subject: Subject, names: NameTable): Subject {
  const collection = subject.collection && subject.noun && names.entity(subject.noun)?.collection
  return collection ? { ...subject, collection } : subject
}

export const routeDecision = stage(DECISION, (inputs, context) => {
  for (const decision of valuesIn(inputs)) {
    const [{ about }, target] = [decision, targetOf(decision)]
    const readings = about ? readingsOf(about, decision.at, context) : []
    const points = readings.map(({ point }) => point)
    const subjects = (): Subject[] => points.map(({ subject }) => placed(subject, new NameTable(context)))
    if (about && about.subject.kind !== 'requirement' && decision.action !== 'confirm')
      watch(decision, about, points, context)
    if (decision.action === 'confirm') routeConfirmation(decision, subjects(), context)
    else if (decision.action === 'set')
      for (const subject of subjects()) context.emit(SETTING, target, { setting: withoutAbout(decision), subject })
    else if (decision.action === 'reject') {
      const paths = about ? points.map(({ subject }) => pathOf(subject)) : [decision.path]
      for (const key of new Set(paths.map(rejectionKey))) context.emit(REJECTION, key, target)
    } else routeResolution(decision, readings, context)
  }
})
