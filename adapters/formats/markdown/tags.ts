import type { Nodes } from 'mdast'
import { BLOCKS, INLINE } from '../html/elements.ts'
import { type Definitions, keyOf } from './definitions.ts'
import { escapeHtml } from './html-output.ts'
import { childrenOf, endOf, startOf } from './nodes.ts'

const TAG_NAMES: Partial<Record<Nodes['type'], string>> = {
  blockquote: 'blockquote',
  containerDirective: 'div',
  delete: 's',
  emphasis: 'em',
  footnoteDefinition: 'div',
  leafDirective: 'p',
  listItem: 'li',
  paragraph: 'p',
  strong: 'strong',
  table: 'table',
  tableCell: 'td',
  tableRow: 'tr',
}

const anchorTo = (address = ''): [string, string] => [address.startsWith('#') ? '<a href="#">' : '<a>', '</a>']

/** The start and end tags around a node's children. */
export function tagsOf(node: Nodes, source: string, definitions: Definitions): [string, string] {
  if (node.type === 'heading') return [`<h${node.depth}>`, `</h${node.depth}>`]
  if (node.type === 'link') return anchorTo(node.url)
  if (node.type === 'linkReference') return anchorTo(definitions.get(keyOf(node.identifier)))
  if (node.type === 'break') return ['<br>', '']
  if (node.type === 'thematicBreak') return ['<hr>', '']
  if (node.type === 'list') {
    if (!node.ordered) return ['<ul>', '</ul>']
    const delimiter = /[.)]/.exec(source.slice(startOf(node), endOf(node)))?.[0]
    return [`<ol start="${node.start ?? 1}" data-delimiter="${delimiter}">`, '</ol>']
  }
  const name = TAG_NAMES[node.type]
  return name ? [`<${name}>`, `</${name}>`] : ['', '']
}

/** A word in angle brackets, such as `<name>`, is a placeholder and no tag. */
function isMarkup(html: string): boolean {
  const name = /^<\/?([a-z][\w:-]*)/i.exec(html)?.[1]?.toLowerCase()
  return name === undefined || INLINE.has(name) || BLOCKS.has(name) || html.includes('=')
}

/** The HTML of a node that is written without a look at its children. */
export function leafHtml(node: Nodes, source: string): string | undefined {
  if (node.type === 'inlineCode') return escapeHtml(node.value)
  if (node.type === 'html') return isMarkup(node.value) ? node.value : escapeHtml(node.value)
  if ((node.type !== 'textDirective' && node.type !== 'leafDirective') || node.children.length > 0) return undefined
  // A directive without a label, such as ":30" or "::include{file=a.md}", stays as it is typed.
  const typed = escapeHtml(source.slice(startOf(node), endOf(node)))
  return node.type === 'leafDirective' ? `<p>${typed}</p>` : typed
}

/** GFM drops the cells beyond a header's. Those with text are kept. */
export function cellsOf(row: Nodes, columns: number): Nodes[] {
  const cells = childrenOf(row)
  return cells.slice(0, Math.max(columns, cells.findLastIndex((cell) => childrenOf(cell).length > 0) + 1))
}

export const codeHtml = (text: string, language: string): string =>
  `<pre><code class="language-${escapeHtml(language.replaceAll('\n', ''))}">${escapeHtml(text)}</code></pre>`
