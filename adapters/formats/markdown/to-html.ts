import { isDeepStrictEqual } from 'node:util'
import type { Code, Html, Nodes, Text } from 'mdast'
import type { Plugin } from 'unified'
import { checkLimit, type Limits } from '../limits.ts'
import { STAND_IN_WORD } from './cuts.ts'
import { type Definitions, likelyDefinitions, noteDefinition } from './definitions.ts'
import { escapeHtml, HtmlOutput } from './html-output.ts'
import { childrenOf, firstLineOf, isFenced, lastLineOf, lineEndAt, startOf } from './nodes.ts'
import { type ParsedPiece, parseInPieces, WINDOW_SIZES, type WindowSizes } from './pieces.ts'
import { type MarkdownProcessor, ONLY_PARAGRAPHS, processorOf } from './processor.ts'
import { clausesIn, startsAfresh, withBox } from './prose-shapes.ts'
import { cellsOf, codeHtml, leafHtml, tagsOf } from './tags.ts'

export interface HtmlOptions {
  readonly plugins: readonly Plugin[]
  readonly limits: Limits
  readonly sizes?: WindowSizes
  /** Makes, for one pass over the text, what gives the HTML of a plug-in's nodes. That gives undefined for the rest. */
  readonly pluginHtml?: () => PluginHtml
}

export interface PluginHtml {
  of(node: Nodes, source: string, line: number): string | undefined
  end(): void
}

interface Context extends HtmlOptions {
  readonly output: HtmlOutput
  readonly definitions: Definitions
  /** The definitions that parsing has met. */
  readonly found: Map<string, string>
  readonly plugin?: PluginHtml
}

/** These hold text, and HTML in them is inline. */
const TEXT_BLOCKS = new Set(['paragraph', 'heading', 'tableCell', 'leafDirective'])
/** These are not levels of their own: a list and its item are one. */
const SAME_LEVEL = new Set(['root', 'listItem', 'tableRow', ...TEXT_BLOCKS])
/** What is left of a container's fences when they do not pair. */
const STRAY_FENCE = /^:{3,}$/

interface Place {
  readonly depth: number
  readonly isInline: boolean
}

/** Writes one text, piece by piece. */
class Writer {
  readonly #text: string
  readonly #context: Context
  /** How many lines of the file come before the text. */
  readonly #linesBefore: number
  #lines: string[] | undefined
  #clauseProcessor: MarkdownProcessor | undefined
  /** Where the present block of text starts. */
  #block = { line: 0, offset: 0 }
  #columns = 0
  /** Code or HTML so far. */
  #verbatim = { line: 0, lines: [] as string[] }

  constructor(text: string, context: Context, linesBefore = 0) {
    this.#text = text
    this.#context = context
    this.#linesBefore = linesBefore
  }

  write(processor: MarkdownProcessor): void {
    const { definitions, sizes = WINDOW_SIZES } = this.#context
    for (const piece of parseInPieces(this.#text, { processor, definitions, sizes }))
      this.#node(piece.root, piece, { depth: 0, isInline: false })
  }

  #emit(html: string, line = 0): void {
    this.#context.output.write(html, line && line + this.#linesBefore)
  }

  #node(node: Nodes, piece: ParsedPiece, place: Place): void {
    const line = firstLineOf(node) + piece.shift.line
    const whole =
      this.#context.plugin?.of(node, piece.source, line) ??
      (place.isInline || node.type !== 'html' ? leafHtml(node, piece.source) : undefined)
    if (whole !== undefined) this.#emit(whole, line)
    else if (node.type === 'text') this.#words(node, piece)
    else if (node.type === 'code' || node.type === 'html') this.#lineByLine(node, piece)
    else this.#parent(node, piece, place)
  }

