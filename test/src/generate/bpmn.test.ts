import fc from 'fast-check'
import { expect, test } from 'vitest'
import { layoutFaults, lintReports, modelled, parsedBpmn, schemaErrors } from '../../support/bpmn.ts'
import { modelOf } from '../../support/chunks.ts'
import { awkward, dnaModel, exported, library, MARKS, noun } from '../../support/exports.ts'
import { lacks } from '../../support/servers.ts'

const PROCEDURE = `# Handling a claim

1. The clerk scans the claim.
2. The assessor reviews the claim within five days.
3. The assessor checks the signature. If it is missing, go back to step 1.
4. If the claim is large, the manager approves the claim.
5. The clerk files the claim.
`

const ROLES = ['Clerk', 'Porter', 'Warden']

/** A process of DNA. A step is `[id, fields]`, and its task has the same name. */
function dnaProcess(steps, { triggers, flow } = {}) {
  const actionOf = (id) => id[0].toUpperCase() + id.slice(1)
  const own = steps.map(([id, fields]) => ({ id, task: id, ...fields }))
  const [{ id: first }] = own
  const conditions = [{ attribute: 'size', operator: 'gt', value: 9 }]
  return dnaModel(
    {
      domain: { resources: [noun('Box', { size: 'number' })], roles: ROLES.map((name) => ({ name })) },
      operations: own.map(({ id }) => ({ name: `Box.${actionOf(id)}`, target: 'Box', action: actionOf(id) })),
      tasks: own.map(({ id }) => ({ name: id, actor: 'Clerk', operation: `Box.${actionOf(id)}` })),
      rules: [{ name: 'Big', operation: `Box.${actionOf(first)}`, type: 'condition', conditions }],
      processes: [{ name: 'Packing', operator: 'Clerk', startStep: first, steps: own }],
      triggers,
    },
    flow ? { 'processes.Packing': { flow: { nodes: flow } } } : {},
  )
}

/** A process as a document tells it. Its first node holds the one step of its DNA. */
const written = (nodes) =>
  dnaProcess([['pack']], {
    flow: nodes.map((node, index) => ({ steps: index === 0 ? ['pack'] : [], exits: [], ...node })),
  })

const processIn = async (model) =>
  (await parsedBpmn(await exported('bpmn', model))).rootElements.find(({ $type }) => $type === 'bpmn:Process')

const SIGNS = { 'bpmn:ExclusiveGateway': 'X', 'bpmn:ParallelGateway': '+', 'bpmn:InclusiveGateway': 'O' }

/** Each way from a task or start to the next task or end, with its gateways and labels: "Pack Box X [Otherwise] End". */
async function waysOf(model) {
  const onward = (node, way) =>
    (node.outgoing ?? []).flatMap(({ name, targetRef: next }) => {
      const sign = SIGNS[next.$type]
      const further = [way, name && `[${name}]`, sign ?? `> ${next.name}`].filter(Boolean).join(' ')
      return sign ? onward(next, further) : further
    })
  const { flowElements } = await processIn(model)
  return flowElements.flatMap((node) => (SIGNS[node.$type] ? [] : onward(node, node.name))).sort()
}

test('a procedure has lanes, a loop, a decision, a deadline and its passages', async () => {
  const model = modelOf({ 'claims.md': PROCEDURE })
  expect((await waysOf(model)).map((way) => way.replace(/(\d)\. [^[\]>X]*\./g, '$1'))).toEqual([
    '1 > 2',
    '2 > 3',
    '3 X [If it is missing] X > 1',
    '3 X [Otherwise] X [If the claim is large] > 4',
    '3 X [Otherwise] X [Otherwise] X > 5',
    '4 X > 5',
    '5 > End',
    'Start X > 1',
  ])
  const { laneSets, flowElements, artifacts } = await processIn(model)
  const tasksIn = ({ flowNodeRef }) => flowNodeRef.flatMap(({ name }) => /^\d/.exec(name ?? '')?.[0] ?? [])
  expect(laneSets[0].lanes.map((lane) => `${lane.name} ${tasksIn(lane)}`)).toEqual([
    'Clerk 1,5',
    'Assessor 2,3',
    'Manager 4',
  ])
  const review = flowElements.find(({ name }) => name?.startsWith('2.'))
  expect(review.documentation[0].text).toContain(
    'claims.md, line 4: “The assessor reviews the claim within five days.”',
  )
  expect(artifacts.find(({ sourceRef }) => sourceRef === review).targetRef.text).toBe('Within 5 days')
  const decision = flowElements.find((node) => node.default)
  expect(decision.outgoing.map((flow) => flow.conditionExpression?.body ?? flow === decision.default)).toEqual([
    'If it is missing',
    true,
  ])
})

