import { createHash, timingSafeEqual } from 'node:crypto'
import type { Context, MiddlewareHandler } from 'hono'
import type { ContentfulStatusCode } from 'hono/utils/http-status'

export const isLoopback = (host: string): boolean => /^(?:localhost|127(?:\.\d{1,3}){3}|::1|\[::1\])$/i.test(host)

/** The one shape of an error. */
export const refusal = (c: Context, status: ContentfulStatusCode, message: string): Response =>
  c.json({ error: { status, message } }, status)

const digestOf = (text: string): Buffer => createHash('sha256').update(text).digest()

/** Demands the token where there is one. Without it, a foreign `Host` is a web page that has rebound its name to loopback. */
export function guard(token: string | undefined): MiddlewareHandler {
  return async (c, next) => {
    if (token === undefined) {
      return isLoopback(new URL(c.req.url).hostname)
        ? next()
        : refusal(c, 403, 'without LIGASE_TOKEN, only loopback names are served')
    }
    const given = /^Bearer +(.+)$/i.exec(c.req.header('authorization') ?? '')?.[1] ?? ''
    if (timingSafeEqual(digestOf(given), digestOf(token))) return next()
    c.header('WWW-Authenticate', 'Bearer')
    return refusal(c, 401, 'send LIGASE_TOKEN as a bearer token')
  }
}
