import { verbLabel } from '../../reconcile/model/labels.ts'
import { capitalised } from '../syntax/identifiers.ts'
import type { Shape } from '../view/flowchart.ts'
import type { NumberedStep, ProcessFacts } from '../view/processes.ts'
import type { StepSources } from './step-words.ts'

/**
 * One performer's actions on one thing, none of which waits for another: "approves or declines". DNA has the same
 * shape for "reads it while scanning it", so only the step's words tell the two apart.
 */
function areAlternatives({ text }: Shape, steps: readonly NumberedStep[], { tasks }: StepSources): boolean {
  if (!/\bor\b/.test(text) || /\bwhile\b/i.test(text)) return false
  const places = steps.map(({ step, actor, after, conditions }) => {
    const target = tasks.get(step.task)?.operation.entry.primitive.target
    return target && conditions.length === 0 ? JSON.stringify([actor, target, after]) : undefined
  })
  return steps.length > 1 && places.every((place) => place !== undefined && place === places[0])
}

/** Makes a decision of each step that is a choice between actions, unless the document's own decision follows it. */
export function withChoices(process: ProcessFacts, sources: StepSources): ProcessFacts {
  const decisions = new Set(process.shapes.flatMap(({ id, kind }) => (kind === 'decision' ? id : [])))
  const shapes = process.shapes.flatMap((shape): Shape[] => {
    const steps = process.steps.filter(({ id }) => shape.steps.includes(id))
    if (shape.arrows.some(({ to }) => decisions.has(to)) || !areAlternatives(shape, steps, sources)) return [shape]
    const ways = steps.map(({ id, action, step }, index) => {
      const entry = sources.tasks.get(step.task)?.operation.entry
      const label = entry && capitalised(verbLabel(entry.key, entry.labels))
      return { label, task: { ...shape, id: `${shape.id}c${index + 1}`, text: action, steps: [id] } }
    })
    const arrows = ways.map(({ label, task }) => ({ to: task.id, label }))
    return [
      { ...shape, kind: 'decision', actor: shape.actor ?? steps[0]?.actor, steps: [], arrows },
      ...ways.map(({ task }) => task),
    ]
  })
  return { ...process, shapes }
}
