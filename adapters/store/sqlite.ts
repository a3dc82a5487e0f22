import { chmodSync, copyFileSync, existsSync, mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { basename, join } from 'node:path'
import {
  type DatabaseConnection,
  type Driver,
  SqliteDialect,
  SqliteDriver,
  sql,
  type TransactionSettings,
} from 'kysely'
import { codeOf } from '../../src/document/document-error.ts'
import type { Backend, Db, Row } from './backend.ts'
import { isReadOnly, SqliteConnection } from './sqlite-connection.ts'

/**
 * Takes the write lock when a transaction begins. libsql does not reset a prepared statement that found the database
 * busy, and its connection could then never commit; `exec` leaves no statement behind.
 */
class LockingDriver extends SqliteDriver {
  readonly #connection: SqliteConnection

  constructor(connection: SqliteConnection) {
    super({ database: connection })
    this.#connection = connection
  }

  override async beginTransaction(_connection: DatabaseConnection, settings?: TransactionSettings): Promise<void> {
    this.#connection.begin(settings?.accessMode === 'read only' ? 'read' : 'write')
  }
}

/** Pages through a table by its own key. An iterator that is left early would keep its statement open. */
async function* rowsOf(db: Db, table: string, size: number): AsyncGenerator<readonly Row[]> {
  const clustered = await sql<{ name: string }>`
    select c.name from pragma_table_list(${table}) t, pragma_table_info(${table}) c
    where t.wr and c.pk > 0 order by c.pk`.execute(db)
  const key = clustered.rows.length > 0 ? clustered.rows.map(({ name }) => name) : ['rowid']
  const columns = sql.join(key.map(sql.ref))
  const select = sql`select ${sql.raw(key[0] === 'rowid' ? 'rowid as rowid, *' : '*')} from ${sql.table(table)}`
  for (let after = sql``; ; ) {
    const { rows } = await sql<Row>`${select} ${after} order by ${columns} limit ${sql.lit(size)}`.execute(db)
    const last = rows.at(-1)
    if (!last) return
    yield rows.map(({ rowid: _rowid, ...row }) => row)
    after = sql`where (${columns}) > (${sql.join(key.map((name) => last[name]))})`
  }
}

async function sizeOf(db: Db): Promise<number> {
  const size = sql<{ bytes: number }>`select page_count * page_size as bytes from pragma_page_count, pragma_page_size`
  return (await size.execute(db)).rows[0]?.bytes ?? 0
}

function temporaryCopyOf(file: string): string {
  const folder = mkdtempSync(join(tmpdir(), 'ligase-'))
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }))
  for (const one of [file, `${file}-wal`].filter(existsSync)) {
    copyFileSync(one, join(folder, basename(one)))
    chmodSync(join(folder, basename(one)), 0o600)
  }
  return join(folder, basename(file))
}

export function sqliteBackend(file: string): Backend {
  const connection = new SqliteConnection(file)
  const createDriver = (): Driver => new LockingDriver(connection)
  return {
    dialect: Object.assign(new SqliteDialect({ database: connection }), { createDriver }),
    kind: 'sqlite',
    label: file,
    temporaryCopy: () => ({ ...sqliteBackend(temporaryCopyOf(file)), label: file }),
    // The setting cannot change inside a transaction, so the connection is held around it. `fullfsync` is for macOS.
    durably: (db, work) =>
      db.connection().execute(async (held) => {
        connection.exec('pragma synchronous = full; pragma fullfsync = on')
        try {
          const result = await held.transaction().execute(work)
          connection.checkpoint()
          return result
        } finally {
          connection.exec('pragma synchronous = normal; pragma fullfsync = off')
        }
      }),
    rowsOf,
    sizeOf,
    compact: (db) =>
      db.connection().execute(async () => {
        connection.exec('vacuum')
        connection.checkpoint()
      }),
    isBusy: (error) => codeOf(error).startsWith('SQLITE_BUSY'),
    isCutOff: () => false,
    whyReadOnly: (error) =>
      /^SQLITE_(?:READONLY|CANTOPEN)/.test(codeOf(error)) && (isReadOnly(file) || codeOf(error) === 'SQLITE_READONLY')
        ? 'the file or its folder may not be written'
        : undefined,
  }
}
