import { groupBy, sortedBy } from '../../../src/base/lists.ts'
import type { DocumentClaims } from '../../../src/claims/claim.ts'
import { ClaimList } from '../../../src/extract/claims/claim-list.ts'
import { scopedClaims } from '../../../src/extract/claims/scopes.ts'
import { fileNameOf } from '../../../src/reconcile/model/wording.ts'
import type { Chunk } from '../shared/chunk.ts'
import { ChunkClaims } from '../shared/chunk-claims.ts'
import { DECLARED, type Declaration, wholeFileIn } from '../shared/declaration.ts'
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

export interface Declaring extends DocumentClaims {
  readonly uri: string
  readonly declarations?: readonly Declaration[]
}

/** The same documents, with claims in those that held only declarations. Each folder's must all be among them. */
export function linkFolders<T extends Declaring>(documents: readonly T[]): T[] {
  const linked = new Map<T, T>()
  const declaring = sortedBy(
    documents.filter(({ declarations }) => declarations && !wholeFileIn(declarations)),
    ({ uri }) => uri,
  )
  for (const own of groupBy(declaring, ({ uri }) => folderOf(uri)).values()) {
    const { chunks } = link(
      own.map(({ uri, declarations, passages }) => ({
        name: fileNameOf(uri),
        chunk: { declarations, evidence: { [DECLARED]: passages } },
      })),
    )
    for (const [index, document] of own.entries()) {
      const list = new ClaimList(document.passages)
      new ChunkClaims(chunks[index] as Chunk, list).addAll()
      linked.set(document, { ...document, claims: scopedClaims(list) })
    }
  }
  return documents.map((document) => linked.get(document) ?? document)
}
