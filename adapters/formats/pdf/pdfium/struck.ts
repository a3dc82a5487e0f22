import { append } from '../../../../src/dna/lists.ts'
import { type Box, heightOf, middleOf, type Word, widthOf } from '../page.ts'
import { countWhile } from '../statistics.ts'

/** Leaves out the words that a line runs through: a tracked change is printed as "~~500~~900". */
export function withoutStruck(words: readonly Word[], rules: readonly Box[]): readonly Word[] {
  const level = rules.filter((rule) => widthOf(rule) > heightOf(rule) * 2).sort((a, b) => middleOf(a) - middleOf(b))
  if (level.length === 0) return words
  const crossed = new Map<Box, Word[]>()
  for (const word of words) {
    const { baseline, size, left, right } = word
    for (let at = countWhile(level, (rule) => middleOf(rule) < baseline - size * 0.42); !word.turned; at++) {
      const rule = level[at]
      if (!rule || middleOf(rule) > baseline - size * 0.18) break
      if (rule.left < left + size * 0.2 && rule.right > right - size * 0.2) append(crossed, rule, word)
    }
  }
  // A rule that goes on past the words is part of a table or a figure.
  const struck = new Set(
    [...crossed].flatMap(([rule, run]) => {
      const covered = run.reduce((sum, word) => sum + widthOf(word) + word.size * 0.6, 0)
      return covered > widthOf(rule) * 0.9 ? run : []
    }),
  )
  return struck.size === 0 ? words : words.filter((word) => !struck.has(word))
}
