import type { Document } from '../../src/document/document.ts'
import { idOf } from './model-parts.ts'
import type { Db } from './store.ts'
import type { ChunkRow } from './tables.ts'
import { batchesOf, selectAll, storable } from './values.ts'

/** What is kept of one reading of a file, as JSON text. `chunk` holds its claims. */
export interface StoredChunk extends Pick<ChunkRow, 'title' | 'date' | 'warnings' | 'chunk'> {
  /** Its requirements, which a merge reads less often than the rest. */
  readonly register: string
  readonly passages: string
  readonly document: string
}

export const chunkAt = (db: Db, key: string): Promise<Pick<ChunkRow, 'date' | 'recipe'> | undefined> =>
  db.selectFrom('chunks').select(['date', 'recipe']).where('key', '=', key).executeTakeFirst()

/** Returns their digest. */
export async function savePassages(db: Db, json: string): Promise<string> {
  const digest = idOf(json)
  await db
    .insertInto('passages')
    .values({ digest, json })
    .onConflict((on) => on.doNothing())
    .execute()
  return digest
}

export async function saveChunk(db: Db, key: string, recipe: string, stored: StoredChunk): Promise<void> {
  const digest = await savePassages(db, stored.passages)
  await db
    .insertInto('chunks')
    .values({ ...stored, key, recipe, title: storable(stored.title), passages: digest })
    .onConflict((on) => on.doNothing())
    .execute()
}

/** The document as it was read, so that a quote can be shown in its place after the file has changed. */
export async function keptDocument(db: Db, key: string): Promise<Document | undefined> {
  const row = await db.selectFrom('chunks').select('document').where('key', '=', key).executeTakeFirst()
  return row && JSON.parse(row.document)
}

/** Drops those of these chunks that no document has. Their passages stay for as long as any revision cites them. */
export async function dropUnusedChunks(db: Db, keys: readonly string[]): Promise<void> {
  const dropped = await selectAll(keys, (batch) => {
    const used = db.selectFrom('documents').select('chunk_key').where('chunk_key', 'in', batch)
    return db
      .deleteFrom('chunks')
      .where('key', 'in', batch)
      .where('key', 'not in', used.$castTo<{ chunk_key: string }>())
      .returning('passages')
  })
  for (const digests of batchesOf(dropped.map(({ passages }) => passages))) {
    await db
      .deleteFrom('passages')
      .where('digest', 'in', digests)
      .where('digest', 'not in', db.selectFrom('chunks').select('passages').where('passages', 'in', digests))
      .where('digest', 'not in', db.selectFrom('parts').select('passages').where('passages', 'in', digests))
      .execute()
  }
}
