import { z } from 'zod'
import { browseParts } from '../../../adapters/store/browse-entries.ts'
import { decisionsOf } from '../../../adapters/store/decisions.ts'
import { CONFLICT_KINDS } from '../../../adapters/store/model-parts.ts'
import { withQuotes } from '../../../adapters/store/read-model.ts'
import { readBack } from '../../../src/generate/words/sides.ts'
import { labelsOf } from '../../../src/reconcile/model/labels.ts'
import { inReviewOrder } from '../../../src/reconcile/model/order.ts'
import type { StoredConflict } from '../../../src/reconcile/model/settled.ts'
import { decisionsFile } from '../../use-cases/decisions-file.ts'
import { Refusal, reject, resolve, undoRejection, undoResolution } from '../../use-cases/review.ts'
import { caseAt, inboxPage, rejectionsPage } from '../../views/conflicts.ts'
import { consequencesOf } from '../../views/effects.ts'
import { pageOf } from '../../views/page.ts'
import { labelledPathWords, typeWords } from '../../views/plain-words.ts'
import { pageShape } from '../../views/shapes/basics.ts'
import { Case, InboxItem, Listing, Rejected, Removal, Resolved, Revised } from '../../views/shapes/review.ts'
import { download } from '../download.ts'
import { type JsonApi, paging, text } from '../json-api.ts'
import type { Service } from '../service.ts'
import { addCorrectionRoutes } from './corrections.ts'
import { reviewerOf, signature } from './signature.ts'

const params = { id: text(100) }
const version = text(100).describe('Of the conflict, as the reviewer saw it.')
const path = text(4000).min(1)
const MAX_EXAMPLES = 10

function addInboxRoutes(api: JsonApi, { store }: Service): void {
  api.route(
    {
      path: '/conflicts',
      summary: 'Conflicts and suggestions as in conflicts.json. X-Total-Count and Link headers give the paging.',
      query: paging(1000, 1000),
      reply: z.array(z.unknown()),
    },
    async (slice, c) => {
      const { items, total, next } = await store.read(async (db) => {
        const found = await browseParts<StoredConflict>(db, CONFLICT_KINDS, slice)
        return pageOf({ ...found, items: await withQuotes(db, found.items) }, slice)
      })
      c.header('X-Total-Count', String(total))
      if (next !== null) c.header('Link', `</api/conflicts?limit=${slice.limit}&offset=${next}>; rel="next"`)
      return inReviewOrder(items)
    },
  )
  api.route(
    {
      path: '/inbox',
      summary: 'The open conflicts, the suggestions or the resolved, in brief',
      query: { list: Listing.default('conflict'), ...paging(50) },
      reply: pageShape(InboxItem),
    },
    (query) => store.read((db) => inboxPage(db, query.list, query)),
  )
  api.route({ path: '/conflicts/{id}', summary: 'One conflict, side by side', params, reply: Case }, ({ id }) =>
    store.read((db) => caseAt(db, id)),
  )
  api.route(
    { path: '/rejections', summary: 'What has been rejected', query: paging(50), reply: pageShape(Rejected) },
    (slice) => store.read((db) => rejectionsPage(db, slice)),
  )
  api.route({ path: '/decisions', summary: 'All decisions, as a file for "ligase decisions"' }, async () =>
    download(decisionsFile(await store.read(decisionsOf)), 'decisions.json', 'application/json'),
  )
}

export function addReviewRoutes(api: JsonApi, service: Service): void {
  addInboxRoutes(api, service)
  addCorrectionRoutes(api, service)
  api.route(
    {
      method: 'post',
      path: '/conflicts/{id}/resolve',
      summary: 'Pick a side, give a value, join two names or keep the sides apart. 409 if it has changed.',
      params,
      body: {
        version,
        pick: z.int().min(1).optional(),
        value: z.unknown().optional().describe('In words, such as “4 business days” or “$40,000”, or as JSON.'),
        same: z.literal(true).optional(),
        distinct: z.literal(true).optional(),
        dryRun: z.boolean().optional().describe('Only say how it would be understood.'),
        ...signature,
      },
      reply: Resolved,
    },
    async (input) => {
      const { pick, value, same, distinct, dryRun } = input
      const ways = [pick ?? same, value, distinct].filter((way) => way !== undefined)
      if (ways.length !== 1) throw new Refusal('invalid', 'give one of pick, value, same and distinct')
      const { revision, conflict } = await resolve(
        service,
        input.id,
        { pick, value, same, distinct, dryRun },
        reviewerOf(input, service),
        input.version,
      )
      const words = conflict && readBack(conflict)
      return { revision, understood: words && conflict.topic === 'type' ? typeWords(words) : words }
    },
  )
  api.route(
    {
      method: 'post',
      path: '/conflicts/{id}/undo',
      summary: 'Take back the decision on a conflict. 409 if it has changed.',
      params,
      body: { version, ...signature },
      reply: Revised,
    },
    async (input) => ({
      revision: (await undoResolution(service, input.id, reviewerOf(input, service), input.version)).revision,
    }),
  )
  api.route(
    {
      method: 'post',
      path: '/rejections',
      summary: 'Take a primitive, attribute, action or step out of the model, with all that needs it',
      body: { path, dryRun: z.boolean().optional(), ...signature },
      reply: Removal,
    },
    async (input) => {
      const { revision, dependants, effects } = await reject(
        service,
        input.path,
        reviewerOf(input, service),
        input.dryRun,
      )
      const labels = labelsOf(effects.changes.map(({ entry }) => entry))
      return {
        revision,
        dependants: dependants.length,
        examples: dependants.slice(0, MAX_EXAMPLES).map((one) => labelledPathWords(one, labels)),
        consequences: consequencesOf(effects),
      }
    },
  )
  api.route(
    {
      method: 'post',
      path: '/rejections/undo',
      summary: 'Take back a rejection',
      body: { path, ...signature },
      reply: Revised,
    },
    async (input) => ({ revision: (await undoRejection(service, input.path, reviewerOf(input, service))).revision }),
  )
}
