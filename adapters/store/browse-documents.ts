import anyAscii from 'any-ascii'
import type { SelectQueryBuilder } from 'kysely'
import { documentNames } from '../../src/reconcile/model/document-names.ts'
import { fileNameOf } from '../../src/reconcile/model/wording.ts'
import { sortableUri } from '../../src/reconcile/units/rank.ts'
import { fileUriOf } from '../sources/members.ts'
import { markPending, type StoredDocument } from './documents.ts'
import { type Cites, documentId } from './model-parts.ts'
import { countOf, type Found, type Slice } from './paging.ts'
import type { Db } from './store.ts'
import type { DocumentRow, Tables } from './tables.ts'
import { selectAll } from './values.ts'

export interface DocumentFilter {
  /** Words, each a part of the title or of the name that the document is shown by. */
  readonly q?: string
  readonly only?: 'pending' | 'failed' | 'warned' | 'skipped'
}

/** A document, and how many of its passages the model cites. */
export type ListedDocument = StoredDocument & { readonly cited: number }

function documentsIn(db: Db, only: DocumentFilter['only']): SelectQueryBuilder<Tables, 'documents', object> {
  const documents = db.selectFrom('documents')
  if (only === 'pending') return documents.where('pending', '=', 1)
  if (only === 'warned')
    return documents.where('chunk_key', 'in', db.selectFrom('chunks').select('key').where('warnings', '!=', '[]'))
  return only ? documents.where('state', '=', only) : documents
}

/** By URI, the name that each document is shown by. A member's starts with that of its archive. */
export async function shownNames(db: Db): Promise<Map<string, string>> {
  const rows = await db.selectFrom('documents').select(['uri', 'fingerprint']).execute()
  const files = new Map(documentNames([...new Set(rows.map(fileUriOf))]))
  return new Map(
    rows.map((row) => {
      const file = fileUriOf(row)
      const within = row.uri.slice(file.length).split('/').slice(1)
      return [row.uri, [files.get(file), ...within.map((part) => fileNameOf(`${file}/${part}`))].join('/')]
    }),
  )
}

/** Without case or accents: "Straße", "Søk" and "ÜBER" give "strasse", "sok" and "uber". Other scripts keep their letters. */
const folded = (text: string): string =>
  text
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(/(?!\p{ASCII})[\p{sc=Latin}\p{P}]/gu, anyAscii)
    .toUpperCase()
    .toLowerCase()
    .replaceAll('ς', 'σ')

/** The databases fold only some letters, each in its own way, and a URI is encoded. So the comparing is done here. */
async function urisMatching(db: Db, q: string, only: DocumentFilter['only']): Promise<string[]> {
  const words = folded(q).split(/\s+/)
  const names = await shownNames(db)
  const rows = await documentsIn(db, only)
    .leftJoin('chunks', 'chunks.key', 'documents.chunk_key')
    .select(['uri', 'title'])
    .orderBy('uri')
    .execute()
  return rows.flatMap(({ uri, title }) => {
    const text = folded(`${names.get(uri)} ${title ?? ''}`)
    return words.every((word) => text.includes(word)) ? uri : []
  })
}

export type DateSource = 'stated' | 'metadata' | 'modified'

/** By URI, where the dates of these documents come from. One that has not been read, or not yet merged, may be left out. */
export async function dateSources(db: Db, uris: readonly string[]): Promise<Map<string, DateSource>> {
  const chunks = await selectAll(uris, (batch) =>
    db
      .selectFrom('documents')
      .innerJoin('chunks', 'chunks.key', 'documents.chunk_key')
      .select(['uri', 'date'])
      .where('uri', 'in', batch),
  )
  const voters = await selectAll(uris.map(sortableUri), (batch) =>
    db.selectFrom('voters').select(['document', 'states_date']).where('document', 'in', batch),
  )
  const states = new Map(voters.map(({ document, states_date }) => [document, states_date]))
  return new Map(
    chunks.flatMap(({ uri, date }): [string, DateSource][] => {
      if (date === null) return [[uri, 'modified']]
      const stated = states.get(sortableUri(uri))
      return stated === undefined ? [] : [[uri, stated ? 'stated' : 'metadata']]
    }),
  )
}

export async function documentsAt(db: Db, uris: readonly string[]): Promise<ListedDocument[]> {
  if (uris.length === 0) return []
  const rows = await db
    .selectFrom('documents')
    .leftJoin('chunks', 'chunks.key', 'documents.chunk_key')
    .selectAll('documents')
    .select(['title', 'warnings'])
    .where('uri', 'in', uris)
    .orderBy('uri')
    .execute()
  const parts = await db
    .selectFrom('heads')
    .innerJoin('parts', (join) => join.onRef('parts.id', '=', 'heads.id').onRef('parts.since', '=', 'heads.since'))
    .select(['heads.id', 'cites'])
    .where('heads.id', 'in', uris.map(documentId))
    .execute()
  const cites = new Map(parts.map(({ id, cites }): [string, Cites] => [id, JSON.parse(cites ?? '{}')]))
  return rows.map((row) => ({
    ...row,
    warnings: JSON.parse(row.warnings ?? '[]'),
    cited: new Set(Object.values(cites.get(documentId(row.uri)) ?? {}).flat()).size,
  }))
}

export async function browseDocuments(
  db: Db,
  { q, only }: DocumentFilter,
  slice: Slice,
): Promise<Found<ListedDocument>> {
  if (q) {
    const found = await urisMatching(db, q, only)
    return { items: await documentsAt(db, found.slice(slice.offset, slice.offset + slice.limit)), total: found.length }
  }
  const matching = documentsIn(db, only).select('uri')
  const uris = (await matching.orderBy('uri').limit(slice.limit).offset(slice.offset).execute()).map(({ uri }) => uri)
  return { items: await documentsAt(db, uris), total: await countOf(db, matching) }
}

/** Gives one document another turn, even if its content is what failed before. */
export async function retryDocument(db: Db, tick: number, document: DocumentRow): Promise<void> {
  await markPending(db, tick, [document], 0)
  await db.updateTable('documents').set({ tried_key: null }).where('uri', '=', document.uri).execute()
}
