import type { SelectQueryBuilder } from 'kysely'
import { append, sortedBy } from '../../src/base/lists.ts'
import { COLLECTIONS } from '../../src/dna/collections.ts'
import { targetOf } from '../../src/reconcile/decisions.ts'
import { recastModel } from '../../src/reconcile/evidence.ts'
import type { Conflict, Evidence, Model } from '../../src/reconcile/model.ts'
import { inModelOrder, inReviewOrder } from '../../src/reconcile/order.ts'
import { CONFLICT_KINDS, idOf } from './model-parts.ts'
import { citingDocuments } from './read-evidence.ts'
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

async function valuesIn<T>(db: Db, kinds: readonly string[], revision?: number): Promise<T[]> {
  return (await partsIn(db, kinds, revision).select('json').execute()).map(({ json }) => JSON.parse(json))
}

export async function conflictsOf(db: Db, revision?: number): Promise<Conflict[]> {
  return inReviewOrder(await valuesIn(db, CONFLICT_KINDS, revision))
}

export async function conflictAt(db: Db, id: string): Promise<Conflict | undefined> {
  const row = await db
    .selectFrom('parts')
    .select('json')
    .where('id', '=', idOf(`conflict ${id}`))
    .orderBy('since', 'desc')
    .select('until')
    .executeTakeFirst()
  return row?.until === null ? JSON.parse(row.json) : undefined
}

/** The decisions, each rejection with what it removed. */
export async function appliedDecisions(db: Db, revision?: number): Promise<Model['decisions']> {
  return sortedBy(await valuesIn<Model['decisions'][number]>(db, ['decision'], revision), targetOf)
}

/** A model without its evidence, which is much quicker to read. */
export async function factsOf(db: Db, revision?: number): Promise<Model<never>> {
  const [domain] = await valuesIn<Model<never>['domain']>(db, ['domain'], revision)
  return {
    domain: domain ?? { name: (await workspaceOf(db)).domain, annotations: [] },
    entries: inModelOrder(await valuesIn<Model<never>['entries'][number]>(db, COLLECTIONS, revision)),
    conflicts: await conflictsOf(db, revision),
    decisions: await appliedDecisions(db, revision),
  }
}

export async function modelOf(db: Db, revision?: number): Promise<Model> {
  const versions = await partsIn(db, ['document'], revision).select(['id', 'since']).execute()
  const slots = new Map<string, Evidence[]>()
  for await (const { cites, evidence } of citingDocuments(db, versions)) {
    for (const slot in cites) for (const number of cites[slot] ?? []) append(slots, slot, evidence[number] as Evidence)
  }
  return recastModel(await factsOf(db, revision), (_, slot) => sortedBy(slots.get(slot) ?? [], ({ uri }) => uri))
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
