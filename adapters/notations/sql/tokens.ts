import type { Code } from '../../../src/document/document.ts'
import { DocumentError } from '../../../src/document/document-error.ts'
import { lineAt } from '../shared/notation-file.ts'

export interface Token {
  readonly kind: 'word' | 'name' | 'string' | 'number' | 'symbol' | 'comment'
  /** Without quotes or comment marks. */
  readonly text: string
  /** A word in capitals, or a symbol: what a keyword is compared with. Empty for the other kinds. */
  readonly key: string
  readonly start: number
  readonly end: number
}

/** Only there does a backslash escape in every string, and `#` start a comment. */
const MYSQL = /^\/\*M?!\d|\)\s*ENGINE\s*=|\sAUTO_INCREMENT\b/im

const SPACE = /\s+/y
const REST_OF_LINE = /[^\n]*/y
/** MySQL runs what stands between these marks, so they are only white space. */
const VERSION_MARK = /\/\*!\d{5}(?!\d)|\*\//y
const DOLLAR_QUOTE = /\$(?:[\p{L}_][\p{L}\d_]*)?\$/uy
/** SQLite's and SQL Server's way to quote a name. After a word, a bracket is an array's. */
const BRACKETED = /(?<![\w\])"]|ARRAY )\[[\p{L}_][^\]\n]*\]/uy
const STRING_PREFIX = /(?:[ENBX]|_[a-z\d]+)(?=')/iy
const PLAIN = [
  ['number', /(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?(?![\p{L}_\d])/iuy],
  ['word', /[\p{L}\p{N}_][\p{L}\p{M}\p{N}_$]*/uy],
  ['symbol', /::|<=|>=|<>|!=|==|!?~[~*]*|\S/uy],
] as const
const ESCAPES: Readonly<Record<string, string>> = { n: '\n', r: '\r', t: '\t', 0: '', '%': '\\%', _: '\\_' }

/** Cuts the SQL of PostgreSQL, MySQL or SQLite into tokens. */
export class Scanner {
  /** What ends a statement. MySQL's `DELIMITER` changes it. */
  delimiter = ';'
  readonly #block: Code
  readonly #text: string
  readonly #isMySql: boolean
  #at = 0

  constructor(block: Code) {
    this.#block = block
    this.#text = block.text
    this.#isMySql = MYSQL.test(block.text)
  }

  #take(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.#at
    const found = pattern.exec(this.#text)?.[0]
    this.#at += found?.length ?? 0
    return found
  }

  restOfLine(): string {
    return this.#take(REST_OF_LINE) ?? ''
  }

  /** The rows after `COPY ... FROM stdin` are no SQL. */
  skipRows(): void {
    const end = this.#text.indexOf('\n\\.', this.#at)
    this.#at = end < 0 ? this.#text.length : end + 3
  }

  startsLine(offset: number): boolean {
    let at = offset - 1
    while (this.#text[at] === ' ' || this.#text[at] === '\t') at--
    return at < 0 || this.#text[at] === '\n'
  }

  #unclosed(what: string, start: number): DocumentError {
    return new DocumentError(
      `is not valid SQL (the ${what} that opens on line ${lineAt(this.#block, start)} never ends)`,
    )
  }

  #upTo(closer: string, what: string, start: number): string {
    const end = this.#text.indexOf(closer, this.#at)
    if (end < 0) throw this.#unclosed(what, start)
    const inner = this.#text.slice(this.#at, end)
    this.#at = end + closer.length
    return inner
  }

  #quoted(hasEscapes: boolean): string {
    const [text, start] = [this.#text, this.#at]
    const quote = text.charAt(start)
    let at = start + 1
    for (; text[at] !== quote || text[at + 1] === quote; at++) {
      if (at >= text.length) throw this.#unclosed('quotation', start)
      if (text[at] === quote || (hasEscapes && text[at] === '\\')) at++
    }
    this.#at = at + 1
    const inner = text.slice(start + 1, at)
    if (!hasEscapes) return inner.replaceAll(quote + quote, quote)
    return inner.replace(/\\(.)|''/gs, (_, escaped: string = "'") => ESCAPES[escaped] ?? escaped)
  }

  #comment(start: number): string | undefined {
    const opening = this.#text.slice(start, start + 2)
    if (opening === '--' || (opening[0] === '#' && (this.#isMySql || this.startsLine(start))))
      return this.restOfLine().replace(/^[-#]+/, '')
    if (opening !== '/*') return undefined
    this.#at += 2
    return this.#upTo('*/', 'comment', start).replace(/^[ \t]*\*+/gm, '')
  }

  #scan(start: number): [Token['kind'], string] {
    if (this.#text.startsWith(this.delimiter, start)) {
      this.#at += this.delimiter.length
      return ['symbol', this.delimiter]
    }
    const comment = this.#comment(start)
    if (comment !== undefined) return ['comment', comment.trim()]
    const prefix = this.#take(STRING_PREFIX)
    const first = this.#text[this.#at]
    if (first === "'") return ['string', this.#quoted(this.#isMySql || prefix?.toUpperCase() === 'E')]
    if (first === '"' || first === '`') return ['name', this.#quoted(false)]
    const tag = first === '$' && this.#take(DOLLAR_QUOTE)
    if (tag) return ['string', this.#upTo(tag, 'quotation', start)]
    const bracketed = first === '[' && this.#take(BRACKETED)
    if (bracketed) return ['name', bracketed.slice(1, -1)]
    for (const [kind, pattern] of PLAIN) {
      const text = this.#take(pattern)
      // In `END$$`, the delimiter is no part of the word.
      const cut = text?.indexOf(this.delimiter, 1) ?? -1
      if (text && cut > 0) this.#at = start + cut
      if (text) return [kind, this.#text.slice(start, this.#at)]
    }
    throw new RangeError(`no token at offset ${start}`)
  }

  next(): Token | undefined {
    while (this.#take(SPACE) ?? this.#take(VERSION_MARK));
    const start = this.#at
    if (start >= this.#text.length) return undefined
    const [kind, text] = this.#scan(start)
    return { kind, text, key: kind === 'word' || kind === 'symbol' ? text.toUpperCase() : '', start, end: this.#at }
  }
}
