import { expect, test } from 'vitest'
import { readMarkdown } from '../../../adapters/formats/markdown/read-markdown.ts'
import { extractWithModel } from '../../../adapters/openai/extract.ts'
import { DnaValidator } from '../../../src/dna/index.ts'
import { documentOf } from '../../../src/document/document-of.ts'
import { extracted, modelOf } from '../../support/chunks.ts'
import { arrowsOf } from '../../support/flows.ts'
import { NOTHING, plainReply, said } from '../../support/model-server.js'

const chain = (actions) =>
  actions.map((_, at) => ({ action: at, after: at ? [at - 1] : [], when: null, otherwise: null }))
const procedure = (actions, steps = chain(actions)) => ({ actions, procedures: [{ name: 'Claims', steps }] })

/** `reply` is given each section's text. */
async function drawn(markdown, reply) {
  const document = documentOf(readMarkdown(Buffer.from(markdown)), 'notes.md')
  const call = async ({ messages }) => ({
    ending: 'whole',
    content: JSON.stringify({ ...NOTHING, ...reply(JSON.parse(messages.at(-1).content).text) }),
  })
  const { findings, warnings } = await extractWithModel(document, 'any', { call, cached: async () => undefined })
  const result = extracted(document, { findings })
  expect(new DnaValidator().validateCrossLayer({ operational: result.dna }).errors).toEqual([])
  const steps = Object.fromEntries(result.dna.processes[0].steps.map((step) => [step.id, step]))
  return { findings, steps, arrows: arrowsOf(result.model), warnings: warnings.map(({ message }) => message) }
}

const inOrder = (more) => (text) => ({ ...procedure(plainReply(text).actions), ...more })
const numbered = (...steps) => `# Claims procedure\n\n${steps.map((step, at) => `${at + 1}. ${step}`).join('\n')}`
const [FILL, CHECK, PAY] = [
  'The tenant must write the claim.',
  'The clerk must check the receipt.',
  'The bursar must pay the claim.',
]

test.each([
  ['a loop', numbered(FILL, `${CHECK} If it is unsigned, go back to step 1.`, PAY)],
  ['a skip', numbered(`${FILL} If it is small, go to step 3.`, CHECK, PAY)],
  ['an end', numbered(FILL, `${CHECK} If it is late, the process ends.`, PAY)],
  ['a step without an action', numbered(FILL, 'Is it signed? If not, go to step 1.', CHECK, PAY)],
  [
    'a table',
    `# Claims\n\n| Step | Action | Next step |\n|-|-|-|\n| 1 | ${FILL} | 3 |\n| 2 | ${PAY} | |\n| 3 | ${CHECK} | 2 |`,
  ],
  [
    'headings',
    `# Claims\n\n## Step 1: Claim\n\n${FILL}\n\n## Step 2: Check\n\n${CHECK} If it is torn, go to step 1.\n\n## Step 3: Payment\n\n${PAY}`,
  ],
])('%s is drawn as the rules draw it', async (_, markdown) => {
  const { arrows } = await drawn(markdown, inOrder())
  expect(arrows.length).toBeGreaterThan(2)
  expect(arrows).toEqual(arrowsOf(modelOf({ 'notes.md': markdown })))
})

test('depends_on follows the arrows, and not the model’s plain order', async () => {
  const { steps } = await drawn(numbered(`${FILL} If it is small, go to step 3.`, CHECK, PAY), inOrder())
  expect(steps['bursar-pay-claim'].depends_on.toSorted()).toEqual(['clerk-check-receipt', 'tenant-write-claim'])
})

test('a jump may cross from one call’s section to another', async () => {
  const middle = Array.from(
    { length: 120 },
    (_, n) => `The porter must carry the box to shelf ${n} of the long room by the stairs.`,
  )
  const { arrows } = await drawn(numbered(FILL, ...middle, `${CHECK} If it is torn, go back to step 1.`), inOrder())
  expect(arrows).toContain('122 > 1: If it is torn')
})

const jumping = (quote, to, words = null) =>
  drawn(
    numbered(FILL, CHECK, `${PAY} ${quote}`, 'The clerk must file the claim.'),
    inOrder({ jumps: [{ quote, to, case: words }] }),
  )

