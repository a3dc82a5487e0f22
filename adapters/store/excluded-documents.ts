import { type AppliedDecision, targetOf } from '../../src/reconcile/model/decision.ts'
import { partsWith } from './browse-entries.ts'
import { documentCorrectionsOf } from './decisions.ts'
import { idOf } from './model-parts.ts'
import type { Db } from './store.ts'

/** By URI, the decision that keeps each excluded or superseded document out of the model. */
export async function excludedDocuments(db: Db): Promise<Map<string, AppliedDecision>> {
  const rulings = (await documentCorrectionsOf(db)).filter(({ action }) => action !== 'add')
  const applied = await partsWith<AppliedDecision>(
    db,
    rulings.map((one) => idOf(`decision ${targetOf(one)}`)),
  )
  return new Map(applied.flatMap((one) => ('paths' in one ? one.paths.map((uri) => [uri, one] as const) : [])))
}
