import { mkdtemp, open, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { Readable } from 'node:stream'
import PQueue from 'p-queue'
import { z } from 'zod'
import { Store, type StoreSettings } from '../../../adapters/store/store.ts'
import { backUp } from '../../use-cases/backup.ts'
import { prune } from '../../use-cases/prune.ts'
import { Pruned } from '../../views/shapes/workspace.ts'
import type { JsonApi } from '../json-api.ts'
import type { Service } from '../service.ts'

/**
 * The backup goes to a temporary file first, so a slow client holds no transaction open. It has a connection of its
 * own, since SQLite's one would keep every other request waiting.
 */
async function backupDownload(settings: StoreSettings, { signal, method }: Request): Promise<Response> {
  const folder = await mkdtemp(join(tmpdir(), 'ligase-'))
  try {
    const store = await Store.open(settings)
    const { file, bytes } = await backUp(store, join(folder, 'backup'), signal).finally(() => store.close())
    const body = method === 'HEAD' ? null : Readable.toWeb((await open(file)).createReadStream({ signal }))
    return new Response(body as ReadableStream | null, {
      headers: {
        'content-type': 'application/octet-stream',
        'content-length': String(bytes),
        'content-disposition': 'attachment; filename="workspace.ligase-backup"',
      },
    })
  } finally {
    // A file that is open can still be read.
    await rm(folder, { recursive: true, force: true })
  }
}

export function addUpkeepRoutes(api: JsonApi, { store }: Service): void {
  const backups = new PQueue({ concurrency: 1 })
  api.route({ path: '/backup', summary: 'The whole workspace, as a file for `ligase restore`' }, (_input, c) =>
    backups.add(() => backupDownload(store.settings, c.req.raw)),
  )
  api.route(
    {
      method: 'post',
      path: '/prune',
      summary: 'Drop all but the latest revisions. Later ones use their space; only the command shrinks the database.',
      body: { keep: z.int().min(1), dryRun: z.boolean().optional() },
      reply: Pruned,
    },
    (request) => prune(store, { ...request, compact: false }),
  )
}
