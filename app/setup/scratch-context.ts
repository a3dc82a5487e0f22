import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { Logger } from 'pino'
import type { Caller } from '../../adapters/openai/caller.ts'
import { type Usage, usageBetween } from '../../adapters/store/calls.ts'
import { Store } from '../../adapters/store/store.ts'
import { beginRun, workspaceOf } from '../../adapters/store/workspace.ts'
import type { AnalysisContext } from '../../workers/analysis/analyse-in-place.ts'
import { Threads } from '../../workers/analysis/threads.ts'
import { BUILT_IN } from '../../workers/analysis/toolkit.ts'
import type { Settings } from './settings.ts'

/** For work outside any workspace. Calls to the language model are counted and limited in a database that it throws away. */
export class ScratchContext implements AnalysisContext {
  readonly toolkit = BUILT_IN
  readonly threads: Threads
  readonly #settings: Settings
  readonly #log: Logger
  readonly #stopping = new AbortController()
  #opened: Promise<{ store: Store; caller: Caller }> | undefined

  constructor(settings: Settings, log: Logger) {
    this.threads = new Threads(settings)
    this.#settings = settings
    this.#log = log
  }

  async #open(): Promise<{ store: Store; caller: Caller }> {
    const { calls, tokenBudget, retrySeconds } = this.#settings
    const data = mkdtempSync(join(tmpdir(), 'ligase-'))
    process.on('exit', () => rmSync(data, { recursive: true, force: true }))
    const store = await Store.open({ data })
    await store.write((db) => beginRun(db, tokenBudget))
    const { Caller } = await import('../../adapters/openai/caller.ts')
    return {
      store,
      caller: new Caller(calls, {
        store,
        log: this.#log,
        retryMs: retrySeconds * 1000,
        stopping: this.#stopping.signal,
      }),
    }
  }

  readonly caller = async (): Promise<Caller> => {
    this.#opened ??= this.#open()
    return (await this.#opened).caller
  }

  /** Returns what the language model was used for, if it was. */
  async close(): Promise<Usage | undefined> {
    this.#stopping.abort()
    await this.threads.close()
    const store = (await this.#opened)?.store
    return store && usageBetween(undefined, await store.read(workspaceOf).finally(() => store.close()))
  }
}
