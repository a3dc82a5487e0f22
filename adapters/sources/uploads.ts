import { randomUUID } from 'node:crypto'
import { lstat, mkdir, rename, rm, utimes, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import PQueue from 'p-queue'
import { isIgnored } from './ignored-files.ts'

export interface PutOptions {
  readonly replace: boolean
  /** When the file was last modified. Default: now. */
  readonly modified?: Date
}

/** The one folder or prefix that Ligase writes documents into. Each name must have passed `faultInName`. */
export interface Uploads {
  readonly uri: string
  uriOf(name: string): string
  /** False, with nothing written, if the name is taken and may not be replaced. */
  put(name: string, bytes: Uint8Array, options: PutOptions): Promise<boolean>
  /** False if there is no such file. */
  remove(name: string): Promise<boolean>
}

/** What uploads need of a folder or a bucket. */
export interface UploadStore {
  holds(uri: string): Promise<boolean>
  write(uri: string, bytes: Uint8Array, modified?: Date): Promise<void>
  erase(uri: string): Promise<void>
}

const MAX_NAME_BYTES = 240

/** Completes "<name> ...". A name that passes cannot lead out of its folder, on any system. */
export function faultInName(name: string): string | undefined {
  if (name.trim() === '') return 'is no name'
  if (/[/\\:]|\p{Cc}/u.test(name)) return 'has a slash, a colon or a control character in it'
  if (Buffer.byteLength(name) > MAX_NAME_BYTES) return 'is too long a name'
  if (isIgnored(name)) return 'is the name of a hidden or temporary file, which is never read'
  if (/^(?:con|prn|aux|nul|com\d|lpt\d)(?:\.|$)/i.test(name)) return 'is a name that Windows keeps for a device'
  return undefined
}

const folder: UploadStore = {
  holds: (uri) => lstat(fileURLToPath(uri)).then(Boolean, () => false),
  /** A scan never sees half a file, and a link of that name is replaced, not followed. */
  async write(uri, bytes, modified) {
    const path = fileURLToPath(uri)
    const draft = join(path, '..', `.${randomUUID()}.tmp`)
    await mkdir(join(path, '..'), { recursive: true })
    try {
      await writeFile(draft, bytes)
      if (modified) await utimes(draft, modified, modified)
      await rename(draft, path)
    } finally {
      await rm(draft, { force: true })
    }
  },
  erase: (uri) => rm(fileURLToPath(uri)),
}

export function uploadsAt(uri: string): Uploads {
  const isFolder = uri.startsWith('file:')
  if (!isFolder && !/^s3:\/\/[^/]/.test(uri))
    throw new Error(`--uploads or LIGASE_UPLOADS must be a folder, s3://bucket/prefix or "off", not "${uri}"`)
  const uriOf = (name: string): string =>
    isFolder ? pathToFileURL(join(fileURLToPath(uri), name)).href : `${uri}/${name}`
  // One at a time, so that two uploads of one name cannot both find it free.
  const turns = new PQueue({ concurrency: 1 })
  const inTurn = (work: (store: UploadStore) => Promise<boolean>): Promise<boolean> =>
    turns.add(async () => work(isFolder ? folder : (await import('./s3-uploads.ts')).bucket))
  return {
    uri,
    uriOf,
    put: (name, bytes, { replace, modified }) =>
      inTurn(async (store) => {
        if (!replace && (await store.holds(uriOf(name)))) return false
        await store.write(uriOf(name), bytes, modified)
        return true
      }),
    remove: (name) =>
      inTurn(async (store) => {
        const isThere = await store.holds(uriOf(name))
        if (isThere) await store.erase(uriOf(name))
        return isThere
      }),
  }
}
