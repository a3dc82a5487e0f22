import { crc32, inflateRawSync } from 'node:zlib'
import { codeOf } from '../../../src/document/document-error.ts'
import { checkLimit, type Limits, MB } from '../limits.ts'
import { bufferOf } from './bytes.ts'
import { needsPassword } from './faults.ts'

export interface Entry {
  /** In whatever encoding its writer used. */
  readonly name: Buffer
  readonly extra: Buffer
  readonly encrypted: boolean
  /** 0 is stored, and 8 is deflated. */
  readonly method: number
  /** The date in its upper half, and the time in its lower. */
  readonly dosTime: number
  readonly unixMode: number
  readonly checksum: number
  readonly packedSize: number
  readonly offset: number
}

const SIGNATURES = { entry: 0x02014b50, end: 'PK\x05\x06', end64: 'PK\x06\x06' }
/** Stands for a number that is given in 64 bits elsewhere. */
const ELSEWHERE = 0xffffffff

function directoryStart(zip: Buffer): number {
  const end = zip.lastIndexOf(SIGNATURES.end, undefined, 'latin1')
  if (end < 0 || end + 20 > zip.length) throw new Error('it is cut short')
  const start = zip.readUInt32LE(end + 16)
  return start === ELSEWHERE ? zip.readUIntLE(zip.lastIndexOf(SIGNATURES.end64, end, 'latin1') + 48, 6) : start
}

/** The data of the extra field with this id. Empty if there is none. */
export function extraField(extra: Buffer, id: number): Buffer {
  for (let at = 0; at + 4 <= extra.length; at += 4 + extra.readUInt16LE(at + 2))
    if (extra.readUInt16LE(at) === id) return extra.subarray(at + 4, at + 4 + extra.readUInt16LE(at + 2))
  return Buffer.alloc(0)
}

/** APPNOTE 4.5.3: the extra field holds just those of the sizes and the offset that did not fit. */
function widened(numbers: readonly number[], extra: Buffer): number[] {
  let count = 0
  return numbers.map((number) => (number === ELSEWHERE ? extraField(extra, 1).readUIntLE(8 * count++, 6) : number))
}

/** A zip's entries, in their order. */
export function directoryOf(zip: Buffer): Entry[] {
  const entries: Entry[] = []
  let at = directoryStart(zip)
  while (zip.readUInt32LE(at) === SIGNATURES.entry) {
    const nameEnd = at + 46 + zip.readUInt16LE(at + 28)
    const extraEnd = nameEnd + zip.readUInt16LE(at + 30)
    const extra = zip.subarray(nameEnd, extraEnd)
    const narrow = [24, 20, 42].map((field) => zip.readUInt32LE(at + field))
    const [, packedSize = 0, offset = 0] = widened(narrow, extra)
    entries.push({
      name: zip.subarray(at + 46, nameEnd),
      extra,
      encrypted: (zip.readUInt16LE(at + 8) & 1) === 1,
      method: zip.readUInt16LE(at + 10),
      dosTime: zip.readUInt32LE(at + 12),
      unixMode: zip.readUInt16LE(at + 40),
      checksum: zip.readUInt32LE(at + 16),
      packedSize,
      offset,
    })
    at = extraEnd + zip.readUInt16LE(at + 32)
  }
  // Entries after a broken one would otherwise pass for deleted.
  const next = zip.toString('latin1', at, at + 4)
  if (next !== SIGNATURES.end && next !== SIGNATURES.end64) throw new Error('its list of contents is broken')
  return entries
}

/** A zip's entries, by their names in lower case. */
export const entriesOf = (zip: Buffer): Map<string, Entry> =>
  new Map(directoryOf(zip).map((entry) => [entry.name.toString().toLowerCase().replaceAll('\\', '/'), entry]))

/** Undefined if more than `maxBytes` come out, whatever size the headers claim. */
export function unzip(zip: Buffer, entry: Entry, maxBytes: number): Buffer | undefined {
  const { name, encrypted, method, checksum, offset, packedSize } = entry
  if (encrypted) throw needsPassword()
  const start = offset + 30 + zip.readUInt16LE(offset + 26) + zip.readUInt16LE(offset + 28)
  let data: Buffer | undefined = zip.subarray(start, start + packedSize)
  try {
    const maxOutputLength = Math.min(maxBytes + 1, 2 ** 32 - 1)
    if (method !== 0 && packedSize > 0) data = inflateRawSync(data, { maxOutputLength, chunkSize: 64 * 1024 })
  } catch (error) {
    if (codeOf(error) === 'ERR_BUFFER_TOO_LARGE') return undefined
    data = undefined
  }
  if (!data || crc32(data) !== checksum) throw new Error(`its part ${name} does not unzip`)
  return data.length > maxBytes ? undefined : data
}

/** Unzips entries on demand. What counts against the limit is what comes out, whatever size the headers claim. */
export class Zip {
  readonly #bytes: Buffer
  readonly #entries: Map<string, Entry>
  readonly #limits: Limits
  #unzipped = 0

  constructor(bytes: Uint8Array, limits: Limits) {
    this.#bytes = bufferOf(bytes)
    this.#entries = entriesOf(this.#bytes)
    this.#limits = limits
  }

  get names(): string[] {
    return [...this.#entries.keys()]
  }

  read(name: string): Buffer | undefined {
    const entry = this.#entries.get(name.toLowerCase())
    if (!entry) return undefined
    const data = unzip(this.#bytes, entry, Math.floor(this.#limits.unzippedMb * MB) - this.#unzipped)
    checkLimit(this.#limits, 'unzippedMb', data ? 0 : Number.POSITIVE_INFINITY)
    this.#unzipped += data?.length ?? 0
    return data
  }
}
