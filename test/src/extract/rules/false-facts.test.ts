import { describe, expect, test } from 'vitest'
import { readMarkdown } from '../../../../adapters/formats/markdown/read-markdown.ts'
import { documentOf } from '../../../../src/document/document-of.ts'
import { findAll } from '../../../../src/extract/rules/find-all.ts'
import { factsOf } from '../../../support/facts.ts'

describe('a ban grants nothing, and keeps its case', () => {
  test.each([
    ['Neither tellers nor clerks may sign cheques.', ['Forbidden to Clerk', 'Forbidden to Teller']],
    ['None of the tellers may sign cheques.', ['Forbidden to Teller']],
    ['Tellers may no longer sign cheques.', ['Forbidden to Teller']],
    ['Nor may tellers sign cheques.', ['Forbidden to Teller']],
    ['Tellers shall accept no gifts.', ['Forbidden to Teller']],
    ['Tellers must refrain from signing cheques.', ['Forbidden to Teller']],
    ['Couriers may neither open nor inspect the letters.', ['Forbidden to Courier', 'Forbidden to Courier']],
    ['Tellers must not share passwords with anyone.', ['Forbidden to Teller']],
    ['Tellers must not approve loans over $5,000.', ['Forbidden to Teller (over $5,000)']],
    ['Tellers must not open the vault without prior approval.', ['Forbidden to Teller (without prior approval)']],
    ['Tellers must not sign cheques unless the manager agrees.', ['Forbidden to Teller (unless the manager agrees)']],
    ['During an audit, tellers must not sign cheques.', ['Forbidden to Teller (During an audit)']],
    ['Managers must not approve their own claims.', ['Forbidden to Manager (their own claims)']],
    ['Tellers agree not to sign cheques.', ['Forbidden to Teller']],
    ['Tellers are told never to sign cheques.', ['Forbidden to Teller']],
    ['The law forbids tellers to sign cheques.', ['Forbidden to Teller']],
    ['Unlike managers, tellers cannot sign cheques.', ['Forbidden to Teller']],
    ['Tellers are barred from doing any of the following:\n\n- Sign the cheques', ['Forbidden to Teller']],
    ['Tellers must not:\n\n- sign the cheques\n- allow visitors to use the till', ['Forbidden to Teller']],
    ["Tellers must not use another teller's badge.", ["Forbidden to Teller (another teller's badge)"]],
    [
      'Tellers must not sign cheques or bills without approval, and any such signature is void.',
      ['Forbidden to Teller (without approval)', 'Forbidden to Teller (without approval)'],
    ],
    ['No member of staff may sign cheques.', ['Forbidden to Staff']],
    ['Apart from the treasurer, nobody may sign cheques.', ['Forbidden (Apart from the treasurer)']],
    ['Vans may not be used for any purpose that is illegal.', ['Forbidden (for any purpose that is illegal)']],
  ])('%j', (text, notes) => {
    const facts = factsOf(text)
    expect([facts.rules, facts.notes.toSorted()]).toEqual([[], notes])
  })

  test('a ban on an amount that names nobody is a limit', () =>
    expect(factsOf('Refunds over $200 must not be issued.').rules).toEqual([
      'Issue Refund only if amount is at most 200 USD',
    ]))

  test('a ban until an event gives an order, and no right', () =>
    expect(factsOf('Packers must not ship the order until the card is charged.')).toMatchObject({
      rules: [],
      notes: ['Comes before "ship Order"'],
    }))
})

test.each([
  ['Managers may approve expenses, except their own.', 'except their own'],
  ['All managers except deputies may approve expenses.', 'except deputies'],
  ['Managers who hold a budget may approve expenses.', 'who hold a budget'],
  ['Managers may approve expenses in the event of a strike.', 'in the event of a strike'],
  ['Managers may approve expenses if they believe that the trip is urgent.', 'they believe that the trip is urgent'],
  [
    'If the trip is urgent or the director is away, managers may approve expenses.',
    'the trip is urgent or the director is away',
  ],
  ['With the exception of deputies, managers may approve expenses.', 'With the exception of deputies'],
  ['Managers may approve expenses unless the budget is frozen.', 'unless the budget is frozen'],
])('a right keeps its exception: %j', (text, words) =>
  expect(factsOf(text).notes).toEqual([`For Manager, within a proviso (${words})`]),
)

