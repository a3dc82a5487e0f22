import { groupBy, sortedBy } from '../../src/base/lists.ts'
import type { KnownDocument } from '../../src/reconcile/decisions/assign.ts'
import { fileNameOf } from '../../src/reconcile/model/wording.ts'
import type { Db } from './store.ts'

/** A source may be one file. */
function nameWithin(source: string, uri: string): string {
  const start = source === uri ? uri.lastIndexOf('/') : source.replace(/\/$/, '').length
  const scheme = uri.slice(0, uri.indexOf(':') + 1)
  return uri
    .slice(start + 1)
    .split('/')
    .map((part) => fileNameOf(`${scheme}/${part}`))
    .join('/')
}

/** The documents that have claims, each with what it is known by, in the order of their URIs. */
export async function knownDocuments(db: Db): Promise<KnownDocument[]> {
  const rows = await db
    .selectFrom('documents')
    .innerJoin('chunks', 'chunks.key', 'documents.chunk_key')
    .leftJoin('listings', 'listings.document', 'documents.uri')
    .select(['uri', 'title', 'source'])
    .execute()
  const byUri = groupBy(rows, ({ uri }) => uri)
  return sortedBy(byUri, ([uri]) => uri).map(([uri, own]) => ({
    uri,
    file: fileNameOf(uri),
    folder: fileNameOf(uri.slice(0, uri.lastIndexOf('/'))),
    title: own[0]?.title ?? '',
    listings: own
      .map(({ source }) => source ?? uri)
      .sort()
      .map((source) => ({ source: fileNameOf(source), name: nameWithin(source, uri) })),
  }))
}
