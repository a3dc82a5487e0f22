import { readdirSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { BpmnModdle } from 'bpmn-moddle'
import { validateXML } from 'xmllint-wasm'
import { openPage } from './browser.ts'
import { readText, root } from './folders.ts'

const require = createRequire(import.meta.url)
const XSD = join(root, 'node_modules/bpmn-moddle/resources/bpmn/xsd')

export const parsedBpmn = async (xml) => (await new BpmnModdle().fromXML(xml)).rootElement

/** What the OMG's schemas have against the file. */
export async function schemaErrors(xml) {
  const files = readdirSync(XSD).map((fileName) => ({ fileName, contents: readText(join(XSD, fileName)) }))
  const isMain = ({ fileName }) => fileName === 'BPMN20.xsd'
  const { errors } = await validateXML({
    xml: { fileName: 'export.bpmn', contents: xml },
    schema: files.filter(isMain),
    preload: files.filter((file) => !isMain(file)),
    maxMemoryPages: 8192,
  })
  return errors.map(({ message }) => message)
}

/** What bpmnlint's recommended rules report, as "rule: id". The export uses inclusive joins on purpose. */
export async function lintReports(xml) {
  const { Linter } = require('bpmnlint')
  const NodeResolver = require('bpmnlint/lib/resolver/node-resolver')
  const linter = new Linter({
    config: { extends: 'bpmnlint:recommended', rules: { 'no-inclusive-gateway': 'off' } },
    resolver: new NodeResolver({ require }),
  })
  const reports = await linter.lint(await parsedBpmn(xml))
  return Object.entries(reports).flatMap(([rule, own]) => own.map(({ id }) => `${rule}: ${id}`))
}

const meet = (a, b) => a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height
const holds = (a, b) => a.x <= b.x && a.y <= b.y && b.x + b.width <= a.x + a.width && b.y + b.height <= a.y + a.height
const boxOf = (a, b) => ({
  x: Math.min(a.x, b.x),
  y: Math.min(a.y, b.y),
  width: Math.abs(a.x - b.x),
  height: Math.abs(a.y - b.y),
})

/** Whether two segments lie along each other. */
const coincide = (a, b) =>
  (a.height === 0 && b.height === 0 && meet({ ...a, height: 1 }, { ...b, height: 1 })) ||
  (a.width === 0 && b.width === 0 && meet({ ...a, width: 1 }, { ...b, width: 1 }))

/** Boxes that overlap or leave their lane, lines through boxes, and unrelated lines on top of each other. */
export async function layoutFaults(xml) {
  const drawn = (await parsedBpmn(xml)).diagrams[0].plane.planeElement
  const isBand = ({ bpmnElement }) => /Lane|Participant/.test(bpmnElement.$type)
  const bounds = new Map(drawn.map(({ bpmnElement, bounds }) => [bpmnElement, bounds]))
  const boxes = drawn.flatMap((one) =>
    [!isBand(one) && one.bounds, one.label?.bounds].flatMap((box) => (box ? { id: one.bpmnElement.id, box } : [])),
  )
  const segments = drawn.flatMap(({ bpmnElement: flow, waypoint = [] }) =>
    waypoint.slice(1).map((point, index) => ({ id: flow.id, flow, box: boxOf(waypoint[index], point) })),
  )
  const faults = []
  const compare = (some, others, fault, test) => {
    for (const a of some) for (const b of others) if (a !== b && test(a, b)) faults.push(`${a.id} ${fault} ${b.id}`)
  }
  compare(boxes, boxes, 'overlaps', (a, b) => meet(a.box, b.box))
  compare(segments, boxes, 'runs through', (a, b) => meet(a.box, b.box))
  const areApart = (a, b) => a.sourceRef !== b.sourceRef && a.targetRef !== b.targetRef
  compare(segments, segments, 'runs along', (a, b) => coincide(a.box, b.box) && areApart(a.flow, b.flow))
  for (const { id, box } of segments) if (box.width > 0 && box.height > 0) faults.push(`${id} slants`)
  for (const { bpmnElement: lane, bounds: band } of drawn.filter(isBand))
    for (const node of lane.flowNodeRef ?? []) if (!holds(band, bounds.get(node))) faults.push(`${node.id} is outside`)
  return faults
}

/** Opens the file in bpmn-js's modeller. Gives its warnings, the texts drawn, and the ids of those that spill. */
export async function modelled(xml) {
  const page = await openPage()
  await page.setContent('<div id="canvas" style="height: 700px"></div>')
  await page.addScriptTag({ path: join(root, 'node_modules/bpmn-js/dist/bpmn-modeler.production.min.js') })
  return page.evaluate(async (source) => {
    const modeller = new BpmnJS({ container: '#canvas' })
    const { warnings } = await modeller.importXML(source)
    const registry = modeller.get('elementRegistry')
    const labelled = registry.getAll().flatMap((element) => {
      const text = registry.getGraphics(element).querySelector(':scope > .djs-visual > text')
      return text?.textContent ? { element, text } : []
    })
    const roomOf = ({ type, height, di }) => (type === 'label' ? di.label.bounds.height : di.isHorizontal ? 30 : height)
    return {
      warnings: warnings.map(({ message }) => message),
      texts: labelled.map(({ text }) => Array.from(text.children, (line) => line.textContent.trim()).join(' ')),
      spilling: labelled
        .filter(({ element, text }) => text.getBBox().height > roomOf(element))
        .map(({ element }) => element.id),
    }
  }, xml)
}
