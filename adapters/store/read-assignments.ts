// The primitives that give a role its tasks, rights and bans, read in batches however many there are.

import { groupBy } from '../../src/base/lists.ts'
import { passagesUnder } from '../../src/reconcile/model/evidence.ts'
import type { Evidence } from '../../src/reconcile/model/model.ts'
import { inModelOrder } from '../../src/reconcile/model/order.ts'
import type { SettledEntry } from '../../src/reconcile/model/settled.ts'
import { uriOfSortable } from '../../src/reconcile/units/rank.ts'
import { partsWith } from './browse-entries.ts'
import { idOf } from './model-parts.ts'
import { citingDocumentsAt } from './read-evidence.ts'
import type { Db } from './store.ts'
import { selectAll } from './values.ts'

async function idsNaming(db: Db, references: readonly string[], kinds: readonly string[]): Promise<string[]> {
  const rows = await selectAll(references.map(idOf), (targets) =>
    db.selectFrom('links').select('part').where('target', 'in', targets).where('kind', 'in', kinds),
  )
  return rows.map(({ part }) => part)
}

/** A ban is an annotation of its operation, and no link leads to it. */
async function idsOfBans(db: Db, role: string): Promise<string[]> {
  const rows = await db
    .selectFrom('heads')
    .innerJoin('parts', (join) => join.onRef('parts.id', '=', 'heads.id').onRef('parts.since', '=', 'heads.since'))
    .select('heads.id')
    .where('heads.kind', '=', 'operations')
    .where('json', 'like', `%"prohibited"%"${role.replaceAll('\\', '_')}"%`)
    .execute()
  return rows.map(({ id }) => id)
}

/** A role's tasks and rules, their operations with those rules and triggers, and the operations forbidden to it. */
export async function entriesAssigning(db: Db, role: string): Promise<SettledEntry[]> {
  const own = await partsWith<SettledEntry>(db, await idsNaming(db, [`nouns.${role}`], ['tasks', 'rules']))
  const operations = [
    ...new Set(own.map(({ primitive }) => `operations.${'operation' in primitive && primitive.operation}`)),
  ]
  const ids = new Set([
    ...operations.map(idOf),
    ...(await idsNaming(db, operations, ['rules', 'triggers'])),
    ...(await idsOfBans(db, role)),
  ])
  for (const { path } of own) ids.delete(idOf(path))
  return inModelOrder([...own, ...(await partsWith<SettledEntry>(db, [...ids]))])
}

/** For each list of keys, the passages of the first `limit` documents under them, and how many documents there are. */
export async function firstEvidence(
  db: Db,
  slots: readonly (readonly string[])[],
  limit: number,
): Promise<{ sources: Evidence[]; documents: number }[]> {
  const rows = await selectAll([...new Set(slots.flat())].map(idOf), (keys) =>
    db.selectFrom('evidence').select(['key', 'document']).where('key', 'in', keys),
  )
  const byKey = groupBy(rows, ({ key }) => key)
  const found = slots.map((keys) => {
    const all = [...new Set(keys.flatMap((key) => byKey.get(idOf(key)) ?? []).map(({ document }) => document))].sort()
    return { keys, uris: all.slice(0, limit).map(uriOfSortable), documents: all.length }
  })
  const citing = await citingDocumentsAt(
    db,
    found.flatMap(({ uris }) => uris),
  )
  return found.map(({ keys, uris, documents }) => ({
    sources: uris.flatMap((uri) => citing.get(uri) ?? []).flatMap((document) => passagesUnder(document, keys)),
    documents,
  }))
}
