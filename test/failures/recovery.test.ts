// Real processes, killed, frozen and cut off. Each must end with the very bytes of an undisturbed embedded run.
import { join } from 'node:path'
import { Redis } from 'ioredis'
import { describe, expect, inject, onTestFinished, test } from 'vitest'
import { eventually, launch, ligase } from '../support/cli.ts'
import { outputIn, tempFolder, writeFiles } from '../support/folders.ts'
import { createDatabase, lacks, query, startRedis } from '../support/servers.ts'

const THINGS = 'claim invoice order permit contract payment refund ticket voucher budget report shipment'.split(' ')
const policy = (thing, actor = 'manager') =>
  `# The ${thing} policy\n\nThe clerk must check the ${thing}. The ${actor} may approve the ${thing}.\n`

const corpus = (things = THINGS) =>
  tempFolder(Object.fromEntries(things.map((thing) => [`docs/${thing}.md`, policy(thing)])))

async function expectUndisturbed(cwd, run, out = 'out') {
  expect((await run.ended).code, run.stderr).toBe(0)
  await ligase(['ingest', 'docs', '--data', 'calm', '--out', 'calm-out'], { cwd })
  expect(outputIn(cwd, out)).toEqual(outputIn(cwd, 'calm-out'))
  expect(outputIn(cwd, out)['dna.json']).toContain('clerk-check-claim')
}

const at = (msg, signal, count) => ({ pattern: `"msg":"${msg}"`, signal, count })
const INGEST = ['ingest', 'docs', '--out', 'out']

describe('embedded', () => {
  test.each([
    ['fetched', 5],
    ['merging', 1],
  ])('kill -9 once it has logged "%s"', async (msg, count) => {
    const cwd = corpus()
    const killed = await ligase([...INGEST, '--verbose'], { cwd, signalAt: at(msg, 'SIGKILL', count) })
    expect(killed.signal).toBe('SIGKILL')
    await expectUndisturbed(cwd, launch(INGEST, { cwd }))
  })

  test('Ctrl-C finishes the jobs under way, and the next run goes on from there', async () => {
    const cwd = corpus()
    const stopped = await ligase([...INGEST, '--verbose'], { cwd, signalAt: at('fetched', 'SIGINT') })
    const [fetched, done] = ['fetched', 'finished'].map(
      (word) => stopped.logs.filter(({ msg, job }) => msg === word && job === 'ingest').length,
    )
    expect([stopped.code, done]).toEqual([130, fetched])
    const next = launch([...INGEST, '--json'], { cwd })
    await expectUndisturbed(cwd, next)
    expect(next.json.documents).toMatchObject({ unchanged: done, ingested: THINGS.length - done })
  })

  test('two ingest commands at once, on a workspace that does not exist yet', async () => {
    const cwd = corpus()
    const runs = ['one', 'two'].map((out) => launch(['ingest', 'docs', '--out', out], { cwd }))
    await expectUndisturbed(cwd, runs[0], 'one')
    await expectUndisturbed(cwd, runs[1], 'two')
  })
})

describe.skipIf(lacks('redis', 'postgres'))('on Redis and PostgreSQL', () => {
  async function cluster({ redis = inject('redis'), things } = {}) {
    const cwd = corpus(things)
    const env = { LIGASE_DATABASE_URL: await createDatabase(inject('postgres')), LIGASE_REDIS_URL: redis }
    return {
      cwd,
      env,
      // A worker needs nothing but the settings, so it runs somewhere else.
      worker: (signalAt) => launch(['worker', '--verbose'], { cwd: tempFolder(), env, signalAt }),
      ingest: () => launch([...INGEST, '--no-work'], { cwd, env }),
    }
  }

  async function ownRedis(port) {
    const redis = await startRedis(port)
    onTestFinished(redis.stop)
    return redis
  }

  const hasFetched = ({ msg }) => msg === 'fetched'

  test('three workers, started at once on an empty database, share the work and drain on SIGTERM', async () => {
    const { cwd, worker, ingest } = await cluster()
    const workers = [worker(), worker(), worker()]
    await Promise.all(workers.map((one) => one.logged(({ msg }) => msg === 'working')))
    await expectUndisturbed(cwd, ingest())
    for (const { child } of workers) child.kill('SIGTERM')
    expect((await Promise.all(workers.map(({ ended }) => ended))).map(({ code }) => code)).toEqual([0, 0, 0])
    const shares = workers.map(({ logs }) => logs.filter(hasFetched).length)
    expect(shares.reduce((a, b) => a + b)).toBe(THINGS.length)
    expect(Math.max(...shares)).toBeLessThan(THINGS.length)
  })

  test.each([
    ['fetched', 4],
    ['merging', 1],
  ])('kill -9 of a worker once it has logged "%s"', async (msg, count) => {
    const { cwd, worker, ingest } = await cluster()
    const run = ingest()
    expect((await worker(at(msg, 'SIGKILL', count)).ended).signal).toBe('SIGKILL')
    worker()
    await expectUndisturbed(cwd, run)
  })

  /** Does `harm` while the only worker is frozen in the middle of its documents. */
  async function inMidRun(setUp, harm) {
    const [run, frozen] = [setUp.ingest(), setUp.worker(at('fetched', 'SIGSTOP', 4))]
    await eventually(() => expect(frozen.logs.filter(hasFetched)).toHaveLength(4))
    await harm()
    frozen.child.kill('SIGCONT')
    await expectUndisturbed(setUp.cwd, run)
  }

  test('Redis emptied in mid-run', async () => {
    const { url } = await ownRedis()
    const client = new Redis(url)
    onTestFinished(() => client.disconnect())
    await inMidRun(await cluster({ redis: url }), async () => {
      expect(await client.dbsize()).toBeGreaterThan(0)
      await client.flushall()
    })
  })

  test('Redis killed in mid-run, and started again empty', async () => {
    const redis = await ownRedis()
    await inMidRun(await cluster({ redis: redis.url }), () => redis.stop().then(() => ownRedis(redis.port)))
  })

  test('database connections cut in mid-run, again and again', async () => {
    const setUp = await cluster()
    const cut = () =>
      query(
        setUp.env.LIGASE_DATABASE_URL,
        'select pg_terminate_backend(pid) from pg_stat_activity where datname = current_database() and pid <> pg_backend_pid()',
      )
    await inMidRun(setUp, async () => {
      expect((await cut()).length).toBeGreaterThan(0)
      const timer = setInterval(() => cut().catch(() => {}), 300)
      onTestFinished(() => clearInterval(timer))
    })
  })

  test('a stale worker finishes after a newer version', async () => {
    const { cwd, worker, ingest } = await cluster({ things: ['claim'] })
    const stale = worker(at('fetched', 'SIGSTOP'))
    const first = ingest()
    await stale.logged(hasFetched)
    writeFiles(join(cwd, 'docs'), { 'claim.md': policy('claim', 'auditor') })
    worker()
    await ingest().ended
    stale.child.kill('SIGCONT')
    expect(await stale.logged(({ job, outcome }) => job === 'ingest' && outcome)).toMatchObject({ outcome: 'stale' })
    await first.ended
    await expectUndisturbed(cwd, ingest())
    expect(outputIn(cwd, 'out')['dna.json']).toContain('Auditor')
  })

  test('two ingest commands at once', async () => {
    const { cwd, env } = await cluster()
    const runs = ['one', 'two'].map((out) => launch(['ingest', 'docs', '--out', out], { cwd, env }))
    await expectUndisturbed(cwd, runs[0], 'one')
    await expectUndisturbed(cwd, runs[1], 'two')
  })
})
