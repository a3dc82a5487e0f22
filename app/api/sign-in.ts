import { createHash } from 'node:crypto'
import { type Context, Hono } from 'hono'
import { bodyLimit } from 'hono/body-limit'
import { html, raw } from 'hono/html'
import type { Store } from '../../adapters/store/store.ts'
import { isToken, refusal } from './access.ts'
import { Sessions } from './sessions.ts'

// The page stands alone, because the app's own files need the token too.
const STYLE = `
:root { color-scheme: light dark; font: 15px/1.5 system-ui, sans-serif; color: light-dark(#1c2322, #e6ebe9); background: light-dark(#f6f7f5, #111514) }
body { display: grid; place-items: center; min-height: 100vh; margin: 0 }
main { box-sizing: border-box; width: min(24rem, 92vw); padding: 2rem; border: 1px solid light-dark(#dfe3df, #2c3432); border-radius: 12px; background: light-dark(#fff, #191e1d) }
h1 { margin: 0; font-size: 1.4rem }
p { margin: .5rem 0 1.25rem; color: light-dark(#58625f, #a0aca8) }
p[role] { margin: .5rem 0 0; color: light-dark(#b02a24, #ff9b93) }
label { font-weight: 600 }
input, button { box-sizing: border-box; width: 100%; margin-top: .35rem; padding: .55rem .75rem; border: 1px solid #85908c; border-radius: 8px; font: inherit }
button { margin-top: 1.25rem; border: 0; font-weight: 600; color: light-dark(#fff, #06231e); background: light-dark(#0b6b5c, #5fd0b9); cursor: pointer }
`
const POLICY = `default-src 'none'; style-src 'sha256-${createHash('sha256').update(STYLE).digest('base64')}'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'`

/** Where to go after signing in: only ever a page of this server. */
const destinationOf = (given: unknown): string =>
  typeof given === 'string' && /^\/(?![/\\])[!-~]*$/.test(given) ? given : '/'

function page(c: Context, next: string, refused: boolean): Response | Promise<Response> {
  c.header('Content-Security-Policy', POLICY)
  const content = html`<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<title>Sign in · Ligase</title><style>${raw(STYLE)}</style></head>
<body><main><h1>Sign in to Ligase</h1><p>Whoever runs this server can give you its access token.</p>
<form method="post" action="/sign-in"><input type="hidden" name="next" value="${next}">
<label>Access token<input type="password" name="token" autocomplete="current-password" required autofocus></label>
${refused && html`<p role="alert">That is not this server’s token.</p>`}
<button>Sign in</button></form></main></body></html>`
  return c.html(content, refused ? 401 : 200)
}

/** Trades the token for a cookie, and leads a browser that has none to the form. */
export function signInRoutes(token: string, store: Store): Hono {
  const sessions = new Sessions(store, token)
  return new Hono()
    .get('/sign-in', (c) => page(c, destinationOf(c.req.query('next')), false))
    .post(
      '/sign-in',
      bodyLimit({ maxSize: 65_536, onError: (c) => refusal(c, 413, 'the form is too large') }),
      async (c) => {
        const form = new URLSearchParams(await c.req.text())
        const next = destinationOf(form.get('next'))
        if (!isToken(form.get('token')?.trim() ?? '', token)) return page(c, next, true)
        await sessions.begin(c)
        return c.redirect(next, 303)
      },
    )
    .post('/sign-out', async (c) => {
      await sessions.end(c)
      return c.redirect('/sign-in', 303)
    })
    .get('*', async (c, next) => {
      await next()
      const isPage = c.req.header('accept')?.includes('text/html') && !/^\/(?:api\/|metrics$)/.test(c.req.path)
      if (c.res.status !== 401 || !isPage) return
      const { pathname, search } = new URL(c.req.url)
      c.res = c.redirect(`/sign-in?${new URLSearchParams({ next: pathname + search })}`, 303)
    })
}
