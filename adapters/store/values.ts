import { CompiledQuery, type Insertable, SqliteAdapter } from 'kysely'
import type { Db } from './store.ts'
import type { Tables } from './tables.ts'

/** Few enough rows for one statement's parameters in either database. */
export const BATCH = 500
const SMALL_BATCH = 50

export function batchesOf<T>(items: readonly T[], size = BATCH): T[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, index) =>
    items.slice(index * size, (index + 1) * size),
  )
}

/** Each size makes a statement of its own to prepare and keep, so what is left over goes in smaller batches. */
function inFewSizes<T>(items: readonly T[]): T[][] {
  const whole = items.length - (items.length % BATCH)
  return [...batchesOf(items.slice(0, whole)), ...batchesOf(items.slice(whole), SMALL_BATCH)]
}

const isSqlite = (db: Db): boolean => db.getExecutor().adapter instanceof SqliteAdapter

/** A failed statement fails its whole transaction, so SQLite need keep no journal to undo the statement alone. */
export const insertInto = (db: Db, table: string): string => `insert ${isSqlite(db) ? 'or fail ' : ''}into ${table}`

const statements = new Map<string, string>()

/** Both databases take numbered parameters, but SQLite looks each up by name, which is slow for thousands. */
function valuesText(db: Db, columns: number, count: number): string {
  const isAnonymous = isSqlite(db)
  const key = `${isAnonymous} ${columns} ${count}`
  const row = (_: unknown, at: number): string =>
    `(${Array.from({ length: columns }, (_name, column) => (isAnonymous ? '?' : `$${at * columns + column + 1}`))})`
  const text = statements.get(key) ?? `values ${Array.from({ length: count }, row)}`
  statements.set(key, text)
  return text
}

/**
 * Runs a statement over rows, a batch at a time. All rows have the keys of the first. The query builder would take
 * longer over them than the database does.
 */
export async function overRows(
  db: Db,
  rows: readonly object[],
  statement: (columns: string, values: string) => string,
): Promise<void> {
  const columns = Object.keys(rows[0] ?? {})
  for (const batch of inFewSizes(rows as readonly Record<string, unknown>[])) {
    const parameters: unknown[] = []
    for (const row of batch) for (const column of columns) parameters.push(row[column])
    const text = statement(columns.join(), valuesText(db, columns.length, batch.length))
    await db.executeQuery(CompiledQuery.raw(text, parameters))
  }
}

export function insertAll<T extends keyof Tables>(
  db: Db,
  table: T,
  rows: readonly Insertable<Tables[T]>[],
  onConflict = '',
): Promise<void> {
  return overRows(db, rows, (columns, values) => `${insertInto(db, table)} (${columns}) ${values} ${onConflict}`)
}

/** Each of `keys` has some text columns of the rows that go. */
export function deleteAll<T extends keyof Tables>(
  db: Db,
  table: T,
  keys: readonly Partial<Tables[T]>[],
): Promise<void> {
  return overRows(
    db,
    keys,
    (columns, values) => `delete from ${table} where (${columns}) in (select * from (${values}) as gone)`,
  )
}

/** The rows of a query for each batch of keys, together. */
export async function selectAll<K, R>(
  keys: readonly K[],
  query: (batch: K[]) => { execute(): Promise<R[]> },
): Promise<R[]> {
  const found: R[][] = []
  for (const batch of batchesOf(keys)) found.push(await query(batch).execute())
  return found.flat()
}

/** SQLite cuts text at a NUL, and PostgreSQL refuses it. JSON has it escaped already. */
export const storable = (text: string): string => text.replaceAll('\0', '\ufffd')
