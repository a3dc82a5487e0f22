// A proposal is no input of the model: storing one makes no revision.

import { countOf } from './paging.ts'
import type { Db } from './store.ts'

/** So many dismissed ones are remembered, so that they are not proposed again. */
const MAX_DISMISSED = 1000

export async function proposalWith<T>(db: Db, id: string): Promise<T | undefined> {
  const row = await db.selectFrom('proposals').select('json').where('id', '=', id).executeTakeFirst()
  return row && JSON.parse(row.json)
}

/** Oldest first. */
export async function proposalsIn<T>(db: Db, { dismissed = false } = {}): Promise<T[]> {
  const rows = db.selectFrom('proposals').select('json').where('dismissed', '=', Number(dismissed))
  return (await rows.orderBy('tick').orderBy('id').execute()).map(({ json }) => JSON.parse(json))
}

export const countProposals = (db: Db): Promise<number> =>
  countOf(db, db.selectFrom('proposals').select('id').where('dismissed', '=', 0))

export async function saveProposal(db: Db, tick: number, proposal: { id: string; dismissed?: object }): Promise<void> {
  const row = { tick, dismissed: Number(proposal.dismissed !== undefined), json: JSON.stringify(proposal) }
  await db
    .insertInto('proposals')
    .values({ id: proposal.id, ...row })
    .onConflict((on) => on.column('id').doUpdateSet(row))
    .execute()
  if (!proposal.dismissed) return
  const latest = db.selectFrom('proposals').select('id').where('dismissed', '=', 1).orderBy('tick', 'desc')
  await db
    .deleteFrom('proposals')
    .where('dismissed', '=', 1)
    .where('id', 'not in', latest.limit(MAX_DISMISSED))
    .execute()
}

export async function deleteProposal(db: Db, id: string): Promise<void> {
  await db.deleteFrom('proposals').where('id', '=', id).execute()
}
