import { CompiledQuery, PostgresDialect } from 'kysely'
import pg from 'pg'
import { codeOf, messageOf } from '../../src/document/document-error.ts'
import type { Backend } from './backend.ts'

/** Connection faults, shutdowns, a full server, and a session ended for idling in its transaction. */
const CUT_OFF_CODES = /^(?:08...|57P0[1235]|53300|25P03|ECONN\w+|EPIPE|ETIMEDOUT|E\w+UNREACH|EAI_AGAIN|ENOTFOUND)$/
/** pg gives these no code. */
const CUT_OFF_MESSAGES = /connection terminated|not queryable|timeout exceeded when trying to connect/i

export function postgresBackend(url: string): Backend {
  const types = new pg.TypeOverrides()
  types.setTypeParser(pg.types.builtins.INT8, Number)
  const pool = new pg.Pool({ connectionString: url, types, max: 5, keepAlive: true, connectionTimeoutMillis: 10_000 })
  // A cut connection also fails its next query, which is where it is dealt with.
  pool.on('error', () => {}).on('connect', (client) => client.on('error', () => {}))
  // A frozen worker must not hold the workspace's lock for ever.
  const limit = CompiledQuery.raw(`set idle_in_transaction_session_timeout = '30s'`)
  const { host, pathname } = new URL(url.replace(/@(?=\/)/, '@localhost'))
  return {
    dialect: new PostgresDialect({
      pool,
      onCreateConnection: async (connection) => void (await connection.executeQuery(limit)),
    }),
    kind: 'postgres',
    label: `postgres://${host}${pathname}`,
    migrationLock: `select pg_advisory_xact_lock(hashtext('ligase migrations'))`,
    isBusy: (error) => /^40(?:001|P01)$/.test(codeOf(error)),
    isCutOff: (error) => CUT_OFF_CODES.test(codeOf(error)) || CUT_OFF_MESSAGES.test(messageOf(error)),
  }
}
