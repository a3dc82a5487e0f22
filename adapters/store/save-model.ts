import { dropUnusedChunks } from './documents.ts'
import type { ModelParts, Part } from './model-parts.ts'
import { latestRevision } from './read-model.ts'
import type { Db } from './store.ts'
import { batchesOf, storable } from './values.ts'
import { workspaceOf } from './workspace.ts'

export interface MergeInputs {
  readonly domain: string
  /** The workspace's `changed` when these were read. */
  readonly version: number
  readonly contributions: readonly { uri: string; loadedAt: string; chunk: string }[]
}

/** Undefined when the model is up to date. */
export async function mergeInputsOf(db: Db): Promise<MergeInputs | undefined> {
  const { domain, changed, merged, merge_error } = await workspaceOf(db)
  if (merged >= changed || merge_error !== null) return undefined
  const contributions = await db
    .selectFrom('documents')
    .innerJoin('chunks', 'chunks.key', 'documents.chunk_key')
    .select(['uri', 'loaded_at as loadedAt', 'chunk'])
    .$narrowType<{ loadedAt: string }>()
    .execute()
  return { domain, version: changed, contributions }
}

async function replaceParts(db: Db, parts: readonly Part[]): Promise<void> {
  const stored = new Map(
    (await db.selectFrom('parts').select(['id', 'digest']).execute()).map(({ id, digest }) => [id, digest]),
  )
  const fresh = parts.filter(({ id, digest }) => !(stored.get(id) === digest && stored.delete(id)))
  for (const ids of batchesOf([...stored.keys()])) {
    await db.deleteFrom('parts').where('id', 'in', ids).execute()
    await db.deleteFrom('names').where('part', 'in', ids).execute()
  }
  for (const batch of batchesOf(fresh))
    await db
      .insertInto('parts')
      .values(batch.map(({ names: _names, ...row }) => row))
      .execute()
  const names = fresh.flatMap(({ id, names }) => names.map((name) => ({ name, part: id })))
  for (const batch of batchesOf(names)) await db.insertInto('names').values(batch).execute()
}

/** Makes this the current model, and returns its revision. A merge of older inputs than the last one's loses. */
export async function saveModel(db: Db, version: number, { parts, digest }: ModelParts): Promise<number | undefined> {
  const { merged, changed, changed_at } = await workspaceOf(db)
  if (version <= merged) return undefined
  await replaceParts(db, parts)
  await dropUnusedChunks(db)
  await db
    .updateTable('workspace')
    .set({ merged: version, behind_since: version < changed ? changed_at : null })
    .execute()
  const latest = await latestRevision(db)
  if (latest?.digest === digest) return latest.id
  const id = (latest?.id ?? 0) + 1
  await db.insertInto('revisions').values({ id, created_at: Date.now(), digest }).execute()
  return id
}

/** These inputs are not merged again until one changes, or until someone asks. */
export async function saveMergeError(db: Db, version: number, error: string): Promise<void> {
  await db
    .updateTable('workspace')
    .set({ merge_error: storable(error) })
    .where('changed', '=', version)
    .where('merged', '<', version)
    .execute()
}
