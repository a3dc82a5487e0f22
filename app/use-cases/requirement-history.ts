import { historyOf, type Revision } from '../../adapters/store/history.ts'
import { requirementChangesBetween } from '../../adapters/store/requirement-changes.ts'
import type { Db } from '../../adapters/store/store.ts'
import { type MarkedChange, markedChange } from '../../src/generate/words/change-words.ts'

export interface DetailedRevision extends Revision {
  /** Absent where none changed, in the first revision, and where there are too many. */
  readonly requirementChanges?: readonly MarkedChange[]
}

/** A revision with more is a bulk load, which is slow to read back. Its diff lists them. */
const MAX_CHANGES = 200

export const requirementsTouched = ({ requirements }: Revision): number =>
  requirements ? requirements.added + requirements.removed + requirements.changed : 0

/** Newest first, each revision with the requirements that it added, removed or changed. */
export async function detailedHistoryOf(db: Db, limit: number): Promise<DetailedRevision[]> {
  const detailed: DetailedRevision[] = []
  for (const one of await historyOf(db, limit)) {
    const count = one.revision > 1 ? requirementsTouched(one) : 0
    const changes =
      count > 0 && count <= MAX_CHANGES && (await requirementChangesBetween(db, one.revision - 1, one.revision))
    detailed.push(changes ? { ...one, requirementChanges: changes.map(markedChange) } : one)
  }
  return detailed
}
