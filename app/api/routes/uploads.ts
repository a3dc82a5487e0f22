import type { Context } from 'hono'
import { HTTPException } from 'hono/http-exception'
import { z } from 'zod'
import { MB } from '../../../adapters/formats/limits.ts'
import { isUnder } from '../../../adapters/sources/sources.ts'
import { faultInName, type Uploads } from '../../../adapters/sources/uploads.ts'
import { addSources, documentsListedBy, requestScans, unlist } from '../../../adapters/store/sources.ts'
import { DocumentError } from '../../../src/document/document-error.ts'
import { fileFault } from '../../../src/document/file-fault.ts'
import { Refusal } from '../../use-cases/review.ts'
import { type JsonApi, refuseAsTooLarge, text } from '../json-api.ts'
import type { Service } from '../service.ts'

const query = { name: text(1000).describe('The file’s name, without a folder.') }
const Placed = z.object({ uri: z.string() }).meta({ id: 'Upload' })

/** Keeps no more than the limit, whatever length the request announces. */
async function bytesOf(c: Context, name: string, maxMb: number): Promise<Buffer> {
  const pieces: Uint8Array[] = []
  let size = 0
  for await (const piece of c.req.raw.body?.values({ preventCancel: true }) ?? []) {
    size += piece.length
    if (size > maxMb * MB) break
    pieces.push(piece)
  }
  if (size > maxMb * MB)
    await refuseAsTooLarge(c, `${name} is larger than ${maxMb} MB; split it, or raise LIGASE_MAX_UPLOAD_MB`)
  if (size === 0) throw new Refusal('invalid', `${name} is empty`)
  return Buffer.concat(pieces)
}

/** A date to come, from a clock that is wrong, would win every conflict. */
function pastDate(given: string | undefined): Date | undefined {
  const date = new Date(given ?? 0)
  return date.getTime() > 0 && date.getTime() <= Date.now() ? date : undefined
}

const failedTo =
  (action: string) =>
  (error: unknown): never => {
    const reason = error instanceof DocumentError ? `the place for uploads ${error.message}` : fileFault(error)
    throw new HTTPException(502, { message: `could not ${action}: ${reason.replace('be read', 'be used')}` })
  }

export function addUploadRoutes(api: JsonApi, { store, uploads, maxUploadMb }: Service): void {
  function placeFor(name: string): Uploads {
    if (!uploads)
      throw new Refusal('invalid', 'uploads are off; set LIGASE_UPLOADS to a place that every worker can read')
    const fault = faultInName(name)
    if (fault) throw new Refusal('invalid', `"${name}" ${fault}; rename it`)
    return uploads
  }

  api.route(
    {
      method: 'put',
      path: '/uploads',
      summary: 'Add a document. 409 if one of that name was uploaded before, unless `replace` is true.',
      query: {
        ...query,
        replace: z.enum(['true', 'false']).default('false'),
        modified: z
          .union([z.iso.datetime({ offset: true }), z.iso.date()], 'must be a date such as 2019-03-14')
          .optional()
          .describe('When the file was last modified, in ISO 8601. It dates a document that does not date itself.'),
      },
      upload: true,
      reply: Placed,
    },
    async ({ name, replace, modified }, c) => {
      const place = placeFor(name)
      const bytes = await bytesOf(c, name, maxUploadMb)
      const options = { replace: replace === 'true', modified: pastDate(modified) }
      if (!(await place.put(name, bytes, options).catch(failedTo(`store ${name}`))))
        throw new Refusal('changed', `${name} has been uploaded before`)
      await store.write(async (db, tick) => {
        await addSources(db, tick, [place.uri])
        await requestScans(db, tick, { source: place.uri, settleMs: 0 })
      })
      return { uri: place.uriOf(name) }
    },
  )
  api.route(
    {
      method: 'delete',
      path: '/uploads',
      summary: 'Delete an upload, and retract what only it said',
      query,
      reply: Placed,
    },
    async ({ name }) => {
      const place = placeFor(name)
      if (!(await place.remove(name).catch(failedTo(`delete ${name}`))))
        throw new Refusal('missing', `${name} is not among the uploads`)
      // A scan would take a place that is suddenly empty for an outage, and retract nothing.
      await store.write(async (db, tick) => {
        const listed = (await documentsListedBy(db, place.uri)).map(({ uri }) => uri)
        await unlist(
          db,
          tick,
          place.uri,
          listed.filter((uri) => isUnder(uri, place.uriOf(name))),
        )
        await requestScans(db, tick)
      })
      return { uri: place.uriOf(name) }
    },
  )
}
