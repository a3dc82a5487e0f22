import PostalMime from 'postal-mime'
import type { Reading } from '../../../src/document/document.ts'
import { DocumentError, messageOf } from '../../../src/document/document-error.ts'
import type { Limits } from '../limits.ts'
import { mendWesternText } from '../text/mend-western-text.ts'
import { readHtmlText } from './read-html.ts'

/** A page and its pictures in one MIME message, which is what Confluence's "Export to Word" gives. */
export async function readMhtml(bytes: Uint8Array, limits: Limits): Promise<Reading> {
  const { html } = await PostalMime.parse(bytes).catch((cause) => {
    throw new DocumentError(`is damaged (${messageOf(cause)}); export it again`, { cause })
  })
  if (!html) throw new DocumentError('is a web archive without a page in it; export it again')
  return readHtmlText(mendWesternText(html), limits, { hasLines: false })
}
