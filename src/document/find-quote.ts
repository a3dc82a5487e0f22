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

/** Each place where a document has some words that a person has typed or copied, perhaps with their Markdown emphasis. */
export function* placesOfQuote(blocks: readonly Block[], quote: string): Generator<Span> {
  for (const words of new Set([quote, quote.replace(/[*`]|\b_+|_+\b/g, '')])) {
    if (!/[\p{L}\p{N}]/u.test(words)) continue
    const pattern = new RegExp(`(?<![\\p{L}\\p{N}])${patternOf(words)}(?![\\p{L}\\p{N}])`, 'giu')
    for (const [block, { text }] of blocks.entries())
      for (const match of text.matchAll(pattern))
        yield { block, start: match.index, end: match.index + match[0].length }
  }
}
