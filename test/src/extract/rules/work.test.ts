import { describe, expect, test } from 'vitest'
import { factsOf } from '../../../support/facts.ts'

describe('who does what', () => {
  test.each([
    ['The underwriter approves the loan.', ['underwriter-approve-loan']],
    ['The loan is approved by the underwriter.', ['underwriter-approve-loan']],
    ['## Underwriter\n\n- Approve the loan.', ['underwriter-approve-loan']],
    ['The underwriter is responsible for approving loans.', ['underwriter-approve-loan']],
    ['The underwriter is responsible for the approval of loans.', ['underwriter-approve-loan']],
    ['Approval of loans is the responsibility of the underwriter.', ['underwriter-approve-loan']],
    ['Every loan requires approval by the underwriter.', ['underwriter-approve-loan']],
    ['As an underwriter, I want to approve a loan so that it is paid.', ['underwriter-approve-loan']],
    ['Finance reviews purchase orders.', ['finance-review-purchase-order']],
    ['The team lead reviews pull requests.', ['team-lead-review-pull-request']],
    ['The on-call engineer triages alerts.', ['on-call-engineer-triage-alert']],
    ['Guards patrol the site and log incidents.', ['guard-log-incident', 'guard-patrol-site']],
    ['The secretary prints the letter, and the director signs it.', ['director-sign-letter', 'secretary-print-letter']],
    ['Upon receipt of the invoice, the clerk checks it.', ['clerk-check-invoice']],
    ['It is the duty of the manager to approve timesheets.', ['manager-approve-timesheet']],
    [
      'The vendor must submit the following:\n\n- Security Plan\n- Price List',
      ['vendor-submit-price-list', 'vendor-submit-security-plan'],
    ],
    [
      'The supervisor, after reviewing the timesheet, approves it.',
      ['supervisor-approve-timesheet', 'supervisor-review-timesheet'],
    ],
    ['## Duties of the Treasurer\n\n- Maintaining the accounts', ['treasurer-maintain-account']],
    ['Invoices are returned to the vendor by Accounts Payable.', ['accounts-payable-return-invoice']],
    ['Sales checks the order.', ['sales-check-order']],
    ['The kitchen prepares the meal.', ['kitchen-prepare-meal']],
    ['The officer shall:\n\n- log the call\n- sign the form', ['officer-log-call', 'officer-sign-form']],
    [
      'The clerk or the manager accepts or rejects the claim.',
      ['clerk-accept-claim', 'clerk-reject-claim', 'manager-accept-claim', 'manager-reject-claim'],
    ],
    ['Staff who travel must keep receipts.', ['staff-keep-receipt']],
    ['The policy requires the clerk to sign the form.', ['clerk-sign-form']],
    ['The foreman reminds the driver to lock the van.', ['driver-lock-van', 'foreman-remind-driver']],
    ['The foreman contacts the driver to confirm the route.', ['foreman-confirm-route', 'foreman-contact-driver']],
    ['The foreman orders new bolts to repair the gate.', ['foreman-order-bolt', 'foreman-repair-gate']],
    ['The driver is told to lock the van.', ['driver-lock-van']],
    ['The foreman checks and signs the roster.', ['foreman-check-roster', 'foreman-sign-roster']],
    ['The baker weighs, shapes or stores loaves.', ['baker-shape-loaf', 'baker-store-loaf', 'baker-weigh-loaf']],
    ['Drivers complete and return the log.', ['driver-complete-log', 'driver-return-log']],
    ['The customer records and orders are kept by the clerk.', ['clerk-keep-customer-record', 'clerk-keep-order']],
    ['The landlord and the tenant sign the lease.', ['landlord-sign-lease', 'tenant-sign-lease']],
    ['The foreman, along with the driver, checks tyres.', ['foreman-check-tyre']],
    ['The warden investigates all breaches.', ['warden-investigate-breach']],
    ['Accounts payable releases the refund.', ['accounts-payable-release-refund']],
    ['The clerk circulates the minutes.', ['clerk-circulate-minute']],
    [
      'The curator is responsible for the inspection and approval of loans.',
      ['curator-approve-loan', 'curator-inspect-loan'],
    ],
    ['Shift leads approve swaps.', ['shift-lead-approve-swap']],
    ['The permit goes to the warden for approval.', ['warden-approve-permit']],
    ['The draft is passed to the editor for review.', ['editor-review-draft']],
    ['The dean gives approval for the trip.', ['dean-approve-trip']],
    ['One of the trustees signs the deed.', ['trustee-sign-deed']],
    ['The VP of Operations signs the lease.', ['vp-of-operations-sign-lease']],
    ['When a fault is logged, the engineer triages it.', ['engineer-triage-fault']],
    ['The nurse labels the specimen.', ['nurse-label-specimen']],
    ['The buyer maintains a list of suppliers.', ['buyer-maintain-supplier-list']],
    ['The guard checks whether the driver has a permit.', ['guard-check-permit']],
    ['The clerk logs into the portal.', ['clerk-log-into-portal']],
    ['The surveyor carries out an inspection of the roof.', ['surveyor-inspect-roof']],
    ['The clerk fills out the form. She signs it.', ['clerk-fill-out-form', 'clerk-sign-form']],
    [
      'The user submits an access request. The manager approves the request.',
      ['manager-approve-access-request', 'user-submit-access-request'],
    ],
    ['The clerk checks whether the form is complete.', ['clerk-check-form']],
    ['The clerk verifies the proof of income.', ['clerk-verify-proof-of-income']],
    ['If the claim is late the clerk calls the client.', ['clerk-call-client']],
    ['As the reviewer, sign the form. You must then file the report.', ['reviewer-file-report', 'reviewer-sign-form']],
    ['| Task | Owner |\n|-|-|\n| Inspection of the vault | Archivist |', ['archivist-inspect-vault']],
    [
      'The Quality Manager (QM) signs the report. The QM files the report.',
      ['quality-manager-file-report', 'quality-manager-sign-report'],
    ],
    ['The nurse refers the patient to a specialist.', ['nurse-refer-patient']],
    ['The dispatcher makes changes to the roster.', ['dispatcher-change-roster']],
    ['The agent views information about the booking.', ['agent-view-booking']],
    ['The agent views a list of previously sent quotes.', ['agent-view-quote']],
    ['The clerk files the claim, attaching the receipts.', ['clerk-attach-receipt', 'clerk-file-claim']],
    ['The submitter signs the form.', ['submitter-sign-form']],
    ['The patient types a password.', ['patient-type-password']],
    ['A director appoints another director.', ['director-appoint-director']],
    ['Notary: a person who witnesses signatures.', ['notary-witness-signature']],
    ['A worker such as a secretary, case manager or care coordinator.', []],
    [
      'The agent opens the letter to which she wishes to reply, and then signs the form.',
      ['agent-open-letter', 'agent-sign-form'],
    ],
    ['The café owner files the W2 form.', ['cafe-owner-file-w-two-form']],
  ])('%j', (text, tasks) => expect(factsOf(text).tasks).toEqual(tasks))

  test.each([
    ['Managers may view timesheets, but not payslips or contracts.', 'Timesheet.View', ['Manager']],
    ['A user (a nurse or a pharmacist) may print labels.', 'Label.Print', ['Nurse', 'Pharmacist']],
    ['Employees acting as supervisors may approve timesheets.', 'Timesheet.Approve', ['Supervisor']],
    ['The auditor is given the option to export the ledger.', 'Ledger.Export', ['Auditor']],
  ])('a right goes no further than it is given: %j', (text, operation, roles) => {
    const rules = factsOf(text).dna.rules.map((rule) => [rule.operation, rule.allow.map(({ role }) => role)])
    expect(rules).toEqual([[operation, roles]])
  })

  test('a use case that counts things is still about work', () => {
    const { tasks } = factsOf(
      [
        'The broker selects one quote from several insurers.',
        'A quote has a premium and a start date.',
        'A quote includes a name, an address and a phone number.',
        'Each insurer has several products.',
        'The broker enters the voucher.',
        'The broker confirms the cover note.',
      ].join('\n\n'),
    )
    expect(tasks).toEqual(expect.arrayContaining(['broker-enter-voucher', 'broker-confirm-cover-note']))
  })

  test('whoever is told is an actor, and what is told is the object', () => {
    expect(factsOf('The clerk informs the client of the outcome.')).toMatchObject({
      tasks: ['clerk-inform-outcome'],
      roles: ['Clerk', 'Client'],
      notes: ['Goes to Client'],
    })
  })

  test('a RACI matrix gives a task for each R, and notes the rest', () => {
    const matrix =
      '| | Manager | Engineer |\n|-|-|-|\n| Approve budget | R | C |\n| Code review | A | R |\n| Design brief | I | A/R |'
    expect(factsOf(matrix)).toMatchObject({
      tasks: ['engineer-produce-design-brief', 'engineer-review-code', 'manager-approve-budget'],
      notes: ['Engineer is consulted', 'Manager is accountable', 'Manager is informed', 'Engineer is accountable'],
    })
  })

  test.each([
    'This policy describes the rules.',
    'The invoice shows the total.',
    'The clerk does not have to sign the form.',
    '## Revision History\n\nThe editor updated the policy.\n\n## Contents\n\n1. Approve loans',
    '| Version | Author | Change |\n|-|-|-|\n| 2 | Editor | The editor adds the form. |',
  ])('%j gives no task or rule', (text) => expect(factsOf(text)).toMatchObject({ tasks: [], rules: [] }))
})

