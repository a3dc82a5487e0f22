import iconv from 'iconv-lite'
import { DocumentError } from '../../../src/document/document-error.ts'
import type { CompoundFile } from '../containers/compound-file.ts'
import { needsPassword } from '../containers/faults.ts'
import { fontsOf } from './fonts.ts'

/** Places in the header's list of tables ([MS-DOC] 2.5.6). */
const TABLES = { styles: 1, runPages: 12, paragraphPages: 13, fonts: 15, text: 33, lists: 73, listUses: 74 }
/** In the order in which their text is kept. */
const STORIES = ['body', 'footnotes', 'margins', 'macros', 'comments', 'endnotes', 'boxes'] as const
const FIRST_WORD_97 = 0xc0
const PAGE = 512
const NONE = Buffer.alloc(0)

/** Text in one format. */
export interface Stretch {
  readonly text: string
  readonly run: Buffer
  /** The number of a style and a list of modifiers. They count where the stretch ends a paragraph. */
  readonly paragraph: Buffer
}

interface Formatted {
  /** In bytes from the start of the stream. */
  readonly end: number
  readonly modifiers: Buffer
}

function formattedAt(all: readonly Formatted[], offset: number): Formatted {
  let [low, high] = [0, all.length]
  while (low < high) {
    const middle = (low + high) >>> 1
    if ((all[middle]?.end ?? 0) <= offset) low = middle + 1
    else high = middle
  }
  return all[low] ?? { end: Number.POSITIVE_INFINITY, modifiers: NONE }
}

function runModifiers(page: Buffer, at: number): Buffer {
  return page.subarray(at + 1, at + 1 + page.readUInt8(at))
}

function paragraphModifiers(page: Buffer, at: number): Buffer {
  const words = page.readUInt8(at)
  return words > 0 ? page.subarray(at + 1, at + words * 2) : page.subarray(at + 2, at + 2 + page.readUInt8(at + 1) * 2)
}

/** The text and tables of a Word 97 file ([MS-DOC]). */
export class WordFile {
  readonly data: Buffer
  readonly fonts: readonly string[]
  readonly #main: Buffer
  readonly #tables: Buffer
  readonly #runs: Formatted[]
  readonly #paragraphs: Formatted[]

  constructor(file: CompoundFile) {
    if (file.has('EncryptedPackage')) throw needsPassword()
    this.#main = file.stream('WordDocument')
    if (this.#main.length === 0) throw new Error('its text is missing')
    const flags = this.#main.readUInt16LE(10)
    if (flags & 0x100) throw needsPassword()
    if (this.#main.readUInt16LE(2) < FIRST_WORD_97) {
      throw new DocumentError('is from Word 95 or earlier; save it again as .docx', { unsupported: true })
    }
    this.#tables = file.stream(flags & 0x200 ? '1Table' : '0Table')
    this.data = file.stream('Data')
    this.fonts = fontsOf(this.table('fonts'))
    this.#runs = this.#formatted(this.table('runPages'), 1, runModifiers)
    this.#paragraphs = this.#formatted(this.table('paragraphPages'), 13, paragraphModifiers)
  }

  table(name: keyof typeof TABLES): Buffer {
    const at = 0x9a + TABLES[name] * 8
    const [start, length] = [this.#main.readUInt32LE(at), this.#main.readUInt32LE(at + 4)]
    // The levels of lists follow their table, and are not counted in its length.
    return this.#tables.subarray(start, name === 'lists' && length > 0 ? undefined : start + length)
  }

  #formatted(index: Buffer, entrySize: number, modifiersAt: typeof runModifiers): Formatted[] {
    const pages = Math.min(Math.floor((index.length - 4) / 8), this.#main.length / PAGE)
    return Array.from({ length: pages }, (_, number) => {
      const start = (index.readUInt32LE(index.length - (pages - number) * 4) & 0x3fffff) * PAGE
      const page = this.#main.subarray(start, start + PAGE)
      const count = page.readUInt8(PAGE - 1)
      return Array.from({ length: count }, (_, entry) => {
        const at = page.readUInt8((count + 1) * 4 + entry * entrySize) * 2
        return { end: page.readUInt32LE((entry + 1) * 4), modifiers: at === 0 ? NONE : modifiersAt(page, at) }
      })
    }).flat()
  }

  /** The pieces in which the text is kept: in characters from and to where, and at which byte. */
  *#pieces(): Generator<{ from: number; to: number; offset: number; width: number }> {
    const table = this.table('text')
    let at = 0
    while (table.readUInt8(at) === 1) at += 3 + table.readUInt16LE(at + 1)
    const count = Math.floor((table.readUInt32LE(at + 1) - 4) / 12)
    for (let index = 0, last = 0; index < count; index++) {
      const [from, to] = [table.readUInt32LE(at + 5 + index * 4), table.readUInt32LE(at + 9 + index * 4)]
      if (from < last || to < from || to > this.#main.length) throw new Error('its text is out of order')
      last = to
      const place = table.readUInt32LE(at + 11 + count * 4 + index * 8)
      yield place & 0x40000000
        ? { from, to, offset: (place & 0x3fffffff) >>> 1, width: 1 }
        : { from, to, offset: place, width: 2 }
    }
  }

  *story(name: (typeof STORIES)[number]): Generator<Stretch> {
    const lengths = STORIES.map((_, index) => this.#main.readUInt32LE(0x4c + index * 4))
    const first = lengths.slice(0, STORIES.indexOf(name)).reduce((sum, length) => sum + length, 0)
    const last = first + (lengths[STORIES.indexOf(name)] ?? 0)
    for (const { from, to, offset, width } of this.#pieces()) {
      if (to <= first || from >= last) continue
      const start = offset + (Math.max(from, first) - from) * width
      const end = offset + (Math.min(to, last) - from) * width
      if (end > this.#main.length) throw new Error('it is cut short')
      const text =
        width === 1
          ? iconv.decode(this.#main.subarray(start, end), 'cp1252')
          : this.#main.toString('utf16le', start, end)
      for (let at = 0; at < text.length; ) {
        const [run, paragraph] = [
          formattedAt(this.#runs, start + at * width),
          formattedAt(this.#paragraphs, start + at * width),
        ]
        const next = Math.max(Math.ceil((Math.min(run.end, paragraph.end, end) - start) / width), at + 1)
        yield { text: text.slice(at, next), run: run.modifiers, paragraph: paragraph.modifiers }
        at = next
      }
    }
  }
}
