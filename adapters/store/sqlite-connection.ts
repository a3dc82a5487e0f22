import { accessSync, constants, existsSync, mkdirSync, statSync } from 'node:fs'
import { dirname } from 'node:path'
import { pathToFileURL } from 'node:url'
import type { SqliteDatabase, SqliteStatement } from 'kysely'
import Libsql from 'libsql'

const MAX_STATEMENTS = 200

function mayWrite(path: string): boolean {
  try {
    accessSync(path, constants.W_OK)
    return true
  } catch {
    return false
  }
}

/** The folder counts too, since SQLite keeps its write-ahead log beside the file. */
export const isReadOnly = (file: string): boolean => existsSync(file) && !(mayWrite(file) && mayWrite(dirname(file)))

const hasLog = (file: string): boolean => (statSync(`${file}-wal`, { throwIfNoEntry: false })?.size ?? 0) > 0

/** It changes when anyone writes to a database that had no log. */
const stampOf = (file: string): string => `${statSync(file).mtimeMs} ${hasLog(file)}`

/** One connection to a file, opened when it is first used. */
export class SqliteConnection implements SqliteDatabase {
  readonly #file: string
  readonly #statements = new Map<string, SqliteStatement>()
  #database: Libsql.Database | undefined
  /** The file's stamp, where it was opened as one that nothing changes. */
  #immutableAt: string | undefined
  #hasWritten = false

  constructor(file: string) {
    this.#file = file
  }

  /** A reader that may not make the log's files can do without them only by taking the database for immutable. */
  #openToRead(): Libsql.Database {
    const file = this.#file
    accessSync(file, constants.R_OK)
    const isShared = hasLog(file) || (existsSync(`${file}-wal`) && existsSync(`${file}-shm`))
    this.#immutableAt = isShared ? undefined : stampOf(file)
    return new Libsql(`${pathToFileURL(file).href}?${isShared ? 'mode=ro' : 'immutable=1'}`)
  }

  #open(): Libsql.Database {
    const readOnly = isReadOnly(this.#file)
    if (!readOnly) mkdirSync(dirname(this.#file), { recursive: true })
    const database = readOnly ? this.#openToRead() : new Libsql(this.#file)
    try {
      // SQLite blocks the event loop while it waits, so it waits briefly and the Store tries again.
      database.exec('pragma busy_timeout = 100')
      if (!readOnly) database.exec('pragma page_size = 16384; pragma journal_mode = wal; pragma synchronous = normal')
      // A large merge writes all over several indexes, and sorts more rows than should be held in memory.
      database.exec('pragma cache_size = -24576; pragma temp_store = file; pragma threads = 1')
      return database
    } catch (error) {
      database.close()
      throw error
    }
  }

  get #opened(): Libsql.Database {
    this.#database ??= this.#open()
    return this.#database
  }

  /** Unlike a prepared statement, this leaves nothing behind when it fails. */
  exec(text: string): void {
    this.#opened.exec(text)
  }

  /** A write takes its lock at once. A read starts afresh on a file that has proved not to be immutable. */
  begin(mode: 'read' | 'write'): void {
    if (this.#immutableAt !== undefined && this.#immutableAt !== stampOf(this.#file)) this.close()
    this.exec(mode === 'read' ? 'begin' : 'begin immediate')
    this.#hasWritten ||= mode === 'write'
  }

  /** Prepares each statement once. One that has failed is dropped, because libsql does not reset it. */
  prepare(text: string): SqliteStatement {
    if (this.#statements.size >= MAX_STATEMENTS) this.#statements.clear()
    const statement = this.#statements.get(text) ?? this.#statementOf(text)
    this.#statements.set(text, statement)
    return statement
  }

  #statementOf(text: string): SqliteStatement {
    const statement = this.#opened.prepare(text)
    const guarded =
      (method: 'all' | 'run') =>
      (parameters: readonly unknown[]): never => {
        try {
          return statement[method](parameters) as never
        } catch (error) {
          this.#statements.delete(text)
          throw error
        }
      }
    return {
      reader: statement.reader,
      all: guarded('all'),
      run: guarded('run'),
      iterate: (parameters) => statement.iterate(parameters),
    }
  }

  /** Moves the log into the file, so that the file alone is the whole database. Another's transaction can prevent it. */
  checkpoint(): void {
    try {
      this.exec('pragma wal_checkpoint(truncate)')
    } catch {
      // What has been committed is safe in the log, and the next checkpoint takes it.
    }
  }

  /** SQLite's own last checkpoint may never come, because libsql closes only once its statements have been collected. */
  close(): void {
    if (this.#hasWritten) this.checkpoint()
    this.#hasWritten = false
    this.#statements.clear()
    this.#database?.close()
    this.#database = undefined
  }
}
