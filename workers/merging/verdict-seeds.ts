import { modelIn } from '../../adapters/openai/settings.ts'
import type { Db } from '../../adapters/store/store.ts'
import { verdictsSince } from '../../adapters/store/verdicts.ts'
import { workspaceOf } from '../../adapters/store/workspace.ts'
import { fileVerdict, fileVerdictModel } from '../../src/reconcile/comparing/verdicts.ts'
import type { Seed } from './merge-pass.ts'

/** The workspace's model, and the verdicts that have come since the last merge, or all where the units were cleared. */
export async function verdictSeeds(db: Db, which: 'new' | 'all'): Promise<Map<string, Seed>> {
  const { extractor, merged } = await workspaceOf(db)
  const model = modelIn(extractor)
  const seeds = new Map<string, Seed>([['verdict-model', (context) => model && fileVerdictModel(model, context)]])
  for (const { key, verdict } of await verdictsSince(db, which === 'all' ? 0 : merged))
    seeds.set(`verdict ${verdict.model} ${key}`, (context) => fileVerdict(key, verdict, context))
  return seeds
}
