import { append } from '../../src/base/lists.ts'
import { SortedInsert, type Upsert } from './sorted-insert.ts'
import type { Db } from './store.ts'
import type { ClaimRow, EvidenceRow, Tables, VoterRow } from './tables.ts'
import { deleteAll, insertAll, overRows } from './values.ts'

export type ClaimKey = Pick<ClaimRow, 'unit' | 'id'>

/** `documents` is how many a claim gains, which may be below 0, and `rank` is that of the first that it gains. */
type Count = ClaimRow & { documents: number; rank: string }

const COUNTED: Upsert = {
  aggregates: { evidence: 'max', rank: 'min', documents: 'sum', json: 'max' },
  onConflict: `on conflict (unit, id) do update set documents = claims.documents + excluded.documents,
    rank = case when excluded.rank < claims.rank then excluded.rank else claims.rank end`,
}

/** Claims are counted in memory from batch to batch, up to so many bytes. Those of the fewest documents go first. */
const MAX_COUNTED_BYTES = 12_000_000
const ROW_BYTES = 250

/** What one stage changes in the tables of the keyed merge. A stage reads none of what it adds. */
export class UnitChanges {
  /** By the claim's id, with one for each unit that it goes to. */
  readonly counts = new Map<string, Count[]>()
  /** Claims that some document has stopped making, or has moved, so that they may have another first or none. */
  readonly weakened: ClaimKey[] = []
  readonly claims = { added: new SortedInsert('claims', ['unit', 'id'], COUNTED), removed: [] as ClaimKey[] }
  readonly evidence = {
    added: new SortedInsert('evidence', ['key', 'document']),
    removed: [] as Pick<EvidenceRow, 'key' | 'document'>[],
  }
  readonly reads = { added: new SortedInsert('reads', ['source', 'reader']), removed: [] as Tables['reads'][] }
  readonly records = { put: [] as Tables['units'][], removed: [] as { id: string }[] }
  readonly voters = { put: [] as VoterRow[], removed: [] as { document: string }[] }

  #countedBytes = 0

  /** The first count of a claim for a unit. */
  startCount(row: Count): void {
    append(this.counts, row.id, row)
    this.#countedBytes += ROW_BYTES + row.json.length
  }

  #releaseCounts(maxDocuments: number): void {
    for (const [id, rows] of this.counts) {
      if (rows.some(({ documents }) => documents > maxDocuments)) continue
      for (const row of rows) {
        this.claims.added.add(row)
        this.#countedBytes -= ROW_BYTES + row.json.length
      }
      this.counts.delete(id)
    }
  }

  async endBatch(db: Db): Promise<void> {
    const { claims, evidence, reads, records, voters } = this
    await deleteAll(db, 'evidence', evidence.removed.splice(0))
    await deleteAll(db, 'claims', claims.removed.splice(0))
    await deleteAll(db, 'reads', reads.removed.splice(0))
    await deleteAll(db, 'units', records.removed.splice(0))
    await insertAll(db, 'units', records.put.splice(0), 'on conflict (id) do update set json = excluded.json')
    await deleteAll(db, 'voters', voters.removed.splice(0))
    await insertAll(
      db,
      'voters',
      voters.put.splice(0),
      `on conflict (document) do update set digest = excluded.digest, date = excluded.date, states_date = excluded.states_date`,
    )
    if (this.#countedBytes > MAX_COUNTED_BYTES) {
      for (let few = 1; this.#countedBytes > MAX_COUNTED_BYTES / 2; few *= 2) this.#releaseCounts(few)
      // A claim may be counted again later, and only staged rows are summed.
      await claims.added.stage(db)
    }
    for (const { added } of [claims, evidence, reads]) await added.spill(db)
  }

  async endStage(db: Db): Promise<void> {
    await this.endBatch(db)
    this.#releaseCounts(Number.POSITIVE_INFINITY)
    for (const { added } of [this.claims, this.evidence, this.reads]) await added.flush(db)
    const weakened = this.weakened.splice(0)
    const among = (columns: string, values: string): string => `(${columns}) in (select * from (${values}) as weakened)`
    await overRows(db, weakened, (...keys) => `delete from claims where ${among(...keys)} and documents = 0`)
    const first = `select document || ' ' || position from evidence
      where key = claims.evidence and claim = claims.id order by document limit 1`
    await overRows(db, weakened, (...keys) => `update claims set rank = (${first}) where ${among(...keys)}`)
  }
}
