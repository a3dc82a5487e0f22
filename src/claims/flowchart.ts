// A procedure as its document tells it. DNA's steps can only wait for one another, so numbers, jumps, loops, ends and
// conditions in words are kept as the `flow` annotation of the Process.

export const FLOW = 'flow'
export const OTHERWISE = 'Otherwise'

export interface FlowExit {
  /** The index of a node. */
  readonly to: number | 'end'
  /** The case in which it is taken, or the outcome that it ends in, in the document's words. */
  readonly label?: string
  /** A `branch` is one of several ways on. A `reference` leads to a sub-flow, and gives no order. */
  readonly kind?: 'branch' | 'reference'
}

/** One of the document's steps. With neither `text` nor `steps`, it is a point where ways part. */
export interface FlowNode<StepKey> {
  /** As the document numbers it: "4", "8.2", "S1". */
  readonly number?: string
  /** What the Who column says. */
  readonly who?: string
  /** Absent where `steps` say it all. */
  readonly text?: string
  /** The procedure's steps that were read from it: by index in findings and claims, by id in the model. */
  readonly steps: readonly StepKey[]
  readonly exits: readonly FlowExit[]
}

export const isJunction = ({ text, steps }: FlowNode<unknown>): boolean => text === undefined && steps.length === 0

export interface OrderedStep {
  readonly after: readonly number[]
  /** Its condition, in words. */
  readonly guard?: string
  /** Whether it is one of "approves or rejects". */
  readonly isChoice?: boolean
  /** Where the process goes when the condition fails. */
  readonly otherwise?: number | 'end'
  /** The ways in which the process ends after it. */
  readonly endings?: readonly FlowExit[]
}

/** A node for each step, under the step's own index, and after them a junction before each set of branches. */
export function flowOfSteps(steps: readonly OrderedStep[]): FlowNode<number>[] {
  const nodes = steps.map(({ endings = [] }, index) => ({ steps: [index], exits: [...endings] }))
  const junctions = new Map<string, { at: number; branches: number[] }>()
  const entrances = steps.map(({ after, guard, isChoice }, index) => {
    const isGuarded = guard !== undefined && (after.length === 0 || after.some((one) => steps[one]?.guard !== guard))
    const isDecided = isGuarded || isChoice
    const known = isDecided ? junctions.get(after.join()) : undefined
    const at = known?.at ?? (isDecided ? nodes.push({ steps: [], exits: [] }) - 1 : index)
    if (!known) for (const earlier of after) nodes[earlier]?.exits.push({ to: at })
    if (!isDecided) return at
    junctions.set(after.join(), { at, branches: [...(known?.branches ?? []), index] })
    nodes[at]?.exits.push({ to: index, kind: 'branch', ...(isGuarded && { label: guard }) })
    return at
  })
  for (const [index, { endings = [] }] of steps.entries()) {
    const node = endings.some(({ kind }) => kind === 'branch') ? nodes[index] : undefined
    if (node) node.exits = node.exits.map((exit) => (exit.kind ? exit : { ...exit, kind: 'branch', label: OTHERWISE }))
  }
  // Where its condition fails, a lone branch is passed over.
  for (const { at, branches } of junctions.values()) {
    const [first = -1] = branches
    const { guard, otherwise } = steps[first] ?? {}
    if (guard === undefined || guard === OTHERWISE) continue
    if (otherwise === undefined ? branches.length > 1 : branches.includes(otherwise as number)) continue
    const inside = new Set([first])
    const beyond = new Set<number | 'end'>()
    for (const [index, step] of steps.entries()) {
      if (!step.after.some((one) => inside.has(one))) continue
      if (step.guard === guard) inside.add(index)
      else beyond.add(entrances[index] ?? index)
    }
    const instead = otherwise === undefined ? beyond : [otherwise === 'end' ? otherwise : (entrances[otherwise] ?? at)]
    for (const to of instead) nodes[at]?.exits.push({ to, kind: 'branch', label: OTHERWISE })
  }
  return nodes
}

/** Leaves out each junction that has at most one way on, and no choice to make. Arrows to it lead where it led. */
export function withoutIdleJunctions<StepKey>(nodes: readonly FlowNode<StepKey>[]): FlowNode<StepKey>[] {
  const isIdle = (node: FlowNode<StepKey>): boolean =>
    isJunction(node) && node.exits.length <= 1 && node.exits.every(({ kind }) => kind === undefined)
  const places = new Map(nodes.flatMap((node, index) => (isIdle(node) ? [] : index)).map((old, index) => [old, index]))
  const placeOf = (to: FlowExit['to'] | undefined): FlowExit['to'] | undefined => {
    const seen = new Set<number>()
    let at = to
    while (typeof at === 'number' && !places.has(at) && seen.size < seen.add(at).size) at = nodes[at]?.exits[0]?.to
    return typeof at === 'number' ? places.get(at) : at
  }
  return nodes
    .filter((node) => !isIdle(node))
    .map((node) => ({
      ...node,
      exits: node.exits.flatMap((exit) => {
        const to = placeOf(exit.to) ?? (exit.kind === 'branch' ? 'end' : undefined)
        return to === undefined ? [] : { ...exit, to }
      }),
    }))
}
