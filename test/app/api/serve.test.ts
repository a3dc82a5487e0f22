import { appendFileSync, mkdirSync, readdirSync, renameSync, rmSync, symlinkSync } from 'node:fs'
import { get } from 'node:http'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { Redis } from 'ioredis'
import { describe, expect, inject, onTestFinished, test } from 'vitest'
import { Store } from '../../../adapters/store/store.ts'
import { markScheduledRun } from '../../../adapters/store/workspace.ts'
import { runAfter } from '../../../workers/jobs/reingest.ts'
import { startBucket } from '../../support/bucket.ts'
import { eventually, launch, ligase, serve } from '../../support/cli.ts'
import { readText, tempFolder, writeFiles } from '../../support/folders.ts'
import { createDatabase, lacks, startRedis } from '../../support/servers.ts'

const dna = (name) => JSON.stringify({ domain: { name: 'x', roles: [{ name }] } })
const BY_EVENTS_ONLY = { LIGASE_POLL_SECONDS: '3600', LIGASE_SETTLE_SECONDS: '0.1' }

const expectRoles = (server, names) =>
  eventually(async () =>
    expect((await (await server.get('/api/dna')).json()).domain.roles?.map(({ name }) => name)).toEqual(names),
  )

const scheduledRuns = (...servers) =>
  servers.flatMap(({ logs }) => logs).filter(({ job, outcome }) => job === 'reingest' && outcome === 'done')

describe('watching', () => {
  test('follows new files, save-by-replace, renames, folders moved in and deletions, and touches nothing', async () => {
    const cwd = tempFolder({ 'docs/a.json': dna('A'), 'outside/deep/c.json': dna('C') })
    const path = (name) => join(cwd, name)
    symlinkSync('.', path('docs/loop'))
    const server = await serve(['docs', '--out', 'docs/out'], { cwd, env: BY_EVENTS_ONLY })
    await expectRoles(server, ['A'])

    writeFiles(cwd, { 'docs/a.json.tmp': dna('B'), 'docs/~$a.json': 'lock' })
    renameSync(path('docs/a.json.tmp'), path('docs/a.json'))
    await expectRoles(server, ['B'])
    renameSync(path('outside'), path('docs/moved'))
    await expectRoles(server, ['B', 'C'])
    renameSync(path('docs/a.json'), path('docs/z.json'))
    rmSync(path('docs/moved'), { recursive: true })
    await expectRoles(server, ['B'])
    await eventually(() => expect(readText(cwd, 'docs/out/provenance.json')).toContain('z.json'))

    server.child.kill('SIGTERM')
    expect((await server.ended).code).toBe(0)
    expect(readdirSync(path('docs')).sort()).toEqual(['loop', 'out', 'z.json', '~$a.json'])
  })

  test('the first revision of a new workspace holds its documents', async () => {
    const server = await serve(['docs'], { cwd: tempFolder({ 'docs/a.json': dna('A') }), env: BY_EVENTS_ONLY })
    await expectRoles(server, ['A'])
    await eventually(() => expect(server.logs.flatMap(({ revision }) => revision ?? [])).toEqual([1]))
  })

  test('waits for a half-written file', async () => {
    const cwd = tempFolder({ 'docs/a.json': dna('A') })
    const server = await serve(['docs'], { cwd, env: { LIGASE_SETTLE_SECONDS: '2' } })
    for (const piece of dna('B').match(/.{1,3}/g)) {
      appendFileSync(join(cwd, 'docs/b.json'), piece)
      await sleep(200)
    }
    await expectRoles(server, ['A', 'B'])
    expect(server.logs.filter(({ outcome }) => outcome === 'failed')).toEqual([])
  })

  test('an unmounted share retracts nothing, and is followed again when it is back', async () => {
    const cwd = tempFolder({ 'docs/a.json': dna('A') })
    const server = await serve(['docs'], { cwd, env: { ...BY_EVENTS_ONLY, LIGASE_POLL_SECONDS: '0.3' } })
    await expectRoles(server, ['A'])
    renameSync(join(cwd, 'docs'), join(cwd, 'away'))
    await server.logged(({ msg }) => msg.includes('does not exist'))
    mkdirSync(join(cwd, 'docs'))
    await server.logged(({ msg }) => msg.includes('suddenly empty'))
    expect((await ligase(['status'], { cwd })).stdout).toContain('ligase sources remove docs')
    await expectRoles(server, ['A'])
    writeFiles(cwd, { 'away/b.json': dna('B') })
    renameSync(join(cwd, 'away'), join(cwd, 'docs'))
    await expectRoles(server, ['A', 'B'])
  })

  test('polls a bucket', async () => {
    const bucket = await startBucket()
    const server = await serve([`${bucket.uri}/in`], {
      cwd: tempFolder(),
      env: { ...bucket.env, ...BY_EVENTS_ONLY, LIGASE_POLL_SECONDS: '0.2' },
    })
    await bucket.put('in/a.json', dna('A'))
    await expectRoles(server, ['A'])
  })
})

