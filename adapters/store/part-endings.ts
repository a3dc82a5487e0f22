import { idOf } from './model-parts.ts'
import type { Db } from './store.ts'

/** The last version of the primitive that was at a path, and the revision that ended it. Undefined while it is there. */
export async function lastVersionAt<T>(db: Db, path: string): Promise<{ value: T; until: number } | undefined> {
  const row = await db
    .selectFrom('parts')
    .select(['json', 'until'])
    .where('id', '=', idOf(path))
    .orderBy('since', 'desc')
    .limit(1)
    .executeTakeFirst()
  return row?.until ? { value: JSON.parse(row.json), until: row.until } : undefined
}
