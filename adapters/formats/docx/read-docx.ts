import type { Reading } from '../../../src/document/document.ts'
import { DocumentError, messageOf } from '../../../src/document/document-error.ts'
import { docxBlocks } from './docx-blocks.ts'
import { propertiesOf } from './properties.ts'
import { treeOf } from './tree.ts'

/** Starts both a Word 97 file and the wrapper around an encrypted DOCX. */
const COMPOUND_FILE = 'd0cf11e0a1b11ae1'

export async function readDocx(bytes: Uint8Array): Promise<Reading> {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength)
  if (buffer.toString('hex', 0, 8) === COMPOUND_FILE) {
    const encrypted = buffer.includes('EncryptedPackage', 0, 'utf16le')
    throw new DocumentError(
      encrypted ? 'needs a password; save a copy without one' : 'is in the Word 97 format; save it again as .docx',
    )
  }
  if (buffer.toString('latin1', 0, 2) !== 'PK') throw new DocumentError('is not a Word file, despite its extension')
  try {
    const { body, notes } = await treeOf(buffer)
    return { blocks: docxBlocks([...body, ...notes]), ...propertiesOf(bytes) }
  } catch (cause) {
    const detail = messageOf(cause).split(/ ?[:\n]/)[0]
    throw new DocumentError(`is damaged (${detail}); open it in Word and save it again`, { cause })
  }
}
