import { distinct } from '../../dna/lists.ts'
import type { ProcessStep, Task } from '../../dna/types.ts'
import type { ActionFinding, ProcedureFinding } from '../findings.ts'
import type { Draft } from './draft.ts'
import { pascalName, taskName } from './names.ts'
import { type Nouns, UNASSIGNED } from './nouns.ts'

function addOperation({ object, verb, deadline, span }: ActionFinding, nouns: Nouns, draft: Draft): string {
  const { noun, path } = nouns.put(object, span)
  const action = pascalName(verb.toLowerCase())
  const name = `${noun.name}.${action}`
  if (!draft.has('operations', name)) noun.actions = [...(noun.actions ?? []), { name: action }]
  draft.cite(`${path}.actions.${action}`, span)
  draft.put('operations', name, span, { name, target: noun.name, action })
  if (deadline) draft.annotate(`operations.${name}`, 'deadline', deadline, span)
  return name
}

function addTask(
  { actor: words = UNASSIGNED, span }: ActionFinding,
  operation: string,
  nouns: Nouns,
  draft: Draft,
): Task {
  const actor = nouns.put(words, span).noun.name
  const name = taskName(actor, operation)
  return draft.put('tasks', name, span, { name, actor, operation })
}

/** Adds the Operation, and a Task, an access Rule or a prohibition as the modality says. */
export function addAction(action: ActionFinding, nouns: Nouns, draft: Draft): void {
  const { actor, modality, exclusive, span } = action
  const operation = addOperation(action, nouns, draft)
  const role = actor === undefined ? undefined : nouns.put(actor, span).noun.name
  if (modality === 'must-not') draft.annotate(`operations.${operation}`, 'prohibited', role ? { role } : {}, span)
  if (modality === 'must-not' || role === undefined) return
  if (modality === 'does') addTask(action, operation, nouns, draft)
  if (modality === 'does' && !exclusive) return
  const rule = draft.put('rules', `${operation}|access`, span, { operation, type: 'access' })
  rule.allow = distinct([...(rule.allow ?? []), { role }], (entry) => entry.role)
  if (exclusive) draft.annotate(`rules.${operation}|access`, 'exclusive', { role }, span)
}

/** The first of `name`, then the variants, that is free. */
function freeName(name: string, variant: (count: number) => string, isTaken: (name: string) => boolean): string {
  let free = name
  for (let count = 2; isTaken(free); count++) free = variant(count)
  return free
}

export function addProcedure({ name: words, stages, span }: ProcedureFinding, nouns: Nouns, draft: Draft): void {
  // The suffix keeps a Process from sharing its name with the noun that it is about.
  const base = `${pascalName(words.split(/\s+/).slice(0, 8).join(' ')).replace(/(?:Process|Procedures?)$/, '')}Process`
  const name = freeName(
    base,
    (count) => `${base}${count}`,
    (taken) => draft.has('processes', taken),
  )
  const steps = new Map<string, ProcessStep>()
  const actors: string[] = []
  let before: string[] = []
  for (const stage of stages) {
    const tasks = stage
      .filter(({ modality }) => modality !== 'must-not')
      .map((action) => {
        addAction(action, nouns, draft)
        return { task: addTask(action, addOperation(action, nouns, draft), nouns, draft), span: action.span }
      })
    const ids = distinct(tasks, ({ task }) => task).map(({ task, span }) => {
      // A step that is told twice running is one step.
      const repeated = before.find((id) => steps.get(id)?.task === task.name)
      const id =
        repeated ??
        freeName(
          task.name,
          (count) => `${task.name}-${count}`,
          (taken) => steps.has(taken),
        )
      if (!repeated) steps.set(id, { id, task: task.name, ...(before.length > 0 && { depends_on: before }) })
      draft.cite(`processes.${name}.steps.${id}`, span)
      actors.push(task.actor)
      return id
    })
    if (ids.length > 0) before = ids
  }
  const [startStep] = steps.keys()
  if (startStep === undefined) return
  const operator = actors.find((actor) => actor !== UNASSIGNED) ?? UNASSIGNED
  draft.put('processes', name, span, { name, operator, startStep, steps: [...steps.values()] })
  draft.guessed.add(`processes.${name}.operator`)
}
