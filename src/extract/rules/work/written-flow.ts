import { append } from '../../../base/lists.ts'
import { type FlowExit, type FlowNode, OTHERWISE } from '../../../claims/flowchart.ts'
import { inWorkingOrder } from '../../../dna/steps.ts'
import type { Span } from '../../../document/passage.ts'
import type { ProcedureFinding, Step } from '../../findings.ts'
import type { ActionGroup } from './actions.ts'
import { openingCondition } from './jumps.ts'
import { StepGraph } from './steps.ts'
import { type Way, waysOf } from './ways.ts'
import type { Line, WrittenStep } from './written-steps.ts'

const MAX_TEXT = 240

/** Actions that one sentence tells, or one row of a table. */
interface Told {
  readonly sentence: { readonly span: Span; readonly text: string; readonly row?: unknown }
}

/** Makes a procedure's steps of what an extractor found. */
export interface StepBuilder<Group> {
  readonly steps: readonly Step[]
  /** The steps that whatever is added next waits for. */
  readonly ends: number[]
  resumeFrom(ends: readonly number[]): void
  /** `guard` is the case in which all of them are done. */
  add(groups: readonly Group[], guard?: string): void
}

export const isIn = ({ sentence }: Told, { span }: Line): boolean =>
  sentence.span.block === span.block && sentence.span.start === span.start

/** Each written step after those that lead to it. A way that closes a loop is left out, since DNA has none. */
function inFlowOrder(ways: readonly (readonly Way[])[]): number[] {
  const waits = new Map(ways.map((_, index): [string, string[]] => [String(index), []]))
  const [seen, open] = [new Set<number>(), new Set<number>()]
  for (const first of ways.keys()) {
    const path = seen.has(first) ? [] : [{ from: first, next: 0 }]
    for (let top = path.at(-1); top; top = path.at(-1)) {
      seen.add(top.from)
      open.add(top.from)
      const to = ways[top.from]?.[top.next++]?.to
      if (to === undefined) open.delete(path.pop()?.from ?? -1)
      if (typeof to !== 'number' || open.has(to)) continue
      waits.get(String(to))?.push(String(top.from))
      if (!seen.has(to)) path.push({ from: to, next: 0 })
    }
  }
  return inWorkingOrder(waits).map(Number)
}

/** Adds each written step's actions after those that lead to it. Returns the indexes that each one's were given. */
function addSteps<Group extends Told>(
  graph: StepBuilder<Group>,
  groups: readonly (readonly Group[])[],
  ways: readonly (readonly Way[])[],
): number[][] {
  const arrivals = new Map<number | 'end', { from: number; way: Way; ends: number[] }[]>()
  const indexes: number[][] = groups.map(() => [])
  let last = -1
  for (const at of inFlowOrder(ways)) {
    const [own = [], incoming = []] = [groups[at], arrivals.get(at)]
    const exits = (ways[at] ?? []).filter(({ kind }) => kind !== 'reference')
    const first = graph.steps.length
    const isNext = incoming.length === 1 && incoming[0]?.from === last && incoming[0].way.isImplied
    if (!isNext) graph.resumeFrom([...new Set(incoming.flatMap(({ ends }) => ends))])
    const isOn = (group: Group, { lines }: Way): boolean =>
      lines.some((line) => isIn(group, line) && (!group.sentence.row || group.sentence.text === line.text))
    const isBranch = incoming.length > 0 && incoming.every(({ way }) => way.kind === 'branch' && !way.isImplied)
    const guard = isBranch ? incoming.map(({ way }) => way.label).join('; or: ') : undefined
    graph.add(
      own.filter((group) => !exits.some((way) => isOn(group, way))),
      guard,
    )
    const { ends } = graph
    const added = new Map<Group, number[]>()
    for (const way of exits) {
      const onWay = own.filter((group) => isOn(group, way))
      const shared = added.get(onWay.findLast((group) => added.has(group)) as Group)
      const fresh = onWay.filter((group) => !added.has(group))
      if (fresh.length > 0) {
        graph.resumeFrom(shared ?? ends)
        graph.add(fresh, way.lines.map(({ text }) => openingCondition(text)).find(Boolean) ?? way.label)
        for (const group of fresh) added.set(group, graph.ends)
      }
      append(arrivals, way.to, { from: at, way, ends: fresh.length > 0 ? graph.ends : (shared ?? ends) })
    }
    if (added.size > 0) graph.resumeFrom(ends)
    indexes[at] = Array.from({ length: graph.steps.length - first }, (_, index) => first + index)
    last = at
  }
  return indexes
}

