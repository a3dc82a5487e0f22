import type { Reading, Warning } from '../../../src/document/document.ts'
import { DocumentError } from '../../../src/document/document-error.ts'
import { readHtmlText } from '../html/read-html.ts'
import { checkLimit, DEFAULT_LIMITS, type Limits } from '../limits.ts'
import { decode } from '../text/decode.ts'
import { lineEndsOf, withoutExtensions } from './extensions.ts'
import { readFrontMatter } from './front-matter.ts'
import { pluginsFor } from './processor.ts'
import { type HtmlOptions, toHtml } from './to-html.ts'

export type Render = (markdown: string, options: HtmlOptions) => { html: string; warning?: Warning }

const CONTAINER_MARK = /[ \t]*(?:>|(?:[-+*]|\d{1,9}[.)])[ \t]|\[\^\w+\]:)/y

/** remark's time grows with the square of the containers that one line opens, or of open directives, so they come first. */
function checkOpenings(markdown: string, limits: Limits): void {
  for (const [line] of markdown.matchAll(/^.{200,}/gm)) {
    if (/^[-* \t]*$/.test(line)) continue
    CONTAINER_MARK.lastIndex = 0
    for (let depth = 1; CONTAINER_MARK.test(line); depth++) checkLimit(limits, 'nesting', depth)
  }
  let unclosed = 0
  for (const [, name] of markdown.matchAll(/^[ \t>]*:::+(\w?)/gm)) {
    unclosed = name ? unclosed + 1 : 0
    checkLimit(limits, 'nesting', unclosed)
  }
}

export function readMarkdown(
  bytes: Uint8Array,
  limits: Limits = DEFAULT_LIMITS,
  render: Render = (markdown, options) => ({ html: toHtml(markdown, options) }),
): Reading {
  const { text, warnings } = decode(bytes)
  const { length, ...metadata } = readFrontMatter(text)
  const body = lineEndsOf(text.slice(0, length)) + withoutExtensions(text.slice(length))
  checkOpenings(body, limits)
  try {
    const { html, warning } = render(body, { plugins: pluginsFor(body), limits })
    const { blocks } = readHtmlText(html, limits)
    return { ...metadata, blocks, warnings: [...warnings, ...(metadata.warnings ?? []), ...(warning ? [warning] : [])] }
  } catch (error) {
    // remark recurses into directives and the labels of links before their depth can be counted.
    if (!(error instanceof RangeError && error.message.includes('call stack'))) throw error
    throw new DocumentError('nests too deep to be read as Markdown; split it')
  }
}
