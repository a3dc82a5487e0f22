// The XML elements of one process: those that say what it is, and those of diagram interchange that say where.

import { BpmnModdle, type Element } from 'bpmn-moddle'
import { OTHERWISE } from '../../claims/flowchart.ts'
import { oneLine } from '../syntax/one-line.ts'
import type { Cause, Flow, Node } from './graph.ts'
import { type Box, headerText, type Layout, labelText, noteText, type Point } from './layout.ts'

export const moddle = new BpmnModdle()

/** XML has no way to write these. `oneLine` has taken out the control characters. */
const xmlText = (text: string): string => text.replace(/[\p{Cs}\ufffe\uffff]/gu, '\ufffd')

export function element(type: string, properties: Record<string, unknown> = {}): Element {
  const safe = Object.entries(properties).map(([key, value]) => [
    key,
    typeof value === 'string' ? xmlText(value) : value,
  ])
  return moddle.create(type, Object.fromEntries(safe))
}

export function documented(lines: readonly string[] = []): Element[] {
  const text = lines.flatMap((line) => oneLine(line) || []).join('\n')
  return text ? [element('bpmn:Documentation', { text })] : []
}

/** The whole of a text that its label cuts short. */
const inFull = (text = ''): string[] => (labelText(text) === oneLine(text) ? [] : [text])

const expression = (text: string): Element => element('bpmn:FormalExpression', { body: oneLine(text) })

/** The shapes and edges of a diagram. `top` is where the pool in hand begins. */
export class Plane {
  readonly elements: Element[] = []
  top = 0

  #bounds({ x, y, width, height }: Box): Element {
    return element('dc:Bounds', { x, y: y + this.top, width, height })
  }

  #add(type: string, bpmnElement: Element, label: Box | undefined, properties: object): void {
    const own = label && element('bpmndi:BPMNLabel', { bounds: this.#bounds(label) })
    this.elements.push(element(type, { id: `${bpmnElement.id}_di`, bpmnElement, label: own, ...properties }))
  }

  shape(shown: Element, box: Box, label?: Box, properties: object = {}): Element {
    this.#add('bpmndi:BPMNShape', shown, label, { bounds: this.#bounds(box), ...properties })
    return shown
  }

  edge(shown: Element, points: readonly Point[], label?: Box): Element {
    const waypoint = points.map(({ x, y }) => element('dc:Point', { x, y: y + this.top }))
    this.#add('bpmndi:BPMNEdge', shown, label, { waypoint })
    return shown
  }
}

function eventDefinition({ kind, text }: Cause): Element {
  if (kind === 'timer') return element('bpmn:TimerEventDefinition', { timeCycle: expression(text) })
  if (kind === 'message') return element('bpmn:MessageEventDefinition')
  return element('bpmn:ConditionalEventDefinition', { condition: expression(text) })
}

function nodeElement(node: Node, id: string): Element {
  const { type, name, cause, documentation = [] } = node
  return element(`bpmn:${type}`, {
    id,
    name: name && (type === 'Task' ? name : labelText(name)),
    documentation: documented(type === 'Task' ? documentation : [...inFull(name), ...documentation]),
    ...(cause && { eventDefinitions: [eventDefinition(cause)] }),
  })
}

/** A decision has conditions if the documents word every way on. Its first "Otherwise" is its default. */
function roleOf(flow: Flow): 'default' | 'conditional' | undefined {
  const { type, outgoing } = flow.from
  if (type !== 'ExclusiveGateway' || outgoing.length < 2 || !outgoing.every(({ label }) => label)) return undefined
  return outgoing.find(({ label }) => label === OTHERWISE) === flow ? 'default' : 'conditional'
}

/** The lanes, nodes, flows and notes of a process, which are drawn on `plane`. Every id starts with `prefix`. */
export function processParts(prefix: string, layout: Layout, plane: Plane): Record<string, Element[]> {
  const idOf = ({ id }: Node): string => `${prefix}_${id}`
  const nodes = new Map([...layout.nodes.keys()].map((node) => [node, nodeElement(node, idOf(node))]))
  const lanes = Array.from(layout.lanes, ([name, box], index) => {
    const lane = element('bpmn:Lane', {
      id: `${prefix}_lane${index + 1}`,
      name: headerText(name),
      documentation: documented(headerText(name) === oneLine(name) ? [] : [name]),
      flowNodeRef: [...nodes].flatMap(([node, own]) => (node.lane === name ? own : [])),
    })
    return plane.shape(lane, box, undefined, { isHorizontal: true })
  })
  const flows = new Map(
    Array.from(layout.flows.keys(), (flow) => {
      const { from, to, label = '' } = flow
      const own = element('bpmn:SequenceFlow', {
        id: `${idOf(from)}_to_${to.id}`,
        name: labelText(label) || undefined,
        documentation: documented(inFull(label)),
        sourceRef: nodes.get(from),
        targetRef: nodes.get(to),
        conditionExpression: roleOf(flow) === 'conditional' ? expression(label) : undefined,
      })
      return [flow, own]
    }),
  )
  const artifacts: Element[] = []
  for (const [node, { box, label, note }] of layout.nodes) {
    const own = nodes.get(node) ?? {}
    own.incoming = node.incoming.map((flow) => flows.get(flow))
    own.outgoing = node.outgoing.map((flow) => flows.get(flow))
    for (const flow of node.outgoing) if (roleOf(flow) === 'default') own.default = flows.get(flow)
    plane.shape(own, box, label, node.type === 'ExclusiveGateway' ? { isMarkerVisible: true } : {})
    if (!note) continue
    const annotation = element('bpmn:TextAnnotation', { id: `${idOf(node)}_note`, text: noteText(node) })
    const link = element('bpmn:Association', { id: `${idOf(node)}_link`, sourceRef: own, targetRef: annotation })
    const points = [box.y, note.y + note.height].map((y) => ({ x: box.x + 20, y }))
    artifacts.push(plane.shape(annotation, note), plane.edge(link, points))
  }
  for (const [flow, { points, label }] of layout.flows) plane.edge(flows.get(flow) ?? {}, points, label)
  return {
    laneSets: [element('bpmn:LaneSet', { id: `${prefix}_lanes`, lanes })],
    flowElements: [...nodes.values(), ...flows.values()],
    artifacts,
  }
}
