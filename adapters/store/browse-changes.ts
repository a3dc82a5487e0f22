import { sql } from 'kysely'
import { COLLECTIONS } from '../../src/dna/collections.ts'
import { CONFLICT_KINDS } from './model-parts.ts'
import { countOf, type Found, type Slice } from './paging.ts'
import type { Db } from './store.ts'

/** A part as it was before a revision and after it. */
export interface ChangedPart<T> {
  readonly before?: T
  readonly after?: T
}

/** A page of the primitives, or of the conflicts, that one revision began, ended or replaced. */
export async function browseChanges<T>(
  db: Db,
  revision: number,
  of: 'primitives' | 'conflicts',
  slice: Slice,
): Promise<Found<ChangedPart<T>>> {
  const kinds: readonly string[] = of === 'primitives' ? COLLECTIONS : CONFLICT_KINDS
  const ranks = kinds.map((kind, rank) => sql`when ${kind} then ${sql.lit(rank)}`)
  const versions = db
    .selectFrom('parts')
    .select(['id', sql<number>`case kind ${sql.join(ranks, sql` `)} end`.as('rank')])
    .where('kind', 'in', kinds)
  const touched = db
    .selectFrom(
      versions
        .where('since', '=', revision)
        .unionAll(versions.where('until', '=', revision))
        .as('touched'),
    )
    .select('touched.id')
    .groupBy('touched.id')
  const page = await touched
    .leftJoin('heads', 'heads.id', 'touched.id')
    .orderBy(sql`min(rank)`)
    .orderBy(sql`coalesce(min(sort), '')`)
    .orderBy('touched.id')
    .limit(slice.limit)
    .offset(slice.offset)
    .execute()
  const ids = page.map(({ id }) => id)
  const parts = db
    .selectFrom('parts')
    .select(['id', 'since', 'json'])
    .where('id', 'in', ids)
    .where((eb) => eb('since', '=', revision).or('until', '=', revision))
  const rows = ids.length > 0 ? await parts.execute() : []
  const sideOf = (id: string, isNew: boolean): T | undefined => {
    const row = rows.find((one) => one.id === id && (one.since === revision) === isNew)
    return row && JSON.parse(row.json)
  }
  return {
    items: ids.map((id) => ({ before: sideOf(id, false), after: sideOf(id, true) })),
    total: await countOf(db, touched),
  }
}
