import { parseEntities } from 'parse-entities'
import { BlockText } from '../../../src/document/block-text.ts'
import type { Block } from '../../../src/document/document.ts'
import { addLines } from './inline-text.ts'

const MARKUP = /(<!--[\s\S]*?(?:-->|$)|<(?:script|style)\b[\s\S]*?(?:<\/(?:script|style)>|$)|<\/?[a-z][^<>]*>)/i
const BOUNDARY = /^<\/?(?:h[1-6]|p|div|li|tr|summary|details|blockquote|dt|dd|br)\b/i

/** The words inside raw HTML, as headings and paragraphs. */
export function htmlBlocks(html: string, firstLine: number): Block[] {
  const blocks: Block[] = []
  let text = new BlockText()
  let level = 0
  let line = firstLine
  for (const [index, part] of `${html}<p>`.split(MARKUP).entries()) {
    if (index % 2 === 0) addLines(text, parseEntities(part), line)
    else if (/^<t[dh]\b/i.test(part)) text.breakLine()
    else if (BOUNDARY.test(part)) {
      blocks.push(level > 0 ? { kind: 'heading', level, ...text.build() } : { kind: 'paragraph', ...text.build() })
      text = new BlockText()
      level = Number(/^<h(\d)/i.exec(part)?.[1] ?? 0)
    }
    line += part.split('\n').length - 1
  }
  return blocks
}
