import { unpack } from '../../src/document/packed-chunk.ts'
import type { Decision } from '../../src/reconcile/decisions.ts'
import type { Contribution } from '../../src/reconcile/model.ts'
import { decisionsOf } from './decisions.ts'
import type { CitedDocument } from './model-parts.ts'
import type { Db } from './store.ts'
import type { HeadRow } from './tables.ts'
import { batchesOf } from './values.ts'
import { workspaceOf } from './workspace.ts'

export type Head = Pick<HeadRow, 'since' | 'gist' | 'digest'>

/** All that a model is made of, and the model that it is to replace. */
export interface MergeInputs {
  readonly domain: string
  /** The workspace's `changed` and `saved` when these were read. */
  readonly version: number
  readonly saved: number
  readonly documents: readonly CitedDocument[]
  readonly contributions: Contribution[]
  readonly decisions: readonly Decision[]
  readonly heads: ReadonlyMap<string, Head>
}

/** A batch at a time, so that the text of all the chunks is never in memory at once. */
async function contributionsOf(db: Db, documents: readonly CitedDocument[]): Promise<Contribution[]> {
  const contributions: Contribution[] = []
  for (const batch of batchesOf(documents)) {
    const rows = await db
      .selectFrom('chunks')
      .innerJoin('passages', 'passages.digest', 'chunks.passages')
      .select(['key', 'chunk', 'json as passages'])
      .where('key', 'in', [...new Set(batch.map(({ chunkKey }) => chunkKey))])
      .execute()
    const chunks = new Map(rows.map((row) => [row.key, unpack(row)]))
    for (const { uri, loadedAt, chunkKey } of batch) {
      const chunk = chunks.get(chunkKey)
      if (chunk) contributions.push({ uri, loadedAt, chunk })
    }
  }
  return contributions
}

export async function mergeInputsOf(db: Db): Promise<MergeInputs> {
  const { domain, changed, saved } = await workspaceOf(db)
  const rows = await db
    .selectFrom('documents')
    .innerJoin('chunks', 'chunks.key', 'documents.chunk_key')
    .select(['uri', 'loaded_at', 'key', 'chunks.recipe', 'passages'])
    .execute()
  const documents = rows.map(({ uri, loaded_at, key, recipe, passages }) => ({
    uri,
    loadedAt: loaded_at ?? '',
    chunkKey: key,
    recipe,
    passages,
  }))
  const heads = await db.selectFrom('heads').select(['id', 'since', 'gist', 'digest']).execute()
  return {
    domain,
    version: changed,
    saved,
    documents,
    contributions: await contributionsOf(db, documents),
    decisions: await decisionsOf(db),
    heads: new Map(heads.map((head) => [head.id, head])),
  }
}
