import { mkdirSync } from 'node:fs'
import { dirname } from 'node:path'
import {
  type DatabaseConnection,
  type Driver,
  SqliteDialect,
  SqliteDriver,
  type SqliteStatement,
  type TransactionSettings,
} from 'kysely'
import Libsql from 'libsql'
import { codeOf } from '../../src/document/document-error.ts'
import type { Backend } from './backend.ts'

const MAX_STATEMENTS = 200

/** Prepares each statement once. One that has failed is dropped, because libsql does not reset it. */
function reusingStatements(database: Libsql.Database): Libsql.Database {
  const prepare = database.prepare.bind(database)
  const statements = new Map<string, SqliteStatement>()
  function statementOf(text: string): SqliteStatement {
    const statement = prepare(text)
    const guarded =
      (method: 'all' | 'run') =>
      (parameters: readonly unknown[]): never => {
        try {
          return statement[method](parameters) as never
        } catch (error) {
          statements.delete(text)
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
  return Object.assign(database, {
    prepare(text: string): SqliteStatement {
      if (statements.size >= MAX_STATEMENTS) statements.clear()
      const statement = statements.get(text) ?? statementOf(text)
      statements.set(text, statement)
      return statement
    },
  })
}

function connect(file: string): Libsql.Database {
  mkdirSync(dirname(file), { recursive: true })
  const database = new Libsql(file)
  try {
    // SQLite blocks the event loop while it waits, so it waits briefly and the Store tries again.
    database.exec(
      'pragma busy_timeout = 100; pragma page_size = 16384; pragma journal_mode = wal; pragma synchronous = normal',
    )
    // A large merge writes all over several indexes, and sorts more rows than should be held in memory.
    database.exec('pragma cache_size = -24576; pragma temp_store = file; pragma threads = 1')
    return reusingStatements(database)
  } catch (error) {
    database.close()
    throw error
  }
}

/**
 * Takes the write lock when a transaction begins. libsql does not reset a prepared statement that found the database
 * busy, and its connection could then never commit; `exec` leaves no statement behind.
 */
class LockingDriver extends SqliteDriver {
  readonly #database: () => Libsql.Database

  constructor(database: () => Libsql.Database) {
    super({ database: async () => database() })
    this.#database = database
  }

  override async beginTransaction(_connection: DatabaseConnection, settings?: TransactionSettings): Promise<void> {
    this.#database().exec(settings?.accessMode === 'read only' ? 'begin' : 'begin immediate')
  }
}

function dialectOf(file: string): SqliteDialect {
  let connection: Libsql.Database | undefined
  const database = (): Libsql.Database => {
    connection ??= connect(file)
    return connection
  }
  const createDriver = (): Driver => new LockingDriver(database)
  return Object.assign(new SqliteDialect({ database: async () => database() }), { createDriver })
}

export function sqliteBackend(file: string): Backend {
  return {
    dialect: dialectOf(file),
    kind: 'sqlite',
    label: file,
    isBusy: (error) => codeOf(error).startsWith('SQLITE_BUSY'),
    isCutOff: () => false,
  }
}
