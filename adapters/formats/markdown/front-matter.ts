import remarkFrontmatter from 'remark-frontmatter'
import { parse } from 'yaml'
import { isObject } from '../../../src/base/json.ts'
import { datedBy, parseDate } from '../../../src/document/dates.ts'
import type { Reading } from '../../../src/document/document.ts'
import { messageOf } from '../../../src/document/document-error.ts'
import { endOf } from './nodes.ts'
import { processorOf } from './processor.ts'

/** Best first, in lower case and without separators. */
const DATE_KEYS = ['effective', 'effectivedate', 'updated', 'lastupdated', 'revised', 'modified', 'lastmod', 'date']

/** Front matter must start with a key, or it is text between two rules. */
const OPENING = /^(?:---|\+\+\+)[ \t]*\n(?:[ \t]*\n|#.*\n){0,20}["']?\w[\w -]{0,40}["']? ?[:=]/
const CLOSING = /\n(---|\+\+\+|\.\.\.)[ \t]*(?=\n|$)/

function metadataOf(yaml: string): Omit<Reading, 'blocks'> {
  try {
    const data: unknown = parse(yaml, { schema: 'failsafe', logLevel: 'error', uniqueKeys: false })
    const entries = Object.entries(isObject(data) ? data : {}).filter(([, value]) => typeof value === 'string')
    const fields = new Map(entries.map(([key, value]) => [key.toLowerCase().replace(/[^a-z]/g, ''), String(value)]))
    return {
      title: fields.get('title'),
      ...datedBy(DATE_KEYS.map((key) => parseDate(fields.get(key) ?? '')).find(Boolean)),
    }
  } catch (error) {
    const cause = messageOf(error).split(' at line')[0]
    return { warnings: [{ message: `has front matter that is not valid YAML (${cause}); it was ignored`, line: 1 }] }
  }
}

/** Reads YAML or TOML. `length` is how much of the text it takes. */
export function readFrontMatter(text: string): Omit<Reading, 'blocks'> & { length: number } {
  const rest = text.trimStart()
  const closing = OPENING.test(rest) ? CLOSING.exec(rest) : null
  if (!closing) return { length: 0 }
  const fence = { open: rest.slice(0, 3), close: closing[1] ?? '' }
  const processor = processorOf([])().use(remarkFrontmatter, { type: 'yaml', fence })
  const [matter] = processor.parse(rest.slice(0, closing.index + closing[0].length)).children
  if (matter?.type !== 'yaml') return { length: 0 }
  const yaml =
    fence.open === '---'
      ? matter.value
      : (matter.value.match(/^\w+ ?=.*/gm) ?? []).map((line) => line.replace(/ ?= ?/, ': ')).join('\n')
  return { ...metadataOf(yaml), length: text.length - rest.length + endOf(matter) }
}
