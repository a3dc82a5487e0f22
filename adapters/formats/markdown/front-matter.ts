import { parse } from 'yaml'
import { isObject } from '../../../src/dna/json.ts'
import { parseDate } from '../../../src/document/dates.ts'
import type { Reading } from '../../../src/document/document.ts'
import { messageOf } from '../../../src/document/document-error.ts'

/** Best first, in lower case and without separators. */
const DATE_KEYS = ['effective', 'effectivedate', 'updated', 'lastupdated', 'revised', 'modified', 'lastmod', 'date']

export function readFrontMatter(yaml: string): Omit<Reading, 'blocks'> {
  try {
    const data: unknown = parse(yaml, { schema: 'failsafe', logLevel: 'error' })
    const entries = Object.entries(isObject(data) ? data : {}).filter(([, value]) => typeof value === 'string')
    const fields = new Map(entries.map(([key, value]) => [key.toLowerCase().replace(/[^a-z]/g, ''), String(value)]))
    return { title: fields.get('title'), date: DATE_KEYS.map((key) => parseDate(fields.get(key) ?? '')).find(Boolean) }
  } catch (error) {
    const cause = messageOf(error).split(' at line')[0]
    return { warnings: [{ message: `has front matter that is not valid YAML (${cause}); it was ignored`, line: 1 }] }
  }
}
