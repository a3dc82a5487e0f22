// The current register, through its index.

import { type Expression, type SelectQueryBuilder, type SqlBool, sql } from 'kysely'
import { groupBy } from '../../src/base/lists.ts'
import type { Force, Value } from '../../src/claims/requirement.ts'
import { isNounCollection } from '../../src/dna/collections.ts'
import { spaced } from '../../src/dna/names.ts'
import { nameLabel } from '../../src/reconcile/model/labels.ts'
import type { Evidence, Requirement } from '../../src/reconcile/model/model.ts'
import { joined, Register } from '../../src/reconcile/model/requirements.ts'
import { searchPhrase } from '../../src/reconcile/model/search-words.ts'
import type { StoredConflict } from '../../src/reconcile/model/settled.ts'
import { sortableUri, uriOfSortable } from '../../src/reconcile/units/rank.ts'
import { partsWith } from './browse-entries.ts'
import { lookUp } from './find-entries.ts'
import { CONFLICT_KINDS } from './model-parts.ts'
import { countOf, type Found, type Slice } from './paging.ts'
import { citingDocumentsAt } from './read-evidence.ts'
import { appliedDecisions, valuesIn } from './read-model.ts'
import { registerId, type StoredRegister } from './register-part.ts'
import { searchTerms } from './search-terms.ts'
import type { Db } from './store.ts'
import type { Tables } from './tables.ts'
import { batchesOf, selectAll } from './values.ts'

export interface RequirementFilter {
  readonly id?: string
  /** Words of its passage, in any form. A noun's name finds its aliases too. */
  readonly search?: string
  /** The path of a primitive that it binds, is about or gives. */
  readonly path?: string
  /** The path of a role that it binds. */
  readonly actor?: string
  readonly force?: Force
  /** A URI. */
  readonly document?: string
  readonly kind?: Value['kind']
  readonly unmodelled?: boolean
}

/** It has the sources of its first documents, and says how many there are in all. */
export type ListedRequirement = Requirement & { readonly documents: number }

type Rows = SelectQueryBuilder<Tables, 'passage_index', object>
type Test = Expression<SqlBool>

/** More rejections than this are not looked for, one by one, in each row. */
const MAX_REJECTIONS = 500

const holds = (column: string, text: string): Test =>
  sql`${sql.ref(column)} like ${`%${text.replace(/[!%_]/g, '!$&')}%`} escape '!'`

const lists = (column: string, item: string): Test => holds(column, `|${item}|`)

const anyOf = (tests: readonly Test[]): Test => sql`(${sql.join(tests, sql` or `)})`

const names = (path: string): Test => anyOf([lists('actors', path), lists('paths', path)])

/** Each name of the nouns that `text` means. */
async function namesMeantBy(db: Db, text: string): Promise<string[]> {
  const nouns = (await lookUp(db, text)).filter(
    ({ entry, path }) => path === entry.path && isNounCollection(entry.collection),
  )
  return nouns.flatMap(({ entry: { key, path, annotations, labels } }) => [
    ...new Set([spaced(key), nameLabel(key, labels)]),
    ...(annotations[path] ?? []).flatMap(({ kind, value }) => (kind === 'alias' ? String(value) : [])),
  ])
}

async function searched(db: Db, rows: Rows, query: string): Promise<Rows> {
  const terms = searchTerms(query)
  if (terms.length === 0) return rows.where(sql<SqlBool>`1 = 0`)
  const orAliases = async (test: Test, text: string): Promise<Test> =>
    anyOf([test, ...(await namesMeantBy(db, text)).map((name) => holds('words', searchPhrase(name)))])
  const tests: Test[] = []
  for (const ways of terms)
    tests.push(await orAliases(anyOf(ways.map((phrase) => holds('words', phrase))), ways[0]?.trim() ?? ''))
  return rows.where(await orAliases(sql`(${sql.join(tests, sql` and `)})`, query))
}

