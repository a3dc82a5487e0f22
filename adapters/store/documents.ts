import type { Updateable } from 'kysely'
import type { Warning } from '../../src/document/document.ts'
import type { Db } from './store.ts'
import type { DocumentRow } from './tables.ts'
import { batchesOf, storable } from './values.ts'
import { markDocumentsChanged } from './workspace.ts'

export type Sighting = Pick<DocumentRow, 'uri' | 'fingerprint' | 'modified' | 'recipe'>

const freshTurn = (
  tick: number,
  settleMs: number,
): Pick<DocumentRow, 'generation' | 'pending' | 'attempts' | 'settle_ms' | 'due_at'> => ({
  generation: tick,
  pending: 1,
  attempts: 0,
  settle_ms: settleMs,
  due_at: settleMs > 0 ? Date.now() + settleMs : 0,
})

/** Makes documents pending in a new generation. What they gave before stands until a job replaces it. */
export async function markPending(
  db: Db,
  tick: number,
  sightings: readonly Sighting[],
  settleMs: number,
): Promise<void> {
  const turn = freshTurn(tick, settleMs)
  for (const batch of batchesOf(sightings)) {
    await db
      .insertInto('documents')
      .values(
        batch.map(({ uri, fingerprint, modified, recipe }) => ({
          uri,
          fingerprint,
          modified,
          recipe,
          ...turn,
          state: 'new' as const,
        })),
      )
      .onConflict((on) =>
        on.column('uri').doUpdateSet(({ ref }) => ({
          fingerprint: ref('excluded.fingerprint'),
          modified: ref('excluded.modified'),
          recipe: ref('excluded.recipe'),
          ...turn,
        })),
      )
      .execute()
  }
}

/** Gives failed documents another turn: all of them, or those whose fault may have passed. */
export async function retryFailed(db: Db, tick: number, which: 'all' | 'passing'): Promise<void> {
  await db
    .updateTable('documents')
    .set({ ...freshTurn(tick, 0), tried_key: null })
    .where('state', '=', 'failed')
    .where('pending', '=', 0)
    .$if(which === 'passing', (query) => query.where('tried_key', 'is', null))
    .execute()
}

/** The document, unless its job of that generation is done or has been overtaken. */
export function pendingDocument(
  db: Db,
  { uri, generation }: Pick<DocumentRow, 'uri' | 'generation'>,
): Promise<DocumentRow | undefined> {
  return db
    .selectFrom('documents')
    .selectAll()
    .where((eb) => eb.and({ uri, generation, pending: 1 }))
    .executeTakeFirst()
}

export async function updateDocument(
  db: Db,
  tick: number,
  current: DocumentRow,
  change: Updateable<DocumentRow>,
): Promise<void> {
  const error = change.error ? { error: storable(change.error) } : {}
  await db
    .updateTable('documents')
    .set({ ...change, ...error })
    .where('uri', '=', current.uri)
    .execute()
  const { chunk_key, loaded_at } = { ...current, ...change }
  if (chunk_key !== current.chunk_key || loaded_at !== current.loaded_at)
    await markDocumentsChanged(db, tick, [{ uri: current.uri, chunk_key: current.chunk_key }])
}

export interface StoredDocument extends DocumentRow {
  readonly title: string | null
  readonly warnings: readonly Warning[]
}

export async function documentsOf(db: Db): Promise<StoredDocument[]> {
  const rows = await db
    .selectFrom('documents')
    .leftJoin('chunks', 'chunks.key', 'documents.chunk_key')
    .selectAll('documents')
    .select(['title', 'warnings'])
    .execute()
  return rows.map((row) => ({ ...row, warnings: JSON.parse(row.warnings ?? '[]') }))
}

export async function stateCounts(db: Db): Promise<Map<DocumentRow['state'], number>> {
  const rows = await db
    .selectFrom('documents')
    .select(['state', db.fn.countAll<number>().as('count')])
    .groupBy('state')
    .execute()
  return new Map(rows.map(({ state, count }) => [state, count]))
}
