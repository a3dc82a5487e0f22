import type { Passage } from '../../src/document/passage.ts'
import { type CitingDocument, keysOfSlot, passagesUnder } from '../../src/reconcile/model/evidence.ts'
import type { Evidence } from '../../src/reconcile/model/model.ts'
import type { SettledEntry } from '../../src/reconcile/model/settled.ts'
import { uriOfSortable } from '../../src/reconcile/units/rank.ts'
import { type CitedDocument, documentId, idOf } from './model-parts.ts'
import type { Db } from './store.ts'
import type { PartRow } from './tables.ts'
import { batchesOf, selectAll } from './values.ts'

/** A document as one revision cites it. */
export interface DocumentPart extends CitedDocument, CitingDocument {
  readonly id: string
}

type Version = Pick<PartRow, 'id' | 'since'>

/** At most one version of each document. */
export async function* citingDocuments(db: Db, versions: readonly Version[]): AsyncGenerator<DocumentPart> {
  for (const batch of batchesOf(versions)) {
    const wanted = new Map(batch.map(({ id, since }) => [id, since]))
    const rows = await db
      .selectFrom('parts')
      .innerJoin('passages', 'passages.digest', 'parts.passages')
      .select(['id', 'since', 'parts.json', 'cites', 'passages.json as quotes'])
      .where('id', 'in', [...wanted.keys()])
      .where('since', '>=', Math.min(...wanted.values()))
      .where('since', '<=', Math.max(...wanted.values()))
      .execute()
    for (const { id, json, cites, quotes } of rows.filter((row) => wanted.get(row.id) === row.since)) {
      const document: CitedDocument = JSON.parse(json)
      const { uri, loadedAt } = document
      const evidence = (JSON.parse(quotes) as Passage[]).map(({ quote, location }) => ({
        uri,
        loadedAt,
        quote,
        location,
      }))
      yield { ...document, id, cites: JSON.parse(cites ?? '{}'), evidence }
    }
  }
}

/** By URI, what these documents give the current model. One that gives nothing is left out. */
export async function citingDocumentsAt(db: Db, uris: readonly string[]): Promise<Map<string, DocumentPart>> {
  const versions = await selectAll([...new Set(uris)].map(documentId), (ids) =>
    db.selectFrom('heads').select(['id', 'since']).where('id', 'in', ids),
  )
  const documents = new Map<string, DocumentPart>()
  for await (const document of citingDocuments(db, versions)) documents.set(document.uri, document)
  return documents
}

/** The passages of some of a slot's documents, and how many there are in all. */
export interface EvidencePage {
  readonly evidence: readonly Evidence[]
  readonly passages: number
  readonly documents: number
}

type DocumentRange = { readonly limit: number; readonly offset?: number }

async function documentsUnder(
  db: Db,
  keys: readonly string[],
  { limit, offset = 0 }: DocumentRange,
): Promise<Omit<EvidencePage, 'evidence'> & { uris: string[] }> {
  const rows = db.selectFrom('evidence').where('key', 'in', keys.map(idOf))
  const { documents, passages } = await rows
    .select(({ fn }) => [
      (keys.length > 1 ? fn.count<number>('document').distinct() : fn.countAll<number>()).as('documents'),
      fn.sum<number | null>('passages').as('passages'),
    ])
    .executeTakeFirstOrThrow()
  const page = await rows
    .select('document')
    .distinct()
    .orderBy('document')
    .limit(Math.min(limit, documents))
    .offset(offset)
    .execute()
  return { documents, passages: Number(passages), uris: page.map(({ document }) => uriOfSortable(document)) }
}

/** For each of an entry's slots, the passages of `limit` documents from `offset` on. The others are only counted. */
export async function evidenceIn(
  db: Db,
  entry: SettledEntry,
  slots: readonly string[],
  range: DocumentRange,
): Promise<Map<string, EvidencePage>> {
  const pages = []
  for (const slot of slots) pages.push({ slot, ...(await documentsUnder(db, keysOfSlot(entry, slot), range)) })
  const citing = await citingDocumentsAt(
    db,
    pages.flatMap(({ uris }) => uris),
  )
  return new Map(
    pages.map(({ slot, uris, passages, documents }) => {
      const evidence = uris
        .flatMap((uri) => citing.get(uri) ?? [])
        .flatMap((document) => passagesUnder(document, keysOfSlot(entry, slot)))
      // One passage may stand under two of a slot's keys, and be counted under each.
      return [slot, { evidence, passages: uris.length === documents ? evidence.length : passages, documents }]
    }),
  )
}
