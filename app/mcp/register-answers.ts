// What the tools answer about requirements. Each answer is a page.

import type { Slice } from '../../adapters/store/paging.ts'
import { browseRequirements } from '../../adapters/store/read-requirements.ts'
import { requirementChangesBetween } from '../../adapters/store/requirement-changes.ts'
import type { Db } from '../../adapters/store/store.ts'
import { markedChange, markedPassage } from '../../src/generate/words/change-words.ts'
import { dutiesOf } from '../use-cases/duties.ts'
import { revisionIn } from '../use-cases/export-model.ts'
import { filterFor, type RegisterQuery, roleCalled, wordsAt } from '../use-cases/find-requirements.ts'
import { pageOf, sliceOf } from '../views/page.ts'

export async function listRequirements(db: Db, query: RegisterQuery & Slice): Promise<object> {
  return pageOf(await browseRequirements(db, await filterFor(db, query), query), query)
}

export async function getDuties(db: Db, role: string, slice: Slice): Promise<object> {
  const path = await roleCalled(db, role)
  return { path, title: await wordsAt(db, path), ...sliceOf(await dutiesOf(db, path), slice) }
}

export async function listRequirementChanges(db: Db, query: { from?: number; to?: number } & Slice): Promise<object> {
  const to = await revisionIn(db, query.to)
  const from = await revisionIn(db, query.from ?? Math.max(to - 1, 0), 'start')
  const page = sliceOf(await requirementChangesBetween(db, from, to), query)
  const items = page.items.map(markedChange).map(({ words, values: _values, ...change }) => ({
    ...change,
    ...(words && { was: markedPassage(words, 'removed'), now: markedPassage(words, 'added') }),
  }))
  return { from, to, ...page, items }
}
