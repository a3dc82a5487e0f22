import { extname } from 'node:path'
import { ARCHIVES, type ArchiveFormat } from '../../adapters/formats/archives/archives.ts'
import {
  likelyTextType,
  looksLikeMarkdown,
  looksLikeStorageFormat,
  mayBeOffice,
  openingOf,
  provenType,
} from '../../adapters/formats/content-type.ts'
import type { Format } from '../../adapters/formats/format.ts'
import { byExtension, FORMATS } from '../../adapters/formats/formats.ts'
import { NOTATIONS, type Notation } from '../../adapters/notations/notations.ts'
import { DocumentError } from '../../src/document/document-error.ts'

// A type is an extension in lower case: the file's own, or the one that its content calls for.

type Formats = readonly Format[]

/** Under which programs save plain text and HTML too. */
const BINARY_TYPES = new Set(['.doc', '.docx', '.xls', '.xlsx', '.pdf', '.rtf'])
/** Whose content looks like a page's, though they are not meant as one. */
const NEVER_PAGES = new Set([
  '.eml',
  '.php',
  '.jsp',
  '.erb',
  '.ejs',
  '.hbs',
  '.vue',
  '.svelte',
  '.njk',
  '.j2',
  '.liquid',
])
/** Fewer words under the name of a Word file are more likely what a failed download left. */
const MIN_WORDS = 20

const SAVE_AS = new Map([
  ['.pages', '.docx'],
  ...['.xls', '.xlsb', '.ods', '.numbers'].map((type) => [type, '.xlsx'] as const),
  ...['.ppt', '.pps', '.odp'].map((type) => [type, '.pptx'] as const),
])

/** Empty for "Policy v1.2" and "Dr. Lee's notes" too. */
export const extensionOf = (fileName: string): string =>
  /^\.(?=\d*[a-z])[a-z\d_-]+$/.exec(extname(fileName).toLowerCase())?.[0] ?? ''

export const readerOf = (formats: Formats, type: string): Format | Notation | undefined =>
  byExtension(formats, type) ?? byExtension(NOTATIONS, type)

/** A plug-in gets every file with its extension, since its format may well be a zip or HTML within. */
export function isPlugIns(formats: Formats, extension: string): boolean {
  const format = byExtension(formats, extension)
  return format !== undefined && !FORMATS.includes(format)
}

/** The extensions of archives that plug-ins take, and which are therefore not opened. */
export const plugInTypesOf = (formats: Formats): string[] =>
  ARCHIVES.flatMap(({ extensions }) => extensions).filter((extension) => isPlugIns(formats, extension))

/** Only its name makes a file an archive, since many files that hold no documents are zips within. */
export function archiveFormatOf(plugInTypes: readonly string[], name: string): ArchiveFormat | undefined {
  const extension = extensionOf(name)
  return plugInTypes.includes(extension) ? undefined : byExtension(ARCHIVES, extension)
}

function typeOfText(opening: string, extension: string): string {
  if (['', '.xml', '.txt'].includes(extension) && looksLikeStorageFormat(opening)) return '.html'
  if (extension === '') return opening.startsWith('#!') ? '' : likelyTextType(opening)
  if (extension === '.txt') return looksLikeMarkdown(opening) ? '.md' : extension
  if (!BINARY_TYPES.has(extension)) return extension
  const type = likelyTextType(opening)
  const isDocument = type !== '.txt' || (opening.match(/\p{L}{2,}\s/gu)?.length ?? 0) >= MIN_WORDS
  return isDocument && type !== '.json' ? type : extension
}

/** What a file is to be read as. Content decides where it can, and the extension where it cannot. */
export function typeOf(formats: Formats, name: string, bytes: Uint8Array): string {
  const extension = extensionOf(name)
  if (isPlugIns(formats, extension) || NEVER_PAGES.has(extension)) return extension
  const proven = provenType(bytes)
  // A message with pictures in it starts just as a web archive does.
  if (proven === '.mhtml' && extension === '.msg') return extension
  if (proven) {
    const reader = readerOf(formats, proven)
    const isAsNamed = reader === readerOf(formats, extension) && (reader || (proven === '.zip' && extension))
    return isAsNamed ? extension : proven
  }
  const opening = openingOf(bytes)
  return opening ? typeOfText(opening, extension) : extension
}

/** By its name and its first bytes. */
export const mayBeRead = (formats: Formats, name: string, head: Uint8Array): boolean =>
  mayBeOffice(head) || readerOf(formats, typeOf(formats, name, head)) !== undefined

export function unsupported(formats: Formats, name: string, type: string): DocumentError {
  const known = [
    ...new Set([...formats, ...NOTATIONS, ...ARCHIVES].flatMap(({ extensions }) => extensions.slice(0, 1))),
  ].join(', ')
  if (type === '.zip')
    return new DocumentError('is a ZIP archive; end its name in .zip to have its documents read', { unsupported: true })
  const isMisnamed = type !== extensionOf(name) && readerOf(formats, extensionOf(name))
  const kind = type
    ? `is of a type that Ligase does not read (${type}${isMisnamed ? ', despite its extension' : ''})`
    : 'has no extension, and its content is of no type that Ligase reads'
  const advice = SAVE_AS.has(type) ? `save it as ${SAVE_AS.get(type)}` : `it reads ${known}`
  return new DocumentError(`${kind}; ${advice}`, { unsupported: true })
}
