import { describe, expect, test } from 'vitest'
import { factsOf } from '../../../support/facts.ts'

/** The text in a document that talks to its reader. */
const inHandbook = (text: string): string =>
  `# Welcome\n\nYou are new here. You have a quiet week. Your questions are welcome.\n\n## Basics\n\n${text}`

describe('what is no work', () => {
  test.each([
    'The clerk clicks Save.',
    'The clerk presses the Submit button.',
    'The clerk ticks the box.',
    'The manager keeps an eye on the queue.',
    'The company trusts its employees.',
    'The manager shares our culture.',
    'The board allocates 500 USD.',
    'For example, the clerk approves a refund.',
    'Tip: the clerk files the receipt first.',
    '## Tips for travellers\n\nThe traveller books a seat.',
    'Here are some examples:\n\n- The clerk approves a refund.\n- The porter signs a receipt.',
    'People & Culture approves the request.',
  ])('%s', (text) => expect(factsOf(text).tasks).toEqual([]))

  test('a definition gives no operation', () => {
    expect(factsOf('A late invoice is defined as one that is a month old.').resources).toEqual([])
  })

  test('half of a title is no role', () => {
    expect(factsOf('The Service and Billing Analyst approves the refund.').roles).not.toContain('Service')
  })

  test.each([
    ['The packer seals the box.', ['packer-seal-box']],
    ['The panel will deliberate and issue a ruling.', ['panel-issue-ruling']],
    ['The clerk clicks Save and files the invoice.', ['clerk-file-invoice']],
  ])('the work beside it stays: %s', (text, tasks) => expect(factsOf(text).tasks).toEqual(tasks))

  test('a reserved right is a permission', () => {
    const text = 'Management reserves the right to refuse a claim.'
    for (const { dna } of [factsOf(text), factsOf(inHandbook(text))])
      expect(dna.rules).toMatchObject([{ operation: 'Claim.Refuse', allow: [{ role: 'Management' }] }])
  })

  test('a department is a role even where it has no task', () => {
    expect(factsOf('Management reserves the right.')).toMatchObject({ roles: ['Management'], tasks: [] })
  })
})

describe('a document that talks to its reader', () => {
  test.each([
    'The stipend is lower for employees who submit a claim.',
    'We ban the reports provided by the vendor.',
    'If a manager has approved the claim, all is well.',
    'Employees will receive an allowance every month.',
  ])('a clause that only picks out or supposes is no task: %s', (text) =>
    expect(factsOf(inHandbook(text)).tasks).toEqual([]),
  )

  test('a product that opens a line commands nothing', () =>
    expect(factsOf('The clerk files the claim in Slack.\n\n## Clerk\n\n- Slack the channel.').tasks).toEqual([
      'clerk-file-claim',
    ]))

  test.each([
    'Grab a coffee.',
    'If you lose the receipt, nothing is wrong.',
    'You may want to book a flight.',
    'A colleague has created a report.',
    'The form is short. You should send it.',
    'Review Committee',
    'Create the file /etc/acme/keys.',
    'The auditors are busy. They sign the report.',
  ])('gives no task for: %s', (text) => expect(factsOf(inHandbook(text)).tasks).toEqual([]))

  test.each([
    ['Submit your timesheet.', ['you-submit-timesheet']],
    ['You must calibrate the device.', ['you-calibrate-device']],
    ['Once your manager approves the claim, all is well.', ['manager-approve-claim']],
    ['You must water the fern within 2 days.', ['you-water-fern']],
  ])('keeps its work: %s', (text, tasks) => expect(factsOf(inHandbook(text)).tasks).toEqual(tasks))

  test('a formal procedure needs no known verb or thing', () => {
    expect(factsOf('The analyst rinses the flask.').tasks).toEqual(['analyst-rinse-flask'])
  })

  test('"you" is the audience that it names', () => {
    const { tasks, roles } = factsOf('This policy applies to all contractors. You must submit an invoice.')
    expect({ tasks, roles }).toEqual({ tasks: ['contractor-submit-invoice'], roles: ['Contractor'] })
  })

  test('"you" is none of several audiences', () => {
    const { tasks } = factsOf('This policy applies to contractors and volunteers. You must submit an invoice.')
    expect(tasks).toEqual(['you-submit-invoice'])
  })
})

describe('products and devices', () => {
  test.each([
    'Staff install Zorbix. Zorbix sends a report.',
    'Claims are kept in Zorbix. Zorbix checks each claim.',
    'The password manager creates a password.',
    'SMS delivers the code.',
  ])('are no roles: %s', (text) => {
    expect(factsOf(text).roles.filter((role) => role !== 'Staff')).toEqual([])
  })

  test('a company is one, though people work in it', () => {
    const text = 'Careers in Zorbix are long. Zorbix employees are many. Each claim is approved by Zorbix.'
    expect(factsOf(text).tasks).toEqual(['zorbix-approve-claim'])
  })
})

test('a head noun alone stands for the one compound that the document is about', () => {
  const text = `${'A travel claim is short. '.repeat(6)}\n\nThe auditor checks a claim.`
  expect(factsOf(text).tasks).toEqual(['auditor-check-travel-claim'])
})

describe("a form's list of fields", () => {
  test('gives attributes and no steps, across a note', () => {
    const { fields, steps, tasks } = factsOf(
      [
        'The supplier data to enter are:',
        '1. Name. Enter the legal name\n2. Register Date. Enter the first day of trade',
        '   It is on the certificate.',
        '3. Postal Code\n4. Notes. Enter any remarks',
      ].join('\n\n'),
    )
    expect(fields.map((field) => field.split(':')[0]).sort()).toEqual([
      'Supplier.name',
      'Supplier.notes',
      'Supplier.postal_code',
      'Supplier.register_date',
    ])
    expect([...steps, ...tasks]).toEqual([])
  })

  test('is not a list of commands', () => {
    const { fields, steps } = factsOf(
      'To change the data, follow these steps:\n\n1. Check the name\n2. Record the code\n3. Sign the form\n4. File the form',
    )
    expect(fields).toEqual([])
    expect(steps).toHaveLength(4)
  })
})
