import { groupBy } from '../../base/lists.ts'
import { OTHERWISE } from '../../claims/flowchart.ts'
import { operationLabel } from '../../reconcile/model/labels.ts'
import { listed } from '../../reconcile/model/wording.ts'
import { capitalised } from '../syntax/identifiers.ts'
import { type Commentary, remarkLines } from '../view/commentary.ts'
import type { EntryOf } from '../view/entries.ts'
import type { Arrow, Shape } from '../view/flowchart.ts'
import type { ProcessFacts } from '../view/processes.ts'
import { scheduleWords } from '../words/schedule-words.ts'
import { withGateways } from './gateways.ts'
import { type Cause, connect, inFlowOrder, type Node, nodeOf } from './graph.ts'
import { NO_PERFORMER, type StepSources, stepName, stepWords } from './step-words.ts'

function nodeOfShape(shape: Shape, process: ProcessFacts, sources: StepSources): Node {
  const { id, kind, number, text } = shape
  if (kind === 'step') return nodeOf({ id, type: 'Task', ...stepWords(shape, process, sources) })
  if (kind === 'end') return nodeOf({ id, type: 'EndEvent', name: text })
  // A numbered step with neither words nor ways on decides nothing.
  if (number && shape.arrows.every(({ isReference }) => isReference))
    return nodeOfShape({ ...shape, kind: 'step', text: '(No text was read)' }, process, sources)
  return nodeOf({
    id,
    type: 'ExclusiveGateway',
    lane: shape.actor,
    name: number ? capitalised(stepName(shape)) : 'Which case?',
  })
}

function triggerStart(trigger: EntryOf<'triggers'>, index: number, commentary: Commentary): Node {
  const { source, schedule = '', event = '', after = '', description } = trigger.primitive
  const following = `After “${operationLabel(after, trigger.labels)}”`
  const starts: Record<typeof source, { name: string; cause?: Cause }> = {
    user: { name: 'At a user’s request' },
    schedule: {
      name: capitalised(scheduleWords(schedule, trigger) ?? schedule),
      cause: { kind: 'timer', text: schedule },
    },
    webhook: { name: event, cause: { kind: 'message', text: event } },
    operation: { name: following, cause: { kind: 'condition', text: following } },
  }
  const documentation = remarkLines(commentary.remarks(trigger, trigger.path, description))
  return nodeOf({ id: `start${index + 1}`, type: 'StartEvent', ...starts[source], documentation })
}

/** The shapes of one document's account of a process share what their ids have before the `s`. */
const accountOf = ({ id }: Shape): string => id.slice(0, id.indexOf('s'))

const callerName = (shape: Shape): string => (shape.number ? stepName(shape) : 'a step that refers to it')

/** The start of steps that the process's own start does not lead to: a sub-flow, or another document's account. */
function otherStart(shape: Shape, { shapes, entry }: ProcessFacts, isAccount: boolean, commentary: Commentary): Node {
  const callers = shapes.filter(({ arrows }) => arrows.some(({ to, isReference }) => isReference && to === shape.id))
  const uris = shapes
    .filter((other) => accountOf(other) === accountOf(shape))
    .flatMap(({ steps }) => steps.flatMap((step) => entry.provenance[`${entry.path}.steps.${step}`] ?? []))
    .map(({ uri }) => uri)
  const [teller] = [...groupBy(uris, (uri) => uri).values()].sort((a, b) => b.length - a.length).flat()
  const told = isAccount && teller ? `As ${commentary.nameOf(teller)} tells it` : 'No step leads here'
  const name = callers.length > 0 ? `From ${listed([...new Set(callers.map(callerName))], 'or')}` : told
  return nodeOf({ id: `${shape.id}_start`, type: 'StartEvent', name, cause: { kind: 'condition', text: name } })
}