test.each([
  'Dealers must not imply that the manufacturer endorses the repairs.',
  'Some tenants believe that the council collects the rent.',
  'It is a myth that auditors prepare the accounts.',
  'Imagine that a clerk pays the invoice twice.',
  'Customers may be able to book appointments.',
  'Until 2020, the registrar signed the diplomas.',
  'The clerk refuses to sign the form.',
  'Trainees lack the authority to release shipments.',
  'It is not the duty of the clerk to sign the form.',
  'Managers rarely approve refunds.',
  'Employees who share passwords will be disciplined.',
  'Drivers do not load the van, nor do they sign the manifest.',
  'Report any case in which a colleague shares a password.',
  'All but the trainees carry radios.',
  'No outside firm, agent or broker may sign the contract.',
  'Clerks may not allow a visitor, for any reason, to have access to the vault.',
  'Nothing in this policy entitles employees to claim overtime.',
  'Nobody expects the clerk to sign the form.',
  'The vendor disclaims any duty to update the software.',
  'Not all managers approve loans.',
  'Few managers approve loans.',
  'Neither the clerk signs the form nor the manager approves it.',
  'The supplier may have sent the invoice.',
  'The manager should have approved the loan.',
  'If the manager had approved the loan, the clerk would have paid it.',
  'The manager allegedly altered the record.',
  'An attacker can copy the key.',
  'Drivers may be asked to show a licence.',
  'Drivers may need to show a licence.',
  'Large orders may require approval by the director.',
  'The rota is posted early so that nurses can swap shifts.',
  'The board discussed whether managers should approve loans.',
  'Customers may request their data to be deleted.',
  'So, visitors might copy the plans, alter them and submit the result.',
  'The board will probably revise the budget.',
  'A theft requires the removal of the worker from Acme.',
  'Safety equipment, such as alarms, escape routes and signs, must be tested.',
  'The company has accounting and timekeeping systems.',
  'This should not be taken to mean that interns may sign contracts.',
  'The proposal is that managers approve all loans.',
  'A draft rule would let managers approve loans.',
  'Tellers may apply to access the vault.',
  'The manager was supposed to approve the order.',
  'Clerks and managers sign the form and the budget, respectively.',
  'We hope that by reading this, other companies can make policies.',
  'The clerk agrees that during the term, will not deter any client from buying goods or solicit the client.',
  'Clerks are not responsible for:\n\n- Approving invoices',
  'Misconduct includes the following:\n\n- A manager approves a false claim',
  'The panel decides whether or not to:\n\n- Close the account',
  '## Out of scope\n\n- The vendor migrates the records.',
])('%j gives no task or right', (text) => expect(factsOf(text)).toMatchObject({ tasks: [], rules: [] }))

test.each([
  'We cannot bind a supplier.',
  'Drivers must not use the van for purposes including but not limited to:\n\n- racing',
  'Critical data as defined in the risk model may not be stored on phones.',
])('%j gives no ban, since the rules cannot say on what', (text) => expect(factsOf(text).notes).toEqual([]))

test('verbs in a row do not share the object of "take"', () =>
  expect(factsOf('Managers must not threaten or take photographs.').dna.operations).toMatchObject([
    { name: 'Photograph.Take' },
  ]))

