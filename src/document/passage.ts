import { breaksUpTo } from './block-text.ts'
import type { Block, Heading, Position } from './document.ts'

/** A stretch of one block's text, in UTF-16 code units. */
export interface Span {
  readonly block: number
  readonly start: number
  readonly end: number
}

export interface Location extends Span, Position {
  readonly headings: readonly string[]
}

/** The document's own words, and where they stand. */
export interface Passage {
  readonly quote: string
  readonly location: Location
}

export const inReadingOrder = ({ location: a }: Passage, { location: b }: Passage): number =>
  a.block - b.block || a.start - b.start || a.end - b.end

export const labelled = ({ label, text }: Heading): string => (label ? `${label} ${text}` : text)

/** For each block, the headings above it, outermost first. */
export function outlineOf(blocks: readonly Block[]): (readonly Heading[])[] {
  let open: Heading[] = []
  return blocks.map((block) => {
    if (block.kind !== 'heading') return open
    const above = open.filter(({ level }) => level < block.level)
    open = [...above, block]
    return above
  })
}

function positionAt(block: Block, offset: number): Position {
  const breaks = block.breaks ?? []
  const { line, page } = breaks[breaksUpTo(breaks, offset) - 1] ?? block
  return { ...(line !== undefined && { line }), ...(page !== undefined && { page }) }
}

/** Every quote is cut from its block here, so none can be a paraphrase. */
export function quoter(blocks: readonly Block[]): (span: Span) => Passage {
  const outline = outlineOf(blocks)
  return ({ block: index, start, end }) => {
    const block = blocks[index]
    if (!block || start < 0 || end <= start || end > block.text.length) {
      throw new RangeError(`block ${index} has no text from ${start} to ${end}`)
    }
    const headings = (outline[index] ?? []).map(labelled)
    return {
      quote: block.text.slice(start, end),
      location: { headings, ...positionAt(block, start), block: index, start, end },
    }
  }
}
