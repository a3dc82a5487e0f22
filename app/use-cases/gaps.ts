import { keptProse } from '../../adapters/store/kept-prose.ts'
import { modelOf, valuesIn } from '../../adapters/store/read-model.ts'
import type { Db } from '../../adapters/store/store.ts'
import { NOUN_COLLECTIONS } from '../../src/dna/collections.ts'
import { findGaps } from '../../src/reconcile/gaps/find-gaps.ts'
import type { GapReview } from '../../src/reconcile/gaps/gaps.ts'
import { hasTable, type StoredTable, storedTables } from '../../src/reconcile/gaps/stored-tables.ts'
import type { Entry, Model } from '../../src/reconcile/model/model.ts'

export const tablesIn = async (db: Db): Promise<StoredTable[]> => storedTables((await modelOf(db)).entries)

/** The current model's schema against the documents that count. Without a schema, neither is loaded. */
export async function gapReview(db: Db, current?: Model): Promise<GapReview> {
  const nouns = current?.entries ?? (await valuesIn<Entry>(db, NOUN_COLLECTIONS))
  if (!nouns.some(hasTable)) return findGaps({ entries: [], decisions: [] }, [])
  const model = current ?? (await modelOf(db))
  const out = model.decisions.flatMap((one) =>
    one.action === 'exclude' || one.action === 'supersede' ? one.paths : [],
  )
  return findGaps(model, await keptProse(db, new Set(out)))
}
