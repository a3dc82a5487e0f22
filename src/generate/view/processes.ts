import { groupBy } from '../../base/lists.ts'
import { inWorkingOrder, waitsOf } from '../../dna/steps.ts'
import type { ProcessStep } from '../../dna/types.ts'
import { nameLabel, operationLabel } from '../../reconcile/model/labels.ts'
import type { Evidence, Model } from '../../reconcile/model/model.ts'
import { spaced } from '../../reconcile/model/wording.ts'
import { capitalised } from '../syntax/identifiers.ts'
import { decidedAt } from '../words/notes.ts'
import { type EntryOf, entriesOf } from './entries.ts'
import { type Shape, shapesOf, type WordedStep } from './flowchart.ts'
import { conditionWords } from './operations.ts'

export interface NumberedStep extends WordedStep {
  /** Its place in working order. */
  readonly number: number
  readonly step: ProcessStep
  readonly path: string
  readonly evidence: readonly Evidence[]
  /** Who decided it, in words. */
  readonly decided: readonly string[]
}

export interface ProcessFacts {
  readonly entry: EntryOf<'processes'>
  readonly triggers: readonly EntryOf<'triggers'>[]
  /** Each after those that it waits for. */
  readonly steps: readonly NumberedStep[]
  readonly shapes: readonly Shape[]
}

export function processesOf(model: Model): ProcessFacts[] {
  const tasks = new Map(entriesOf(model, 'tasks').map(({ key, primitive, labels }) => [key, { ...primitive, labels }]))
  const rules = new Map(entriesOf(model, 'rules').map((rule) => [rule.key, rule]))
  const triggers = groupBy(entriesOf(model, 'triggers'), ({ primitive }) => primitive.process)
  const conditionOf = (name: string): string => {
    const rule = rules.get(name)
    return (rule && (conditionWords(rule) || rule.primitive.description)) || spaced(name)
  }

  return entriesOf(model, 'processes').map((entry) => {
    const byId = new Map(entry.primitive.steps.map((step) => [step.id, step]))
    const ids = [...new Set([...inWorkingOrder(waitsOf([...byId.values()])), ...byId.keys()])]
    const numbers = new Map(ids.map((id, index) => [id, index + 1]))
    const steps = ids
      .flatMap((id) => byId.get(id) ?? [])
      .map((step, index): NumberedStep => {
        const task = tasks.get(step.task)
        const path = `${entry.path}.steps.${step.id}`
        return {
          id: step.id,
          number: index + 1,
          step,
          path,
          actor: task && nameLabel(task.actor, task.labels),
          action: capitalised(task ? operationLabel(task.operation, task.labels) : step.task.replaceAll('-', ' ')),
          after: (step.depends_on ?? []).flatMap((id) => numbers.get(id) ?? []).sort((a, b) => a - b),
          conditions: (step.conditions ?? []).map(conditionOf),
          otherwise: step.else === 'abort' ? 'abort' : numbers.get(step.else ?? ''),
          decided: decidedAt(entry, path),
          evidence: entry.provenance[path] ?? [],
        }
      })
    return { entry, triggers: triggers.get(entry.key) ?? [], steps, shapes: shapesOf(entry, steps) }
  })
}
