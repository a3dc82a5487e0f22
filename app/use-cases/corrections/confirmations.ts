import { pairsOf } from '../../../adapters/store/part-pairs.ts'
import { loadDocuments } from '../../../adapters/store/read-claims.ts'
import { citingDocumentsAt } from '../../../adapters/store/read-evidence.ts'
import type { Db } from '../../../adapters/store/store.ts'
import { COLLECTIONS } from '../../../src/dna/collections.ts'
import { tied } from '../../../src/reconcile/decisions/about.ts'
import { factAt } from '../../../src/reconcile/decisions/confirm.ts'
import { identityOf } from '../../../src/reconcile/documents/document.ts'
import { quoteDigest } from '../../../src/reconcile/documents/file-outcomes.ts'
import type { Confirmation } from '../../../src/reconcile/model/correction.ts'
import type { Anchor, Signature } from '../../../src/reconcile/model/decision.ts'
import { passagesUnder } from '../../../src/reconcile/model/evidence.ts'
import type { SettledEntry } from '../../../src/reconcile/model/settled.ts'
import { Refusal } from '../review.ts'
import { fromUnits, theObjectCalled } from './subjects.ts'

/** A fact that more documents give is tied to the passages of the first so many. */
const MAX_DOCUMENTS = 50

/** By path, the entries that have changed since a revision, as they were then. One that is new has none. */
export type EarlierEntries = ReadonlyMap<string, SettledEntry | undefined>

export async function entriesChangedSince(db: Db, revision: number, latest: number): Promise<EarlierEntries> {
  const pairs = revision < latest ? await pairsOf<SettledEntry>(db, COLLECTIONS, revision, latest) : []
  return new Map(pairs.map(({ before, after }) => [(before ?? after)?.value.path ?? '', before?.value]))
}

/** @throws if the fact is no longer what the reviewer saw. */
export async function confirmationOf(
  db: Db,
  query: string,
  earlier: EarlierEntries,
): Promise<Omit<Confirmation, keyof Signature>> {
  const { entry, path, subject } = await theObjectCalled(db, query)
  const { fact, seen, about, uris } = await fromUnits(db, (reader) => {
    const fact = factAt(entry.path, path, reader)
    const entryAt = (at: string): SettledEntry | undefined => (earlier.has(at) ? earlier.get(at) : reader.entryAt(at))
    const uris = fact?.keys.flatMap((key) => reader.supportOf(key).map(({ uri }) => uri))
    return { fact, seen: factAt(entry.path, path, { entryAt }), about: tied({ subject }, reader), uris }
  })
  if (!fact || fact.digest !== seen?.digest) throw new Refusal('changed', `${path} has changed in the meantime`)
  const cited = [...new Set(uris)].sort().slice(0, MAX_DOCUMENTS)
  const [documents, citing] = [await loadDocuments(db, cited), await citingDocumentsAt(db, cited)]
  const anchors = cited.flatMap((uri): Anchor[] => {
    const [document, part] = [documents.find((one) => one.uri === uri), citing.get(uri)]
    const confirmed = part ? [...new Set(passagesUnder(part, fact.keys).map(quoteDigest))] : []
    return document && confirmed.length > 0 ? [{ ...identityOf(document), passages: [], confirmed }] : []
  })
  return { action: 'confirm', path, digest: fact.digest, about: { ...about, documents: anchors } }
}
