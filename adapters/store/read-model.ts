import type { SelectQueryBuilder } from 'kysely'
import { sortedBy } from '../../src/base/lists.ts'
import { COLLECTIONS } from '../../src/dna/collections.ts'
import type { OperationalDNA } from '../../src/dna/types.ts'
import { type AppliedDecision, targetOf } from '../../src/reconcile/model/decision.ts'
import { citedConflict, documentsQuotedBy } from '../../src/reconcile/model/evidence.ts'
import { type Conflict, type Coverage, dnaOfModel, type Model } from '../../src/reconcile/model/model.ts'
import { inModelOrder, inReviewOrder } from '../../src/reconcile/model/order.ts'
import { type RegisterDocument, wholeModel } from '../../src/reconcile/model/requirements.ts'
import type { ConflictSummary, SettledEntry, SettledModel, StoredConflict } from '../../src/reconcile/model/settled.ts'
import { partsWith } from './browse-entries.ts'
import { CONFLICT_KINDS, idOf } from './model-parts.ts'
import { citingDocuments, citingDocumentsAt } from './read-evidence.ts'
import type { StoredRegister } from './register-part.ts'
import type { Db } from './store.ts'
import type { RevisionRow, Tables } from './tables.ts'
import { workspaceOf } from './workspace.ts'

export const latestRevision = (db: Db): Promise<Pick<RevisionRow, 'id' | 'created_at'> | undefined> =>
  db.selectFrom('revisions').select(['id', 'created_at']).orderBy('id', 'desc').limit(1).executeTakeFirst()

/** The parts of some kinds in a revision. Default: the current one. */
function partsIn(db: Db, kinds: readonly string[], revision?: number): SelectQueryBuilder<Tables, 'parts', object> {
  const parts = db.selectFrom('parts').where('kind', 'in', kinds)
  if (revision === undefined) return parts.where('until', 'is', null)
  return parts.where('since', '<=', revision).where((eb) => eb('until', 'is', null).or('until', '>', revision))
}

export async function valuesIn<T>(db: Db, kinds: readonly string[], revision?: number): Promise<T[]> {
  return (await partsIn(db, kinds, revision).select('json').execute()).map(({ json }) => JSON.parse(json))
}

/** Some of the current model's conflicts, with their quotes. */
export async function withQuotes(db: Db, conflicts: readonly StoredConflict[]): Promise<Conflict[]> {
  const documents = await citingDocumentsAt(db, conflicts.flatMap(documentsQuotedBy))
  return conflicts.map((conflict) => citedConflict(conflict, documents))
}

export async function conflictsOf(db: Db): Promise<Conflict[]> {
  return withQuotes(db, inReviewOrder(await valuesIn<StoredConflict>(db, CONFLICT_KINDS)))
}

/** Without its quotes, which take longer to read than all else. */
export async function storedConflictAt(db: Db, id: string): Promise<StoredConflict | undefined> {
  const found = await partsWith<StoredConflict>(db, [idOf(`conflict ${id}`)])
  return found.map(({ documents: _none, ...conflict }) => conflict)[0]
}

export async function conflictAt(db: Db, id: string): Promise<Conflict | undefined> {
  const stored = await storedConflictAt(db, id)
  return stored && (await withQuotes(db, [stored]))[0]
}

/** The decisions, each with its state, and each rejection with what it removed. */
export async function appliedDecisions(db: Db): Promise<Model['decisions']> {
  return sortedBy(await valuesIn<AppliedDecision>(db, ['decision']), targetOf)
}

/** The open conflicts without their quotes, which are much quicker to read. */
export async function openConflictsOf(db: Db): Promise<ConflictSummary[]> {
  return inReviewOrder(await valuesIn<ConflictSummary>(db, ['conflict']))
}

/** The current DNA, which needs no evidence. */
export async function dnaOfWorkspace(db: Db): Promise<OperationalDNA> {
  const [domain] = await valuesIn<SettledModel['domain']>(db, ['domain'])
  const entries = inModelOrder(await valuesIn<SettledEntry>(db, COLLECTIONS))
  return dnaOfModel({ domain: domain ?? { name: (await workspaceOf(db)).domain, annotations: [] }, entries })
}

export async function modelOf(db: Db, revision?: number): Promise<Model> {
  const versions = await partsIn(db, ['document'], revision).select(['id', 'since']).execute()
  const registers = await valuesIn<StoredRegister>(db, ['register'], revision)
  const byUri = new Map(registers.map(({ uri, requirements }) => [uri, requirements]))
  const documents: RegisterDocument[] = []
  for await (const document of citingDocuments(db, versions))
    documents.push({ ...document, requirements: byUri.get(document.uri) ?? [] })
  const [domain] = await valuesIn<SettledModel['domain']>(db, ['domain'], revision)
  const settled: SettledModel = {
    domain: domain ?? { name: (await workspaceOf(db)).domain, annotations: [] },
    entries: await valuesIn(db, COLLECTIONS, revision),
    conflicts: await valuesIn(db, CONFLICT_KINDS, revision),
    decisions: await valuesIn(db, ['decision'], revision),
    compared: (await valuesIn<number>(db, ['comparison'], revision)).reduce((sum, count) => sum + count, 0),
  }
  return wholeModel(settled, documents)
}

/** How many parts of each kind the model has. */
export async function partCounts(db: Db): Promise<Map<string, number>> {
  const rows = await db
    .selectFrom('heads')
    .select(({ fn }) => ['kind', fn.countAll<number>().as('count')])
    .groupBy('kind')
    .execute()
  return new Map(rows.map(({ kind, count }) => [kind, count]))
}

export async function coverageOf(db: Db): Promise<Coverage> {
  const rows = await db
    .selectFrom('heads')
    .select(({ fn }) => ['kind', fn.sum<number>('documents').as('count')])
    .where('kind', 'in', ['register', 'comparison'])
    .groupBy('kind')
    .execute()
  const countOf = (wanted: string): number => Number(rows.find(({ kind }) => kind === wanted)?.count ?? 0)
  return { requirements: countOf('register'), compared: countOf('comparison') }
}
