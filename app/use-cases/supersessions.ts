import { knownDocuments } from '../../adapters/store/known-documents.ts'
import { loadDocuments } from '../../adapters/store/read-claims.ts'
import type { Db } from '../../adapters/store/store.ts'
import { nameAmong } from '../../src/reconcile/decisions/assign.ts'
import { identityOf } from '../../src/reconcile/documents/document.ts'
import type { Supersession } from '../../src/reconcile/model/correction.ts'
import type { Signature } from '../../src/reconcile/model/decision.ts'

/** The decisions by which one document replaces others, all by their URIs. None for a document that has gone. */
export async function supersessionsBy(
  db: Db,
  successor: string,
  earlier: readonly string[],
): Promise<Omit<Supersession, keyof Signature>[]> {
  const [known, loaded] = [await knownDocuments(db), await loadDocuments(db, [successor, ...earlier])]
  const [heir, ...others] = [successor, ...earlier].map((uri) => {
    const [listed, document] = [known.find((one) => one.uri === uri), loaded.find((one) => one.uri === uri)]
    return listed && document && { name: nameAmong(listed, known), anchor: { ...identityOf(document), passages: [] } }
  })
  return others.flatMap((old) =>
    old && heir
      ? { action: 'supersede', path: old.name, successor: heir.name, versions: [old.anchor, heir.anchor] }
      : [],
  )
}
