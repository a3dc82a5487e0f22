import { NUMBER, numberOf } from '../../src/claims/quantities/numbers.ts'
import type { Span } from '../../src/document/passage.ts'
import { sentencesOf } from '../../src/extract/language/sentences.ts'
import { MODAL_WORDS, NEGATION_WORDS } from '../../src/extract/words/force.ts'
import type { TextUnit } from './sections.ts'

/** The document's own sentence, item or row behind a quote. */
export interface Located {
  readonly span: Span
  readonly text: string
  /** The context that its meaning depends on: the lead-in of its list, or the header of its table. */
  readonly lead: string
  readonly heading: string
  /** Where it leads into a list: the items. */
  readonly items?: string
}

const MAX_SENTENCES = 3
const MIN_SIMILARITY = 0.8

const NUMBER_WORD = new RegExp(`^(?:${NUMBER})$`, 'i')

export function wordsIn(text: string): string[] {
  const plain = text
    .toLowerCase()
    .replace(/\b(?:can['’]t|cannot)\b/g, 'can not')
    .replace(/won['’]t/g, 'will not')
    .replace(/n['’]t\b/g, ' not')
  return plain.match(/\d+(?:[.,]\d+)*|[\p{L}\p{M}]+/gu) ?? []
}

export const numbersIn = (text: string): number[] =>
  Array.from(text.matchAll(new RegExp(NUMBER, 'gi')), ([number]) => numberOf(number))

/** "Thirty" and "30" are one word. */
const termsIn = (text: string): string[] =>
  wordsIn(text).map((word) => (NUMBER_WORD.test(word) ? String(numberOf(word)) : word))

/** The words that may not differ at all. */
const forceOf = (words: readonly string[]): string =>
  [
    words.filter((word) => NEGATION_WORDS.has(word) || MODAL_WORDS.has(word)),
    [...new Set(numbersIn(words.join(' ')))],
  ].join('|')

/** The stretch of `words` that takes the fewest changes to become `quote`, and how many. */
function nearest(quote: readonly string[], words: readonly string[]): { changes: number; stretch: string[] } {
  let row = Array.from({ length: words.length + 1 }, (_, start) => ({ changes: 0, start }))
  for (const [index, word] of quote.entries()) {
    const above = row
    row = [{ changes: index + 1, start: 0 }]
    for (const [at, other] of words.entries()) {
      const ways = [
        [above[at], word === other ? 0 : 1],
        [above[at + 1], 1],
        [row[at], 1],
      ] as const
      row.push(
        ways
          .map(([from, cost]) => ({ changes: (from?.changes ?? 0) + cost, start: from?.start ?? 0 }))
          .reduce((a, b) => (b.changes < a.changes ? b : a)),
      )
    }
  }
  const end = row.reduce((best, { changes }, at) => (changes <= (row[best]?.changes ?? 0) ? at : best), 0)
  return { changes: row[end]?.changes ?? 0, stretch: words.slice(row[end]?.start, end) }
}

/** A lead-in ends with a colon, or with no stop at all: "Staff must not". */
function leadOf({ block, leadIns }: TextUnit): string {
  if (block.kind === 'table') return block.rows[0]?.join(' | ') ?? ''
  return leadIns
    .flatMap(({ words }) =>
      /[.!?]\W*$/.test(words) && !words.endsWith(':') ? [] : words.slice(sentencesOf(words).at(-1)?.start),
    )
    .join(' ')
}

/** Finds quotes in one section. */
export class Locator {
  /** Shortest first, so that a quote gets no more than it needs. */
  readonly #passages: (Located & { words: string[]; joined: string; known: Set<string> })[]

  constructor(units: readonly TextUnit[]) {
    const passages = units.flatMap((unit) => {
      const { words: whole, span, block, headings } = unit
      const sentences = block.kind === 'table' ? [{ start: 0, end: whole.length }] : sentencesOf(whole)
      const lead = leadOf(unit)
      const items = whole.endsWith(':')
        ? units
            .flatMap(({ leadIns, words }) => (leadIns.includes(unit) ? words : []))
            .join(' ')
            .replace(/\.$/, '')
        : undefined
      return sentences.flatMap(({ start }, at) =>
        sentences.slice(at, at + MAX_SENTENCES).map(({ end }) => {
          const text = whole.slice(start, end)
          const words = termsIn(text)
          return {
            span: { block: span.block, start: span.start + start, end: span.start + end },
            text,
            lead,
            items,
            heading: headings.at(-1) ?? '',
            words,
            joined: ` ${words.join(' ')} `,
            known: new Set(words),
          }
        }),
      )
    })
    this.#passages = passages.sort((a, b) => a.words.length - b.words.length)
  }

  /** A quote of a list item may start with its lead-in. */
  find(quote: string): Located | undefined {
    const [, lead = '', item = ''] = /^(.*[:\n])(.+)$/s.exec(quote.trim()) ?? []
    const found = this.#find(quote)
    if (found || !item) return found
    const listed = this.#find(item)
    return listed?.lead && forceOf(termsIn(listed.lead)) === forceOf(termsIn(lead)) ? listed : undefined
  }

  /** Small differences are forgiven, but none in a number, a negation or a modal verb. */
  #find(quote: string): Located | undefined {
    const words = termsIn(quote.replace(/^\s*(?:#+|[-*•]|\(?\w{1,4}[.)]|\d+(?:\.\d+)+)\s+/, ''))
    const joined = ` ${words.join(' ')} `
    const exact = words.length > 0 && this.#passages.find((passage) => passage.joined.includes(joined))
    if (exact) return exact
    const allowed = Math.floor(words.length * (1 - MIN_SIMILARITY) + 1e-9)
    let best: { changes: number; passage: Located } | undefined
    for (const passage of words.length > 0 ? this.#passages : []) {
      if (words.filter((word) => !passage.known.has(word)).length > allowed) continue
      const { changes, stretch } = nearest(words, passage.words)
      if (
        changes <= allowed &&
        changes < (best?.changes ?? Number.POSITIVE_INFINITY) &&
        forceOf(stretch) === forceOf(words)
      )
        best = { changes, passage }
    }
    return best?.passage
  }
}
