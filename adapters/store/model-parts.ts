// A model is stored in parts, so that a revision holds only what changed and a look-up reads only what it needs.
// Facts and evidence lie apart: a new document that names a well-known role adds its own part, and leaves the role's.

import { hash } from 'node:crypto'
import type { NumberedPassage } from '../../src/document/packed-chunk.ts'
import { targetOf } from '../../src/reconcile/decisions.ts'
import { prefixesOf, recastModel, slotOf } from '../../src/reconcile/evidence.ts'
import { type Citation, type Conflict, type Entry, isSuggestion, type Model } from '../../src/reconcile/model.ts'
import { referencesOf, referenceTo } from '../../src/reconcile/references.ts'
import { searchKey, searchNamesOf } from '../../src/reconcile/search.ts'
import type { HeadRow, PartRow } from './tables.ts'
import { storable } from './values.ts'

export const ID_LENGTH = 12

export const digestOf = (text: string): string => hash('sha256', text, 'base64url').slice(0, ID_LENGTH)

/** `name` is a primitive's path, or a word for the kind of part and its key, such as `conflict 1a2b`. */
export const idOf: (name: string) => string = digestOf

export const documentId = (uri: string): string => idOf(`document ${uri}`)

/** What the part of a document says of it. */
export interface CitedDocument {
  readonly uri: string
  readonly loadedAt: string
  readonly chunkKey: string
  readonly recipe: string
  /** The digest of its passages. */
  readonly passages: string
}

/** For each slot, the numbers of a document's passages that stand there. */
export type Cites = Record<string, number[]>

/** For each slot of an entry, how many passages it has, and the ids of their documents run together. */
export type Citers = Record<string, [passages: number, documents: string]>

/** What a part is found by. It is worked out only for the parts that have changed. */
export interface Index {
  readonly names: readonly string[]
  /** The primitives that it is about, each as `referenceTo` gives it. */
  readonly links: readonly string[]
}

export type PartRows = Omit<HeadRow, 'since'> & Pick<PartRow, 'json' | 'cites' | 'passages'>

export interface Part extends PartRows {
  readonly index?: () => Index
}

export const CONFLICT_KINDS: readonly string[] = ['conflict', 'suggestion', 'resolved']

function partOf(kind: string, name: string, order: string, json: string, more: Partial<Part> = {}): Part {
  const { gist = digestOf(json), digest = gist, documents = 0, citers = null, cites = null, passages = null } = more
  const sort = storable(order.toLowerCase().slice(0, 100))
  return { id: idOf(name), kind, sort, gist, digest, documents, citers, json, cites, passages, index: more.index }
}

function conflictPart(conflict: Conflict, entryAt: (path: string) => Entry<Citation> | undefined): Part {
  const { id, path, kind, status, values } = conflict
  const index = (): Index => {
    const owner = [...prefixesOf(path)].flatMap((prefix) => entryAt(prefix) ?? []).slice(0, 1)
    const names = kind === 'possible-duplicate' ? values.map(({ value }) => `nouns.${value}`) : []
    return { names: [], links: [...new Set([...owner.map(referenceTo), ...names])] }
  }
  const listing = status === 'resolved' ? 'resolved' : isSuggestion(conflict) ? 'suggestion' : 'conflict'
  const json = JSON.stringify(conflict)
  const gist = digestOf(json.replace(/"loadedAt":"[^"]*"|"reason":"most-recent:[^"]*"/g, ''))
  return partOf(listing, `conflict ${id}`, path, json, { gist, digest: digestOf(json), index })
}

interface Account {
  readonly id: string
  /** Each slot, as JSON text, followed by the numbers of the passages that stand there. */
  readonly cites: (string | number)[]
  lastSlot?: string
  lastEntry?: Entry<Citation>
}

/** Takes the evidence out of entries, and files it under each document. It writes JSON by hand: this is most of a merge. */
class Ledger {
  readonly #accounts: Map<string, Account>
  #entry: Entry<Citation> | undefined
  #documents = 0

