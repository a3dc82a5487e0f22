import { sortedBy } from '../../src/base/lists.ts'
import { FLOW } from '../../src/claims/flowchart.ts'
import type { EntryChange } from '../../src/reconcile/diff/diff.ts'
import type { Effects } from '../../src/reconcile/diff/effects.ts'
import type { StoredConflict } from '../../src/reconcile/model/settled.ts'
import { entryChanges, lapsesBetween } from './history.ts'
import { CONFLICT_KINDS } from './model-parts.ts'
import { pairsOf } from './part-pairs.ts'
import type { Db } from './store.ts'

/** A flow names its steps, so it changes with any of them, and says nothing that the steps' own changes do not. */
function withoutRedrawing(change: EntryChange): EntryChange {
  const details = change.details.filter(({ annotation }) => annotation !== FLOW)
  return details.length > 0 ? { ...change, details } : change
}

/** What has been written since a revision, whether or not it has been recorded as the next one. */
export async function effectsSince(db: Db, revision: number): Promise<Effects> {
  const pairs = await pairsOf<StoredConflict>(db, CONFLICT_KINDS, revision, revision + 1)
  const gone = pairs.flatMap(({ before, after }) => (before && !after ? before.value : []))
  return {
    changes: (await entryChanges(db, revision, revision + 1)).map(withoutRedrawing),
    conflicts: sortedBy(gone, ({ path, id }) => `${path} ${id}`).map((conflict) => {
      const { id, path, topic, summary } = conflict
      const sides = ('sides' in conflict ? conflict.sides : conflict.values).map(({ words }) => words)
      return { id, path, topic, summary, sides: [...new Set(sides)] }
    }),
    lapsed: await lapsesBetween(db, revision, revision + 1),
  }
}
