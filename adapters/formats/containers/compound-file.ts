import { bufferOf } from './bytes.ts'

interface Stream {
  readonly start: number
  readonly size: number
}

const ENTRY_SIZE = 128
const STREAM_ENTRY = 2
const MINI_SECTOR = 64
/** A stream shorter than this lies in mini sectors. */
const MINI_CUTOFF = 4096
const TABLES_IN_HEADER = 109
/** Numbers from here up are marks, such as the end of a chain. */
const FIRST_MARK = 0xfffffffa

export const isCompoundFile = (bytes: Uint8Array): boolean =>
  bufferOf(bytes).toString('hex', 0, 8) === 'd0cf11e0a1b11ae1'

/** A damaged file's chain may run in a circle, so it can be no longer than `most`. */
function chain(start: number, most: number, next: (sector: number) => number): number[] {
  const sectors: number[] = []
  for (let sector = start; sector < FIRST_MARK; sector = next(sector)) {
    if (sectors.push(sector) > most) throw new Error('its sectors run in a circle')
  }
  return sectors
}

/** The top-level streams of the container that Office 97 files and encrypted ones are kept in ([MS-CFB]). */
export class CompoundFile {
  readonly #bytes: Buffer
  readonly #sectorSize: number
  readonly #tables: number[] = []
  readonly #directory: Buffer
  readonly #root: Stream
  readonly #streams = new Map<string, Stream>()
  #mini: { table: Buffer; data: Buffer } | undefined

  constructor(bytes: Uint8Array) {
    const file = bufferOf(bytes)
    this.#bytes = file
    this.#sectorSize = file.readUInt16LE(30) === 12 ? 4096 : 512
    const last = this.#sectorSize - 4
    const more = chain(file.readUInt32LE(68), this.#sectorCount, (sector) => this.#sector(sector).readUInt32LE(last))
    const lists = [
      file.subarray(76, 76 + TABLES_IN_HEADER * 4),
      ...more.map((at) => this.#sector(at).subarray(0, last)),
    ]
    for (const list of lists) for (let at = 0; at < list.length; at += 4) this.#tables.push(list.readUInt32LE(at))
    const directory = this.#read(file.readUInt32LE(48))
    this.#directory = directory
    this.#root = this.#streamAt(0)
    // Only siblings are followed: an embedded file has streams of the same names further down.
    const siblings = new Set([directory.readUInt32LE(76)])
    for (const entry of siblings) {
      if (entry >= FIRST_MARK) continue
      const at = entry * ENTRY_SIZE
      const nameLength = Math.min(directory.readUInt16LE(at + 64), 64) - 2
      this.#streams.set(directory.toString('utf16le', at, at + nameLength), this.#streamAt(at))
      siblings.add(directory.readUInt32LE(at + 68)).add(directory.readUInt32LE(at + 72))
    }
  }

  #streamAt(at: number): Stream {
    return { start: this.#directory.readUInt32LE(at + 116), size: this.#directory.readUInt32LE(at + 120) }
  }

  get #sectorCount(): number {
    return this.#bytes.length / this.#sectorSize
  }

  #sector(number: number): Buffer {
    const start = (number + 1) * this.#sectorSize
    if (start >= this.#bytes.length) throw new Error('it is cut short')
    return this.#bytes.subarray(start, start + this.#sectorSize)
  }

  #read(start: number): Buffer {
    const perTable = this.#sectorSize / 4
    const next = (sector: number): number =>
      this.#sector(this.#tables[Math.floor(sector / perTable)] ?? FIRST_MARK).readUInt32LE((sector % perTable) * 4)
    return Buffer.concat(chain(start, this.#sectorCount, next).map((sector) => this.#sector(sector)))
  }

  #readMini(start: number): Buffer {
    this.#mini ??= { table: this.#read(this.#bytes.readUInt32LE(60)), data: this.#read(this.#root.start) }
    const { table, data } = this.#mini
    const sectors = chain(start, table.length / 4, (sector) => table.readUInt32LE(sector * 4))
    return Buffer.concat(sectors.map((sector) => data.subarray(sector * MINI_SECTOR, (sector + 1) * MINI_SECTOR)))
  }

  has(name: string): boolean {
    return this.#streams.has(name)
  }

  /** Empty if there is no such stream. */
  stream(name: string): Buffer {
    return this.#contentOf(this.#streams.get(name) ?? { start: 0, size: 0 })
  }

  /** @throws unless the entries form a tree and every stream is whole, at any depth. */
  checkWhole(): void {
    if ([44, 64, 72].some((count) => this.#bytes.readUInt32LE(count) > this.#sectorCount))
      throw new Error('it is cut short')
    this.#read(this.#root.start)
    const entries = new Set([0])
    for (const entry of entries) {
      const at = entry * ENTRY_SIZE
      if (this.#directory.readUInt8(at + 66) === STREAM_ENTRY) this.#contentOf(this.#streamAt(at))
      for (const link of [68, 72, 76].map((field) => this.#directory.readUInt32LE(at + field))) {
        if (entries.has(link)) throw new Error('its entries run in a circle')
        if (link < FIRST_MARK) entries.add(link)
      }
    }
  }

  #contentOf({ start, size }: Stream): Buffer {
    if (size === 0) return Buffer.alloc(0)
    const data = size < MINI_CUTOFF ? this.#readMini(start) : this.#read(start)
    if (data.length < size) throw new Error('it is cut short')
    return data.subarray(0, size)
  }
}
