import { isUtf8 } from 'node:buffer'
import iconv from 'iconv-lite'

/**
 * Mends UTF-8 under the label of a Western code page, "cafÃ©"; other text is hardly ever valid UTF-8 by chance.
 * And Node 20 decodes windows-1252 as Latin-1, which leaves control characters in place of ’ and €.
 */
export function mendWesternText(decoded: string): string {
  const bytes = Buffer.from(decoded, 'latin1')
  const isLatin1 = bytes.toString('latin1') === decoded
  const source = isLatin1 ? bytes : iconv.encode(decoded, 'cp1252')
  if (isUtf8(source) && (isLatin1 || iconv.decode(source, 'cp1252') === decoded)) return source.toString()
  return decoded.replace(/[\x80-\x9f]/g, (control) => iconv.decode(Buffer.from(control, 'latin1'), 'cp1252'))
}
