import { isObject } from '../../base/json.ts'
import { UNASSIGNED } from '../../claims/claim.ts'
import { FLOW, type FlowExit, type FlowNode, flowOfSteps, isJunction, OTHERWISE } from '../../claims/flowchart.ts'
import type { Entry } from '../../reconcile/model/model.ts'
import { listed } from '../../reconcile/model/wording.ts'

type Nodes = readonly FlowNode<string>[]

/** A step of the Process, in words. `after` and `otherwise` count from 1. */
export interface WordedStep {
  readonly id: string
  readonly actor?: string
  /** "Approve Loan" */
  readonly action: string
  /** The steps that it waits for. */
  readonly after: readonly number[]
  readonly conditions: readonly string[]
  /** Where the process goes when a condition fails. Absent, the step is skipped. */
  readonly otherwise?: number | 'abort'
}

export interface Arrow {
  readonly to: string
  readonly label?: string
  /** It leads to a sub-flow, and gives no order. */
  readonly isReference?: boolean
}

/** One shape of a process's picture. */
export interface Shape {
  readonly id: string
  readonly kind: 'step' | 'decision' | 'end'
  /** The document's own. */
  readonly number?: string
  readonly actor?: string
  readonly text: string
  /** The ids of the Process's steps that it stands for. */
  readonly steps: readonly string[]
  readonly arrows: Arrow[]
}

/** The flows that documents give a Process. */
function flowsOf({ path, annotations }: Entry<unknown>): Nodes[] {
  const isNode = (node: unknown): boolean => isObject(node) && Array.isArray(node.steps) && Array.isArray(node.exits)
  return (annotations[path] ?? []).flatMap(({ kind, value }) =>
    kind === FLOW && isObject(value) && Array.isArray(value.nodes) && value.nodes.every(isNode)
      ? [value.nodes as unknown as Nodes]
      : [],
  )
}

const idsIn = (nodes: Nodes): Set<string> => new Set(nodes.flatMap(({ steps }) => steps))

/** The flow that tells all of a Process's steps, if one does. */
export function wholeFlowOf(entry: Entry<unknown>, ids: readonly string[]): Nodes | undefined {
  return flowsOf(entry).find((nodes) => {
    const own = idsIn(nodes)
    return ids.every((id) => own.has(id))
  })
}

/** By step id, the number of the document's step that it was read from. Empty unless one document numbers them. */
export function writtenNumbers(entry: Entry<unknown>, ids: readonly string[]): Map<string, string> {
  const nodes = wholeFlowOf(entry, ids) ?? []
  return new Map(
    nodes.toReversed().flatMap(({ number, steps }) => (number ? steps.map((id) => [id, number] as const) : [])),
  )
}

function flowOfDna(steps: readonly WordedStep[]): Nodes {
  // A step that is taken when another's condition fails is reached from that decision, not from what both wait for.
  const isBypassed = (earlier: number, index: number): boolean =>
    steps.some(
      ({ after, conditions, otherwise }, other) =>
        other !== index && otherwise === index + 1 && conditions.length > 0 && after.includes(earlier),
    )
  const ordered = steps.map(({ after, conditions, otherwise }, index) => ({
    after: after.filter((number) => conditions.length > 0 || !isBypassed(number, index)).map((number) => number - 1),
    guard: conditions.length > 0 ? `If ${listed(conditions, 'and')}` : undefined,
    otherwise: otherwise === 'abort' ? ('end' as const) : otherwise && otherwise - 1,
  }))
  const nodes = flowOfSteps(ordered)
  // Steps that share a condition are skipped together, and the process goes on after them.
  const skipping = ({ exits, steps: own }: FlowNode<number>): FlowExit[] => {
    const [guard, ...others] = exits.map(({ label }) => label)
    if (own.length > 0 || !guard || others.length === 0 || others.some((label) => label !== guard)) return []
    const reached = new Set(exits.map(({ to }) => to))
    const isSkipped = (to: FlowExit['to']): to is number => to !== 'end' && ordered[to]?.guard === guard
    for (const at of reached) if (isSkipped(at)) for (const { to } of nodes[at]?.exits ?? []) reached.add(to)
    return [...reached].flatMap((to) => (isSkipped(to) ? [] : { to, kind: 'branch', label: OTHERWISE }))
  }
  return nodes.map((node) => ({
    exits: [...node.exits, ...skipping(node)],
    steps: node.steps.flatMap((index) => steps[index]?.id ?? []),
  }))
}

