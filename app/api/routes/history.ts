import { z } from 'zod'
import { EXPORTS } from '../../../src/generate/exports.ts'
import { Refusal } from '../../use-cases/review.ts'
import { changesPage, revisionAt, revisionsPage } from '../../views/history.ts'
import { sliceOf } from '../../views/page.ts'
import { differencesPage, requirementChangesReader } from '../../views/requirement-changes.ts'
import { pageShape } from '../../views/shapes/basics.ts'
import { RequirementChange } from '../../views/shapes/requirements.ts'
import { Change, Revision } from '../../views/shapes/review.ts'
import { Download } from '../../views/shapes/workspace.ts'
import { download } from '../download.ts'
import { type JsonApi, paging, text, whole } from '../json-api.ts'
import type { Service } from '../service.ts'
import { streamed } from '../streamed.ts'

const params = { revision: whole(1) }

export function addHistoryRoutes(api: JsonApi, service: Service): void {
  const { store } = service
  const requirementChangesPage = requirementChangesReader(service)
  api.route(
    { path: '/revisions', summary: 'The revisions, newest first', query: paging(25), reply: pageShape(Revision) },
    (slice) => store.read((db) => revisionsPage(db, slice)),
  )
  api.route({ path: '/revisions/{revision}', summary: 'One revision', params, reply: Revision }, ({ revision }) =>
    store.read((db) => revisionAt(db, revision)),
  )
  api.route(
    {
      path: '/revisions/{revision}/changes',
      summary: 'What a revision changed',
      params,
      query: { of: z.enum(['primitives', 'conflicts']).default('primitives'), ...paging(50) },
      reply: pageShape(Change),
    },
    (input) => store.read((db) => changesPage(db, input.revision, input.of, input)),
  )
  api.route(
    {
      path: '/revisions/{revision}/requirements',
      summary: 'The requirements that a revision added, changed or removed; changed values first',
      params,
      query: paging(25),
      reply: pageShape(RequirementChange),
    },
    (input) => requirementChangesPage(input.revision, input),
  )
  api.route(
    {
      path: '/document/differences',
      summary: 'How the requirements of one document differ from those of another, as between two versions',
      query: { from: text(4000), to: text(4000), ...paging(25) },
      reply: pageShape(RequirementChange),
    },
    (query) => store.read((db) => differencesPage(db, query.from, query.to, query)),
  )
  api.route(
    { path: '/exports', summary: 'The formats that can be downloaded', query: paging(50), reply: pageShape(Download) },
    async (slice) =>
      sliceOf(
        EXPORTS.map(({ name, summary, fileName, takes = [] }) => ({ name, summary, fileName, takes: [...takes] })),
        slice,
      ),
  )
  api.route(
    {
      path: '/exports/{name}',
      summary: 'The whole model in one format',
      params: { name: text(100) },
      query: {
        revision: whole(0).optional().describe('Default: the latest.'),
        from: whole(0).optional().describe('Where a migration starts. Default: the revision before.'),
        dialect: z.enum(['postgres', 'sqlite']).optional(),
        confirmed: z.stringbool().optional().describe('Only what is confirmed, with what that needs.'),
        only: z
          .union([text(4000), z.array(text(4000))])
          .optional()
          .describe('Only these records, with what they need. Repeat it, or put commas between the names.'),
        all: z.stringbool().optional().describe('Also the nouns of which nothing is known to be stored.'),
      },
    },
    async ({ name, ...request }, c) => {
      const format = EXPORTS.find((one) => one.name === name)
      if (!format) throw new Refusal('missing', `there is no export "${name}"; /api/exports lists them`)
      const body = await streamed(c, service, { kind: 'export', format: name, request })
      return download(body, format.fileName, format.mediaType)
    },
  )
}