/** Start events that lead, between them, to every node. */
function startsOf(process: ProcessFacts, nodes: ReadonlyMap<Shape, Node>, commentary: Commentary): Node[] {
  const own = process.triggers.map((trigger, index) => triggerStart(trigger, index, commentary))
  if (own.length === 0) own.push(nodeOf({ id: 'start', type: 'StartEvent', name: 'Start' }))
  const starts = [...own]
  const entries: Node[] = []
  const reached = new Set<Node>()
  for (const [index, account] of [...groupBy(nodes, ([shape]) => accountOf(shape)).values()].entries()) {
    const isNumbered = account.some(([{ number }]) => number)
    const unled = account.filter(([, { incoming }]) => incoming.length === 0)
    // The first step comes first, unless a decision stands before it.
    const before = unled.filter(
      ([{ kind }, { outgoing }]) => kind === 'decision' && outgoing.some(({ to }) => to === account[0]?.[1]),
    )
    for (const [place, [shape, node]] of [...before, ...account.slice(0, 1), ...unled, ...account].entries()) {
      if (reached.has(node)) continue
      for (const one of inFlowOrder([node])) reached.add(one)
      // In DNA, steps that wait for nothing start together. A numbered step that nothing leads to is a flow of its own.
      const isEntry = place === 0 || !isNumbered
      if (isEntry && index === 0) {
        entries.push(node)
        continue
      }
      const start = otherStart(shape, process, isEntry, commentary)
      connect(start, node)
      starts.push(start)
    }
  }
  const split = entries.length > 1 ? nodeOf({ id: 'start_split', type: 'ParallelGateway' }) : undefined
  for (const start of own) for (const first of split ? [split] : entries) connect(start, first)
  if (split) for (const first of entries) connect(split, first)
  return starts
}

/** Two cases that lead to one step are one flow, and one case that leads to two steps starts both. */
function connectArrows(node: Node, arrows: readonly Arrow[], byId: ReadonlyMap<string, Node>): void {
  const flows = arrows.filter(({ isReference }) => !isReference)
  const ways = [...groupBy(flows, ({ to }) => to)].flatMap(([id, same]) => {
    const to = byId.get(id)
    return to ? { to, label: [...new Set(same.flatMap(({ label }) => label ?? []))].join(' / ') || undefined } : []
  })
  for (const [index, [label, same]] of [...groupBy(ways, (way) => way.label)].entries()) {
    const split = label && same.length > 1 && nodeOf({ id: `${node.id}_case${index + 1}`, type: 'ParallelGateway' })
    if (split) connect(node, split, label)
    for (const { to } of same) connect(split || node, to, split ? undefined : label)
  }
}

/** No way leads nowhere: not a last step, and not the failing of a lone condition. */
function addEnd(node: Node, lastWords: string): void {
  const { id, type, outgoing } = node
  const end = (name: string): Node => nodeOf({ id: `${id}_end`, type: 'EndEvent', name })
  if (type !== 'EndEvent' && outgoing.length === 0) connect(node, end(lastWords))
  else if (type === 'ExclusiveGateway' && outgoing.length === 1 && !outgoing[0]?.label?.includes(OTHERWISE))
    connect(node, end('No further step stated'), OTHERWISE)
}

/** A decision or an end stands in the lane of the step before it, and a start in that of the step after it. */
function setLanes(nodes: readonly Node[]): void {
  const laneBefore = ({ incoming }: Node): string | undefined => incoming.find(({ from }) => from.lane)?.from.lane
  for (const node of nodes) node.lane ??= laneBefore(node)
  for (const node of nodes.toReversed()) node.lane ??= node.outgoing.find(({ to }) => to.lane)?.to.lane
  for (const node of nodes) node.lane ??= laneBefore(node) ?? NO_PERFORMER
}

/** The nodes of a process in flow order, and those of them that start it. */
export function graphOf(process: ProcessFacts, sources: StepSources): { starts: Node[]; nodes: Node[] } {
  const nodes = new Map(process.shapes.map((shape) => [shape, nodeOfShape(shape, process, sources)]))
  const byId = new Map([...nodes.values()].map((node) => [node.id, node]))
  const subFlows = new Set(
    process.shapes.flatMap(({ arrows }) => arrows.flatMap(({ to, isReference }) => (isReference ? to : []))),
  )
  for (const [shape, node] of nodes) {
    connectArrows(node, shape.arrows, byId)
    addEnd(node, subFlows.has(shape.id) ? `End of ${stepName(shape)}` : 'End')
  }
  const starts = startsOf(process, nodes, sources.commentary)
  setLanes(inFlowOrder(starts))
  return { starts, nodes: withGateways(starts) }
}
