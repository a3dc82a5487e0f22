import { HTTPException } from 'hono/http-exception'
import { z } from 'zod'
import { shortNameOf, sourceFor } from '../../../adapters/sources/sources.ts'
import { retryDocument } from '../../../adapters/store/browse-documents.ts'
import { forgetBadAnswers } from '../../../adapters/store/calls.ts'
import { retryFailed } from '../../../adapters/store/documents.ts'
import { requestScans } from '../../../adapters/store/sources.ts'
import { DocumentError } from '../../../src/document/document-error.ts'
import { fileNameOf } from '../../../src/reconcile/model/wording.ts'
import { fetchWithin } from '../../../workers/analysis/fetch-document.ts'
import { causeOf } from '../../../workers/jobs/job.ts'
import { sourceStatuses } from '../../use-cases/overview.ts'
import { documentText } from '../../views/document-text.ts'
import { documentAt, documentOrRefusal, documentsPage } from '../../views/documents.ts'
import { sliceOf } from '../../views/page.ts'
import { pageShape } from '../../views/shapes/basics.ts'
import { DocumentDetail, DocumentState, DocumentText, SourceState, Status } from '../../views/shapes/workspace.ts'
import { statusReader } from '../../views/status.ts'
import { download } from '../download.ts'
import { type JsonApi, paging, text, whole } from '../json-api.ts'
import type { Service } from '../service.ts'

const uri = text(8000).describe('A document’s URI, as /api/documents gives it.')
const Queued = z.object({ queued: z.literal(true) }).meta({ id: 'Queued' })

export function addDocumentRoutes(api: JsonApi, { store, sources, threads, uploads }: Service): void {
  api.route(
    {
      path: '/documents',
      summary: 'The documents and how each stands',
      query: {
        q: text(200).optional(),
        only: z.enum(['pending', 'failed', 'warned', 'skipped']).optional(),
        ...paging(25),
      },
      reply: pageShape(DocumentState),
    },
    (query) => store.read((db) => documentsPage(db, query)),
  )
  api.route({ path: '/document', summary: 'One document', query: { uri }, reply: DocumentDetail }, async (query) => {
    const document = await store.read((db) => documentAt(db, query.uri))
    return { ...document, uploaded: uploads?.uriOf(document.name) === document.uri }
  })
  api.route(
    {
      path: '/document/text',
      summary: 'A document’s text, with the passages that the model cites',
      query: {
        uri,
        block: whole(0).optional().describe('Gives the page that holds this block, whatever the offset.'),
        start: whole(0).default(0).describe('Within that block.'),
        ...paging(300, 1000),
      },
      reply: DocumentText,
    },
    ({ uri: wanted, block, start, ...slice }) =>
      store.read((db) => documentText(db, wanted, slice, block === undefined ? undefined : { block, start })),
  )
  api.route(
    { path: '/document/original', summary: 'The file, as its source has it now', query: { uri } },
    async (query) => {
      // Only what the workspace has listed is ever fetched.
      const listed = (await store.read((db) => documentOrRefusal(db, query.uri))).uri
      const { bytes } = await fetchWithin(sourceFor(sources, listed), listed, threads.limits).catch((error) => {
        const message = `${fileNameOf(listed)} ${causeOf(error)}`
        throw new HTTPException(error instanceof DocumentError ? 404 : 502, { message })
      })
      return download(bytes, fileNameOf(listed))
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

export function addWorkspaceRoutes(api: JsonApi, service: Service): void {
  const { store, uploads, maxUploadMb: maxMb, queues, guarded, reviewer } = service
  const standingOf = statusReader()
  api.route({ path: '/status', summary: 'The model’s size and the work in hand', reply: Status }, async () => ({
    ...(await store.read(standingOf)),
    ...{ queues, guarded, reviewer },
    uploads: uploads ? { place: shortNameOf(uploads.uri), maxMb } : null,
  }))
  api.route(
    { path: '/sources', summary: 'Where the documents come from', query: paging(50), reply: pageShape(SourceState) },
    async (slice) => {
      const page = sliceOf(await store.read(sourceStatuses), slice)
      return { ...page, items: page.items.map((source) => ({ ...source, name: shortNameOf(source.uri) })) }
    },
  )
  api.route(
    {
      method: 'post',
      path: '/sources/scan',
      summary: 'Look for changes now. With `verify`, check every document’s content.',
      body: { verify: z.boolean().optional() },
      reply: Queued,
    },
    async ({ verify }) => {
      await store.write((db, tick) => requestScans(db, tick, { verify }))
      return { queued: true } as const
    },
  )
}
