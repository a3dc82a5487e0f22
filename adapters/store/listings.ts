import { append } from '../../src/base/lists.ts'
import type { Db } from './store.ts'
import { selectAll } from './values.ts'
import { markDocumentsChanged } from './workspace.ts'

/** Whether a file may have a `$ref`, or be what one leads to. */
export const mayBeJoined = (uri: string): boolean => /\.(?:ya?ml|json)$/i.test(uri)

/** A `$ref` stays within a source, so what it leads to may change when a source gains or loses a file that stays. */
export async function markRelisted(db: Db, tick: number, uris: readonly string[]): Promise<void> {
  const rows = await selectAll(uris.filter(mayBeJoined), (batch) =>
    db.selectFrom('documents').select('uri').where('uri', 'in', batch).where('chunk_key', 'is not', null),
  )
  if (rows.length > 0)
    await markDocumentsChanged(
      db,
      tick,
      rows.map(({ uri }) => ({ uri, chunk_key: null })),
    )
}

/** By document, the sources that list it. */
export async function sourcesListing(db: Db, uris: readonly string[]): Promise<Map<string, string[]>> {
  const sources = new Map<string, string[]>()
  const rows = await selectAll(uris, (batch) => db.selectFrom('listings').selectAll().where('document', 'in', batch))
  for (const { document, source } of rows) append(sources, document, source)
  return sources
}
