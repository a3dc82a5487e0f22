import { type Kysely, sql } from 'kysely'

export async function addSessionsAndIgnored<T>(db: Kysely<T>): Promise<void> {
  await sql`create table sessions (id text primary key, expires_at bigint not null)`.execute(db)
  await sql`alter table sources add column ignored integer not null default 0`.execute(db)
}
