import type { Db } from './store.ts'

/** Drops those that have expired, too. */
export async function saveSession(db: Db, id: string, expiresAt: number): Promise<void> {
  await db.deleteFrom('sessions').where('expires_at', '<=', Date.now()).execute()
  await db
    .insertInto('sessions')
    .values({ id, expires_at: expiresAt })
    .onConflict((on) => on.doNothing())
    .execute()
}

/** Those of `ids` that have neither ended nor expired. */
export async function liveSessions(db: Db, ids: readonly string[]): Promise<string[]> {
  const live = db.selectFrom('sessions').select('id').where('id', 'in', ids).where('expires_at', '>', Date.now())
  return (await live.execute()).map(({ id }) => id)
}

export async function deleteSessions(db: Db, ids: readonly string[]): Promise<void> {
  await db.deleteFrom('sessions').where('id', 'in', ids).execute()
}
