import { describe, expect, test } from 'vitest'
import { dnaOfModel } from '../../../src/reconcile/model/model.ts'
import { entryAt, modelOf } from '../../support/chunks.ts'

const modelFrom = (...texts) => modelOf(Object.fromEntries(texts.map((text, index) => [`${index}.md`, text])))
const dated = (date, text) => `Effective date: ${date}\n\n${text}`
const steps = (...lines) => `## Packing Process\n\n${lines.map((line, at) => `${at + 1}. ${line}.`).join('\n')}`
const parcel = (row) => `## Parcel\n\n| Field | Type | Required |\n|-|-|-|\n| ${row} |\n| Sender | Text | Yes |`

describe('a disagreement is one conflict that quotes both documents', () => {
  test.each([
    [
      'threshold',
      'The manager may approve refunds of up to $500.',
      'Refunds worth $2k or less may be approved by managers.',
    ],
    ['threshold', 'Gifts are capped at £50.', 'The maximum value of a gift is eighty pounds.'],
    ['threshold', '| Expense | Limit |\n|-|-|\n| Taxi fare | $60 |', 'Taxi fares must not exceed $45.'],
    [
      'threshold',
      '| Role | Action | Limit |\n|-|-|-|\n| Teller | Approve the withdrawal | $900 |',
      'Tellers may approve withdrawals of up to $500.',
    ],
    [
      'threshold',
      'Staff may carry over a maximum of five days of leave.',
      'Staff may carry over up to ten days of leave.',
    ],
    ['threshold', 'The manager may waive fees up to €150.', 'The manager may waive a fee of no more than 90 euros.'],
    ['deadline', 'The clerk pays the invoice within 5 days.', 'The clerk pays the invoice within 5 business days.'],
    [
      'deadline',
      'The clerk has a six-hour window to file the claim.',
      'Claims are filed by the third day after receipt.',
    ],
    ['deadline', 'Assessment of claims is due within ten days.', 'Assess each claim within 15 days.'],
    ['access', 'Tellers must never approve loans, even when the manager is away.', 'Tellers may approve loans.'],
    ['access', 'Regardless of when they ask, tellers must not approve loans.', 'Tellers may approve loans.'],
    ['access', 'Only the treasurer may sign cheques.', 'The clerk signs the cheque.'],
    ['access', 'Cheques are not to be signed by clerks.', 'Clerks have the authority to sign cheques.'],
    ['access', 'Access to the ledger is limited to the auditor.', 'Clerks are given access to the ledger.'],
    [
      'access',
      'Only managers may void sales.',
      '| Role | Permissions |\n|-|-|\n| Cashier | Print receipts, void sales |',
    ],
    ['order', steps('Weigh the parcel', 'Label the parcel'), steps('Label the parcel', 'Weigh the parcel')],
    ['order', 'Having weighed the parcel, the clerk prints the label.', steps('Print the label', 'Weigh the parcel')],
    ['order', 'Inspection of the parcel precedes its dispatch.', steps('Dispatch the parcel', 'Inspect the parcel')],
    [
      'order',
      'The clerk checks references first and only then sends the offer.',
      'The clerk sends the offer before checking the references.',
    ],
    ['type', parcel('Barcode | Integer | Yes'), 'The barcode of a Parcel is stored as text.'],
    [
      'length',
      parcel('Barcode | varchar(12) | Yes'),
      'The system allows up to 20 characters for the barcode of a Parcel.',
    ],
    ['required', parcel('Postcode | Text | No'), 'A Parcel without a postcode will be rejected.'],
    ['required', parcel('Postcode | Text | No'), 'The mandatory fields of a Parcel are the sender and the postcode.'],
    [
      'values',
      'A Parcel is in one of two states: Held or Sent.',
      'The status of a Parcel is one of Held, Sent or Lost.',
    ],
    [
      'values',
      'Incidents are classified by severity as Minor or Major.',
      'The severity of an Incident is one of Low, High.',
    ],
    ['schedule', 'The clerk reconciles the ledger monthly.', 'Reconciliation of the ledger takes place each week.'],
    ['schedule', 'The clerk counts the stock every week.', '## Monthly tasks\n\n- Count the stock.'],
  ])('%s: %j against %j', (topic, a, b) => {
    const { conflicts } = modelFrom(a, b)
    expect(conflicts.map((conflict) => conflict.topic)).toEqual([topic])
    expect([...new Set(conflicts[0].values.map(({ source }) => source.uri))].sort()).toEqual([
      'file:///0.md',
      'file:///1.md',
    ])
  })
})

