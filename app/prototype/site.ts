import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { type Context, Hono } from 'hono'
import { bodyLimit } from 'hono/body-limit'
import { lastActivity } from '../../adapters/prototype/activity.ts'
import { isObject } from '../../src/base/json.ts'
import { openapi } from '../../src/generate/schemas/openapi.ts'
import type { RuledRoute } from '../../src/generate/view/route-rules.ts'
import { webApp } from '../api/web-app.ts'
import type { Application } from './application.ts'
import { actorCalled } from './carry-out.ts'
import { modelView } from './model-view.ts'
import type { Prototype } from './prototype.ts'
import { CallRefused, ownRule, problemOf } from './refusal.ts'
import type { ExamplesView, StatusView } from './shapes.ts'

/** Where scripts/build.js puts the pages. */
const PAGES = join(dirname(createRequire(import.meta.url).resolve('ligase/package.json')), 'dist', 'prototype')

const MAX_BODY_MB = 5

function decoded(segment: string): string {
  try {
    return decodeURIComponent(segment)
  } catch {
    return segment
  }
}

/** The routes change with the model, so they are looked up on each request. */
function routeAt({ routes }: Application, c: Context): { route: RuledRoute; key: string[] } {
  const { pathname } = new URL(c.req.url)
  const given = pathname.split('/').slice(2).map(decoded)
  const found = routes.flatMap((route) => {
    const own = route.path.split('/').slice(1)
    const fits = own.length === given.length && own.every((one, at) => one.startsWith('{') || one === given[at])
    return fits ? { route, key: given.filter((_, at) => own[at]?.startsWith('{')) } : []
  })
  const method = c.req.method === 'HEAD' ? 'get' : c.req.method.toLowerCase()
  const match = found.find(({ route }) => route.method === method)
  if (match) return match
  if (found.length === 0) throw new CallRefused(404, ownRule(`The model gives no route ${pathname}`))
  const allowed = found.map(({ route }) => route.method.toUpperCase()).join(', ')
  c.header('Allow', allowed)
  throw new CallRefused(405, ownRule(`${pathname} takes ${allowed}`))
}

const bodyOf = (c: Context): Promise<unknown> => c.req.json().catch(() => undefined)

const refused = (c: Context, refusal: CallRefused, { commentary }: Application): Response =>
  c.json(problemOf(refusal, commentary), refusal.status, { 'Content-Type': 'application/problem+json' })

/** The model's routes under /api, what the pages need under /prototype, and the pages. */
export function prototypeSite(prototype: Prototype, { guarded }: { guarded: boolean }): Hono {
  const answering =
    (work: (c: Context, app: Application, body: unknown) => Response | Promise<Response>) =>
    async (c: Context): Promise<Response> => {
      // The body comes first, so that no migration can come between taking the revision and using it.
      const body = await bodyOf(c)
      const app = await prototype.current()
      try {
        return await work(c, app, body)
      } catch (error) {
        if (!(error instanceof CallRefused)) throw error
        return refused(c, error, app)
      }
    }
  const status = ({ revision }: Application): StatusView => ({ revision, guarded, losses: prototype.schema.losses })
  const examples = ({ records, rowsOf }: Application): ExamplesView =>
    Object.fromEntries(records.map((record) => [record.name, rowsOf(record).exampleKeys()]))
  const tooLarge = async (c: Context): Promise<Response> =>
    refused(c, new CallRefused(413, ownRule(`A request may have ${MAX_BODY_MB} MB at most`)), await prototype.current())

  return new Hono()
    .use(bodyLimit({ maxSize: MAX_BODY_MB * 2 ** 20, onError: tooLarge }))
    .all(
      '/api/*',
      answering((c, app, body) => {
        const { route, key } = routeAt(app, c)
        const outcome = prototype.call(app, route, { role: c.req.header('x-role'), key, body, query: c.req.query() })
        if (outcome.total !== undefined) c.header('X-Total-Count', String(outcome.total))
        return outcome.status === 204 || !outcome.body
          ? c.body(null, outcome.status)
          : c.json(outcome.body, outcome.status)
      }),
    )
    .get(
      '/openapi.json',
      answering((c, { model }) => c.json({ ...JSON.parse(openapi(model)), servers: [{ url: '/api' }] })),
    )
    .get(
      '/prototype/model',
      answering((c, app) => c.json(modelView(app, actorCalled(app, c.req.header('x-role'))))),
    )
    .get(
      '/prototype/status',
      answering((c, app) => c.json(status(app))),
    )
    .get(
      '/prototype/examples',
      answering((c, app) => c.json(examples(app))),
    )
    .get(
      '/prototype/activity',
      answering((c, { file }) => c.json(lastActivity(file, c.req.query()))),
    )
    .post(
      '/prototype/migration',
      answering(async (c, app, body) => {
        await prototype.confirmMigration(isObject(body) ? body.revision : undefined)
        return c.json(status(app))
      }),
    )
    .route('/', webApp(PAGES, ['api', 'prototype']))
}
