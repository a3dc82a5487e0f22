import { z } from 'zod'
import { shortNameOf } from '../../../adapters/sources/sources.ts'
import { requestScans } from '../../../adapters/store/sources.ts'
import { isSuddenlyEmpty } from '../../../workers/jobs/scan-plan.ts'
import { confirmEmpty } from '../../use-cases/change-sources.ts'
import { sourceStatuses } from '../../use-cases/overview.ts'
import { sliceOf } from '../../views/page.ts'
import { pageShape } from '../../views/shapes/basics.ts'
import { Queued, SourceState, Status } from '../../views/shapes/workspace.ts'
import { statusReader } from '../../views/status.ts'
import { type JsonApi, paging, text } from '../json-api.ts'
import type { Service } from '../service.ts'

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
      return {
        ...page,
        items: page.items.map((source) => ({
          ...source,
          name: shortNameOf(source.uri),
          suddenlyEmpty: isSuddenlyEmpty(source.error),
        })),
      }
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
  api.route(
    {
      method: 'post',
      path: '/sources/empty',
      summary: 'Confirm that a source really is empty, and retract what only it said. 409 if it holds documents.',
      body: { uri: text(8000).describe('A source’s URI, as /api/sources gives it.') },
      reply: z.object({ uri: z.string(), removed: z.int() }).meta({ id: 'EmptiedSource' }),
    },
    async ({ uri }) => ({ uri, removed: await confirmEmpty(service, uri) }),
  )
}
