import { BlockText } from '../../../src/document/block-text.ts'
import type { Position } from '../../../src/document/document.ts'
import type { Marking, Prose } from './piece.ts'

export interface Look {
  readonly bold?: boolean
  /** In points. */
  readonly size?: number
  readonly raised?: boolean
  /** Within a link to a place in the same document. */
  readonly linked?: boolean
}

const LETTER = /\p{L}/u
const NOTE_MARK = /^\s*(?:\[\w{1,3}\]|\(?\d{1,3}(?:, ?\d{1,3})*\)?|[*†‡]+)\s*$/
/** A number or a unit, as in 10³ and m². */
const BASE_OF_POWER = /(?:\d|(?<!\p{L})(?:[ckm]?m|ft|in|yd))$/u
const RAISED_DIGITS = '⁰¹²³⁴⁵⁶⁷⁸⁹'

/** Gathers the runs of one paragraph, and notes what they have in common. */
export class Runs {
  readonly #text = new BlockText()
  #last = ''
  #boldLength = 0
  #isBold = true
  #isLinked = true
  #size: number | undefined

  get isEmpty(): boolean {
    return this.#text.length === 0
  }

  add(run: string, look: Look, position?: Position): void {
    const text = look.raised && NOTE_MARK.test(run) ? this.#raised(run, look) : run
    this.#text.add(text, position)
    this.#last = text
    // Numbers and punctuation are often left plain around a bold heading.
    if (LETTER.test(text)) {
      this.#isBold &&= look.bold === true
      this.#isLinked &&= look.linked === true
      if (look.size) this.#size = Math.min(look.size, this.#size ?? look.size)
    }
    if (this.#isBold && (look.bold || this.#boldLength > 0)) this.#boldLength = this.#text.length
  }

  /** A note's mark is dropped. What may be a power stays raised, so that $500² never becomes $5002. */
  #raised(run: string, { linked }: Look): string {
    if (linked || !/^\d+\s*$/.test(run) || !BASE_OF_POWER.test(this.#last.slice(-4))) return /\s$/.test(run) ? ' ' : ''
    return run.replace(/\d/g, (digit) => RAISED_DIGITS.charAt(Number(digit)))
  }

  breakLine(): void {
    this.#text.breakLine()
  }

  build({ level, depth, label, caption, linked }: Marking): Prose {
    const words = this.#text.build()
    return {
      kind: 'prose',
      words,
      boldLength: this.#boldLength,
      size: this.#size,
      level,
      depth,
      label,
      caption,
      linked: linked || (this.#isLinked && LETTER.test(words.text)),
    }
  }
}
