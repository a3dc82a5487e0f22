// Units are pure functions that read as they go, and the database answers later. So a batch is run with what is at
// hand, all that it missed is fetched at once, and the units that missed anything are run again.

import type { Db } from '../../adapters/store/store.ts'
import { inputsAt, inputsUnder, settledEntries, supportAt } from '../../adapters/store/units.ts'
import { messageOf } from '../../src/document/document-error.ts'
import type { SettledEntry } from '../../src/reconcile/model/settled.ts'
import { type Delivery, delivery, idOf } from '../../src/reconcile/units/filing.ts'
import { inputsOf } from '../../src/reconcile/units/rank.ts'
import type { Channel, Input, Output, Reader, Support, UnitContext } from '../../src/reconcile/units/unit.ts'

/** The documents and decisions give no valid model. Trying again will not mend it. */
export class MergeError extends Error {}

// What can be read has an id that starts with its channel's name, or with one of these.
export const EVIDENCE = 'evidence'
export const ENTRY = 'entry'

export const addressOf = (channel: string, key: string): string => `${channel}:${idOf(key)}`

export const channelOf = (address: string): string => address.slice(0, address.indexOf(':'))

const idIn = (address: string): string => address.slice(address.indexOf(':') + 1)

/** With this many tasks in all, a channel of up to `MAX_PRELOADED` inputs is read whole. */
const MANY_TASKS = 100
const MAX_PRELOADED = 20_000
/** In characters of JSON, with a look-up that found nothing as `MISS_SIZE`. */
const MAX_CACHED = 4_000_000
const MISS_SIZE = 200

const NOTHING: readonly never[] = Object.freeze([])

export interface Result<T> {
  readonly value: T
  /** The addresses of all that it read, found or not. */
  readonly reads: ReadonlySet<string>
}

/** Serves one stage, during which nothing that it may read changes. */
export class UnitReader implements Reader {
  readonly #db: Db
  readonly #isLarge: boolean
  readonly #cache = new Map<string, unknown>()
  /** By channel: all its inputs, or `undefined` where it was found to have too many. */
  readonly #whole = new Map<string, Map<string, readonly Input<unknown>[]> | undefined>()
  readonly #addresses = new Map<string, Map<string, string>>()
  readonly #missed = new Set<string>()
  #reads = new Set<string>()
  #isIncomplete = false
  #cached = 0

  constructor(db: Db, tasks: number) {
    this.#db = db
    this.#isLarge = tasks >= MANY_TASKS
  }

  /** Most units read the same few keys, and a digest costs more than a look-up. */
  #addressOf(channel: string, key: string): string {
    const known = this.#addresses.get(channel) ?? new Map<string, string>()
    let address = known.get(key)
    if (address) return address
    if (known.size > MAX_PRELOADED * 2) known.clear()
    address = addressOf(channel, key)
    this.#addresses.set(channel, known.set(key, address))
    return address
  }

  #get<T>(channel: string, key: string): T | undefined {
    const address = this.#addressOf(channel, key)
    this.#reads.add(address)
    const whole = this.#whole.get(channel)
    if (whole || this.#cache.has(address)) return (whole ?? this.#cache).get(address) as T | undefined
    this.#missed.add(address)
    this.#isIncomplete = true
    return undefined
  }

  read<T>({ name }: Channel<T>, key: string): readonly Input<T>[] {
    return this.#get(name, key) ?? NOTHING
  }

  supportOf(key: string): readonly Support[] {
    return this.#get(EVIDENCE, key) ?? NOTHING
  }

  entryAt(path: string): SettledEntry | undefined {
    return this.#get(ENTRY, path)
  }

  async #preload(channel: string): Promise<void> {
    const rows = await inputsUnder(this.#db, channel, MAX_PRELOADED)
    this.#whole.set(channel, rows && new Map(Array.from(rows, ([address, own]) => [address, inputsOf(own)])))
  }

  async #fetch(addresses: readonly string[], mayPreload: boolean): Promise<void> {
    const db = this.#db
    const idsIn = (channel: string): string[] => addresses.filter((address) => channelOf(address) === channel).map(idIn)
    const units = addresses.filter((address) => ![EVIDENCE, ENTRY].includes(channelOf(address)))
    for (const channel of new Set(mayPreload ? units.map(channelOf) : []))
      if (!this.#whole.has(channel)) await this.#preload(channel)
    for (const address of addresses) this.#cache.set(address, undefined)
    for (const [address, rows] of await inputsAt(
      db,
      units.filter((unit) => !this.#whole.get(channelOf(unit))),
    )) {
      this.#cache.set(address, inputsOf(rows))
      for (const { json } of rows) this.#cached += json.length
    }
    this.#cached += addresses.length * MISS_SIZE
    for (const [id, support] of await supportAt(db, idsIn(EVIDENCE))) this.#cache.set(`${EVIDENCE}:${id}`, support)
    for (const [id, entry] of await settledEntries(db, idsIn(ENTRY))) this.#cache.set(`${ENTRY}:${id}`, entry)
  }

  /** Undefined if it read anything that is not at hand. What it did with the gap, an error too, is of no account. */
  #attempt<T>(task: () => T): Result<T> | undefined {
    this.#reads = new Set()
    this.#isIncomplete = false
    try {
      const value = task()
      return this.#isIncomplete ? undefined : { value, reads: this.#reads }
    } catch (cause) {
      if (this.#isIncomplete) return undefined
      throw new MergeError(messageOf(cause), { cause })
    }
  }

  /** Runs tasks that read through this, and gives their results in order. `likely` is what they read last time. */
  async runAll<T>(tasks: readonly (() => T)[], likely: readonly string[] = []): Promise<Result<T>[]> {
    const isLarge = this.#isLarge
    if (this.#cached > MAX_CACHED) {
      this.#cache.clear()
      this.#cached = 0
    }
    if (!isLarge)
      await this.#fetch(
        [...new Set(likely)].filter((address) => !this.#cache.has(address)),
        false,
      )
    const results: (Result<T> | undefined)[] = tasks.map(() => undefined)
    // The first few of many show which channels are worth reading whole.
    for (
      let limit = isLarge && this.#whole.size === 0 ? Math.min(10, tasks.length) : tasks.length;
      results.includes(undefined);
      limit = tasks.length
    ) {
      for (let at = 0; at < limit; at++) results[at] ??= this.#attempt(tasks[at] as () => T)
      await this.#fetch([...this.#missed], isLarge)
      this.#missed.clear()
    }
    return results as Result<T>[]
  }
}

/** What one run of one unit emits and puts in the model. */
export class RecordingContext implements UnitContext {
  readonly deliveries: Delivery[] = []
  readonly outputs: Output[] = []
  readonly #reader: Reader

  constructor(reader: Reader) {
    this.#reader = reader
  }

  read<T>(channel: Channel<T>, key: string): readonly Input<T>[] {
    return this.#reader.read(channel, key)
  }

  supportOf(key: string): readonly Support[] {
    return this.#reader.supportOf(key)
  }

  entryAt(path: string): SettledEntry | undefined {
    return this.#reader.entryAt(path)
  }

  emit<T>(channel: Channel<T>, key: string, value: T): void {
    this.deliveries.push(delivery(channel, key, value))
  }

  put(output: Output): void {
    this.outputs.push(output)
  }
}