describe('who may', () => {
  test.each([
    ['Underwriters may approve loans.', ['Underwriter may approve Loan'], []],
    ['Only underwriters may approve loans.', ['Underwriter may approve Loan'], ['Reserved for Underwriter']],
    ['Loans can be approved only by the underwriter.', ['Underwriter may approve Loan'], ['Reserved for Underwriter']],
    [
      'Approval of loans is restricted to the underwriter.',
      ['Underwriter may approve Loan'],
      ['Reserved for Underwriter'],
    ],
    ['Auditors have read access to the ledger.', ['Auditor may read Ledger'], []],
    ['The system allows tellers to print statements.', ['Teller may print Statement'], []],
    ['The teller is presented with the balance sheet.', ['Teller may be shown Balance Sheet'], []],
    [
      '| Right | Teller | Manager |\n|-|-|-|\n| Approve loans | No | Yes |',
      ['Manager may approve Loan'],
      ['Forbidden to Teller'],
    ],
    ['Tellers must not approve loans.', [], ['Forbidden to Teller']],
    ['No teller may approve a loan.', [], ['Forbidden to Teller']],
    ['Tellers are prohibited from approving loans.', [], ['Forbidden to Teller']],
    ['Tellers must not:\n\n- approve loans', [], ['Forbidden to Teller']],
  ])('%j', (text, rules, notes) => expect(factsOf(text)).toMatchObject({ rules, notes, tasks: [] }))
})