describe('the work goes to whoever does it', () => {
  test.each([
    ['The manager ensures that the clerk signs the form.', ['clerk-sign-form']],
    ['To reduce costs, the buyer reviews the orders.', ['buyer-review-order']],
    ['The owner hires a surveyor to inspect the roof.', ['owner-hire-surveyor', 'surveyor-inspect-roof']],
    ['The tenant arranges for an electrician to test the alarm.', ['electrician-test-alarm']],
    ['The request is forwarded to the Design team to decide.', ['design-team-decide-request']],
    ['Clerks send forms to managers. They must sign the forms.', ['clerk-send-form']],
    ['The clerk sends the file to the director. She signs the order.', ['clerk-send-file']],
    ['Visitors are escorted by a guard. They must wear a badge.', ['guard-escort-visitor', 'visitor-wear-badge']],
    ['When they return a car, customers sign the form.', ['customer-return-car', 'customer-sign-form']],
    ['The [records office] retains the file.', ['records-office-retain-file']],
    ['The budget is approved by the director, not by the manager.', ['director-approve-budget']],
    ['The manager tells the clerk not to sign the form.', ['manager-tell-clerk']],
    ['Changes to servers, routers and switches are approved by the manager.', ['manager-approve-change']],
    ['The clerk checks the shipping and billing address.', ['clerk-check-billing-address']],
    ['The buyer accepts the terms and conditions.', ['buyer-accept-term']],
    ['The report is peer reviewed by the editor.', []],
    ['The clerk provides the auditor with the ledger.', ['clerk-provide-ledger']],
    ['The analyst logs all security related incidents.', ['analyst-log-incident']],
    ['The manager must approve this leave.', ['manager-approve-leave']],
    ['The clerk ensures that expenses managers submit do not exceed the budget.', []],
    ['The clerk locks the vault, and must telephone them.', ['clerk-lock-vault']],
    ['If you are a trainee, sign the register. You must file the claim.', ['trainee-sign-register', 'you-file-claim']],
    ["To approve a clerk's claim:\n\n- You must sign the form.", ['you-sign-form']],
    ['The clerk drafts a plan defining procedures.', ['clerk-draft-plan']],
    ['The clerk notes the call in Jira or the ledger.', ['clerk-note-call']],
    ['The clerk opens the vault. The teller accepts and abides by this policy.', ['clerk-open-vault']],
    ['## Clerk\n\n- Video calls: Zoom, Skype or Webex.', []],
    ['The clerk coordinates with the manager.', []],
    ['The board rejects the plan for managers to approve loans.', ['board-reject-plan']],
    ['The clerk sends the customer a form to claim the refund.', ['clerk-send-form']],
    ['The board revokes the permission to use the hall.', ['board-revoke-permission']],
    ['The tenant must give three months notice.', ['tenant-give-notice']],
    ['The vet must examine the horse.', ['vet-examine-horse']],
    ['Quality Control releases the batch.', ['quality-control-release-batch']],
    ['The Person Responsible for Fire Safety signs the log.', ['person-responsible-for-fire-safety-sign-log']],
  ])('%j', (text, tasks) => expect(factsOf(text).tasks).toEqual(tasks))

  test('whoever reserves a right has it', () =>
    expect(factsOf('The landlord reserves the right to inspect the flat.').rules).toEqual([
      'Landlord may inspect Flat',
    ]))

  test('"or" needs one of them, and "and" both', () => {
    expect(factsOf('The controller or the accountant approves the payment.').notes.toSorted()).toEqual([
      'Accountant is one of several, any one of whom is enough',
      'Controller is one of several, any one of whom is enough',
    ])
    expect(factsOf('The controller and the accountant approve the payment.').notes).toEqual([])
  })
})

test.each(['If she has not done so already,', "If she hasn't already,", 'If so,', 'If not,'])(
  'the main clause after %j keeps its time',
  (opening) =>
    expect(factsOf(`${opening} the clerk must file the claim within 5 days.`)).toMatchObject({
      tasks: ['clerk-file-claim'],
      notes: [expect.stringMatching(/^Within 5 days/)],
    }),
)

test('a command after "if you have not done so" is read', () =>
  expect(factsOf('## Clerk\n\nIf you have not done so already, file the claim.').tasks).toEqual(['clerk-file-claim']))

