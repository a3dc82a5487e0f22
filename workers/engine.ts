import { EventEmitter } from 'node:events'
import type { Logger } from 'pino'
import type { Caller } from '../adapters/openai/caller.ts'
import type { ModelSettings } from '../adapters/openai/settings.ts'
import type { Source } from '../adapters/sources/source.ts'
import { SOURCES } from '../adapters/sources/sources.ts'
import { networkShareWarning } from '../adapters/store/network-share.ts'
import { Store, type StoreSettings } from '../adapters/store/store.ts'
import { workspaceOf } from '../adapters/store/workspace.ts'
import { ArchiveOpener } from './analysis/archive-opener.ts'
import { type ThreadSettings, Threads } from './analysis/threads.ts'
import { BUILT_IN, type Toolkit } from './analysis/toolkit.ts'
import type { Job, JobContext, Outcome } from './jobs/job.ts'
import { runJob } from './jobs/run-job.ts'
import { idOf, type JobQueue } from './queues/job-queue.ts'
import { LocalQueue } from './queues/local-queue.ts'

export interface EngineSettings extends StoreSettings, ThreadSettings {
  readonly redisUrl?: string
  /** Whether to start while Redis is away, as a service does. */
  readonly waitsForRedis?: boolean
  readonly retrySeconds: number
  readonly calls: ModelSettings
}

/** They come before the built-in ones. */
export interface PlugIns extends Partial<Toolkit> {
  readonly sources?: readonly Source[]
}

export interface JobEnd {
  readonly job: Job
  readonly outcome: Outcome | 'error'
  readonly seconds: number
}

/** Failures in a row of one job, after which the fault is taken to be more than passing. */
const MAX_ERRORS = 5

/** One process's hold on a workspace: its store, its queue and its threads. */
export class Engine extends EventEmitter<{ end: [JobEnd] }> {
  readonly context: JobContext
  readonly queue: JobQueue
  /** Why a job keeps failing, if one does. A full disk is the usual cause. */
  fault: unknown
  readonly #settings: EngineSettings
  readonly #stopping = new AbortController()
  readonly #errors = new Map<string, number>()
  #running = 0

  private constructor(context: Omit<JobContext, 'caller'>, queue: JobQueue, settings: EngineSettings) {
    super()
    let caller: Promise<Caller> | undefined
    const once = (): Promise<Caller> => {
      caller ??= this.#newCaller()
      return caller
    }
    this.context = { ...context, caller: once }
    this.queue = queue
    this.#settings = settings
  }

  /** A document mostly waits for the language model, so many more must be in hand to keep it busy. */
  async #newCaller(): Promise<Caller> {
    const { calls, threads } = this.#settings
    this.queue.widen('ingest', calls.concurrency * 2 + threads)
    const { Caller } = await import('../adapters/openai/caller.ts')
    return new Caller(calls, { ...this.context, stopping: this.#stopping.signal })
  }

  get isIdle(): boolean {
    return this.#running === 0
  }

  static async open(
    settings: EngineSettings,
    log: Logger,
    { sources = [], formats = [], extractors = [] }: PlugIns = {},
  ): Promise<Engine> {
    const store = await Store.open(settings)
    const warning = networkShareWarning(settings)
    // On a terminal, `ingest` logs nothing less than an error.
    if (warning) log[log.isLevelEnabled('warn') ? 'warn' : 'error'](warning)
    try {
      const { redisUrl, waitsForRedis: waits } = settings
      const { id } = await store.read(workspaceOf)
      const queue = redisUrl
        ? await (await import('./queues/bull-queue.ts')).BullQueue.connect(redisUrl, id, log, { waits })
        : new LocalQueue()
      const toolkit = {
        formats: [...formats, ...BUILT_IN.formats],
        extractors: [...extractors, ...BUILT_IN.extractors],
      }
      const [allSources, threads] = [[...sources, ...SOURCES], new Threads(settings)]
      const context = {
        store,
        sources: allSources,
        archives: new ArchiveOpener(allSources, toolkit.formats, threads),
        toolkit,
        threads,
        log,
        retryMs: settings.retrySeconds * 1000,
      }
      return new Engine(context, queue, settings)
    } catch (error) {
      await store.close()
      throw error
    }
  }

  /** Starts taking jobs. There is one more than there are threads, so that a thread never waits for a fetch. */
  work(): void {
    const { threads, calls } = this.#settings
    this.queue.work((job) => this.#handle(job), {
      scan: 2,
      ingest: threads + 1,
      merge: 1,
      verdict: calls.concurrency,
      reingest: 1,
    })
  }

  async #handle(job: Job): Promise<void> {
    const { kind, ...keys } = job
    const log = this.context.log.child({ job: kind, ...keys })
    const start = performance.now()
    let outcome: JobEnd['outcome'] = 'error'
    log.debug('started')
    this.#running++
    try {
      outcome = await runJob(job, { ...this.context, log })
      if (this.#errors.delete(idOf(job))) this.fault = undefined
    } catch (error) {
      const errors = (this.#errors.get(idOf(job)) ?? 0) + 1
      this.#errors.set(idOf(job), errors)
      if (errors >= MAX_ERRORS) this.fault = error
      log.error({ err: error }, 'the job could not be completed; it will be queued again')
    }
    this.#running--
    const seconds = Math.round(performance.now() - start) / 1000
    log[outcome === 'unchanged' || outcome === 'stale' ? 'debug' : 'info']({ outcome, seconds }, 'finished')
    // By then the queue has let go of the job, and will take it again.
    setImmediate(() => this.emit('end', { job, outcome, seconds }))
  }

  /** Waits for `ms`, or less if `signal` is aborted or a job ends here after which there may be more to queue. */
  rest(ms: number, signal?: AbortSignal): Promise<void> {
    return new Promise((resolve) => {
      const wake = (): void => {
        clearTimeout(timer)
        signal?.removeEventListener('abort', wake)
        this.off('end', onEnd)
        resolve()
      }
      const onEnd = ({ job, outcome }: JobEnd): void => {
        const isOneOfMany = job.kind === 'ingest' || job.kind === 'verdict'
        if (outcome !== 'error' && outcome !== 'stale' && (!isOneOfMany || this.#running === 0)) wake()
      }
      const timer = setTimeout(wake, signal?.aborted ? 0 : ms)
      signal?.addEventListener('abort', wake)
      this.on('end', onEnd)
    })
  }

  /** Lets the running jobs finish first. */
  async close(): Promise<void> {
    this.#stopping.abort()
    await this.queue.close()
    await this.context.threads.close()
    await this.context.store.close()
  }
}
