import { crc32, inflateRawSync } from 'node:zlib'
import { codeOf } from '../../../src/document/document-error.ts'
import { checkLimit, type Limits, MB } from '../limits.ts'
import { bufferOf } from './bytes.ts'
import { needsPassword } from './faults.ts'

interface Entry {
  readonly encrypted: boolean
  readonly deflated: boolean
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

/** APPNOTE 4.5.3: the extra field holds just those of the sizes and the offset that did not fit. */
function widened(numbers: readonly number[], extra: Buffer): number[] {
  let at = 0
  while (at + 4 <= extra.length && extra.readUInt16LE(at) !== 1) at += 4 + extra.readUInt16LE(at + 2)
  let count = 0
  return numbers.map((number) => (number === ELSEWHERE ? extra.readUIntLE(at + 4 + 8 * count++, 6) : number))
}

/** A zip's entries, by their names in lower case. */
export function entriesOf(zip: Buffer): Map<string, Entry> {
  const entries = new Map<string, Entry>()
  for (let at = directoryStart(zip); zip.readUInt32LE(at) === SIGNATURES.entry; ) {
    const nameEnd = at + 46 + zip.readUInt16LE(at + 28)
    const extraEnd = nameEnd + zip.readUInt16LE(at + 30)
    const narrow = [24, 20, 42].map((field) => zip.readUInt32LE(at + field))
    const [, packedSize = 0, offset = 0] = widened(narrow, zip.subarray(nameEnd, extraEnd))
    entries.set(
      zip
        .toString('utf8', at + 46, nameEnd)
        .toLowerCase()
        .replaceAll('\\', '/'),
      {
        encrypted: (zip.readUInt16LE(at + 8) & 1) === 1,
        deflated: zip.readUInt16LE(at + 10) !== 0,
        checksum: zip.readUInt32LE(at + 16),
        packedSize,
        offset,
      },
    )
    at = extraEnd + zip.readUInt16LE(at + 32)
  }
  return entries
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
    if (entry.encrypted) throw needsPassword()
    const { offset, packedSize } = entry
    const start = offset + 30 + this.#bytes.readUInt16LE(offset + 26) + this.#bytes.readUInt16LE(offset + 28)
    const packed = this.#bytes.subarray(start, start + packedSize)
    const data = entry.deflated && packedSize > 0 ? this.#inflate(packed) : packed
    if (!data || crc32(data) !== entry.checksum) throw new Error(`its part ${name} does not unzip`)
    this.#unzipped += data.length
    checkLimit(this.#limits, 'unzippedMb', this.#unzipped / MB)
    return data
  }

  #inflate(packed: Buffer): Buffer | undefined {
    const room = Math.floor(this.#limits.unzippedMb * MB) - this.#unzipped
    try {
      return inflateRawSync(packed, { maxOutputLength: Math.min(room + 1, 2 ** 32 - 1), chunkSize: 64 * 1024 })
    } catch (error) {
      if (codeOf(error) === 'ERR_BUFFER_TOO_LARGE') checkLimit(this.#limits, 'unzippedMb', Number.POSITIVE_INFINITY)
      return undefined
    }
  }
}
