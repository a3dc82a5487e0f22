import { existsSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { BackupError, entriesIn, NEWER_BACKUP, type RowBatch, verifyBackup } from '../../adapters/store/backup-file.ts'
import { isEmptyWorkspace, loadRows } from '../../adapters/store/backup-rows.ts'
import { SCHEMA_VERSION } from '../../adapters/store/migrate.ts'
import { sourcesOf } from '../../adapters/store/sources.ts'
import { Store, type StoreSettings } from '../../adapters/store/store.ts'
import { codeOf, messageOf } from '../../src/document/document-error.ts'
import { type Contents, contentsOf, uploadsFolderOf } from './backup.ts'
import { UploadWriter } from './restore-uploads.ts'

export interface Restored extends Contents {
  readonly file: string
  /** When the backup was made. */
  readonly createdAt: string
  readonly uploads: number
  /** Uploads of which the data folder had a file already. That one stays. */
  readonly keptUploads: readonly string[]
  /** The URIs of the folders and files among its sources that this machine lacks. */
  readonly missingSources: readonly string[]
}

const INDEX_ROW_TOO_LARGE = '54000'

async function fill(store: Store, file: string, schema: number): Promise<Omit<Restored, 'file' | 'createdAt'>> {
  const uploads = new UploadWriter(uploadsFolderOf(store.settings))
  async function* batches(): AsyncGenerator<RowBatch> {
    for await (const entry of entriesIn(file))
      if ('table' in entry) yield entry
      else await uploads.add(entry)
  }
  try {
    return await store.writeDurably(async (db) => {
      if (!(await isEmptyWorkspace(db)))
        throw new Error(
          `the workspace at ${store.backend.label} is not empty; restore into a new data folder, database or schema`,
        )
      await store.backend.allowPauses?.(db)
      // The transaction may be on its second try.
      await uploads.undo()
      await loadRows(db, store.backend, schema, batches())
      const written = await uploads.finish()
      const missingSources = (await sourcesOf(db))
        .map(({ uri }) => uri)
        .filter((uri) => uri.startsWith('file:') && !existsSync(fileURLToPath(uri)))
      return { ...(await contentsOf(db)), ...written, missingSources }
    })
  } catch (error) {
    await uploads.undo()
    throw error
  }
}

/** Restores all or nothing. The file is checked first, so a bad one leaves no workspace behind. */
export async function restore(settings: StoreSettings, file: string): Promise<Restored> {
  try {
    const { schema, createdAt } = await verifyBackup(file)
    if (schema > SCHEMA_VERSION) throw new BackupError(NEWER_BACKUP)
    const store = await Store.open(settings)
    return { file, createdAt, ...(await fill(store, file, schema).finally(() => store.close())) }
  } catch (cause) {
    if (cause instanceof BackupError) throw new Error(`${file} ${cause.message}; nothing was restored`, { cause })
    if (codeOf(cause) !== INDEX_ROW_TOO_LARGE) throw cause
    const advice = 'shorten it, ingest and back up again'
    throw new Error(`${file} has a path too long for PostgreSQL; ${advice} (${messageOf(cause)})`, { cause })
  }
}
