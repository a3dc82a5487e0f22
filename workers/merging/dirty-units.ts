import type { Db } from '../../adapters/store/store.ts'
import { readersOf } from '../../adapters/store/units.ts'
import { MODEL_STAGES, NAME_STAGES } from '../../src/reconcile/stages.ts'
import { channelOf } from './unit-reader.ts'

/** The channel that documents have their ids in. */
export const DOCUMENT = 'document-claims'

/** The units that are still to be settled, by channel. */
export class DirtyUnits {
  readonly #byChannel = new Map(
    [DOCUMENT, ...[...NAME_STAGES, ...MODEL_STAGES].map(({ channel }) => channel.name)].map((name) => [
      name,
      new Set<string>(),
    ]),
  )
  readonly #touched = new Set<string>()
  readonly #hasReaders: boolean

  /** Where no unit has been settled yet, none has read anything. */
  constructor(hasReaders: boolean) {
    this.#hasReaders = hasReaders
  }

  /** What is at this address has changed. Its unit is dirty, and so is every unit that read it. */
  touch(address: string): void {
    this.#byChannel.get(channelOf(address))?.add(address)
    if (this.#hasReaders) this.#touched.add(address)
  }

  async markReaders(db: Db): Promise<void> {
    for (const reader of await readersOf(db, [...this.#touched])) this.#byChannel.get(channelOf(reader))?.add(reader)
    this.#touched.clear()
  }

  /** They count as clean from here on. */
  take(channel: string): string[] {
    const dirty = this.#byChannel.get(channel)
    const ids = [...(dirty ?? [])].sort()
    dirty?.clear()
    return ids
  }
}
