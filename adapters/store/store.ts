import { existsSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { CompiledQuery, Kysely, sql } from 'kysely'
import { fileFault } from '../../src/document/file-fault.ts'
import type { Backend } from './backend.ts'
import { migrate } from './migrate.ts'
import type { Tables } from './tables.ts'

export type Db = Kysely<Tables>

export interface StoreSettings {
  readonly data: string
  readonly databaseUrl?: string
}

/** What a writer learns of the workspace as it locks it. */
type Turn = Pick<Tables['workspace'], 'tick' | 'extractor' | 'halt'>

const TAKE_TURN = CompiledQuery.raw('update workspace set tick = tick + 1 returning tick, extractor, halt')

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
  readonly #db: Db
  readonly #backend: Backend

  private constructor(backend: Backend, { data, databaseUrl }: StoreSettings) {
    this.settings = { data, databaseUrl }
    this.#backend = backend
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
    const store = new Store(backend, settings)
    try {
      await persist(
        () => migrate(store.#db, backend),
        (error) => (backend.isBusy(error) ? BUSY_PATIENCE_MS : 0),
      )
      return store
    } catch (cause) {
      await store.close()
      throw new Error(`could not open the workspace at ${backend.label}: ${fileFault(cause)}`, { cause })
    }
  }

  #persist<T>(attempt: () => Promise<T>): Promise<T> {
    const backend = this.#backend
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
    return this.#persist(() => work(this.#db))
  }

  /** Writers take turns, by locking the workspace's row first. `tick` is this turn's number. */
  write<T>(work: (db: Db, tick: number, turn: Turn) => Promise<T>): Promise<T> {
    return this.#persist(() =>
      this.#db.transaction().execute(async (db) => {
        const { rows } = await db.executeQuery<Turn>(TAKE_TURN)
        const [turn] = rows as [Turn]
        return work(db, turn.tick, turn)
      }),
    )
  }

  /** Throws at once if the database does not answer. */
  async ping(): Promise<void> {
    await sql`select 1`.execute(this.#db)
  }

  close(): Promise<void> {
    return this.#db.destroy()
  }
}
