import type { Block, Document, Heading } from '../../document/document.ts'
import { markOf } from '../../document/marks.ts'
import { labelled, outlineOf } from '../../document/passage.ts'
import { anyOf } from '../words/any-of.ts'
import { BOILERPLATE_HEADINGS, LABEL_WORDS, PROCEDURE_CUE } from '../words/headings.ts'
import type { HeadedTable } from './columns.ts'
import { InForce, withoutTranslation } from './in-force.ts'

/** A block that may say something about the business. A heading is one only when it is a step. */
export interface BodyBlock {
  readonly index: number
  /** What is not in force of its text is blanked out, so quote from the document's own block. */
  readonly block: Block
  /** The headings above it without their numbers, nearest first. */
  readonly headings: readonly string[]
  /** The heading that it stands under; a heading stands under itself. */
  readonly section: Heading | undefined
  /** That heading's body block, if it is a step. */
  readonly step?: BodyBlock
  readonly table?: HeadedTable
  /** For a list item: the item that it hangs under, else the paragraph just before its list. */
  readonly parent?: BodyBlock
}

interface Body {
  readonly body: readonly BodyBlock[]
  readonly inForce: InForce
}

const LEADING_LABEL = new RegExp(
  String.raw`^(?:${anyOf(LABEL_WORDS)} [\dA-Z][\d.‑-]*\b|[A-Z]{2,4}-?\d+\b|\d[\d.]*(?=[\s:)])|[A-Z]\.)[\s.:)–—-]*`,
  'i',
)
const CONTENTS_LINE = /\.{4,} ?\d+/

/** A heading's own words, without its number or a translation. */
export const withoutLabel = (heading: string): string =>
  withoutTranslation(heading).replace(LEADING_LABEL, '').replace(/[:.]$/, '')

export const isBoilerplate = (heading: string): boolean =>
  BOILERPLATE_HEADINGS.some((pattern) => pattern.test(heading.toLowerCase()))

/** "Step 2: Sign the form", or any numbered heading under one that says just "Procedure". */
function isStepHeading(heading: Heading, [outer = '']: readonly string[]): boolean {
  if (/^(?:[\d.]+ )?step \d/i.test(labelled(heading))) return true
  return (
    /^\d/.test(labelled(heading)) &&
    outer.split(' ').length <= 3 &&
    /\b(?:procedure|process|steps|workflow|instructions)$/i.test(outer) &&
    !PROCEDURE_CUE.test(heading.text.replace(/process$|\(.*\)|\b(?:the|an?) (?:\w+ )?process\b/gi, ''))
  )
}

/** A paragraph that opens with a box is an item of the lead-in before it: "The carer may:", "☒ collect prescriptions". */
function asItemOf(leadIn: BodyBlock | undefined, block: Block, whole: Block): Block {
  const isOption = block.kind === 'paragraph' && markOf(whole.text.split(' ', 1)[0] ?? '') !== undefined
  return isOption && leadIn?.block.kind === 'paragraph' && leadIn.block.text.endsWith(':')
    ? { ...block, kind: 'item', depth: 0 }
    : block
}

function readBody({ blocks, title }: Document): Body {
  const inForce = new InForce(blocks)
  const names = new Map(
    blocks.filter(({ kind }) => kind === 'heading').map((block) => [block, withoutLabel(block.text)]),
  )
  const outline = outlineOf(blocks)
  const body: BodyBlock[] = []
  let open: BodyBlock[] = []
  let step: BodyBlock | undefined
  let inBoilerplate = false
  /** The depth of an item that is not in force, and so neither are those under it. */
  let omittedDepth = Number.POSITIVE_INFINITY
  for (const [index, whole] of blocks.entries()) {
    if (whole.kind === 'item' && whole.depth > omittedDepth) continue
    omittedDepth = Number.POSITIVE_INFINITY
    const inEffect =
      whole.kind === 'table' || whole.kind === 'code' || inBoilerplate ? whole : inForce.prose(whole, index)
    const block = asItemOf(open[0], inEffect, whole)
    const headings = (outline[index] ?? []).map((heading) => names.get(heading) ?? '').reverse()
    if (whole.kind === 'heading') {
      step = isStepHeading(whole, headings) ? { index, block, headings, section: whole } : undefined
      if (step) body.push(step)
      open = []
      inBoilerplate = isBoilerplate(names.get(whole) ?? '')
      continue
    }
    if (block.text === '' && block.kind === 'item') omittedDepth = block.depth
    const setting = { heading: headings[0] ?? title, leadIn: open[0]?.block.text ?? '' }
    const table = block.kind === 'table' && !inBoilerplate ? inForce.table(block, index, setting) : undefined
    const isPassedOver =
      inBoilerplate ||
      block.text === '' ||
      block.kind === 'code' ||
      CONTENTS_LINE.test(block.text) ||
      table?.columns.includes('history')
    // Such a section is one table or list. What follows it under the same heading is the document proper.
    if (block.kind === 'table') inBoilerplate = false
    if (isPassedOver) continue
    if (block.kind === 'item')
      open = open.filter((other) => other.block.kind !== 'item' || other.block.depth < block.depth)
    const bodyBlock = {
      index,
      block,
      headings,
      section: outline[index]?.at(-1),
      step,
      table,
      parent: block.kind === 'item' ? open.at(-1) : undefined,
    }
    open = block.kind === 'item' ? [...open, bodyBlock] : block.kind === 'paragraph' ? [bodyBlock] : []
    body.push(bodyBlock)
  }
  return { body, inForce }
}

const BODIES = new WeakMap<Document, Body>()

function readOnce(document: Document): Body {
  const read = BODIES.get(document) ?? readBody(document)
  BODIES.set(document, read)
  return read
}

/** The document without its contents, revision history, references, sign-off boxes, code and unticked options. */
export const bodyOf = (document: Document): readonly BodyBlock[] => readOnce(document).body

/** What was blanked out of the body. */
export const inForceOf = (document: Document): InForce => readOnce(document).inForce
