import { spawnSync } from 'node:child_process'
import { createHash } from 'node:crypto'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { rootCertificates } from 'node:tls'
import { sql } from 'kysely'
import { afterAll, beforeAll, describe, expect, inject, onTestFinished, test, vi } from 'vitest'
import { Store } from '../../../adapters/store/store.ts'
import { workspaceOf } from '../../../adapters/store/workspace.ts'
import { ligase } from '../../support/cli.ts'
import { tempFolder, writeFiles } from '../../support/folders.ts'
import { createDatabase, lacks, query, startPgBouncer, startPostgres } from '../../support/servers.ts'
import { openWorkspace } from '../../support/workspace.ts'

async function using(databaseUrl, work) {
  const store = await Store.open({ data: '', databaseUrl })
  return work(store).finally(() => store.close())
}

const shown = (name) => async (db) => (await sql`select current_setting(${name}) as is`.execute(db)).rows[0].is

describe.skipIf(lacks('postgres', 'openssl'))('sslmode', () => {
  const IS_ENCRYPTED = 'select ssl from pg_stat_ssl where pid = pg_backend_pid()'
  let server = null
  beforeAll(async () => {
    server = await startPostgres({ tls: true })
    writeFileSync(join(server.folder, 'other.crt'), rootCertificates[0])
    await query(server.url, 'create role only_tls superuser login')
    const rules = ['hostnossl all only_tls all reject', 'host all all all trust']
    writeFileSync(join(server.folder, 'pg_hba.conf'), rules.join('\n'))
    await query(server.url, 'select pg_reload_conf()')
  })
  afterAll(() => server?.stop())

  const outcomeOf = (url) =>
    using(url, (store) => store.peek((db) => sql.raw(IS_ENCRYPTED).execute(db))).then(
      ({ rows }) => (rows[0].ssl ? 'tls' : 'plain'),
      () => 'refused',
    )
  const psqlOutcomeOf = (url) =>
    ({ t: 'tls', f: 'plain' })[spawnSync('psql', ['-XAtc', IS_ENCRYPTED, url], { encoding: 'utf8' }).stdout.trim()] ??
    'refused'

  test.each([
    ['ligase@127.0.0.1', '', 'tls'],
    ['ligase@127.0.0.1', 'sslmode=disable', 'plain'],
    ['ligase@127.0.0.1', 'sslmode=allow', 'plain'],
    ['only_tls@127.0.0.1', 'sslmode=allow', 'tls'],
    ['ligase@127.0.0.1', 'sslmode=prefer', 'tls'],
    ['ligase@127.0.0.1', 'sslmode=require', 'tls'],
    ['ligase@127.0.0.1', 'sslmode=require&sslrootcert=@/server.crt', 'tls'],
    ['ligase@127.0.0.1', 'sslmode=require&sslrootcert=@/other.crt', 'refused'],
    ['ligase@127.0.0.1', 'sslmode=verify-ca', 'refused'],
    ['ligase@127.0.0.1', 'sslmode=verify-ca&sslrootcert=@/server.crt', 'tls'],
    ['ligase@127.0.0.1', 'sslmode=verify-full&sslrootcert=@/server.crt', 'refused'],
    ['ligase@localhost', 'sslmode=verify-full&sslrootcert=@/server.crt', 'tls'],
    ['ligase@localhost', 'sslmode=verify-full', 'refused'],
  ])('%s?%s on a self-signed server is %s, as in psql', async (place, settings, expected) => {
    const url = `${server.url.replace('ligase@127.0.0.1', place)}?${settings.replace('@', server.folder)}`
    expect([await outcomeOf(url), psqlOutcomeOf(url)]).toEqual([expected, expected])
  })

  test('PGSSLMODE counts unless the URL has a mode, and a server without TLS cannot meet `require`', async () => {
    const plain = await createDatabase(inject('postgres'))
    vi.stubEnv('PGSSLMODE', 'require')
    onTestFinished(() => vi.unstubAllEnvs())
    expect(await outcomeOf(server.url)).toBe('tls')
    expect(await outcomeOf(plain)).toBe('refused')
    expect(await outcomeOf(`${plain}?sslmode=prefer`)).toBe('plain')
    await expect(using(`${plain}?sslmode=on`)).rejects.toThrow('must be one of disable, allow')
  })
})

