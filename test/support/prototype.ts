import { join } from 'node:path'
import { onTestFinished } from 'vitest'
import { Prototype } from '../../app/prototype/prototype.ts'
import { prototypeSite } from '../../app/prototype/site.ts'
import { tempFolder } from './folders.ts'

/** A prototype of a model, in this process. `revise` gives it the next revision; `site` is its Hono app. */
export function prototypeOf(model, file = join(tempFolder(), 'prototype.db')) {
  const models = [undefined, model]
  const prototype = new Prototype({ latest: async () => models.length - 1, model: async (at) => models[at] }, file)
  onTestFinished(() => prototype.close())
  const site = prototypeSite(prototype, { guarded: false })
  /** `send('POST /api/books', { role, body })` */
  async function send(line, { role, body } = {}) {
    const [method, path] = line.split(' ')
    const response = await site.request(path, {
      method,
      headers: role ? { 'X-Role': role } : {},
      body: body === undefined ? undefined : JSON.stringify(body),
    })
    const text = await response.text()
    return { status: response.status, headers: response.headers, body: text ? JSON.parse(text) : undefined }
  }
  return { prototype, site, file, send, revise: (next) => models.push(next) }
}
