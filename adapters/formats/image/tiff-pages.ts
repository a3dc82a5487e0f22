import { bufferOf } from '../containers/bytes.ts'

/** What libvips does not report of a TIFF's page. */
export interface TiffPage {
  /** The height of a pixel over its width. A fax has 204 by 98 pixels to the inch. */
  readonly pixelAspect: number
  readonly isThumbnail: boolean
}

const TAG = { subfileType: 254, xResolution: 282, yResolution: 283 }
const ENTRY_BYTES = 12
const CLASSIC = 42

/** Walks the directories of a TIFF (TIFF 6.0, section 2). `isWhole` is false if one lies past the end of the file. */
export function tiffPagesOf(bytes: Uint8Array): { pages: TiffPage[]; isWhole: boolean } {
  const file = bufferOf(bytes)
  const isLittleEndian = file[0] === 0x49
  const short = (at: number): number => (isLittleEndian ? file.readUInt16LE(at) : file.readUInt16BE(at))
  const long = (at: number): number => (isLittleEndian ? file.readUInt32LE(at) : file.readUInt32BE(at))
  const ratio = (at: number | undefined): number => (at ? long(at) / long(at + 4) : 0)
  const pages: TiffPage[] = []
  const seen = new Set([0])
  try {
    let budget = file.length
    for (let at = short(2) === CLASSIC ? long(4) : 0; !seen.has(at); ) {
      seen.add(at)
      const end = at + 2 + short(at) * ENTRY_BYTES
      // Directories that overlap would take quadratic time.
      budget -= end - at
      if (budget < 0) return { pages, isWhole: false }
      const values = new Map<number, number>()
      for (let entry = at + 2; entry < end; entry += ENTRY_BYTES) values.set(short(entry), long(entry + 8))
      const aspect = ratio(values.get(TAG.xResolution)) / ratio(values.get(TAG.yResolution))
      pages.push({
        pixelAspect: aspect > 0.2 && aspect < 5 ? aspect : 1,
        isThumbnail: pages.length > 0 && (values.get(TAG.subfileType) ?? 0) % 2 === 1,
      })
      at = long(end)
    }
    return { pages, isWhole: true }
  } catch (error) {
    if (error instanceof RangeError) return { pages, isWhole: false }
    throw error
  }
}
