import { dateSources, shownNames } from '../../adapters/store/browse-documents.ts'
import type { Db } from '../../adapters/store/store.ts'
import { fileNameOf } from '../../src/reconcile/model/wording.ts'
import type { DocumentLabel } from './shapes/workspace.ts'

/** One for each URI. A document that has left the workspace goes by its file's name. */
export async function documentLabels(db: Db, uris: readonly string[]): Promise<Map<string, DocumentLabel>> {
  const [names, dates] = [await shownNames(db), await dateSources(db, uris)]
  return new Map(
    uris.map((uri) => [uri, { uri, label: names.get(uri) ?? fileNameOf(uri), dateSource: dates.get(uri) ?? null }]),
  )
}
