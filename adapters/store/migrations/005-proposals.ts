import { type Kysely, sql } from 'kysely'

export async function addProposals<T>(db: Kysely<T>): Promise<void> {
  await sql`create table proposals (
    id text primary key, tick bigint not null, dismissed integer not null, json text not null
  )`.execute(db)
}
