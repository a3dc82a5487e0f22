import { HTTPException } from 'hono/http-exception'
import { z } from 'zod'
import { isUnder } from '../../../adapters/sources/sources.ts'
import { retryDocument } from '../../../adapters/store/browse-documents.ts'
import { forgetBadAnswers } from '../../../adapters/store/calls.ts'
import { retryFailed } from '../../../adapters/store/documents.ts'
import { DocumentError } from '../../../src/document/document-error.ts'
import { fileNameOf } from '../../../src/reconcile/model/wording.ts'
import { causeOf } from '../../../workers/jobs/job.ts'
import { documentLabels } from '../../views/document-labels.ts'
import { documentText } from '../../views/document-text.ts'
import { documentAt, documentOrRefusal, documentsPage } from '../../views/documents.ts'
import { pageShape } from '../../views/shapes/basics.ts'
import { DocumentDetail, DocumentLabel, DocumentState, DocumentText, Queued } from '../../views/shapes/workspace.ts'
import { download } from '../download.ts'
import { type JsonApi, paging, text, whole } from '../json-api.ts'
import type { Service } from '../service.ts'

const uri = text(8000).describe('A document’s URI, as /api/documents gives it.')

export function addDocumentRoutes(api: JsonApi, { store, archives, uploads }: Service): void {
  api.route(
    {
      path: '/documents',
      summary: 'The documents and how each stands',
      query: {
        q: text(200).optional().describe('Words of a name or title, in any case and with or without accents.'),
        only: z.enum(['pending', 'failed', 'warned', 'skipped']).optional(),
        ...paging(25),
      },
      reply: pageShape(DocumentState),
    },
    (query) => store.read((db) => documentsPage(db, query)),
  )
  api.route({ path: '/document', summary: 'One document', query: { uri }, reply: DocumentDetail }, async (query) => {
    const document = await store.read((db) => documentAt(db, query.uri))
    const [top = ''] =
      uploads && isUnder(document.uri, uploads.uri) ? document.uri.slice(uploads.uri.length + 1).split('/') : []
    const name = top && fileNameOf(`${uploads?.uri}/${top}`)
    const uploaded = uploads?.uriOf(document.name) === document.uri
    return { ...document, uploaded, ...(!uploaded && archives.isArchive(name) && { uploadedIn: name }) }
  })
  api.route(
    {
      path: '/document/text',
      summary: 'A document’s text, with the passages that the model cites',
      query: {
        uri,
        block: whole(0).optional().describe('Gives the page that holds this block, whatever the offset.'),
        start: whole(0).default(0).describe('Within that block.'),
        end: whole(0).optional().describe('With it, the reply says where the passage from `start` to here is now.'),
        fingerprint: text(40).optional().describe('That passage’s, as a mark gave it. It finds one that has moved.'),
        ...paging(300, 1000),
      },
      reply: DocumentText,
    },
    ({ uri: wanted, block, start, end, fingerprint, ...slice }) => {
      const linked = block === undefined ? undefined : { block, start, end, fingerprint }
      return store.read((db) => documentText(db, wanted, slice, linked))
    },
  )
  api.route(
    {
      method: 'post',
      path: '/documents/labels',
      summary: 'What tells these documents from others of their names, and where their dates come from',
      body: { uris: z.array(uri).max(500) },
      reply: z.array(DocumentLabel),
    },
    ({ uris }) => store.read(async (db) => [...(await documentLabels(db, uris)).values()]),
  )
  api.route(
    { path: '/document/original', summary: 'The file, as its source has it now', query: { uri } },
    async (query) => {
      // Only what the workspace has listed is ever fetched.
      const listed = await store.read((db) => documentOrRefusal(db, query.uri))
      const { bytes } = await archives.fetch(listed).catch((error) => {
        const message = `${fileNameOf(listed.uri)} ${causeOf(error)}`
        throw new HTTPException(error instanceof DocumentError ? 404 : 502, { message })
      })
      return download(bytes, fileNameOf(listed.uri))
    },
  )
  api.route(
    {
      method: 'post',
      path: '/documents/retry',
      summary: 'Read one document again, or all that failed',
      body: { uri: uri.optional() },
      reply: Queued,
    },
    (body) =>
      store.write(async (db, tick) => {
        await forgetBadAnswers(db)
        if (body.uri === undefined) await retryFailed(db, tick, 'all')
        else await retryDocument(db, tick, await documentOrRefusal(db, body.uri))
        return { queued: true } as const
      }),
  )
}
