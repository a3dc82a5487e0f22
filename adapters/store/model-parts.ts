// A model is stored in parts, so that a revision holds only what changed and a look-up reads only what it needs.
// Facts and evidence lie apart: a new document that names a well-known role adds its own part, and leaves the role's.

import { targetOf } from '../../src/reconcile/model/decision.ts'
import { isSuggestion } from '../../src/reconcile/model/model.ts'
import { referencesOf } from '../../src/reconcile/model/references.ts'
import { searchKey, searchNamesOf } from '../../src/reconcile/model/search.ts'
import type { SettledConflict } from '../../src/reconcile/model/settled.ts'
import { idOf } from '../../src/reconcile/units/filing.ts'
import type { Output } from '../../src/reconcile/units/unit.ts'
import type { HeadRow, PartRow, PassageRow } from './tables.ts'
import { storable } from './values.ts'

// A part's id is that of a primitive's path, or of a word for the kind of part and its key, such as `conflict 1a2b`.
export { idOf }

export const documentId = (uri: string): string => idOf(`document ${uri}`)

/** What the part of a document says of it. */
export interface CitedDocument {
  readonly uri: string
  /** 0.1.0 stored none. */
  readonly title?: string
  readonly loadedAt: string
  readonly chunkKey: string
  readonly recipe: string
  /** The digest of its passages. */
  readonly passages: string
}

/** For each key, the numbers of a document's passages that stand there. */
export type Cites = Record<string, number[]>

/** What a part is found by. */
export interface PartIndex {
  readonly names: readonly string[]
  /** The primitives that it is about, each as `referenceTo` gives it. */
  readonly links: readonly string[]
  readonly passages?: readonly PassageRow[]
}

export interface Part extends Omit<HeadRow, 'since'>, Pick<PartRow, 'json' | 'cites' | 'passages'> {
  /** It is worked out only for the parts that have changed. */
  readonly index?: () => PartIndex
}

export const CONFLICT_KINDS: readonly string[] = ['conflict', 'suggestion', 'resolved']

export function partWith(kind: string, name: string, order: string, json: string, more: Partial<Part> = {}): Part {
  const { content_hash = idOf(json), digest = content_hash, documents = 0, cites = null, passages = null, index } = more
  const sort = storable(order.toLowerCase().slice(0, 100))
  return { id: idOf(name), kind, sort, content_hash, digest, documents, json, cites, passages, index }
}

function conflictPart(conflict: SettledConflict, owners: readonly string[]): Part {
  const { id, path, kind, status, sides } = conflict
  const names = kind === 'possible-duplicate' ? sides.map(({ value }) => `nouns.${value}`) : []
  const links = [
    ...new Set([...owners.map((owner) => owner.replace(/^(?:resources|persons|roles|groups)\./, 'nouns.')), ...names]),
  ]
  const listing = status === 'resolved' ? 'resolved' : isSuggestion(conflict) ? 'suggestion' : 'conflict'
  const json = JSON.stringify(conflict)
  // A part is indexed anew only when its content changes, and a new task can join a conflict that is otherwise the same.
  const content_hash = idOf(json.replace(/"reason":"most-recent:[^"]*"/, '') + links.toSorted())
  return partWith(listing, `conflict ${id}`, path, json, {
    content_hash,
    digest: idOf(json),
    index: () => ({ names: [], links }),
  })
}

export function partOf(output: Output): Part {
  switch (output.kind) {
    case 'domain':
      return partWith('domain', 'domain', '', JSON.stringify(output.domain))
    case 'conflict':
      return conflictPart(output.conflict, [output.owner, ...(output.otherOwners ?? [])])
    case 'decision':
      return partWith(
        'decision',
        `decision ${targetOf(output.decision)}`,
        output.decision.at,
        JSON.stringify(output.decision),
      )
    case 'comparison':
      return partWith('comparison', `comparison ${output.section}`, '', String(output.compared), {
        documents: output.compared,
      })
    case 'entry': {
      const { entry, documents } = output
      const index = (): PartIndex => ({
        names: [...new Set(searchNamesOf(entry).map(searchKey))],
        links: referencesOf(entry),
      })
      return partWith(entry.collection, entry.path, entry.key, JSON.stringify(entry), { documents, index })
    }
  }
}

/** A new date, or an edit where nothing cites it, changes its digest and not its content. */
export function documentPart(document: CitedDocument, cited: Cites): Part {
  const [json, cites] = [JSON.stringify(document), JSON.stringify(cited)]
  const content_hash = idOf(document.passages + cites)
  const more = { content_hash, digest: idOf(json + content_hash), cites, passages: document.passages }
  return partWith('document', `document ${document.uri}`, '', json, more)
}
