import { createHmac, randomBytes } from 'node:crypto'
import type { Context } from 'hono'
import { deleteCookie, getCookie, setCookie } from 'hono/cookie'
import { deleteSessions, liveSessions, saveSession } from '../../adapters/store/sessions.ts'
import type { Store } from '../../adapters/store/store.ts'

const PREFIX = 'ligase_session_'
const SESSION_SECONDS = 7 * 86_400

/**
 * The browsers that have signed in. They are kept in the workspace, so every replica knows when one has signed out.
 * A browser shares a host's cookies among its ports, so each session's cookie has a name of its own.
 */
export class Sessions {
  readonly #store: Store
  readonly #token: string

  constructor(store: Store, token: string) {
    this.#store = store
    this.#token = token
  }

  /** What is stored is of no use as a cookie, and a new token ends every session. */
  #idOf(secret: string): string {
    return createHmac('sha256', this.#token).update(secret).digest('base64url')
  }

  /** The request's cookies that are sessions of this workspace. Any others are another server's. */
  async #own(c: Context): Promise<{ name: string; id: string }[]> {
    const sent = Object.entries(getCookie(c))
      .filter(([name]) => name.startsWith(PREFIX))
      .map(([name, secret]) => ({ name, id: this.#idOf(secret) }))
    const ids = sent.map(({ id }) => id)
    const live = ids.length > 0 ? await this.#store.peek((db) => liveSessions(db, ids)) : []
    return sent.filter(({ id }) => live.includes(id))
  }

  async isSignedIn(c: Context): Promise<boolean> {
    return (await this.#own(c)).length > 0
  }

  async begin(c: Context): Promise<void> {
    await this.end(c)
    const secret = randomBytes(24).toString('base64url')
    await this.#store.write((db) => saveSession(db, this.#idOf(secret), Date.now() + SESSION_SECONDS * 1000))
    const secure = (c.req.header('origin') ?? c.req.url).startsWith('https:')
    const options = { httpOnly: true, sameSite: 'Lax', maxAge: SESSION_SECONDS, secure } as const
    setCookie(c, PREFIX + randomBytes(4).toString('hex'), secret, options)
  }

  async end(c: Context): Promise<void> {
    const own = await this.#own(c)
    const ids = own.map(({ id }) => id)
    if (ids.length > 0) await this.#store.write((db) => deleteSessions(db, ids))
    for (const { name } of own) deleteCookie(c, name)
  }
}