describe('what only seems to disagree is no conflict', () => {
  // The third text does disagree with the first, which shows that the point was read.
  test.each([
    ['Pay the invoice within $.', '48 hours', 'two days', 'three days'],
    ['Loans must not exceed $.', '$10k', '10,000 dollars', '$20k'],
    ['A pallet must not weigh more than $.', 'one tonne', '1,000 kg', '900 kg'],
    ['The clerk counts the stock $.', 'quarterly', 'every three months', 'monthly'],
    [
      'The $.',
      'clerk may approve loans up to $5',
      'manager may approve loans up to $9',
      'clerk may approve loans up to $9',
    ],
    [
      'For $.',
      'internal orders, the clerk pays the invoice within 2 days',
      'international orders, the clerk pays the invoice within 9 days',
      'an internal order, the clerk pays the invoice within 9 days',
    ],
    ['Withdrawals are limited to $.', '$500 per day', '$2,000 per week', '$800 a day'],
    ['Hotel costs must not exceed $.', '$150 in Leeds', '$300 in London', '$200 in Leeds'],
    ['The officer submits the $.', 'initial report within a day', 'final report within a week', 'report within a week'],
    ['Managers may approve $.', 'secured loans up to $9', 'unsecured loans up to $5', 'secured loans up to $5'],
    [
      'The officer reports the breach to the $.',
      'regulator within 3 days',
      'board within 9 days',
      'regulator within 9 days',
    ],
    ['The status of an Order is one of $.', 'On-Hold, Cancelled', 'canceled or on hold', 'Open, Cancelled'],
    ['$.', 'Only managers may sign leases', 'The Store Manager signs the lease', 'The clerk signs the lease'],
    ['$.', 'Buyers approve orders', 'Buyers must not approve their own orders', 'Buyers must not approve orders'],
    [
      '$',
      steps('Weigh the parcel', 'Seal the box'),
      steps('Weigh the parcel', 'Print the label', 'Seal the box'),
      steps('Seal the box', 'Weigh the parcel'),
    ],
  ])('%j with %j and %j', (frame, ...fillings) => {
    const [a, alike, rival] = fillings.map((words) => frame.replace('$', () => words))
    expect([modelFrom(a, alike).conflicts, modelFrom(a, rival).conflicts.length]).toEqual([[], 1])
  })

  test('a parameter of a request is not a field of its record', () => {
    const query = '## Parcels\n\n| Query parameter | Type | Required |\n|-|-|-|\n| Barcode | Text | No |'
    const model = modelFrom(`${query}\n\n${parcel('Barcode | Text | Yes')}`)
    expect(model.conflicts).toEqual([])
    expect(entryAt(model, 'resources.ParcelQueryParameter').primitive.attributes).toMatchObject([{ required: false }])
  })
})

describe('the side that the model holds', () => {
  const limit = (amount, more = '') => `Loans must not exceed $${amount}. ${more}`
  const heldIn = (...texts) =>
    dnaOfModel(modelFrom(...texts)).rules.flatMap(({ conditions }) => conditions.map(({ value }) => value))

  test('is that of most documents, else of the latest', () => {
    const [old, recent] = [dated('2020-01-01', limit(500)), dated('2024-01-01', limit(900))]
    expect([heldIn(old, recent), heldIn(recent, old)]).toEqual([[900], [900]])
    expect(heldIn(old, recent, dated('2019-01-01', limit(500, 'Ask the clerk.')))).toEqual([500])
  })

  test('is that of a stated date, however late an undated file was modified', () => {
    const model = modelFrom(dated('2020-01-01', limit(500)), limit(900))
    expect(model.conflicts).toMatchObject([
      { held: { value: { value: 500 } }, recommendation: { reason: expect.stringMatching(/no date$/) } },
    ])
  })

  test('owes nothing to copies', () => {
    const old = dated('2020-01-01', limit(500))
    expect(heldIn(old, old, old, dated('2024-01-01', limit(900)))).toEqual([900])
  })

  test('never widens access, whatever is recommended', () => {
    const model = modelFrom(
      dated('2020-01-01', 'Only the treasurer may sign cheques.'),
      dated('2024-01-01', 'Clerks may sign cheques.'),
    )
    expect(model.conflicts).toMatchObject([{ recommendation: { value: true }, held: { value: false } }])
    expect(dnaOfModel(model).rules).toMatchObject([{ allow: [{ role: 'Treasurer' }] }])
  })
})

test('a document can disagree with itself', () => {
  const text = '## Limits\n\nLoans must not exceed $500.\n\n## Summary\n\nLoans must not exceed $900.'
  expect(modelFrom(text).conflicts).toMatchObject([
    { summary: expect.stringMatching(/^One document disagrees with itself/) },
  ])
})
