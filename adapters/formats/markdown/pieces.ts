import type { Nodes, Root } from 'mdast'
import { DocumentError } from '../../../src/document/document-error.ts'
import { lineCounter } from '../text/line-counter.ts'
import { type Cut, cutBetweenLines, cutInParagraph, shortenText } from './cuts.ts'
import { type Definitions, definitionsFor } from './definitions.ts'
import { childrenOf, lineEndAt, startOf } from './nodes.ts'
import type { MarkdownProcessor } from './processor.ts'

// remark's time grows with the square of a list, table or paragraph, so a text is parsed a window at a time. Each window
// is cut at the last place where its tree is certain. The next starts there, behind a few lines that open the same lists,
// quotes and table again and define the labels that it uses.

/** A part of a text, parsed. Only `source` from `from` up to `to` is the text's own. */
export interface ParsedPiece {
  readonly root: Root
  readonly source: string
  readonly from: number
  readonly to: number
  /** What to add to a position in the tree to get that in the text. */
  readonly shift: { readonly offset: number; readonly line: number }
  /** The nodes that an earlier piece began. */
  readonly continued: readonly Nodes[]
  /** The nodes that a later piece ends. */
  readonly unfinished: readonly Nodes[]
}

/** Sizes are counted in marks, which are what takes the time: a picture that is written into a link has few. */
export interface WindowSizes {
  readonly usual: number
  /** That of a window which may be cut within a paragraph. */
  readonly paragraph: number
}

export const WINDOW_SIZES: WindowSizes = { usual: 400, paragraph: 800 }

const MARK = /[\n*_~`[\]<>|&\\{]/g
/** The most marks in a heading, a table's row or a JSX tag, which cannot be cut. */
const MAX_MARKS = 6000
/** A fault may be a tag that the window cuts short, until it is seen twice and in a window of this size. */
const MIN_MARKS_FOR_FAULT = 3000

/** Faulty MDX. Plain Markdown has no faults. */
export class SyntaxFault extends Error {
  readonly line: number

  constructor(message: string, line: number) {
    super(message)
    this.line = line
  }
}

function afterMarks(text: string, start: number, count: number): number {
  MARK.lastIndex = start
  for (let seen = 0; seen < count; seen++) if (!MARK.test(text)) return text.length
  return MARK.lastIndex
}

/** A window ends with a line, unless that would double it. */
function windowEnd(text: string, start: number, size: number): number {
  const least = afterMarks(text, start, size)
  const rest = text.slice(least, afterMarks(text, least, size))
  return least + Math.min(lineEndAt(rest, 0) + 1, rest.length)
}

/** The root and the `depth` - 1 nodes within it that the lines before `from` opened. */
function reopenedIn(root: Root, from: number, depth: number): Nodes[] {
  const path: Nodes[] = []
  let node: Nodes | undefined = root
  for (; node && path.length < depth; node = childrenOf(node).findLast((child) => startOf(child) < from))
    path.push(node)
  return path
}

/** Whether a tree ends in code or HTML, whose marks cost nothing. */
function endsVerbatim(node: Nodes): boolean {
  const last = childrenOf(node).at(-1)
  if (last && node.type !== 'heading' && node.type !== 'table') return endsVerbatim(last)
  return node.type === 'code' || node.type === 'html' || node.type.startsWith('mdx')
}

const hasLine = (error: unknown): error is Error & { line: number } =>
  error instanceof Error && 'line' in error && typeof error.line === 'number'

export interface ParseOptions {
  readonly processor: MarkdownProcessor
  readonly definitions: Definitions
  readonly sizes: WindowSizes
}

/** Parses from `start`, in a window that doubles until it can be cut or holds all the rest. */
function parseFrom(
  text: string,
  start: { readonly offset: number; readonly line: number },
  { reopening, path }: Omit<Cut, 'offset'>,
  { processor, definitions, sizes }: ParseOptions,
): { piece: ParsedPiece; cut?: Cut } {
  let faultLine: number | undefined
  for (let size = path.at(-1)?.type === 'paragraph' ? sizes.paragraph : sizes.usual; ; size *= 2) {
    const end = windowEnd(text, start.offset, size)
    const isLast = end === text.length
    // A long header is not parsed again for every few rows.
    if (!isLast && end - start.offset < reopening.length) continue
    const own = text.slice(start.offset, end)
    const lead = definitionsFor(own, definitions) + reopening
    const [source, from] = [lead + own, lead.length]
    const shift = { offset: start.offset - from, line: start.line - lineCounter(lead)(from) }
    let root: Root
    try {
      root = processor.parse(source)
    } catch (error) {
      if (!hasLine(error)) throw error
      const line = error.line + shift.line
      if (isLast || size > MAX_MARKS || (line === faultLine && size >= MIN_MARKS_FOR_FAULT))
        throw new SyntaxFault(error.message, line)
      faultLine = line
      continue
    }
    const parsed = { root, source, from, shift, continued: reopenedIn(root, from, path.length) }
    if (isLast) return { piece: { ...parsed, to: source.length, unfinished: [] } }
    let cut = cutBetweenLines(root, source, from)
    if (!cut && size >= sizes.paragraph) {
      cut = cutInParagraph(root, source, from, afterMarks(source, from, size * 0.75))
      if (cut) shortenText(cut, source)
    }
    if (cut) return { piece: { ...parsed, to: cut.offset, unfinished: cut.path }, cut }
    if (size > MAX_MARKS && !endsVerbatim(root)) {
      throw new DocumentError(`has a block with over ${MAX_MARKS} marks of Markdown near line ${start.line}; split it`)
    }
  }
}

/** @throws a `SyntaxFault` for faulty MDX. */
export function* parseInPieces(text: string, options: ParseOptions): Generator<ParsedPiece> {
  const lineAt = lineCounter(text)
  let before: Omit<Cut, 'offset'> = { reopening: '', path: [] }
  for (let offset = 0; ; ) {
    const { piece, cut } = parseFrom(text, { offset, line: lineAt(offset) }, before, options)
    yield piece
    if (!cut) return
    offset = cut.offset + piece.shift.offset
    before = cut
  }
}
