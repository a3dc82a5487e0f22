import { existsSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { fileUriOf } from '../../adapters/sources/members.ts'
import { relocated, uriOf } from '../../adapters/sources/sources.ts'
import { moveSource } from '../../adapters/store/move-source.ts'
import { documentsListedBy, sourcesOf } from '../../adapters/store/sources.ts'
import type { Db, StoreSettings } from '../../adapters/store/store.ts'

/** Where uploads go by default. With PostgreSQL, workers on other machines could not read the data folder. */
export const uploadsInData = ({ data, databaseUrl }: StoreSettings): string | undefined =>
  databaseUrl ? undefined : uriOf(join(data, 'uploads'))

/**
 * Whether a source is the uploads folder at `here`, from before the data folder was moved or copied. It must be gone,
 * or beside a database, and its files must be here: any of them if the data folder has kept its name, else all.
 */
async function isFormerPlace(db: Db, source: string, here: string): Promise<boolean> {
  if (source === here || !source.startsWith('file:') || !source.endsWith('/uploads')) return false
  const [oldData, newData] = [dirname(fileURLToPath(source)), dirname(fileURLToPath(here))]
  if (existsSync(fileURLToPath(source)) && !existsSync(join(oldData, 'ligase.db'))) return false
  const documents = await documentsListedBy(db, source)
  const arrived = documents.filter((row) => existsSync(fileURLToPath(relocated(fileUriOf(row), source, here)))).length
  return basename(oldData) === basename(newData)
    ? arrived > 0 || documents.length === 0
    : arrived > 0 && arrived === documents.length
}

/** Has the uploads follow a data folder that has moved. Returns the places where they were. */
export async function followUploads(db: Db, tick: number, settings: StoreSettings): Promise<string[]> {
  const here = uploadsInData(settings)
  if (here === undefined || !existsSync(fileURLToPath(here))) return []
  const former: string[] = []
  for (const { uri: source } of await sourcesOf(db)) {
    if (!(await isFormerPlace(db, source, here))) continue
    await moveSource(db, tick, source, (uri) => relocated(uri, source, here))
    former.push(source)
  }
  return former
}
