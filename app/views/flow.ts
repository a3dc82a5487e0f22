import { entriesAt } from '../../adapters/store/browse-entries.ts'
import type { Slice } from '../../adapters/store/paging.ts'
import type { Db } from '../../adapters/store/store.ts'
import { inWorkingOrder, waitsOf } from '../../src/dna/steps.ts'
import type { Process, ProcessStep } from '../../src/dna/types.ts'
import { capitalised } from '../../src/generate/syntax/identifiers.ts'
import { operationWords, spaced } from '../../src/reconcile/model/wording.ts'
import { Refusal } from '../use-cases/review.ts'
import { sliceOf } from './page.ts'
import { plainTitle } from './plain-words.ts'
import type { Page } from './shapes/basics.ts'
import type { Step } from './shapes/model.ts'

/** Each after those that it waits for. Any in a loop come last. */
export function stepsInOrder({ steps }: Process): ProcessStep[] {
  const byId = new Map(steps.map((step) => [step.id, step]))
  return [...new Set([...inWorkingOrder(waitsOf(steps)), ...byId.keys()])].flatMap((id) => byId.get(id) ?? [])
}

export async function flowPage(db: Db, path: string, slice: Slice): Promise<Page<Step>> {
  const entry = (await entriesAt(db, [path])).get(path)
  if (entry?.collection !== 'processes') throw new Refusal('missing', `the model has no process at "${path}"`)
  const all = stepsInOrder(entry.primitive)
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
      actor: spaced(task?.actor ?? 'Unassigned'),
      actorPath: actors.get(`nouns.${task?.actor}`)?.path,
      deed: capitalised(task ? operationWords(task.operation) : step.task.replaceAll('-', ' ')),
      task: found?.path,
      after: (step.depends_on ?? []).flatMap((id) => numbers.get(id) ?? []),
      conditions: (step.conditions ?? []).map(conditionWords),
      otherwise: step.else === 'abort' ? 'abort' : numbers.get(step.else ?? ''),
    }
  })
  return { ...page, items }
}
