import MarkdownIt, { type Env, type Token } from 'markdown-it'
import { checkLimit, type Limits } from '../limits.ts'
import { escapeHtml, inlineHtml } from './inline-html.ts'

const parser = new MarkdownIt({ html: true })
parser.validateLink = () => true

const CHECK_BOX = /^\[[ xX]\] /

const CLAUSE_START = /^(?=[ \t]*\(?(?:\d{1,2}|[A-Za-z]|[ivx]{2,4})[.)][ \t]+\S)/m
const CODE_SIGNS = /[{}=<>\\`]|\$ |--\w|\w\(\)/

/** Bylaws indent their sub-clauses, "(a) the treasurer must ...", which Markdown takes for code. */
function clausesIn({ type, content }: Token): string[] | undefined {
  const isProse = type === 'code_block' && content.search(CLAUSE_START) === 0 && !CODE_SIGNS.test(content)
  return isProse && /(?:\p{L}+,? ){4}/u.test(content) ? content.split(CLAUSE_START) : undefined
}

function htmlOf(token: Token, env: Env): string {
  const clauses = clausesIn(token)
  if (clauses)
    return clauses.map((clause) => `<p>${inlineHtml(clause.trim(), env)}</p>${/\s*$/.exec(clause)?.[0]}`).join('')
  const { type, tag, nesting, content } = token
  if (type === 'html_block') return content
  if (type === 'fence' || type === 'code_block') {
    const language = escapeHtml(token.info.trim().split(/\s/)[0] ?? '')
    return `<pre><code class="language-${language}">${type === 'fence' ? '\n' : ''}${escapeHtml(content)}</code></pre>`
  }
  if (type === 'ordered_list_open')
    return `<ol start="${token.attrGet('start') ?? 1}" data-delimiter="${token.markup}">`
  return tag && `<${nesting < 0 ? '/' : ''}${tag}>`
}

/** Tags, and then Markdown text that waits until the links at the end of the file are known. */
interface Fragment {
  readonly line: number
  html: string
  text?: string
}

/** Each token is turned into a fragment when the next is made: those of a long table take far more memory. */
function fragmentsOf(markdown: string, env: Env, limits: Limits): Fragment[] {
  const fragments: Fragment[] = []
  const take = (token: Token | undefined): void => {
    if (!token) return
    checkLimit(limits, 'nesting', (token.level - 1) / 2)
    let last = fragments.at(-1)
    const line = token.map?.[0] ?? last?.line ?? 0
    if (!last || last.text !== undefined || last.line !== line) {
      last = { line, html: '', text: undefined }
      fragments.push(last)
    }
    if (token.type === 'inline') last.text = token.content.replace(CHECK_BOX, '')
    else last.html += htmlOf(token, env)
  }
  // A list takes two of markdown-it's levels. What lies beyond its limit it drops in silence, so ours comes first.
  parser.set({ maxNesting: limits.nesting * 2 + 4 })
  const state = new parser.block.State(markdown, parser, env, [])
  const push = state.push.bind(state)
  state.push = (...args) => {
    take(state.tokens.pop())
    return push(...args)
  }
  parser.block.tokenize(state, state.line, state.lineMax)
  take(state.tokens.pop())
  return fragments
}

/**
 * Renders Markdown with each word on the line that it came from. One reader then serves for both formats, and for
 * HTML within Markdown, even where a table's tags and its cells' Markdown take turns.
 */
export function toHtml(markdown: string, limits: Limits): string {
  const env: Env = {}
  let line = 0
  return fragmentsOf(markdown, env, limits)
    .map(({ line: wanted, html, text = '' }) => {
      const whole = '\n'.repeat(Math.max(wanted - line, 0)) + html + inlineHtml(text, env)
      for (let at = whole.indexOf('\n'); at >= 0; at = whole.indexOf('\n', at + 1)) line++
      return whole
    })
    .join('')
}
