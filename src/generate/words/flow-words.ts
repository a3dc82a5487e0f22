import { isObject } from '../../base/json.ts'
import type { FlowExit, FlowNode } from '../../claims/flowchart.ts'
import { counted } from '../../reconcile/model/wording.ts'
import { oneLine } from '../syntax/one-line.ts'

type Nodes = readonly FlowNode<string>[]

/** "If it is unsigned: go to step 2" */
export function exitWords({ to, kind, label }: FlowExit, nodes: Nodes): string {
  const { number, text = 'the next step' } = (to === 'end' ? undefined : nodes[to]) ?? {}
  const name = number ? `step ${number}` : `"${oneLine(text, 40)}"`
  if (to === 'end' && kind !== 'branch') return label ? `End: ${label}` : 'End'
  const way = to === 'end' ? 'end' : `${kind === 'reference' ? 'see' : 'go to'} ${name}`
  return label ? `${label}: ${way}` : way.charAt(0).toUpperCase() + way.slice(1)
}

/** A `flow` annotation in a line. The pictures show the rest. */
export function flowWords(value: unknown): string | undefined {
  if (!isObject(value) || !Array.isArray(value.nodes)) return undefined
  const nodes = (value.nodes as unknown as Nodes).filter((node) => Array.isArray(node?.exits))
  const numbers = nodes.flatMap(({ number }) => number ?? [])
  const decisions = nodes.filter(({ exits }) => exits.some(({ kind }) => kind === 'branch')).length
  const steps = numbers.length > 0 ? counted(numbers.length, 'numbered step') : 'steps without numbers'
  return `Written as ${steps}${decisions > 0 ? `, with ${counted(decisions, 'decision point')}` : ''}`
}
