import { createRequire } from 'node:module'
import type { FieldsData } from '@kenjiuno/msgreader'
import iconv from 'iconv-lite'
import { parseDate } from '../../../src/document/dates.ts'
import { DocumentError } from '../../../src/document/document-error.ts'
import { CompoundFile } from '../containers/compound-file.ts'
import { damaged } from '../containers/faults.ts'
import { decode } from '../text/decode.ts'
import { type Attachment, encrypted, type Message, mailbox } from './message.ts'

// Node and bundlers disagree on what importing a CommonJS module's default gives.
const MsgReader: typeof import('@kenjiuno/msgreader').default = createRequire(import.meta.url)(
  '@kenjiuno/msgreader',
).default
type Reader = InstanceType<typeof MsgReader>

/** Windows' numbers for the encodings that are not called "cp" and their number. Japanese mail is kept as cp932. */
const CODE_PAGES: Readonly<Record<number, string>> = {
  20866: 'koi8-r',
  50220: 'cp932',
  51932: 'euc-jp',
  51949: 'euc-kr',
}

function encodingOf(codePage = 1252): string {
  const name = CODE_PAGES[codePage] ?? (Math.floor(codePage / 100) === 285 ? `iso-8859-${codePage - 28590}` : codePage)
  return iconv.encodingExists(String(name)) ? String(name) : 'cp1252'
}

/** A property's type is whatever the file says, so in a damaged one text may come as bytes or as a number. */
function checkText(...values: readonly unknown[]): void {
  if (values.some((value) => value !== undefined && typeof value !== 'string'))
    throw new Error('a text in it is not text')
}

function readerOf(bytes: Uint8Array, ansiEncoding?: string): Reader {
  const reader = new MsgReader(new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength))
  reader.parserConfig = { ansiEncoding }
  return reader
}

function attachmentOf(reader: Reader, fields: FieldsData, html: string): Attachment {
  const { innerMsgContent, name, fileName, fileNameShort, attachmentHidden, pidContentId } = fields
  const file = innerMsgContent ? `${name || 'attachment'}.msg` : fileName || fileNameShort || name || 'attachment'
  checkText(file)
  const isShown = attachmentHidden === true || (pidContentId !== undefined && html.includes(`cid:${pidContentId}`))
  return {
    name: file,
    isInlinePicture: isShown && /\.(?:png|jpe?g|gif|bmp|emz|wmz)$/i.test(file),
    content() {
      if (!innerMsgContent && fields.dataId === undefined)
        throw new DocumentError('is only linked or embedded in its message; save it as a file', { unsupported: true })
      try {
        return reader.getAttachment(fields).content
      } catch (cause) {
        throw damaged(cause, 'Outlook')
      }
    },
  }
}

/** [MS-OXMSG]. Outlook keeps a body as text and also as HTML or RTF; the RTF is not read. */
export function outlookMessage(bytes: Uint8Array): Message {
  const file = new CompoundFile(bytes)
  if (!file.has('__properties_version1.0'))
    throw new DocumentError('is not an Outlook message; check that its extension is right')
  // The library would follow a damaged file's circles for ever.
  file.checkWhole()
  // An old message names the code page of its strings among them, so it is read twice.
  const { messageCodepage, internetCodepage, error } = readerOf(bytes).getFileData()
  if (error) throw new Error(error)
  const reader = readerOf(bytes, encodingOf(messageCodepage ?? internetCodepage))
  const fields = reader.getFileData()
  checkText(fields.subject, fields.body, fields.bodyHtml, fields.senderName, fields.senderSmtpAddress)
  if (/^IPM\.Note\.SMIME$|\.rpmsg\b/i.test(fields.messageClass ?? '')) throw encrypted()
  const html = fields.bodyHtml ?? (fields.html && decode(fields.html, encodingOf(internetCodepage)).text)
  const sent = new Date(fields.clientSubmitTime ?? fields.messageDeliveryTime ?? '').toJSON() ?? ''
  const hasOnlyRtf = !html && fields.body === undefined && fields.compressedRtf !== undefined
  const { recipients = [], attachments = [] } = fields
  return {
    subject: fields.subject ?? '',
    from: mailbox(fields.senderName, fields.senderSmtpAddress),
    to: recipients
      .filter(({ recipType }) => recipType === 'to')
      .map(({ name, smtpAddress }) => mailbox(name, smtpAddress))
      .join(', '),
    date: parseDate(sent),
    followsAnother: /^In-Reply-To:/im.test(fields.headers ?? ''),
    html,
    text: fields.body,
    attachments: attachments.map((attachment) => attachmentOf(reader, attachment, html ?? '')),
    warnings: hasOnlyRtf ? [{ message: 'has its body only as RTF, which was not read; save it as .eml' }] : [],
  }
}
