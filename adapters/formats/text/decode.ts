import { isUtf8 } from 'node:buffer'
import iconv from 'iconv-lite'
import type { Warning } from '../../../src/document/document.ts'
import { DocumentError } from '../../../src/document/document-error.ts'
import { bufferOf } from '../containers/bytes.ts'
import { codePageOf } from './code-page.ts'
import { isBinary, wideEncodingOf } from './wide-encoding.ts'

export interface Decoded {
  /** With line feeds for line ends. */
  readonly text: string
  readonly warnings: Warning[]
}

/** Over bytes read as Latin-1: characters of UTF-8, else one stray byte. */
const BEYOND_ASCII =
  /((?:[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}){1,1000})|[\x80-\xff]/g
/** CR CR LF is what a second conversion to Windows line ends leaves. */
const LINE_END = /\r\r\n|\r\n?|\u0085/g

// biome-ignore lint/suspicious/noControlCharactersInRegex: text copied from a terminal has its colours' escapes
export const COLOUR = /\x1b\[[\d;]{0,20}m/g

/** For bytes that are not all UTF-8. Text that was pasted into a UTF-8 file may be all that is not. */
function guess(bytes: Buffer): Decoded {
  const raw = bytes.toString('latin1')
  let [sound, stray, first] = [0, 0, 0]
  for (const { 1: characters, index } of raw.matchAll(BEYOND_ASCII)) {
    if (characters) sound += characters.length
    else if (stray++ === 0) first = index
  }
  const line = raw.slice(0, first).replace(LINE_END, '\n').split('\n').length
  const page = sound >= stray ? undefined : codePageOf(bytes)
  const text = page
    ? iconv.decode(bytes, page)
    : raw.replace(BEYOND_ASCII, (part, isSound) =>
        iconv.decode(Buffer.from(part, 'latin1'), isSound ? 'utf8' : 'cp1252'),
      )
  const fault = page
    ? `is not UTF-8 and was read as ${page}`
    : 'is partly not UTF-8, and that part was read as windows-1252'
  return { text, warnings: [{ message: `${fault}; if accents look wrong, save it as UTF-8`, line }] }
}

function textOf(bytes: Buffer, declared = ''): Decoded {
  const wide = wideEncodingOf(bytes)
  if (wide) return { text: iconv.decode(bytes, wide), warnings: [] }
  // A declaration often outlives a conversion to UTF-8, and other text is hardly ever valid UTF-8 by chance.
  if (isUtf8(bytes)) return { text: bytes.toString(), warnings: [] }
  if (/^(?:utf|ucs|unicode)/i.test(declared) || !iconv.encodingExists(declared)) return guess(bytes)
  // As browsers do.
  const page = /^(?:iso-?8859-1|latin-?1|(?:us-)?ascii)$/i.test(declared) ? 'windows-1252' : declared
  return { text: iconv.decode(bytes, page), warnings: [] }
}

/** The one place where the bytes of a text file become text. `declared` is the encoding that the file names. */
export function decode(bytes: Uint8Array, declared?: string): Decoded {
  const { text: whole, warnings } = textOf(bufferOf(bytes), declared)
  let end = whole.length
  // DOS ends a file with Ctrl-Z, and some exports pad it with zeros.
  while (whole[end - 1] === '\0' || whole[end - 1] === '\x1a') end--
  const text = whole
    .slice(0, end)
    .replace(/^\ufeff+/, '')
    .replace(COLOUR, '')
  const zero = text.indexOf('\0')
  if (
    isBinary(text) ||
    (zero >= 0 && isBinary(text.slice(zero, zero + 200).padEnd(200))) ||
    (end === 0 && whole.length > 1)
  ) {
    throw new DocumentError('holds binary data, not text; check that its extension is right')
  }
  return { text: text.replace(LINE_END, '\n').replaceAll('\0', ''), warnings }
}
