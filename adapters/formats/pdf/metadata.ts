import { plainText } from '../../../src/document/block-text.ts'
import { parseDate } from '../../../src/document/dates.ts'
import type { Reading } from '../../../src/document/document.ts'

const PLACEHOLDER = /^\(?(?:untitled(?: document)?|anonymous|unspecified|unknown|document ?\d*|about:blank)\)?$/i

const dayOf = (stamp: string): string | undefined =>
  parseDate(stamp.replace(/^(?:D:)?(\d{4})(\d\d)(\d\d).*/, '$1-$2-$3'))

/** The title and date of a PDF's information dictionary. */
export function metadataOf(entry: (key: string) => string): Pick<Reading, 'title' | 'date'> {
  const title = plainText(entry('Title'))
    .replace(/^Microsoft \w+ - /, '')
    .replace(/\.(?:docx?|rtf|odt|pptx?|xlsx?|pdf|html?|jpe?g|png|tiff?)$/i, '')
  const date = dayOf(entry('ModDate')) ?? dayOf(entry('CreationDate'))
  return { ...(title && !PLACEHOLDER.test(title) && { title }), ...(date && { date }) }
}