async function matching(db: Db, filter: RequirementFilter): Promise<Rows> {
  const { id, search, path, actor, force, document, kind, unmodelled } = filter
  let rows: Rows = db.selectFrom('passage_index').where('id', 'is not', null)
  if (id) rows = rows.where('id', '=', id)
  if (force) rows = rows.where('force', '=', force)
  if (document) rows = rows.where('document', '=', sortableUri(document))
  if (kind) rows = rows.where(lists('kinds', kind))
  if (actor) rows = rows.where(lists('actors', actor))
  if (path) rows = rows.where(names(path))
  if (unmodelled) {
    const rejected = (await appliedDecisions(db)).flatMap((one) =>
      one.action === 'reject' ? one.removed.slice(0, 1) : [],
    )
    rows = rows.where(anyOf([sql`modelled = 0`, ...rejected.slice(0, MAX_REJECTIONS).map(names)]))
  }
  return search?.trim() ? searched(db, rows, search) : rows
}

/** By URI, each document's requirements in reading order. One that has none is left out. */
export async function requirementsIn(db: Db, uris: readonly string[]): Promise<Map<string, Requirement[]>> {
  const found = new Map<string, Requirement[]>()
  if (uris.length === 0) return found
  const register = new Register(await valuesIn<StoredConflict>(db, CONFLICT_KINDS), await appliedDecisions(db))
  for (const batch of batchesOf([...new Set(uris)])) {
    const citing = await citingDocumentsAt(db, batch)
    for (const { uri, requirements } of await partsWith<StoredRegister>(db, batch.map(registerId))) {
      const document = citing.get(uri)
      if (document) found.set(uri, register.of({ ...document, requirements }))
    }
  }
  return found
}

async function at(db: Db, rows: readonly { document: string; position: number }[]): Promise<Requirement[]> {
  const found = await requirementsIn(
    db,
    rows.map(({ document }) => uriOfSortable(document)),
  )
  return rows.flatMap(({ document, position }) => found.get(uriOfSortable(document))?.[position] ?? [])
}

/** All that match, with all their sources that do, in the order of their documents. */
export async function allRequirements(db: Db, filter: RequirementFilter): Promise<Requirement[]> {
  const rows = (await matching(db, filter)).select(['document', 'position']).orderBy('document').orderBy('position')
  return joined(await at(db, await rows.execute()))
}

/** A page of the same, each with at most `maxSources` of its sources. */
export async function browseRequirements(
  db: Db,
  filter: RequirementFilter,
  { limit, offset }: Slice,
  maxSources = 3,
): Promise<Found<ListedRequirement>> {
  const rows = await matching(db, filter)
  const place = sql<string>`min(document || ' ' || cast(position + 1000000 as text))`
  const page = await rows
    .select(['id', sql<number>`count(*) over ()`.as('total')])
    .groupBy('id')
    .orderBy(place)
    .limit(limit)
    .offset(offset)
    .execute()
  const total = page[0]?.total ?? (offset && (await countOf(db, rows.select('id').distinct())))
  if (page.length === 0) return { items: [], total }
  const places = await selectAll(
    page.map(({ id }) => id as string),
    (ids) =>
      db
        .selectFrom('passage_index')
        .select(['id', 'document', 'position'])
        .where('id', 'in', ids)
        .orderBy('document')
        .orderBy('position'),
  )
  const byId = groupBy(places, ({ id }) => id)
  const wanted = filter.document && sortableUri(filter.document)
  const shown = page.flatMap(({ id }) =>
    (byId.get(id) ?? [])
      .toSorted((a, b) => Number(b.document === wanted) - Number(a.document === wanted))
      .slice(0, maxSources),
  )
  const documentsOf = (id: string): number => new Set(byId.get(id)?.map(({ document }) => document)).size
  return { items: joined(await at(db, shown)).map((one) => ({ ...one, documents: documentsOf(one.id) })), total }
}

/** A page of the passages that the model cites and that hold the words of a query. `requirement` is an id. */
export async function searchPassages(
  db: Db,
  query: string,
  { limit, offset }: Slice,
): Promise<Found<Evidence & { readonly requirement?: string }>> {
  const rows = await searched(db, db.selectFrom('passage_index'), query)
  const page = await rows
    .select(['id', 'document', 'passage'])
    .orderBy('document')
    .orderBy('position')
    .limit(limit)
    .offset(offset)
    .execute()
  const citing = await citingDocumentsAt(
    db,
    page.map(({ document }) => uriOfSortable(document)),
  )
  const items = page.flatMap(({ id, document, passage }) => {
    const evidence = citing.get(uriOfSortable(document))?.evidence[passage]
    return evidence ? { ...evidence, ...(id && { requirement: id }) } : []
  })
  return { items, total: await countOf(db, rows.select('passage')) }
}
