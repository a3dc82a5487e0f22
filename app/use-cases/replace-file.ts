import { randomUUID } from 'node:crypto'
import { open, realpath, rename, rm, stat, writeFile } from 'node:fs/promises'
import { basename, dirname, join } from 'node:path'

type Pieces = Iterable<string> | AsyncIterable<string | Uint8Array>

/** A new name survives a power cut only once its folder is on disk. Windows and some file systems cannot do that. */
async function syncFolder(folder: string): Promise<void> {
  const handle = await open(folder, 'r').catch(() => undefined)
  await handle
    ?.sync()
    .catch(() => {})
    .finally(() => handle.close())
}

/** Readers see the old file or the new, never a part. It takes pieces, since a file can outgrow the longest string. */
export async function replaceFile(file: string, pieces: Pieces): Promise<void> {
  const target = await realpath(file).catch(() => file)
  const old = await stat(target).catch(() => undefined)
  if (old && !old.isFile()) return writeFile(target, pieces)
  const draft = join(dirname(target), `.${basename(target).slice(0, 50)}.${randomUUID()}.tmp`)
  const handle = await open(draft, 'wx', old?.mode)
  try {
    await writeFile(handle, pieces)
      .then(() => handle.sync())
      .finally(() => handle.close())
    await rename(draft, target)
    await syncFolder(dirname(target))
  } catch (error) {
    await rm(draft, { force: true })
    throw error
  }
}
