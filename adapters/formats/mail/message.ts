import type { Warning } from '../../../src/document/document.ts'
import { DocumentError } from '../../../src/document/document-error.ts'

export interface Attachment {
  readonly name: string
  /** A picture that the body shows, such as a logo. */
  readonly isInlinePicture: boolean
  content(): Uint8Array
}

/** An e-mail, from whichever kind of file. */
export interface Message {
  readonly subject: string
  readonly from: string
  readonly to: string
  /** ISO 8601. */
  readonly date?: string
  /** Whether its headers say that it follows another message, as those of a reply and of many forwards do. */
  readonly followsAnother: boolean
  readonly html?: string
  readonly text?: string
  readonly attachments: readonly Attachment[]
  readonly isCutShort?: boolean
  readonly warnings: readonly Warning[]
}

export const mailbox = (name = '', address = ''): string =>
  name && address && name !== address ? `${name} <${address}>` : name || address

export const encrypted = (): DocumentError =>
  new DocumentError('is encrypted or sealed with a signature; open it in your mail program and save its text and files')
