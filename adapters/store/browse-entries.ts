// Pages of the current model. None of these reads evidence, so none slows down as documents repeat each other.

import { type RawBuilder, type SelectQueryBuilder, type SqlBool, sql } from 'kysely'
import { stemOf } from '../../src/claims/words/stems.ts'
import { COLLECTIONS, NOUN_COLLECTIONS } from '../../src/dna/collections.ts'
import type { Entry } from '../../src/reconcile/model/model.ts'
import { searchKey } from '../../src/reconcile/model/search.ts'
import type { SettledEntry } from '../../src/reconcile/model/settled.ts'
import { idOf } from './model-parts.ts'
import { countOf, type Found, type Slice } from './paging.ts'
import type { Db } from './store.ts'
import type { Tables } from './tables.ts'
import { batchesOf } from './values.ts'

/** A primitive, and how many documents stand behind any of it. */
export type ListedEntry = SettledEntry & { readonly documents: number }

/** The current parts with these ids, in the same order. With `kind`, only those of that kind. */
export async function partsWith<T>(
  db: Db,
  ids: readonly string[],
  kind?: string,
): Promise<(T & { documents: number })[]> {
  const parts = new Map<string, T & { documents: number }>()
  for (const batch of batchesOf([...new Set(ids)])) {
    const rows = await db
      .selectFrom('heads')
      .innerJoin('parts', (join) => join.onRef('parts.id', '=', 'heads.id').onRef('parts.since', '=', 'heads.since'))
      .select(['heads.id', 'json', 'documents'])
      .where('heads.id', 'in', batch)
      // As an expression it keeps SQLite from going through all the parts of the kind.
      .$if(kind !== undefined, (query) => query.where(sql`heads.kind || ''`, '=', kind))
      .execute()
    for (const { id, json, documents } of rows) parts.set(id, { ...JSON.parse(json), documents })
  }
  return ids.flatMap((id) => parts.get(id) ?? [])
}

const pathsMeantBy = (reference: string): string[] =>
  reference.startsWith('nouns.') ? NOUN_COLLECTIONS.map((kind) => kind + reference.slice('nouns'.length)) : [reference]

/** By path, and a noun by `nouns.Name` too. What the model lacks is left out. */
export async function entriesAt(db: Db, references: readonly string[]): Promise<Map<string, ListedEntry>> {
  const paths = [...new Set(references)].flatMap(pathsMeantBy)
  const ids = paths.filter((path) => COLLECTIONS.some((kind) => path.startsWith(`${kind}.`))).map(idOf)
  const byPath = new Map((await partsWith<Entry<never>>(db, ids)).map((entry) => [entry.path, entry]))
  return new Map(
    references.flatMap((reference) =>
      pathsMeantBy(reference)
        .flatMap((path) => byPath.get(path) ?? [])
        .slice(0, 1)
        .map((entry) => [reference, entry] as const),
    ),
  )
}

const linksTo = (db: Db, reference: string, kind: string): SelectQueryBuilder<Tables, 'links', { part: string }> =>
  db.selectFrom('links').select('part').where('target', '=', idOf(reference)).where('kind', '=', kind)

/** The parts of a kind that name a primitive. `reference` is as `referenceTo` gives it. */
export async function partsNaming<T = Entry<never>>(
  db: Db,
  reference: string,
  kind: string,
  { limit, offset }: Slice,
): Promise<(T & { documents: number })[]> {
  const rows = await linksTo(db, reference, kind).orderBy('sort').orderBy('part').limit(limit).offset(offset).execute()
  return partsWith<T>(
    db,
    rows.map(({ part }) => part),
  )
}

/** How many of them there are, counting no further than `most`. */
export const countNaming = (db: Db, reference: string, kind: string, most: number): Promise<number> =>
  countOf(db, linksTo(db, reference, kind).limit(most))

/** Those of these primitives that an open conflict is about. */
export async function disputedAmong(db: Db, references: readonly string[]): Promise<Set<string>> {
  if (references.length === 0) return new Set()
  const rows = await db
    .selectFrom('links')
    .select('target')
    .distinct()
    .where('target', 'in', references.map(idOf))
    .where('kind', '=', 'conflict')
    .execute()
  const targets = new Set(rows.map(({ target }) => target))
  return new Set(references.filter((reference) => targets.has(idOf(reference))))
}

export interface EntryFilter {
  /** Words that must all be within one name or alias. */
  readonly q?: string
  readonly kind?: string
  readonly only?: 'single-source' | 'unassigned'
  readonly order?: 'name' | 'documents'
  /** Only the primitives at these paths, or only the others. */
  readonly among?: readonly string[]
  readonly except?: readonly string[]
}

