import { expect, test } from 'vitest'
import { jumpsIn } from '../../../../src/extract/rules/work/jumps.ts'
import { processesOf } from '../../../../src/generate/view/processes.ts'
import { modelOf } from '../../../support/chunks.ts'
import { factsOf } from '../../../support/facts.ts'
import { arrowsOf } from '../../../support/flows.ts'

const modelFor = (text) => modelOf({ 'notes.md': `# Claims\n\n${text}` })
const arrowsIn = (text) => arrowsOf(modelFor(text))
const numbered = (...steps) => `## Procedure\n\n${steps.map((step, index) => `${index + 1}. ${step}`).join('\n')}`
const [CHECK, SIGN, PAY] = ['The clerk checks the claim.', 'The manager signs the form.', 'The cashier pays the claim.']

test.each([
  ['Go to step 9.', [['9', undefined]]],
  ['If it is torn, go back to step 2.', [['2', 'If it is torn']]],
  ['Skip to step 4.2 unless it is urgent.', [['4.2', 'unless it is urgent']]],
  [
    'If yes, proceed to step 4; otherwise, continue with step 6.',
    [
      ['4', 'If yes'],
      ['6', 'otherwise'],
    ],
  ],
  [
    'Go to step 4 if it is signed, or to step 6 if not.',
    [
      ['4', 'if it is signed'],
      ['6', 'if not'],
    ],
  ],
  ['Repeat steps 2 to 4 until it is dry.', [['2', 'Repeat steps 2 to 4 until it is dry']]],
  ['If nobody replies, the process ends.', [['end', 'If nobody replies']]],
  ['This concludes the procedure.', [['end', undefined]]],
  ['Do not proceed to step 5 until it is dry.', []],
  ['Go to step 3 of the packing guide.', []],
  ['When the process is complete, file the form.', []],
  ['Cover goes on where it would otherwise end.', []],
  ['Go to step 5 for urgent orders.', [['5', 'for urgent orders']]],
  ['Use the figure from step 2.', []],
  ['Complete the process within two days.', []],
])('the jumps in %j', (text, jumps) =>
  expect(jumpsIn(text).map(({ target, condition }) => [target, condition])).toEqual(jumps),
)

test('a jump back is a loop in the flow, and none in DNA', () => {
  const text = numbered(CHECK, `${SIGN} If the form is torn, go back to step 1.`, PAY)
  expect(arrowsIn(text)).toEqual(['1 > 2', '2 > 1: If the form is torn', '2 > 3: Otherwise', '3 > End'])
  expect(factsOf(text).steps).toEqual(['clerk-check-claim', '1 > manager-sign-form', '2 > cashier-pay-claim'])
})

test('nothing follows a branch that ends', () => {
  const text = numbered(`${CHECK} If it is late, the clerk informs the customer and the process ends.`, SIGN)
  expect(arrowsIn(text)).toEqual([
    '1 > End: If it is late, the clerk informs the customer',
    '1 > 2: Otherwise',
    '2 > End',
  ])
  expect(factsOf(text).steps).toEqual(['clerk-check-claim', '1 > clerk-inform-customer', '1 > manager-sign-form'])
})

test('a step that opens with "if" can be passed over, and one with "otherwise" is its alternative', () => {
  const large = 'If the claim is large, the manager signs the form.'
  expect(arrowsIn(numbered(CHECK, large, PAY))).toEqual([
    '1 > 2: If the claim is large',
    '1 > 3: Otherwise',
    '2 > 3',
    '3 > End',
  ])
  expect(arrowsIn(numbered(CHECK, large, 'Otherwise, the clerk signs the form.', PAY))).toEqual([
    '1 > 2: If the claim is large',
    '1 > 3: Otherwise',
    '2 > 4',
    '3 > 4',
    '4 > End',
  ])
})

test('"meanwhile" goes beside the step before', () =>
  expect(arrowsIn(numbered(CHECK, SIGN, 'Meanwhile, the clerk files the receipt.', PAY))).toEqual([
    '1 > 2',
    '1 > 3',
    '2 > 4',
    '3 > 4',
    '4 > End',
  ]))

test('headed steps take their numbers and performers from their tables, and go only where they say', () => {
  const step = (number, title, who, text) =>
    `### 8.${number} ${title}\n\n| Step | When | Who |\n|-|-|-|\n| ${number} | At once | ${who} |\n\n${text}\n\n`
  const text = `## 8 Procedure\n\n${[
    step(
      1,
      'Check',
      'Clerk',
      'Check the claim.\n\n- If it is complete, move to step 3.\n- If it is not, move to step 2.',
    ),
    step(2, 'Refuse (process stopped)', 'Manager', 'The claim must be rejected.\n\nThis concludes the process.'),
    step(3, 'Pay', 'Cashier', 'Pay the claim.'),
  ].join('')}`
  expect(arrowsIn(text)).toEqual(['1 > 3: If it is complete', '1 > 2: If it is not', '2 > End', '3 > End'])
  expect(factsOf(text).steps).toEqual(['clerk-check-claim', '1 > manager-reject-claim', '1 > cashier-pay-claim'])
})

