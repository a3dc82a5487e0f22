import { existsSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { CompiledQuery, Kysely, sql } from 'kysely'
import { fileFault } from '../../src/document/file-fault.ts'
import type { Backend, Db } from './backend.ts'
import { migrate } from './migrate.ts'
import type { Tables } from './tables.ts'

export type { Db }

export interface StoreSettings {
  readonly data: string
  readonly databaseUrl?: string
}

/** What a writer learns of the workspace as it locks it. */
type Turn = Pick<Tables['workspace'], 'tick' | 'extractor' | 'halt'>

const TAKE_TURN = CompiledQuery.raw('update workspace set tick = tick + 1 returning tick, extractor, halt')

type Work<T> = (db: Db, tick: number, turn: Turn) => Promise<T>

/** A writer that has waited for a restore finds the row replaced, and asks again. */
async function inTurn<T>(db: Db, work: Work<T>): Promise<T> {
  const take = async (): Promise<Turn | undefined> => (await db.executeQuery<Turn>(TAKE_TURN)).rows[0]
  const turn = (await take()) ?? ((await take()) as Turn)
  return work(db, turn.tick, turn)
}

const BUSY_PATIENCE_MS = 300_000
const CUT_OFF_PATIENCE_MS = 30_000

const fileOf = ({ data }: StoreSettings): string => join(resolve(data), 'ligase.db')

/** Tries again for as long as `patienceFor` allows the error. */
async function persist<T>(attempt: () => Promise<T>, patienceFor: (error: unknown) => number): Promise<T> {
  const start = Date.now()
  for (let pause = 10; ; pause = Math.min(pause * 2, 1000)) {
    try {
      return await attempt()
    } catch (error) {
      if (Date.now() - start >= patienceFor(error)) throw error
      await sleep(pause * (0.5 + Math.random()))
    }
  }
}

/** A workspace's database. A transaction may be run again after a cut connection, so each must bear repeating. */
export class Store {
  /** With these, another thread can open the same workspace. */
  readonly settings: StoreSettings
  readonly backend: Backend
  readonly #db: Db
  /** Set where this is a temporary copy of a read-only workspace, in which a write would be lost. */
  readonly #whyReadOnly: string | undefined

  private constructor(backend: Backend, { data, databaseUrl }: StoreSettings, whyReadOnly?: string) {
    this.settings = { data, databaseUrl }
    this.backend = backend
    this.#whyReadOnly = whyReadOnly
    this.#db = new Kysely<Tables>({ dialect: backend.dialect })
  }

  /** Whether there is anything to open. A command that only looks should not leave a workspace behind. */
  static exists(settings: StoreSettings): boolean {
    return settings.databaseUrl !== undefined || existsSync(fileOf(settings))
  }

  static async open(settings: StoreSettings): Promise<Store> {
    const backend = settings.databaseUrl
      ? (await import('./postgres.ts')).postgresBackend(settings.databaseUrl)
      : (await import('./sqlite.ts')).sqliteBackend(fileOf(settings))
    try {
      return await Store.#migrated(backend, settings).catch((error) => {
        const cause = backend.whyReadOnly(error)
        if (cause === undefined) throw error
        if (backend.temporaryCopy) return Store.#migrated(backend.temporaryCopy(), settings, cause)
        throw new Error(`its tables must be made or upgraded first, and ${cause}`, { cause: error })
      })
    } catch (cause) {
      throw new Error(`could not open the workspace at ${backend.label}: ${fileFault(cause)}`, { cause })
    }
  }

  static async #migrated(backend: Backend, settings: StoreSettings, whyReadOnly?: string): Promise<Store> {
    const store = new Store(backend, settings, whyReadOnly)
    try {
      await persist(
        () => migrate(store.#db, backend),
        (error) => (backend.isBusy(error) ? BUSY_PATIENCE_MS : 0),
      )
      return store
    } catch (error) {
      await store.close()
      throw error
    }
  }

  #persist<T>(attempt: () => Promise<T>): Promise<T> {
    const backend = this.backend
    return persist(attempt, (error) =>
      backend.isBusy(error) ? BUSY_PATIENCE_MS : backend.isCutOff(error) ? CUT_OFF_PATIENCE_MS : 0,
    )
  }

  /** All that `work` reads is of one moment. */
  read<T>(work: (db: Db) => Promise<T>): Promise<T> {
    const transaction = this.#db.transaction().setAccessMode('read only').setIsolationLevel('repeatable read')
    return this.#persist(() => transaction.execute(work))
  }

  /** For a single statement, which needs no transaction around it. */
  peek<T>(work: (db: Db) => Promise<T>): Promise<T> {
    return this.backend.needsTransaction ? this.read(work) : this.#persist(() => work(this.#db))
  }

  /** Writers take turns, by locking the workspace's row first. `tick` is this turn's number. */
  write<T>(work: Work<T>): Promise<T> {
    return this.#change(() => this.#db.transaction().execute((db) => inTurn(db, work)))
  }

  /** A write that is on disk before it returns. It is for what a person has done, which no job could do again. */
  writeDurably<T>(work: Work<T>): Promise<T> {
    return this.#change(() => this.backend.durably(this.#db, (db) => inTurn(db, work)))
  }

  /** Gives the space of these tables' deleted rows back to the file system. */
  compact(tables: readonly (keyof Tables)[]): Promise<void> {
    return this.#change(() => this.backend.compact(this.#db, tables))
  }

  async #change<T>(attempt: () => Promise<T>): Promise<T> {
    const refusal = (why: string, cause?: unknown): Error =>
      new Error(`the workspace at ${this.backend.label} is read-only, so nothing was changed: ${why}`, { cause })
    if (this.#whyReadOnly) throw refusal(this.#whyReadOnly)
    return this.#persist(attempt).catch((error) => {
      const why = this.backend.whyReadOnly(error)
      throw why ? refusal(why, error) : error
    })
  }

  /** Throws at once if the database does not answer. */
  async ping(): Promise<void> {
    await sql`select 1`.execute(this.#db)
  }

  close(): Promise<void> {
    return this.#db.destroy()
  }
}
