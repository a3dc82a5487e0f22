import MarkdownIt, { type Env, type Token } from 'markdown-it'
import { checkLimit, type Limits } from '../limits.ts'
import { escapeHtml, inlineHtml } from './inline-html.ts'

const parser = new MarkdownIt({ html: true })
parser.validateLink = () => true

const CHECK_BOX = /^\[[ xX]\] /

function htmlOf(token: Token, env: Env): string {
  const { type, tag, nesting, content } = token
  if (type === 'inline') return inlineHtml(content.replace(CHECK_BOX, ''), env)
  if (type === 'html_block') return content
  if (type === 'fence' || type === 'code_block') {
    const language = escapeHtml(token.info.trim().split(/\s/)[0] ?? '')
    return `<pre><code class="language-${language}">${type === 'fence' ? '\n' : ''}${escapeHtml(content)}</code></pre>`
  }
  if (type === 'ordered_list_open')
    return `<ol start="${token.attrGet('start') ?? 1}" data-delimiter="${token.markup}">`
  return tag && `<${nesting < 0 ? '/' : ''}${tag}>`
}

/**
 * Renders Markdown with each word on the line that it came from. One reader then serves for both formats, and for
 * HTML within Markdown, even where a table's tags and its cells' Markdown take turns.
 */
export function toHtml(markdown: string, limits: Limits): string {
  const tokens: Token[] = []
  const env: Env = {}
  // A list takes two of markdown-it's levels. What lies beyond its limit it drops in silence, so ours comes first.
  parser.set({ maxNesting: limits.nesting * 2 + 4 })
  parser.block.parse(markdown, parser, env, tokens)
  const parts: string[] = []
  let line = 0
  for (const token of tokens) {
    checkLimit(limits, 'nesting', (token.level - 1) / 2)
    for (const wanted = token.map?.[0] ?? 0; line < wanted; line++) parts.push('\n')
    const html = htmlOf(token, env)
    for (let at = html.indexOf('\n'); at >= 0; at = html.indexOf('\n', at + 1)) line++
    parts.push(html)
  }
  return parts.join('')
}
