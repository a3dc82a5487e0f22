import type { Block, Document } from '../../document/document.ts'
import { outlineOf } from '../../document/passage.ts'
import { BOILERPLATE_HEADINGS } from '../words/headings.ts'
import { type HeadedTable, headed } from './columns.ts'

/** A block that may say something about the business. */
export interface Part {
  readonly index: number
  readonly block: Block
  /** The headings above it without their numbers, nearest first. */
  readonly headings: readonly string[]
  readonly table?: HeadedTable
  /** For a list item: the item that it hangs under, else the paragraph just before its list. */
  readonly parent?: Part
}

const LEADING_LABEL =
  /^(?:(?:step|section|part|chapter|appendix|annex|table|figure) [\dA-Z][\d.‑-]*\b|[A-Z]{2,4}-?\d+\b|\d[\d.]*(?=[\s:)])|[A-Z]\.)[\s.:)–—-]*/i
const CONTENTS_LINE = /\.{4,} ?\d+/

export const withoutLabel = (heading: string): string => heading.replace(LEADING_LABEL, '').replace(/[:.]$/, '')

const isBoilerplate = (heading: string): boolean =>
  BOILERPLATE_HEADINGS.some((pattern) => pattern.test(heading.toLowerCase()))

/** The document without its contents, revision history, references, sign-off boxes and code. */
export function bodyOf({ blocks }: Document): Part[] {
  const names = new Map(
    blocks.filter(({ kind }) => kind === 'heading').map((block) => [block, withoutLabel(block.text)]),
  )
  const outline = outlineOf(blocks)
  const parts: Part[] = []
  let open: Part[] = []
  let inBoilerplate = false
  for (const [index, block] of blocks.entries()) {
    const headings = (outline[index] ?? []).map((heading) => names.get(heading) ?? '').reverse()
    const table = block.kind === 'table' ? headed(block, index) : undefined
    if (block.kind === 'heading') [open, inBoilerplate] = [[], isBoilerplate(names.get(block) ?? '')]
    const isFrontMatter = inBoilerplate
    // Such a section is one table or list. What follows it under the same heading is the document proper.
    if (block.kind === 'table') inBoilerplate = false
    if (block.kind === 'heading' || block.kind === 'code' || isFrontMatter) continue
    if (CONTENTS_LINE.test(block.text) || table?.columns.includes('history')) continue
    if (block.kind === 'item')
      open = open.filter((other) => other.block.kind !== 'item' || other.block.depth < block.depth)
    const part = { index, block, headings, table, parent: block.kind === 'item' ? open.at(-1) : undefined }
    open = block.kind === 'item' ? [...open, part] : block.kind === 'paragraph' ? [part] : []
    parts.push(part)
  }
  return parts
}
