import MarkdownIt, { type Env, type Token } from 'markdown-it'
import { BLOCKS, INLINE } from '../html/elements.ts'
import { splitLabel } from '../text/labels.ts'
import { lineCounter } from '../text/line-counter.ts'

const parser = new MarkdownIt({ html: true, maxNesting: 20 })
parser.normalizeLink = (address) => address
parser.validateLink = () => true

/** markdown-it gives no positions within a paragraph, so each token is given the offset at which it was made. */
parser.inline.State = class extends parser.inline.State {
  override pushPending(): Token {
    const token = super.pushPending()
    token.map = [this.pos, this.pos]
    return token
  }

  override push(...args: Parameters<InstanceType<typeof parser.inline.State>['push']>): Token {
    const token = super.push(...args)
    token.map = [this.pos, this.pos]
    return token
  }
}

export const escapeHtml: (text: string) => string = parser.utils.escapeHtml

const MAX_STRETCH_LENGTH = 16 * 1024
const MARKUP = /[\n\\`*_~[<&]/
const ENDS_CLAUSE = /(?:[.:;]|[;,] (?:and|or))[*_]{0,2}\s*$/
const BOLD_LINE = /^(\*\*|__)[^*_]+\1:?\s*$/
const NAMED_VALUE = /^(?:\*\*|__)?\p{Lu}[\p{L} ]{1,25}(?::\*\*|\*\*:|:__|__:|:) /u

/** Whether a writer meant a line to stand by itself, though Markdown runs it on. "five\n(5) days" is not such a line. */
function startsAfresh(before: string, line: string): boolean {
  if (NAMED_VALUE.test(line) && (NAMED_VALUE.test(before) || /^[*_]/.test(line))) return true
  if (BOLD_LINE.test(before)) return !/^\p{Ll}/u.test(line)
  const typed = splitLabel(line.replace(/\*\*|__/g, ''))
  return typed !== undefined && (ENDS_CLAUSE.test(before.slice(-20)) || splitLabel(before)?.style === typed.style)
}

/** A word in angle brackets, such as `<name>`, is a placeholder and no tag. */
function isMarkup(html: string): boolean {
  const name = /^<\/?([a-z][\w:-]*)/i.exec(html)?.[1]?.toLowerCase()
  return name === undefined || INLINE.has(name) || BLOCKS.has(name) || html.includes('=')
}

function htmlOf(token: Token, source: string): string {
  const { type, tag, nesting, content, markup, map } = token
  if (type === 'html_inline') return isMarkup(content) ? content : escapeHtml(content)
  if (type === 'image') return ''
  if (type === 'hardbreak') return '<br>'
  if (type === 'code_inline') {
    const start = (map?.[0] ?? 0) + markup.length
    return escapeHtml(source.slice(start, source.indexOf(markup, start + content.length)))
  }
  if (type === 'link_open') return String(token.attrGet('href')).startsWith('#') ? '<a href="#">' : '<a>'
  return nesting === 0 ? escapeHtml(content.replaceAll('\n', ' ')) : `<${nesting < 0 ? '/' : ''}${tag}>`
}

function stretchHtml(source: string, env: Env): string {
  const tokens: Token[] = []
  parser.inline.parse(source, parser, env, tokens)
  const lines = source.split('\n').map((text) => text.trim())
  const lineAt = lineCounter(source)
  const parts: string[] = []
  let line = 1
  for (const token of tokens) {
    for (const wanted = lineAt(token.map?.[0] ?? 0); line < wanted; line++) parts.push('\n')
    const isBreak = token.type === 'softbreak' && startsAfresh(lines[line - 1] ?? '', lines[line] ?? '')
    const html = isBreak ? '<br>' : htmlOf(token, source)
    if (html.includes('\n')) line += html.split('\n').length - 1
    parts.push(html)
  }
  return parts.join('')
}

/** The HTML of a paragraph, heading or cell, with each word on the same line as in `source`. */
export function inlineHtml(source: string, env: Env): string {
  if (!MARKUP.test(source)) return source
  let html = ''
  for (let start = 0; start < source.length; ) {
    // All the tokens of a stretch are held at once, so a huge paragraph is cut where a sentence ends a line.
    const end = source.indexOf('.\n', start + MAX_STRETCH_LENGTH) + 2
    const next = end < 2 ? source.length : end
    if (start > 0) html += startsAfresh('.', source.slice(start, start + 100)) ? '<br>\n' : '\n'
    html += stretchHtml(source.slice(start, next), env)
    start = next
  }
  return html
}
