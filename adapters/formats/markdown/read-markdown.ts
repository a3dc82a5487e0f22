import type { List, Nodes } from 'mdast'
import remarkFrontmatter from 'remark-frontmatter'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import { unified } from 'unified'
import type { Block, Reading } from '../../../src/document/document.ts'
import { tableOf } from '../../../src/document/table.ts'
import { decode } from '../text/decode.ts'
import { readFrontMatter } from './front-matter.ts'
import { htmlBlocks } from './html-blocks.ts'
import { inlineText, lineOf } from './inline-text.ts'

const parser = unified().use(remarkParse).use(remarkGfm, { singleTilde: false }).use(remarkFrontmatter).freeze()

/** Liquid and Jinja tags, which a site generator would have replaced. */
const TEMPLATE_TAG = /\{%[^%\n]*%\}/g

export function readMarkdown(bytes: Uint8Array): Reading {
  const { text, warnings } = decode(bytes)
  const tree = parser.parse(text.replace(TEMPLATE_TAG, ''))
  const [first] = tree.children
  const metadata = first?.type === 'yaml' ? readFrontMatter(first.value) : {}
  const blocks = blocksOf(tree, 0).filter((block) => block.text !== '')
  return { ...metadata, blocks, warnings: [...warnings, ...(metadata.warnings ?? [])] }
}

function blocksOf(node: Nodes, depth: number): Block[] {
  switch (node.type) {
    case 'heading':
      return [{ kind: 'heading', level: node.depth, ...inlineText(node) }]
    case 'paragraph':
      return [{ kind: 'paragraph', ...inlineText(node) }]
    case 'list':
      return itemsOf(node, depth)
    case 'table':
      return tableOf(
        node.children.map((row) => ({ cells: row.children.map((cell) => inlineText(cell).text), line: lineOf(row) })),
      )
    case 'code':
      return [{ kind: 'code', ...(node.lang && { language: node.lang }), text: node.value, line: lineOf(node) }]
    case 'html':
      return htmlBlocks(node.value, lineOf(node))
    default:
      return 'children' in node ? node.children.flatMap((child) => blocksOf(child, depth)) : []
  }
}

function itemsOf(list: List, depth: number): Block[] {
  return list.children.flatMap((item, index) => {
    const blocks = blocksOf(item, depth + 1)
    const label = list.ordered ? { label: `${(list.start ?? 1) + index}.` } : {}
    return blocks[0]?.kind === 'paragraph' ? blocks.with(0, { ...blocks[0], kind: 'item', depth, ...label }) : blocks
  })
}
