import { setTimeout as sleep } from 'node:timers/promises'
import { Queue, type RepeatOptions, Worker } from 'bullmq'
import type { Redis } from 'ioredis'
import type { Logger } from 'pino'
import type { Schedule } from '../../adapters/store/workspace.ts'
import { groupBy } from '../../src/base/lists.ts'
import { messageOf } from '../../src/document/document-error.ts'
import { JOB_KINDS, type Job } from '../jobs/job.ts'
import { runAfter } from '../jobs/reingest.ts'
import { type Concurrency, idOf, type JobQueue } from './job-queue.ts'
import { checkServer, connectionTo, evictionPolicyOf, probe, promptly, UnusableRedis } from './redis-connection.ts'

/** A finished job leaves no trace, so that its id is free again. Retries are the database's business. */
const ONCE = { removeOnComplete: true, removeOnFail: true } as const
/** A dead worker's jobs go to another within about the sum of these. */
const RECOVERY = { lockDuration: 10_000, stalledInterval: 3000 } as const
const SCHEDULER = 'reingest'

const SHARED = {
  // That check needs INFO and is made once: a lane that failed it would never work.
  skipVersionCheck: true,
  // BullMQ's own parser knows neither `FRI-SUN` nor `@midnight`. With ours, a schedule means the same in every queue.
  settings: {
    repeatStrategy: (time: number, { pattern = '', tz = 'UTC' }: RepeatOptions): number | undefined =>
      runAfter({ cron: pattern, timeZone: tz }, time),
  },
} as const

/** Shares jobs between processes through BullMQ. */
export class BullQueue implements JobQueue {
  readonly #prefix: string
  readonly #log: Logger
  readonly #connections: [Redis, ...Redis[]]
  readonly #lanes: Record<Job['kind'], Queue<Job>>
  readonly #workers: Worker<Job>[] = []
  readonly #running = new Set<Promise<void>>()
  #lastComplaint = 0

  private constructor(connection: Redis, prefix: string, log: Logger) {
    this.#prefix = prefix
    this.#log = log
    this.#connections = [connection]
    const lane = (kind: Job['kind']): Queue<Job> =>
      new Queue<Job>(kind, { ...SHARED, connection, prefix, streams: { events: { maxLen: 100 } } }).on(
        'error',
        this.#complain,
      )
    this.#lanes = {
      scan: lane('scan'),
      ingest: lane('ingest'),
      merge: lane('merge'),
      verdict: lane('verdict'),
      reingest: lane('reingest'),
    }
  }

  /** @throws if Redis cannot be used; with `waits`, only if that will last. */
  static async connect(url: string, workspaceId: string, log: Logger, { waits = false } = {}): Promise<BullQueue> {
    // The lanes report its errors.
    const connection = connectionTo(url).on('error', () => {})
    const prefix = `ligase:{${workspaceId}}`
    try {
      await checkServer(connection, prefix)
      const policy = await evictionPolicyOf(connection)
      if (policy) log.warn(`Redis may drop jobs under the maxmemory-policy ${policy}; set it to noeviction`)
    } catch (error) {
      if (!waits || error instanceof UnusableRedis) {
        connection.disconnect()
        throw error
      }
      log.warn(`${messageOf(error)}; waiting for it`)
    }
    return new BullQueue(connection, prefix, log)
  }

  /** For a dashboard to look at. */
  get lanes(): Queue<Job>[] {
    return Object.values(this.#lanes)
  }

  /** Every lane reports every try at reconnecting. */
  readonly #complain = (error: Error): void => {
    if (Date.now() - this.#lastComplaint < 10_000) return
    this.#lastComplaint = Date.now()
    this.#log.warn(`Redis: ${messageOf(error)}`)
  }

  async add(jobs: readonly Job[]): Promise<void> {
    for (const [kind, own] of groupBy(jobs, (job) => job.kind)) {
      await promptly(
        this.#lanes[kind].addBulk(own.map((data) => ({ name: kind, data, opts: { ...ONCE, jobId: idOf(data) } }))),
      )
    }
  }

  ping(): Promise<void> {
    return probe(this.#connections[0], this.#prefix)
  }

  waiting(kind: Job['kind']): Promise<number> {
    return promptly(this.#lanes[kind].getWaitingCount())
  }

  work(handle: (job: Job) => Promise<void>, concurrency: Concurrency): void {
    const connection = this.#connections[0].duplicate({
      maxRetriesPerRequest: null,
      commandTimeout: undefined,
    })
    this.#connections.push(connection.on('error', this.#complain))
    const tracked = async ({ data }: { data: Job }): Promise<void> => {
      const running = handle(data)
      this.#running.add(running)
      await running
      this.#running.delete(running)
    }
    for (const kind of JOB_KINDS) {
      const options = {
        ...SHARED,
        connection,
        prefix: this.#prefix,
        concurrency: concurrency[kind],
        runRetryDelay: 1000,
        maxStalledCount: 1000,
        ...RECOVERY,
      }
      this.#workers.push(new Worker<Job>(kind, tracked, options).on('error', this.#complain))
    }
  }

  widen(kind: Job['kind'], concurrency: number): void {
    for (const worker of this.#workers) if (worker.name === kind) worker.concurrency = concurrency
  }

  /** Cheap when nothing differs, so it can be called again and again: Redis may have been emptied. */
  schedule(schedule: Schedule | undefined): Promise<void> {
    return promptly(this.#setScheduler(schedule))
  }

  async #setScheduler(schedule: Schedule | undefined): Promise<void> {
    const lane = this.#lanes.reingest
    const current = await lane.getJobScheduler(SCHEDULER)
    if (current?.pattern === schedule?.cron && current?.tz === schedule?.timeZone) return
    if (!schedule) await lane.removeJobScheduler(SCHEDULER)
    else
      await lane.upsertJobScheduler(
        SCHEDULER,
        { pattern: schedule.cron, tz: schedule.timeZone },
        { data: { kind: 'reingest' }, opts: ONCE },
      )
  }

  async close(): Promise<void> {
    const closed = Promise.allSettled([...this.#workers, ...Object.values(this.#lanes)].map((part) => part.close()))
    while (this.#running.size > 0) await Promise.all(this.#running)
    // The results are in the database by now. With Redis away, BullMQ would wait for ever to hear that it knows.
    await Promise.race([closed, sleep(2000, undefined, { ref: false })])
    for (const connection of this.#connections) connection.disconnect()
  }
}
