// Finds what a reviewer means by a path, a name or a pattern, and what a correction of it is tied to.

import { type FoundEntry, lookUp, nothingCalled } from '../../../adapters/store/find-entries.ts'
import { loadDocuments } from '../../../adapters/store/read-claims.ts'
import { citingDocumentsAt } from '../../../adapters/store/read-evidence.ts'
import { valuesIn } from '../../../adapters/store/read-model.ts'
import type { Db } from '../../../adapters/store/store.ts'
import { activityOf, type Subject } from '../../../src/claims/subject.ts'
import { subjectOfPrimitive, subjectWithin } from '../../../src/claims/subject-of-dna.ts'
import { COLLECTIONS } from '../../../src/dna/collections.ts'
import { aboutOf, citationsUnder, tied } from '../../../src/reconcile/decisions/about.ts'
import type { About } from '../../../src/reconcile/model/decision.ts'
import { keysOfSlot } from '../../../src/reconcile/model/evidence.ts'
import { inModelOrder } from '../../../src/reconcile/model/order.ts'
import { requirementIdIn } from '../../../src/reconcile/model/requirements.ts'
import type { SettledEntry } from '../../../src/reconcile/model/settled.ts'
import { listed, subjectOf } from '../../../src/reconcile/model/wording.ts'
import type { Reader } from '../../../src/reconcile/units/unit.ts'
import { UnitReader } from '../../../workers/merging/unit-reader.ts'
import { Refusal } from '../review.ts'

export interface Found {
  readonly entry: FoundEntry
  readonly path: string
  readonly subject: Subject
}

/** Works something out from the state of the last merge. */
export async function fromUnits<T>(db: Db, task: (reader: Reader) => T): Promise<T> {
  const reader = new UnitReader(db, 1)
  const [result] = await reader.runAll([() => task(reader)])
  return result?.value as T
}

export async function theObjectCalled(db: Db, query: string): Promise<Found> {
  if (requirementIdIn(query) !== undefined)
    throw new Refusal('invalid', 'a requirement is its document’s own words; decide on a primitive that it gives')
  // A look-up takes a field for its object, and to decide on that would be more than was asked.
  const matches = (await lookUp(db, query)).filter(({ path }) => !query.startsWith(`${path}.`))
  const [match, other] = matches
  if (!match) throw new Refusal('missing', await nothingCalled(db, query))
  const paths = matches.slice(0, 8).map(({ path }) => path)
  if (other) throw new Refusal('invalid', `"${query}" could mean ${listed(paths, 'or')}; give the path`)
  const subject = subjectWithin(subjectOfPrimitive(match.entry, true), match.entry.path, match.path)
  if (!subject) throw new Refusal('invalid', `${match.path} is only a part of ${match.entry.path}; give that`)
  return { ...match, subject }
}

/** An action is corrected as its Operation, and a step as its task. */
export async function theWorkCalled(db: Db, query: string): Promise<Found> {
  const found = await theObjectCalled(db, query)
  const { entry, subject } = found
  if (subject.kind === 'action')
    return { ...found, subject: { kind: 'operation', noun: subject.noun, verb: subject.verb } }
  const step = entry.collection === 'processes' && entry.primitive.steps.find(({ id }) => id === subject.label)
  return step ? theObjectCalled(db, `tasks.${step.task}`) : found
}

/** The Operation that a task, or a trigger, is of. A task's has its actor too. */
export function workOf({ entry, subject }: Found): Subject | undefined {
  if (entry.collection === 'tasks')
    return subject.kind === 'task' ? subject : { kind: 'operation', ...activityOf(entry.primitive.operation) }
  const isOfOperation = subject.kind === 'operation' || (subject.kind === 'trigger' && subject.verb !== undefined)
  return isOfOperation ? { kind: 'operation', noun: subject.noun, verb: subject.verb } : undefined
}

export function isLike(text: string, pattern: string): boolean {
  const [first = '', ...pieces] = pattern.split('*')
  const last = pieces.pop() ?? ''
  let at = text.startsWith(first) ? first.length : -1
  for (const piece of pieces) at = at < 0 || !text.includes(piece, at) ? -1 : text.indexOf(piece, at) + piece.length
  return at >= 0 && text.slice(at).endsWith(last)
}

/** `*` stands for any text. Case is of no account, and the collection may be left out. */
export const matchesPattern = (path: string, pattern: string): boolean =>
  [path, subjectOf(path)].some((text) => isLike(text.toLowerCase(), pattern.toLowerCase()))

/** A pattern reaches members only where it names their list. */
export async function pathsMatching(db: Db, pattern: string): Promise<string[]> {
  const isOfMembers = /\.(?:attributes|actions|steps)\./.test(pattern)
  const paths = inModelOrder(await valuesIn<SettledEntry>(db, COLLECTIONS))
    .flatMap(({ path, provenance }) => (isOfMembers ? Object.keys(provenance).filter((one) => one !== path) : path))
    .filter((path) => matchesPattern(path, pattern))
  if (paths.length === 0) throw new Refusal('missing', `no path in the model matches "${pattern}"`)
  return paths
}

/** The keys of a subject's passages. A Process is known by its steps'. */
function keysOf({ entry, path, subject }: Found): readonly string[] {
  const steps = subject.kind === 'process' && Object.keys(entry.provenance).filter((one) => one !== path)
  return steps || keysOfSlot(entry, path)
}

export async function aboutFound(
  db: Db,
  found: Found,
  { other, withJoins = true }: { other?: Subject; withJoins?: boolean } = {},
): Promise<About> {
  const application = await fromUnits(db, (reader) => ({
    about: tied({ subject: found.subject, ...(other && { other }) }, reader, withJoins),
    citations: citationsUnder(keysOf(found), reader),
  }))
  const uris = [...new Set(application.citations.map(({ uri }) => uri))].sort()
  const documents = (await loadDocuments(db, uris)).sort((a, b) => uris.indexOf(a.uri) - uris.indexOf(b.uri))
  return aboutOf(application, documents, await citingDocumentsAt(db, uris))
}
