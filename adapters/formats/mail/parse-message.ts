import { DocumentError } from '../../../src/document/document-error.ts'
import { isCompoundFile } from '../containers/compound-file.ts'
import { damaged } from '../containers/faults.ts'
import type { Message } from './message.ts'

/** Content decides, since many programs save MIME as `.msg` too. */
export async function messageIn(bytes: Uint8Array): Promise<Message> {
  if (bytes.length === 0) throw new DocumentError('is empty')
  try {
    return isCompoundFile(bytes)
      ? (await import('./outlook-message.ts')).outlookMessage(bytes)
      : await (await import('./mime-message.ts')).mimeMessage(bytes)
  } catch (cause) {
    throw damaged(cause, 'your mail program')
  }
}
