import { createHash } from 'node:crypto'
import type { Block, Document } from '../../src/document/document.ts'
import { labelled, outlineOf, type Span } from '../../src/document/passage.ts'
import { rowSpans } from '../../src/document/table.ts'
import { sentencesOf } from '../../src/extract/language/sentences.ts'
import { type Excerpt, tokensIn } from './prompt.ts'

/** The most that one call is shown, and about how much it usually is. */
export const SECTION_TOKENS = 3000
const TYPICAL_TOKENS = 500

/** What is never cut: a block, a table's row, or a sentence of a very long block. */
export interface TextUnit {
  readonly span: Span
  readonly block: Block
  /** The document's own text at `span`. */
  readonly words: string
  /** With its label or heading marks. */
  readonly shown: string
  readonly headings: readonly string[]
}

function spansOf(block: Block): { start: number; end: number }[] {
  if (block.kind === 'table') return rowSpans(block.rows)
  if (tokensIn(block.text) <= SECTION_TOKENS / 2) return [{ start: 0, end: block.text.length }]
  // Even a sentence may be too long, where a file has no punctuation.
  return sentencesOf(block.text).flatMap(({ start, end }) =>
    Array.from({ length: Math.ceil((end - start) / SECTION_TOKENS) }, (_, index) => ({
      start: start + index * SECTION_TOKENS,
      end: Math.min(end, start + (index + 1) * SECTION_TOKENS),
    })),
  )
}

function shownOf(block: Block, words: string): string {
  if (block.kind === 'heading') return `${'#'.repeat(block.level)} ${labelled(block)}`
  return block.kind === 'item' ? `${'  '.repeat(block.depth)}${block.label ?? '-'} ${words}` : words
}

/** The blocks with these indexes, and the headings above them. */
export function unitsOf({ blocks }: Document, wanted: ReadonlySet<number>): TextUnit[] {
  const outline = outlineOf(blocks)
  const needed = new Set<Block>([...wanted].flatMap((index) => outline[index] ?? []))
  return blocks.flatMap((block, index) => {
    // Numbers stay out of the path, because adding a section would change all that follow.
    const headings = (outline[index] ?? []).map(({ text }) => text)
    return (wanted.has(index) || needed.has(block) ? spansOf(block) : []).map(({ start, end }) => {
      const words = block.text.slice(start, end)
      return { span: { block: index, start, end }, block, words, shown: shownOf(block, words), headings }
    })
  })
}

const sizeOf = (units: readonly TextUnit[]): number => units.reduce((sum, { shown }) => sum + tokensIn(shown) + 1, 0)

/** Below 1 where a section should start. It depends on the unit alone: a heading is likely, a step of a list unlikely. */
function cutScoreOf({ words, block }: TextUnit): number {
  const hash = createHash('sha256').update(words).digest().readUInt32BE() / 2 ** 32
  const weight =
    block.kind === 'heading' ? TYPICAL_TOKENS / 2 : tokensIn(words) / (block.kind === 'item' && block.label ? 1.5 : 1)
  return (hash * TYPICAL_TOKENS) / weight
}

/** Two parts, cut near the middle at the likeliest place. */
export function halves(units: readonly TextUnit[]): TextUnit[][] {
  const margin = Math.max(1, Math.floor(units.length / 4))
  const scores = units.slice(margin, units.length - margin + 1).map(cutScoreOf)
  const cut = margin + scores.indexOf(scores.reduce((a, b) => Math.min(a, b)))
  return [units.slice(0, cut), units.slice(cut)]
}

const withinBudget = (units: TextUnit[]): TextUnit[][] =>
  units.length > 1 && sizeOf(units) > SECTION_TOKENS ? halves(units).flatMap(withinBudget) : [units]

/**
 * Cuts where the text itself says, not by counting from the top. An edit can only add or remove the cut before its own
 * paragraph, so it changes at most two sections, unless one of them is so long that it must be halved.
 */
export function sectionsOf(units: readonly TextUnit[]): TextUnit[][] {
  const isShort = sizeOf(units) <= TYPICAL_TOKENS * 2
  const sections: TextUnit[][] = []
  for (const [index, unit] of units.entries()) {
    const isCut = !isShort && cutScoreOf(unit) < 1 && units[index - 1]?.block.kind !== 'heading'
    if (isCut || index === 0) sections.push([])
    sections.at(-1)?.push(unit)
  }
  return sections.flatMap(withinBudget).filter((section) => section.some(({ block }) => block.kind !== 'heading'))
}

/** A section with its place, its table's header, and those of the document's `terms` that it uses. */
export function excerptOf(units: readonly TextUnit[], terms: ReadonlyMap<string, string>): Excerpt {
  const [first] = units
  const header = first?.block.kind === 'table' && first.span.start > 0 ? [first.block.rows[0]?.join(' | ') ?? ''] : []
  const text = [...header, ...units.map(({ shown }) => shown)].join('\n')
  const lower = text.toLowerCase()
  return {
    headings: first?.headings ?? [],
    terms: [...terms].filter(([word]) => lower.includes(word)).map(([, shown]) => shown),
    text,
  }
}
