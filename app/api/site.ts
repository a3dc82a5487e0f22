import { createRequire } from 'node:module'
import { fileURLToPath } from 'node:url'
import { Hono } from 'hono'
import { uriOf } from '../../adapters/sources/sources.ts'
import { uploadsAt } from '../../adapters/sources/uploads.ts'
import type { Engine } from '../../workers/engine.ts'
import type { BullQueue } from '../../workers/queues/bull-queue.ts'
import { uploadsInData } from '../setup/moved-uploads.ts'
import type { Settings } from '../setup/settings.ts'
import { JsonApi } from './json-api.ts'
import type { Site } from './listen.ts'
import { addDocumentRoutes } from './routes/documents.ts'
import { addGapRoutes } from './routes/gaps.ts'
import { addHistoryRoutes } from './routes/history.ts'
import { addModelRoutes } from './routes/model.ts'
import { addProposalRoutes } from './routes/proposals.ts'
import { addQueueRoutes } from './routes/queue.ts'
import { addRequirementRoutes } from './routes/requirements.ts'
import { addReviewRoutes } from './routes/review.ts'
import { addUpkeepRoutes } from './routes/upkeep.ts'
import { addUploadRoutes } from './routes/uploads.ts'
import { addWorkspaceRoutes } from './routes/workspace.ts'
import type { Service } from './service.ts'
import { signInRoutes } from './sign-in.ts'
import { webApp } from './web-app.ts'

/** Where scripts/build.js puts the web app. */
const WEB = fileURLToPath(new URL('../../web', import.meta.url))

function apiOf(service: Service): JsonApi['app'] {
  const api = new JsonApi()
  const adders = [
    addWorkspaceRoutes,
    addModelRoutes,
    addRequirementRoutes,
    addGapRoutes,
    addReviewRoutes,
    addQueueRoutes,
    addProposalRoutes,
    addDocumentRoutes,
    addUploadRoutes,
    addHistoryRoutes,
    addUpkeepRoutes,
  ]
  for (const add of adders) add(api, service)
  const { version } = createRequire(import.meta.url)('ligase/package.json')
  api.app.openAPIRegistry.registerComponent('securitySchemes', 'token', { type: 'http', scheme: 'bearer' })
  return api.app.doc31('/api/openapi.json', {
    openapi: '3.1.0',
    info: { title: 'Ligase', version },
    security: service.guarded ? [{ token: [] }] : [],
  })
}

const uploadPlaceOf = (settings: Settings): string | undefined =>
  settings.uploads === 'off' ? undefined : (settings.uploads ?? uploadsInData(settings))

/** The review app and its API. `reviewer` signs the decisions that name no one. */
export async function siteOf(engine: Engine, settings: Settings, reviewer: string): Promise<Site> {
  const { token, redisUrl, maxUploadMb } = settings
  const place = uploadPlaceOf(settings)
  const service: Service = {
    ...engine.context,
    uploads: place === undefined ? undefined : uploadsAt(uriOf(place)),
    ...{ maxUploadMb, reviewer },
    queues: redisUrl !== undefined,
    guarded: token !== undefined,
  }
  const guarded = new Hono().route('/', apiOf(service))
  if (service.queues)
    guarded.route('/', (await import('./queue-board.ts')).queueBoard((engine.queue as BullQueue).lanes))
  return {
    open: token === undefined ? undefined : signInRoutes(token, service.store),
    guarded: guarded.route('/', webApp(WEB, ['api', 'queues'])),
  }
}
