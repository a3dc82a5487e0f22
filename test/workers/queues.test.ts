import { randomUUID } from 'node:crypto'
import { describe, expect, inject, onTestFinished, test } from 'vitest'
import { logOf } from '../../app/setup/log.ts'
import { BullQueue } from '../../workers/queues/bull-queue.ts'
import { LocalQueue } from '../../workers/queues/local-queue.ts'
import { eventually } from '../support/cli.ts'
import { lacks } from '../support/servers.ts'

const QUEUES = {
  local: async () => new LocalQueue(),
  redis: () => BullQueue.connect(inject('redis'), randomUUID(), logOf('silent')),
}

const ingest = (document, generation = 1) => ({ kind: 'ingest', document, generation })

for (const [name, make] of Object.entries(QUEUES)) {
  describe.skipIf(lacks(name))(name, () => {
    /** A queue whose jobs run until the test lets them go. */
    async function open() {
      const queue = await make()
      const started = []
      let release = () => {}
      const gate = new Promise((resolve) => {
        release = resolve
      })
      const work = () =>
        queue.work(async (job) => started.push(job) && (await gate), {
          scan: 1,
          ingest: 1,
          merge: 1,
          verdict: 1,
          reingest: 1,
        })
      onTestFinished(() => {
        release()
        return queue.close()
      })
      return { queue, started, release, work }
    }

    test('a job waits once, however often it is added, and can come again when it is done', async () => {
      const { queue, started, release, work } = await open()
      await queue.add([ingest('s3://b/a:1'), ingest('s3://b/a:1'), ingest('s3://b/a:1', 2)])
      expect(await queue.waiting('ingest')).toBe(2)
      work()
      release()
      await eventually(async () => {
        await queue.add([ingest('s3://b/a:1')])
        expect(started.length).toBeGreaterThan(2)
      })
      expect(started.slice(0, 3).map(({ generation }) => generation)).toEqual([1, 2, 1])
    })

    test('a merge does not wait behind documents, and there is one at a time', async () => {
      const { queue, started, work } = await open()
      await queue.add([ingest('a'), ingest('b'), { kind: 'merge' }])
      work()
      await eventually(() => expect(started.map(({ kind }) => kind).sort()).toEqual(['ingest', 'merge']))
      await queue.add([{ kind: 'merge' }])
      expect(await queue.waiting('merge')).toBe(0)
    })

    test('closing lets the running job finish and starts no other', async () => {
      const { queue, started, release, work } = await open()
      await queue.add([ingest('a'), ingest('b')])
      work()
      await eventually(() => expect(started).toHaveLength(1))
      const order = []
      const closed = queue.close().then(() => order.push('closed'))
      setTimeout(() => release(order.push('finished')), 50)
      await closed
      expect([order, started.length]).toEqual([['finished', 'closed'], 1])
    })

    test('workspaces do not see each other’s jobs', async () => {
      const [ours, theirs] = [await open(), await open()]
      await ours.queue.add([ingest('a')])
      expect([await ours.queue.waiting('ingest'), await theirs.queue.waiting('ingest')]).toEqual([1, 0])
    })
  })
}
