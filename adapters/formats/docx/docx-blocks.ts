import { BlockText } from '../../../src/document/block-text.ts'
import type { Block } from '../../../src/document/document.ts'
import { tableOf } from '../../../src/document/table.ts'
import { Nesting, splitLabel } from '../text/labels.ts'
import { descendants, type Element } from './tree.ts'

function addText(text: BlockText, element: Element): BlockText {
  if (element.type === 'text') text.add(element.value ?? '')
  else if (element.type === 'tab') text.add(' ')
  else if (element.type === 'break' || element.type === 'paragraph') text.breakLine()
  if (!element.isStrikethrough) for (const child of element.children ?? []) addText(text, child)
  return text
}

const textOf = (element: Element): string => addText(new BlockText(), element).build().text

/** A merged cell's text stands in its first position; the others that it covers are empty. */
function gridOf(table: Element): string[][] {
  const coveredUntil: number[] = []
  return descendants(table, 'tableRow').map((row, index) => {
    const cells: string[] = []
    for (const cell of descendants(row, 'tableCell')) {
      while ((coveredUntil[cells.length] ?? 0) > index) cells.push('')
      for (let column = 0; column < Math.min(cell.colSpan ?? 1, 63); column++) {
        coveredUntil[cells.length] = index + (cell.rowSpan ?? 1)
        cells.push(column === 0 ? textOf(cell) : '')
      }
    }
    return cells
  })
}

function isAllBold(paragraph: Element): boolean {
  return descendants(paragraph, 'run').every((run) => run.isBold || textOf(run) === '')
}

/** Reads Word's paragraphs in order. mammoth gives no numbers, so lists are counted here, from 1. */
class BlockReader {
  readonly #typed = new Nesting()
  #counts: number[] = []
  #level = 1

  read(element: Element): Block[] {
    if (element.type === 'paragraph') return this.#paragraph(element)
    if (element.type !== 'table') return []
    const rows = gridOf(element)
    // A table of one column is a frame around text.
    if (rows.every((row) => row.length <= 1)) return descendants(element, 'paragraph').flatMap((p) => this.read(p))
    return tableOf(rows.map((cells) => ({ cells })))
  }

  #paragraph(paragraph: Element): Block[] {
    const text = textOf(paragraph)
    const style = paragraph.styleName?.toLowerCase() ?? ''
    if (text === '' || /^toc \d/.test(style)) return []
    const level = style === 'title' ? 0 : Number(/heading (\d)/.exec(style)?.[1])
    if (level >= 0) {
      this.#level = level + 1
      return this.#heading(text, this.#level)
    }
    if (paragraph.numbering) {
      const depth = Number(paragraph.numbering.level) || 0
      const count = paragraph.numbering.isOrdered ? (this.#counts[depth] ?? 0) + 1 : 0
      if (count > 0) this.#counts = Object.assign(this.#counts.slice(0, depth), { [depth]: count })
      return [{ kind: 'item', depth, ...(count > 0 && { label: `${count}.` }), text }]
    }
    if (text.length < 80 && !/[.:;,]$|\n/.test(text) && isAllBold(paragraph))
      return this.#heading(text, this.#level + 1)
    const typed = splitLabel(text)
    if (typed) {
      const { label, style, rest } = typed
      return [{ kind: 'item', depth: this.#typed.depthOf(style), ...(label && { label }), text: rest }]
    }
    this.#typed.reset()
    if (text.endsWith(':')) this.#counts = []
    return [{ kind: 'paragraph', text }]
  }

  #heading(text: string, level: number): Block[] {
    this.#counts = []
    this.#typed.reset()
    return [{ kind: 'heading', level, text: text.replaceAll('\n', ' ') }]
  }
}

export function docxBlocks(elements: readonly Element[]): Block[] {
  const reader = new BlockReader()
  const blocks = elements.flatMap((element) => reader.read(element))
  // Level 1 is the Title style's. Without a title, Heading 1 takes it.
  if (blocks.some((block) => block.kind === 'heading' && block.level === 1)) return blocks
  return blocks.map((block) => (block.kind === 'heading' ? { ...block, level: block.level - 1 } : block))
}
