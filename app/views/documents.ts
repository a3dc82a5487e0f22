import { shortNameOf } from '../../adapters/sources/sources.ts'
import {
  browseDocuments,
  type DocumentFilter,
  documentsAt,
  type ListedDocument,
} from '../../adapters/store/browse-documents.ts'
import { excludedDocuments } from '../../adapters/store/excluded-documents.ts'
import type { Slice } from '../../adapters/store/paging.ts'
import type { Db } from '../../adapters/store/store.ts'
import { capitalised } from '../../src/generate/syntax/identifiers.ts'
import { positionWords } from '../../src/generate/words/describe.ts'
import { decisionWords } from '../../src/generate/words/history-words.ts'
import { targetOf } from '../../src/reconcile/model/decision.ts'
import { fileNameOf } from '../../src/reconcile/model/wording.ts'
import { Refusal } from '../use-cases/review.ts'
import { documentLabels } from './document-labels.ts'
import { pageOf } from './page.ts'
import type { Page } from './shapes/basics.ts'
import type { DocumentDetail, DocumentLabel, DocumentState } from './shapes/workspace.ts'

const MAX_WARNINGS = 100

async function statesOf(db: Db, documents: readonly ListedDocument[]): Promise<DocumentState[]> {
  const labels = await documentLabels(
    db,
    documents.map(({ uri }) => uri),
  )
  const out = await excludedDocuments(db)
  return documents.map(({ uri, title, loaded_at, pending, state, error, chunk_key, warnings, cited }) => {
    const { label, dateSource } = labels.get(uri) as DocumentLabel
    const ruling = out.get(uri)
    return {
      ...{ uri, name: fileNameOf(uri), label, title, cited },
      date: loaded_at,
      dateSource,
      state: pending || state === 'new' ? 'pending' : state,
      error: error && `${label} ${error}`,
      keptLastGood: state !== 'ingested' && chunk_key !== null,
      excluded: ruling && { decision: targetOf(ruling), action: ruling.action, words: decisionWords(ruling) },
      warnings: warnings.length,
    }
  })
}

export async function documentsPage(db: Db, query: DocumentFilter & Slice): Promise<Page<DocumentState>> {
  const { items, total } = await browseDocuments(db, query, query)
  return pageOf({ items: await statesOf(db, items), total }, query)
}

export async function documentOrRefusal(db: Db, uri: string): Promise<ListedDocument> {
  const [document] = await documentsAt(db, [uri])
  if (!document) throw new Refusal('missing', `${fileNameOf(uri)} is not among this workspace’s documents`)
  return document
}

export async function documentAt(db: Db, uri: string): Promise<Omit<DocumentDetail, 'uploaded'>> {
  const document = await documentOrRefusal(db, uri)
  const notes = document.warnings
    .slice(0, MAX_WARNINGS)
    .map((warning) => capitalised([positionWords(warning), warning.message].filter(Boolean).join(': ')))
  const [state] = await statesOf(db, [document])
  return { ...(state as DocumentState), location: shortNameOf(uri), notes }
}
