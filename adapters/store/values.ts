import { CompiledQuery, type Insertable, SqliteAdapter } from 'kysely'
import type { Db } from './store.ts'
import type { Tables } from './tables.ts'

/** Few enough rows for one statement's parameters in either database. */
const BATCH = 500

export function batchesOf<T>(items: readonly T[], size = BATCH): T[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, index) =>
    items.slice(index * size, (index + 1) * size),
  )
}

const statements = new Map<string, string>()

/** Both databases take numbered parameters, but SQLite looks each up by name, which is slow for thousands. */
function insertText(db: Db, table: string, columns: readonly string[], count: number): string {
  const isSqlite = db.getExecutor().adapter instanceof SqliteAdapter
  const key = `${isSqlite} ${table} ${columns} ${count}`
  const row = (_: unknown, at: number): string =>
    `(${columns.map((_name, column) => (isSqlite ? '?' : `$${at * columns.length + column + 1}`))})`
  const text = statements.get(key) ?? `insert into ${table} (${columns}) values ${Array.from({ length: count }, row)}`
  if (count === BATCH) statements.set(key, text)
  return text
}

/** All rows have the keys of the first. The query builder would take longer over them than the database does. */
export async function insertAll<T extends keyof Tables>(
  db: Db,
  table: T,
  rows: readonly Insertable<Tables[T]>[],
): Promise<void> {
  const columns = Object.keys(rows[0] ?? {})
  for (const batch of batchesOf(rows as readonly Record<string, unknown>[])) {
    const parameters: unknown[] = []
    for (const row of batch) for (const column of columns) parameters.push(row[column])
    await db.executeQuery(CompiledQuery.raw(insertText(db, table, columns, batch.length), parameters))
  }
}

/** SQLite cuts text at a NUL, and PostgreSQL refuses it. JSON has it escaped already. */
export const storable = (text: string): string => text.replaceAll('\0', '\ufffd')
