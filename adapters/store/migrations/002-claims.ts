// Adds the tables of the keyed merge. They fill at the next merge, which finds that another version made the model.
// Until then the model reads as it did. Chunks and revisions stay as 0.1.0 wrote them.

import { hash } from 'node:crypto'
import { type Kysely, sql } from 'kysely'
import { sortableUri } from '../../../src/reconcile/units/rank.ts'

type Kind = 'sqlite' | 'postgres'

function statements(kind: Kind): string[] {
  // Keys are compared byte by byte, and SQLite keeps a narrow row in its key's own tree.
  const [key, clustered] = kind === 'sqlite' ? ['text not null', 'without rowid'] : ['text collate "C" not null', '']
  return [
    `create table changes (uri text not null, chunk_key text)`,
    `create table claims (
      unit ${key}, id ${key}, evidence ${key}, rank ${key}, documents integer not null, json text not null,
      primary key (unit, id)
    ) ${clustered}`,
    `create table evidence (
      key ${key}, document ${key}, claim ${key}, position ${key}, passages integer not null, primary key (key, document)
    ) ${clustered}`,
    `create table voters (
      document ${key} primary key, digest text not null, date text not null, states_date integer not null
    ) ${clustered}`,
    `create index voters_by_digest on voters (digest)`,
    `create table units (id ${key} primary key, json text not null)`,
    `create table reads (source ${key}, reader ${key}, primary key (source, reader)) ${clustered}`,
    `create table passage_index (
      part text not null, document ${key}, passage integer not null, position integer not null, id text, force text,
      modelled integer not null, kinds text not null, actors text not null, paths text not null, words text not null
    )`,
    `create index passage_index_by_part on passage_index (part)`,
    `create index passage_index_by_id on passage_index (id) where id is not null`,
    `alter table chunks add column register text`,
    `alter table heads drop column citers`,
    `alter table heads rename column gist to content_hash`,
  ]
}

interface PartRow {
  readonly id: string
  readonly json: string
  readonly cites: string | null
}

async function* currentParts<T>(db: Kysely<T>, kinds: readonly string[]): AsyncGenerator<PartRow> {
  const { rows: ids } = await sql<{ id: string }>`select id from heads where kind in (${sql.join(kinds)})`.execute(db)
  for (const { id } of ids)
    yield* (await sql<PartRow>`select id, json, cites from parts where id = ${id} and until is null`.execute(db)).rows
}

/** The documents behind a fact were a list in its row, and are now rows of their own. */
async function fileEvidence<T>(db: Kysely<T>): Promise<void> {
  for await (const { json, cites } of currentParts(db, ['document'])) {
    const document = sortableUri(JSON.parse(json).uri)
    const rows = Object.entries<number[]>(JSON.parse(cites ?? '{}')).map(
      ([slot, numbers]) =>
        sql`(${hash('sha256', slot, 'base64url').slice(0, 12)}, ${document}, '', '', ${numbers.length})`,
    )
    while (rows.length > 0) await sql`insert into evidence values ${sql.join(rows.splice(0, 500))}`.execute(db)
  }
}

/** A decision's state was worked out on each reading, and is now kept with it. */
async function keepStates<T>(db: Kysely<T>): Promise<void> {
  const statuses = new Map<string, string>()
  for await (const { json } of currentParts(db, ['conflict', 'suggestion', 'resolved'])) {
    const { decision, status } = JSON.parse(json)
    if (decision) statuses.set(decision.conflict, status)
  }
  for await (const { id, json } of currentParts(db, ['decision'])) {
    const decision = JSON.parse(json)
    const status = decision.action === 'reject' ? decision.removed.length > 0 : statuses.get(decision.conflict)
    const state = status === 'open' ? 'reopened' : status ? 'applied' : 'dormant'
    await sql`update parts set json = ${JSON.stringify({ ...decision, state })} where id = ${id} and until is null`.execute(
      db,
    )
  }
}

export async function addClaims<T>(db: Kysely<T>, kind: Kind): Promise<void> {
  for (const statement of statements(kind)) await sql.raw(statement).execute(db)
  await fileEvidence(db)
  await keepStates(db)
}