test('a step in an open conflict says so, whatever the order of the documents', async () => {
  const documents = [
    ['claims.md', PROCEDURE],
    ['policy.md', 'The assessor must review each claim within three days.'],
  ]
  const xml = await exported('bpmn', modelOf(Object.fromEntries(documents)))
  expect(xml).toMatch(/In an open conflict/)
  expect(xml).toMatch(/Open conflict: .*3 days/)
  expect(await exported('bpmn', modelOf(Object.fromEntries(documents.toReversed())))).toBe(xml)
})

const after = (...ids) => ({ depends_on: ids })
const BIG = { conditions: ['Big'] }

test('steps that wait for nothing start together, and one that waits for both joins them', async () => {
  expect(await waysOf(dnaProcess([['pack'], ['weigh'], ['ship', after('pack', 'weigh')]]))).toEqual([
    'Pack Box + > Ship Box',
    'Ship Box > End',
    'Start + > Pack Box',
    'Start + > Weigh Box',
    'Weigh Box + > Ship Box',
  ])
})

test('a join does not wait for a step that may be skipped', async () => {
  const ways = await waysOf(
    dnaProcess([
      ['pack'],
      ['weigh', { ...after('pack'), ...BIG }],
      ['seal', after('pack')],
      ['ship', after('weigh', 'seal')],
    ]),
  )
  expect(ways.filter((way) => way.endsWith('Ship Box'))).toEqual([
    'Pack Box + X [Otherwise] O > Ship Box',
    'Seal Box O > Ship Box',
    'Weigh Box O > Ship Box',
  ])
})

test('steps with one condition are taken or skipped together', async () => {
  const guarded = { ...after('pack'), ...BIG }
  const ways = await waysOf(
    dnaProcess([['pack'], ['weigh', guarded], ['seal', guarded], ['ship', after('weigh', 'seal')]]),
  )
  expect(ways.filter((way) => way.startsWith('Pack'))).toEqual([
    'Pack Box X [If size is over 9] + > Seal Box',
    'Pack Box X [If size is over 9] + > Weigh Box',
    'Pack Box X [Otherwise] O > Ship Box',
  ])
})

test('the step that an else names is taken only when the condition fails', async () => {
  const model = dnaProcess([['pack'], ['ship', { ...after('pack'), ...BIG, else: 'post' }], ['post', after('pack')]])
  expect((await waysOf(model)).filter((way) => way.startsWith('Pack'))).toEqual([
    'Pack Box X [If size is over 9] > Ship Box',
    'Pack Box X [Otherwise] > Post Box',
  ])
})

test('one written step that holds every task is drawn as those tasks', async () => {
  const flow = [{ number: '4.1', text: 'Packing', steps: ['pack', 'ship'], exits: [] }]
  expect(await waysOf(dnaProcess([['pack'], ['ship', after('pack')]], { flow }))).toContain('Pack Box > Ship Box')
})

test('a sub-flow has a start of its own, and a lone condition an end for its failing', async () => {
  const exits = [
    { to: 1, kind: 'branch', label: 'If it fits' },
    { to: 2, kind: 'reference' },
  ]
  const model = written([{ number: '1', text: 'Pack', exits }, { number: '2' }, { number: 'E1', text: 'Mend' }])
  expect(await waysOf(model)).toEqual([
    '1. Pack X [If it fits] > 2. (No text was read)',
    '1. Pack X [Otherwise] > No further step stated',
    '2. (No text was read) > End',
    'E1. Mend > End of E1',
    'From step 1 > E1. Mend',
    'Start > 1. Pack',
  ])
})

const triggered = () =>
  dnaProcess([['pack']], {
    triggers: [
      { source: 'schedule', schedule: '0 9 * * 1' },
      { source: 'webhook', event: 'box.arrived' },
      { source: 'operation', after: 'Box.Pack' },
      { source: 'user' },
    ].map((trigger) => ({ ...trigger, process: 'Packing' })),
  })

test('each trigger is a start event of its kind', async () => {
  const starts = (await processIn(triggered())).flowElements.filter(({ $type }) => $type === 'bpmn:StartEvent')
  expect(Object.fromEntries(starts.map(({ name, eventDefinitions }) => [name, eventDefinitions?.[0].$type]))).toEqual({
    'At 09:00, only on Monday': 'bpmn:TimerEventDefinition',
    'box.arrived': 'bpmn:MessageEventDefinition',
    'After “pack Box”': 'bpmn:ConditionalEventDefinition',
    'At a user’s request': undefined,
  })
})

