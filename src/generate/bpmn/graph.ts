// A process as BPMN has it: events, tasks and gateways in lanes, joined by sequence flows.

export type NodeType = 'StartEvent' | 'EndEvent' | 'Task' | 'ExclusiveGateway' | 'ParallelGateway' | 'InclusiveGateway'

/** What a start event waits for. */
export interface Cause {
  readonly kind: 'timer' | 'message' | 'condition'
  readonly text: string
}

export interface Node {
  /** Unique within its process. */
  readonly id: string
  readonly type: NodeType
  readonly name?: string
  /** The name of its lane. */
  lane?: string
  readonly documentation?: readonly string[]
  /** The lines of a text annotation beside it. */
  readonly notes?: readonly string[]
  readonly cause?: Cause
  incoming: Flow[]
  outgoing: Flow[]
}

export interface Flow {
  from: Node
  to: Node
  /** The case in which it is taken. */
  readonly label?: string
  /** It goes back to an earlier node. `inFlowOrder` sets it. */
  isLoop?: boolean
}

export const nodeOf = (fields: Omit<Node, 'incoming' | 'outgoing'>): Node => ({ ...fields, incoming: [], outgoing: [] })

export const isGateway = ({ type }: Node): boolean => type.endsWith('Gateway')

export const forward = (flows: readonly Flow[]): Flow[] => flows.filter(({ isLoop }) => !isLoop)

export function connect(from: Node, to: Node, label?: string): void {
  const flow = { from, to, label }
  from.outgoing.push(flow)
  to.incoming.push(flow)
}

/** All that `starts` lead to, each node after those that flow into it. The flows that must then go back are marked. */
export function inFlowOrder(starts: readonly Node[]): Node[] {
  const seen = new Set<Node>()
  const finished = new Set<Node>()
  for (const start of starts) {
    if (seen.has(start)) continue
    seen.add(start)
    const path = [{ node: start, next: 0 }]
    for (let top = path.at(-1); top; top = path.at(-1)) {
      const flow = top.node.outgoing[top.next++]
      if (!flow) {
        finished.add(top.node)
        path.pop()
        continue
      }
      flow.isLoop = seen.has(flow.to) && !finished.has(flow.to)
      if (seen.size < seen.add(flow.to).size) path.push({ node: flow.to, next: 0 })
    }
  }
  return [...finished].reverse()
}
