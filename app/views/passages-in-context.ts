// Passages with the text around them, for a reader who is not in their document.

import { distinct } from '../../src/base/lists.ts'
import type { Block } from '../../src/document/document.ts'
import { inReadingOrder, type Span } from '../../src/document/passage.ts'
import { rowSpans } from '../../src/document/table.ts'
import type { Evidence } from '../../src/reconcile/model/model.ts'
import { passageOf } from './plain-words.ts'
import type { PassagesInContext } from './shapes/queue.ts'

/** In characters, on each side of a passage. */
const MAX_CONTEXT = 220

type Part = PassagesInContext['lines'][number]['parts'][number]

function linesIn(content: Block, block: number): Span[] {
  const { kind, text } = content
  if (kind === 'table') return rowSpans(content.rows).map(({ start, end }) => ({ block, start, end }))
  if (kind !== 'code') return [{ block, start: 0, end: text.length }]
  return Array.from(text.matchAll(/^.+$/gm), ({ 0: line, index }) => ({
    block,
    start: index,
    end: index + line.length,
  }))
}

const overlaps = (a: Span, b: Span): boolean => a.block === b.block && a.start < b.end && b.start < a.end

/** The block that a list item hangs under, or the block itself. */
function leadInOf(blocks: readonly Block[], index: number): number {
  const own = blocks[index]
  if (own?.kind !== 'item') return index
  const found = blocks.findLastIndex((one, at) => at < index && (one.kind !== 'item' || one.depth < own.depth))
  return found < 0 ? index : found
}

const opening = (text: string): string =>
  text.length > MAX_CONTEXT ? `${text.slice(0, MAX_CONTEXT).replace(/ \S*$/, '')} …` : text

const ending = (text: string): string =>
  text.length > MAX_CONTEXT ? `… ${text.slice(-MAX_CONTEXT).replace(/^\S* /, '')}` : text

function partsOf(text: string, line: Span, cited: readonly Span[], leadsOn: boolean): Part[] {
  const parts: Part[] = []
  let at = line.start
  for (const span of cited.filter((one) => overlaps(one, line))) {
    const [start, end] = [Math.max(span.start, at), Math.min(span.end, line.end)]
    if (end <= start) continue
    parts.push({ text: ending(text.slice(at, start)), cited: false }, { text: text.slice(start, end), cited: true })
    at = end
  }
  const shorten = parts.length === 0 && leadsOn ? ending : opening
  return [...parts, { text: shorten(text.slice(at, line.end)), cited: false }].filter((part) => part.text !== '')
}

/** Some passages of one document, each with the lines next to it, its list's lead-in and its table's header row. */
export function inContext(blocks: readonly Block[], passages: readonly [Evidence, ...Evidence[]]): PassagesInContext {
  const cited = passages.toSorted(inReadingOrder).map(({ location }) => location)
  const lines = blocks.flatMap(linesIn)
  const hits = new Set(lines.flatMap((line, at) => (cited.some((span) => overlaps(span, line)) ? at : [])))
  const anchors = cited.map(({ block }) => leadInOf(blocks, block))
  const shown = distinct(
    [
      ...anchors.map((block) => lines.findIndex((line) => line.block === block)),
      ...[...hits].flatMap((at) => [
        ...(blocks[lines[at]?.block ?? -1]?.kind === 'heading' ? [] : [at - 1]),
        at,
        ...(blocks[lines[at + 1]?.block ?? -1]?.kind === 'heading' ? [] : [at + 1]),
      ]),
    ],
    String,
  )
    .filter((at) => lines[at])
    .sort((a, b) => a - b)
  return {
    passage: passageOf(passages[0]),
    lines: shown.map((at, index) => {
      const line = lines[at] as Span
      const block = blocks[line.block] as Block
      const label = block.kind === 'item' ? (block.label ?? '•') : block.kind === 'heading' && block.label
      const parts = partsOf(block.text, line, cited, !hits.has(at - 1))
      return {
        afterGap: index > 0 && shown[index - 1] !== at - 1,
        isHeading: block.kind === 'heading',
        parts: label ? [{ text: `${label} `, cited: false }, ...parts] : parts,
      }
    }),
  }
}
