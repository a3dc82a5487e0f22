import { Parser } from 'htmlparser2'
import { append } from '../../../src/base/lists.ts'
import type { Block } from '../../../src/document/document.ts'
import { readHtmlText } from '../html/read-html.ts'
import type { Limits } from '../limits.ts'
import { lineCounter } from '../text/line-counter.ts'
import type { BodyLine } from './body-line.ts'

export interface HtmlLine extends BodyLine {
  /** The block that it is part of. The empty line between two blocks has none. */
  readonly block?: Block
}

/** A `<blockquote>` without these marks only indents. */
const isQuotation = (name: string, { type, class: classes = '', style = '' }: Record<string, string>): boolean =>
  name === 'blockquote' && (type === 'cite' || /quote/i.test(classes) || /border-left:(?!\s*(?:none|0))/i.test(style))

/** The lines at which the depth of quotation changes, in order. */
function depthChanges(html: string): { line: number; depth: number }[] {
  const lineAt = lineCounter(html)
  const changes: { line: number; depth: number }[] = []
  const depths = [0]
  const note = (): void => void changes.push({ line: lineAt(parser.startIndex), depth: depths.at(-1) ?? 0 })
  const parser: Parser = new Parser({
    onopentag(name, attributes) {
      if (name !== 'blockquote') return
      depths.push((depths.at(-1) ?? 0) + (isQuotation(name, attributes) ? 1 : 0))
      note()
    },
    onclosetag(name) {
      if (name !== 'blockquote') return
      depths.pop()
      note()
    },
  })
  parser.end(html)
  return changes
}

/** The blocks of an HTML body as lines. Each `<blockquote>` tag gets a new line, so a block's line tells its depth. */
export function htmlLines(body: string, limits: Limits): HtmlLine[] {
  const html = body.replace(/<\/?blockquote\b/gi, '\n$&')
  const changes = depthChanges(html)
  let [next, depth] = [0, 0]
  return readHtmlText(html, limits).blocks.flatMap(({ line = 0, breaks: _breaks, ...block }) => {
    for (let change = changes[next]; change && change.line <= line; change = changes[++next]) depth = change.depth
    const texts = block.kind === 'item' ? [block.text] : linesOf(block)
    return [...texts.map((text) => ({ text, depth, block })), { text: '', depth }]
  })
}

/** Thunderbird sets a forward's headers in a table, which then reads "From: | Ann Lee". */
const linesOf = (block: Block): string[] =>
  block.kind === 'table' ? block.rows.map((row) => row.join(' ')) : block.text.split('\n')

/** The blocks that these lines are of. One that is only partly among them gives that part, as a paragraph. */
export function blocksOfHtmlLines(lines: readonly HtmlLine[]): Block[] {
  const texts = new Map<Block, string[]>()
  for (const { block, text } of lines) if (block) append(texts, block, text)
  return Array.from(texts, ([block, own]): Block => {
    const isWhole = block.kind !== 'paragraph' && (block.kind === 'item' || own.length === linesOf(block).length)
    return isWhole ? block : { kind: 'paragraph', text: own.filter(Boolean).join('\n') }
  }).filter(({ text }) => text !== '')
}