describe('how much', () => {
  test.each([
    ['The amount of a loan must not exceed $50,000.', ['Create Loan only if amount is at most 50000 USD']],
    ['The maximum loan amount is €10k.', ['Create Loan only if amount is at most 10000 EUR']],
    ['Gifts are limited to fifty pounds.', ['Create Gift only if amount is at most 50 GBP']],
    [
      'Loans over $50,000 need approval from the director.',
      ['Director may approve Loan only if amount is over 50000 USD'],
    ],
    [
      'Managers may approve refunds of up to $1.5k.',
      ['Manager may approve Refund', 'Manager may approve Refund only if amount is at most 1500 USD'],
    ],
    ['Clerks must not approve refunds over $200.', []],
  ])('%j', (text, rules) => expect(factsOf(text).rules).toEqual(rules))
})

describe('when', () => {
  test.each([
    ['The clerk must file the claim within five (5) business days.', 'Within 5 business days (Clerk)'],
    ['Claims must be filed no later than 48 hours after the accident.', 'Within 48 hours'],
    ['The driver has two weeks to report the accident.', 'Within 2 weeks (Driver)'],
    ['| Event | Rule |\n|-|-|\n| Near miss | Reported within three days |', 'Within 3 days'],
  ])('%j', (text, note) => expect(factsOf(text).notes).toEqual([note]))

  test.each([
    ['The system posts the interest every night at 2 am.', '0 2 * * *'],
    ['The auditor reviews the ledger quarterly.', '0 0 1 */3 *'],
    ['The engineer tests the generator twice a year.', '0 0 1 */6 *'],
    ['A weekly inspection of scaffolds is made by the supervisor.', '0 0 * * 1'],
    ['The clerk counts the cash every Friday.', '0 0 * * 5'],
  ])('%j', (text, schedule) => expect(factsOf(text).dna.triggers).toMatchObject([{ source: 'schedule', schedule }]))

  test('"the monthly statement" is no schedule', () =>
    expect(factsOf('The clerk prints the monthly statement.').triggers).toEqual([]))

  test('one operation sets off another', () => {
    expect(factsOf('When the loan is approved, the clerk sends a letter.').dna.triggers).toEqual([
      { operation: 'Letter.Send', source: 'operation', after: 'Loan.Approve' },
    ])
  })

  test('"before" orders two operations', () => {
    expect(factsOf('The nurse checks the wristband before connecting the pump.').notes).toEqual([
      'Comes before "connect Pump"',
    ])
  })

  test('marking sets a status', () => {
    const { dna, fields } = factsOf('The underwriter marks the loan as approved.')
    expect([dna.operations[0].changes, fields]).toEqual([
      [{ attribute: 'status', set: 'approved' }],
      ['Loan.status: one of approved'],
    ])
  })
})
