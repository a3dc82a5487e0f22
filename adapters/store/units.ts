// The tables of the keyed merge. `tables.ts` says what each holds.

import { groupBy } from '../../src/base/lists.ts'
import type { SettledEntry } from '../../src/reconcile/model/settled.ts'
import { type InputRow, rankOf, uriOfSortable } from '../../src/reconcile/units/rank.ts'
import type { Support } from '../../src/reconcile/units/unit.ts'
import type { Db } from './store.ts'
import type { ClaimRow, EvidenceRow, Tables, VoterRow } from './tables.ts'
import { deleteAll, insertAll, overRows, selectAll } from './values.ts'

export type ClaimKey = Pick<ClaimRow, 'unit' | 'id'>

const INPUT_COLUMNS = ['unit', 'id', 'rank', 'documents', 'json'] as const

/** In the order of a table's key, a large write goes through it once. */
const inKeyOrder = <R>(rows: R[], keyOf: (row: R) => string): R[] =>
  rows.sort((a, b) => (keyOf(a) < keyOf(b) ? -1 : Number(keyOf(a) > keyOf(b))))

export async function clearUnits(db: Db): Promise<void> {
  for (const table of ['claims', 'evidence', 'voters', 'units', 'reads'] as const) await db.deleteFrom(table).execute()
}

export async function inputsAt(db: Db, units: readonly string[]): Promise<Map<string, InputRow[]>> {
  const rows = await selectAll(units, (batch) =>
    db.selectFrom('claims').select(INPUT_COLUMNS).where('unit', 'in', batch),
  )
  return groupBy(rows, ({ unit }) => unit)
}

/** The inputs of all units whose ids are `prefix`, a colon and more. Undefined if there are more than `limit`. */
export async function inputsUnder(db: Db, prefix: string, limit: number): Promise<Map<string, InputRow[]> | undefined> {
  const all = db.selectFrom('claims').where('unit', '>', `${prefix}:`).where('unit', '<', `${prefix};`)
  if (await all.select('unit').limit(1).offset(limit).executeTakeFirst()) return undefined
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

/** What a batch of units or documents changes in the tables. */
export class UnitChanges {
  /** Each with the number of documents that it gains, which may be below 0, and the rank of the first that it gains. */
  readonly counts = new Map<string, ClaimRow & { documents: number; rank: string }>()
  /** Claims that some document has stopped making, or has moved, so that they may have another first or none. */
  readonly weakened: ClaimKey[] = []
  readonly evidence = { added: [] as EvidenceRow[], removed: [] as Pick<EvidenceRow, 'key' | 'document'>[] }
  readonly derived = { added: [] as ClaimRow[], removed: [] as ClaimKey[] }
  readonly reads = { added: [] as Tables['reads'][], removed: [] as Tables['reads'][] }
  readonly records = { put: [] as Tables['units'][], removed: [] as { id: string }[] }
  readonly voters = { put: [] as VoterRow[], removed: [] as { document: string }[] }

  async write(db: Db): Promise<void> {
    await deleteAll(db, 'evidence', this.evidence.removed)
    await insertAll(
      db,
      'evidence',
      inKeyOrder(this.evidence.added, ({ key }) => key),
    )
    await this.#writeCounts(db)
    await deleteAll(db, 'claims', this.derived.removed)
    await insertAll(
      db,
      'claims',
      inKeyOrder(this.derived.added, ({ unit }) => unit),
    )
    await deleteAll(db, 'reads', this.reads.removed)
    await insertAll(
      db,
      'reads',
      inKeyOrder(this.reads.added, ({ source }) => source),
    )
    await deleteAll(db, 'units', this.records.removed)
    await insertAll(db, 'units', this.records.put, 'on conflict (id) do update set json = excluded.json')
    await deleteAll(db, 'voters', this.voters.removed)
    await insertAll(
      db,
      'voters',
      this.voters.put,
      `on conflict (document) do update set digest = excluded.digest, date = excluded.date, states_date = excluded.states_date`,
    )
  }

  async #writeCounts(db: Db): Promise<void> {
    const counted = `on conflict (unit, id) do update set documents = claims.documents + excluded.documents,
      rank = case when excluded.rank < claims.rank then excluded.rank else claims.rank end`
    await insertAll(
      db,
      'claims',
      inKeyOrder([...this.counts.values()], ({ unit }) => unit),
      counted,
    )
    const among = (columns: string, values: string): string => `(${columns}) in (select * from (${values}) as weakened)`
    await overRows(db, this.weakened, (...keys) => `delete from claims where ${among(...keys)} and documents = 0`)
    const first = `select document || ' ' || position from evidence
      where key = claims.evidence and claim = claims.id order by document limit 1`
    await overRows(db, this.weakened, (...keys) => `update claims set rank = (${first}) where ${among(...keys)}`)
  }
}

/** Takes the documents that have changed since the last merge. */
export async function takeChanges(db: Db): Promise<Tables['changes'][]> {
  return db.deleteFrom('changes').returningAll().execute()
}

export const countChanges = async (db: Db): Promise<number> =>
  (await db.selectFrom('changes').select(db.fn.countAll<number>().as('count')).executeTakeFirstOrThrow()).count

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
