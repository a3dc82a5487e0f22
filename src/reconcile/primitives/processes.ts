import type { JsonObject } from '../../base/json.ts'
import { UNASSIGNED } from '../../claims/claim.ts'
import { activityOf, type Subject } from '../../claims/subject.ts'
import { taskName } from '../../dna/names.ts'
import { inWorkingOrder, setWaits, waitsOf, withoutSteps } from '../../dna/steps.ts'
import type { Process, ProcessStep } from '../../dna/types.ts'
import { amend } from '../conflicts/amend.ts'
import { Judge } from '../conflicts/judge.ts'
import { REMOVED } from '../inputs/decision-inputs.ts'
import { BARRED } from '../inputs/dispute-inputs.ts'
import { PROCESS, type Work } from '../inputs/primitive-inputs.ts'
import { type RejectedBy, Rejections } from '../inputs/rejections.ts'
import { firstIn, stage, type UnitContext } from '../units/unit.ts'
import { Draft } from './draft.ts'
import { settleFields } from './fields.ts'
import { settleFlows } from './flows.ts'
import { isRemoved, publish } from './publish.ts'
import { applySettings } from './settings.ts'
import { settledWaits } from './step-order.ts'

const stepsIn = ({ fragments }: Draft): ProcessStep[] =>
  fragments.flatMap(({ value }) => (value.primitive as unknown as Process).steps)

class ProcessClaims {
  readonly #draft: Draft
  readonly #context: UnitContext
  readonly #rejections: Rejections
  readonly #work: ReadonlyMap<string, Work>

  constructor(draft: Draft, context: UnitContext) {
    this.#draft = draft
    this.#context = context
    this.#rejections = new Rejections(context)
    this.#work = new Map(draft.fragments.toReversed().flatMap(({ value }) => Object.entries(value.work ?? {})))
  }

  /** What a step does once its performer is barred from it. */
  #unassigned({ task }: ProcessStep): { name: string; work: Work } | undefined {
    const operation = firstIn(this.#context, BARRED, task) && this.#work.get(task)?.operation
    return operation ? { name: taskName(UNASSIGNED, operation), work: { actor: UNASSIGNED, operation } } : undefined
  }

  #subjectOf({ id, task }: ProcessStep): Subject {
    const [process, work] = [this.#draft.place.key, this.#work.get(task)]
    return work?.derived && id.startsWith(task)
      ? {
          kind: 'step',
          process,
          role: work.actor,
          ...activityOf(work.operation),
          suffix: id.slice(task.length) || undefined,
        }
      : { kind: 'step', process, label: id }
  }

  /** The steps that go, each with the rejection that takes it out. */
  removedSteps(): Map<string, RejectedBy> {
    const { path, place } = this.#draft
    const removed = new Map<string, RejectedBy>()
    for (const step of new Map(stepsIn(this.#draft).map((one) => [one.id, one])).values()) {
      const [own, instead] = [`${path}.steps.${step.id}`, this.#unassigned(step)]
      const cause =
        this.#rejections.step(place.key, step, this.#work.get(step.task)) ??
        (instead && this.#rejections.task(instead.name, instead.work))
      if (this.#rejections.removes(own, cause, () => ({ point: { subject: this.#subjectOf(step) }, keys: [own] })))
        removed.set(step.id, cause)
    }
    return removed
  }

  /** Whatever waited for a step that goes waits for what that waited for. */
  prune(gone: ReadonlyMap<string, RejectedBy>): void {
    const draft = this.#draft
    const isRuleGone = (name: string): boolean => firstIn(this.#context, REMOVED, `rules.${name}`) !== undefined
    const isOperatorGone = ({ operator }: JsonObject | Process): RejectedBy => this.#rejections.noun(operator as string)
    const hasGoneRule = stepsIn(draft).some(({ conditions }) => conditions?.some(isRuleGone))
    if (gone.size === 0 && !hasGoneRule && !draft.fragments.some(({ value }) => isOperatorGone(value.primitive))) return
    draft.edit<Process>((process) => {
      const waits = withoutSteps(waitsOf(process.steps), (id) => gone.has(id))
      process.steps = process.steps.filter(({ id }) => !gone.has(id))
      for (const step of process.steps) {
        setWaits(step, waits.get(step.id))
        if (step.conditions?.length && step.conditions.every(isRuleGone)) delete step.conditions
        step.conditions &&= step.conditions.filter((name) => !isRuleGone(name))
        if (gone.has(step.else ?? '')) delete step.else
      }
      const [first] = process.steps
      if (first && gone.has(process.startStep)) process.startStep = first.id
      if (first && isOperatorGone(process)) process.operator = this.#work.get(first.task)?.actor ?? process.operator
    })
    draft.fragments = draft.fragments.filter(({ value }) => (value.primitive as unknown as Process).steps.length > 0)
  }

  /** A step stays when its performer is barred from it, and waits for another. */
  withdrawn(step: ProcessStep): ProcessStep {
    const instead = this.#unassigned(step)
    if (!instead) return step
    const keys = [`${this.#draft.path}.steps.${step.id}`]
    const primitives = {
      [`roles.${UNASSIGNED}`]: { name: UNASSIGNED },
      [`tasks.${instead.name}`]: { name: instead.name, ...instead.work },
    }
    for (const [owner, primitive] of Object.entries(primitives))
      amend(this.#context, owner, { added: [{ claim: { kind: 'fragment', owner, primitive }, keys }] })
    return { ...step, task: instead.name }
  }
}

function settledProcess(draft: Draft, claims: ProcessClaims, wasPruned: boolean, judge: Judge): Process {
  const waits = settledWaits(draft, judge)
  // Where the order is disputed or has changed, another first step is the same disagreement over again.
  const isStartMoved =
    draft.amendments.length > 0 ||
    draft.fragments.some(({ value }) => waits?.get(String(value.primitive.startStep))?.length)
  settleFields(draft, judge, wasPruned ? ['startStep', 'operator'] : isStartMoved ? ['startStep'] : [])
  const process = draft.merged<Process>()
  const byId = new Map(process.steps.map((step) => [step.id, { ...claims.withdrawn(step) }]))
  if (!waits) return { ...process, steps: [...byId.values()] }
  const steps = inWorkingOrder(waits).flatMap((id) => byId.get(id) ?? [])
  for (const step of steps) setWaits(step, waits.get(step.id))
  return { ...process, startStep: (waits.get(process.startStep)?.length && steps[0]?.id) || process.startStep, steps }
}

export const settleProcess = stage(PROCESS, (inputs, context) => {
  const [rejections, judge] = [new Rejections(context), new Judge(context)]
  for (const draft of Draft.allOf(inputs)) {
    const { path } = draft
    const claims = new ProcessClaims(draft, context)
    const ids = new Set(stepsIn(draft).map(({ id }) => id))
    const own = rejections.at(path)
    const gone = own ? new Map<string, RejectedBy>() : claims.removedSteps()
    const cause = own ?? (gone.size === ids.size ? [...gone.values()][0] : undefined)
    if (
      isRemoved(
        draft,
        rejections,
        cause,
        path,
        Array.from(ids, (id) => `${path}.steps.${id}`),
      )
    ) {
      context.emit(REMOVED, path, cause as string)
      continue
    }
    applySettings(draft)
    claims.prune(gone)
    const accounts = draft.fragments.map(({ value }) => value.primitive as unknown as Process)
    const process = settledProcess(draft, claims, gone.size > 0, judge)
    settleFlows(draft, process, accounts)
    publish(draft, judge, { ...process })
  }
})
