import { appliedDecisions } from '../../adapters/store/read-model.ts'
import type { Db } from '../../adapters/store/store.ts'
import { sortedBy } from '../../src/base/lists.ts'
import { targetOf } from '../../src/reconcile/model/decision.ts'
import { keptUntilSaved } from './kept-until-saved.ts'
import type { Confirmed } from './shapes/corrections.ts'

async function readConfirmations(db: Db): Promise<ReadonlyMap<string, Confirmed>> {
  const decisions = sortedBy(await appliedDecisions(db), ({ state, at }) => `${Number(state === 'applied')} ${at}`)
  return new Map(
    decisions.flatMap((decision) => {
      if (decision.action !== 'confirm' || decision.state === 'dormant') return []
      const { by, at, state, paths } = decision
      return paths.map((path) => [path, { id: targetOf(decision), by, at, stale: state === 'stale' }] as const)
    }),
  )
}

/** By the path where each holds today. Where a join has brought several together, one that still holds counts first. */
export const confirmationsByPath = keptUntilSaved(readConfirmations)
