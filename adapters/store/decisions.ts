import { type Decision, targetOf } from '../../src/reconcile/decisions.ts'
import type { Db } from './store.ts'
import { batchesOf } from './values.ts'

export async function decisionsOf(db: Db): Promise<Decision[]> {
  return (await db.selectFrom('decisions').select('json').execute()).map(({ json }) => JSON.parse(json))
}

/** Save the model that they give in the same transaction: nothing else brings it up to date. */
export async function changeDecisions(db: Db, put: readonly Decision[], undo: readonly string[]): Promise<void> {
  for (const targets of batchesOf([...undo, ...put.map(targetOf)]))
    await db.deleteFrom('decisions').where('target', 'in', targets).execute()
  for (const batch of batchesOf(put)) {
    const rows = batch.map((decision) => ({ target: targetOf(decision), json: JSON.stringify(decision) }))
    await db.insertInto('decisions').values(rows).execute()
  }
}