describe.skipIf(lacks('postgres', 'pgbouncer'))('behind PgBouncer', () => {
  test('each workspace keeps to its schema, and leaves the shared session as it was', async () => {
    const direct = await createDatabase(inject('postgres'))
    await query(direct, 'create schema "Team A"; create schema b')
    const { url, stop } = await startPgBouncer(direct)
    onTestFinished(stop)
    const cwd = tempFolder({ 'docs/a.md': '# Loans\n\nThe Manager must approve each Loan.\n' })
    const run = await ligase(['ingest', 'docs', '--json'], {
      cwd,
      env: { LIGASE_DATABASE_URL: `${url}?schema=Team%20A` },
    })
    expect(run.json).toMatchObject({ revision: 1, documents: { ingested: 1 } })
    await using(`${url}?options=-csearch_path=b`, async (store) => {
      expect(await store.peek((db) => db.selectFrom('documents').selectAll().execute())).toEqual([])
      expect(await store.writeDurably(shown('idle_in_transaction_session_timeout'))).toBe('30s')
      await store.compact(['parts'])
    })
    expect(await query(direct, 'select state from "Team A".documents')).toEqual([{ state: 'ingested' }])
    expect(
      await query(url, `select name from pg_settings where source = 'session' and name ~ 'idle|search|sync'`),
    ).toEqual([])
    await expect(using(`${url}?schema=tpyo`)).rejects.toThrow('the schema "tpyo" does not exist')
  })
})

describe.skipIf(lacks('postgres'))('PostgreSQL', () => {
  test('a durable write waits for the disk where other writes do not, and weakens no stricter setting', async () => {
    const url = await createDatabase(inject('postgres'))
    const settingsWith = (usual) =>
      using(`${url}?options=-csynchronous_commit=${usual}`, async (store) => [
        await store.writeDurably(shown('synchronous_commit')),
        await store.write(shown('synchronous_commit')),
      ])
    expect(await settingsWith('off')).toEqual(['on', 'off'])
    expect(await settingsWith('remote_apply')).toEqual(['remote_apply', 'remote_apply'])
  })

  test('a role that may only read can read, and is told why it cannot write', async () => {
    const url = await createDatabase(inject('postgres'))
    const role = `reader_${url.slice(-12)}`
    await query(url, `create role ${role} login`)
    const asReader = url.replace('ligase@', `${role}@`)
    await expect(using(`${asReader}?options=-cdefault_transaction_read_only=on`)).rejects.toThrow('must be made')
    await using(url, async () => {})
    await query(url, `grant select on all tables in schema public to ${role}`)
    for (const readOnly of [asReader, `${url}?options=-cdefault_transaction_read_only=on`])
      await using(readOnly, async (store) => {
        expect((await store.read(workspaceOf)).domain).toBe('business')
        await expect(store.writeDurably(async () => {})).rejects.toThrow('is read-only, so nothing was changed')
      })
  })

  test('a document whose path is too long for an index fails alone, and one just short of that is read', async () => {
    const noise = (seed) => createHash('sha512').update(`${seed}`).digest('base64url')
    const folder = tempFolder()
    const pathOf = (length) =>
      Array.from({ length: 50 }, (_, at) => `d${noise(at)}`)
        .join('/')
        .slice(0, length)
    const longest = 2640 - 2 * `file://${folder}`.length - '/x/fits.txt'.length
    const files = {
      [`${pathOf(3400)}x/long.txt`]: 'Clerk files Claim',
      [`${pathOf(longest)}x/fits.txt`]: 'Judge hears Case',
    }
    writeFiles(folder, files)
    const { sync, store } = await openWorkspace({ store: 'postgres', sources: [folder] })
    expect(await sync()).toMatchObject({ ingested: 1, failed: 1 })
    expect(await sync({ verify: true })).toMatchObject({ unchanged: 1, failed: 1, removed: 0 })
    const failed = (db) => db.selectFrom('documents').select(['uri', 'error']).where('state', '=', 'failed').execute()
    expect(await store.read(failed)).toEqual([
      { uri: expect.stringMatching(/\/long\.txt$/), error: expect.stringContaining('too long a path') },
    ])
  })
})
