import { messageIn } from '../mail/parse-message.ts'
import type { ArchiveContents } from './contents.ts'

/** Each attachment has the message's date. */
export async function openMail(bytes: Uint8Array): Promise<ArchiveContents> {
  const { attachments, date, isCutShort } = await messageIn(bytes)
  const entries = attachments
    .filter(({ isInlinePicture }) => !isInlinePicture)
    .map(({ name, content }) => ({
      // A slash in an attachment's name makes no folder: "Minutes 3/2024.docx".
      name: name.replace(/^(?:[a-z]:)?\\.*\\/i, '').replace(/[/\\]/g, '-'),
      modified: date,
      read: (maxBytes: number): Uint8Array | undefined => {
        const data = content()
        return data.length > maxBytes ? undefined : data
      },
    }))
  return { entries, isCutShort }
}
