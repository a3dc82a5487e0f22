import type { Insertable } from 'kysely'
import type { Db } from './store.ts'
import type { Tables } from './tables.ts'

/** Few enough rows for one statement's parameters in either database. */
const BATCH = 500

export function batchesOf<T>(items: readonly T[]): T[][] {
  return Array.from({ length: Math.ceil(items.length / BATCH) }, (_, index) =>
    items.slice(index * BATCH, (index + 1) * BATCH),
  )
}

export async function insertAll<T extends keyof Tables>(
  db: Db,
  table: T,
  rows: readonly Insertable<Tables[T]>[],
): Promise<void> {
  for (const batch of batchesOf(rows))
    await db
      .insertInto(table)
      .values(batch as never)
      .execute()
}

/** SQLite cuts text at a NUL, and PostgreSQL refuses it. JSON has it escaped already. */
export const storable = (text: string): string => text.replaceAll('\0', '\ufffd')
