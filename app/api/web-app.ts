import { readFile } from 'node:fs/promises'
import { join } from 'node:path'
import { serveStatic } from '@hono/node-server/serve-static'
import { Hono } from 'hono'
import { compress } from 'hono/compress'

/** Serves a built web app. Every view has an address of its own, so its one page answers all paths but those under `reserved`. */
export function webApp(root: string, reserved: readonly string[]): Hono {
  return new Hono()
    .use('/assets/*', compress(), async (c, next) => {
      await next()
      if (c.res.ok) c.header('Cache-Control', 'private, max-age=31536000, immutable')
    })
    .get('/assets/*', serveStatic({ root }))
    .get('*', async (c, next) =>
      ['assets', ...reserved].includes(c.req.path.split('/')[1] ?? '')
        ? next()
        : c.html(await readFile(join(root, 'index.html'), 'utf8')),
    )
}
