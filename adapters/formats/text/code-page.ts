import { createRequire } from 'node:module'
import iconv from 'iconv-lite'

/** Likeliest first: Windows, the old Mac, DOS, and Windows in Central Europe. */
const LATIN_PAGES = ['windows-1252', 'macintosh', 'cp850', 'windows-1250']
const SAMPLE_BYTES = 64 * 1024

/** What text in the right code page does not have. */
const ODDITIES = [
  /[\ufffd\u0080-\u009f\u2500-\u25ffƒˆ˜¤¦¨¬¯¸˘˙˚˛ˇ˝∂∏∑∫◊Ÿ]/gu,
  /\p{L}[^\p{L}\p{ASCII}’‘–—…·´\u00a0\u00ad]+\p{L}/gu,
  /\p{Ll}[^\P{Lu}A-Z]|[^\P{Ll}a-z]\p{Lu}/gu,
  /\p{L}[‚„†‡‰‹¡¿¢£¥]|[†‡‰¹³¼½¾]\p{L}/gu,
  /(?<!\p{L})[^\P{L}\p{ASCII}àÀèÈéÉåÅíóôµºª](?!\p{L})/gu,
]

/** The stretches of a file around its bytes beyond ASCII, however late they come. */
function sampleOf(bytes: Buffer): Buffer {
  const stretches: Buffer[] = []
  for (let at = 0; at < bytes.length && stretches.length < SAMPLE_BYTES / 64; at++) {
    if ((bytes[at] ?? 0) < 0x80) continue
    let end = at
    while (end < at + 1000 && (end < at + 48 || (bytes[end] ?? 0) > 0x20)) end++
    stretches.push(bytes.subarray(Math.max(at - 16, 0), end), Buffer.from(' '))
    at = end
  }
  return Buffer.concat(stretches)
}

/** Other scripts have whole words beyond ASCII, where Latin has a letter here and there. */
function isLatin(sample: Buffer): boolean {
  const lengthOf = (pattern: RegExp): number => sample.toString('latin1').match(pattern)?.join('').length ?? 0
  const inWords = lengthOf(/[\x80-\xff]{4,}/g)
  return inWords < 8 || inWords * 3 < lengthOf(/[\x80-\xff]/g)
}

/** The likeliest encoding of text that is not Unicode. */
export function codePageOf(bytes: Buffer): string {
  const sample = sampleOf(bytes)
  if (!isLatin(sample)) {
    // Loaded here, since few files need its tables.
    const chardet: typeof import('chardet') = createRequire(import.meta.url)('chardet')
    const found = chardet.analyse(sample).find(({ name }) => !/^UTF|1252|8859-1$/.test(name))
    if (found && iconv.encodingExists(found.name)) return found.name
  }
  const oddities = LATIN_PAGES.map((page) => {
    const text = iconv.decode(sample, page)
    return ODDITIES.reduce((sum, pattern) => sum + (text.match(pattern)?.length ?? 0), 0)
  })
  return LATIN_PAGES[oddities.indexOf(Math.min(...oddities))] ?? 'windows-1252'
}
