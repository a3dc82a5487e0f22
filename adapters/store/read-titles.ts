import type { CitedDocument } from './model-parts.ts'
import { valuesIn } from './read-model.ts'
import type { Db } from './store.ts'
import { selectAll } from './values.ts'

/** The documents that a revision cites, under the titles that they then had. One that 0.1.0 stored has its title only while its chunk is kept. */
export async function titledDocuments(db: Db, revision: number): Promise<{ uri: string; title: string | null }[]> {
  const documents = await valuesIn<CitedDocument>(db, ['document'], revision)
  const chunks = await selectAll(
    documents.flatMap(({ title, chunkKey }) => (title === undefined ? chunkKey : [])),
    (keys) => db.selectFrom('chunks').select(['key', 'title']).where('key', 'in', keys),
  )
  const kept = new Map(chunks.map(({ key, title }) => [key, title]))
  return documents.map(({ uri, title, chunkKey }) => ({ uri, title: title ?? kept.get(chunkKey) ?? null }))
}
