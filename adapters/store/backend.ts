import type { Dialect, IsolationLevel } from 'kysely'

/** What differs between SQLite and PostgreSQL. */
export interface Backend {
  readonly dialect: Dialect
  /** For messages. It holds no secret. */
  readonly label: string
  /** What makes all the reads of a transaction see one moment, where that is not the default. */
  readonly snapshot?: IsolationLevel
  /** A statement that keeps other migrations out until the transaction ends, where a first write does not. */
  readonly migrationLock?: string
  /** Whether another writer was merely in the way. */
  isBusy(error: unknown): boolean
  /** Whether the connection was lost or refused. */
  isCutOff(error: unknown): boolean
}
