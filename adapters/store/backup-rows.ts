import { sql } from 'kysely'
import type { Backend } from './backend.ts'
import { BackupError, type RowBatch } from './backup-file.ts'
import { runMigrations, SCHEMA_VERSION } from './migrate.ts'
import type { Db } from './store.ts'
import { SAVED_TABLES, TABLE_NAMES } from './table-roles.ts'
import type { Tables } from './tables.ts'
import { insertAll } from './values.ts'
import { workspaceOf } from './workspace.ts'

/** Every row of the workspace. Call it in one transaction. */
export async function* rowBatchesOf(db: Db, backend: Backend): AsyncGenerator<RowBatch> {
  for (const [table, size] of SAVED_TABLES)
    for await (const rows of backend.rowsOf(db, table, size))
      yield { table, columns: Object.keys(rows[0] ?? {}), rows: rows.map(Object.values) }
}

/** A server that was started with no source has made a revision of nothing, and that is still empty. */
export async function isEmptyWorkspace(db: Db): Promise<boolean> {
  for (const table of ['sources', 'documents', 'decisions', 'proposals', 'answers', 'verdicts'] as const)
    if (await db.selectFrom(table).select(sql`1`.as('one')).limit(1).executeTakeFirst()) return false
  const past = db.selectFrom('parts').select('id').where('kind', 'in', ['document', 'decision']).limit(1)
  return (await past.executeTakeFirst()) === undefined
}

/** The tables stay where they can, and so does what has been granted on them. */
async function clearTables(db: Db, { kind }: Backend, schema: number): Promise<void> {
  if (schema === SCHEMA_VERSION) for (const table of SAVED_TABLES.keys()) await db.deleteFrom(table).execute()
  else {
    for (const table of TABLE_NAMES) if (table !== 'schema_version') await db.schema.dropTable(table).execute()
    await runMigrations(db, kind, 0, schema)
  }
}

async function insertBatch(db: Db, { table, columns, rows }: RowBatch): Promise<void> {
  if (!SAVED_TABLES.has(table as keyof Tables) || !columns.every((name) => /^[a-z_]+$/.test(name)))
    throw new BackupError('holds a table or column that no workspace has')
  const objects = rows.map((row) => Object.fromEntries(columns.map((name, at) => [name, row[at]])))
  await insertAll(db, table as keyof Tables, objects as never)
}

/**
 * Fills an empty workspace: the tables are made as they were at `schema`, filled, and then migrated as any others are.
 * It keeps its own id, which names its queues, so that a copy takes no jobs from the original on a shared Redis.
 */
export async function loadRows(
  db: Db,
  backend: Backend,
  schema: number,
  batches: AsyncIterable<RowBatch>,
): Promise<void> {
  const own = await workspaceOf(db)
  await clearTables(db, backend, schema)
  for await (const batch of batches) await insertBatch(db, batch)
  await runMigrations(db, backend.kind, schema, SCHEMA_VERSION)
  const tick = Math.max(own.tick, (await workspaceOf(db)).tick) + 1
  await db.updateTable('workspace').set({ id: own.id, tick, saved: tick }).execute()
}
