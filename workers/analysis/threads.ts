import PQueue from 'p-queue'
import { Piscina } from 'piscina'
import type { Format } from '../../adapters/formats/format.ts'
import { FORMATS } from '../../adapters/formats/formats.ts'
import type { Limits } from '../../adapters/formats/limits.ts'
import type { Store } from '../../adapters/store/store.ts'
import type { Reading } from '../../src/document/document.ts'
import { codeOf, DocumentError } from '../../src/document/document-error.ts'
import type { Amended, Amendment, Refused } from '../merging/amendment.ts'
import type { Merged } from '../merging/merge.ts'
import type { Analysis, ExtractedFile, File, ReadFile } from './analyse.ts'
import type { Reply } from './thread.ts'
import type { Unpacked } from './unpack.ts'

export interface ThreadSettings {
  readonly threads: number
  /** For one document. */
  readonly timeoutSeconds: number
  readonly memoryMb: number
  readonly limits: Limits
}

/** A merge of up to this many units takes a second or two, which is not worth a thread's start. */
const MAX_UNITS_IN_PLACE = 15_000

/** The lower the limit, the sooner V8 collects: from 2,048 on, it lets garbage grow to four times the live heap. */
const MERGE_HEAP_MB = 1280

function poolOf(file: string, maxThreads: number, idleTimeout: number, memoryMb: number): Piscina {
  const filename = new URL(file, import.meta.url).href
  const resourceLimits = { maxOldGenerationSizeMb: memoryMb, maxYoungGenerationSizeMb: 64 }
  // Flags such as --input-type belong to the program that embeds Ligase, and would stop a thread from starting.
  const pool = new Piscina({ filename, minThreads: 0, maxThreads, idleTimeout, resourceLimits, execArgv: [] })
  // A thread that dies while idle costs nothing: the next task starts another.
  return pool.on('error', () => {})
}

/** Keeps all heavy work off the event loop. A document that hangs or runs out of memory loses only its thread. */
export class Threads {
  readonly #settings: ThreadSettings
  /** Lets a document in only when a thread is free, so that waiting does not count against its time. */
  readonly #turns: PQueue
  #documents: Piscina
  /** Its thread ends with its merge, and gives back the memory. */
  readonly #merges = poolOf('../merging/thread.js', 1, 1, MERGE_HEAP_MB)
  readonly #mergeTurns = new PQueue({ concurrency: 1 })

  constructor(settings: ThreadSettings) {
    this.#settings = settings
    this.#turns = new PQueue({ concurrency: settings.threads })
    this.#documents = this.#newReaders()
  }

  #newReaders(): Piscina {
    return poolOf('./thread.js', this.#settings.threads, 60_000, this.#settings.memoryMb)
  }

  /** A large merge needs the memory that idle readers hold more than they need to stay warm. */
  async #dismissIdleReaders(): Promise<void> {
    if (this.#turns.pending > 0) return
    const idle = this.#documents
    this.#documents = this.#newReaders()
    await idle.destroy()
  }

  get settings(): ThreadSettings {
    return this.#settings
  }

  get limits(): Limits {
    return this.#settings.limits
  }

  read(file: File): Promise<ReadFile> {
    return this.#turns.add(() => this.#run('readFile', { file }))
  }

  unpack(file: File, plugInTypes: readonly string[]): Promise<Unpacked> {
    return this.#turns.add(() => this.#run('unpackFile', { file, plugInTypes }))
  }

  /** A built-in format, made to do its reading in a thread. Any other is left as it is. */
  hosting(format: Format): Format {
    const index = FORMATS.indexOf(format)
    return index < 0
      ? format
      : { ...format, read: (bytes) => this.#turns.add(() => this.#run<Reading>('readBytes', { bytes, format: index })) }
  }

  analyse(file: File, extractor: string): Promise<Analysis> {
    return this.#turns.add(() => this.#run('analyseFile', { file, extractor }))
  }

  /** It gives way to files that are still to be read, so that the language model is not kept waiting. */
  analyseExtracted(file: ExtractedFile): Promise<Analysis> {
    return this.#turns.add(() => this.#run('analyseExtracted', { file }), { priority: -1 })
  }

  merge(store: Store): Promise<Merged> {
    return this.#merge(store, ({ mergeChanges }) => mergeChanges(store, MAX_UNITS_IN_PLACE))
  }

  amend(store: Store, amendment: Amendment): Promise<Amended | Refused> {
    return this.#merge(store, ({ amend }) => amend(store, amendment, MAX_UNITS_IN_PLACE), amendment)
  }

  /** How far a change reaches shows only as it is merged. One that proves large starts again in the merge thread. */
  #merge<T>(
    store: Store,
    inPlace: (merging: typeof import('../merging/merge.ts')) => Promise<T | undefined>,
    amendment?: Amendment,
  ): Promise<T> {
    return this.#mergeTurns.add(async () => {
      const result = await inPlace(await import('../merging/merge.ts'))
      if (result) return result
      await this.#dismissIdleReaders()
      return this.#merges.run({ settings: store.settings, amendment })
    })
  }

  async #run<T>(name: string, task: object): Promise<T> {
    const { timeoutSeconds, memoryMb, limits } = this.#settings
    const deadline = new AbortController()
    const timer = setTimeout(() => deadline.abort(), timeoutSeconds * 1000)
    const reply: Reply<T> = await this.#documents
      .run({ ...task, limits }, { name, signal: deadline.signal })
      .catch((error: unknown) => {
        if (deadline.signal.aborted)
          throw new DocumentError(
            `took over ${timeoutSeconds} seconds to read; split it, or raise LIGASE_TIMEOUT_SECONDS`,
          )
        if (codeOf(error) !== 'ERR_WORKER_OUT_OF_MEMORY') throw error
        throw new DocumentError(`took over ${memoryMb} MB of memory to read; split it, or raise LIGASE_MEMORY_MB`)
      })
      .finally(() => clearTimeout(timer))
    if ('value' in reply) return reply.value
    throw new DocumentError(reply.message, {
      unsupported: reply.unsupported,
      overLimit: reply.overLimit,
      cause: reply.stack,
    })
  }

  async close(): Promise<void> {
    await Promise.all([this.#documents.destroy(), this.#merges.destroy()])
  }
}
