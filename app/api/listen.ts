import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { setTimeout as sleep } from 'node:timers/promises'
import { getRequestListener } from '@hono/node-server'
import { Hono } from 'hono'
import { HTTPException } from 'hono/http-exception'
import { secureHeaders } from 'hono/secure-headers'
import { codeOf, messageOf } from '../../src/document/document-error.ts'
import type { Engine } from '../../workers/engine.ts'
import { TaskDied } from '../use-cases/child-task.ts'
import { cautiousHeaders, guard, isLoopback, refusal, sameSiteWrites } from './access.ts'
import { metricsOf } from './metrics.ts'

export interface Address {
  readonly host: string
  readonly port: number
  readonly token?: string
}

export interface Listener {
  readonly url: string
  close(): Promise<void>
}

/** The routes beyond the health checks and the metrics. Only those that are `open` do without the token. */
export interface Site {
  readonly open?: Hono
  readonly guarded?: Hono
}

const READY_MS = 2000

export function addressOf(host: string, port: string, token: string | undefined): Address {
  if (!/^\d+$/.test(port) || Number(port) > 65535) throw new Error(`--port must be a number up to 65535, not "${port}"`)
  if (!isLoopback(host) && token === undefined)
    throw new Error(`serving on ${host} would show the documents to the network; set LIGASE_TOKEN first`)
  return { host, port: Number(port), token }
}

const answers = (probe: Promise<unknown>): Promise<boolean> =>
  Promise.race([
    probe.then(
      () => true,
      () => false,
    ),
    sleep(READY_MS, false, { ref: false }),
  ])

type Context = Pick<Engine['context'], 'store' | 'log'>

function appOf(token: string | undefined, { store, log }: Context, site: Site): Hono {
  return new Hono()
    .use(secureHeaders({ strictTransportSecurity: false, referrerPolicy: 'same-origin' }), cautiousHeaders)
    .get('/healthz', (c) => c.json({ status: 'ok' }))
    .use(sameSiteWrites)
    .route('/', site.open ?? new Hono())
    .use(guard(token, store))
    .route('/', site.guarded ?? new Hono())
    .notFound((c) => refusal(c, 404, 'there is no such route'))
    .onError((error, c) => {
      if (error instanceof HTTPException) return refusal(c, error.status, error.message)
      log.error({ err: error, path: c.req.path }, 'a request failed')
      return refusal(c, 500, error instanceof TaskDied ? error.message : 'the request failed; the log says why')
    })
}

/** Serves `site` behind the guards, and a check of liveness. */
export async function listenTo({ host, port, token }: Address, context: Context, site: Site): Promise<Listener> {
  const server = createServer(getRequestListener(appOf(token, context, site).fetch)).listen(port, host)
  await once(server, 'listening').catch((error) => {
    throw new Error(
      codeOf(error) === 'EADDRINUSE'
        ? `port ${port} is taken; choose another with --port`
        : `could not listen on ${host}:${port}: ${messageOf(error)}`,
    )
  })
  return {
    url: `http://${host.includes(':') ? `[${host}]` : host}:${(server.address() as AddressInfo).port}`,
    async close() {
      server.close().closeAllConnections()
      await once(server, 'close')
    },
  }
}

/** Serves `site`, with an engine's readiness and metrics. */
export function listen(address: Address, engine: Engine, stopping: AbortSignal, site: Site = {}): Promise<Listener> {
  const readiness = new Hono().get('/readyz', async (c) => {
    const [database, queue] = await Promise.all([answers(engine.context.store.ping()), answers(engine.queue.ping())])
    const ready = database && queue && !stopping.aborted
    return c.json({ ready, database, queue }, ready ? 200 : 503)
  })
  return listenTo(address, engine.context, {
    open: readiness.route('/', site.open ?? new Hono()),
    guarded: new Hono().get('/metrics', metricsOf(engine)).route('/', site.guarded ?? new Hono()),
  })
}