const ODD = `${MARKS} ]]> \0\x1b\ud800\uffff`
const LONG = `${'word '.repeat(80)}last`
const odd = () =>
  written([
    { number: '1', who: ODD, text: ODD, exits: [{ to: 1, kind: 'branch', label: LONG }] },
    { number: '2', who: LONG, text: LONG, exits: [{ to: 2 }] },
    { number: '3', who: '倉庫', text: '箱を閉じる'.repeat(12), exits: [{ to: 'end', label: ODD }] },
  ])

test('markup stays text, what XML cannot hold is replaced, and a label that is cut is whole in the documentation', async () => {
  const { flowElements } = await processIn(odd())
  expect(flowElements.map(({ name }) => name)).toContain(`1. ${MARKS} ]]> \ufffd\ufffd`)
  const cut = flowElements.filter(({ name }) => name?.endsWith('…'))
  expect(cut.map(({ documentation }) => documentation[0].text)).toEqual([`2. ${LONG}`, LONG])
})

const MODELS = { library, awkward, odd, triggered, claims: () => modelOf({ 'claims.md': PROCEDURE }) }

test.for(Object.entries(MODELS))('the %s model is valid BPMN, tidily laid out', async ([, model]) => {
  const xml = await exported('bpmn', model())
  expect([...(await schemaErrors(xml)), ...(await lintReports(xml)), ...(await layoutFaults(xml))]).toEqual([])
})

test('those checks find a file that is spoiled', async () => {
  const xml = await exported('bpmn', library())
  expect(await schemaErrors(xml.replace('isExecutable="false"', 'isExecutable="no"'))).toHaveLength(1)
  expect(await lintReports(xml.replace(' name="Start"', ''))).toEqual(['label-required: Lending_start'])
  expect((await layoutFaults(xml.replaceAll('width="120"', 'width="400"'))).join()).toMatch(/overlaps.*runs through/)
})

test.for([
  ['claims', '5. The clerk files the claim.'],
  ['odd', '<b>b</b>'],
])('bpmn-js draws the %s model without a warning', { skip: lacks('chromium') }, async ([name, text]) => {
  const { warnings, spilling, texts } = await modelled(await exported('bpmn', MODELS[name]()))
  expect([...warnings, ...spilling]).toEqual([])
  expect(texts.join('\n')).toContain(text)
})

test('a model without processes gives a valid diagram that says so', { skip: lacks('chromium') }, async () => {
  const xml = await exported('bpmn', modelOf({ 'a.md': 'A claim has an amount.' }))
  expect(await schemaErrors(xml)).toEqual([])
  expect(await modelled(xml)).toEqual({
    warnings: [],
    spilling: [],
    texts: [expect.stringContaining('has no process')],
  })
})

const anyFlow = fc.integer({ min: 1, max: 10 }).chain((size) => {
  const to = fc.oneof({ arbitrary: fc.nat(size - 1), weight: 6 }, { arbitrary: fc.constant('end'), weight: 1 })
  const branch = fc.record({ to, kind: fc.constant('branch'), label: fc.lorem({ maxCount: 12 }) })
  const exits = fc.array(fc.oneof(fc.record({ to }), branch), { maxLength: 3 })
  const node = fc.record({ who: fc.constantFrom(...ROLES), text: fc.lorem({ maxCount: 25 }), exits })
  return fc.array(node, { minLength: size, maxLength: size })
})

test('in any flow, every step is drawn, no boxes overlap and no line runs through one', async () => {
  await fc.assert(
    fc.asyncProperty(anyFlow, async (nodes) => {
      const xml = await exported('bpmn', written(nodes.map((node, index) => ({ ...node, number: String(index + 1) }))))
      expect(xml.match(/<bpmn:task /g)).toHaveLength(nodes.length)
      expect(await layoutFaults(xml)).toEqual([])
    }),
    { numRuns: 60 },
  )
})

test('a step that is one of two actions is a decision, and one that is both is not', async () => {
  const model = modelOf({
    'claims.md': `# Handling a claim

1. The clerk stamps the claim while the clerk scans the claim.
2. The assessor approves or rejects the claim.
3. The clerk signs and files the claim or the receipt.
`,
  })
  expect((await waysOf(model)).map((way) => way.replace(/ The clerk [^.]*\./g, ''))).toEqual([
    '1. X [Approve] > 2. Approve Claim',
    '1. X [Reject] > 2. Reject Claim',
    '2. Approve Claim X > 3.',
    '2. Reject Claim X > 3.',
    '3. > End',
    'Start > 1.',
  ])
  const { flowElements } = await processIn(model)
  expect(flowElements.find(({ name }) => name === '2. Reject Claim').documentation[0].text).toContain(
    'approves or rejects',
  )
  expect(await lintReports(await exported('bpmn', model))).toEqual([])
})
