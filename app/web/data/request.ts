import type { Failure } from '../../views/shapes/basics.ts'
import { address } from './address.ts'

export class RequestError extends Error {
  /** 0 when the server could not be reached. */
  readonly status: number

  constructor(status: number, message: string) {
    super(message)
    this.status = status
  }
}

/** The server's messages start in lower case, as a file's name may, and have no full stop. */
const sentence = (message: string): string =>
  message.replace(/^[a-z](?=[a-z]*,? )/, (letter) => letter.toUpperCase()).replace(/(?<![.?!])$/, '.')

/** Any reply of the server. Someone who is not signed in is sent to do so. */
export async function reach(url: string, init?: RequestInit): Promise<Response> {
  const response = await fetch(url, init).catch(() => {
    throw new RequestError(0, 'The server does not answer.')
  })
  if (response.status === 401) location.assign(address('/sign-in', { next: location.pathname + location.search }))
  return response
}

export const errorOf = (status: number, { error }: Partial<Failure>): RequestError =>
  new RequestError(status, sentence(error?.message ?? `the server answered ${status}`))

/** @throws a `RequestError` unless the reply is a good one. */
export async function replyTo(path: string, init?: RequestInit): Promise<Response> {
  const response = await reach(`/api${path}`, init)
  if (response.ok) return response
  throw errorOf(response.status, await response.json().catch(() => ({})))
}

export const request = async <T>(path: string, init?: RequestInit): Promise<T> => (await replyTo(path, init)).json()

export const post = <T>(path: string, body: object): Promise<T> =>
  request(path, { method: 'POST', headers: { 'content-type': 'application/json' }, body: JSON.stringify(body) })
