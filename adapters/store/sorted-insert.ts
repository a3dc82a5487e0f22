import { sql } from 'kysely'
import type { Db } from './store.ts'
import type { Tables } from './tables.ts'
import { BATCH, insertAll, insertInto, overRows } from './values.ts'

/** More rows than this wait in the database, and not in memory. */
const MAX_HELD = 4 * BATCH

export interface Upsert {
  /** For each column outside the key, the aggregate function that makes one row of those with the same key. */
  readonly aggregates: Readonly<Record<string, string>>
  readonly onConflict: string
}

/**
 * Rows on their way into a table whose keys are hashes. Batch after batch of them would each rewrite most of the
 * table's pages, so a large number waits in a temporary table and then goes in at once, in the order of the key.
 */
export class SortedInsert<T extends keyof Tables> {
  readonly #table: T
  readonly #key: string
  readonly #upsert: Upsert | undefined
  readonly #rows: Tables[T][] = []
  /** Those of the temporary table, while there is one. */
  #columns: string[] | undefined

  constructor(table: T, key: readonly (keyof Tables[T] & string)[], upsert?: Upsert) {
    this.#table = table
    this.#key = key.join()
    this.#upsert = upsert
  }

  add(row: Tables[T]): void {
    this.#rows.push(row)
  }

  /** Moves the first rows to the temporary table. */
  async stage(db: Db, count = this.#rows.length): Promise<void> {
    const [table, rows] = [this.#table, this.#rows.splice(0, count)]
    if (!this.#columns) {
      this.#columns = Object.keys(rows[0] ?? {})
      await sql.raw(`create temporary table staged_${table} as select * from ${table} limit 0`).execute(db)
    }
    await overRows(db, rows, (columns, values) => `${insertInto(db, `staged_${table}`)} (${columns}) ${values}`)
  }

  /** Call it between batches. */
  async spill(db: Db): Promise<void> {
    const { length } = this.#rows
    if (length > MAX_HELD) await this.stage(db, length - (length % BATCH))
  }

  /** Only after this are the rows in the table. */
  async flush(db: Db): Promise<void> {
    const [table, key, upsert] = [this.#table, this.#key, this.#upsert]
    await this.spill(db)
    const columns = this.#columns
    if (!columns) return insertAll(db, table, this.#rows.splice(0), upsert?.onConflict)
    await this.stage(db)
    const values = columns.map((name) => (upsert?.aggregates[name] ? `${upsert.aggregates[name]}(${name})` : name))
    const rows = `select ${values} from staged_${table} ${upsert ? `group by ${key}` : ''} order by ${key}`
    await sql.raw(`${insertInto(db, table)} (${columns}) ${rows} ${upsert?.onConflict ?? ''}`).execute(db)
    await sql.raw(`drop table staged_${table}`).execute(db)
    this.#columns = undefined
  }
}
