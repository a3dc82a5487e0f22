import { isUtf8 } from 'node:buffer'
import { crc32 } from 'node:zlib'
import iconv from 'iconv-lite'
import { DocumentError } from '../../../src/document/document-error.ts'
import { bufferOf } from '../containers/bytes.ts'
import { damaged } from '../containers/faults.ts'
import { directoryOf, type Entry, extraField, unzip } from '../containers/zip.ts'
import type { ArchiveContents } from './contents.ts'

const EXTRA = { unixTime: 0x5455, unicodePath: 0x7075 }
const METHODS: Readonly<Record<number, string>> = { 9: 'Deflate64', 12: 'bzip2', 14: 'LZMA', 93: 'Zstandard', 95: 'XZ' }
const UNIX_LINK = 0o12
/** Programs that keep no dates write 1970, or 1980, the first year that the format has. */
const FIRST_REAL_DATE = Date.UTC(1981, 0)

/** APPNOTE appendix D says code page 437 unless a flag says UTF-8, but macOS writes UTF-8 without the flag. */
function nameOf({ name, extra }: Entry): string {
  const unicode = extraField(extra, EXTRA.unicodePath)
  if (unicode.length > 5 && unicode.readUInt32LE(1) === crc32(name)) return unicode.toString('utf8', 5)
  return isUtf8(name) ? name.toString() : iconv.decode(name, 'cp437')
}

/** A DOS time has no zone, and is taken as UTC. */
function modifiedOf({ dosTime, extra }: Entry): string | undefined {
  const unix = extraField(extra, EXTRA.unixTime)
  const bits = (from: number, count: number): number => (dosTime >>> from) & ((1 << count) - 1)
  const time =
    unix.length >= 5 && unix.readUInt8(0) & 1
      ? unix.readUInt32LE(1) * 1000
      : Date.UTC(1980 + bits(25, 7), bits(21, 4) - 1, bits(16, 5), bits(11, 5), bits(5, 6), bits(0, 5) * 2)
  return time >= FIRST_REAL_DATE ? new Date(time).toISOString() : undefined
}

function contentOf(zip: Buffer, entry: Entry, maxBytes: number): Uint8Array | undefined {
  const { method, encrypted, unixMode } = entry
  if (unixMode >>> 12 === UNIX_LINK)
    throw new DocumentError('is a link, and links in an archive are not followed', { unsupported: true })
  if (!encrypted && method !== 0 && method !== 8)
    throw new DocumentError(
      `is compressed with ${METHODS[method] ?? `method ${method}`}, which Ligase does not read; zip it again with Deflate`,
    )
  try {
    return unzip(zip, entry, maxBytes)
  } catch (cause) {
    if (cause instanceof DocumentError) throw cause
    throw new DocumentError('is damaged (it does not unzip); put it in the archive again', { cause })
  }
}

export function openZip(bytes: Uint8Array): ArchiveContents {
  const zip = bufferOf(bytes)
  if (zip.length === 0) throw new DocumentError('is empty')
  if (zip.toString('latin1', 0, 2) !== 'PK')
    throw new DocumentError('is not a ZIP archive; check that its extension is right')
  try {
    const entries = directoryOf(zip).map((entry) => ({
      name: nameOf(entry),
      modified: modifiedOf(entry),
      read: (maxBytes: number) => contentOf(zip, entry, maxBytes),
    }))
    return { entries: entries.filter(({ name }) => !/[/\\]$/.test(name)) }
  } catch (cause) {
    throw damaged(cause, 'a ZIP program')
  }
}