/** Documents that tell a Process differently are drawn side by side where they branch, and otherwise as one. */
function flowsToDraw(entry: Entry<unknown>, steps: readonly WordedStep[]): Nodes[] {
  const whole = wholeFlowOf(
    entry,
    steps.map(({ id }) => id),
  )
  // One written step that holds all of several tasks, such as a numbered heading, hides their order.
  const hidesOrder = whole?.length === 1 && steps.length > 1 && whole[0]?.exits.every(({ label }) => !label)
  if (whole) return [hidesOrder ? flowOfDna(steps) : whole]
  const flows = flowsOf(entry)
  const isStraight = (nodes: Nodes): boolean =>
    nodes.every(({ exits }, index) => exits.every(({ to, kind }) => !kind && (to === 'end' || to === index + 1)))
  if (flows.every(isStraight)) return [flowOfDna(steps)]
  const told = idsIn(flows.flat())
  const rest = new Map(
    steps.flatMap(({ id }, index) => (told.has(id) ? [] : index + 1)).map((old, index) => [old, index + 1]),
  )
  const others = steps
    .filter(({ id }) => !told.has(id))
    .map((step) => ({ ...step, after: step.after.flatMap((old) => rest.get(old) ?? []), otherwise: undefined }))
  return [...flows, flowOfDna(others)]
}

function shapesOfFlow(nodes: Nodes, prefix: string, byId: ReadonlyMap<string, WordedStep>): Shape[] {
  return nodes.flatMap((node, index): Shape[] => {
    const id = `${prefix}${index + 1}`
    const ends: Shape[] = []
    const arrowOf = ({ to, kind, label }: FlowExit): Arrow => {
      const own = kind === 'branch' ? label : undefined
      if (to !== 'end') return { to: `${prefix}${to + 1}`, label: own, isReference: kind === 'reference' || undefined }
      const text = label && !own ? `End: ${label}` : 'End'
      ends.push({ id: `${id}e${ends.length + 1}`, kind: 'end', text, steps: [], arrows: [] })
      return { to: `${id}e${ends.length}`, label: own }
    }
    const { number, steps, exits } = node
    const decision = { kind: 'decision', text: '', steps: [] } as const
    if (isJunction(node)) return [{ ...decision, id, number, arrows: exits.map(arrowOf) }, ...ends]
    const own = steps.flatMap((step) => byId.get(step) ?? [])
    const actors = [...new Set(own.flatMap(({ actor }) => (actor && actor !== UNASSIGNED ? actor : [])))]
    // The document's own sentence names its performers, so only a single one is worth a line.
    const actor =
      node.who ??
      (node.text === undefined || own.every((step) => step.actor === actors[0]) ? listed(actors, 'and') : '')
    const text = node.text ?? own.map(({ action }) => action).join('; ')
    const branches = exits.filter(({ kind }) => kind === 'branch').map(arrowOf)
    const arrows = exits.filter(({ kind }) => kind !== 'branch').map(arrowOf)
    const step: Shape = { id, kind: 'step', number, actor: actor || undefined, text, steps, arrows }
    if (branches.length === 0) return [step, ...ends]
    arrows.push({ to: `${id}d` })
    return [step, { ...decision, id: `${id}d`, arrows: branches }, ...ends]
  })
}

/** What both pictures of a Process draw. `steps` are in working order. */
export function shapesOf(entry: Entry<unknown>, steps: readonly WordedStep[]): Shape[] {
  const byId = new Map(steps.map((step) => [step.id, step]))
  return flowsToDraw(entry, steps).flatMap((nodes, index) => shapesOfFlow(nodes, index > 0 ? `f${index}s` : 's', byId))
}
