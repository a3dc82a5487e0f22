import remarkMdx from 'remark-mdx'
import type { Plugin } from 'unified'
import type { Reading } from '../../../src/document/document.ts'
import type { Limits } from '../limits.ts'
import { lineEndsOf } from './extensions.ts'
import { MdxHtml, SHOWN_ATTRIBUTES, separateTags } from './mdx-nodes.ts'
import { SyntaxFault } from './pieces.ts'
import { without } from './processor.ts'
import { type Render, readMarkdown } from './read-markdown.ts'
import { type HtmlOptions, toHtml } from './to-html.ts'

const FENCED = /(^[ \t]*(?:```|~~~)[\s\S]*?^[ \t]*(?:```|~~~))/m
const CODE_AND_COMMENTS =
  /^import (?:[\w\s{},*$]{1,500} from )?['"].*|^export (?:const|let|function|default)\b.*(?:\n.+){0,200}|\{\/\*(?:[^*{]|\*(?!\/)){0,20000}\*\/\}/gm
const COMPONENT_TAG = /<(\/?)([A-Z][\w.]*)(\s(?:[^<>"]|"[^"]{0,1000}"){0,1000})?\/?>/g
const SHOWN = new RegExp(`\\b(?:${SHOWN_ATTRIBUTES.join('|')})="([^"\\n]*)"`, 'g')

/** Takes out what is surely MDX's, and keeps each line where it is. `<Name>` with no end tag may be a placeholder. */
function withoutJsx(mdx: string): string {
  const ended = new Set(Array.from(mdx.matchAll(/<\/([A-Z][\w.]*)>/g), ([, name]) => name))
  const shownOf = (tag: string, _: string, name: string, attributes = ''): string => {
    if (!ended.has(name) && !/=|\/>$/.test(tag)) return tag
    const shown = Array.from(attributes.matchAll(SHOWN), ([, text]) => text)
    return (shown.length > 0 ? `${shown.join(' ')}<br>` : '') + lineEndsOf(tag)
  }
  return mdx
    .split(FENCED)
    .map((part, index) =>
      index % 2 ? part : part.replace(CODE_AND_COMMENTS, lineEndsOf).replace(COMPONENT_TAG, shownOf),
    )
    .join('')
}

export const withMdx = (options: HtmlOptions): HtmlOptions => ({
  ...options,
  plugins: [...options.plugins, remarkMdx as Plugin, separateTags],
  pluginHtml: () => new MdxHtml(),
})

const render: Render = (mdx, options) => {
  try {
    return { html: toHtml(mdx, withMdx(options)) }
  } catch (error) {
    if (!(error instanceof SyntaxFault)) throw error
    const cause = error.message.split(', expected')[0]
    return {
      // The text within a component is often indented, and is no code.
      html: toHtml(withoutJsx(mdx), { ...options, plugins: [...options.plugins, without('codeIndented')] }),
      warning: { message: `is not valid MDX (${cause}); it was read as Markdown`, line: error.line },
    }
  }
}

export const readMdx = (bytes: Uint8Array, limits: Limits): Reading => readMarkdown(bytes, limits, render)
