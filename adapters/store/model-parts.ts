// A model is stored in parts, so that a revision holds only what changed and a look-up reads only what it needs.
// Facts and evidence lie apart: a new document that names a well-known role adds its own part, and leaves the role's.

import { createHash } from 'node:crypto'
import type { NumberedPassage } from '../../src/document/packed-chunk.ts'
import { targetOf } from '../../src/reconcile/decisions.ts'
import { prefixesOf, recastEntry, recastModel } from '../../src/reconcile/evidence.ts'
import { type Citation, type Conflict, type Entry, isSuggestion, type Model } from '../../src/reconcile/model.ts'
import { referencesOf, referenceTo } from '../../src/reconcile/references.ts'
import { searchKey, searchNamesOf } from '../../src/reconcile/search.ts'
import type { HeadRow, PartRow } from './tables.ts'
import { storable } from './values.ts'

export const ID_LENGTH = 12

export const digestOf = (text: string): string =>
  createHash('sha256').update(text).digest('base64url').slice(0, ID_LENGTH)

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

export interface Part extends Omit<HeadRow, 'since'>, Pick<PartRow, 'json' | 'cites' | 'passages'> {
  names(): readonly string[]
  /** The primitives that it is about, each as `referenceTo` gives it. */
  links(): readonly string[]
}

export const CONFLICT_KINDS: readonly string[] = ['conflict', 'suggestion', 'resolved']

const none = (): string[] => []

function partOf(kind: string, name: string, sort: string, value: object, gistOf = (json: string) => json): Part {
  const json = JSON.stringify(value)
  const blank = { documents: 0, citers: null, cites: null, passages: null, names: none, links: none }
  const place = { id: idOf(name), kind, sort: storable(sort.toLowerCase().slice(0, 100)) }
  return { ...place, gist: digestOf(gistOf(json)), digest: digestOf(json), json, ...blank }
}

function conflictPart(conflict: Conflict, byPath: ReadonlyMap<string, Entry<Citation>>): Part {
  const { id, path, kind, status, values } = conflict
  const owners = (): string[] => {
    const owner = [...prefixesOf(path)].flatMap((prefix) => byPath.get(prefix) ?? []).slice(0, 1)
    const names = kind === 'possible-duplicate' ? values.map(({ value }) => `nouns.${value}`) : []
    return [...new Set([...owner.map(referenceTo), ...names])]
  }
  const listing = status === 'resolved' ? 'resolved' : isSuggestion(conflict) ? 'suggestion' : 'conflict'
  const undated = (json: string): string => json.replace(/"loadedAt":"[^"]*"|"reason":"most-recent:[^"]*"/g, '')
  return { ...partOf(listing, `conflict ${id}`, path, conflict, undated), links: owners }
}

/** Takes the evidence out of entries, and files it under each document. */
class Ledger {
  readonly #documents = new Map<string, { id: string; cites: [slot: string, numbers: number[]][] }>()

  constructor(documents: readonly CitedDocument[]) {
    for (const { uri } of documents) this.#documents.set(uri, { id: documentId(uri), cites: [] })
  }

  /** Returns the ids of the documents. */
  file(citations: readonly Citation[], slot: string): string[] {
    const ids: string[] = []
    for (const { source, passage } of citations) {
      const { id, cites } = this.#documents.get(source.uri) ?? { id: '', cites: [] }
      const last = cites.at(-1)
      const { number } = passage as NumberedPassage
      if (last?.[0] === slot) last[1].push(number)
      else {
        cites.push([slot, [number]])
        ids.push(id)
      }
    }
    return ids
  }

  entryPart(entry: Entry<Citation>): Part {
    const citers: Citers = {}
    const everyone = new Set<string>()
    const facts = recastEntry(entry, (citations, slot) => {
      const ids = this.file(citations, slot)
      for (const id of ids) everyone.add(id)
      citers[slot] = [citations.length, ids.join('')]
      return []
    })
    const part = partOf(entry.collection, entry.path, entry.key, facts)
    const json = JSON.stringify(citers)
    return {
      ...part,
      digest: digestOf(part.gist + json),
      documents: everyone.size,
      citers: json,
      names: () => [...new Set(searchNamesOf(facts).map(searchKey))],
      links: () => referencesOf(facts),
    }
  }

  /** Undefined for a document that nothing cites. */
  documentPart(document: CitedDocument): Part | undefined {
    const { uri, passages } = document
    const slots = this.#documents.get(uri)?.cites ?? []
    this.#documents.delete(uri)
    if (slots.length === 0) return undefined
    const cites = JSON.stringify(Object.fromEntries(slots))
    const part = partOf('document', `document ${uri}`, '', document, () => passages + cites)
    return { ...part, digest: digestOf(part.digest + part.gist), cites, passages }
  }
}

/** The model's passages must have come through `unpack`. */
export function* partsOf(model: Model<Citation>, documents: readonly CitedDocument[]): Generator<Part> {
  const ledger = new Ledger(documents)
  const { domain } = recastModel({ ...model, entries: [] }, (citations, slot) => {
    ledger.file(citations, slot)
    return []
  })
  yield partOf('domain', 'domain', '', domain)
  for (const entry of model.entries) yield ledger.entryPart(entry)
  const byPath = new Map(model.entries.map((entry) => [entry.path, entry]))
  for (const conflict of model.conflicts) yield conflictPart(conflict, byPath)
  for (const decision of model.decisions)
    yield partOf('decision', `decision ${targetOf(decision)}`, decision.at, decision)
  for (const document of documents) {
    const part = ledger.documentPart(document)
    if (part) yield part
  }
}
