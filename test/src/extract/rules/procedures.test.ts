import { expect, test } from 'vitest'
import { factsOf } from '../../../support/facts.ts'

const IN_ORDER = ['clerk-check-claim', '1 > manager-sign-form', '2 > clerk-pay-claim']

test.each([
  ['numbered steps', '1. The clerk checks the claim.\n2. The manager signs the form.\n3. The clerk pays the claim.'],
  [
    'a step table',
    '| Step | Action | Who |\n|-|-|-|\n| 1 | Check the claim | Clerk |\n| 2 | Sign the form | Manager |\n| 3 | Pay the claim | Clerk |',
  ],
  [
    'numbered headings',
    '## Step 1: Check\n\nThe clerk checks the claim.\n\n## Step 2: Sign\n\nThe manager signs the form.\n\n## Step 3: Pay\n\nThe clerk pays the claim.',
  ],
  ['a narrative', 'First the clerk checks the claim. The clerk pays the claim after the manager signs the form.'],
  [
    'a use case',
    '## Main Flow\n\nThe clerk checks the claim. The manager signs the form.\n\nThe clerk pays the claim.',
  ],
])('%s', (_, text) => expect(factsOf(`# Claims\n\n${text}`).steps).toEqual(IN_ORDER))

test('"if" and "otherwise" are a condition and its else, and the ways meet again', () => {
  const { steps, dna } = factsOf(
    '1. The clerk checks the claim.\n2. If the amount exceeds $500, the manager signs the claim.\n3. Otherwise, the clerk signs the claim.\n4. The cashier pays the claim.',
  )
  expect(steps).toEqual([
    'clerk-check-claim',
    '1 > manager-sign-claim',
    '1 > clerk-sign-claim',
    '2 > 3 > cashier-pay-claim',
  ])
  expect(dna.processes[0].steps[1]).toMatchObject({ conditions: [dna.rules[0].name], else: 'clerk-sign-claim' })
  expect(dna.rules[0].conditions).toEqual([{ attribute: 'amount', operator: 'gt', value: 500, unit: 'USD' }])
})

test('"meanwhile" runs beside the step before', () => {
  const { steps } = factsOf(
    'The clerk takes the order. Then the cook prepares the meal. Meanwhile, the waiter sets the table. Finally the waiter serves the meal.',
  )
  expect(steps).toEqual([
    'clerk-take-order',
    '1 > cook-prepare-meal',
    '1 > waiter-set-table',
    '2 > 3 > waiter-serve-meal',
  ])
})

test('a step that names no performer goes to Unassigned', () => {
  expect(factsOf('1. Unload the pallets.\n2. Count the cartons.').tasks).toEqual([
    'unassigned-count-carton',
    'unassigned-unload-pallet',
  ])
})

test('a generic heading takes the document’s title', () => {
  expect(
    factsOf('# Goods Receiving\n\n## Procedure\n\n1. Unload the pallets.\n2. Count the cartons.').dna.processes[0].name,
  ).toBe('GoodsReceivingProcess')
})

test.each([
  '## Authority\n\n1. Managers may sign contracts.\n2. Clerks must keep receipts.\n3. Auditors may read the ledger.',
  '## Responsibilities\n\n1. The clerk keeps the ledger.\n2. The manager signs contracts.',
  'The clerk keeps the ledger. The manager signs contracts. The auditor reads reports.',
  'The gardener waters the lawn every day. The gardener trims the hedge every month. The owner inspects the lawn. Then the owner pays the gardener.',
])('%j is no process', (text) => expect(factsOf(text).steps).toEqual([]))
