import { sql } from 'kysely'
import type { DocumentClaims } from '../../src/claims/claim.ts'
import { statedDate } from '../../src/document/dates.ts'
import type { Passage } from '../../src/document/passage.ts'
import type { ClaimingDocument } from '../../src/reconcile/documents/document.ts'
import type { Declaration } from '../notations/shared/declaration.ts'
import { keptDocument } from './chunks.ts'
import type { LegacyChunk } from './legacy-chunk.ts'
import { type CitedDocument, idOf } from './model-parts.ts'
import type { Db } from './store.ts'
import { selectAll } from './values.ts'

/** The JSON in a chunk's row. A Deepthought file has declarations, which become claims together with its folder's. */
export interface StoredClaims extends Omit<DocumentClaims, 'passages'> {
  readonly declarations?: readonly Declaration[]
}

export interface LoadedDocument extends ClaimingDocument, StoredClaims {
  readonly cited: CitedDocument
}

async function upgraded(
  db: Db,
  key: string,
  json: string,
  legacy: LegacyChunk,
  passages: readonly Passage[],
): Promise<StoredClaims> {
  const { claimsOfLegacy } = await import('./legacy-chunk.ts')
  const { date, prose, digest = idOf(json), declarations } = legacy
  // The date of prose may be that of its metadata.
  const statesDate = date !== undefined && (!prose || statedDate((await keptDocument(db, key))?.blocks ?? []) === date)
  return { claims: claimsOfLegacy(legacy, passages), digest, statesDate, declarations }
}

/** Each of these documents with its last good claims. One that has none is left out. */
export async function loadDocuments(
  db: Db,
  uris: readonly string[],
  { withRegister = false } = {},
): Promise<LoadedDocument[]> {
  const rows = await selectAll(uris, (batch) =>
    db
      .selectFrom('documents')
      .innerJoin('chunks', 'chunks.key', 'documents.chunk_key')
      .innerJoin('passages', 'passages.digest', 'chunks.passages')
      .select(['uri', 'loaded_at', 'key', 'chunks.recipe', 'title', 'chunk', 'chunks.passages', 'json'])
      .$if(withRegister, (query) => query.select('register'))
      .where('uri', 'in', batch),
  )
  const documents: LoadedDocument[] = []
  for (const { uri, loaded_at, key, recipe, title, chunk, register, passages: digest, json } of rows) {
    const [stored, passages] = [JSON.parse(chunk) as StoredClaims | LegacyChunk, JSON.parse(json) as Passage[]]
    const claims = 'dna' in stored ? await upgraded(db, key, chunk, stored, passages) : stored
    const loadedAt = loaded_at ?? ''
    documents.push({
      ...claims,
      ...JSON.parse(register ?? '{}'),
      passages,
      uri,
      title,
      loadedAt,
      recipe,
      cited: { uri, title, loadedAt, chunkKey: key, recipe, passages: digest },
    })
  }
  return documents
}

/** The documents that have claims. With `prefix`, those whose URIs start so. */
export async function claimingDocuments(db: Db, prefix?: string): Promise<string[]> {
  const rows = await db
    .selectFrom('documents')
    .select('uri')
    .where('chunk_key', 'is not', null)
    .$if(prefix !== undefined, (query) =>
      query.where(sql`substr(uri, 1, ${sql.lit([...(prefix ?? '')].length)})`, '=', prefix),
    )
    .execute()
  return rows.map(({ uri }) => uri)
}
