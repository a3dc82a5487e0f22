import { entriesAt } from '../../adapters/store/browse-entries.ts'
import type { FoundEntry } from '../../adapters/store/find-entries.ts'
import type { Slice } from '../../adapters/store/paging.ts'
import type { Db } from '../../adapters/store/store.ts'
import { inWorkingOrder, waitsOf } from '../../src/dna/steps.ts'
import type { Process, ProcessStep } from '../../src/dna/types.ts'
import { capitalised } from '../../src/generate/syntax/identifiers.ts'
import { shapesOf } from '../../src/generate/view/flowchart.ts'
import { nameLabel, operationLabel } from '../../src/reconcile/model/labels.ts'
import { spaced } from '../../src/reconcile/model/wording.ts'
import { Refusal } from '../use-cases/review.ts'
import { sliceOf } from './page.ts'
import { plainTitle } from './plain-words.ts'
import type { Page } from './shapes/basics.ts'
import type { FlowShape, Step } from './shapes/model.ts'

/** Each after those that it waits for. Any in a loop come last. */
export function stepsInOrder({ steps }: Process): ProcessStep[] {
  const byId = new Map(steps.map((step) => [step.id, step]))
  return [...new Set([...inWorkingOrder(waitsOf(steps)), ...byId.keys()])].flatMap((id) => byId.get(id) ?? [])
}

async function processAt(db: Db, path: string): Promise<Extract<FoundEntry, { collection: 'processes' }>> {
  const entry = (await entriesAt(db, [path])).get(path)
  if (entry?.collection !== 'processes') throw new Refusal('missing', `the model has no process at "${path}"`)
  return entry
}

/** `all` are in working order. */
async function stepsPage(db: Db, all: readonly ProcessStep[], slice: Slice): Promise<Page<Step>> {
  const numbers = new Map(all.map(({ id }, index) => [id, index + 1]))
  const page = sliceOf(all, slice)
  const named = await entriesAt(
    db,
    page.items.flatMap(({ task, conditions = [] }) => [`tasks.${task}`, ...conditions.map((rule) => `rules.${rule}`)]),
  )
  const actors = await entriesAt(
    db,
    [...named.values()].flatMap((one) => (one.collection === 'tasks' ? `nouns.${one.primitive.actor}` : [])),
  )
  const conditionWords = (name: string): string => {
    const rule = named.get(`rules.${name}`)
    return rule ? plainTitle(rule).replace(/^.*? only if /, '') : spaced(name)
  }
  const items = page.items.map((step, index): Step => {
    const found = named.get(`tasks.${step.task}`)
    const task = found?.collection === 'tasks' ? found.primitive : undefined
    return {
      number: slice.offset + index + 1,
      actor: nameLabel(task?.actor ?? 'Unassigned', found?.labels),
      actorPath: actors.get(`nouns.${task?.actor}`)?.path,
      deed: capitalised(task ? operationLabel(task.operation, found?.labels) : step.task.replaceAll('-', ' ')),
      task: found?.path,
      after: (step.depends_on ?? []).flatMap((id) => numbers.get(id) ?? []),
      conditions: (step.conditions ?? []).map(conditionWords),
      otherwise: step.else === 'abort' ? 'abort' : numbers.get(step.else ?? ''),
    }
  })
  return { ...page, items }
}

export const flowPage = async (db: Db, path: string, slice: Slice): Promise<Page<Step>> =>
  stepsPage(db, stepsInOrder((await processAt(db, path)).primitive), slice)

/** A store is asked for at most this many steps' tasks at once. */
const STEPS_AT_ONCE = 500

export async function flowchartPage(db: Db, path: string, slice: Slice): Promise<Page<FlowShape>> {
  const entry = await processAt(db, path)
  const all = stepsInOrder(entry.primitive)
  const items: Step[] = []
  while (items.length < all.length)
    items.push(...(await stepsPage(db, all, { offset: items.length, limit: STEPS_AT_ONCE })).items)
  const worded = items.map((step, index) => ({ ...step, id: all[index]?.id ?? '', action: step.deed }))
  const byId = new Map(worded.map((step) => [step.id, step]))
  const page = sliceOf(shapesOf(entry, worded), slice)
  const shapes = page.items.map(
    ({ steps: [first = ''], ...shape }): FlowShape => ({ ...shape, task: byId.get(first)?.task }),
  )
  return { ...page, items: shapes }
}