test.each([
  ['If the bank declines, start over.', '1', '3 > 1: If the bank declines, start over'],
  ['If the sum is odd, it goes back to the clerk.', '2', '3 > 2: If the sum is odd, it goes back to the clerk'],
  ['Redo point 2 if the sum is odd.', '2', '3 > 2: If the sum is odd'],
  [
    'If the tenant has left, nothing further is done.',
    'end',
    '3 > End: If the tenant has left, nothing further is done',
  ],
])('the model reads a jump that the rules do not: %s', async (quote, to, arrow) => {
  const { arrows, warnings } = await jumping(quote, to)
  expect([arrows.filter((one) => one.startsWith('3')), warnings]).toEqual([[arrow, '3 > 4: Otherwise'], []])
})

test.each([
  ['Keep the stub.', '1'],
  ['Keep the stub.', 'end'],
  ['Do not start over.', '1'],
  ['If the bank declines, start over.', '2'],
  ['If the sum is odd, it goes back to the clerk.', '1'],
  ['If the sum is odd, it goes back to the clerk.', '4'],
  ['Redo point 2 if the sum is odd.', '1'],
  ['Redo point 9 if the sum is odd.', '9'],
])('"%s" is no jump to %s', async (quote, to) => {
  const { arrows, warnings } = await jumping(quote, to)
  expect([arrows.filter((one) => one.startsWith('3')), warnings]).toEqual([
    ['3 > 4'],
    [expect.stringContaining('dropped')],
  ])
})

test('two clauses of a policy do not make steps of the others', async () => {
  const rules = ['Rent is due monthly.', 'Pets stay outside.', 'Keys are not lent.']
  const { findings } = await drawn(numbered(FILL, CHECK, ...rules), inOrder())
  expect(findings.at(-1)).toMatchObject({ kind: 'procedure', steps: [{ after: [] }, { after: [0] }] })
  expect(findings.at(-1).flow).toBeUndefined()
})

test('a narrative has its cases and its end, each case in its own words', async () => {
  const either = 'If the receipt is valid, the bursar pays the claim; otherwise the clerk rejects the claim.'
  const late = 'If the receipt is stale, the process ends.'
  const actions = [
    said(CHECK, 'clerk', 'check', 'receipt'),
    said(either, 'bursar', 'pay', 'claim'),
    said(either, 'clerk', 'reject', 'claim'),
  ]
  const steps = chain(actions).map((step) => ({ ...step, after: step.action ? [0] : [] }))
  const { arrows, steps: made } = await drawn(`# Claims\n\n${CHECK} ${late} ${either}`, () => procedure(actions, steps))
  expect([made['bursar-pay-claim'].description, made['clerk-reject-claim'].description]).toEqual([
    expect.stringContaining('If the receipt is valid'),
    expect.stringContaining('Otherwise'),
  ])
  expect(arrows).toEqual(
    expect.arrayContaining(
      [/> End: If the receipt is stale$/, /pay.*: If the receipt is valid$/i, /reject.*: Otherwise$/i].map((pattern) =>
        expect.stringMatching(pattern),
      ),
    ),
  )
})

test('"approves or rejects" is a choice, and nothing follows a branch that ends', async () => {
  const [choice, ending] = [
    'The clerk approves or rejects the claim.',
    'If it is forged, the clerk reports the claim and the process ends.',
  ]
  const actions = [
    said(choice, 'clerk', 'approve', 'claim'),
    said(choice, 'clerk', 'reject', 'claim'),
    said(ending, 'clerk', 'report', 'claim'),
    said(PAY, 'bursar', 'pay', 'claim'),
  ]
  const told = [[], [], [0], [2]].map((after, action) => ({ action, after, when: null, otherwise: null }))
  const { findings, steps } = await drawn(`# Claims\n\n${choice} ${ending} ${PAY}`, () => procedure(actions, told))
  expect(steps['bursar-pay-claim'].depends_on).toEqual(['clerk-approve-claim'])
  expect(findings.at(-1).flow.nodes).toContainEqual({ steps: [], exits: [0, 1].map((to) => ({ to, kind: 'branch' })) })
})

test('a use case’s sub-flows get no order, though the model chains them', async () => {
  const main = `${FILL} It is a short form. The clerk must choose the route [S1] [S2].`
  const markdown = `# Claims\n\n## Main flow\n\n${main}\n\n## Sub-flows\n\n[S1] ${CHECK}\n\n[S2] ${PAY}`
  const { arrows, steps } = await drawn(markdown, inOrder())
  expect(arrows).toEqual(arrowsOf(modelOf({ 'notes.md': markdown })))
  expect(steps['bursar-pay-claim'].depends_on).toBeUndefined()
})
