import type { Slice } from '../../adapters/store/paging.ts'
import type { Db } from '../../adapters/store/store.ts'
import { groupBy } from '../../src/base/lists.ts'
import { dutiesOf } from '../use-cases/duties.ts'
import { entryOrRefusal } from './facts.ts'
import { sliceOf } from './page.ts'
import { passageOf } from './plain-words.ts'
import type { Duties, Duty } from './shapes/requirements.ts'

/** `forces` counts all of the role's duties, whichever are asked for. */
export async function dutiesPage(db: Db, query: { path: string; force?: Duty['force'] } & Slice): Promise<Duties> {
  const all = await dutiesOf(db, (await entryOrRefusal(db, query.path)).path)
  const byForce = groupBy(all, ({ force }) => force)
  const page = sliceOf(query.force ? (byForce.get(query.force) ?? []) : all, query)
  const items = page.items.map(
    (duty): Duty => ({
      ...duty,
      times: [...duty.times],
      limits: [...duty.limits],
      primitives: [...duty.primitives],
      conflicts: [...duty.conflicts],
      decided: [...(duty.decided ?? [])],
      sources: duty.sources.map(passageOf),
    }),
  )
  return { ...page, items, forces: Array.from(byForce, ([force, own]) => ({ force, duties: own.length })) }
}
