import { existsSync, realpathSync } from 'node:fs'
import { basename } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { fileURLToPath } from 'node:url'
import { type FSWatcher, watch } from 'chokidar'
import { IGNORE_FILE } from '../adapters/sources/ignore-rules.ts'
import { isIgnored } from '../adapters/sources/ignored-files.ts'
import { requestScans, sourcesOf } from '../adapters/store/sources.ts'
import type { SourceRow } from '../adapters/store/tables.ts'
import { messageOf } from '../src/document/document-error.ts'
import type { JobContext } from './jobs/job.ts'

export interface WatchSettings {
  readonly pollSeconds: number
  readonly settleSeconds: number
}

const LOOK_MS = 300

/**
 * Asks for a scan of a source when a file event hints at a change, and of every source at each poll. An event says
 * nothing more than that: the listing is the truth, so one that is lost costs only time.
 */
export class SourceWatcher {
  readonly #context: JobContext
  readonly #settings: WatchSettings
  readonly #watchers = new Map<string, FSWatcher>()
  readonly #hinted = new Set<string>()

  constructor(context: JobContext, settings: WatchSettings) {
    this.#context = context
    this.#settings = settings
  }

  async run(signal: AbortSignal): Promise<void> {
    while (!signal.aborted) {
      await this.#look().catch((error) => this.#context.log.debug({ err: error }, 'could not ask for scans'))
      await sleep(LOOK_MS, undefined, { signal }).catch(() => {})
    }
    await this.#follow([])
  }

  async #look(): Promise<void> {
    const { store } = this.#context
    const { pollSeconds, settleSeconds } = this.#settings
    const sources = await store.read(sourcesOf)
    await this.#follow(sources)
    // The time of the last scan is shared, so replicas do not each poll.
    const isDue = ({ wanted, scanned, scanned_at }: SourceRow): boolean =>
      scanned >= wanted && Date.now() - (scanned_at ?? 0) >= pollSeconds * 1000
    for (const source of sources) {
      if (!this.#hinted.delete(source.uri) && !isDue(source)) continue
      await store.write((db, tick) =>
        requestScans(db, tick, { source: source.uri, settleMs: Math.round(settleSeconds * 1000) }),
      )
    }
  }

  /** Another command may add or remove a source at any time. One that was missing is watched anew when it is back. */
  async #follow(sources: readonly SourceRow[]): Promise<void> {
    const wanted = new Set(
      sources.filter(({ uri }) => uri.startsWith('file:')).map(({ uri, error }) => `${Number(error === null)}${uri}`),
    )
    for (const [key, watcher] of this.#watchers) {
      if (!wanted.has(key) && this.#watchers.delete(key)) await watcher.close()
    }
    for (const key of wanted) if (!this.#watchers.has(key)) this.#watchers.set(key, this.#watch(key.slice(1)))
  }

  #watch(uri: string): FSWatcher {
    const named = fileURLToPath(uri)
    const root = existsSync(named) ? realpathSync(named) : named
    const hint = (): void => void this.#hinted.add(uri)
    const ignored = (path: string): boolean =>
      path.startsWith(root) && path !== root && basename(path) !== IGNORE_FILE && isIgnored(basename(path))
    let complained = false
    // Links within it are left to the poll, which cannot be caught in a loop.
    return watch(root, { ignoreInitial: true, followSymlinks: false, ignored })
      .on('all', hint)
      .on('ready', hint)
      .on('error', (error) => {
        if (!complained)
          this.#context.log.warn(
            { source: uri },
            `cannot watch all of it, so changes show at the next poll: ${messageOf(error)}`,
          )
        complained = true
      })
  }
}
