import type { ReactNode } from 'react'

/** Matches these words whole, however their lines are broken: "5 days" is not in "15 days", nor "$7" in "$7.50". */
function patternOf(phrases: readonly string[]): RegExp {
  const options = phrases
    .toSorted((a, b) => b.length - a.length)
    .map((phrase) =>
      phrase
        .replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')
        .replace(/\s+/g, '\\s+')
        .replace(/^(?=\d)/, '(?<!\\d[.,]?)')
        .replace(/^(?=\p{L})/u, '(?<!\\p{L})')
        .replace(/(?<=\d)$/, '(?![.,]?\\d)')
        .replace(/(?<=\p{L})$/u, '(?!\\p{L})'),
    )
  return new RegExp(`(${options.join('|')})`, 'u')
}

/** A document's words, with some of them marked wherever they stand. */
export function Highlighted({ text, phrases }: { text: string; phrases: readonly string[] }): ReactNode {
  const wanted = phrases.filter((phrase) => phrase.trim())
  if (wanted.length === 0) return text
  return text.split(patternOf(wanted)).map((words, index) =>
    index % 2 === 0 ? (
      words
    ) : (
      <mark key={index} className="highlight">
        {words}
      </mark>
    ),
  )
}
