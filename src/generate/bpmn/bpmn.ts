import type { Element } from 'bpmn-moddle'
import { nameLabel } from '../../reconcile/model/labels.ts'
import type { Model } from '../../reconcile/model/model.ts'
import { counted } from '../../reconcile/model/wording.ts'
import { oneLine } from '../syntax/one-line.ts'
import { Commentary, remarkLines } from '../view/commentary.ts'
import { operationsOf } from '../view/operations.ts'
import { type ProcessFacts, processesOf } from '../view/processes.ts'
import { titleOf } from '../words/describe.ts'
import { withChoices } from './choices.ts'
import { documented, element, moddle, Plane, processParts } from './elements.ts'
import { headerText, layoutOf } from './layout.ts'
import { graphOf } from './process-graph.ts'
import type { StepSources } from './step-words.ts'

const POOL_GAP = 60

/** A process and its pool, which is drawn under the last. A process's name is PascalCase, and so a valid id. */
function poolOf(facts: ProcessFacts, sources: StepSources, plane: Plane): { process: Element; pool: Element } {
  const { entry } = facts
  const title = titleOf(entry)
  const { starts, nodes } = graphOf(facts, sources)
  const layout = layoutOf(title, starts, nodes)
  const lines = [
    title,
    `Run by ${nameLabel(entry.primitive.operator, entry.labels)}`,
    ...remarkLines(sources.commentary.remarks(entry, entry.path, entry.primitive.description)),
  ]
  const pool = element('bpmn:Participant', {
    id: `${entry.key}_pool`,
    name: headerText(title),
    documentation: documented(lines),
  })
  plane.shape(pool, layout.pool, undefined, { isHorizontal: true })
  const parts = processParts(entry.key, layout, plane)
  const process = element('bpmn:Process', { id: entry.key, name: oneLine(title), isExecutable: false, ...parts })
  pool.processRef = process
  plane.top += layout.pool.height + POOL_GAP
  return { process, pool }
}

/** A diagram needs something to show. */
function emptyProcess(plane: Plane): Element {
  const text = 'The model has no process, so there is nothing to draw.'
  const note = element('bpmn:TextAnnotation', { id: 'no_process', text })
  plane.shape(note, { x: 0, y: 0, width: 320, height: 40 })
  return element('bpmn:Process', { id: 'empty', isExecutable: false, artifacts: [note] })
}

/** BPMN 2.0 with a pool for each process. Modellers open one diagram of a file, so all the pools are in one. */
export async function bpmn(model: Model): Promise<string> {
  const tasks = operationsOf(model).flatMap((operation) =>
    operation.tasks.map(({ key, primitive: { actor } }) => [key, { actor, operation }] as const),
  )
  const sources = { commentary: new Commentary(model), tasks: new Map(tasks) }
  const plane = new Plane()
  const pools = processesOf(model).map((process) => poolOf(withChoices(process, sources), sources, plane))
  const root =
    pools.length === 0
      ? emptyProcess(plane)
      : element('bpmn:Collaboration', {
          id: 'processes',
          documentation: documented([`Written by Ligase: ${counted(pools.length, 'process')}, a pool for each.`]),
          participants: pools.map(({ pool }) => pool),
        })
  const name = oneLine(model.domain.name)
  const drawing = element('bpmndi:BPMNPlane', { id: 'plane', bpmnElement: root, planeElement: plane.elements })
  const definitions = element('bpmn:Definitions', {
    id: 'definitions',
    name,
    targetNamespace: 'urn:ligase:processes',
    exporter: 'Ligase',
    rootElements: [root, ...pools.map(({ process }) => process)],
    diagrams: [element('bpmndi:BPMNDiagram', { id: 'diagram', name, plane: drawing })],
  })
  return (await moddle.toXML(definitions, { format: true })).xml
}
