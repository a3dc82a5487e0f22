import { type Kysely, sql } from 'kysely'

export async function addArchives<T>(db: Kysely<T>): Promise<void> {
  await sql`create table archives (
    source text not null, uri text not null, stamp text not null, json text not null, primary key (source, uri)
  )`.execute(db)
}
