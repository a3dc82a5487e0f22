import { randomUUID } from 'node:crypto'
import { once } from 'node:events'
import { connect, createServer } from 'node:net'
import { Redis } from 'ioredis'
import { describe, expect, onTestFinished, test } from 'vitest'
import { logOf } from '../../app/setup/log.ts'
import { JOB_KINDS } from '../../workers/jobs/job.ts'
import { runAfter } from '../../workers/jobs/reingest.ts'
import { BullQueue } from '../../workers/queues/bull-queue.ts'
import { eventually, launch, serve } from '../support/cli.ts'
import { tempFolder, writeFiles } from '../support/folders.ts'
import { freePort, lacks, startRedis } from '../support/servers.ts'

async function ownRedis(port, ...args) {
  // A replica saves what it receives, and the next server to start in that folder would load it.
  const redis = await startRedis(port, ['--dir', tempFolder(), ...args])
  const client = new Redis(redis.url)
  onTestFinished(() => {
    client.disconnect()
    return redis.stop()
  })
  return { ...redis, client }
}

/** Stands for a name in DNS: new connections go to `target`, and open ones stay where they are. */
async function endpointOf(target) {
  const server = createServer((socket) => {
    const upstream = connect(endpoint.target.port, '127.0.0.1')
    socket
      .on('error', () => upstream.destroy())
      .pipe(upstream)
      .on('error', () => socket.destroy())
      .pipe(socket)
  }).listen(0, '127.0.0.1')
  await once(server, 'listening')
  onTestFinished(() => void server.close())
  const endpoint = { target, url: `redis://127.0.0.1:${server.address().port}` }
  return endpoint
}

async function queueAt(url, options) {
  const queue = await BullQueue.connect(url, randomUUID(), logOf('silent'), options)
  onTestFinished(() => queue.close())
  return queue
}

function jobsRunBy(queue) {
  const jobs = []
  queue.work(async (job) => void jobs.push(job), Object.fromEntries(JOB_KINDS.map((kind) => [kind, 1])))
  return jobs
}

async function expectToWork(queue) {
  const jobs = jobsRunBy(queue)
  await queue.add([{ kind: 'merge' }])
  await eventually(() => expect(jobs).toEqual([{ kind: 'merge' }]))
}

const readiness = async (url) => (await fetch(`${url}/readyz`)).status
const expectTasks = (server, length) =>
  eventually(async () => expect((await (await server.get('/api/dna')).json()).tasks).toHaveLength(length))

describe.skipIf(lacks('redis'))('Redis', () => {
  test('services that start while it is down wait, are not ready, and obey SIGTERM', async () => {
    const port = await freePort()
    const cwd = tempFolder({ 'docs/a.md': 'The clerk must check the claim.' })
    const options = { cwd, env: { LIGASE_REDIS_URL: `redis://127.0.0.1:${port}`, LIGASE_SETTLE_SECONDS: '0' } }
    const server = await serve(['docs', '--no-work'], options)
    const [stopped, patient] = [1, 2].map(() => launch(['worker', '--port', '0'], options))
    const [{ url }] = await Promise.all([patient, stopped].map((one) => one.logged(({ msg }) => msg === 'working')))
    expect(await Promise.all([server.url, url].map(readiness))).toEqual([503, 503])
    expect(patient.stderr).toMatch(/could not reach Redis .*ECONNREFUSED.*waiting for it/)
    stopped.child.kill('SIGTERM')
    expect((await stopped.ended).code).toBe(0)
    await ownRedis(port)
    await expectTasks(server, 1)
    expect(await Promise.all([server.url, url].map(readiness))).toEqual([200, 200])
  })

  test('after a failover, a service is not ready until it has found the new primary', async () => {
    const [old, next] = await Promise.all([ownRedis(), ownRedis()])
    const endpoint = await endpointOf(old)
    const cwd = tempFolder({ 'docs/a.md': 'The clerk must check the claim.' })
    const server = await serve(['docs'], { cwd, env: { LIGASE_REDIS_URL: endpoint.url, LIGASE_SETTLE_SECONDS: '0' } })
    await expectTasks(server, 1)
    await old.client.replicaof('127.0.0.1', next.port)
    expect(await readiness(server.url)).toBe(503)
    writeFiles(cwd, { 'docs/b.md': 'The manager must approve the refund.' })
    await server.logged(({ msg }) => msg.includes('READONLY'))
    endpoint.target = next
    await expectTasks(server, 2)
    expect(await readiness(server.url)).toBe(200)
  })

  test('an account without INFO works, and one that cannot is refused even by a service', async () => {
    const { client, port } = await ownRedis()
    await client.acl('SETUSER', 'plain', 'on', '>pw', '~ligase:*', '+@all', '-@dangerous')
    await client.acl('SETUSER', 'reader', 'on', '>pw', '~*', '+@read', '+@connection')
    const as = (account) => queueAt(`redis://${account}@127.0.0.1:${port}`, { waits: true })
    await expectToWork(await as('plain:pw'))
    await expect(as('reader:pw')).rejects.toThrow(/refuses .*NOPERM/)
    await expect(as('plain:other')).rejects.toThrow(/refuses .*WRONGPASS/)
  })

  test('a cluster is refused, unless one node holds every slot', async () => {
    const flags = ['--cluster-enabled', 'yes', '--cluster-port', await freePort()]
    const { client, url } = await ownRedis(undefined, ...flags)
    await expect(queueAt(url, { waits: true })).rejects.toThrow('is a cluster')
    await client.cluster('ADDSLOTSRANGE', 0, 16383)
    await eventually(async () => expect(await client.cluster('INFO')).toContain('cluster_state:ok'))
    await expectToWork(await queueAt(url))
  })

  test('its scheduler reads a pattern as a single process does, run after run', async () => {
    const queue = await queueAt((await ownRedis()).url)
    const lane = queue.lanes.find(({ name }) => name === 'reingest')
    for (const cron of ['0 2 * * FRI-SUN', '@midnight', '0 2 15W * *', '0 2 1 * +MON']) {
      const schedule = { cron, timeZone: 'Asia/Tokyo' }
      await queue.schedule(schedule)
      expect(await lane.getJobSchedulers()).toMatchObject([{ next: runAfter(schedule, Date.now()) }])
    }
    const jobs = jobsRunBy(queue)
    await queue.schedule({ cron: '* * * * * THU-SUN,MON-WED', timeZone: 'UTC' })
    await eventually(() => expect(jobs.length).toBeGreaterThan(1))
  })
})
