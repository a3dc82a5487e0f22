import { parse } from 'yaml'
import { isObject } from '../../../src/base/json.ts'
import { datedBy, parseDate } from '../../../src/document/dates.ts'
import type { Reading } from '../../../src/document/document.ts'
import { messageOf } from '../../../src/document/document-error.ts'

/** Best first, in lower case and without separators. */
const DATE_KEYS = ['effective', 'effectivedate', 'updated', 'lastupdated', 'revised', 'modified', 'lastmod', 'date']

/** YAML or TOML. It must start with a key, or it is text between two rules. */
const FRONT_MATTER =
  /^\s*(---|\+\+\+)[ \t]*\n(?=(?:[ \t]*\n|#.*\n){0,20}["']?\w[\w -]{0,40}["']? ?[:=])([\s\S]*?)\n(?:\1|\.\.\.)[ \t]*(?=\n|$)/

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

/** `length` is how much of the text the front matter takes. */
export function readFrontMatter(text: string): Omit<Reading, 'blocks'> & { length: number } {
  const [whole, fence, body = ''] = FRONT_MATTER.exec(text) ?? []
  if (!whole) return { length: 0 }
  const yaml =
    fence === '---' ? body : (body.match(/^\w+ ?=.*/gm) ?? []).map((line) => line.replace(/ ?= ?/, ': ')).join('\n')
  return { ...metadataOf(yaml), length: whole.length }
}
