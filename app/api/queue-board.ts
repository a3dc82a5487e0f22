import { createBullBoard } from '@bull-board/api'
import { BullMQAdapter } from '@bull-board/api/bullMQAdapter'
import { HonoAdapter } from '@bull-board/hono'
import { serveStatic } from '@hono/node-server/serve-static'
import type { Queue } from 'bullmq'
import { Hono } from 'hono'
import { CONTENT_POLICY } from './access.ts'

/** bull-board at /queues. It only looks: the database says what is to be done, and would put back any job removed. */
export function queueBoard(lanes: readonly Queue[]): Hono {
  const serverAdapter = new HonoAdapter(serveStatic).setBasePath('/queues')
  createBullBoard({
    queues: lanes.map((lane) => new BullMQAdapter(lane, { readOnlyMode: true })),
    serverAdapter,
    options: { uiConfig: { boardTitle: 'Ligase jobs' } },
  })
  // Its page has inline styles and a base element. The web font that it asks for stays blocked.
  const policy = `${CONTENT_POLICY.replace("base-uri 'none'", "base-uri 'self'")}; style-src 'self' 'unsafe-inline'`
  return new Hono()
    .use('/queues/*', (c, next) => {
      c.header('Content-Security-Policy', policy)
      return next()
    })
    .route('/queues', serverAdapter.registerPlugin())
}
