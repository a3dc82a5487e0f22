import { append } from '../../../../src/base/lists.ts'
import { type Box, heightOf, middleOf, type Word, widthOf } from '../page.ts'
import { countWhile } from '../statistics.ts'

const NONE: readonly Box[] = []

/** Lines that run through text. A tracked change is printed as "500900", with one through the "500". */
export class Strikes {
  readonly #rules: readonly Box[]

  constructor(rules: readonly Box[]) {
    this.#rules = rules.filter((rule) => widthOf(rule) > heightOf(rule) * 2).sort((a, b) => middleOf(a) - middleOf(b))
  }

  through(baseline: number, size: number): readonly Box[] {
    if (this.#rules.length === 0) return NONE
    const from = countWhile(this.#rules, (rule) => middleOf(rule) < baseline - size * 0.42)
    const first = this.#rules[from]
    if (!first || middleOf(first) > baseline - size * 0.18) return NONE
    return this.#rules.slice(
      from,
      countWhile(this.#rules, (rule) => middleOf(rule) <= baseline - size * 0.18),
    )
  }

  /** The same array if no word is struck. */
  spared(words: readonly Word[]): readonly Word[] {
    const crossed = new Map<Box, Word[]>()
    for (const word of words) {
      const { baseline, size, left, right, turned } = word
      for (const rule of turned ? NONE : this.through(baseline, size)) {
        if (rule.left < left + size * 0.2 && rule.right > right - size * 0.2) append(crossed, rule, word)
      }
    }
    // A rule that goes on past the words is part of a table or a figure.
    const isStrike = (rule: Box, run: readonly Word[]): boolean =>
      run.reduce((sum, word) => sum + widthOf(word) + word.size * 0.6, 0) > widthOf(rule) * 0.9 &&
      run.some(({ text }) => /\d|\p{L}{2}/u.test(text))
    const struck = new Set([...crossed].flatMap(([rule, run]) => (isStrike(rule, run) ? run : [])))
    return struck.size === 0 ? words : words.filter((word) => !struck.has(word))
  }
}
