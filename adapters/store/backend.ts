import type { Dialect, Kysely } from 'kysely'
import type { Tables } from './tables.ts'

export type Db = Kysely<Tables>

export type Row = Readonly<Record<string, string | number | null>>

/** What differs between SQLite and PostgreSQL. */
export interface Backend {
  readonly dialect: Dialect
  readonly kind: 'sqlite' | 'postgres'
  /** For messages. It holds no secret. */
  readonly label: string
  /** Whether the tables are found only inside a transaction. */
  readonly needsTransaction?: boolean
  /** Begins a migration: keeps others out until the transaction ends, where beginning it does not. */
  beginMigration?(db: Db): Promise<void>
  /** A copy that can be migrated, of a database that cannot. */
  temporaryCopy?(): Backend
  /** Runs a transaction whose commit is on disk before it returns. */
  durably<T>(db: Db, work: (db: Db) => Promise<T>): Promise<T>
  /** Lets this transaction wait long between its statements, as for a slow disk. */
  allowPauses?(db: Db): Promise<void>
  /** All the rows of a table, `size` at a time. Call it in a transaction. */
  rowsOf(db: Db, table: keyof Tables, size: number): AsyncIterable<readonly Row[]>
  /** The bytes that the workspace takes. Call it in a transaction. */
  sizeOf(db: Db): Promise<number>
  /** Gives the space of these tables' deleted rows back to the file system. Call it outside any transaction. */
  compact(db: Db, tables: readonly (keyof Tables)[]): Promise<void>
  /** Whether another writer was merely in the way. */
  isBusy(error: unknown): boolean
  /** Whether the connection was lost or refused. */
  isCutOff(error: unknown): boolean
  /** Why the database takes no writes, if that is what the error says. */
  whyReadOnly(error: unknown): string | undefined
}