/** What a step says besides its jumps, which its arrows say. */
function textOf({ title, lines }: WrittenStep, ways: readonly Way[]): string | undefined {
  const own = lines.flatMap((line) => {
    const way = ways.find(({ source, kind }) => source === line && kind !== 'reference')
    return way ? way.rest || [] : ways.some((other) => other.lines.includes(line)) ? [] : line.text
  })
  const text = title ?? own.join(' ').trim()
  return (text.length > MAX_TEXT ? `${text.slice(0, MAX_TEXT).replace(/\s+\S*$/, '')}…` : text) || undefined
}

type Node = FlowNode<number> & { exits: FlowExit[] }

const exitOf = ({ to, kind, label }: Way): FlowExit => ({ to, ...(kind && { kind }), ...(label && { label }) })

/** "If the claim is large" and "If the claim is small" are cases of one question. */
const isSameQuestion = (one: string, other: string): boolean =>
  /^(?:otherwise|else|alternatively|if (?:not|no)$)/i.test(other) ||
  one.toLowerCase().split(' ', 3).join() === other.toLowerCase().split(' ', 3).join()

/**
 * Puts a junction before each step that opens with a condition: "2. If it is large, ...", "3. Otherwise, ...". A step
 * that opens with "Meanwhile" goes beside the one before.
 */
function addBranches(nodes: Node[], steps: readonly WrittenStep[], ways: readonly (readonly Way[])[]): void {
  const guards = steps.map(({ heading, isAside }, at) =>
    heading || isAside ? undefined : openingCondition(nodes[at]?.text ?? ''),
  )
  const redirect = (from: number, to: number, among: readonly Node[]): void => {
    for (const node of among) node.exits = node.exits.map((exit) => (exit.to === from ? { ...exit, to } : exit))
  }
  const fallsOn = (at: number): boolean => ways[at]?.some(({ isImplied, kind }) => isImplied && !kind) ?? false
  const after = (at: number): FlowExit['to'] => (steps[at + 1] && !steps[at + 1]?.isAside ? at + 1 : 'end')
  for (let at = 0; at < steps.length; at++) {
    const guard = guards[at]
    if (
      /^(?:meanwhile|in the meantime|at the same time|in parallel)\b/i.test(nodes[at]?.text ?? '') &&
      fallsOn(at - 1)
    ) {
      for (const node of nodes)
        node.exits.push(...node.exits.filter(({ to }) => to === at - 1).map((exit) => ({ ...exit, to: at })))
      const beside = nodes[at - 1] as Node
      beside.exits = beside.exits.map((exit) => (exit.to === at ? { to: after(at) } : exit))
    }
    if (!guard || !/^(?:if|unless|in)\b/i.test(guard)) continue
    const cases = [at]
    while (guards[at + 1] && isSameQuestion(guard, guards[at + 1] ?? '')) cases.push(++at)
    const exits = cases.map((to): FlowExit => ({ to, kind: 'branch', label: guards[to] }))
    if (cases.length === 1) exits.push({ to: after(at), kind: 'branch', label: OTHERWISE })
    for (const own of cases.slice(0, -1).filter(fallsOn)) {
      const node = nodes[own] as Node
      node.exits = node.exits.map((exit) => (exit.to === own + 1 ? { to: after(at) } : exit))
    }
    redirect(cases[0] as number, nodes.length, nodes)
    nodes.push({ steps: [], exits })
  }
}

/** The order of a procedure whose document sets out its steps. `groups` are each written step's actions. */
export function flowAlong<Group extends Told>(
  steps: readonly WrittenStep[],
  groups: readonly (readonly Group[])[],
  graph: StepBuilder<Group>,
): Pick<ProcedureFinding, 'steps' | 'flow'> {
  const ways = waysOf(steps)
  const indexes = addSteps(graph, groups, ways)
  const nodes = steps.map((step, at): Node => {
    const [who, text] = [step.row?.cell('actor'), textOf(step, ways[at] ?? [])]
    const exits = (ways[at] ?? []).map(exitOf)
    return {
      ...(step.number && { number: step.number }),
      ...(who && { who }),
      ...(text && { text }),
      steps: indexes[at] ?? [],
      exits,
    }
  })
  addBranches(nodes, steps, ways)
  const spans = steps.flatMap(({ heading, lines }, at) => [
    heading ? { block: heading.index, start: 0, end: heading.block.text.length } : (lines[0]?.span ?? []),
    (ways[at] ?? []).flatMap(({ source }) => source?.span ?? []),
  ])
  return { steps: graph.steps, flow: { nodes, spans: spans.flat() } }
}

/** The same for the rules' own actions. */
export const writtenFlow = (
  steps: readonly WrittenStep[],
  groups: readonly (readonly ActionGroup[])[],
): Pick<ProcedureFinding, 'steps' | 'flow'> => flowAlong(steps, groups, new StepGraph())
