import type { Passage } from '../../src/document/passage.ts'
import type { Evidence } from '../../src/reconcile/model.ts'
import { type CitedDocument, type Citers, type Cites, documentId, ID_LENGTH } from './model-parts.ts'
import type { Db } from './store.ts'
import type { PartRow } from './tables.ts'
import { batchesOf } from './values.ts'

/** A document as one revision cites it. */
export interface CitingDocument extends CitedDocument {
  readonly id: string
  readonly cites: Cites
  /** By the numbers in `cites`. */
  readonly evidence: readonly Evidence[]
}

type Version = Pick<PartRow, 'id' | 'since'>

/** At most one version of each document. */
export async function* citingDocuments(db: Db, versions: readonly Version[]): AsyncGenerator<CitingDocument> {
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

async function currentDocuments(db: Db, ids: readonly string[]): Promise<Map<string, CitingDocument>> {
  const documents = new Map<string, CitingDocument>()
  for (const batch of batchesOf(ids)) {
    const versions = await db.selectFrom('heads').select(['id', 'since']).where('id', 'in', batch).execute()
    for await (const document of citingDocuments(db, versions)) documents.set(document.id, document)
  }
  return documents
}

/** What a document gives the current model. Undefined if it gives nothing. */
export async function contributionOf(db: Db, uri: string): Promise<CitingDocument | undefined> {
  return (await currentDocuments(db, [documentId(uri)])).get(documentId(uri))
}

/** The passages of some of a slot's documents, and how many there are in all. */
export interface EvidencePage {
  readonly evidence: readonly Evidence[]
  readonly passages: number
  readonly documents: number
}

/** For each slot, the passages of `limit` documents from `offset` on. Its cost does not grow with the others. */
export async function evidenceIn(
  db: Db,
  citers: Citers,
  slots: readonly string[],
  { limit, offset = 0 }: { readonly limit: number; readonly offset?: number },
): Promise<Map<string, EvidencePage>> {
  const pages = slots.map((slot) => {
    const [passages, all] = (Object.hasOwn(citers, slot) && citers[slot]) || [0, '']
    const run = all.slice(offset * ID_LENGTH, (offset + limit) * ID_LENGTH)
    const ids = Array.from({ length: run.length / ID_LENGTH }, (_, at) =>
      run.slice(at * ID_LENGTH, (at + 1) * ID_LENGTH),
    )
    return { slot, ids, passages, documents: all.length / ID_LENGTH }
  })
  const documents = await currentDocuments(db, [...new Set(pages.flatMap(({ ids }) => ids))])
  const at = (slot: string, id: string): Evidence[] => {
    const document = documents.get(id)
    return document?.cites[slot]?.flatMap((number) => document.evidence[number] ?? []) ?? []
  }
  return new Map(
    pages.map(({ slot, ids, ...totals }) => [slot, { evidence: ids.flatMap((id) => at(slot, id)), ...totals }]),
  )
}
