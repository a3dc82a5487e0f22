import { expect, test } from 'vitest'
import { modelOf } from '../../support/chunks.ts'
import { dnaModel, noun, oneOf, to } from '../../support/exports.ts'
import { prototypeOf } from '../../support/prototype.ts'

const fields = (required) =>
  `## Refund fields\n\n| Field | Type | Required |\n|-|-|-|\n| Amount | Decimal | Yes |\n| Reason | Text | ${required} |\n`

const POLICY = `# Refunds

Only supervisors may approve refunds. The clerk prints the receipt. Trainees must not cancel refunds.

The amount of a refund must not exceed $300. The supervisor must approve each refund within 2 days.

${fields('Yes')}`

const quoted = ({ status, body }) => [
  status,
  ...body.violations.flatMap(({ passages }) => passages.map(({ quote }) => quote)),
]

test('a right, a ban and a task each refuse with their own passage', async () => {
  const { send } = prototypeOf(modelOf({ 'refunds.md': POLICY }))
  const refused = await send('POST /api/refunds/1/approve', { role: 'Clerk' })
  expect(refused.body.detail).toBe(
    'The documents reserve “approve Refund” for Supervisor. “Only supervisors may approve refunds.” (refunds.md, line 3)',
  )
  expect((await send('POST /api/refunds/1/approve', { role: 'supervisor' })).status).toBe(200)
  expect(quoted(await send('POST /api/refunds/1/cancel', { role: 'Trainee' }))).toEqual([
    403,
    'Trainees must not cancel refunds.',
  ])
  expect((await send('POST /api/refunds/1/cancel', { role: 'Clerk' })).status).toBe(200)
  expect(quoted(await send('POST /api/receipts/any/print', { role: 'Trainee' }))).toEqual([
    403,
    'The clerk prints the receipt.',
  ])
  expect((await send('POST /api/receipts/any/print', { role: 'Clerk' })).status).toBe(202)
  expect((await send('GET /prototype/activity?target=Refund&key=[1]')).body).toMatchObject([
    { role: 'Clerk', summary: 'Cancel Refund' },
    { role: 'Supervisor', summary: 'Approve Refund' },
  ])
})

test('naming no role, or an unknown one, is no way round a ban', async () => {
  const { send } = prototypeOf(modelOf({ 'refunds.md': POLICY }))
  expect((await send('POST /api/refunds/1/cancel')).body.detail).toContain('No role was named')
  expect((await send('POST /api/refunds/1/cancel', { role: 'Root' })).body.detail).toContain(
    'The model has no role “Root”',
  )
})

test('a limit binds a new record and an edit', async () => {
  const { send } = prototypeOf(modelOf({ 'refunds.md': POLICY }))
  for (const line of ['POST /api/refunds', 'PUT /api/refunds/1']) {
    const over = await send(line, { body: { amount: 300.01, reason: 'Torn' } })
    expect(quoted(over).slice(1)).toEqual(['The amount of a refund must not exceed $300.'])
    expect((await send(line, { body: { amount: 300, reason: 'Torn' } })).status).toBeLessThan(300)
  }
})

test('a refusal never quotes the side that lost a conflict, and says that there is one', async () => {
  const { send } = prototypeOf(modelOf({ 'a.md': POLICY, 'b.md': `# Desk\n\n${fields('Yes')}`, 'c.md': fields('No') }))
  const refused = await send('POST /api/refunds', { body: { amount: 1 } })
  expect(quoted(refused)).toEqual([422, 'Reason | Text | Yes', 'Reason | Text | Yes'])
  expect(refused.body.violations[0].disputes).toEqual([expect.stringContaining('reason')])
})

test('a deadline is shown beside its operation as not enforced', async () => {
  const { send } = prototypeOf(modelOf({ 'refunds.md': POLICY }))
  const { routes } = (await send('GET /prototype/model', { role: 'Clerk' })).body
  expect(routes.find(({ id }) => id === 'approveRefund')).toMatchObject({
    roles: ['Supervisor'],
    refusal: { passages: [{ quote: 'Only supervisors may approve refunds.' }] },
    unenforced: [{ words: 'Within 2 days (Supervisor)', reason: 'nothing here keeps time' }],
  })
})

const condition = (name, operation, attribute, operator, value, more = {}) => ({
  name,
  operation,
  type: 'condition',
  conditions: [{ attribute, operator, value }],
  ...more,
})

const kiln = () =>
  dnaModel({
    domain: {
      resources: [
        noun('Kiln', { state: oneOf('cold', 'hot') }),
        noun('Pot', { kiln_id: to('Kiln'), state: oneOf('wet', 'dry', 'fired'), fired_on: 'date', weight: 'number' }),
      ],
      roles: [{ name: 'Potter' }, { name: 'Master', parent: 'Potter' }, { name: 'Helper' }],
    },
    operations: [
      { name: 'Pot.Dry', target: 'Pot', action: 'Dry', changes: [{ attribute: 'state', set: 'dry' }] },
      {
        name: 'Pot.Fire',
        target: 'Pot',
        action: 'Fire',
        changes: [
          { attribute: 'state', set: 'fired' },
          { attribute: 'fired_on', set: 'now' },
          { attribute: 'glaze', set: 'blue' },
        ],
      },
    ],
    rules: [
      { operation: 'Pot.Fire', type: 'access', allow: [{ role: 'Potter', ownership: true }] },
      condition('IsDry', 'Pot.Fire', 'pot.state', 'eq', 'dry'),
      condition('IsHot', 'Pot.Fire', 'kiln.state', 'eq', 'hot'),
      condition('HasRoom', 'Pot.Fire', 'kiln.free_shelves', 'gt', 0),
      condition('IsLight', 'Pot.Dry', 'weight', 'lte', 5, { allow: [{ role: 'Helper' }] }),
    ],
  })

test('conditions on the record and on one that it refers to come before its status changes', async () => {
  const { send } = prototypeOf(kiln())
  const fire = () => send('POST /api/pots/1/fire', { role: 'Master' })
  const early = await fire()
  expect([early.status, ...early.body.violations.map(({ words }) => words)]).toEqual([
    409,
    'Only if pot.state is dry; it is wet',
    'Only if kiln.state is hot; it is cold',
  ])
  expect(early.body.violations[0].passages[0].quote).toContain('IsDry')
  await send('PUT /api/kilns/1', { body: { state: 'hot' } })
  await send('POST /api/pots/1/dry', { role: 'Potter' })
  expect((await fire()).body).toMatchObject({ state: 'fired', fired_on: expect.stringMatching(/^\d{4}-\d\d-\d\d$/) })
  expect((await fire()).status).toBe(409)
})

test('a condition for one role binds no other', async () => {
  const { send } = prototypeOf(kiln())
  expect((await send('POST /api/pots/1/dry', { role: 'Helper' })).status).toBe(409)
  expect((await send('POST /api/pots/1/dry', { role: 'Potter' })).status).toBe(200)
})

test('what has no field, and ownership, are shown as not enforced', async () => {
  const { routes } = (await prototypeOf(kiln()).send('GET /prototype/model')).body
  expect(
    routes.find(({ id }) => id === 'firePot').unenforced.map(({ words, reason }) => `${words}: ${reason}`),
  ).toEqual([
    'Only if kiln.free_shelves is over 0: no record has the field kiln.free_shelves',
    'Sets glaze to blue: it has no field glaze to set',
    'Allowed to Potter (as its owner): a caller is known only by a role',
  ])
})
