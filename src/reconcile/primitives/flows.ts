import { FLOW, type FlowNode, withoutIdleJunctions } from '../../claims/flowchart.ts'
import { chainOf, waitsOf } from '../../dna/steps.ts'
import type { Process } from '../../dna/types.ts'
import { type Draft, slotOfClaim } from './draft.ts'

type Nodes = readonly FlowNode<string>[]

/** A node that loses all its steps keeps only its ways on. */
function withoutGoneSteps(nodes: Nodes, ids: ReadonlySet<string>): Nodes {
  return withoutIdleJunctions(
    nodes.map((node) => {
      const steps = node.steps.filter((id) => ids.has(id))
      return steps.length === 0 && node.steps.length > 0 ? { steps, exits: node.exits } : { ...node, steps }
    }),
  )
}

/** Keeps each document's flow true to the settled Process: less the steps that went, and not at all if its order lost. */
export function settleFlows(draft: Draft, { steps }: Process, accounts: readonly Process[]): void {
  const waits = waitsOf(steps)
  const ids = new Set(waits.keys())
  const lost = accounts.flatMap((account) =>
    account.steps.flatMap(({ id, depends_on = [] }) =>
      depends_on.filter((earlier) => !chainOf(waits, id, earlier)).map((earlier) => ({ earlier, id })),
    ),
  )
  draft.annotations = draft.annotations.flatMap((input) => {
    // A DNA file's own field of that name is not ours to read.
    if (input.value.name !== FLOW || input.value.origin) return input
    const { nodes } = input.value.value as { nodes: Nodes }
    const named = new Set(nodes.flatMap((node) => node.steps))
    const kept = [...named].filter((id) => ids.has(id))
    const isOverruled = lost.some(
      ({ earlier, id }) => kept.includes(earlier) && kept.indexOf(earlier) < kept.indexOf(id),
    )
    if (kept.length === 0 || isOverruled) return []
    if (kept.length === named.size) return input
    const value = { ...input.value, value: { nodes: withoutGoneSteps(nodes, ids) } }
    const slot = slotOfClaim(value)
    draft.cites.set(slot, [...(draft.cites.get(slot) ?? [slot]), slotOfClaim(input.value)])
    return { ...input, value }
  })
}
