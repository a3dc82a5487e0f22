import type { Document } from '../../src/document/document.ts'
import { digestOf } from './model-parts.ts'
import type { Db } from './store.ts'
import type { ChunkRow } from './tables.ts'
import { batchesOf, storable } from './values.ts'

/** What is kept of one reading of a file, as JSON text. `chunk` and `passages` are those that `pack` gives. */
export interface StoredChunk extends Pick<ChunkRow, 'title' | 'date' | 'warnings' | 'chunk'> {
  readonly passages: string
  readonly document: string
}

export const chunkDate = (db: Db, key: string): Promise<Pick<ChunkRow, 'date'> | undefined> =>
  db.selectFrom('chunks').select('date').where('key', '=', key).executeTakeFirst()

export async function saveChunk(db: Db, key: string, recipe: string, stored: StoredChunk): Promise<void> {
  const digest = digestOf(stored.passages)
  await db
    .insertInto('passages')
    .values({ digest, json: stored.passages })
    .onConflict((on) => on.doNothing())
    .execute()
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

/** A chunk's passages outlive it for as long as any revision cites them. */
export async function dropUnusedChunks(db: Db): Promise<void> {
  const used = db.selectFrom('documents').select('chunk_key').where('chunk_key', 'is not', null)
  const unused = db.selectFrom('chunks').select('key').except(used.$castTo<{ key: string }>())
  const dropped = await db.deleteFrom('chunks').where('key', 'in', unused).returning('passages').execute()
  for (const digests of batchesOf(dropped.map(({ passages }) => passages))) {
    await db
      .deleteFrom('passages')
      .where('digest', 'in', digests)
      .where('digest', 'not in', db.selectFrom('chunks').select('passages').where('passages', 'in', digests))
      .where('digest', 'not in', db.selectFrom('parts').select('passages').where('passages', 'in', digests))
      .execute()
  }
}
