import type { Dialect } from 'kysely'

/** What differs between SQLite and PostgreSQL. */
export interface Backend {
  readonly dialect: Dialect
  readonly kind: 'sqlite' | 'postgres'
  /** For messages. It holds no secret. */
  readonly label: string
  /** A statement that keeps other migrations out until the transaction ends, where beginning it does not. */
  readonly migrationLock?: string
  /** Whether another writer was merely in the way. */
  isBusy(error: unknown): boolean
  /** Whether the connection was lost or refused. */
  isCutOff(error: unknown): boolean
}