  #parent(node: Nodes, piece: ParsedPiece, { depth, isInline }: Place): void {
    const { limits, found } = this.#context
    const line = firstLineOf(node) + piece.shift.line
    const inner = {
      depth: depth + (SAME_LEVEL.has(node.type) ? 0 : 1),
      isInline: isInline || TEXT_BLOCKS.has(node.type),
    }
    checkLimit(limits, 'nesting', inner.depth)
    const [open, close] = tagsOf(node, piece.source, this.#context.definitions)
    if (node.type !== 'root' && !piece.continued.includes(node)) {
      noteDefinition(found, node)
      if (TEXT_BLOCKS.has(node.type))
        this.#block = { line, offset: startOf(childrenOf(node)[0] ?? node) + piece.shift.offset }
      if (node.type === 'table') this.#columns = node.align?.length ?? 0
      this.#emit(open, line)
    }
    const children = node.type === 'tableRow' ? cellsOf(node, this.#columns) : childrenOf(node)
    for (const child of children) {
      const isOwn = startOf(child) >= piece.from || piece.continued.includes(child) || child.type === 'text'
      if (isOwn && startOf(child) < piece.to) this.#node(child, piece, inner)
    }
    if (node.type === 'tableRow') this.#emit('<td></td>'.repeat(Math.max(this.#columns - children.length, 0)))
    if (!piece.unfinished.includes(node)) this.#emit(close)
  }

  /** A line as it is typed, without the marks of its containers. */
  #typedLine(line: number): string {
    const { offset } = this.#block
    if (line === this.#block.line) return this.#text.slice(offset, lineEndAt(this.#text, offset)).trim()
    this.#lines ??= this.#text.split('\n')
    return (this.#lines[line - 1] ?? '').replace(/^[\s>]+/, '').trimEnd()
  }

  #words(node: Text, piece: ParsedPiece): void {
    const first = firstLineOf(node) + piece.shift.line
    let { value } = node
    // A line end that is written as `&#10;` is not one of the file's.
    if (value.split('\n').length - 1 > lastLineOf(node) - firstLineOf(node)) value = value.replaceAll('\n', ' ')
    if (startOf(node) < piece.from) value = value.slice(STAND_IN_WORD.length)
    const startsBlock = startOf(node) >= piece.from && startOf(node) + piece.shift.offset === this.#block.offset
    for (const [index, words] of value.split('\n').entries()) {
      const line = first + index
      if (index > 0 && startsAfresh(this.#typedLine(line - 1), this.#typedLine(line))) this.#emit('<br>')
      const startsLine = index > 0 || startsBlock
      this.#emit(escapeHtml(startsLine ? withBox(words.replace(STRAY_FENCE, '')) : words), line)
    }
  }

  /** Code and blocks of HTML are gathered from their pieces, since what indented text is depends on all of it. */
  #lineByLine(node: Code | Html, { source, shift, to, continued, unfinished }: ParsedPiece): void {
    const hasFence = node.type === 'code' && isFenced(node, source)
    const isContinued = continued.includes(node)
    if (!isContinued) this.#verbatim = { line: firstLineOf(node) + shift.line, lines: [] }
    const { line, lines } = this.#verbatim
    const count = unfinished.includes(node)
      ? source.slice(startOf(node), to).split('\n').length - (hasFence ? 2 : 1)
      : undefined
    for (const text of node.value.split('\n').slice(isContinued && !hasFence ? 1 : 0, count)) lines.push(text)
    if (count !== undefined) return
    const text = lines.join('\n')
    const clauses = node.type === 'html' || hasFence ? undefined : clausesIn(text)
    if (clauses) this.#clauses(clauses, line)
    else this.#emit(node.type === 'html' ? text : codeHtml(hasFence ? `\n${text}` : text, node.lang ?? ''), line)
  }

  #clauses(clauses: readonly string[], firstLine: number): void {
    this.#clauseProcessor ??= processorOf([...this.#context.plugins, ONLY_PARAGRAPHS])
    let linesBefore = this.#linesBefore + firstLine - 1
    for (const clause of clauses) {
      new Writer(clause, this.#context, linesBefore).write(this.#clauseProcessor)
      linesBefore += clause.split('\n').length - 1
    }
  }
}

/**
 * Renders Markdown with each word on the line that it came from. One reader then serves for both formats, and for
 * HTML within Markdown, even where a table's tags and its cells' Markdown take turns.
 */
export function toHtml(markdown: string, options: HtmlOptions): string {
  const processor = processorOf(options.plugins)
  const pass = (definitions: Definitions): Context => {
    const context = {
      ...options,
      output: new HtmlOutput(),
      definitions,
      found: new Map(),
      plugin: options.pluginHtml?.(),
    }
    new Writer(markdown, context).write(processor)
    context.plugin?.end()
    return context
  }
  // A link may be used before it is defined, so the definitions are guessed, and a wrong guess takes a second pass.
  const { output, definitions, found } = pass(likelyDefinitions(markdown))
  return String(isDeepStrictEqual(definitions, found) ? output : pass(found).output)
}
