// BPMN lets flows part and meet at a task, but readers mistake what that means. Here they do so only at gateways.

import { connect, type Flow, forward, inFlowOrder, isGateway, type Node, type NodeType, nodeOf } from './graph.ts'

function splitAfter(node: Node): void {
  const gateway = nodeOf({ id: `${node.id}_split`, type: 'ParallelGateway', lane: node.lane })
  gateway.outgoing = node.outgoing
  for (const flow of gateway.outgoing) flow.from = gateway
  node.outgoing = []
  connect(node, gateway)
}

function joinBefore(node: Node, flows: readonly Flow[], type: NodeType, suffix: string): void {
  const gateway = nodeOf({ id: `${node.id}_${suffix}`, type, lane: node.lane })
  gateway.incoming = [...flows]
  for (const flow of flows) flow.to = gateway
  node.incoming = node.incoming.filter(({ to }) => to === node)
  connect(gateway, node)
}

/**
 * Flows that parted at parallel gateways are all waited for, and those that parted at decisions are not. Where both
 * kinds of gateway lie on the way, an inclusive one waits for the flows that were taken.
 */
function joinType(node: Node, places: ReadonlyMap<Node, number>): NodeType {
  const splits = new Set<NodeType>()
  const open = new Set(forward(node.incoming).map(({ from }) => from))
  // Walking back from the latest node, the last one left is where the flows parted.
  while (open.size > 0) {
    const latest = [...open].reduce((a, b) => ((places.get(a) ?? 0) > (places.get(b) ?? 0) ? a : b))
    if (latest.outgoing.length > 1) splits.add(latest.type)
    if (open.size === 1) break
    open.delete(latest)
    if (latest.incoming.length === 0) splits.add('ExclusiveGateway')
    for (const { from } of forward(latest.incoming)) open.add(from)
  }
  if (!splits.has('ParallelGateway')) return 'ExclusiveGateway'
  return splits.size > 1 ? 'InclusiveGateway' : 'ParallelGateway'
}

/** Gives each node but a gateway one flow in and one out. Returns all the nodes, in flow order. */
export function withGateways(starts: readonly Node[]): Node[] {
  for (const node of inFlowOrder(starts)) if (node.outgoing.length > 1 && !isGateway(node)) splitAfter(node)
  const nodes = inFlowOrder(starts)
  const places = new Map(nodes.map((node, index) => [node, index]))
  const joins = nodes
    .filter(({ incoming }) => incoming.length > 1)
    .map((node) => ({ node, type: forward(node.incoming).length > 1 ? joinType(node, places) : 'ExclusiveGateway' }))
  for (const { node, type } of joins) {
    // A loop comes back alone, so it must not enter a gateway that waits.
    if (type !== 'ExclusiveGateway') joinBefore(node, forward(node.incoming), type, 'join')
    if (node.incoming.length > 1) joinBefore(node, node.incoming, 'ExclusiveGateway', 'merge')
  }
  return inFlowOrder(starts)
}
