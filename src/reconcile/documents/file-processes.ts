import { type MentionClaim, type ProcedureClaim, UNASSIGNED } from '../../claims/claim.ts'
import { FLOW } from '../../claims/flowchart.ts'
import { type Activity, operationOf } from '../../claims/subject.ts'
import type { Process, ProcessStep } from '../../dna/types.ts'
import { DECLARED_TASK, ORDERINGS, type Ordering, PRECEDENCE, precedenceKey } from '../inputs/dispute-inputs.ts'
import { precedencesIn, sequenceOf } from '../inputs/precedences.ts'
import type { Work } from '../inputs/primitive-inputs.ts'
import { slotOf } from '../model/evidence.ts'
import { dnaCondition, numberer, stepRule } from '../project/names.ts'
import { ownerPathOf, primitiveWith, taskNameOf } from '../project/paths.ts'
import { delivery } from '../units/filing.ts'
import { firstIn, type Reader } from '../units/unit.ts'
import { fileCondition } from './file-rules.ts'
import { fragmentOf, type Projection } from './projection.ts'
import { respelledOperation } from './respell.ts'

const orderingOf = ({ name, steps }: Process, work: Record<string, Work>): Ordering => ({
  kind: 'process',
  name,
  steps: steps.map(({ id, task, depends_on }) => ({ id, task, depends_on })),
  work,
})

export function fileProcedure(claim: ProcedureClaim, projection: Projection): Ordering {
  const path = ownerPathOf(claim.subject)
  const freeId = numberer('-')
  const placed: ProcessStep[] = []
  const guards = new Map<ProcessStep, string | undefined>()
  const work: Record<string, Work> = {}
  for (const { subject, passage, after, when, guard } of claim.steps) {
    const [task, actor] = [taskNameOf(subject), subject.role as string]
    projection.operation(subject as Activity, passage)
    projection.noun(actor, passage)
    // A step that is only permitted, or that names nobody, has given no task yet. Its permission says
    // whether it is an exception, so the task is not held against a ban of the same document.
    if (projection.filing.cite(`tasks.${task}`, passage).id === '')
      projection.task({ subject, passage }, primitiveWith(subject), true)
    work[task] = { actor, operation: operationOf(subject), derived: true }
    const before = [...new Set(after.flatMap((index) => placed[index] ?? []))]
    // A step that is told twice running, for the same case, is one step.
    const again = before.find((other) => other.task === task && guards.get(other) === guard)
    const step = again ?? {
      id: freeId(task),
      task,
      ...(before.length > 0 && { depends_on: before.map(({ id }) => id) }),
    }
    if (when && !again)
      step.conditions = [fileCondition({ subject: stepRule(subject, when), passage }, dnaCondition(when), projection)]
    if (guard && !again) step.description = guard
    guards.set(step, guard)
    placed.push(step)
    projection.filing.cite(`${path}.steps.${step.id}`, passage)
  }
  for (const [index, { otherwise = -1 }] of claim.steps.entries()) {
    const [step, instead] = [placed[index], placed[otherwise]]
    if (step?.conditions && instead && instead !== step) step.else = instead.id
  }
  const operator = claim.steps.map(({ subject }) => subject.role).find((role) => role !== UNASSIGNED) ?? UNASSIGNED
  const process = primitiveWith(claim.subject, { operator, startStep: placed[0]?.id, steps: [...new Set(placed)] })
  // Two wordings of a step's case are no conflict.
  const guessed = ['operator', 'startStep', ...(placed.some(({ description }) => description) ? ['description'] : [])]
  projection.fragment(claim, fragmentOf(claim, process, { guessed, work }))
  fileFlow(claim, placed, projection)
  return orderingOf(process as unknown as Process, work)
}

/** The flow names its steps by their ids, so it follows every change of name that they do. */
function fileFlow(
  { flow, subject, passage }: ProcedureClaim,
  placed: readonly ProcessStep[],
  projection: Projection,
): void {
  if (!flow) return
  const nodes = flow.nodes.map((node) => ({
    ...node,
    steps: [...new Set(node.steps.flatMap((index) => placed[index]?.id ?? []))],
  }))
  const [first = passage, ...others] = flow.passages
  projection.annotate({ subject, passage: first }, FLOW, { nodes })
  const { passages } = projection.filing.cite(slotOf(ownerPathOf(subject), { kind: FLOW, value: { nodes } }), first)
  for (const other of others) passages.add(other)
}

/** A step's task may be declared in another file. `own` are those of this one, by name. */
export function fileDeclaredProcess(
  claim: MentionClaim,
  own: ReadonlyMap<string, Work>,
  projection: Projection,
  reader: Reader,
): Ordering {
  const { fields = {}, guessed } = claim
  const { names } = projection
  const process = fields as unknown as Process
  const work: Record<string, Work> = {}
  for (const { task } of process.steps) {
    const other = own.has(task) ? undefined : firstIn(reader, DECLARED_TASK, task)
    const found = other
      ? { actor: names.noun(other.actor), operation: respelledOperation(other.operation, names) }
      : own.get(task)
    if (found) work[task] = found
  }
  projection.fragment(claim, fragmentOf(claim, fields, { guessed, work }))
  return orderingOf(process, work)
}

/** Documents are compared on order only where they put some two Operations the opposite way round. */
export function fileOrderings(uri: string, orderings: readonly Ordering[], { filing }: Projection): void {
  const pairs = orderings.flatMap((ordering) => precedencesIn(sequenceOf(ordering)))
  for (const pair of pairs) {
    const key = `order ${pair}`
    filing.fileOnce(key, key, -1, () => [delivery(PRECEDENCE, precedenceKey(...pair), pair)])
  }
  if (pairs.length > 0) filing.file('', `orderings ${uri}`, -1, [delivery(ORDERINGS, uri, orderings)])
}
