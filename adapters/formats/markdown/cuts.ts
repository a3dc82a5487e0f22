import type { Nodes, Paragraph, Root } from 'mdast'
import { childrenOf, endOf, firstLineOf, isFenced, lastLineOf, lineEndAt, lineStartAt, startOf } from './nodes.ts'
import { ONLY_PARAGRAPHS, processorOf, without } from './processor.ts'

/** A place at which parsing can stop, and start again with the same result. */
export interface Cut {
  readonly offset: number
  /** The nodes that go on past it, from the root inwards. */
  readonly path: readonly Nodes[]
  /** Markdown that opens the same nodes again, to be put before the rest. */
  readonly reopening: string
}

/** Stands for the words of a paragraph before a cut. */
export const STAND_IN_WORD = 'x'
/** Stands for the blocks of a container before a cut. Any block can follow an empty heading. */
const STAND_IN_BLOCK = '#'

const CONTAINERS = new Set('root blockquote list listItem footnoteDefinition containerDirective table'.split(' '))

const isIndentedCode = (node: Nodes, source: string): boolean => node.type === 'code' && !isFenced(node, source)

const linesOf = (source: string, from: number, to: number): string =>
  `${source.slice(lineStartAt(source, from), lineEndAt(source, to))}\n`

/** The lines that open a node, without its content: "  1. Pay it." gives "  1. #". */
function openingOf(node: Nodes, source: string): string {
  const start = startOf(node)
  const [first] = childrenOf(node)
  if (node.type === 'paragraph') return source.slice(lineStartAt(source, start), start) + STAND_IN_WORD
  if (node.type === 'table') return linesOf(source, start, lineEndAt(source, start) + 1)
  if (node.type === 'containerDirective' || !first || firstLineOf(first) > firstLineOf(node))
    return linesOf(source, start, start)
  const marks = source.slice(lineStartAt(source, start), startOf(first))
  // Indented code may start within a tab, and always starts one space after the mark.
  return `${isIndentedCode(first, source) ? `${marks.trimEnd()} ` : marks}${STAND_IN_BLOCK}\n`
}

/** Nodes that start on one line, as in "- > text", are all opened by the innermost one's. */
function reopeningOf(nodes: readonly Nodes[], source: string): string {
  const openers = nodes.filter(({ type }) => type !== 'root' && type !== 'list')
  return openers
    .filter((node, index) => firstLineOf(node) !== openers[index + 1]?.position?.start.line)
    .map((node) => openingOf(node, source))
    .join('')
}

/** Whether `node` is read the same whatever came before it in its container. */
function standsAlone(node: Nodes, before: Nodes, source: string): boolean {
  // remark ends indented code after one line if that line closed a container.
  if (isIndentedCode(node, source)) return false
  const gap = firstLineOf(node) - lastLineOf(before)
  // The line under a definition may be its title, or the text of a paragraph however it is indented.
  if (before.type === 'definition')
    return gap > 1 || (node.type === 'definition' && node.position?.start.column === before.position?.start.column)
  // MDX has several tags on a line. A container's end may be given as the start of the next line.
  return gap > 0 || CONTAINERS.has(before.type)
}

/** The start of the last line of code or HTML that has more than the marks of its containers, short of a closing fence. */
function lastLineIn(node: Nodes, source: string, end: number): number | undefined {
  let start = lineStartAt(source, Math.min(endOf(node), end))
  if (isFenced(node, source)) start = lineStartAt(source, Math.max(start - 1, 0))
  for (; start > startOf(node); start = lineStartAt(source, start - 1)) {
    if (start < end && /[^\s>]/.test(source.slice(start, lineEndAt(source, start)))) return start
  }
  return undefined
}

/** The last start of a block, item, row or line of code, at any depth, that lies after `from` and on a whole line. */
export function cutBetweenLines(root: Root, source: string, from: number): Cut | undefined {
  const end = source.lastIndexOf('\n') + 1
  const path: Nodes[] = []
  let found: { offset: number; path: Nodes[]; item?: Nodes } | undefined
  let node: Nodes | undefined = root
  while (node && CONTAINERS.has(node.type)) {
    path.push(node)
    const children: Nodes[] = childrenOf(node).filter((child) => startOf(child) < end)
    const last = children.findLast(
      (child, index) => index > 0 && standsAlone(child, children[index - 1] ?? child, source),
    )
    const offset = last ? lineStartAt(source, startOf(last)) : 0
    if (offset > from) found = { offset, path: [...path], item: node.type === 'list' ? last : undefined }
    node = children.at(-1)
  }
  if (node?.type === 'code' || node?.type === 'html') {
    const offset = lastLineIn(node, source, end) ?? 0
    if (offset > from) found = { offset, path: [...path, node] }
  }
  if (!found) return undefined
  // A list is opened again by an empty copy of its next item.
  const openers = found.item ? [...found.path, found.item] : found.path
  return { offset: found.offset, path: found.path, reopening: reopeningOf(openers, source) }
}

/** The last white space before `limit` that is in no emphasis, link or code; else any place that is in none. */
function placeIn({ children }: Paragraph, source: string, from: number, limit: number): number | undefined {
  const early = children.filter((child) => startOf(child) < limit)
  for (const text of early.filter(({ type }) => type === 'text').reverse()) {
    for (let at = Math.min(endOf(text), limit) - 1; at >= startOf(text) && at > from; at--) {
      if (/^[^\s>][ \n]$/.test(source.slice(at - 1, at + 1))) return at
    }
  }
  const last = early.at(-1)
  const offset = last?.type === 'text' ? Math.min(endOf(last), limit) : last && endOf(last)
  return offset !== undefined && offset > from ? offset : undefined
}

/** A place in the paragraph that ends the tree. Marks that open before it have the text after `limit` to close in. */
export function cutInParagraph(root: Root, source: string, from: number, limit: number): Cut | undefined {
  const path: Nodes[] = []
  let node: Nodes | undefined = root
  for (; node && CONTAINERS.has(node.type); node = childrenOf(node).at(-1)) path.push(node)
  if (node?.type !== 'paragraph') return undefined
  const offset = placeIn(node, source, from, limit)
  path.push(node)
  return offset === undefined ? undefined : { offset, path, reopening: reopeningOf(path, source) }
}

const DECODER = processorOf([
  ONLY_PARAGRAPHS,
  without('attention', 'autolink', 'codeText', 'htmlFlow', 'htmlText', 'labelEnd'),
])

/** Takes what follows a cut out of the text that it falls in. Escapes and indents make a text shorter than its source. */
export function shortenText({ path, offset }: Cut, source: string): void {
  const text = childrenOf(path.at(-1) as Paragraph).find((child) => startOf(child) < offset && offset < endOf(child))
  if (text?.type !== 'text') return
  const typed = source.slice(startOf(text), offset).replace(/\n[ \t>]*/g, '\n')
  const [decoded] = DECODER.parse(STAND_IN_WORD + typed + STAND_IN_WORD).children.flatMap(childrenOf)
  if (decoded?.type === 'text') text.value = decoded.value.slice(STAND_IN_WORD.length, -STAND_IN_WORD.length)
}
