import PQueue from 'p-queue'
import { JOB_KINDS, type Job } from '../jobs/job.ts'
import { type Concurrency, idOf, type JobQueue } from './job-queue.ts'

/** Runs jobs in this process. */
export class LocalQueue implements JobQueue {
  readonly #lanes = new Map(JOB_KINDS.map((kind) => [kind, new PQueue({ autoStart: false })]))
  readonly #known = new Set<string>()
  #handle: ((job: Job) => Promise<void>) | undefined

  async add(jobs: readonly Job[]): Promise<void> {
    for (const job of jobs) {
      const id = idOf(job)
      if (this.#known.has(id)) continue
      this.#known.add(id)
      void this.#lanes.get(job.kind)?.add(async () => {
        await this.#handle?.(job)
        this.#known.delete(id)
      })
    }
  }

  async ping(): Promise<void> {}

  async waiting(kind: Job['kind']): Promise<number> {
    return this.#lanes.get(kind)?.size ?? 0
  }

  work(handle: (job: Job) => Promise<void>, concurrency: Concurrency): void {
    this.#handle = handle
    for (const [kind, lane] of this.#lanes) {
      lane.concurrency = concurrency[kind]
      lane.start()
    }
  }

  widen(kind: Job['kind'], concurrency: number): void {
    const lane = this.#lanes.get(kind)
    if (lane) lane.concurrency = concurrency
  }

  async close(): Promise<void> {
    for (const lane of this.#lanes.values()) lane.pause()
    await Promise.all(Array.from(this.#lanes.values(), (lane) => lane.onPendingZero()))
  }
}
