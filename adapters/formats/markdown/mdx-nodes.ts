import type { Node, Nodes } from 'mdast'
import type { Plugin } from 'unified'
import { BLOCKS, INLINE, isUnread } from '../html/elements.ts'
import { escapeHtml } from './html-output.ts'
import { endOf, startOf } from './nodes.ts'
import { SyntaxFault } from './pieces.ts'
import { pluginOf, type TreeExtension } from './processor.ts'
import type { PluginHtml } from './to-html.ts'

/** One start or end tag of JSX. */
interface JsxTag extends Node {
  type: 'jsxTag'
  name: string
  attributes: Record<string, string>
  isEnd: boolean
  isEmpty: boolean
  isBlock: boolean
}

declare module 'mdast' {
  interface RootContentMap {
    jsxTag: JsxTag
  }
}

/** The attributes of a component that a reader sees: `<Accordion title="Refunds">`. */
export const SHOWN_ATTRIBUTES: readonly string[] = ['title', 'label', 'summary', 'caption', 'description']

const STRING = /^\s*(?:"([^"\\]*)"|'([^'\\]*)'|`([^`\\$]*)`|(-?[\d.]+))\s*$/
const COMMENTS = /\/\*[\s\S]*?\*\/|^\s*\/\/.*/gm

/** The value of an expression that is one string or number. */
const literalOf = (code: string): string | undefined => STRING.exec(code)?.slice(1).join('')

const exitTag: NonNullable<TreeExtension['exit']>[string] = function (token) {
  const { name = '', attributes = [], close = false, selfClosing = false } = this.data.mdxJsxTag ?? {}
  const values = attributes.flatMap((attribute) => {
    if (attribute.type !== 'mdxJsxAttribute') return []
    const value = attribute.value ?? ''
    return [[attribute.name, typeof value === 'string' ? value : (literalOf(value.value) ?? '')]]
  })
  this.resume()
  const isBlock = String(token.type) === 'mdxJsxFlowTag'
  this.enter(
    { type: 'jsxTag', name, attributes: Object.fromEntries(values), isEnd: close, isEmpty: selfClosing, isBlock },
    token,
  )
  this.exit(token)
}

/** remark-mdx makes one node of a start tag and its end tag. Here each is its own, so that a piece may end between them. */
export const separateTags: Plugin = pluginOf(
  {},
  {
    enter: { mdxJsxFlowTagClosingMarker: () => {}, mdxJsxTextTagClosingMarker: () => {} },
    exit: { mdxJsxFlowTag: exitTag, mdxJsxTextTag: exitTag },
  },
)

const oneLine = (text: string): string => escapeHtml(text.replaceAll('\n', ' '))

function htmlOfTag({ name, attributes, isEnd, isEmpty, isBlock }: JsxTag): string {
  if (INLINE.has(name) || BLOCKS.has(name) || isUnread(name, {})) {
    const pairs = Object.entries(attributes).map(
      ([key, value]) => ` ${key === 'className' ? 'class' : key}="${oneLine(value)}"`,
    )
    return isEnd ? `</${name}>` : `<${name}${pairs.join('')}${isEmpty ? '/' : ''}>`
  }
  const shown = SHOWN_ATTRIBUTES.flatMap((key) => attributes[key] || []).map(oneLine)
  if (!isBlock) return shown.map((text) => (isEmpty ? text : `${text}<br>`)).join(' ')
  return shown.map((text) => `<p>${text}</p>`).join('')
}

/** Gives the HTML of MDX's own nodes, and checks that its tags pair. No code is run: `{limit}` stays as it is typed. */
export class MdxHtml implements PluginHtml {
  readonly #open: { name: string; line: number }[] = []

  of(node: Nodes, source: string, line: number): string | undefined {
    if (node.type === 'mdxjsEsm') return ''
    if (node.type === 'jsxTag') {
      this.#pair(node, line)
      return htmlOfTag(node)
    }
    if (node.type !== 'mdxFlowExpression' && node.type !== 'mdxTextExpression') return undefined
    if (node.value.replace(COMMENTS, '').trim() === '') return ''
    const html = escapeHtml(literalOf(node.value) ?? source.slice(startOf(node), endOf(node)))
    return node.type === 'mdxFlowExpression' ? `<p>${html}</p>` : html
  }

  #pair({ name, isEnd, isEmpty }: JsxTag, line: number): void {
    if (isEmpty) return
    if (!isEnd) this.#open.push({ name, line })
    else if (this.#open.at(-1)?.name === name) this.#open.pop()
    else if (this.#open.some((tag) => tag.name === name)) this.end()
    else throw new SyntaxFault(`</${name}> has no start tag`, line)
  }

  end(): void {
    const tag = this.#open.at(-1)
    if (tag) throw new SyntaxFault(`<${tag.name}> has no end tag`, tag.line)
  }
}
