import type { Conflict, Entry, Model } from '../../src/reconcile/model.ts'
import { searchKey } from '../../src/reconcile/search.ts'
import { CONFLICT_KINDS, conflictsFrom, entriesFrom, modelFrom } from './model-parts.ts'
import type { Db } from './store.ts'
import type { RevisionRow } from './tables.ts'
import { workspaceOf } from './workspace.ts'

export const latestRevision = (db: Db): Promise<RevisionRow | undefined> =>
  db.selectFrom('revisions').selectAll().orderBy('id', 'desc').limit(1).executeTakeFirst()

export async function modelOf(db: Db): Promise<Model> {
  const model = modelFrom(await db.selectFrom('parts').select(['kind', 'json']).execute())
  return (
    model ?? {
      domain: { name: (await workspaceOf(db)).domain, annotations: [] },
      entries: [],
      conflicts: [],
      decisions: [],
    }
  )
}

export async function conflictsOf(db: Db): Promise<Conflict[]> {
  return conflictsFrom(
    await db.selectFrom('parts').select(['kind', 'json']).where('kind', 'in', CONFLICT_KINDS).execute(),
  )
}

/** The entries that a name, an alias or a path may mean. */
export async function entriesNamed(db: Db, names: readonly string[]): Promise<Entry[]> {
  const named = db.selectFrom('names').select('part').where('name', 'in', names.map(searchKey))
  return entriesFrom(await db.selectFrom('parts').select(['kind', 'json']).where('id', 'in', named).execute())
}

/** Some entries that have `text` within a name. */
export async function entriesLike(db: Db, text: string, limit: number): Promise<Entry[]> {
  // A search key holds only letters and digits, so none of it is a wildcard.
  const named = db
    .selectFrom('names')
    .select('part')
    .where('name', 'like', `%${searchKey(text)}%`)
    .orderBy((eb) => eb.fn('length', ['name']))
    .orderBy('name')
    .limit(limit)
  return entriesFrom(await db.selectFrom('parts').select(['kind', 'json']).where('id', 'in', named).execute())
}

/** How many parts of each kind the model has. */
export async function partCounts(db: Db): Promise<Map<string, number>> {
  const rows = await db
    .selectFrom('parts')
    .select(({ fn }) => ['kind', fn.countAll<number>().as('count')])
    .groupBy('kind')
    .execute()
  return new Map(rows.map(({ kind, count }) => [kind, count]))
}