  constructor(documents: readonly CitedDocument[]) {
    this.#accounts = new Map(
      documents.map(({ uri }) => [uri, { id: documentId(uri), cites: [], lastSlot: undefined, lastEntry: undefined }]),
    )
  }

  /** Returns the slot's member of `Citers`. */
  file(citations: readonly Citation[], slot: string): string {
    let ids = ''
    for (const { source, passage } of citations) {
      const account = this.#accounts.get(source.uri) as Account
      if (account.lastSlot !== slot) {
        account.cites.push(slot)
        account.lastSlot = slot
        ids += account.id
      }
      if (account.lastEntry !== this.#entry) this.#documents++
      account.lastEntry = this.#entry
      account.cites.push((passage as NumberedPassage).number)
    }
    return `${slot}:[${citations.length},"${ids}"]`
  }

  entryPart(entry: Entry<Citation>): Part {
    const { collection, key, path, primitive } = entry
    ;[this.#entry, this.#documents] = [entry, 0]
    const [members, provenance, annotations]: [string[], string[], string[]] = [[], [], []]
    for (const inner in entry.provenance) {
      const slot = JSON.stringify(inner)
      members.push(this.file(entry.provenance[inner] ?? [], slot))
      provenance.push(`${slot}:[]`)
    }
    for (const inner in entry.annotations) {
      const notes = (entry.annotations[inner] ?? []).map(({ kind, value, evidence }) => {
        members.push(this.file(evidence, JSON.stringify(slotOf(inner, { kind, value }))))
        return { kind, value, evidence: [] }
      })
      annotations.push(`${JSON.stringify(inner)}:${JSON.stringify(notes)}`)
    }
    const place = JSON.stringify({ collection, key, path, primitive }).slice(0, -1)
    const json = `${place},"provenance":{${provenance.join()}},"annotations":{${annotations.join()}}}`
    const [gist, citers] = [digestOf(json), `{${members.join()}}`]
    const index = (): Index => ({
      names: [...new Set(searchNamesOf(entry).map(searchKey))],
      links: referencesOf(entry),
    })
    return partOf(collection, path, key, json, {
      gist,
      digest: digestOf(gist + citers),
      documents: this.#documents,
      citers,
      index,
    })
  }

  /** Undefined for a document that nothing cites. */
  documentPart(document: CitedDocument): Part | undefined {
    const { uri, passages } = document
    const filed = this.#accounts.get(uri)?.cites ?? []
    this.#accounts.delete(uri)
    if (filed.length === 0) return undefined
    // Joined, not added up: a string made by += keeps all its pieces, at five times its size.
    const pieces = filed.map((item, at) => {
      if (typeof item === 'string') return `${at > 0 ? '],' : ''}${item}:[`
      return typeof filed[at - 1] === 'string' ? item : `,${item}`
    })
    const [json, cites] = [JSON.stringify(document), `{${pieces.join('')}]}`]
    const gist = digestOf(passages + cites)
    return partOf('document', `document ${uri}`, '', json, {
      gist,
      digest: digestOf(digestOf(json) + gist),
      cites,
      passages,
    })
  }
}

/** The model's passages must have come through `unpack`. */
export function* partsOf(model: Model<Citation>, documents: readonly CitedDocument[]): Generator<Part> {
  const ledger = new Ledger(documents)
  const { domain } = recastModel({ ...model, entries: [] }, (citations, slot) => {
    ledger.file(citations, JSON.stringify(slot))
    return []
  })
  yield partOf('domain', 'domain', '', JSON.stringify(domain))
  for (const entry of model.entries) yield ledger.entryPart(entry)
  const disputed = new Set(model.conflicts.flatMap(({ path }) => [...prefixesOf(path)]))
  const owners = new Map(model.entries.filter(({ path }) => disputed.has(path)).map((entry) => [entry.path, entry]))
  for (const conflict of model.conflicts) yield conflictPart(conflict, (path) => owners.get(path))
  for (const decision of model.decisions)
    yield partOf('decision', `decision ${targetOf(decision)}`, decision.at, JSON.stringify(decision))
  for (const document of documents) {
    const part = ledger.documentPart(document)
    if (part) yield part
  }
}
