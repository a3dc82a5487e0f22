import { isUtf8 } from 'node:buffer'
import iconv from 'iconv-lite'
import { DocumentError } from '../../../src/document/document-error.ts'
import { checkLimit, type Limits } from '../limits.ts'
import { COLOUR } from '../text/decode.ts'
import { wideEncodingOf } from '../text/wide-encoding.ts'

/** A control word, such as `\fs24`, or a control symbol, such as `\~`. */
export interface Word {
  readonly kind: 'word'
  readonly name: string
  readonly value?: number
}

export interface Text {
  /** Bytes are held as Latin-1, since only the font can tell their code page. */
  readonly kind: 'bytes' | 'unicode'
  readonly text: string
}

/** The start of a group, with its first control word. */
export interface Opening {
  readonly kind: 'opening'
  readonly name: string
  /** Marked with `\*`: a reader that does not know the word skips the group. */
  readonly isOptional: boolean
}

/** A group that has been read whole. */
export interface Group {
  readonly kind: 'group'
  readonly name: string
  readonly content: (Word | Text | Group)[]
}

/** TextEdit breaks a line with this character. */
const LINE_SEPARATOR = 0x2028
/** A fragment without the header, such as pandoc writes by default, is read too. */
const START = /^[\s\ufeff]*(?:\xef\xbb\xbf)?\s*(?=\{\\(?:rtf|pard))/
const OPENING = /\{[\r\n]*(\\\*\s*)?(?=\\([a-zA-Z]+)|)/y
const CONTROL = /\\(?:([a-zA-Z]+)(-?\d+)? ?|'([\da-fA-F]{2})|([\s\S]|$))/y
const UNICODE = /[\r\n]*(?:\\uc\d ?)?\\u(-?\d+) ?/y
const PLAIN = /[^\\{}\r\n]+/y
const PLAIN_ASCII = /[^\\{}\r\n\x80-\uffff]+/y

/** RTF is ASCII, but programs that fill in a template write UTF-8 into it, and editors save it as UTF-16. */
function sourceOf(bytes: Buffer): { source: string; isUnicode: boolean } {
  const wide = wideEncodingOf(bytes)
  if (wide) return { source: iconv.decode(bytes, wide), isUnicode: true }
  const isUnicode = isUtf8(bytes) && !bytes.includes('\\bin')
  return { source: isUnicode ? bytes.toString().replace(COLOUR, '') : bytes.toString('latin1'), isUnicode }
}

/** Splits RTF into its tokens, one group at a time. */
export class Scanner {
  /** Whether the file ended within a group. */
  isCutShort = false
  readonly #source: string
  readonly #plain: RegExp
  readonly #limits: Limits
  #at: number
  /** For each open group, how many characters follow a `\u` for readers that do not know it. */
  readonly #fallbacks = [1]

  constructor(bytes: Buffer, limits: Limits) {
    const { source, isUnicode } = sourceOf(bytes)
    const start = START.exec(source.slice(0, 1000))
    if (!start) throw new DocumentError('is not an RTF file, despite its extension, or is damaged')
    this.#source = source
    this.#plain = isUnicode ? PLAIN_ASCII : PLAIN
    this.#limits = limits
    this.#at = start[0].length
  }

  /** Whether paragraphs follow the brace that should have been the last. */
  get hasMoreParagraphs(): boolean {
    return this.#source.includes('\\par', this.#at)
  }

  /** Undefined at the end of the present group. */
  next(): Word | Text | Opening | undefined {
    const source = this.#source
    while (source[this.#at] === '\n' || source[this.#at] === '\r') this.#at++
    const character = source[this.#at]
    if (character === '{') return this.#open()
    if (character === '}') {
      this.#at++
      if (this.#fallbacks.length > 1) this.#fallbacks.pop()
      return undefined
    }
    if (character === undefined) {
      this.isCutShort ||= this.#fallbacks.length > 1
      return undefined
    }
    const bytes = this.#bytes()
    if (bytes) return { kind: 'bytes', text: bytes }
    return character === '\\' ? this.#word() : { kind: 'unicode', text: this.#match(PLAIN)?.[0] ?? '' }
  }

  /** Passes over the rest of the present group. */
  skip(): void {
    for (let token = this.next(); token; token = this.next()) if (token.kind === 'opening') this.skip()
  }

  /** Reads the rest of the group that has just opened. */
  group({ name }: Opening): Group {
    const content: Group['content'] = []
    for (let token = this.next(); token; token = this.next()) {
      content.push(token.kind === 'opening' ? this.group(token) : token)
    }
    return { kind: 'group', name, content }
  }

  #match(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.#at
    const match = pattern.exec(this.#source)
    if (match) this.#at = pattern.lastIndex
    return match
  }

  #open(): Opening {
    const [, star, name = ''] = this.#match(OPENING) ?? []
    checkLimit(this.#limits, 'nesting', this.#fallbacks.push(this.#fallbacks.at(-1) ?? 1) - 1)
    return { kind: 'opening', name, isOptional: star !== undefined }
  }

  /** The two bytes of one character may be written in two ways and on two lines, so a run is taken whole. */
  #bytes(): string {
    const source = this.#source
    for (let text = ''; ; ) {
      const [character, next = ''] = [source[this.#at], source[this.#at + 1]]
      if (character === '\n' || character === '\r') this.#at++
      else if (character !== '\\') {
        const plain = this.#match(this.#plain)
        if (!plain) return text
        text += plain[0]
      } else if (next === "'" || next === '\\' || next === '{' || next === '}') {
        const hex = this.#match(CONTROL)?.[3]
        text += hex ? String.fromCharCode(Number.parseInt(hex, 16)) : next
      } else return text
    }
  }

  #word(): Word | Text {
    const [, word, digits, , symbol = ''] = this.#match(CONTROL) ?? []
    const value = digits === undefined ? undefined : Number(digits)
    if (word === 'u' && value === LINE_SEPARATOR) {
      this.#skipFallback()
      return { kind: 'word', name: 'line' }
    }
    if (word === 'bin') this.#at += Math.max(value ?? 0, 0)
    else if (word === 'uc') this.#fallbacks[this.#fallbacks.length - 1] = value ?? 1
    else if (word === 'u' && value !== undefined) return this.#unicode(value)
    // TextEdit ends a paragraph with a backslash at the end of the line.
    return { kind: 'word', name: word ?? (symbol === '\n' || symbol === '\r' ? 'par' : symbol), value }
  }

  /** A character beyond 16 bits is written as its two surrogates, each with a fallback. */
  #unicode(code: number): Text {
    this.#skipFallback()
    let text = code > 0xffff && code <= 0x10ffff ? String.fromCodePoint(code) : String.fromCharCode(code)
    const low = /^[\ud800-\udbff]$/.test(text) && this.#match(UNICODE)
    if (low) {
      text += String.fromCharCode(Number(low[1]))
      this.#skipFallback()
    }
    return { kind: 'unicode', text: text.replace(/\p{Cs}/gu, '\ufffd') }
  }

  #skipFallback(): void {
    for (let left = this.#fallbacks.at(-1) ?? 1; left > 0; ) {
      const character = this.#source[this.#at]
      if (character === undefined || character === '{' || character === '}') break
      // Some programs write no fallback, and a control word that stands in its place must not be lost.
      if (character === '\\' && !"'\\{}~_-".includes(this.#source[this.#at + 1] ?? ' ')) break
      if (character === '\\') this.#match(CONTROL)
      else this.#at++
      if (character !== '\n' && character !== '\r') left--
    }
  }
}

export const groupsIn = (group: Group | undefined, name?: string): Group[] =>
  group?.content.filter((part): part is Group => part.kind === 'group' && (!name || part.name === name)) ?? []

/** The number of a control word that stands in the group itself; 1 if it has none, and undefined if it is absent. */
export function valueIn(group: Group | undefined, name: string): number | undefined {
  const word = group?.content.find((part): part is Word => part.kind === 'word' && part.name === name)
  return word && (word.value ?? 1)
}
