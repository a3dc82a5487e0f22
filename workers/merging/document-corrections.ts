// Exclusions, supersessions and added facts change what a document claims, so they are applied as it is loaded.

import { keptDocument, savePassages } from '../../adapters/store/chunks.ts'
import { decisionsAt, documentCorrectionsOf } from '../../adapters/store/decisions.ts'
import { knownDocuments } from '../../adapters/store/known-documents.ts'
import { type LoadedDocument, loadDocuments } from '../../adapters/store/read-claims.ts'
import type { Db } from '../../adapters/store/store.ts'
import { inputsAt } from '../../adapters/store/units.ts'
import { groupBy } from '../../src/base/lists.ts'
import { anchorsOf, assignCorrections, mayBe } from '../../src/reconcile/decisions/assign.ts'
import { OUTCOME } from '../../src/reconcile/inputs/decision-inputs.ts'
import { type Addition, DOCUMENT_ACTIONS, type DocumentCorrection } from '../../src/reconcile/model/correction.ts'
import { targetOf } from '../../src/reconcile/model/decision.ts'
import { inputsOf } from '../../src/reconcile/units/rank.ts'
import { channel, type UnitContext, valuesIn } from '../../src/reconcile/units/unit.ts'
import { addressOf } from './unit-reader.ts'

/** `at` tells a correction from the one that it replaced. */
interface Assignment {
  readonly uri: string
  readonly target: string
  readonly at: string
}

/** Under the empty key: which correction each document had at the last merge. */
const ASSIGNED = channel<Assignment>('assigned')

const keyOf = ({ uri, target, at }: Assignment): string => `${target} ${at} ${uri}`

export class DocumentCorrections {
  readonly #db: Db
  #assigned = new Map<string, DocumentCorrection[]>()

  constructor(db: Db) {
    this.#db = db
  }

  async #assignAfresh(): Promise<void> {
    const corrections = await documentCorrectionsOf(this.#db)
    const known = corrections.length > 0 ? await knownDocuments(this.#db) : []
    const versions = corrections.filter(({ action }) => action === 'supersede').flatMap(anchorsOf)
    const alike = known.filter((document) => versions.some((anchor) => mayBe(anchor, document))).map(({ uri }) => uri)
    const digests = new Map((await loadDocuments(this.#db, alike)).map(({ uri, digest }) => [uri, digest]))
    this.#assigned = assignCorrections(
      corrections,
      known.map((document) => ({ ...document, digest: digests.get(document.uri) })),
    )
  }

  async #restore(stored: readonly Assignment[]): Promise<void> {
    const decisions = await decisionsAt(this.#db, [...new Set(stored.map(({ target }) => target))])
    const byTarget = new Map(decisions.map((decision) => [targetOf(decision), decision as DocumentCorrection]))
    const inTurn = stored.toSorted((a, b) => (`${a.at} ${a.target}` < `${b.at} ${b.target}` ? -1 : 1))
    const byUri = groupBy(inTurn, ({ uri }) => uri)
    this.#assigned = new Map(
      Array.from(byUri, ([uri, own]) => [uri, own.flatMap(({ target }) => byTarget.get(target) ?? [])]),
    )
  }

  /**
   * Returns the documents whose corrections are other than at the last merge. With `targets`, nothing has changed but
   * those decisions.
   */
  async update(targets?: readonly string[]): Promise<string[]> {
    const address = addressOf(ASSIGNED.name, '')
    const before = valuesIn(inputsOf<Assignment>((await inputsAt(this.#db, [address])).get(address) ?? []))
    if (targets?.every((target) => !DOCUMENT_ACTIONS.some((action) => target.startsWith(`${action}-`)))) {
      await this.#restore(before)
      return []
    }
    await this.#assignAfresh()
    const byKey = groupBy([...before, ...this.#assignments()], keyOf)
    return [...byKey.values()].flatMap(([one, again]) => (one && !again ? one.uri : []))
  }

  #assignments(): Assignment[] {
    return [...this.#assigned].flatMap(([uri, own]) => own.map((one) => ({ uri, target: targetOf(one), at: one.at })))
  }

  /** Keeps the assignments for the next merge, and tells each exclusion and supersession what it keeps out. */
  file(context: Pick<UnitContext, 'emit'>): void {
    for (const assignment of this.#assignments()) {
      const { uri, target } = assignment
      context.emit(ASSIGNED, '', assignment)
      if (!this.counts(uri)) context.emit(OUTCOME, target, { kind: 'corrected', path: uri })
    }
  }

  /** Whether it is neither excluded nor superseded. */
  counts(uri: string): boolean {
    return this.#assigned.get(uri)?.every(({ action }) => action === 'add') ?? true
  }

  async corrected(document: LoadedDocument): Promise<LoadedDocument> {
    const own = this.#assigned.get(document.uri)
    if (!own) return document
    if (!this.counts(document.uri))
      return { ...document, claims: [], requirements: [], sections: [], passages: [], digest: '', version: undefined }
    const text = await keptDocument(this.#db, document.cited.chunkKey)
    if (!text?.blocks) return document
    const added = (await import('./added-claims.ts')).withAddedFacts(document, text, own as Addition[])
    const isLonger = added.passages.length > document.passages.length
    const passages = isLonger ? await savePassages(this.#db, JSON.stringify(added.passages)) : document.cited.passages
    return { ...added, cited: { ...document.cited, passages } }
  }
}
