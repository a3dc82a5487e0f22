import type { Paragraph, Position } from './document.ts'

export type PlacedText = Omit<Paragraph, 'kind'>

/** Composes accents, drops invisible characters and turns each run of white space into one space. */
function tidy(text: string): string {
  return text
    .normalize('NFC')
    .replace(/\s+/g, ' ')
    .replace(/[\p{Cc}\u00ad\u200b]/gu, '')
}

/** Builds a block's text from pieces, and keeps track of the line or page on which each stands. */
export class BlockText {
  #text = ''
  #gap = ''
  readonly #positions: (Position & { offset: number })[] = []

  add(piece: string, position: Position = {}): this {
    const text = tidy(piece)
    if (text.startsWith(' ')) this.#gap ||= ' '
    if (text.trim() === '') return this
    if (this.#text) this.#text += this.#gap
    const last = this.#positions.at(-1)
    if (!last || last.line !== position.line || last.page !== position.page) {
      this.#positions.push({ offset: this.#text.length, ...position })
    }
    this.#text += text.trim()
    this.#gap = text.endsWith(' ') ? ' ' : ''
    return this
  }

  /** Whatever is added next starts a new sentence. */
  breakLine(): this {
    this.#gap = '\n'
    return this
  }

  build(): PlacedText {
    const [{ offset: _zero, ...first } = { offset: 0 }, ...breaks] = this.#positions
    return { text: this.#text, ...first, ...(breaks.length > 0 && { breaks }) }
  }
}

export const plainText = (text: string): string => tidy(text).trim()
