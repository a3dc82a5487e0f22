import type { Warning } from '../../../src/document/document.ts'
import { DocumentError } from '../../../src/document/document-error.ts'
import type { Page } from './page.ts'

const ADVICE = 'open it in Adobe Reader and print it to a new PDF'

/**
 * For an XFA form that has no value in an ordinary field.
 * @throws a `DocumentError` if its one page only asks for another viewer.
 */
export function xfaWarning(pages: readonly Page[], isDynamic: boolean): Warning {
  const text = pages[0]?.words.map((word) => word.text).join(' ') ?? ''
  const isNotice = text === '' || /please wait|adobe reader|acrobat|pdf viewer/i.test(text)
  if (pages.length <= 1 && (isDynamic || (isNotice && text.length < 1200))) {
    throw new DocumentError(`is an XFA form, whose content is not in its pages; ${ADVICE}`)
  }
  return { message: `is an XFA form, and any values in its XFA data were not read; if it is filled in, ${ADVICE}` }
}
