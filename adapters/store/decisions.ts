import { DOCUMENT_ACTIONS, type DocumentCorrection } from '../../src/reconcile/model/correction.ts'
import { type Decision, isOnDocuments, targetOf } from '../../src/reconcile/model/decision.ts'
import type { Db } from './store.ts'
import { batchesOf, selectAll } from './values.ts'

export async function decisionsOf(db: Db): Promise<Decision[]> {
  return (await db.selectFrom('decisions').select('json').execute()).map(({ json }) => JSON.parse(json))
}

export async function decisionsAt(db: Db, targets: readonly string[]): Promise<Decision[]> {
  const rows = await selectAll(targets, (batch) =>
    db.selectFrom('decisions').select('json').where('target', 'in', batch),
  )
  return rows.map(({ json }) => JSON.parse(json))
}

/** A target starts with its decision's action, or is a conflict's id. */
export async function documentCorrectionsOf(db: Db): Promise<DocumentCorrection[]> {
  const rows = await db
    .selectFrom('decisions')
    .select('json')
    .where((eb) => eb.or(DOCUMENT_ACTIONS.map((action) => eb('target', 'like', `${action}-%`))))
    .execute()
  return rows.map(({ json }) => JSON.parse(json)).filter(isOnDocuments)
}

/** Merge them in the same transaction: nothing else brings the model up to date with them. */
export async function changeDecisions(db: Db, put: readonly Decision[], undo: readonly string[]): Promise<void> {
  for (const targets of batchesOf([...undo, ...put.map(targetOf)]))
    await db.deleteFrom('decisions').where('target', 'in', targets).execute()
  for (const batch of batchesOf(put)) {
    const rows = batch.map((decision) => ({ target: targetOf(decision), json: JSON.stringify(decision) }))
    await db.insertInto('decisions').values(rows).execute()
  }
}