const MAX_WORDS = 8
const MIN_STEM = 5

/** The start that a word shares with its stem: "approv" of "approval". A short stem would be within too many names. */
function startOf(word: string): string {
  const stem = stemOf(word)
  return stem.length >= MIN_STEM && word.startsWith(stem) ? stem : word
}

/** "policies" finds Policy, and "approval" Approve. A search key holds only letters and digits, so none of it is a wildcard. */
const patternsOf = (q: string): string[] =>
  q
    .split(/\s+/, MAX_WORDS)
    .map((word) => startOf(searchKey(word).replace(/(?<=.{3})(?:ies|es|s)$/, '')))
    .map((stem) => `%${stem}%`)

/** The ids are hashes, and are written into the statement, since there may be more than it can take parameters. */
const isAtAny = (paths: readonly string[]): RawBuilder<SqlBool> =>
  paths.length > 0 ? sql`(heads.id in (${sql.join(paths.map((path) => sql.lit(idOf(path))))}))` : sql`(1 = 0)`

function headsMatching(db: Db, filter: EntryFilter): SelectQueryBuilder<Tables, 'heads', { id: string }> {
  const { kind, only, among, except = [] } = filter
  const heads = db
    .selectFrom('heads')
    .select('id')
    .where('kind', 'in', kind ? [kind] : COLLECTIONS)
    .$if(among !== undefined, (query) => query.where(isAtAny(among ?? [])))
    .$if(except.length > 0, (query) => query.where(sql<SqlBool>`not ${isAtAny(except)}`))
  if (only === 'unassigned')
    return heads.where('id', 'in', db.selectFrom('links').select('part').where('target', '=', idOf('nouns.Unassigned')))
  return only ? heads.where('documents', '=', 1) : heads
}

export const countEntries = (db: Db, filter: Omit<EntryFilter, 'q'>): Promise<number> =>
  countOf(db, headsMatching(db, filter))

type Heads = ReturnType<typeof headsMatching>

/** The closest names first. The one pass over the names counts the matches too. */
async function search(db: Db, heads: Heads, q: string, { limit, offset }: Slice): Promise<Found<string>> {
  if (searchKey(q) === '') return { items: [], total: 0 }
  // Grouped by the bare column, SQLite would read the names through an index, which takes eight times as long.
  const part = sql<string>`part || ''`
  const named = db
    .selectFrom('names')
    .select([part.as('part'), sql<number>`min(length(name))`.as('closeness')])
    .where((eb) => eb.and(patternsOf(q).map((pattern) => sql<SqlBool>`name like ${pattern}`)))
    .groupBy(part)
  const matching = heads.innerJoin(named.as('named'), 'named.part', 'heads.id')
  const rows = await matching
    .select(sql<number>`count(*) over ()`.as('total'))
    .orderBy('closeness')
    .orderBy('documents', 'desc')
    .orderBy('sort')
    .orderBy('id')
    .limit(limit)
    .offset(offset)
    .execute()
  return { items: rows.map(({ id }) => id), total: rows[0]?.total ?? (offset && (await countOf(db, matching))) }
}

async function idsIn(db: Db, ordered: Heads, all: Heads, { limit, offset }: Slice): Promise<Found<string>> {
  const rows = await ordered.orderBy('sort').orderBy('id').limit(limit).offset(offset).execute()
  return { items: rows.map(({ id }) => id), total: await countOf(db, all) }
}

export async function browseEntries(db: Db, filter: EntryFilter, slice: Slice): Promise<Found<ListedEntry>> {
  const q = filter.q?.trim()
  const heads = headsMatching(db, filter)
  const ordered = filter.order === 'documents' ? heads.orderBy('documents', 'desc') : heads
  const { items, total } = await (q ? search(db, heads, q, slice) : idsIn(db, ordered, heads, slice))
  return { items: await partsWith<Entry<never>>(db, items), total }
}

/** The conflicts or decisions of some kinds, a kind at a time. */
export async function browseParts<T>(db: Db, kinds: readonly string[], slice: Slice): Promise<Found<T>> {
  const heads = db.selectFrom('heads').select('id').where('kind', 'in', kinds)
  const { items, total } = await idsIn(db, heads.orderBy('kind'), heads, slice)
  return { items: (await partsWith<T>(db, items)).map(({ documents: _none, ...part }) => part as T), total }
}