test.each([
  'Not only the manager but also the director signs the contract.',
  'A permit must run no longer than the lease and it must be renewed.',
  'The clerk reviews the ledger often, ideally every week.',
  'The clerk signs the register for every day that the shop is open.',
  'The clerk bills the customer monthly or yearly.',
  'The clerk sends a code, which must be used within 2 hours.',
  'Claims that are filed within 5 days are paid by the cashier.',
])('%j gives its main clause no reservation, ban or time', (text) => {
  const [first] = findAll(documentOf(readMarkdown(Buffer.from(text)), 'notes.md')).findings.filter(
    ({ kind, verb }) => kind === 'action' && verb !== 'use' && verb !== 'file',
  )
  expect(first).toMatchObject({ modality: 'does', exclusive: false, deadline: undefined, frequency: undefined })
})

describe('schedules', () => {
  test.each([
    ['The team reviews the backlog monthly on Mondays.', '0 0 1 * *'],
    ['The team reviews the backlog weekly on Fridays at 10am.', '0 10 * * 5'],
  ])('%j', (text, schedule) => expect(factsOf(text).dna.triggers).toMatchObject([{ schedule }]))

  test.each([
    ['The analyst reviews critical faults daily. The analyst reviews minor faults monthly.'],
    ['For urgent repairs, the analyst reviews faults daily. For routine repairs, the analyst reviews faults monthly.'],
    [
      '| Severity | Action | Frequency |\n|-|-|-|\n| High | Review the fault | Daily |\n| Low | Review the fault | Monthly |',
    ],
  ])('tiers share no trigger: %j', (text) => {
    const { dna, notes } = factsOf(text)
    const operations = (dna.triggers ?? []).map(({ operation }) => operation)
    // Each interval has an operation of its own, or neither has a trigger.
    expect([0, 2]).toContain(new Set(operations).size)
    expect(notes.toSorted()).toEqual([expect.stringMatching(/^Every day/), expect.stringMatching(/^Every month/)])
  })
})

describe('field tables', () => {
  const table = (name, ...rows) => `## ${name}\n\n| Name | Type | Required |\n|-|-|-|\n${rows.join('\n')}\n\n`

  test('a list, a nested record and a conditional requirement are kept', () => {
    const { fields, notes, links } = factsOf(
      table('Parcel', '| stops | Depot[] | Required |', '| weight | Integer | Required if known |') +
        table('Depot', '| bays | Array | Optional |', '| hours | { day: number } | Optional |'),
    )
    expect(fields).toEqual(
      expect.arrayContaining([
        'Parcel.stops: reference to Depot; required',
        'Parcel.weight: number',
        'Depot.bays: string; optional',
      ]),
    )
    expect(notes).toEqual(expect.arrayContaining(['Required if known', 'Holds a list of values']))
    expect(links).toEqual(['Parcel has many Depot'])
  })

  test('"one or more values" names no field', () =>
    expect(factsOf('A parcel may have one or more values from the list.').fields).toEqual([]))
})

test.each([
  'Small orders do not require approval.',
  'Small orders require no approval by the manager.',
  'No order requires approval by the manager.',
  "Orders under $50 never need the manager's signature.",
])('an exemption is neither a ban nor a task: %s', (sentence) => {
  expect(factsOf(sentence)).toMatchObject({ notes: [], tasks: [], rules: [] })
})

test('a policy that speaks of kinds under headings is no description of data', () => {
  const { links, tasks } = factsOf(`# Mentoring

## How it works

A newcomer has many questions, and a mentor has time for them. A mentor meets the newcomer in the first week and listens to what is hard. A newcomer usually has one goal at a time. A team benefits from a newcomer who asks early. A mentor reviews the plan. A newcomer learns a craft by watching it done. A quiet desk helps a newcomer to settle. A busy week is no reason to skip a talk. A good talk leaves a newcomer with a next step. A mentor remembers a first day. A team grows with each arrival.
`)
  expect(tasks).toContain('mentor-review-plan')
  expect(links).toEqual(['Newcomer has one Goal', 'Newcomer has many Question'])
})

test.each(['Loan amount: at most €25,000.', 'Order quantity: no more than 40.', 'Ship weight: up to 30 kg.'])(
  'a figure after its label is no command: %s',
  (sentence) => {
    expect(factsOf(sentence)).toMatchObject({ tasks: [], rules: [] })
  },
)
