import { address, type Query } from '../../../web/data/address.ts'
import { errorOf, RequestError, reach } from '../../../web/data/request.ts'
import type { Problem, RouteView, Row, Violation } from '../../shapes.ts'

/** The values of a record's key fields, in order. */
export type Key = readonly unknown[]

/** The id in calls on a noun of which nothing is stored. */
export const ANY_ID = '1'

export class Refusal extends RequestError {
  readonly violations: readonly Violation[]

  constructor({ status, detail, violations }: Problem) {
    super(status, detail)
    this.violations = violations
  }
}

interface Sending {
  readonly method?: string
  readonly role?: string
  readonly body?: Row
}

/** @throws a `Refusal` where the model refuses, and otherwise a `RequestError`. */
export async function send(url: string, { method = 'get', role, body }: Sending = {}): Promise<Response> {
  const response = await reach(url, {
    method: method.toUpperCase(),
    headers: { ...(role && { 'x-role': role }), ...(body && { 'content-type': 'application/json' }) },
    body: body && JSON.stringify(body),
  })
  if (response.ok) return response
  const failure = await response.json().catch(() => ({}))
  throw Array.isArray(failure.violations) ? new Refusal(failure) : errorOf(response.status, failure)
}

export const fetchJson = async <T>(url: string, sending?: Sending): Promise<T> => (await send(url, sending)).json()

interface Call extends Omit<Sending, 'method'> {
  readonly key?: Key
  readonly query?: Query
}

export function callRoute(
  { method, path, parameters }: RouteView,
  { key = [], query, ...rest }: Call,
): Promise<Response> {
  const filled = path.replace(/\{(.+?)\}/g, (_, name) => encodeURIComponent(String(key[parameters.indexOf(name)])))
  return send(address(`/api${filled}`, query), { method, ...rest })
}
