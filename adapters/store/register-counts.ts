import { uriOfSortable } from '../../src/reconcile/units/rank.ts'
import { countOf } from './paging.ts'
import type { Db } from './store.ts'

/** One that several passages word alike counts once. */
export const countRequirements = (db: Db): Promise<number> =>
  countOf(db, db.selectFrom('passage_index').select('id').distinct().where('id', 'is not', null))

/** Their URIs. */
export async function documentsWithRequirements(db: Db): Promise<string[]> {
  const rows = await db
    .selectFrom('passage_index')
    .select('document')
    .where('id', 'is not', null)
    .where('position', '=', 0)
    .orderBy('document')
    .execute()
  return rows.map(({ document }) => uriOfSortable(document))
}
