import type { Reading } from '../../../src/document/document.ts'
import { readHtmlText } from '../html/read-html.ts'
import { DEFAULT_LIMITS, type Limits } from '../limits.ts'
import { decode } from '../text/decode.ts'
import { lineEndsOf, withoutExtensions } from './extensions.ts'
import { readFrontMatter } from './front-matter.ts'
import { toHtml } from './to-html.ts'

export function readMarkdown(bytes: Uint8Array, limits: Limits = DEFAULT_LIMITS): Reading {
  const { text, warnings } = decode(bytes)
  const { length, ...metadata } = readFrontMatter(text)
  const body = lineEndsOf(text.slice(0, length)) + withoutExtensions(text.slice(length))
  const { blocks } = readHtmlText(toHtml(body, limits), limits)
  return { ...metadata, blocks, warnings: [...warnings, ...(metadata.warnings ?? [])] }
}
