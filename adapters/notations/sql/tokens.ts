import type { Code } from '../../../src/document/document.ts'
import { DocumentError } from '../../../src/document/document-error.ts'
import { lineAt } from '../shared/notation-file.ts'
import type { Dialect } from './dialect.ts'

export interface Token {
  readonly kind: 'word' | 'name' | 'string' | 'number' | 'symbol' | 'comment'
  /** Without quotes or comment marks. */
  readonly text: string
  /** A word in capitals, or a symbol: what a keyword is compared with. Empty for the other kinds. */
  readonly key: string
  readonly start: number
  readonly end: number
}

const SPACE = /\s+/y
const REST_OF_LINE = /[^\n]*/y
/** MySQL runs what stands between these marks, so they are only white space. */
const VERSION_MARK = /\/\*!\d{5}(?!\d)|\*\//y
const DOLLAR_QUOTE = /\$(?:[\p{L}_][\p{L}\d_]*)?\$/uy
/** SQLite's and SQL Server's way to quote a name. After a word, a bracket is an array's. */
const BRACKETED = /(?<![\w\])"]|ARRAY )\[[\p{L}_][^\]\n]*\]/uy
const T_SQL_NAME = /\[(?:[^\]\n]|\]\])+\]/y
/** A variable or a temporary table of T-SQL, and a variable that SQL*Plus fills in. */
const SIGILS = {
  sqlserver: /[@#]+[\p{L}\p{N}_$#@]+/uy,
  oracle: /&+[\p{L}\p{N}_$#]+/uy,
  mysql: undefined,
  standard: undefined,
}
const WORD_WITHOUT_HASH = /[\p{L}\p{N}_][\p{L}\p{M}\p{N}_$]*/uy
/** What an installer replaces with the name of a schema: `${schema}.loans`, `$(Schema).loans`, `!schema!.loans`. */
const PLACEHOLDER = /(?<=\s)(?:\$\{[\w.]+\}|\$\(\w+\)|\{\{ ?\w+ ?\}\}|<\w+>|![\w]+!?|@\w+@|%\w+%)(?=\.[\p{L}"[`])/uy
/** Oracle's `q'[it's]'`. */
const Q_QUOTE = /N?Q'\S/iy
const CLOSERS: Readonly<Record<string, string>> = { '[': ']', '(': ')', '{': '}', '<': '>' }
const COMMENT_MARK = /\/\*|\*\//g
const STRING_PREFIX = /(?:[ENBX]|_[a-z\d]+)(?=')/iy
const PLAIN = [
  ['number', /(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?(?![\p{L}_\d])/iuy],
  ['word', /[\p{L}\p{N}_](?:[\p{L}\p{M}\p{N}_$]|#(?![>-]))*/uy],
  ['symbol', /::|<=|>=|<>|!=|==|!?~[~*]*|\S/uy],
] as const
const ESCAPES: Readonly<Record<string, string>> = { n: '\n', r: '\r', t: '\t', 0: '', '%': '\\%', _: '\\_' }

/** Cuts SQL into tokens. */
export class Scanner {
  /** What ends a statement. MySQL's `DELIMITER` changes it. */
  delimiter = ';'
  readonly dialect: Dialect
  readonly #block: Code
  readonly #text: string
  /** Only there does a backslash escape in every string, and `#` start a comment anywhere. */
  readonly #isMySql: boolean
  #at = 0

  constructor(block: Code, dialect: Dialect) {
    this.dialect = dialect
    this.#block = block
    this.#text = block.text
    this.#isMySql = dialect.name === 'mysql'
  }

  #take(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.#at
    const found = pattern.exec(this.#text)?.[0]
    this.#at += found?.length ?? 0
    return found
  }

  /** Whether the text after the last token matches this sticky pattern. */
  sees(pattern: RegExp): boolean {
    pattern.lastIndex = this.#at
    return pattern.test(this.#text)
  }

  takeLineEnd(pattern: RegExp): boolean {
    return this.#take(pattern) !== undefined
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
    const { name, terminator } = this.dialect
    const isHash = opening[0] === '#' && name !== 'sqlserver' && terminator !== '#' && this.delimiter !== '#'
    if (opening === '--' || (isHash && (this.#isMySql || this.startsLine(start))))
      return this.restOfLine().replace(/^[-#]+/, '')
    if (opening !== '/*') return undefined
    this.#at += 2
    const inner = (name === 'sqlserver' ? this.#nestedComment() : undefined) ?? this.#upTo('*/', 'comment', start)
    return inner.replace(/^[ \t]*\*+/gm, '')
  }

  /** In T-SQL a comment may hold another. Undefined if they do not pair up. */
  #nestedComment(): string | undefined {
    const from = this.#at
    COMMENT_MARK.lastIndex = from
    for (let depth = 1; depth > 0; ) {
      const mark = COMMENT_MARK.exec(this.#text)?.[0]
      if (!mark) return undefined
      depth += mark === '/*' ? 1 : -1
    }
    this.#at = COMMENT_MARK.lastIndex
    return this.#text.slice(from, this.#at - 2)
  }

  #scan(start: number): [Token['kind'], string] {
    if (this.#text.startsWith(this.delimiter, start)) {
      this.#at += this.delimiter.length
      return ['symbol', this.delimiter]
    }
    const comment = this.#comment(start)
    if (comment !== undefined) return ['comment', comment.trim()]
    const { name, terminator } = this.dialect
    const mark = name === 'oracle' ? this.#take(Q_QUOTE)?.at(-1) : undefined
    if (mark) return ['string', this.#upTo(`${CLOSERS[mark] ?? mark}'`, 'quotation', start)]
    const variable = this.#take(PLACEHOLDER) ?? (SIGILS[name] && this.#take(SIGILS[name]))
    if (variable) return ['word', variable]
    const prefix = this.#take(STRING_PREFIX)
    const first = this.#text[this.#at]
    if (first === "'") return ['string', this.#quoted(this.#isMySql || prefix?.toUpperCase() === 'E')]
    if (first === '"' || first === '`') return ['name', this.#quoted(false).trimEnd()]
    const tag = first === '$' && name !== 'oracle' && name !== 'sqlserver' && this.#take(DOLLAR_QUOTE)
    if (tag) return ['string', this.#upTo(tag, 'quotation', start)]
    const bracketed = first === '[' && this.#take(name === 'sqlserver' ? T_SQL_NAME : BRACKETED)
    if (bracketed) return ['name', bracketed.slice(1, -1).replaceAll(']]', ']')]
    for (const [kind, pattern] of PLAIN) {
      const text = this.#take(kind === 'word' && (this.#isMySql || terminator === '#') ? WORD_WITHOUT_HASH : pattern)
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
