import { createHash, timingSafeEqual } from 'node:crypto'
import type { Context, MiddlewareHandler } from 'hono'
import type { ContentfulStatusCode } from 'hono/utils/http-status'
import type { Store } from '../../adapters/store/store.ts'
import { Sessions } from './sessions.ts'

export const isLoopback = (host: string): boolean => /^(?:localhost|127(?:\.\d{1,3}){3}|::1|\[::1\])$/i.test(host)

/** The one shape of an error. */
export const refusal = (c: Context, status: ContentfulStatusCode, message: string): Response =>
  c.json({ error: { status, message } }, status)

const digestOf = (text: string): Buffer => createHash('sha256').update(text).digest()

export const isToken = (given: string, token: string): boolean => timingSafeEqual(digestOf(given), digestOf(token))

export const CONTENT_POLICY =
  "default-src 'self'; img-src 'self' data:; object-src 'none'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'"

/** A route may set its own. */
export const cautiousHeaders: MiddlewareHandler = async (c, next) => {
  await next()
  if (!c.res.headers.has('Content-Security-Policy')) c.header('Content-Security-Policy', CONTENT_POLICY)
  if (!c.res.headers.has('Cache-Control')) c.header('Cache-Control', 'no-store')
}

/** A browser says which site a request comes from. Other clients say nothing, and no web page can direct them. */
export const sameSiteWrites: MiddlewareHandler = async (c, next) => {
  const [site, origin] = [c.req.header('sec-fetch-site'), c.req.header('origin')]
  const isOwn = site
    ? site === 'same-origin'
    : origin === undefined || (URL.canParse(origin) && new URL(origin).host === new URL(c.req.url).host)
  const isRead = c.req.method === 'GET' || c.req.method === 'HEAD'
  return isRead || isOwn ? next() : refusal(c, 403, 'a page of another site may not change anything here')
}

/** Demands the token where there is one. Without it, a foreign `Host` is a web page that has rebound its name to loopback. */
export function guard(token: string | undefined, store: Store): MiddlewareHandler {
  return async (c, next) => {
    if (token === undefined) {
      return isLoopback(new URL(c.req.url).hostname)
        ? next()
        : refusal(c, 403, 'without LIGASE_TOKEN, only loopback names are served')
    }
    const given = /^Bearer +(.+)$/i.exec(c.req.header('authorization') ?? '')?.[1] ?? ''
    if (isToken(given, token) || (await new Sessions(store, token).isSignedIn(c))) return next()
    c.header('WWW-Authenticate', 'Bearer')
    return refusal(c, 401, 'send LIGASE_TOKEN as a bearer token')
  }
}
