import { mkdirSync } from 'node:fs'
import { dirname } from 'node:path'
import { type SqliteDatabase, SqliteDialect } from 'kysely'
import Libsql from 'libsql'
import { codeOf } from '../../src/document/document-error.ts'
import type { Backend } from './backend.ts'

function connect(file: string): SqliteDatabase {
  mkdirSync(dirname(file), { recursive: true })
  const database = new Libsql(file)
  try {
    // SQLite blocks the event loop while it waits, so it waits briefly and the Store tries again.
    database.exec('pragma busy_timeout = 100; pragma journal_mode = wal; pragma synchronous = normal')
    return database
  } catch (error) {
    database.close()
    throw error
  }
}

export function sqliteBackend(file: string): Backend {
  return {
    dialect: new SqliteDialect({ database: async () => connect(file) }),
    label: file,
    isBusy: (error) => codeOf(error).startsWith('SQLITE_BUSY'),
    isCutOff: () => false,
  }
}
