import iconv from 'iconv-lite'
import { plainText } from '../../../src/document/block-text.ts'
import { parseDate } from '../../../src/document/dates.ts'
import type { Reading } from '../../../src/document/document.ts'

const PROPERTIES = { codePage: 1, title: 2, created: 12, saved: 13 }
const MS_FROM_1601_TO_1970 = 11_644_473_600_000

/** The title and date in the stream of summary information ([MS-OLEPS]). The text can do without them. */
export function summaryOf(stream: Buffer): Pick<Reading, 'title' | 'date'> {
  try {
    const set = stream.subarray(stream.readUInt32LE(44))
    const values = new Map<number, Buffer>()
    for (let index = 0; index < set.readUInt32LE(4); index++) {
      values.set(set.readUInt32LE(8 + index * 8), set.subarray(set.readUInt32LE(12 + index * 8) + 4))
    }
    const dateOf = (property: number): string | undefined => {
      const ticks = Number(values.get(property)?.readBigUInt64LE() ?? 0)
      return parseDate(new Date(ticks / 10_000 - MS_FROM_1601_TO_1970).toISOString())
    }
    const page = values.get(PROPERTIES.codePage)?.readUInt16LE()
    const encoding = page === 65001 ? 'utf8' : iconv.encodingExists(`cp${page}`) ? `cp${page}` : 'cp1252'
    const title = values.get(PROPERTIES.title)
    return {
      title: title && plainText(iconv.decode(title.subarray(4, 4 + title.readUInt32LE()), encoding)),
      date: dateOf(PROPERTIES.saved) ?? dateOf(PROPERTIES.created),
    }
  } catch {
    return {}
  }
}
