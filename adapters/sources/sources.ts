import { isAbsolute, join, relative, resolve, sep } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { DocumentError } from '../../src/document/document-error.ts'
import { fetchFile, headOfFile, listFolder } from './folder.ts'
import type { Source } from './source.ts'

export const SOURCES: readonly Source[] = [
  { scheme: 'file', list: listFolder, fetch: fetchFile, head: headOfFile },
  {
    scheme: 's3',
    list: async (uri) => (await import('./s3.ts')).listBucket(uri),
    fetch: async (uri, checkSize) => (await import('./s3.ts')).fetchObject(uri, checkSize),
    head: async (uri, length) => (await import('./s3.ts')).headOfObject(uri, length),
  },
]

const schemeOf = (uri: string): string | undefined => /^([a-z][a-z\d+.-]+):\/\//i.exec(uri)?.[1]?.toLowerCase()

export function sourceFor(sources: readonly Source[], uri: string): Source {
  const source = sources.find(({ scheme }) => scheme === schemeOf(uri))
  if (!source)
    throw new DocumentError('is not a kind of source that Ligase reads; give a file, a folder or s3://bucket/prefix')
  return source
}

/** The one URI of whatever a user typed: a path, or a URI with or without its last slash. */
export function uriOf(typed: string): string {
  const scheme = schemeOf(typed)
  if (scheme === undefined || scheme === 'file')
    return pathToFileURL(resolve(scheme ? fileURLToPath(typed) : typed)).href
  return scheme + typed.slice(scheme.length).replace(/(?<=[^/:])\/$/, '')
}

/** What a user would type for it: a file under the working folder by its relative path. */
export function shortNameOf(uri: string): string {
  if (schemeOf(uri) !== 'file') return uri
  const path = fileURLToPath(uri)
  const near = relative(process.cwd(), path)
  return isAbsolute(near) || near.startsWith(`..${sep}..`) ? path : near || '.'
}

/** Whether a URI is `root` or lies under it. */
export const isUnder = (uri: string, root: string): boolean => `${uri}/`.startsWith(root.replace(/\/?$/, '/'))

/** Where a URI under `from` is once that has moved to `to`. A file's URI is percent-encoded, and a key is not. */
export function relocated(uri: string, from: string, to: string): string {
  if (uri === from) return to
  const rest = uri.slice(from.length).replace(/^\//, '')
  const path = schemeOf(from) === 'file' ? decodeURIComponent(rest) : rest
  return schemeOf(to) === 'file' ? pathToFileURL(join(fileURLToPath(to), path)).href : `${to}/${path}`
}
