import { pascalName } from '../../dna/names.ts'
import type { ProcessStep } from '../../dna/types.ts'
import type { ProcedureFinding } from '../findings.ts'
import { addCase } from './conditions.ts'
import type { Draft } from './draft.ts'
import { type Nouns, UNASSIGNED } from './nouns.ts'
import { addAction, addTask } from './work.ts'

/** Hands out `name`, then `name` with 2, 3 and so on. */
function numberer(separator: string, isTaken: (name: string) => boolean): (name: string) => string {
  const counts = new Map<string, number>()
  return (name) => {
    let [free, count] = [name, counts.get(name) ?? 1]
    while (isTaken(free)) free = `${name}${separator}${++count}`
    counts.set(name, count)
    return free
  }
}

export function addProcedure({ name: words, steps: told, span }: ProcedureFinding, nouns: Nouns, draft: Draft): void {
  // The suffix keeps a Process from sharing its name with the noun that it is about.
  const base = `${pascalName(words.split(/\s+/).slice(0, 8).join(' ')).replace(/(?:Process|Procedure)$/, '')}Process`
  const name = numberer('', (taken) => draft.has('processes', taken))(base)
  const steps = new Map<string, ProcessStep>()
  const freeId = numberer('-', (taken) => steps.has(taken))
  const placed: ProcessStep[] = []
  const actors: string[] = []
  for (const { action, after, when } of told) {
    // Within a process, the order of steps says what a trigger would.
    const operation = addAction(
      { ...action, modality: action.modality === 'may' ? 'may' : 'does', trigger: undefined, precedes: [] },
      nouns,
      draft,
    )
    const task = addTask(action, operation, nouns, draft)
    const before = [...new Set(after.flatMap((index) => placed[index] ?? []))]
    // A step that is told twice running is one step.
    const step = before.find((other) => other.task === task.name) ?? {
      id: freeId(task.name),
      task: task.name,
      ...(before.length > 0 && { depends_on: before.map(({ id }) => id) }),
    }
    if (when && !steps.has(step.id)) step.conditions = [addCase(operation, when, action.span, draft)]
    steps.set(step.id, step)
    placed.push(step)
    actors.push(task.actor)
    draft.cite(`processes.${name}.steps.${step.id}`, action.span)
  }
  for (const [index, { otherwise = -1 }] of told.entries()) {
    const [step, instead] = [placed[index], placed[otherwise]]
    if (step?.conditions && instead && instead !== step) step.else = instead.id
  }
  const [startStep] = steps.keys()
  if (startStep === undefined) return
  draft.put('processes', name, span, {
    name,
    operator: actors.find((actor) => actor !== UNASSIGNED) ?? UNASSIGNED,
    startStep,
    steps: [...steps.values()],
  })
  for (const field of ['operator', 'startStep']) draft.guessed.add(`processes.${name}.${field}`)
}