test('a table keeps its own numbers, its Responsibility column and its Next step column', () => {
  const text = `| Step | Action | Responsibility | Next step |\n|-|-|-|-|
| 10 | Test the sample | Analyst | Pass: 30, Fail: 20 |
| 20 | Remix the batch | Operator | 10 |
| 30 | Release the batch | Manager | End |`
  expect(arrowsIn(text)).toEqual(['10 > 30: Pass', '10 > 20: Fail', '20 > 10', '30 > End'])
  expect(factsOf(text).dna.processes[0].steps.map(({ id, description }) => [id, description])).toEqual([
    ['analyst-test-sample', undefined],
    ['operator-remix-batch', 'Fail'],
    ['manager-release-batch', 'Pass'],
  ])
})

test('sub-flows follow neither the main flow nor each other', () => {
  const text = `## Main Flow\n\nThe clerk opens an account [S1] or closes an account [S2].\n\n## Sub-flows\n
[S1] The clerk enters the address.\n\n[S2] The clerk refunds the balance [UC7, S1].\n\n[S3] The clerk prints the statement.`
  expect(arrowsIn(text).map((arrow) => arrow.replace(/^The .*\. /, ''))).toEqual(['~ S1', '~ S2'])
  expect(factsOf(text).steps.filter((step) => step.includes('>'))).toEqual([])
})

test('an extension hangs on its step, and may come back', () =>
  expect(
    arrowsIn(`## Main Flow\n\n1. ${CHECK}\n2. ${PAY}\n\n## Extensions\n\n2a. The till is empty. Resume at step 1.`),
  ).toEqual(['1 > 2', '2 > End', '2 ~ 2a', '2a > 1']))

test('a narrative has branches and ends, and no numbers', () => {
  const text = `First the clerk checks the claim. If the claim is late, the clerk informs the customer and the process ends. Then the manager signs the form. Finally the cashier pays the claim.`
  expect(arrowsIn(text)).toEqual([
    'Check Claim > Inform Customer: If the claim is late',
    'Check Claim > Sign Form: Otherwise',
    'Inform Customer > End',
    'Sign Form > Pay Claim',
  ])
  expect(processesOf(modelFor(text))[0].shapes.filter(({ number }) => number)).toEqual([])
})

test.each([
  ['If the part is not available', [{ attribute: 'part', operator: 'neq', value: 'available' }]],
  ['If it has not been done before', undefined],
  ['If the amount exceeds $500 and the customer is new', undefined],
  ['If the form is signed by the owner', undefined],
])('%j is kept in words, and is a Rule only if that says as much', (words, conditions) => {
  const { dna } = factsOf(numbered(CHECK, `${words}, the manager signs the form.`, PAY))
  expect(dna.processes[0].steps[1].description).toBe(words)
  expect(dna.rules?.find(({ name }) => name === dna.processes[0].steps[1].conditions?.[0])?.conditions).toEqual(
    conditions,
  )
})

test('a jump reaches a step that is only a click', () => {
  const text = numbered(`${CHECK} If it is small, go to step 3.`, `${SIGN} The process ends.`, 'Click Submit.', PAY)
  expect(arrowsIn(text)).toEqual(['1 > 3: If it is small', '1 > 2: Otherwise', '2 > End', '3 > 4', '4 > End'])
  expect(factsOf(text).steps).toEqual(['clerk-check-claim', '1 > manager-sign-form', '1 > cashier-pay-claim'])
})

test.each([
  ['If the form is torn, the process starts again.', ['Sign Form > Check Claim: If the form is torn']],
  ['This step is repeated until the ink is dry.', ['Sign Form > Sign Form: Repeat until the ink is dry']],
  ['These steps are repeated for each claim.', []],
])('in a narrative, %j gives these loops, and DNA none', (loop, arrows) => {
  const text = `First the clerk checks the claim. Then the manager signs the form. ${loop} Finally the cashier pays the claim.`
  expect(arrowsIn(text).filter((arrow) => /^Sign Form > (?!Pay)/.test(arrow))).toEqual(arrows)
  expect(factsOf(text).steps).toEqual(['clerk-check-claim', '1 > manager-sign-form', '2 > cashier-pay-claim'])
})
