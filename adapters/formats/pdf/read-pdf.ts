import type { Reading } from '../../../src/document/document.ts'
import { DocumentError, messageOf } from '../../../src/document/document-error.ts'
import type { Limits } from '../limits.ts'
import { readLayout } from './read-layout.ts'

export async function readPdf(bytes: Uint8Array, limits: Limits): Promise<Reading> {
  try {
    return await readLayout(bytes, limits)
  } catch (error) {
    if (error instanceof DocumentError) throw error
    const { readBareText } = await import('./fallback/read-bare-text.ts')
    return readBareText(bytes, limits, messageOf(error))
  }
}
