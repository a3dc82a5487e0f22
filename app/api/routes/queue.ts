import { factDrafts } from '../../use-cases/corrections/fact-drafts.ts'
import { factToReview, queueReader } from '../../views/review-queue.ts'
import { Kind } from '../../views/shapes/basics.ts'
import { FactDrafts, FactToReview, ReviewQueue } from '../../views/shapes/queue.ts'
import { type JsonApi, paging, text, whole } from '../json-api.ts'
import type { Service } from '../service.ts'

export function addQueueRoutes(api: JsonApi, { store }: Service): void {
  const queueOf = queueReader()
  const uri = text(4000).min(1).describe('A document’s URI.')
  api.route(
    {
      path: '/review',
      summary: 'The facts that are not confirmed, or no longer, most important first',
      query: { kind: Kind.optional(), document: uri.optional(), ...paging(50, 10_000) },
      reply: ReviewQueue,
    },
    (query) => store.read((db) => queueOf(db, query)),
  )
  api.route(
    {
      path: '/review/fact',
      summary: 'All that a confirmation of a primitive covers, with its passages in context',
      query: { path: text(4000).min(1) },
      reply: FactToReview,
    },
    ({ path }) => store.read((db) => factToReview(db, path)),
  )
  api.route(
    {
      path: '/document/drafts',
      summary: 'The facts that a passage might state, as forms for an `add` correction, the likeliest first',
      query: { uri, block: whole(0), start: whole(0), end: whole(1) },
      reply: FactDrafts,
    },
    ({ uri, ...span }) => factDrafts(store, uri, span),
  )
}
