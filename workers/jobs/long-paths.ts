// PostgreSQL cannot index a very long URI. Such a document is kept under a shortened one, and fails alone.

import { hash } from 'node:crypto'
import type { Listed } from '../../adapters/sources/source.ts'
import { DocumentError } from '../../src/document/document-error.ts'
import { sortableUri } from '../../src/reconcile/units/rank.ts'

/** A row of an index holds 2,704 bytes, with its header and its other columns. */
const MAX_KEY_BYTES = 2640
const KEPT_CHARACTERS = 150
const SHORTENED = /\/path-too-long-[0-9a-f]{16}\//

export const isTooLong = (source: string, uri: string): boolean =>
  Math.max(Buffer.byteLength(source + uri), sortableUri(uri).length) > MAX_KEY_BYTES

/** Its first folders and its name, with a hash in place of the rest. */
function shortened(uri: string): string {
  const start = uri.slice(0, uri.lastIndexOf('/', KEPT_CHARACTERS) + 1)
  const name = uri.slice(uri.lastIndexOf('/') + 1)
  const end = name.length > KEPT_CHARACTERS ? `file${/\.\w{1,10}$/.exec(name)?.[0] ?? ''}` : name
  return `${start}path-too-long-${hash('sha256', uri).slice(0, 16)}/${end}`
}

/** A URI that is `known` stays as it is: one that compresses well fits in spite of its length. */
export function withShortUris(
  source: string,
  documents: readonly Listed[],
  known: readonly { uri: string }[],
): Listed[] {
  const stored = new Set(known.map(({ uri }) => uri))
  return documents.map((one) =>
    isTooLong(source, one.uri) && !stored.has(one.uri) ? { ...one, uri: shortened(one.uri) } : one,
  )
}

export const faultInPath = (uri: string): DocumentError | undefined =>
  SHORTENED.test(uri)
    ? new DocumentError('has too long a path for PostgreSQL, shown here in short; give it or its folders shorter names')
    : undefined
