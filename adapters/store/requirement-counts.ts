// How the current register divides among roles and documents.

import { sql } from 'kysely'
import { uriOfSortable } from '../../src/reconcile/units/rank.ts'
import type { Db } from './store.ts'

/** A path or a URI, and how many requirements it has. */
export type Counted = readonly [key: string, requirements: number]

const count = sql<number>`count(distinct id)`.as('count')

/** Those with the most requirements first. */
export async function countsByActor(db: Db, limit: number): Promise<Counted[]> {
  const rows = await db
    .selectFrom('passage_index')
    .select(['actors', count])
    .where('id', 'is not', null)
    .groupBy('actors')
    .orderBy('actors')
    .execute()
  const counts = new Map<string, number>()
  for (const row of rows)
    for (const path of row.actors.split('|').filter(Boolean)) counts.set(path, (counts.get(path) ?? 0) + row.count)
  return [...counts].sort((a, b) => b[1] - a[1]).slice(0, limit)
}

/** Those with the most requirements first. */
export async function countsByDocument(db: Db, limit: number): Promise<Counted[]> {
  const rows = await db
    .selectFrom('passage_index')
    .select(['document', count])
    .where('id', 'is not', null)
    .groupBy('document')
    .orderBy('count', 'desc')
    .orderBy('document')
    .limit(limit)
    .execute()
  return rows.map((row) => [uriOfSortable(row.document), row.count])
}
