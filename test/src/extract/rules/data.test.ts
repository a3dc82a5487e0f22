import { describe, expect, test } from 'vitest'
import { claimingDocument } from '../../../support/chunks.ts'
import { factsOf } from '../../../support/facts.ts'

describe('field tables', () => {
  const table = (...rows) =>
    `## Loan fields\n\n| ${rows[0]} |\n|${rows[0].replace(/[^|]+/g, '-')}|\n${rows
      .slice(1)
      .map((row) => `| ${row} |`)
      .join('\n')}`

  test('give types, required flags, values, lengths, ranges, patterns and units', () => {
    const { fields, notes } = factsOf(
      table(
        'Field | Type | Required | Range | Pattern | Unit',
        'Code | varchar(8) | Y | | [A-Z]+ |',
        'Term | Integer | No | 6 to 84 | | months',
        'Status | One of: open, closed | Required if known | | |',
      ),
    )
    expect(fields).toEqual([
      'Loan.code: string; required',
      'Loan.term: number; optional',
      'Loan.status: one of open or closed',
    ])
    expect(notes).toEqual(
      expect.arrayContaining(['At most 8 characters', 'Pattern: [A-Z]+', 'Min: 6', 'Max: 84', 'Unit: months']),
    )
  })

  test('an enum takes its values from the table that lists them', () => {
    const text = `${table('Field | Type', 'loan_type | Enum')}\n\n### Loan types\n\n| loan_type | Description |\n|-|-|\n| car | For a car |\n| home | For a home |`
    expect(factsOf(text).fields).toEqual(['Loan.loan_type: one of car or home'])
  })

  test('a document that is not English says so, and its tables still count', () => {
    const text = `# Kredit\n\nDer Sachbearbeiter prüft den Antrag und sendet ihn an die Leitung.\n\n| Feld | Typ | Pflicht |\n|-|-|-|\n| Betrag | decimal | ja |`
    expect(claimingDocument('notes.md', text).warnings).toMatchObject([
      { message: expect.stringContaining('is not in English'), line: 3 },
    ])
    expect(factsOf(text)).toMatchObject({ fields: ['Kredit.betrag: number; required'], tasks: [] })
  })
})

describe('fields in lists and sentences', () => {
  test.each([
    [
      'Each loan has these fields:\n\n- amount (decimal, required): the sum lent\n- note (text)',
      ['Loan.amount: number; required', 'Loan.note: string'],
    ],
    ['A loan has an amount and a term.', ['Loan.amount: number', 'Loan.term: number']],
    ['A course has a start and end date.', ['Course.start_date: date', 'Course.end_date: date']],
    ['The name and address are stored for each supplier.', ['Supplier.name: string', 'Supplier.address: string']],
    [
      'Applicants must give their name, address and date of birth.',
      ['Applicant.name: string', 'Applicant.address: string', 'Applicant.date_of_birth: date'],
    ],
    ['The shelf mark of a book is text of up to forty characters.', ['Book.shelf_mark: string']],
    ['The phone number is mandatory on every Patient record.', ['Patient.phone_number: string; required']],
    ['The nickname on your Employee record can be left empty.', ['Employee.nickname: string; optional']],
    [
      'Shipment status must be one of Planned, Picked or Delivered.',
      ['Shipment.status: one of Planned, Picked or Delivered'],
    ],
    ['Training is mandatory for all staff.', []],
  ])('%j', (text, fields) => expect(factsOf(text).fields).toEqual(fields))
})

describe('links and kinds', () => {
  test('"belongs to one" is a relationship with its reference attribute', () => {
    expect(factsOf('Each loan belongs to one borrower.')).toMatchObject({
      links: ['Loan has one Borrower'],
      fields: ['Loan.borrower: reference to Borrower'],
    })
  })

  test('"is a kind of" is a parent', () =>
    expect(factsOf('A mortgage is a kind of loan.').parents).toEqual(['Mortgage < Loan']))

  test('in a description of data, any verb between two of its things links them', () => {
    const facts = factsOf(
      'A ferry has a name and a length. Several sailors work on a ferry. Each sailor has a rank. There are two types of ferries: car ferries and foot ferries.',
    )
    expect(facts).toMatchObject({ links: ['Sailor has one Ferry'], parents: ['CarFerry < Ferry', 'FootFerry < Ferry'] })
  })

  test('in a policy, it does not', () =>
    expect(factsOf('A teller can record a payment. A teller can print a statement.').links).toEqual([]))
})

test('a glossary gives descriptions, and brackets give aliases', () => {
  const { dna, notes } = factsOf(
    '## Definitions\n\n- Collateral: property that secures a loan.\n\n## Work\n\nThe Quality Manager (QM) values the collateral.',
  )
  expect([dna.domain.resources[0].description, notes]).toEqual(['property that secures a loan.', ['Also called QM']])
})

test('the organisation’s own name is not part of its things’ names', () => {
  expect(
    factsOf(
      'Zentrix employees must lock Zentrix laptops. The Zentrix auditor checks the laptops. Employees must sign the form.',
    ).roles,
  ).toEqual(['Auditor', 'Employee'])
})

test('"of which" gives its fields to the noun before, and not to the subject', () => {
  const { fields } = factsOf(
    'A farm has a barn, the size and name of which are stored. Each farm has several tractors. A tractor has one driver.',
  )
  expect(fields.map((field) => field.split(':')[0])).toEqual([
    'Barn.size',
    'Barn.name',
    'Farm.barn',
    'Farm.tractors',
    'Tractor.driver',
  ])
})

test.each([
  ['A permit specifies a start date and a fee.', ['Permit.start_date', 'Permit.fee']],
  ['A voucher includes the code, value and issue date.', ['Voucher.code', 'Voucher.value', 'Voucher.issue_date']],
  ['A refund relates to one order.', ['Refund.order']],
  ['Each row shows the name and the date.', []],
  ['A permit specifies the conditions.', []],
])('%j gives the fields %j', (text, wanted) => {
  expect(factsOf(text).fields.map((field) => field.split(':')[0])).toEqual(wanted)
})
