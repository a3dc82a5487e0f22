import iconv from 'iconv-lite'
import type { Warning } from '../../../src/document/document.ts'
import { DocumentError } from '../../../src/document/document-error.ts'

export interface Decoded {
  /** With line feeds for line ends. */
  readonly text: string
  readonly warnings: Warning[]
}

/** By its byte-order mark, or by the zero in every other byte of Latin text. */
function utf16Of(bytes: Buffer): 'utf-16le' | 'utf-16be' | undefined {
  const [a, b, c, d] = bytes
  if ((a === 0xff && b === 0xfe) || (a && b === 0 && c && d === 0)) return 'utf-16le'
  if ((a === 0xfe && b === 0xff) || (a === 0 && b && c === 0 && d)) return 'utf-16be'
  return undefined
}

/** The one place where the bytes of a text file become text. */
export function decode(data: Uint8Array): Decoded {
  const bytes = Buffer.from(data.buffer, data.byteOffset, data.byteLength)
  const warnings: Warning[] = []
  let text: string
  try {
    text = new TextDecoder(utf16Of(bytes) ?? 'utf-8', { fatal: true }).decode(bytes)
  } catch {
    text = iconv.decode(bytes, 'windows-1252')
    const line = bytes
      .toString(
        'latin1',
        0,
        bytes.findIndex((byte) => byte > 0x7f),
      )
      .split(/\r\n?|\n/).length
    warnings.push({
      message: 'is not UTF-8 and was read as Windows-1252; if accents look wrong, save it as UTF-8',
      line,
    })
  }
  const controls = text.slice(0, 4096).match(/[^\P{Cc}\s]/gu)?.length ?? 0
  if (text.includes('\0') || controls > Math.max(2, Math.min(text.length, 4096) / 20)) {
    throw new DocumentError('holds binary data, not text; check that its extension is right')
  }
  return { text: text.replace(/\r\n?/g, '\n'), warnings }
}
