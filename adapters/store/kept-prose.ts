import type { Document } from '../../src/document/document.ts'
import type { ProseDocument } from '../../src/reconcile/gaps/field-lists.ts'
import { claimingDocuments } from './read-claims.ts'
import type { Db } from './store.ts'
import { batchesOf } from './values.ts'

const BATCH = 100

/** The text of the documents as it was read, in the order of their URIs. A notation is one block of code, and is left out. */
export async function keptProse(db: Db, except: ReadonlySet<string>): Promise<ProseDocument[]> {
  const uris = (await claimingDocuments(db, '')).filter((uri) => !except.has(uri)).sort()
  const documents = new Map<string, ProseDocument>()
  for (const batch of batchesOf(uris, BATCH)) {
    const rows = await db
      .selectFrom('documents')
      .innerJoin('chunks', 'chunks.key', 'documents.chunk_key')
      .select(['uri', 'loaded_at', 'chunks.document'])
      .where('uri', 'in', batch)
      .execute()
    for (const { uri, loaded_at, document: json } of rows) {
      const document = JSON.parse(json) as Document
      if (document.blocks.some(({ kind }) => kind !== 'code'))
        documents.set(uri, { ...document, uri, loadedAt: loaded_at ?? '' })
    }
  }
  return uris.flatMap((uri) => documents.get(uri) ?? [])
}
