import { type SelectQueryBuilder, type SqlBool, sql } from 'kysely'
import { markPending, type StoredDocument } from './documents.ts'
import { type Cites, documentId } from './model-parts.ts'
import { countOf, type Found, type Slice } from './paging.ts'
import type { Db } from './store.ts'
import type { DocumentRow, Tables } from './tables.ts'

export interface DocumentFilter {
  /** Part of a title or of a file's name. */
  readonly q?: string
  readonly only?: 'pending' | 'failed' | 'warned' | 'skipped'
}

/** A document, and how many of its passages the model cites. */
export type ListedDocument = StoredDocument & { readonly cited: number }

const holds = (column: string, text: string): ReturnType<typeof sql<SqlBool>> =>
  sql<SqlBool>`lower(${sql.ref(column)}) like lower(${`%${text.replace(/[!%_]/g, '!$&')}%`}) escape '!'`

function documentsMatching(db: Db, { q, only }: DocumentFilter): SelectQueryBuilder<Tables, 'documents', object> {
  let documents = db.selectFrom('documents')
  const chunks = db.selectFrom('chunks').select('key')
  if (only === 'pending') documents = documents.where('pending', '=', 1)
  else if (only === 'warned') documents = documents.where('chunk_key', 'in', chunks.where('warnings', '!=', '[]'))
  else if (only) documents = documents.where('state', '=', only)
  if (!q) return documents
  const titled = chunks.where(holds('title', q))
  return documents.where((eb) => eb.or([holds('uri', q), holds('uri', encodeURI(q)), eb('chunk_key', 'in', titled)]))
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

export async function browseDocuments(db: Db, filter: DocumentFilter, slice: Slice): Promise<Found<ListedDocument>> {
  const matching = documentsMatching(db, filter).select('uri')
  const uris = (await matching.orderBy('uri').limit(slice.limit).offset(slice.offset).execute()).map(({ uri }) => uri)
  return { items: await documentsAt(db, uris), total: await countOf(db, matching) }
}

/** Gives one document another turn, even if its content is what failed before. */
export async function retryDocument(db: Db, tick: number, document: DocumentRow): Promise<void> {
  await markPending(db, tick, [document], 0)
  await db.updateTable('documents').set({ tried_key: null }).where('uri', '=', document.uri).execute()
}
