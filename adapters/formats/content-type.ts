import { bufferOf } from './containers/bytes.ts'
import { CompoundFile, isCompoundFile } from './containers/compound-file.ts'
import { entriesOf, Zip } from './containers/zip.ts'
import { DEFAULT_LIMITS } from './limits.ts'
import { isBinary, wideEncodingOf } from './text/wide-encoding.ts'

// A type is named by its usual extension, whether or not Ligase reads it.

/** Enough of a file to tell whether it could be of a type that is read. */
export const HEAD_BYTES = 4096

/** Over a file's first bytes, read as Latin-1. */
const SIGNATURES = Object.entries({
  '.png': /^\x89PNG/,
  '.jpg': /^\xff\xd8\xff/,
  '.gif': /^GIF8[79]a/,
  '.tiff': /^(?:II\*\0|MM\0\*)/,
  '.webp': /^RIFF.{4}WEBP/s,
  '.mp4': /^\0.{3}ftyp/s,
  '.rar': /^Rar!\W\W/,
  '.7z': /^7z\xbc\xaf/,
  '.pdf': /^(?:\xef\xbb\xbf)?\s*%PDF-/,
  '.odt': /^PK.{28}mimetype.*opendocument\.text/s,
  '.ods': /^PK.{28}mimetype.*opendocument\.spreadsheet/s,
  '.odp': /^PK.{28}mimetype.*opendocument\.presentation/s,
})
const ZIP_PARTS = Object.entries({
  '.docx': /^word\/[^/]+\.xml$/,
  '.xlsb': /^xl\/workbook\.bin$/,
  '.xlsx': /^xl\//,
  '.pptx': /^ppt\//,
})
const STREAMS = Object.entries({
  WordDocument: '.doc',
  Workbook: '.xls',
  Book: '.xls',
  'PowerPoint Document': '.ppt',
  '__properties_version1.0': '.msg',
})
const OFFICE_ENTRY = /^PK.{28}(?:\[Content_Types\]|_rels|docProps|word|xl|ppt|customXml)/is
const FLAT_ODT = /^(?:<\?xml[^>]*>\s*)?<office:document\s[^>]*mimetype="[\w/.]*opendocument\.text/
const HTML_PAGE = /^(?:<\?xml[^>]*>\s*|<!--(?:[^-]|-(?!->))*-->\s*)*<(?:!doctype html|html|head|body)[\s>]/i
const HTML_FRAGMENT = /^<(?:table|div|meta|style|h[1-6]|p)[\s>]/i

const TYPE_LIMITS = { ...DEFAULT_LIMITS, unzippedMb: 1 }

const headOf = (bytes: Uint8Array): string => bufferOf(bytes).toString('latin1', 0, HEAD_BYTES)

function containerType(bytes: Buffer): string | undefined {
  try {
    if (isCompoundFile(bytes)) {
      const file = new CompoundFile(bytes)
      return STREAMS.find(([name]) => file.has(name))?.[1]
    }
    const names = [...entriesOf(bytes).keys()]
    if (names.length === 0) return undefined
    // OpenDocument's type should be the first entry, but is not in a file that was unzipped and zipped again.
    const stated = names.includes('mimetype') ? new Zip(bytes, TYPE_LIMITS).read('mimetype') : undefined
    if (stated?.includes('opendocument.text')) return '.odt'
    return ZIP_PARTS.find(([, part]) => names.some((name) => part.test(name)))?.[0] ?? '.zip'
  } catch {
    // The reader that its extension names will say how it is damaged.
    return undefined
  }
}

/** The start of a text file, near enough to recognise its markup. Undefined for a binary file. */
export function openingOf(bytes: Uint8Array): string | undefined {
  const head = headOf(bytes)
  const text = wideEncodingOf(bufferOf(bytes)) ? head.replaceAll('\0', '') : head
  if (text.includes('\0') || isBinary(text)) return undefined
  return text.replace(/^(?:\xef\xbb\xbf|\xff\xfe|\xfe\xff)?\s*/, '').replace(/\r\n?/g, '\n')
}

/** Whether a file that starts so may turn out to be from an office program, which only the whole of it can tell. */
export const mayBeOffice = (head: Uint8Array): boolean => isCompoundFile(head) || OFFICE_ENTRY.test(headOf(head))

/** The type that a file's content proves it to have. */
export function provenType(bytes: Uint8Array): string | undefined {
  const head = headOf(bytes)
  const signed = SIGNATURES.find(([, signature]) => signature.test(head.slice(0, 128)))?.[0]
  if (signed) return signed
  if (isCompoundFile(bytes) || head.startsWith('PK\x03\x04')) return containerType(bufferOf(bytes))
  // Mail and download programs may leave their own lines before a PDF's first.
  if (/^%PDF-\d\.\d\s+(?:%[\x80-\xff]{4}|\d+ 0 obj)/m.test(head.slice(0, 1100)) && !head.includes('```')) return '.pdf'
  const opening = openingOf(bytes) ?? ''
  if (/^\{\\(?:rtf|pard)/.test(opening)) return '.rtf'
  if (FLAT_ODT.test(opening)) return '.fodt'
  if (HTML_PAGE.test(opening)) return '.html'
  if (/^<\?xml[^>]*>\s*<\?mso-application/.test(opening)) return '.xml'
  const headers = /^[\w-]+: /.test(opening) ? (opening.split('\n\n')[0] ?? '') : ''
  return /^MIME-Version:/im.test(headers) && /^Content-Type:\s*multipart\/related/im.test(headers)
    ? '.mhtml'
    : undefined
}

export const looksLikeMarkdown = (opening: string): boolean =>
  /^(?:# \S.*\n\n|---\n\w+: )/.test(opening) || /\n\n#{2,4} \w|^\|? ?:?-{3,}:? ?\|/m.test(opening)

/** A page in Confluence's storage format is a fragment of HTML with elements of its own. */
export const looksLikeStorageFormat = (opening: string): boolean =>
  /^(?:<\?xml[^>]*>\s*)?<(?:ac:|(?:p|h[1-6]|[ou]l|div|table)[\s>])/.test(opening) && /<ac:\w/.test(opening)

/** The likeliest type of text that nothing proves the type of. */
export function likelyTextType(opening: string): string {
  if (HTML_FRAGMENT.test(opening)) return '.html'
  if (/^\{\s*"/.test(opening)) return '.json'
  if (/^# \S/.test(opening) || looksLikeMarkdown(opening)) return '.md'
  const lines = opening.split('\n').slice(0, -1).filter(Boolean).slice(0, 10)
  const isTable = (separator: string): boolean => {
    const widths = lines.map((line) => line.replace(/"[^"]*"/g, '').split(separator).length)
    return widths.filter((width) => width > 1 && width === widths.at(-1)).length >= Math.max(2, lines.length - 2)
  }
  return ['\t', ';', ','].some(isTable) && !lines.every((line) => /[.:]$/.test(line)) ? '.csv' : '.txt'
}
