import {
  CompiledQuery,
  type DatabaseConnection,
  type Driver,
  PostgresDialect,
  PostgresDriver,
  type PostgresPool,
  sql,
  type TransactionSettings,
} from 'kysely'
import pg from 'pg'
import { codeOf, messageOf } from '../../src/document/document-error.ts'
import type { Backend, Db, Row } from './backend.ts'
import { type PostgresTarget, postgresTargetOf } from './postgres-url.ts'
import { TABLE_NAMES } from './table-roles.ts'

/** Connection faults, shutdowns, a full server, and a session ended for idling in its transaction. */
const CUT_OFF_CODES = /^(?:08...|57P0[1235]|53300|25P03|ECONN\w+|EPIPE|ETIMEDOUT|E\w+UNREACH|EAI_AGAIN|ENOTFOUND)$/
/** pg gives these no code. */
const CUT_OFF_MESSAGES = /connection terminated|not queryable|timeout exceeded when trying to connect/i
const NO_TLS = /does not support SSL/

const isCutOff = (error: unknown): boolean =>
  CUT_OFF_CODES.test(codeOf(error)) || CUT_OFF_MESSAGES.test(messageOf(error))

/** Where there are two ways to connect, the other is tried when the server refuses one, and is then tried first. */
function poolOf({ ways }: PostgresTarget): PostgresPool {
  const types = new pg.TypeOverrides()
  types.setTypeParser(pg.types.builtins.INT8, Number)
  let pools = ways.map((way) =>
    new pg.Pool({ ...way, types, max: 5, keepAlive: true, connectionTimeoutMillis: 10_000 })
      // A cut connection also fails its next query, which is where it is dealt with.
      .on('error', () => {})
      .on('connect', (client) => client.on('error', () => {})),
  )
  return {
    async connect() {
      const [first, second] = pools as [pg.Pool, pg.Pool?]
      try {
        return await first.connect()
      } catch (refusal) {
        // PgBouncer refuses a connection without TLS as a protocol violation.
        if (!second || (isCutOff(refusal) && codeOf(refusal) !== '08P01')) throw refusal
        const client = await second.connect().catch((error) => {
          throw NO_TLS.test(messageOf(refusal)) ? error : refusal
        })
        pools = [second, first]
        return client
      }
    },
    end: async () => void (await Promise.all(pools.map((pool) => pool.end()))),
  }
}

/** Makes its settings for each transaction alone. Behind a pooler, a session's would pass to other clients. */
class LocalSettingsDriver extends PostgresDriver {
  readonly #settings: string

  constructor(pool: PostgresPool, searchPath: string | undefined) {
    super({ pool })
    const path = searchPath ? `; select set_config('search_path', ${pg.escapeLiteral(searchPath)}, true)` : ''
    // A frozen worker must not hold the workspace's lock for ever.
    this.#settings = `set local idle_in_transaction_session_timeout = '30s'${path}`
  }

  override async beginTransaction(connection: DatabaseConnection, settings: TransactionSettings): Promise<void> {
    const { isolationLevel = 'read committed', accessMode = '' } = settings
    const begin = `begin isolation level ${isolationLevel} ${accessMode}; ${this.#settings}`
    await connection.executeQuery(CompiledQuery.raw(begin))
  }
}

async function schemaOf(db: Db): Promise<string> {
  const found = sql<{ name: string | null; path: string }>`
    select current_schema() as name, current_setting('search_path') as path`
  const [{ name, path } = { name: null, path: '' }] = (await found.execute(db)).rows
  if (name === null) throw new Error(`the schema ${path} does not exist, or this role may not use it`)
  return name
}

async function* rowsOf(db: Db, table: string, size: number): AsyncGenerator<readonly Row[]> {
  await sql`declare all_rows no scroll cursor for select * from ${sql.table(table)}`.execute(db)
  for (;;) {
    const { rows } = await sql<Row>`fetch ${sql.lit(size)} from all_rows`.execute(db)
    if (rows.length === 0) break
    yield rows
  }
  await sql`close all_rows`.execute(db)
}

async function sizeOf(db: Db): Promise<number> {
  const size = sql<{ bytes: number }>`
    select sum(pg_total_relation_size(name::regclass))::bigint as bytes from unnest(${TABLE_NAMES}::text[]) as name`
  return (await size.execute(db)).rows[0]?.bytes ?? 0
}

/** A table in use is passed over: to wait for its lock behind a backup would hold up every other reader. */
async function compact(db: Db, tables: readonly string[]): Promise<void> {
  const schema = await db.transaction().execute(schemaOf)
  await sql`vacuum (full, skip_locked) ${sql.join(tables.map((table) => sql.id(schema, table)))}`.execute(db)
}

const READ_ONLY_CAUSES: Readonly<Record<string, string>> = {
  '25006': 'the server is a standby, or allows this role only to read',
  '42501': 'this role may not write to it',
}

export function postgresBackend(url: string): Backend {
  const target = postgresTargetOf(url, process.env)
  const pool = poolOf(target)
  const createDriver = (): Driver => new LocalSettingsDriver(pool, target.searchPath)
  return {
    dialect: Object.assign(new PostgresDialect({ pool }), { createDriver }),
    kind: 'postgres',
    label: target.label,
    needsTransaction: target.searchPath !== undefined,
    async beginMigration(db) {
      await schemaOf(db)
      await sql`select pg_advisory_xact_lock(hashtext('ligase migrations'))`.execute(db)
    },
    // Every setting but `off` waits for the disk already, and some for standbys too.
    durably: (db, work) =>
      db.transaction().execute(async (tx) => {
        await sql`select set_config('synchronous_commit', 'on', true)
          where current_setting('synchronous_commit') = 'off'`.execute(tx)
        return work(tx)
      }),
    allowPauses: async (db) => void (await sql`set local idle_in_transaction_session_timeout = '1h'`.execute(db)),
    rowsOf,
    sizeOf,
    compact,
    isBusy: (error) => /^40(?:001|P01)$/.test(codeOf(error)),
    isCutOff,
    whyReadOnly: (error) =>
      READ_ONLY_CAUSES[codeOf(error)] && `${READ_ONLY_CAUSES[codeOf(error)]} (${messageOf(error)})`,
  }
}
