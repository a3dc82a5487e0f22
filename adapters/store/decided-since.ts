import { reachOf } from '../../src/reconcile/diff/causes.ts'
import { type AppliedDecision, pathKey, targetOf } from '../../src/reconcile/model/decision.ts'
import { pairsOf } from './part-pairs.ts'
import { latestRevision } from './read-model.ts'
import type { Db } from './store.ts'

/** The revision that a reviewer had before them, and the paths and decisions' ids that they are about to decide on. */
export interface Seen {
  readonly revision: number
  readonly subjects: readonly string[]
}

/** Says who else has made or undone a decision on any of those since, if anyone has. */
export async function decidedSince(db: Db, { revision, subjects }: Seen, by: string): Promise<string | undefined> {
  const latest = (await latestRevision(db))?.id ?? 0
  const wanted = new Set(subjects.map(pathKey))
  for (const { before, after } of await pairsOf<AppliedDecision>(
    db,
    ['decision'],
    Math.min(revision, latest),
    latest,
  )) {
    const decision = (after ?? before)?.value
    if (!decision || before?.value.at === after?.value.at || (after && decision.by === by)) continue
    const isOwnUndone = !after && decision.by === by
    if (!isOwnUndone && [targetOf(decision), ...reachOf(decision)].some((one) => wanted.has(pathKey(one))))
      return after
        ? `${decision.by} has decided on this in the meantime`
        : `${decision.by}’s decision on this has been undone in the meantime`
  }
  return undefined
}
