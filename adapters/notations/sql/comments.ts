import type { Span } from '../../../src/document/passage.ts'
import type { Stated } from '../shared/field.ts'
import { spanOf } from './cursor.ts'
import type { Token } from './tokens.ts'

/** Gives the comments of one statement to its parts, each to one. */
export class Comments {
  readonly #left: Set<Token>
  readonly #text: string

  constructor(comments: readonly Token[], text: string) {
    this.#left = new Set(comments)
    this.#text = text
  }

  #take(comments: readonly Token[]): Stated<string>[] {
    for (const comment of comments) this.#left.delete(comment)
    return comments.map((comment) => ({ value: comment.text, span: spanOf(comment) }))
  }

  /** Those on the lines just above, and those that follow on the line where the part ends or within it. */
  around({ start, end }: Span): Stated<string>[] {
    const above: Token[] = []
    for (const comment of [...this.#left].reverse()) {
      const next = above[0]?.start ?? start
      if (comment.end > next) continue
      if (!/^[ \t]*\n?[ \t]*$/.test(this.#text.slice(comment.end, next))) break
      const before = this.#text.slice(this.#text.lastIndexOf('\n', comment.start) + 1, comment.start)
      if (before.trim() === '') above.unshift(comment)
    }
    const trailing = [...this.#left].filter(
      (comment) => comment.start > start && /^[ \t,;(]*$/.test(this.#text.slice(end, comment.start)),
    )
    return this.#take([...above, ...trailing])
  }
}
