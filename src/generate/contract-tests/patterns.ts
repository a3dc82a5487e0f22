// Texts on each side of a document's pattern.

import { createContext, Script } from 'node:vm'
import { textMatching } from '../view/example-values.ts'

const TIME_LIMIT_MS = 1000
const SEEDS = 40
const FIRST_SEED = 1000
const STRANGERS = ['!', '0', 'a', 'A', ' ']

const RUN = new Script('work()')

/** A pattern may backtrack for ever. One that takes too long is not run again, and then nothing is known of it. */
export class Patterns {
  readonly #context = createContext()
  readonly #endless = new Set<string>()
  readonly #texts = new Map<string, string[]>()

  #within<T>(pattern: string, work: () => T): T | undefined {
    if (this.#endless.has(pattern)) return undefined
    try {
      return RUN.runInContext(Object.assign(this.#context, { work }), { timeout: TIME_LIMIT_MS })
    } catch {
      this.#endless.add(pattern)
      return undefined
    }
  }

  matches(pattern: string, text: string): boolean | undefined {
    return this.#within(pattern, () => new RegExp(pattern, 'u').test(text))
  }

  /** Texts that are likely to match. */
  likely(pattern: string): string[] {
    const draw = (): string[] =>
      Array.from({ length: SEEDS }, (_, seed) => textMatching(pattern, FIRST_SEED + seed) || []).flat()
    const texts = this.#texts.get(pattern) ?? [...new Set(this.#within(pattern, draw))]
    this.#texts.set(pattern, texts)
    return texts
  }

  /** Those texts, brought to a length by repeating or dropping their last, first or middle character. */
  ofLength(pattern: string, length: number): string[] {
    const texts = this.likely(pattern).flatMap((text) => {
      const marks = [...text]
      const surplus = marks.length - length
      return [marks.length - 1, 0, marks.length >> 1].map((at) => {
        const from = Math.min(at, length)
        const kept = surplus > 0 ? marks.toSpliced(from, surplus) : marks.with(at, `${marks[at]}`.repeat(1 - surplus))
        return kept.join('')
      })
    })
    return [...new Set(texts)]
  }
}

/** The text with its last, its first or every character exchanged, then with one more and one fewer. */
export function nearMisses(text: string): string[] {
  const marks = [...text]
  return [
    ...STRANGERS.flatMap((mark) => [marks.with(-1, mark).join(''), marks.with(0, mark).join('')]),
    ...STRANGERS.flatMap((mark) => [mark.repeat(marks.length), text + mark]),
    marks.slice(1).join(''),
  ]
}
