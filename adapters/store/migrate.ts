import { randomUUID } from 'node:crypto'
import { type Insertable, type Kysely, sql } from 'kysely'
import type { Backend } from './backend.ts'
import { createWorkspace } from './migrations/001-workspace.ts'
import { addClaims } from './migrations/002-claims.ts'
import { addVerdicts } from './migrations/003-verdicts.ts'
import { addSessionsAndIgnored } from './migrations/004-sessions-and-ignored.ts'
import { addProposals } from './migrations/005-proposals.ts'
import { addArchives } from './migrations/006-archives.ts'
import type { Tables } from './tables.ts'

/** A schema's version is the number of these that it has been through. A released one is never edited. */
const MIGRATIONS: readonly ((db: Kysely<Tables>, kind: Backend['kind']) => Promise<void>)[] = [
  async (db) => {
    for (const statement of createWorkspace) await sql.raw(statement).execute(db)
  },
  addClaims,
  addVerdicts,
  addSessionsAndIgnored,
  addProposals,
  addArchives,
]

export const SCHEMA_VERSION = MIGRATIONS.length

const NEWER = 'a newer Ligase has written to it; upgrade this one'

/** Takes the tables from one version to a later one. Call it in a transaction. */
export async function runMigrations(
  db: Kysely<Tables>,
  kind: Backend['kind'],
  from: number,
  to: number,
): Promise<void> {
  for (const migration of MIGRATIONS.slice(from, to)) await migration(db, kind)
}

async function versionOf(db: Kysely<Tables>): Promise<number> {
  const row = await db.selectFrom('schema_version').select('version').executeTakeFirst()
  return row?.version ?? 0
}

function firstRow(): Insertable<Tables['workspace']> {
  const merge = { changed: 1, merged: 0, saved: 0, changed_at: 0, behind_since: null, merge_error: null }
  const schedule = { schedule: null, time_zone: null, scheduled_at: 0 }
  const usage = { used_calls: 0, used_input: 0, used_output: 0, budget_from: 0, halted_for_budget: 0 }
  return {
    id: randomUUID(),
    tick: 1,
    domain: 'business',
    extractor: 'rules',
    reconciler: '',
    ...merge,
    ...schedule,
    ...usage,
  }
}

/**
 * Brings the schema up to date in one transaction, under a lock, so that simultaneous starts migrate once.
 * Kysely's own migrator takes no lock between the processes that share a SQLite file.
 */
export async function migrate(db: Kysely<Tables>, backend: Backend): Promise<void> {
  // Where the table is missing this fails; any other fault will show again below.
  const found = await db
    .transaction()
    .setAccessMode('read only')
    .execute(versionOf)
    .catch(() => 0)
  if (found === SCHEMA_VERSION) return
  if (found > SCHEMA_VERSION) throw new Error(NEWER)
  await db.transaction().execute(async (tx) => {
    await backend.beginMigration?.(tx)
    await sql`create table if not exists schema_version (version integer not null)`.execute(tx)
    const version = await versionOf(tx)
    if (version > SCHEMA_VERSION) throw new Error(NEWER)
    await tx.deleteFrom('schema_version').execute()
    await runMigrations(tx, backend.kind, version, SCHEMA_VERSION)
    if (version === 0) await tx.insertInto('workspace').values(firstRow()).execute()
    await tx.insertInto('schema_version').values({ version: SCHEMA_VERSION }).execute()
  })
}
