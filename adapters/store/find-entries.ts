import type { SelectQueryBuilder } from 'kysely'
import { inModelOrder } from '../../src/reconcile/model/order.ts'
import { type Match, matchesOf, readingsOf, searchKey } from '../../src/reconcile/model/search.ts'
import type { SettledEntry } from '../../src/reconcile/model/settled.ts'
import { subjectOf } from '../../src/reconcile/model/wording.ts'
import { idOf } from './model-parts.ts'
import type { Db } from './store.ts'
import type { Tables } from './tables.ts'

/** A primitive of the current model. Its lists of evidence are empty: `evidenceIn` reads those that are wanted. */
export type FoundEntry = SettledEntry & {
  /** How many documents stand behind any of it. */
  readonly documents: number
}

async function entriesWith(
  db: Db,
  ids: readonly string[] | SelectQueryBuilder<Tables, 'names', { part: string }>,
): Promise<FoundEntry[]> {
  const rows = await db
    .selectFrom('heads')
    .innerJoin('parts', (join) => join.onRef('parts.id', '=', 'heads.id').onRef('parts.since', '=', 'heads.since'))
    .select(['json', 'documents'])
    .where('heads.id', 'in', ids)
    .execute()
  return inModelOrder(rows.map(({ json, documents }): FoundEntry => ({ ...JSON.parse(json), documents })))
}

/** `path` is a primitive's own, not that of an object inside it. */
export const entryAt = async (db: Db, path: string): Promise<FoundEntry | undefined> =>
  (await entriesWith(db, [idOf(path)]))[0]

/** The paths of some entries that have `text` within a name. */
async function pathsLike(db: Db, text: string): Promise<string[]> {
  // A search key holds only letters and digits, so none of it is a wildcard.
  const named = db
    .selectFrom('names')
    .select('part')
    .where('name', 'like', `%${searchKey(text)}%`)
    .orderBy((eb) => eb.fn('length', ['name']))
    .orderBy('name')
    .limit(8)
  return (await entriesWith(db, named)).map(({ path }) => path)
}

/** The objects that a path, a name or an alias means. */
export async function lookUp(db: Db, query: string): Promise<Match<FoundEntry>[]> {
  const names = readingsOf(query).flatMap((reading) => [reading, subjectOf(reading)].map(searchKey))
  return matchesOf(query, await entriesWith(db, db.selectFrom('names').select('part').where('name', 'in', names)))
}

/** Says that a look-up found nothing, and what comes nearest. */
export async function nothingCalled(db: Db, query: string): Promise<string> {
  const name = query.split('.').at(-1) ?? ''
  const words = name.match(/[\p{L}\p{N}]{3,}/gu)?.slice(-4) ?? []
  const near: string[] = []
  for (const text of new Set([query, ...words.toReversed(), name.slice(0, 4)]))
    near.push(...(await pathsLike(db, text)))
  const paths = [...new Set(near)].slice(0, 5)
  return `the model has nothing called "${query}"${paths.length > 0 ? `; the nearest are ${paths.join(', ')}` : ''}`
}
