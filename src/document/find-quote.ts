import type { Block } from './document.ts'
import type { Span } from './passage.ts'

/** The marks that a keyboard and a word processor write differently. */
const ALIKE = ["'‘’", '"“”', '-–—']

function patternOf(quote: string): string {
  return Array.from(quote.normalize().trim().replace(/\s+/g, ' '), (character) => {
    const alike = ALIKE.find((marks) => marks.includes(character))
    return alike ? `[${alike}]` : character === ' ' ? '\\s+' : character.replace(/[\\^$.*+?()[\]{}|/]/, '\\$&')
  }).join('')
}

/** Where a document first has some words that a person has typed or copied, perhaps with their Markdown emphasis. */
export function findQuote(blocks: readonly Block[], quote: string): Span | undefined {
  for (const words of new Set([quote, quote.replace(/[*`]|\b_+|_+\b/g, '')])) {
    if (!/[\p{L}\p{N}]/u.test(words)) continue
    const pattern = new RegExp(`(?<![\\p{L}\\p{N}])${patternOf(words)}(?![\\p{L}\\p{N}])`, 'iu')
    for (const [block, { text }] of blocks.entries()) {
      const match = pattern.exec(text)
      if (match) return { block, start: match.index, end: match.index + match[0].length }
    }
  }
  return undefined
}
