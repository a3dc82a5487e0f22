import { describe, expect, test } from 'vitest'
import { factsOf } from '../../../support/facts.ts'

describe('ways of saying "only"', () => {
  test.each([
    'No one other than the treasurer may sign cheques.',
    'Nobody, except the treasurer, may sign cheques.',
    'No staff member but the treasurer is allowed to sign cheques.',
    'Cheques must not be signed by anyone but the treasurer.',
    'Cheques must not be signed except by the treasurer.',
    'Cheques are signed by the treasurer and may not be signed by anyone else.',
    'Cheques are signed solely by the treasurer.',
    'Cheques are signed by the treasurer only.',
    'Cheques are signed by the treasurer alone.',
    'The treasurer alone may sign cheques.',
    'The treasurer is the only person who can sign cheques.',
    'The treasurer is the only person allowed to sign cheques.',
    'The treasurer has sole authority to sign cheques.',
    'Signing cheques is reserved for the treasurer.',
    'Signing of cheques is the sole responsibility of the treasurer.',
  ])('%j', (text) =>
    expect(factsOf(text)).toMatchObject({ rules: ['Treasurer may sign Cheque'], notes: ['Reserved for Treasurer'] }),
  )

  test('access that is restricted to a role is that role’s alone', () =>
    expect(factsOf('Access to the ledger is restricted to auditors.')).toMatchObject({
      rules: ['Auditor may access Ledger'],
      notes: ['Reserved for Auditor'],
    }))

  test.each([
    'Access to the ledger is restricted for tellers.',
    'Access to the ledger is not restricted to auditors.',
    'Cheques may be signed by anyone but the treasurer.',
    'The treasurer is not the only person who can sign cheques.',
  ])('%j reserves nothing', (text) => expect(factsOf(text).notes).toEqual([]))
})

describe('ways of saying "must not"', () => {
  test.each([
    'Under no circumstances may a teller sign cheques.',
    'Under no circumstances are tellers allowed to sign cheques.',
    'At no time shall audit cheques be signed by tellers.',
    'Tellers may under no circumstances sign cheques.',
    'Tellers must not, under any circumstances, sign cheques.',
    'Cheques are not to be signed by tellers.',
    'Tellers have no authority to sign cheques.',
    'It is forbidden for tellers to sign cheques.',
    'It is not permitted for tellers to sign cheques.',
  ])('%j', (text) => expect(factsOf(text)).toMatchObject({ notes: ['Forbidden to Teller'], rules: [], tasks: [] }))

  test('a nominalisation that is prohibited is no task', () =>
    expect(factsOf('Disposal of records is prohibited.')).toMatchObject({
      notes: [expect.stringContaining('Forbidden')],
      tasks: [],
    }))
})

describe('ways of giving an order of events', () => {
  test.each([
    ['Goods are not picked until the card is charged.', 'pick Good'],
    ['The clerk must not pay the invoice until the manager has approved the order.', 'pay Invoice'],
    ['The nurse checks the dose, after which the doctor signs the chart.', 'sign Chart'],
    ['Having checked the form, the clerk signs the letter.', 'sign Letter'],
    ['The router is installed after activation of the line.', 'install Router'],
    ['Following approval of the loan, the clerk books it.', 'book Loan'],
    ['The clerk checks the form prior to submission of the claim.', 'submit Claim'],
    ['Inspection of the parcel precedes its dispatch.', 'dispatch Parcel'],
    ['Inspection of the parcel is followed by approval of the invoice.', 'approve Invoice'],
    ['Approval of the invoice follows inspection of the parcel.', 'approve Invoice'],
    ['Installation of the router takes place after activation of the line.', 'install Router'],
  ])('%j', (text, later) => expect(factsOf(text).notes).toEqual([`Comes before "${later}"`]))

  test('the event that a period counts from is no step', () =>
    expect(factsOf('The clerk archives the file 30 days after closure of the account.').resources).toEqual(['File']))
})

describe('ways of giving someone work', () => {
  test.each([
    ['Approval of refunds rests with the controller.', ['controller-approve-refund']],
    ['Approval of refunds falls to the controller.', ['controller-approve-refund']],
    [
      'The clerk is responsible for the review and approval of timesheets.',
      ['clerk-approve-timesheet', 'clerk-review-timesheet'],
    ],
    [
      'The clerk is responsible for the logging, auditing and retention of records.',
      ['clerk-audit-record', 'clerk-log-record', 'clerk-retain-record'],
    ],
    ['Plans get updated by the nurse.', ['nurse-update-plan']],
    ['The clerk takes care of the invoice.', ['clerk-take-care-of-invoice']],
  ])('%j', (text, tasks) => expect(factsOf(text).tasks).toEqual(tasks))
})

test.each(['Refunds are due within 30 days.', 'The Committee meets quarterly.', 'Fire drills occur twice a year.'])(
  'no verb is made up for %j',
  (text) => expect(factsOf(text).dna.operations ?? []).toEqual([]),
)
