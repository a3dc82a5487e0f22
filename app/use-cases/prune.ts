import { setImmediate as breathe } from 'node:timers/promises'
import {
  dropRevisionsBefore,
  dropSomeParts,
  dropUncited,
  kindsOfParts,
  oldestKept,
  PRUNED_TABLES,
  prunedCount,
} from '../../adapters/store/prune.ts'
import { latestRevision } from '../../adapters/store/read-model.ts'
import type { Db, Store } from '../../adapters/store/store.ts'
import { messageOf } from '../../src/document/document-error.ts'

export interface PruneRequest {
  readonly keep: number
  readonly dryRun?: boolean
  /** Whether to give the space back to the file system. Otherwise later revisions use it. */
  readonly compact: boolean
}

interface Plan {
  /** How many revisions go. */
  readonly pruned: number
  /** The first and the last that stay. */
  readonly oldest: number
  readonly revision: number
}

export interface Pruned extends Plan {
  readonly bytesBefore: number
  readonly bytesAfter: number
  readonly dryRun?: true
}

async function planOf(db: Db, keep: number): Promise<Plan> {
  const oldest = await oldestKept(db, keep)
  const pruned = Math.max(oldest - 1 - (await prunedCount(db)), 0)
  return { pruned, oldest, revision: (await latestRevision(db))?.id ?? 0 }
}

/**
 * The revisions go first and at once. What only they needed then goes in short transactions, between which other work
 * has its turn; a prune that is stopped there leaves the rest to the next.
 */
export async function prune(store: Store, { keep, dryRun, compact }: PruneRequest): Promise<Pruned> {
  const bytesBefore = await store.read(store.backend.sizeOf)
  if (dryRun) return { ...(await store.read((db) => planOf(db, keep))), bytesBefore, bytesAfter: bytesBefore, dryRun }
  const plan = await store.writeDurably(async (db) => {
    const plan = await planOf(db, keep)
    await dropRevisionsBefore(db, plan.oldest)
    return plan
  })
  for (const kind of await store.read(kindsOfParts))
    while (await store.write((db) => dropSomeParts(db, kind))) await breathe()
  await store.write(dropUncited)
  if (compact)
    await store.compact(PRUNED_TABLES).catch((cause) => {
      throw new Error(`the revisions are pruned, but their space could not be given back: ${messageOf(cause)}`, {
        cause,
      })
    })
  return { ...plan, bytesBefore, bytesAfter: await store.read(store.backend.sizeOf) }
}
