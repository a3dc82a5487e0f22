// The tables of the keyed merge. `tables.ts` says what each holds.

import { sql } from 'kysely'
import { groupBy } from '../../src/base/lists.ts'
import type { SettledEntry } from '../../src/reconcile/model/settled.ts'
import { type InputRow, rankOf, uriOfSortable } from '../../src/reconcile/units/rank.ts'
import type { Support } from '../../src/reconcile/units/unit.ts'
import type { Db } from './store.ts'
import type { Tables } from './tables.ts'
import { selectAll } from './values.ts'

/** Of an input's JSON. */
const AVERAGE_LENGTH = 300

const INPUT_COLUMNS = ['unit', 'id', 'rank', 'documents', 'json'] as const

export async function clearUnits(db: Db): Promise<void> {
  for (const table of ['claims', 'evidence', 'voters', 'units', 'reads'] as const) await db.deleteFrom(table).execute()
}

export async function inputsAt(db: Db, units: readonly string[]): Promise<Map<string, InputRow[]>> {
  const rows = await selectAll(units, (batch) =>
    db.selectFrom('claims').select(INPUT_COLUMNS).where('unit', 'in', batch),
  )
  return groupBy(rows, ({ unit }) => unit)
}

/** Those of these units that have more than `count` inputs. It counts no further. */
export async function unitsWithMore(db: Db, units: readonly string[], count: number): Promise<string[]> {
  const rows = await selectAll(units, (batch) => {
    const query = sql<{
      unit: string
    }>`select column1 as unit from (values ${sql.join(batch.map((unit) => sql`(${unit})`))}) as asked
      where (select 1 from claims where unit = column1 limit 1 offset ${sql.lit(count)}) = 1`
    return { execute: async () => (await query.execute(db)).rows }
  })
  return rows.map(({ unit }) => unit)
}

/** The inputs of all units whose ids are `prefix`, a colon and more. Undefined if there are more than `limit`, or they are long. */
export async function inputsUnder(db: Db, prefix: string, limit: number): Promise<Map<string, InputRow[]> | undefined> {
  const all = db.selectFrom('claims').where('unit', '>', `${prefix}:`).where('unit', '<', `${prefix};`)
  if (await all.select('unit').limit(1).offset(limit).executeTakeFirst()) return undefined
  const { length } = await all.select(sql<number | null>`sum(length(json))`.as('length')).executeTakeFirstOrThrow()
  if (Number(length) > limit * AVERAGE_LENGTH) return undefined
  return groupBy(await all.select(INPUT_COLUMNS).execute(), ({ unit }) => unit)
}

/** By the ids of their keys, in the order of their documents. */
export async function supportAt(db: Db, keys: readonly string[]): Promise<Map<string, Support[]>> {
  const rows = await selectAll(keys, (batch) =>
    db
      .selectFrom('evidence')
      .innerJoin('voters', 'voters.document', 'evidence.document')
      .select(['key', 'evidence.document', 'claim', 'position', 'digest', 'date', 'states_date'])
      .where('key', 'in', batch)
      .orderBy('key')
      .orderBy('evidence.document'),
  )
  const supportOf = ({ document, claim, position, digest, date, states_date }: (typeof rows)[number]): Support => ({
    uri: uriOfSortable(document),
    id: claim,
    rank: rankOf(document, position),
    digest,
    date,
    statesDate: states_date === 1,
  })
  return new Map(
    Array.from(
      groupBy(rows, ({ key }) => key),
      ([key, own]) => [key, own.map(supportOf)],
    ),
  )
}

/** By their ids. */
export async function settledEntries(db: Db, ids: readonly string[]): Promise<Map<string, SettledEntry>> {
  const rows = await selectAll(ids, (batch) =>
    db.selectFrom('parts').select(['id', 'json']).where('id', 'in', batch).where('until', 'is', null),
  )
  return new Map(rows.map(({ id, json }) => [id, JSON.parse(json)]))
}

export async function readersOf(db: Db, sources: readonly string[]): Promise<string[]> {
  const rows = await selectAll(sources, (batch) =>
    db.selectFrom('reads').select('reader').distinct().where('source', 'in', batch),
  )
  return rows.map(({ reader }) => reader)
}

/** As JSON text, by their ids. */
export async function recordsAt(db: Db, ids: readonly string[]): Promise<Map<string, string>> {
  const rows = await selectAll(ids, (batch) => db.selectFrom('units').selectAll().where('id', 'in', batch))
  return new Map(rows.map(({ id, json }) => [id, json]))
}

/** Takes the documents that have changed since the last merge. */
export async function takeChanges(db: Db): Promise<Tables['changes'][]> {
  return db.deleteFrom('changes').returningAll().execute()
}

/** For each of these digests, the documents that have it. */
export async function documentsWithDigests(db: Db, digests: readonly string[]): Promise<Map<string, string[]>> {
  const rows = await selectAll(digests, (batch) =>
    db.selectFrom('voters').select(['digest', 'document']).where('digest', 'in', batch),
  )
  return new Map(
    Array.from(
      groupBy(rows, ({ digest }) => digest),
      ([digest, own]) => [digest, own.map(({ document }) => document)],
    ),
  )
}
