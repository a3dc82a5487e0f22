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

/** Words beyond ASCII. In Chinese and Japanese, the second byte of a character may be within it. */
const FOREIGN_WORD = /(?:[\x80-\xff][\x40-\xff]){3,500}[\x80-\xff]?/g
/** chardet is sure of nothing in less. */
const MIN_CHARDET_BYTES = 400

/** The words in another script, if it has many. Latin has only a letter beyond ASCII here and there. */
function foreignWordsIn(sample: Buffer): Buffer | undefined {
  const text = sample.toString('latin1')
  const words = `${text.match(FOREIGN_WORD)?.join(' ') ?? ''} `
  const countIn = (part: string): number => part.match(/[\x80-\xff]/g)?.length ?? 0
  if (countIn(words) < 5 || countIn(words) * 3 < countIn(text)) return undefined
  return Buffer.from(words.repeat(Math.ceil(MIN_CHARDET_BYTES / words.length)), 'latin1')
}

const isSound = (bytes: Buffer, page: string): boolean =>
  iconv.encodingExists(page) &&
  !/[\ufffd\u0080-\u009f\uff61-\uff9f]/.test(iconv.decode(bytes.subarray(0, 200), page).slice(0, -1))

/** The likeliest encoding of text that is not Unicode. */
export function codePageOf(bytes: Buffer): string {
  const sample = sampleOf(bytes)
  const foreign = foreignWordsIn(sample)
  if (foreign) {
    // Loaded here, since few files need its tables.
    const chardet: typeof import('chardet') = createRequire(import.meta.url)('chardet')
    const found = chardet
      .analyse(foreign)
      .find(({ name }) => !/^UTF|125[024]|8859-[129]$/.test(name) && isSound(foreign, name))
    if (found) return found.name
  }
  const oddities = LATIN_PAGES.map((page) => {
    const text = iconv.decode(sample, page)
    return ODDITIES.reduce((sum, pattern) => sum + (text.match(pattern)?.length ?? 0), 0)
  })
  return LATIN_PAGES[oddities.indexOf(Math.min(...oddities))] ?? 'windows-1252'
}
