import { createHash } from 'node:crypto'
import type { Block, Document } from '../../src/document/document.ts'
import { labelled, outlineOf, type Span } from '../../src/document/passage.ts'
import { rowSpans } from '../../src/document/table.ts'
import { sentencesOf } from '../../src/extract/language/sentences.ts'
import { type Excerpt, tokensIn } from './prompt.ts'

/** A longer block is cut into sentences, and a sentence into stretches of twice as many characters. */
const UNIT_TOKENS = 1500
const MAX_UNIT_LENGTH = UNIT_TOKENS * 2

/** The most that one call is shown. */
export const SECTION_TOKENS = 2500

/** What is never cut: a block, a table's row, or a sentence of a very long block. */
export interface TextUnit {
  readonly span: Span
  readonly block: Block
  /** The document's own text at `span`. */
  readonly words: string
  /** With its label or heading marks. */
  readonly shown: string
  readonly headings: readonly string[]
  /** Of a list item: the paragraph and the items that it stands under, outermost first. */
  readonly leadIns: readonly TextUnit[]
}

/** Where a document is cut into sections. */
export interface Cutting {
  /** A document of this size is not cut. */
  readonly wholeTokens: number
  readonly maxTokens: number
  /** Whether a cut right under a heading moves above it. If not, only halving cuts there. */
  readonly keepsHeadings: boolean
  /** The chance that a section starts with this unit, or with the headings right above it. */
  weightOf(unit: TextUnit, previous: TextUnit | undefined): number
}

/** About one cut in 1,200 tokens, so that small sections share a call. It is likely at a heading, and unlikely in a list. */
const PACKED: Cutting = {
  wholeTokens: 1600,
  maxTokens: SECTION_TOKENS,
  keepsHeadings: true,
  weightOf({ block, words }, previous) {
    if (block.kind === 'heading') return 0
    return tokensIn(words) / (previous?.block.kind === 'heading' ? 400 : block.kind === 'item' ? 2000 : 1100)
  },
}

function spansOf(block: Block): { start: number; end: number }[] {
  if (block.kind === 'table') return rowSpans(block.rows)
  if (tokensIn(block.text) <= UNIT_TOKENS) return [{ start: 0, end: block.text.length }]
  // Even a sentence may be too long, where a file has no punctuation.
  return sentencesOf(block.text).flatMap(({ start, end }) =>
    Array.from({ length: Math.ceil((end - start) / MAX_UNIT_LENGTH) }, (_, index) => ({
      start: start + index * MAX_UNIT_LENGTH,
      end: Math.min(end, start + (index + 1) * MAX_UNIT_LENGTH),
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
  let open: readonly TextUnit[] = []
  return blocks.flatMap((block, index) => {
    // Numbers stay out of the path, because adding a section would change all that follow.
    const headings = (outline[index] ?? []).map(({ text }) => text)
    const leadIns = open.filter(
      (above) => block.kind === 'item' && (above.block.kind !== 'item' || above.block.depth < block.depth),
    )
    const units = (wanted.has(index) || needed.has(block) ? spansOf(block) : []).map(({ start, end }) => {
      const words = block.text.slice(start, end)
      return { span: { block: index, start, end }, block, words, shown: shownOf(block, words), headings, leadIns }
    })
    open = block.kind === 'item' || block.kind === 'paragraph' ? [...leadIns, ...units.slice(-1)] : []
    return units
  })
}

const sizeOf = (units: readonly TextUnit[]): number => units.reduce((sum, { shown }) => sum + tokensIn(shown) + 1, 0)

/** Below 1 where a section should start. */
function cutScoresOf(units: readonly TextUnit[], { weightOf }: Cutting): number[] {
  return units.map((unit, index) => {
    const hash = createHash('sha256').update(unit.words).digest().readUInt32BE() / 2 ** 32
    return hash / weightOf(unit, units[index - 1])
  })
}

/** A cut under a heading goes above it. */
function aboveHeadings(units: readonly TextUnit[], cut: number): number {
  let at = cut
  while (units[at - 1]?.block.kind === 'heading') at--
  return at
}

/** Two parts, cut near the middle at the likeliest place. */
export function halves(units: readonly TextUnit[], cutting = PACKED): TextUnit[][] {
  const margin = Math.max(1, Math.floor(units.length / 4))
  const scores = cutScoresOf(units, cutting).slice(margin, units.length - margin + 1)
  const likeliest = margin + scores.indexOf(scores.reduce((a, b) => Math.min(a, b)))
  const cut = (cutting.keepsHeadings && aboveHeadings(units, likeliest)) || likeliest
  return [units.slice(0, cut), units.slice(cut)]
}

const withinBudget = (units: TextUnit[], cutting: Cutting): TextUnit[][] =>
  units.length > 1 && sizeOf(units) > cutting.maxTokens
    ? halves(units, cutting).flatMap((half) => withinBudget(half, cutting))
    : [units]

/**
 * Cuts where the text itself says, not by counting from the top. An edit can only add or remove the cut before its own
 * paragraph, so it changes at most two sections, unless one of them is so long that it must be halved.
 */
export function sectionsOf(units: readonly TextUnit[], cutting = PACKED): TextUnit[][] {
  const scores = sizeOf(units) <= cutting.wholeTokens ? [] : cutScoresOf(units, cutting)
  const cuts = scores.flatMap((score, index) => {
    const at = score < 1 ? aboveHeadings(units, index) : 0
    return at === index || cutting.keepsHeadings ? at : []
  })
  const starts = [...new Set([0, ...cuts])]
  return starts
    .flatMap((start, index) => withinBudget(units.slice(start, starts[index + 1]), cutting))
    .filter((section) => section.some(({ block }) => block.kind !== 'heading'))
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
