import type { Paragraph, Position } from './document.ts'

export type PlacedText = Omit<Paragraph, 'kind'>

const UNTIDY = /[^ -~]| {2}/
const INVISIBLE = /[^\P{Cc}\s]|[\u00ad\u200b\u200e\u200f\u202a-\u202e\u2060\u2066-\u2069\ufeff]/gu

/** Composes accents, splits ligatures, drops invisible characters and turns each run of white space into one space. */
function tidy(text: string): string {
  if (!UNTIDY.test(text)) return text
  return text
    .replace(INVISIBLE, '')
    .normalize('NFC')
    .replace(/[\ufb00-\ufb06]/g, (ligature) => ligature.normalize('NFKC'))
    .replace(/[\u2010\u2011]/g, '-')
    .replace(/\s{2,}|[^\S ]/g, ' ')
}

/** Builds a block's text from pieces, and keeps track of the line or page on which each stands. */
export class BlockText {
  /** A very long text is joined in stretches, so that its pieces need not all stay in memory. */
  #joined = ''
  readonly #parts: string[] = []
  #length = 0
  #gap = ''
  readonly #positions: (Position & { offset: number })[] = []

  get length(): number {
    return this.#length
  }

  add(piece: string, position: Position = {}): this {
    const text = tidy(piece)
    let words = text.trim()
    if (text.startsWith(' ')) this.#gap ||= ' '
    if (words === '') return this
    if (this.#length > 0 && this.#gap) this.#append(this.#gap)
    const last = this.#positions.at(-1)
    if (!last || last.line !== position.line || last.page !== position.page) {
      this.#positions.push({ offset: this.#length, ...position })
    } else if (words >= '\u0300' && words < '\u0370') {
      // An accent may come in another piece than its letter.
      const before = this.#parts.pop() ?? ''
      this.#length -= before.length
      words = (before + words).normalize('NFC')
    }
    this.#append(words)
    this.#gap = text.endsWith(' ') ? ' ' : ''
    return this
  }

  #append(part: string): void {
    if (this.#parts.length === 256) this.#joined += this.#parts.splice(0).join('')
    this.#parts.push(part)
    this.#length += part.length
  }

  /** Whatever is added next starts a new sentence. */
  breakLine(): this {
    this.#gap = '\n'
    return this
  }

  build(): PlacedText {
    return placed(this.#joined + this.#parts.join(''), this.#positions[0] ?? {}, this.#positions.slice(1))
  }
}

function placed(text: string, { line, page }: Position, breaks: NonNullable<PlacedText['breaks']>): PlacedText {
  const result: { -readonly [Key in keyof PlacedText]: PlacedText[Key] } = { text }
  if (line !== undefined) result.line = line
  if (page !== undefined) result.page = page
  if (breaks.length > 0) result.breaks = breaks
  return result
}

/** A stretch of a text, with the lines or pages that it stands on. */
export function sliceText(whole: PlacedText, start: number, end: number = whole.text.length): PlacedText {
  const { text, breaks = [] } = whole
  const first = breaksUpTo(breaks, start)
  const inside = breaks.slice(first, breaksUpTo(breaks, end - 1)).map((at) => ({ ...at, offset: at.offset - start }))
  return placed(text.slice(start, end), breaks[first - 1] ?? whole, inside)
}

/** How many of the breaks lie at or before an offset. */
export function breaksUpTo(breaks: NonNullable<PlacedText['breaks']>, offset: number): number {
  let [low, high] = [0, breaks.length]
  while (low < high) {
    const middle = (low + high) >>> 1
    if ((breaks[middle]?.offset ?? 0) <= offset) low = middle + 1
    else high = middle
  }
  return low
}

export const plainText = (text: string): string => tidy(text).trim()

/** Keeps the line breaks that were typed into a cell. */
export const plainLines = (text: string): string =>
  text.includes('\n') ? text.split('\n').map(plainText).filter(Boolean).join('\n') : plainText(text)
