import { addSources, documentsListedBy, removeSource } from './sources.ts'
import type { Db } from './store.ts'
import { insertAll } from './values.ts'
import { markDocumentsChanged } from './workspace.ts'

/**
 * Gives a source and its documents the URIs that `relocate` says, and returns how many documents that is. Each keeps
 * its chunk and its date, so none is read again. One that the workspace has at the new place already stays as it is.
 */
export async function moveSource(
  db: Db,
  tick: number,
  source: string,
  relocate: (uri: string) => string,
): Promise<number> {
  const target = relocate(source)
  const documents = (await documentsListedBy(db, source)).map((row) => ({ ...row, uri: relocate(row.uri) }))
  await removeSource(db, tick, source)
  await addSources(db, tick, [target])
  await insertAll(db, 'documents', documents, 'on conflict do nothing')
  const listings = documents.map(({ uri }) => ({ source: target, document: uri }))
  await insertAll(db, 'listings', listings, 'on conflict do nothing')
  const changes = documents.map(({ uri }) => ({ uri, chunk_key: null }))
  await markDocumentsChanged(db, tick, changes)
  return documents.length
}
