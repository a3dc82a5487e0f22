import type { Slice } from '../../adapters/store/paging.ts'
import { requirementsIn } from '../../adapters/store/read-requirements.ts'
import { requirementChangesBetween } from '../../adapters/store/requirement-changes.ts'
import type { Db } from '../../adapters/store/store.ts'
import {
  markedWords,
  requirementChanges,
  type RequirementChange as StoredChange,
} from '../../src/reconcile/diff/requirements.ts'
import type { Evidence, Requirement } from '../../src/reconcile/model/model.ts'
import { revisionIn } from '../use-cases/export-model.ts'
import { sliceOf } from './page.ts'
import { passageOf } from './plain-words.ts'
import type { Page } from './shapes/basics.ts'
import type { RequirementChange } from './shapes/requirements.ts'

const versionOf = ({ id, force, leadIn, values, sources }: Requirement): RequirementChange['before'] => ({
  ...{ id, force, leadIn },
  values: [...values],
  source: passageOf(sources[0] as Evidence),
})

function changesPage(changes: readonly StoredChange[], slice: Slice): Page<RequirementChange> {
  const page = sliceOf(changes, slice)
  const items = page.items.map(({ change, differs, values, ...versions }): RequirementChange => {
    const [before, after] = [versions.before, versions.after].map((one) => one && versionOf(one))
    return {
      ...{ change, differs, before, after },
      values: values && { before: [...values.before], after: [...values.after] },
      words: before && after && markedWords(before.source.quote, after.source.quote),
    }
  })
  return { ...page, items }
}

/** Changed values come first. */
export async function requirementChangesPage(db: Db, number: number, slice: Slice): Promise<Page<RequirementChange>> {
  const revision = await revisionIn(db, number)
  return changesPage(await requirementChangesBetween(db, revision - 1, revision), slice)
}

/** How the requirements of one document differ from those of another, both by their URIs. */
export async function differencesPage(
  db: Db,
  from: string,
  to: string,
  slice: Slice,
): Promise<Page<RequirementChange>> {
  const requirements = await requirementsIn(db, [from, to])
  return changesPage(requirementChanges(requirements.get(from) ?? [], requirements.get(to) ?? []), slice)
}