describe('the schedule', () => {
  test('is read in its time zone, summer time and all', () => {
    const next = (from) =>
      new Date(runAfter({ cron: '0 3 * * *', timeZone: 'Europe/Berlin' }, Date.parse(from))).toISOString()
    expect([next('2026-01-10T12:00Z'), next('2026-07-10T12:00Z')]).toEqual([
      '2026-01-11T02:00:00.000Z',
      '2026-07-11T01:00:00.000Z',
    ])
  })

  test('makes up a run that was missed during downtime, once', async () => {
    const cwd = tempFolder({ 'docs/a.json': dna('A') })
    const args = ['docs', '--schedule', '0 2 1 1 *', '--timezone', 'UTC', '--verbose']
    const first = await serve(args, { cwd, env: BY_EVENTS_ONLY })
    await expectRoles(first, ['A'])
    first.child.kill('SIGKILL')
    const store = await Store.open({ data: join(cwd, '.ligase') })
    await store.write((db) => markScheduledRun(db, Date.now() - 3 * 366 * 86_400_000)).finally(() => store.close())

    const second = await serve(args, { cwd, env: BY_EVENTS_ONLY })
    await second.logged(({ job, outcome }) => job === 'ingest' && outcome === 'unchanged')
    expect([scheduledRuns(first).length, scheduledRuns(second).length]).toEqual([0, 1])
  })

  test.skipIf(lacks('redis', 'postgres'))('runs through BullMQ’s scheduler, once for all replicas', async () => {
    const redis = await startRedis()
    const client = new Redis(redis.url)
    onTestFinished(() => redis.stop(client.disconnect()))
    const env = { LIGASE_REDIS_URL: redis.url, LIGASE_DATABASE_URL: await createDatabase(inject('postgres')) }
    const cwd = tempFolder({ 'docs/a.json': dna('A') })
    const replicas = await Promise.all([1, 2].map(() => serve(['docs', '--schedule', '*/2 * * * * *'], { cwd, env })))
    await eventually(() => expect(scheduledRuns(...replicas).length).toBeGreaterThan(2))
    const slots = scheduledRuns(...replicas).map(({ time, seconds }) =>
      Math.floor((Date.parse(time) - seconds * 500) / 2000),
    )
    expect(new Set(slots).size).toBe(slots.length)
    expect(await client.keys('*:reingest:repeat:reingest')).toHaveLength(1)

    await client.flushall()
    await eventually(async () => expect(await client.keys('*:reingest:repeat:reingest')).toHaveLength(1))
  })
})

describe('operating', () => {
  test('health, metrics, and logs that name the job and the document', async () => {
    const server = await serve(['docs'], {
      cwd: tempFolder({ 'docs/a.json': dna('A'), 'docs/b.md': '' }),
      env: BY_EVENTS_ONLY,
    })
    await expectRoles(server, ['A'])
    expect([(await server.get('/healthz')).status, (await server.get('/readyz')).status]).toEqual([200, 200])
    const metrics = await (await server.get('/metrics')).text()
    expect(metrics).toContain('ligase_jobs_total{kind="ingest",outcome="done"} 1')
    expect(metrics).toContain('ligase_documents{state="failed"} 1')
    expect(server.logs).toContainEqual(
      expect.objectContaining({
        level: 'warn',
        job: 'ingest',
        document: expect.stringMatching(/b\.md$/),
        msg: 'document is empty',
      }),
    )
  })

  test.skipIf(lacks('redis'))('without Redis it is alive but not ready, and still stops cleanly', async () => {
    const redis = await startRedis()
    onTestFinished(redis.stop)
    const server = await serve([], { cwd: tempFolder(), env: { LIGASE_REDIS_URL: redis.url } })
    await redis.stop()
    expect(await (await server.get('/readyz')).json()).toEqual({ ready: false, database: true, queue: false })
    expect((await server.get('/healthz')).status).toBe(200)
    server.child.kill('SIGTERM')
    expect((await server.ended).code).toBe(0)
  })

  test('with a token, all but the health checks need it', async () => {
    const server = await serve([], { cwd: tempFolder(), env: { LIGASE_TOKEN: 'sesame' } })
    const statuses = (token) =>
      Promise.all(
        ['/healthz', '/metrics', '/api/dna'].map(
          async (path) => (await server.get(path, { headers: { authorization: `Bearer ${token}` } })).status,
        ),
      )
    expect([await statuses('wrong'), await statuses('sesame')]).toEqual([
      [200, 401, 401],
      [200, 200, 200],
    ])
  })

  test('without one, a foreign Host is refused', async () => {
    const { url } = await serve([], { cwd: tempFolder() })
    const response = await new Promise((resolve) =>
      get(`${url}/api/dna`, { headers: { host: 'rebound.example' } }, resolve),
    )
    expect(response.resume().statusCode).toBe(403)
  })
})

test('on a terminal, no job’s log buries the address', async () => {
  const cwd = tempFolder({ 'docs/a.json': dna('A'), 'terminal.cjs': 'process.stderr.isTTY = true' })
  const env = { ...BY_EVENTS_ONLY, NODE_OPTIONS: '--require ./terminal.cjs' }
  const run = launch(['serve', 'docs', '--port', '0'], { cwd, env })
  const url = await eventually(() => /http:\S+/.exec(run.stdout)[0])
  await expectRoles({ get: (path) => fetch(url + path) }, ['A'])
  expect(run.stderr).toBe('Ctrl-C stops it. --verbose logs each job.\n')
})
