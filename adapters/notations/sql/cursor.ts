import type { Span } from '../../../src/document/passage.ts'
import type { Token } from './tokens.ts'

/** A statement that breaks SQL's grammar. The message completes "has a statement that ...". */
export class SqlFault extends Error {
  readonly span: Span

  constructor(message: string, span: Span) {
    super(message)
    this.span = span
  }
}

export const spanOf = (first: Token, last: Token = first): Span => ({ block: 0, start: first.start, end: last.end })

const DEPTHS: Readonly<Record<string, number>> = { '(': 1, '[': 1, ')': -1, ']': -1 }

/** The stretches between the separators that stand outside all brackets. Empty ones are left out. */
export function splitAt(tokens: readonly Token[], separates: (token: Token) => boolean): Token[][] {
  const parts: Token[][] = [[]]
  let depth = 0
  for (const token of tokens) {
    depth += DEPTHS[token.key] ?? 0
    if (depth === 0 && separates(token)) parts.push([])
    else parts.at(-1)?.push(token)
  }
  return parts.filter((part) => part.length > 0)
}

/** Walks over the tokens of a statement, or of a part of one. */
export class Cursor {
  readonly tokens: readonly Token[]
  /** The whole file. */
  readonly #text: string
  at = 0

  constructor(tokens: readonly Token[], text: string) {
    this.tokens = tokens
    this.#text = text
  }

  get isDone(): boolean {
    return this.at >= this.tokens.length
  }

  get span(): Span {
    return this.spanFrom(0, this.tokens.length)
  }

  spanFrom(from: number, to: number = this.at): Span {
    const [first, last] = [this.tokens[from], this.tokens[to - 1]]
    return first && last ? spanOf(first, last) : { block: 0, start: 0, end: 1 }
  }

  /** The file's own words, on one line. */
  textFrom(from: number, to: number = this.at): string {
    const { start, end } = this.spanFrom(from, to)
    return from < to ? this.#text.slice(start, end).replace(/\s+/g, ' ') : ''
  }

  peek(ahead = 0): Token | undefined {
    return this.tokens[this.at + ahead]
  }

  sees(...keys: string[]): boolean {
    return keys.every((key, ahead) => this.peek(ahead)?.key === key)
  }

  /** Moves past these keywords if they come next, in this order. */
  take(...keys: string[]): boolean {
    const isNext = this.sees(...keys)
    if (isNext) this.at += keys.length
    return isNext
  }

  /** Moves past one of these keywords, and says which. */
  takeOne(...keys: string[]): string | undefined {
    return keys.find((key) => this.take(key))
  }

  fail(lack: string): SqlFault {
    const token = this.peek() ?? this.tokens.at(-1)
    return new SqlFault(lack, token ? spanOf(token) : this.span)
  }

  /** SQLite takes a string for a name too. */
  name(): string {
    const token = this.peek()
    if (!token || token.kind === 'symbol') throw this.fail('lacks a name')
    this.at++
    return token.text
  }

  /** Such as `public.loans.amount`. */
  path(): string[] {
    const names = [this.name()]
    while (this.take('.')) if (!this.sees('.')) names.push(this.name())
    return names
  }

  /** Moves past a token, or past a pair of brackets with all that is in them. */
  skip(): void {
    const from = this.at
    let depth = 0
    do depth += DEPTHS[this.tokens[this.at++]?.key ?? ''] ?? 0
    while (depth > 0 && !this.isDone)
    if (depth > 0) throw new SqlFault('opens a bracket and never closes it', this.spanFrom(from, from + 1))
  }

  /** What stands in the brackets that come next. */
  group(): Cursor {
    if (!this.sees('(')) throw this.fail('lacks an opening bracket')
    const from = this.at
    this.skip()
    return new Cursor(this.tokens.slice(from + 1, this.at - 1), this.#text)
  }

  /** The rest, cut before each of these keywords that stands outside all brackets. */
  cutBefore(...keys: string[]): Cursor[] {
    const parts: Cursor[] = []
    for (let from = this.at; !this.isDone; from = this.at) {
      do this.skip()
      while (!this.isDone && !keys.includes(this.peek()?.key ?? ''))
      parts.push(new Cursor(this.tokens.slice(from, this.at), this.#text))
    }
    return parts
  }

  /** The rest, cut at its commas. */
  list(): Cursor[] {
    return splitAt(this.tokens.slice(this.at), ({ key }) => key === ',').map((part) => new Cursor(part, this.#text))
  }

  /** The names in the brackets that come next. */
  names(): string[] {
    return this.group()
      .list()
      .map((part) => part.peek()?.text ?? '')
  }
}
