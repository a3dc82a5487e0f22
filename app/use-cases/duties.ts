import { entriesAssigning, firstEvidence } from '../../adapters/store/read-assignments.ts'
import { openConflictsOf } from '../../adapters/store/read-model.ts'
import { browseRequirements } from '../../adapters/store/read-requirements.ts'
import type { Db } from '../../adapters/store/store.ts'
import { assignmentsIn } from '../../src/generate/view/assignments.ts'
import { type Duty, dutiesFrom, MAX_DUTY_SOURCES, type Support, unstated } from '../../src/generate/view/duties.ts'
import { keysOfSlot, slotOf } from '../../src/reconcile/model/evidence.ts'

const ALL = { limit: 2 ** 31 - 1, offset: 0 }

/** All that the noun at `rolePath` must, may and must not do. It reads only the first documents behind each duty. */
export async function dutiesOf(db: Db, rolePath: string): Promise<Duty[]> {
  const role = rolePath.slice(rolePath.indexOf('.') + 1)
  const { items: requirements } = await browseRequirements(db, { actor: rolePath }, ALL, MAX_DUTY_SOURCES)
  const all = assignmentsIn(await entriesAssigning(db, role)).get(role) ?? []
  const assignments = unstated(all, requirements)
  const slots = assignments.map(({ entry, annotation }) =>
    keysOfSlot(entry, annotation ? slotOf(entry.path, annotation) : entry.path),
  )
  const support = await firstEvidence(db, slots, MAX_DUTY_SOURCES)
  return dutiesFrom(
    requirements,
    assignments.map((assignment, index) => ({ ...assignment, ...(support[index] as Support) })),
    await openConflictsOf(db),
    all,
  )
}
