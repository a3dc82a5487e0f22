// Makes the decision for a correction of something that the model has, or says why there can be none.

import { entriesAt } from '../../../adapters/store/browse-entries.ts'
import type { Db } from '../../../adapters/store/store.ts'
import type { Subject } from '../../../src/claims/subject.ts'
import { isNounCollection } from '../../../src/dna/collections.ts'
import { pascalName, snakeName } from '../../../src/dna/names.ts'
import type { Join, Reassignment, Reclassification, Rename, Setting } from '../../../src/reconcile/model/correction.ts'
import type { About, Signature } from '../../../src/reconcile/model/decision.ts'
import { subjectOf } from '../../../src/reconcile/model/wording.ts'
import { NameTable } from '../../../src/reconcile/names/name-table.ts'
import { Refusal } from '../review.ts'
import type { CorrectionRequest } from './requests.ts'
import { aboutFound, type Found, fromUnits, theObjectCalled, theWorkCalled, workOf } from './subjects.ts'
import { enteredName, enteredSetting } from './typed-values.ts'

type Request<A> = Extract<CorrectionRequest, { action: A }>
type Unsigned<D> = Omit<D, keyof Signature>

const invalid = (message: string): Refusal => new Refusal('invalid', message)

/** A noun under the name that its documents give it, which no rename changes. Undefined where none has it. */
async function nounAsWritten(db: Db, name: string): Promise<Subject | undefined> {
  const entity = await fromUnits(db, (reader) => new NameTable(reader).entity(name))
  return entity && { kind: 'noun', noun: entity.original ?? entity.name }
}

/** A decision on a noun's name or kind is tied to that name alone. */
async function aboutNoun(db: Db, { entry }: Found, other?: Found): Promise<About> {
  const asWritten = async (noun: string): Promise<Subject> => (await nounAsWritten(db, noun)) ?? { kind: 'noun', noun }
  return {
    subject: await asWritten(entry.key),
    ...(other && { other: await asWritten(other.entry.key) }),
    documents: [],
  }
}

/** The path of what already has the name that a subject is to get. */
async function holderOf(db: Db, { entry, subject }: Found, name: string): Promise<string | undefined> {
  if (subject.kind === 'attribute')
    return Object.keys(entry.provenance).find((path) => path === `${entry.path}.attributes.${snakeName(name)}`)
  const key = pascalName(name)
  const noun = await fromUnits(db, (reader) => new NameTable(reader).noun(key))
  const references =
    subject.kind === 'operation' ? [`operations.${subject.noun}.${key}`] : [`nouns.${noun}`, `processes.${key}`]
  return [...(await entriesAt(db, references)).values()][0]?.path
}

export async function renameOf(db: Db, request: Request<'rename'>): Promise<Unsigned<Rename>> {
  const found = await theWorkCalled(db, request.path)
  const { subject } = found
  if (!['noun', 'attribute', 'operation', 'process'].includes(subject.kind))
    throw invalid(`${found.path} is named after its parts; rename its noun or its action`)
  const path = subject.kind === 'operation' ? `operations.${subject.noun}.${subject.verb}` : found.path
  const isQualified = subject.kind !== 'noun' && request.name.startsWith(`${subject.noun}.`)
  const name = enteredName(isQualified ? request.name.slice(request.name.indexOf('.') + 1) : request.name)
  const holder = await holderOf(db, found, name)
  if (holder && holder !== path) throw invalid(`${holder} has that name; if the two are one, join them`)
  const about = subject.kind === 'noun' ? await aboutNoun(db, found) : await aboutFound(db, found, { withJoins: false })
  return { action: 'rename', path, name, about }
}

export async function joinOf(db: Db, request: Request<'join'>): Promise<Unsigned<Join>> {
  const [found, into] = [await theWorkCalled(db, request.path), await theWorkCalled(db, request.into)]
  const { kind } = found.subject
  if (kind !== into.subject.kind || !['noun', 'attribute', 'operation'].includes(kind))
    throw invalid(`only two nouns, two attributes or two operations can be joined, not ${found.path} and ${into.path}`)
  if (subjectOf(found.path) === subjectOf(into.path)) throw invalid(`${found.path} cannot be joined with itself`)
  const about =
    kind === 'noun'
      ? await aboutNoun(db, found, into)
      : await aboutFound(db, found, { other: into.subject, withJoins: false })
  return { action: 'join', path: found.path, into: into.path, about }
}

/** Of a task, or of a right that one role has. */
function actorOf({ entry, path, subject }: Found): string {
  if (entry.collection === 'tasks') return entry.primitive.actor
  const [first, second] = (entry.collection === 'rules' && subject.kind === 'rule' && entry.primitive.allow) || []
  if (first?.role && !second) return first.role
  throw invalid(`${path} is neither a task nor the right of one role`)
}

export async function reassignmentOf(db: Db, request: Request<'actor'>): Promise<Unsigned<Reassignment>> {
  const found = await theWorkCalled(db, request.path)
  const { path, subject } = found
  const actor = actorOf(found)
  const role = enteredName(request.role.replace(/^(?:resources|persons|roles|groups)\.(?=\w+$)/, ''))
  const known = await fromUnits(db, (reader) => new NameTable(reader).entity(pascalName(role)))
  if (known?.name === actor) throw invalid(`${role} has ${path} already`)
  if (known?.isDemoted) throw invalid(`a reviewer has made ${role} a resource, which performs nothing`)
  const held = subject.kind === 'rule' ? { ...found, subject: { ...subject, role: actor } } : found
  const about = await aboutFound(db, held, { other: await nounAsWritten(db, pascalName(role)) })
  return { action: 'actor', path, role, about }
}

export async function reclassificationOf(
  db: Db,
  { path: query, kind }: Request<'kind'>,
): Promise<Unsigned<Reclassification>> {
  const found = await theObjectCalled(db, query)
  const { entry, path } = found
  if (path !== entry.path || !isNounCollection(entry.collection)) throw invalid(`${path} is not a noun`)
  if (entry.collection === `${kind}s`) throw invalid(`${path} is a ${kind} already`)
  return { action: 'kind', path, kind, about: await aboutNoun(db, found) }
}

export async function settingOf(db: Db, { path: query, field, value }: Request<'set'>): Promise<Unsigned<Setting>> {
  const isTime = field === 'deadline' || field === 'schedule'
  const found = await (isTime ? theWorkCalled : theObjectCalled)(db, query)
  const { path } = found
  const subject = isTime ? workOf(found) : found.subject
  if (!subject) throw invalid(`${path} has no ${field}; a task or an operation has`)
  if (!isTime && field !== 'description' && subject.kind !== 'attribute')
    throw invalid(`${path} has no “${field}”; an attribute has`)
  const entered = enteredSetting(field, value)
  const { values } =
    (found.entry.primitive as { attributes?: { name: string; values?: string[] }[] }).attributes?.find(
      ({ name }) => name === subject.attribute,
    ) ?? {}
  if (field === 'type' && entered.value === 'enum' && !values?.length)
    throw invalid(`set the values of ${path}, which makes it an enum`)
  return { action: 'set', path, field, ...entered, about: await aboutFound(db, { ...found, subject }) }
}
