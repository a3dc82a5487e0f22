import { type Expression, sql } from 'kysely'
import type { Db } from './store.ts'

export interface Slice {
  readonly limit: number
  readonly offset: number
}

/** One page, and how many there are on all pages. */
export interface Found<T> {
  readonly items: T[]
  readonly total: number
}

export async function countOf(db: Db, query: Expression<unknown>): Promise<number> {
  const { rows } = await sql<{ count: number }>`select count(*) as count from ${query} as counted`.execute(db)
  return rows[0]?.count ?? 0
}
