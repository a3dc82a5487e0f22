import type { Db } from './store.ts'
import type { ArchiveRow } from './tables.ts'
import { deleteAll, insertAll } from './values.ts'

/** By URI, what each archive of a source held when it was last opened. */
export async function archivesOf(db: Db, source: string): Promise<Map<string, ArchiveRow>> {
  const rows = await db.selectFrom('archives').selectAll().where('source', '=', source).execute()
  return new Map(rows.map((row) => [row.uri, row]))
}

export const saveArchives = (db: Db, rows: readonly ArchiveRow[]): Promise<void> =>
  insertAll(
    db,
    'archives',
    rows,
    'on conflict (source, uri) do update set stamp = excluded.stamp, json = excluded.json',
  )

export const forgetArchives = (db: Db, source: string, uris: readonly string[]): Promise<void> =>
  deleteAll(
    db,
    'archives',
    uris.map((uri) => ({ source, uri })),
  )
