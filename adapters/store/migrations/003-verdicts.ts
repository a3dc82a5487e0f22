import { type Kysely, sql } from 'kysely'

export async function addVerdicts<T>(db: Kysely<T>): Promise<void> {
  await sql`create table verdicts (
    model text not null, key text not null, tick bigint not null, json text, warning text, primary key (model, key)
  )`.execute(db)
  await sql`create index verdicts_by_tick on verdicts (tick)`.execute(db)
}
