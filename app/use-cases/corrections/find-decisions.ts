// Finds the decisions that a command with --undo means, from the same words that made them.

import { lookUp } from '../../../adapters/store/find-entries.ts'
import { appliedDecisions } from '../../../adapters/store/read-model.ts'
import type { Db } from '../../../adapters/store/store.ts'
import { pascalName } from '../../../src/dna/names.ts'
import { type AppliedDecision, pathKey, targetOf } from '../../../src/reconcile/model/decision.ts'
import { searchKey } from '../../../src/reconcile/model/search.ts'
import { listed, subjectOf } from '../../../src/reconcile/model/wording.ts'
import { Refusal } from '../review.ts'
import { patternFor, theDocumentCalled } from './on-documents.ts'
import type { CorrectionRequest } from './requests.ts'
import { matchesPattern } from './subjects.ts'

type Loose<R> = R extends CorrectionRequest ? Pick<R, 'action'> & Partial<R> : never

/** Only as much of a request as tells its decision from the others. */
export type DecisionQuery = Loose<CorrectionRequest>

type Test = (decision: AppliedDecision) => boolean

const pathsOf = (decision: AppliedDecision): readonly string[] =>
  'paths' in decision ? decision.paths : 'removed' in decision ? decision.removed.slice(0, 1) : []

/** The closest way first: by the path or the name that it was made at, then by where it holds today. */
async function waysToName(db: Db, query: string): Promise<Test[]> {
  if (query.includes('*')) return [({ path }) => matchesPattern(path, query)]
  const today = (await lookUp(db, query)).map(({ path }) => path)
  return [
    ({ path }) => pathKey(path) === pathKey(query),
    ({ path }) => searchKey(subjectOf(path)) === searchKey(query),
    (decision) => pathsOf(decision).some((path) => today.includes(path) || pathKey(path) === pathKey(query)),
  ]
}

/** A decision on a document can be taken back when the document has gone. */
async function waysToNameDocument(db: Db, typed: string): Promise<Test[]> {
  const name = await theDocumentCalled(db, typed).then(
    (document) => document.name,
    () => undefined,
  )
  return [({ path }) => path === (name ?? typed), ({ path }) => `/${typed}`.endsWith(`/${path}`)]
}

async function waysOf(db: Db, query: DecisionQuery): Promise<Test[]> {
  if (query.action === 'add' || query.action === 'supersede')
    return query.document === undefined ? [() => true] : waysToNameDocument(db, query.document)
  if (query.action !== 'exclude') return waysToName(db, ('path' in query && query.path) || '')
  const pattern = await patternFor(db, query.pattern ?? '')
  return [({ path }) => path === query.pattern, ({ path }) => path === pattern]
}

function agrees(decision: AppliedDecision, query: DecisionQuery): boolean {
  if (decision.action === 'set' && query.action === 'set') return (query.field ?? decision.field) === decision.field
  if (decision.action !== 'add' || query.action !== 'add') return decision.action === query.action
  const said = new Map(Object.entries(decision.fact))
  const stem = (name: unknown): string =>
    pascalName(String(name).replace(/^(?:the|an?) /, ''))
      .toLowerCase()
      .replace(/(?:ies|y|es|e|s)$/, '')
  return (
    searchKey(decision.document.passages[0]?.quote ?? '').includes(searchKey(query.quote ?? '')) &&
    (query.force ?? said.get('force')) === said.get('force') &&
    (['actor', 'verb', 'object', 'field', 'has'] as const).every(
      (part) => !query[part] || stem(query[part]) === stem(said.get(part)),
    )
  )
}

/** Their ids. Only a pattern may mean several. */
export async function decisionsMeant(db: Db, query: DecisionQuery): Promise<string[]> {
  const own = (await appliedDecisions(db)).filter((decision) => agrees(decision, query))
  const found = (await waysOf(db, query)).map((isMeant) => own.filter(isMeant)).find(({ length }) => length > 0)
  const words =
    ('path' in query && query.path) ||
    ('pattern' in query && query.pattern) ||
    ('document' in query && query.document) ||
    ''
  if (!found) throw new Refusal('missing', `there is no such decision on "${words}" to undo`)
  const ids = found.map(targetOf)
  if (ids.length === 1 || words.includes('*')) return ids
  throw new Refusal(
    'invalid',
    `that could mean ${listed(ids.slice(0, 8), 'or')}; undo one by its id, with "decisions undo"`,
  )
}
