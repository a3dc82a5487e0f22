import { open, readdir, stat } from 'node:fs/promises'
import { createRequire } from 'node:module'
import { join, sep } from 'node:path'
import { type BackupEntry, encodeBackup, looksLikeBackup, type UploadPiece } from '../../adapters/store/backup-file.ts'
import { rowBatchesOf } from '../../adapters/store/backup-rows.ts'
import { SCHEMA_VERSION } from '../../adapters/store/migrate.ts'
import { countOf } from '../../adapters/store/paging.ts'
import { latestRevision } from '../../adapters/store/read-model.ts'
import type { Db, Store, StoreSettings } from '../../adapters/store/store.ts'
import { codeOf } from '../../src/document/document-error.ts'
import { fileFault } from '../../src/document/file-fault.ts'
import { replaceFile } from './replace-file.ts'

export interface Contents {
  readonly revision: number
  readonly documents: number
  readonly decisions: number
}

export interface BackedUp extends Contents {
  readonly file: string
  readonly uploads: number
  readonly bytes: number
}

const PIECE_BYTES = 1 << 20

export const uploadsFolderOf = ({ data }: StoreSettings): string => join(data, 'uploads')

export const contentsOf = async (db: Db): Promise<Contents> => ({
  revision: (await latestRevision(db))?.id ?? 0,
  documents: await countOf(db, db.selectFrom('documents').select('uri')),
  decisions: await countOf(db, db.selectFrom('decisions').select('target')),
})

function unlessGone(error: unknown): undefined {
  if (codeOf(error) !== 'ENOENT') throw error
}

/** At least one, unless it is a folder or has just been removed. */
async function* piecesOf(folder: string, name: string): AsyncGenerator<UploadPiece> {
  const path = join(folder, name)
  const handle = (await stat(path).catch(unlessGone))?.isFile() && (await open(path).catch(unlessGone))
  if (!handle) return
  try {
    const { size, mtimeMs: modified } = await handle.stat()
    const buffer = Buffer.alloc(Math.min(size, PIECE_BYTES))
    let position = 0
    for (let isMore = true; isMore; ) {
      const { bytesRead } = await handle.read(buffer, 0, buffer.length, position)
      yield { upload: name.split(sep).join('/'), modified, bytes: buffer.toString('base64', 0, bytesRead) }
      position += bytesRead
      isMore = bytesRead > 0 && position < size
    }
  } finally {
    await handle.close()
  }
}

/** None unless such a folder is a source: with PostgreSQL, the data folder may be another workspace's. */
async function uploadNames(db: Db, folder: string): Promise<string[]> {
  const sources = await db.selectFrom('sources').select('uri').where('uri', 'like', 'file:%/uploads').execute()
  const names = sources.length > 0 ? await readdir(folder, { recursive: true }).catch(unlessGone) : []
  return (names ?? []).filter((name) => !name.endsWith('.tmp')).sort()
}

/** A slip such as `backup .ligase/ligase.db` must destroy nothing. */
async function checkTarget(file: string): Promise<void> {
  const old = await stat(file).catch(() => undefined)
  if (old?.isFile() && old.size > 0 && !(await looksLikeBackup(file)))
    throw new Error(`${file} exists and is not a Ligase backup; name another file, or remove that one`)
}

/** Writes the workspace as it is at one moment, and the files in its data folder's `uploads`. */
export async function backUp(store: Store, file: string, signal?: AbortSignal): Promise<BackedUp> {
  await checkTarget(file)
  const { version: ligase } = createRequire(import.meta.url)('ligase/package.json')
  const folder = uploadsFolderOf(store.settings)
  return store.read(async (db) => {
    await store.backend.allowPauses?.(db)
    const contents = await contentsOf(db)
    const uploads = new Set<string>()
    async function* entries(): AsyncGenerator<BackupEntry> {
      for await (const batch of rowBatchesOf(db, store.backend)) {
        signal?.throwIfAborted()
        yield batch
      }
      for (const name of await uploadNames(db, folder))
        for await (const piece of piecesOf(folder, name)) {
          signal?.throwIfAborted()
          uploads.add(name)
          yield piece
        }
    }
    let bytes = 0
    let isSourceAtFault = false
    async function* counted(): AsyncGenerator<Buffer> {
      const header = { schema: SCHEMA_VERSION, ligase, createdAt: new Date().toISOString() }
      try {
        for await (const piece of encodeBackup(header, entries())) {
          bytes += piece.length
          yield piece
        }
      } catch (error) {
        isSourceAtFault = true
        throw error
      }
    }
    await replaceFile(file, counted()).catch((cause) => {
      throw isSourceAtFault ? cause : new Error(`could not write ${file}: ${fileFault(cause)}`, { cause })
    })
    return { file, ...contents, uploads: uploads.size, bytes }
  })
}
