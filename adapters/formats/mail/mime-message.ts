import { isUtf8 } from 'node:buffer'
import PostalMime, { type Address, decodeWords, type Email, type Attachment as Part } from 'postal-mime'
import { parseDate } from '../../../src/document/dates.ts'
import { DocumentError } from '../../../src/document/document-error.ts'
import { bufferOf } from '../containers/bytes.ts'
import { decode } from '../text/decode.ts'
import { mendWesternText } from '../text/mend-western-text.ts'
import { wideEncodingOf } from '../text/wide-encoding.ts'
import { type Attachment, encrypted, type Message, mailbox } from './message.ts'

const MAIL_HEADERS = new Set([
  'from',
  'to',
  'subject',
  'date',
  'received',
  'message-id',
  'mime-version',
  'content-type',
])
const SEALED = /^(?:multipart\/encrypted|application\/(?:x-)?pkcs7-mime)/i
/** Parts that are about the message or another part, and hold nothing to read. */
const NOT_FILES = /^application\/(?:(?:x-)?pkcs7-signature|pgp-signature|pgp-keys|applefile)$/
/** For a part that has no name. The content of most others shows their type. */
const EXTENSIONS: Readonly<Record<string, string>> = {
  'message/rfc822': '.eml',
  'text/calendar': '.ics',
  'text/csv': '.csv',
  'text/html': '.html',
  'application/zip': '.zip',
}
/** Apple Mail and Thunderbird attach files "inline", and a text file would then run on from the body. */
const INLINE_FILE = /^(Content-Disposition:\s*)inline(?=;\s*filename(?![^;\n]*\.(?:png|jpe?g|gif|bmp|svg|webp)\b))/gim

/** Takes off what editors and mailboxes put before the headers: a byte-order mark, empty lines, mbox's "From " line. */
function rawMessage(file: Buffer): string {
  const raw = (wideEncodingOf(file) ? Buffer.from(decode(file).text) : file).toString('latin1')
  return (raw.slice(0, 2000).includes('\n') ? raw : raw.replaceAll('\r', '\n'))
    .replace(/^(?:\xef\xbb\xbf)*\s*(?:>?From (?! *:).*\r*\n)?/, '')
    .replace(INLINE_FILE, '$1attachment')
}

const parse = (bytes: Uint8Array): Promise<Email> => PostalMime.parse(bytes, { forceRfc822Attachments: true })

const addressText = (address: Address): string => mailbox(mendWesternText(address.name), address.address)

function subjectIn(attached: Uint8Array): string {
  const [headers = ''] = bufferOf(attached)
    .toString('utf8', 0, 100_000)
    .split(/\n\r?\n/, 1)
  return decodeWords(/^Subject:(.*(?:\r?\n[ \t].*)*)/im.exec(headers)?.[1]?.replace(/\s+/g, ' ') ?? '').trim()
}

function attachmentOf(part: Part, html: string, isCut: boolean): Attachment {
  const { filename, mimeType, contentId, related, disposition } = part
  const content = new Uint8Array(part.content as ArrayBuffer)
  const isMessage = mimeType === 'message/rfc822'
  const stem = mendWesternText(filename || (isMessage && subjectIn(content).slice(0, 100)) || 'attachment')
  const isWhole = isMessage ? /\.(?:eml|msg)$/i.test(stem) : filename
  const isShown = contentId !== undefined && html.includes(`cid:${contentId.replace(/^<|>$/g, '')}`)
  return {
    name: isWhole ? stem : stem + (EXTENSIONS[mimeType] ?? ''),
    isInlinePicture:
      (mimeType.startsWith('image/') || /\.(?:png|jpe?g|gif)$/i.test(stem)) &&
      (isShown || (disposition !== 'attachment' && (related === true || /^image\d{3}\./.test(stem)))),
    content() {
      if (isCut) throw new DocumentError('is cut short, as its message is; save the message again')
      return content
    },
  }
}

/** RFC 2046 5.1.1: the last part is followed by the boundary and two hyphens. */
function isCutShort(raw: string, contentType: string): boolean {
  const [, quoted, bare] = /^multipart\/.*?;\s*boundary\s*=\s*(?:"([^"]+)"|([^\s;]+))/is.exec(contentType) ?? []
  const boundary = quoted ?? bare
  return boundary !== undefined && !raw.includes(`--${boundary}--`)
}

export async function mimeMessage(bytes: Uint8Array): Promise<Message> {
  const raw = rawMessage(bufferOf(bytes))
  const source = Buffer.from(raw, 'latin1')
  const email = await parse(source)
  if (!email.headers.some(({ key }) => MAIL_HEADERS.has(key)))
    throw new DocumentError('is not an e-mail: it has no headers; check that its extension is right')
  const header = (name: string): string => email.headers.find(({ key }) => key === name)?.value ?? ''
  if (SEALED.test(header('content-type')) || /^\s*-----BEGIN PGP MESSAGE/.test(email.text ?? '')) throw encrypted()
  // Text that is labelled UTF-8 and is not has its code page guessed, as in any other text file.
  const isMislabelled = `${email.subject}${email.html ?? email.text}`.includes('\ufffd') && !isUtf8(source)
  const guessed = isMislabelled && !raw.includes('\0') ? decode(source) : undefined
  const { subject = '', html, text } = guessed ? await parse(Buffer.from(guessed.text)) : email
  const lacksEnd = isCutShort(raw, header('content-type'))
  return {
    subject: mendWesternText(subject),
    from: email.from ? addressText(email.from) : '',
    to: (email.to ?? []).map(addressText).join(', '),
    // The day is the sender's, which in UTC may be the one before or after.
    date: parseDate(header('date').replace(/^\p{L}+,\s*/u, '')) ?? parseDate(email.date ?? ''),
    followsAnother: email.inReplyTo !== undefined,
    html: html && mendWesternText(html),
    text: text && mendWesternText(text),
    attachments: email.attachments
      .filter(({ mimeType }) => !NOT_FILES.test(mimeType))
      .map((part) => attachmentOf(part, html ?? '', lacksEnd && part === email.attachments.at(-1))),
    isCutShort: lacksEnd,
    warnings: guessed?.warnings.map(({ message }) => ({ message })) ?? [],
  }
}
