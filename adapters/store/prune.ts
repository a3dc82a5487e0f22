// A pruned revision has no row in `revisions`. The parts of the last one stay, as the start of the next one's diff.

import { sql } from 'kysely'
import { latestRevision } from './read-model.ts'
import type { Db } from './store.ts'
import type { Tables } from './tables.ts'
import { BATCH } from './values.ts'
import { workspaceOf } from './workspace.ts'

export const PRUNED_TABLES: readonly (keyof Tables)[] = ['revisions', 'parts', 'passages', 'chunks']

/** How many revisions have been pruned. They are always the first so many. */
export async function prunedCount(db: Db): Promise<number> {
  const oldest = await db.selectFrom('revisions').select('id').orderBy('id').limit(1).executeTakeFirst()
  return (oldest?.id ?? 1) - 1
}

/** The oldest revision that would stay if only the latest `keep` did. 0 where there is none. */
export async function oldestKept(db: Db, keep: number): Promise<number> {
  const latest = (await latestRevision(db))?.id ?? 0
  return Math.min(latest, Math.max(latest - keep, await prunedCount(db)) + 1)
}

export async function dropRevisionsBefore(db: Db, oldest: number): Promise<void> {
  await db.deleteFrom('revisions').where('id', '<', oldest).execute()
}

/** Drops some of the parts that only pruned revisions had, and says whether there may be more. */
export async function dropSomeParts(db: Db, kind: string): Promise<boolean> {
  const ended = sql`select id, since from parts where kind = ${kind} and until <= ${await prunedCount(db)}`
  const dropping = sql`delete from parts where (id, since) in (${ended} limit ${sql.lit(BATCH)})`
  return Number((await dropping.execute(db)).numAffectedRows) === BATCH
}

export async function kindsOfParts(db: Db): Promise<string[]> {
  return (await db.selectFrom('parts').select('kind').distinct().execute()).map(({ kind }) => kind)
}

/** A merge that is due may still need a chunk that no document has. */
export async function dropUncited(db: Db): Promise<void> {
  const { merged, changed } = await workspaceOf(db)
  if (merged >= changed)
    await sql`delete from chunks where key in (select key from chunks except select chunk_key from documents)`.execute(
      db,
    )
  await sql`delete from passages where digest in (
    select digest from passages except select passages from chunks
    except select passages from parts where passages is not null
  )`.execute(db)
}
