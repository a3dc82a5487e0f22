import PQueue from 'p-queue'
import { historyOf } from '../../adapters/store/history.ts'
import type { Found, Slice } from '../../adapters/store/paging.ts'
import { requirementsIn } from '../../adapters/store/read-requirements.ts'
import { requirementChangesBetween } from '../../adapters/store/requirement-changes.ts'
import type { Db } from '../../adapters/store/store.ts'
import {
  markedWords,
  requirementChanges,
  type RequirementChange as StoredChange,
} from '../../src/reconcile/diff/requirements.ts'
import type { Evidence, Requirement } from '../../src/reconcile/model/model.ts'
import { type TaskContext, taskResult } from '../use-cases/child-task.ts'
import { revisionIn } from '../use-cases/export-model.ts'
import { requirementsTouched } from '../use-cases/requirement-history.ts'
import { savedState } from './kept-until-saved.ts'
import { pageOf, sliceOf } from './page.ts'
import { passageOf } from './plain-words.ts'
import type { Page } from './shapes/basics.ts'
import type { RequirementChange } from './shapes/requirements.ts'

const versionOf = ({ id, force, leadIn, values, sources }: Requirement): RequirementChange['before'] => ({
  ...{ id, force, leadIn },
  values: [...values],
  source: passageOf(sources[0] as Evidence),
})

function changesPage(page: Page<StoredChange>): Page<RequirementChange> {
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

/** A revision that touches more is compared in a process of its own. */
const MAX_IN_PLACE = 500
/** So many of its changes are kept, from a page's start on. It is more than any page holds. */
const WINDOW = 2000

/** Reads pages of a revision's changes, changed values first. The pages that follow the last one read are kept. */
export function requirementChangesReader(
  context: TaskContext,
): (revision: number, slice: Slice) => Promise<Page<RequirementChange>> {
  const { store } = context
  const turns = new PQueue({ concurrency: 1 })
  let kept: (Found<StoredChange> & { readonly state: string; readonly offset: number }) | undefined
  return async (revision, slice) => {
    const known = await store.read(async (db) => {
      const [stored] = await historyOf(db, 1, (await revisionIn(db, undefined)) - (await revisionIn(db, revision)))
      const isSmall = !stored || requirementsTouched(stored) <= MAX_IN_PLACE
      return isSmall ? requirementChangesBetween(db, revision - 1, revision) : `${await savedState(db)} ${revision}`
    })
    if (typeof known !== 'string') return changesPage(sliceOf(known, slice))
    return turns.add(async () => {
      const { offset, limit } = slice
      if (kept?.state !== known || offset < kept.offset || offset + limit > kept.offset + WINDOW) {
        const task = { kind: 'requirement-changes', revision, offset, limit: WINDOW } as const
        kept = { ...(await taskResult<Found<StoredChange>>(context, task)), state: known, offset }
      }
      const start = offset - kept.offset
      return changesPage(pageOf({ items: kept.items.slice(start, start + limit), total: kept.total }, slice))
    })
  }
}

/** How the requirements of one document differ from those of another, both by their URIs. */
export async function differencesPage(
  db: Db,
  from: string,
  to: string,
  slice: Slice,
): Promise<Page<RequirementChange>> {
  const requirements = await requirementsIn(db, [from, to])
  return changesPage(sliceOf(requirementChanges(requirements.get(from) ?? [], requirements.get(to) ?? []), slice))
}
