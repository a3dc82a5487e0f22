// All that a role must, may and must not do, in one table.

import { append, distinct, groupBy } from '../../base/lists.ts'
import type { Force } from '../../claims/requirement.ts'
import { passageKey } from '../../reconcile/model/evidence.ts'
import { operationLabel } from '../../reconcile/model/labels.ts'
import {
  type Conflict,
  type Entry,
  type Evidence,
  isOpenConflict,
  type Model,
  type Requirement,
  type RequirementConflict,
} from '../../reconcile/model/model.ts'
import { capitalised } from '../syntax/identifiers.ts'
import { conditionsOf, FORCE_WORDS, isTime, passageWords, valueWordsOf } from '../words/requirement-words.ts'
import { type Assignment, assignmentsIn } from './assignments.ts'
import { fewOf } from './commentary.ts'
import { nounsOf } from './entries.ts'

export interface Duty {
  /** `does` is a task that no requirement stands behind. */
  readonly force: Force | 'does'
  /** The passage with its lead-in; without a requirement, the operation in words. */
  readonly what: string
  /** By when or how often. */
  readonly times: readonly string[]
  /** Sums, rates and counts. */
  readonly limits: readonly string[]
  readonly when?: string
  readonly unless?: string
  readonly documents: number
  /** Its id, if it is one. */
  readonly requirement?: string
  readonly primitives: readonly string[]
  readonly conflicts: readonly RequirementConflict[]
  /** What reviewers decided of it, each with who and when. Absent where that is nothing. */
  readonly decided?: readonly string[]
  /** The first few. */
  readonly sources: readonly Evidence[]
}

/** Some of the passages behind something, and how many documents there are in all. */
export interface Support {
  readonly sources: readonly Evidence[]
  readonly documents: number
}

export const MAX_DUTY_SOURCES = 3

const ORDER = Object.keys(FORCE_WORDS)

const COLUMNS: readonly { readonly title: string; readonly cell: (duty: Duty) => readonly string[] }[] = [
  { title: 'When', cell: ({ times }) => times },
  { title: 'Limit', cell: ({ limits }) => limits },
  { title: 'Condition', cell: conditionsOf },
]

/** Those of the columns for time, limit and condition that a table of these duties needs. */
export const filledColumns = (duties: readonly Duty[]): typeof COLUMNS =>
  COLUMNS.filter(({ cell }) => duties.some((duty) => cell(duty).length > 0))

export const documentsIn = (sources: readonly Evidence[]): number => new Set(sources.map(({ uri }) => uri)).size

/** The tasks, rights and bans that none of a role's requirements stands behind. */
export function unstated<A extends Assignment<Entry<unknown>>>(
  assignments: readonly A[],
  requirements: readonly Requirement[],
): A[] {
  const given = new Set(requirements.flatMap(({ primitives }) => primitives))
  const bans = requirements.filter(({ force }) => force === 'must-not' || force === 'should-not')
  const banned = new Set(bans.flatMap(({ about, primitives }) => [...about, ...primitives]))
  return assignments.filter(({ force, entry }) => !(force === 'must-not' ? banned : given).has(entry.path))
}

/** A requirement as a row of a table. */
export function dutyOf(requirement: Requirement & Support): Duty {
  const { id, force, when, unless, documents, primitives, conflicts, sources } = requirement
  return {
    force,
    what: passageWords(requirement),
    times: valueWordsOf(requirement, isTime),
    limits: valueWordsOf(requirement, (value) => !isTime(value)),
    when,
    unless,
    documents,
    requirement: id,
    primitives,
    conflicts,
    sources: fewOf(sources, MAX_DUTY_SOURCES),
  }
}

type Disputed = Pick<Conflict, 'id' | 'kind' | 'status' | 'path'>
type Supported = Assignment<Entry<unknown>> & Support

function decidedIn(assignments: readonly Assignment<Entry<unknown>>[]): Pick<Duty, 'decided'> {
  const decided = [...new Set(assignments.flatMap((one) => one.decided))]
  return decided.length > 0 ? { decided } : {}
}

/** A task and the right to do it are one row. It is a right if the task has no other passages than the right's. */
function assignedDuty(own: readonly Supported[], disputes: ReadonlyMap<string, Disputed[]>): Duty {
  const granted = new Set(own.flatMap(({ force, sources }) => (force === 'may' ? sources.map(passageKey) : [])))
  const task = own.find(
    ({ force, sources }) => force === 'does' && !sources.every((one) => granted.has(passageKey(one))),
  )
  const { force, operation, entry, times, limits, when } = task ?? (own[0] as Supported)
  const primitives = [...new Set(own.map(({ entry }) => entry.path))]
  const sources = distinct(
    own.flatMap((one) => one.sources),
    passageKey,
  )
  const conflicts = [...new Set([...primitives, `operations.${operation}`])].flatMap((path) => disputes.get(path) ?? [])
  return {
    force,
    what: capitalised(operationLabel(operation, entry.labels)),
    times,
    limits,
    when,
    documents: Math.max(documentsIn(sources), ...own.map(({ documents }) => documents)),
    primitives,
    conflicts: conflicts.map(({ id, kind, status }) => ({ id, kind, status, overruled: false })),
    ...decidedIn(own),
    sources: fewOf(sources, MAX_DUTY_SOURCES),
  }
}

/** Musts first, then bans, then the rest. Within each, those with a time or a limit lead. `all` has the stated assignments too. */
export function dutiesFrom(
  requirements: readonly (Requirement & Support)[],
  assignments: readonly Supported[],
  openConflicts: readonly Disputed[],
  all: readonly Assignment<Entry<unknown>>[],
): Duty[] {
  const disputes = groupBy(assignments.length > 0 ? openConflicts : [], ({ path }) => path)
  const rows = groupBy(assignments, ({ force, operation, when }) =>
    force === 'must-not' ? `${operation} not ${when}` : operation,
  )
  const byPath = groupBy(all, ({ entry }) => entry.path)
  const stated = requirements.map((one) => ({
    ...dutyOf(one),
    ...decidedIn(one.primitives.flatMap((path) => byPath.get(path) ?? [])),
  }))
  const duties = [...stated, ...Array.from(rows.values(), (own) => assignedDuty(own, disputes))]
  const rankOf = ({ force, times, limits }: Duty): number =>
    ORDER.indexOf(force) * 2 + Number(times.length + limits.length === 0)
  return duties.sort((a, b) => rankOf(a) - rankOf(b))
}

/** By path, the duties of each noun that has any. */
export function dutiesIn(model: Model): Map<string, Duty[]> {
  const stated = new Map<string, (Requirement & Support)[]>()
  for (const one of model.requirements)
    for (const path of one.actors) append(stated, path, { ...one, documents: documentsIn(one.sources) })
  const [assigned, open] = [assignmentsIn(model.entries), model.conflicts.filter(isOpenConflict)]
  const supported = (assignment: Assignment<Entry>): Supported => {
    const { entry, annotation } = assignment
    const sources = (annotation?.evidence as Evidence[] | undefined) ?? entry.provenance[entry.path] ?? []
    return { ...assignment, sources: fewOf(sources, MAX_DUTY_SOURCES), documents: documentsIn(sources) }
  }
  const duties = new Map<string, Duty[]>()
  for (const { path, key } of nounsOf(model)) {
    const own = stated.get(path) ?? []
    const all = assigned.get(key) ?? []
    const rows = dutiesFrom(own, unstated(all, own).map(supported), open, all)
    if (rows.length > 0) duties.set(path, rows)
  }
  return duties
}
