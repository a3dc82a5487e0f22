import { partsNaming } from '../../adapters/store/browse-entries.ts'
import { type FoundEntry, lookUp, nothingCalled } from '../../adapters/store/find-entries.ts'
import { type EvidencePage, evidenceIn } from '../../adapters/store/read-evidence.ts'
import type { Db } from '../../adapters/store/store.ts'
import { objectsAt } from '../../src/dna/paths.ts'
import { slotOf } from '../../src/reconcile/model/evidence.ts'
import type { Annotation, Conflict } from '../../src/reconcile/model/model.ts'
import { referenceTo } from '../../src/reconcile/model/references.ts'
import type { Match } from '../../src/reconcile/model/search.ts'
import type { ConflictSummary } from '../../src/reconcile/model/settled.ts'

/** A primitive or a part of one, with the passages behind it and behind its annotations. */
export interface Explanation extends Match<FoundEntry> {
  readonly value: object | undefined
  readonly own: EvidencePage
  readonly annotations: readonly (Annotation & EvidencePage)[]
  /** The first few. */
  readonly openConflicts: readonly Pick<Conflict, 'id' | 'path' | 'summary'>[]
}

const MAX_CONFLICTS = 20

/** Which documents to quote. */
type Documents = Parameters<typeof evidenceIn>[3]

async function explanationOf(db: Db, { entry, path }: Match<FoundEntry>, documents: Documents): Promise<Explanation> {
  const notes = entry.annotations[path] ?? []
  const pages = await evidenceIn(db, entry, [path, ...notes.map((note) => slotOf(path, note))], documents)
  const pageAt = (slot: string): EvidencePage => pages.get(slot) as EvidencePage
  const conflicts = await partsNaming<ConflictSummary>(db, referenceTo(entry), 'conflict', {
    limit: MAX_CONFLICTS,
    offset: 0,
  })
  return {
    entry,
    path,
    value: new Map(objectsAt(entry.path, entry.primitive)).get(path),
    own: pageAt(path),
    annotations: notes.map((note) => ({ ...note, ...pageAt(slotOf(path, note)) })),
    openConflicts: conflicts
      .filter((conflict) => path === entry.path || `${conflict.path}.`.startsWith(`${path}.`))
      .map(({ id, path, summary }) => ({ id, path, summary })),
  }
}

/** All that a path, a name or an alias means. @throws if that is nothing. */
export async function explain(db: Db, query: string, documents: Documents): Promise<Explanation[]> {
  const found: Explanation[] = []
  for (const match of await lookUp(db, query)) found.push(await explanationOf(db, match, documents))
  if (found.length === 0) throw new Error(await nothingCalled(db, query))
  return found
}
