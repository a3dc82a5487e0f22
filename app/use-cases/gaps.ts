import { keptProse } from '../../adapters/store/kept-prose.ts'
import { modelOf } from '../../adapters/store/read-model.ts'
import type { Db } from '../../adapters/store/store.ts'
import { findGaps } from '../../src/reconcile/gaps/find-gaps.ts'
import type { GapReview } from '../../src/reconcile/gaps/gaps.ts'
import { hasTable } from '../../src/reconcile/gaps/stored-tables.ts'
import type { Model } from '../../src/reconcile/model/model.ts'

/** The current model's schema against the documents that count. Their text is read only if there is a schema. */
export async function gapReview(db: Db, current?: Model): Promise<GapReview> {
  const model = current ?? (await modelOf(db))
  const out = model.decisions.flatMap((one) =>
    one.action === 'exclude' || one.action === 'supersede' ? one.paths : [],
  )
  return findGaps(model, model.entries.some(hasTable) ? await keptProse(db, new Set(out)) : [])
}
