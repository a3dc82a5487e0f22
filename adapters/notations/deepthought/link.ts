import { groupBy } from '../../../src/base/lists.ts'
import type { Chunk } from '../../../src/document/chunk.ts'
import { fileNameOf } from '../../../src/reconcile/wording.ts'
import { plainOf } from '../shared/tree.ts'
import { type Fault, Folder, type Member } from './folder.ts'
import { Models } from './models.ts'
import { Units } from './units.ts'
import { UseCases } from './use-cases.ts'

/** What the Deepthought files of one folder say together: a chunk for each, in their order. */
export function link(files: readonly Member[]): { chunks: Chunk[]; faults: Fault[] } {
  const folder = new Folder(files)
  const units = new Units(folder)
  for (const unit of folder.all('unit')) {
    const { id, entry } = unit
    units.define(unit)
    folder.draftAt(entry.span).annotate('domain', 'unit', { id, ...(plainOf(entry) as object) }, entry.span)
  }
  new Models(folder, units).addAll()
  new UseCases(folder, units).addAll()
  const faults = folder.faults.toSorted((a, b) => (a.line ?? 0) - (b.line ?? 0))
  return { chunks: folder.drafts.map((draft) => draft.finish()), faults }
}

export const folderOf = (uri: string): string => uri.slice(0, uri.lastIndexOf('/'))

/** The same documents, with DNA in the chunks that held only declarations. */
export function linkFolders<T extends { readonly uri: string; readonly chunk: Chunk }>(documents: readonly T[]): T[] {
  const linked = new Map<T, Chunk | undefined>()
  const declaring = documents.filter(({ chunk }) => chunk.declarations)
  for (const own of groupBy(declaring, ({ uri }) => folderOf(uri)).values()) {
    const { chunks } = link(own.map(({ uri, chunk }) => ({ name: fileNameOf(uri), chunk })))
    for (const [index, document] of own.entries()) linked.set(document, chunks[index])
  }
  return documents.map((document) => (linked.has(document) ? { ...document, chunk: linked.get(document) } : document))
}
