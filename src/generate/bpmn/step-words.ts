// What a diagram says of a step: its lane, its label, the notes beside it and its documentation.

import { isObject } from '../../base/json.ts'
import { distinct } from '../../base/lists.ts'
import { UNASSIGNED } from '../../claims/claim.ts'
import { passageKey } from '../../reconcile/model/evidence.ts'
import { listed } from '../../reconcile/model/wording.ts'
import { oneLine } from '../syntax/one-line.ts'
import type { Commentary } from '../view/commentary.ts'
import type { Shape } from '../view/flowchart.ts'
import { annotationsAt, disputesOf, type OperationFacts, operationRemarks } from '../view/operations.ts'
import type { NumberedStep, ProcessFacts } from '../view/processes.ts'
import { annotationWords } from '../words/describe.ts'
import type { Node } from './graph.ts'

export const NO_PERFORMER = 'No performer found'

const MAX_NAME_LENGTH = 260
const TIMES = ['deadline', 'minimum-notice', 'minimum-duration']

export interface StepSources {
  readonly commentary: Commentary
  /** By the name of a task, its operation and who does it. */
  readonly tasks: ReadonlyMap<string, { readonly actor: string; readonly operation: OperationFacts }>
}

/** "step 4", but "S1" */
export const stepName = ({ number, text }: Shape): string =>
  number ? (/^\d/.test(number) ? `step ${number}` : number) : `“${oneLine(text, 30)}”`

/** The times that bind this step: an operation may have others, for other roles or from other procedures. */
function timesOf({ step, evidence }: NumberedStep, { tasks }: StepSources): string[] {
  const task = tasks.get(step.task)
  if (!task) return []
  const passages = new Set(evidence.map(passageKey))
  const times = annotationsAt(task.operation.entry).flatMap(({ kind, value, evidence: stated }) => {
    if (!TIMES.includes(kind) || !isObject(value) || (value.role ?? task.actor) !== task.actor) return []
    const words = annotationWords({ kind, value: { ...value, role: undefined }, evidence: [] })
    return { words, isOwn: stated.some((passage) => passages.has(passageKey(passage))) }
  })
  return times.filter(({ isOwn }) => isOwn || !times.some((time) => time.isOwn)).map(({ words }) => words)
}

export function stepWords(
  shape: Shape,
  process: ProcessFacts,
  sources: StepSources,
): Pick<Node, 'name' | 'lane' | 'notes' | 'documentation'> {
  const { commentary, tasks } = sources
  const steps = process.steps.filter(({ id }) => shape.steps.includes(id))
  const operations = [...new Set(steps.flatMap(({ step }) => tasks.get(step.task)?.operation ?? []))]
  const actors = [...new Set(steps.flatMap(({ actor }) => (actor && actor !== UNASSIGNED ? actor : [])))]
  const whole = shape.number ? `${shape.number}. ${shape.text}` : shape.text
  const name = oneLine(whole, MAX_NAME_LENGTH)
  const disputes = steps.flatMap(({ path }) => commentary.disputeNotes(path))
  const isDisputed = disputes.length > 0 || operations.some((one) => disputesOf(one, commentary).length > 0)
  const referred = shape.arrows.flatMap(({ to, isReference }) =>
    isReference ? (process.shapes.find(({ id }) => id === to) ?? []) : [],
  )
  const evidence = distinct(
    steps.flatMap((step) => step.evidence),
    passageKey,
  )
  return {
    name,
    lane: shape.actor ?? (listed(actors.toSorted(), 'and') || NO_PERFORMER),
    notes: [
      ...new Set(steps.flatMap((step) => timesOf(step, sources))),
      ...(referred.length > 0 ? [`See ${listed(referred.map(stepName), 'and')}`] : []),
      ...(isDisputed ? ['In an open conflict'] : []),
    ],
    documentation: [
      // A step that gave no task has no passage of its own: its words are the document's.
      ...(evidence.length === 0 || name !== oneLine(whole) ? [whole] : []),
      ...steps.flatMap(({ step, decided }) => [step.description ?? '', ...decided]),
      ...disputes,
      ...commentary.sources(evidence.length > 0 ? evidence : undefined),
      ...operations.flatMap((operation) => {
        const { description = '', notes } = operationRemarks(operation, commentary)
        return [`Operation: ${operation.entry.key}`, description, ...notes]
      }),
    ],
  }
}
