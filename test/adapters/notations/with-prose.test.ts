import { expect, test } from 'vitest'
import { isOpenConflict } from '../../../src/reconcile/model/model.ts'
import { readFiles } from '../../support/notations.ts'

const policy = (sentences) => `# Policy\n\nEffective date: 1 March 2026\n\n${sentences}\n`
const table = (columns) => `CREATE TABLE loan_applications (\n${columns}\n);`
const openIn = ({ conflicts }) => conflicts.filter(isOpenConflict)

const LIMIT = policy('The amount of a loan application must not exceed $50,000.')

test.for([
  ['old.sql', (most) => table(`amount numeric CHECK (amount <= ${most})`)],
  ['old.yaml', (most) => `LoanApplication:\n  Amount: {PropertyType: Number, NumberMaximum: ${most}}`],
  ['loan-application.json', (most) => `{"properties":\n{"amount": {"type": "number", "maximum": ${most}}}}`],
  [
    'loan_application.fields.yml',
    (most) => `amount:\n  {type: number, unit: dollars, constraints: {maximum: ${most}}}`,
  ],
])('a limit in %s contradicts the prose only if it differs', async ([name, schema]) => {
  expect(openIn((await readFiles({ 'policy.md': LIMIT, [name]: schema(50000) })).model)).toEqual([])
  const { model, keys, notes } = await readFiles({ 'policy.md': LIMIT, [name]: schema(75000) })
  expect(keys('resources')).toEqual(['LoanApplication'])
  const [conflict, ...others] = openIn(model)
  expect(others).toEqual([])
  expect(conflict.summary).toMatch(/upper limit on LoanApplication\.amount/)
  expect(conflict.values.map(({ value, source }) => [value.value, source.uri, source.location.line]).sort()).toEqual([
    [50000, 'file:///policy.md', 5],
    [75000, `file:///${name}`, 2],
  ])
  expect(notes('resources.LoanApplication.attributes.amount').max).toBe(50000)
})

test('a column and a row of a field table are one attribute, and may differ', async () => {
  const { model, fields, cited } = await readFiles({
    'policy.md': policy(
      '## Loan application fields\n\n| Field | Type | Required |\n|---|---|---|\n| Amount | Decimal | Yes |',
    ),
    'old.sql': table('amount numeric(9, 2)'),
  })
  expect(fields).toEqual(['LoanApplication.amount: number; required'])
  expect(cited('resources.LoanApplication.attributes.amount')).toEqual([
    'old.sql:2 amount numeric(9, 2)',
    'policy.md:9 Amount | Decimal | Yes',
  ])
  expect(openIn(model).map(({ path }) => path)).toEqual(['resources.LoanApplication.attributes.amount.required'])
})

test('a foreign key is the link that prose tells of', async () => {
  const { dna, fields, model } = await readFiles({
    'policy.md': policy('Each loan application belongs to one branch.'),
    'old.sql': table('branch_id int NOT NULL REFERENCES branches'),
  })
  expect(fields).toEqual(['LoanApplication.branch_id: reference to Branch; required'])
  expect(dna.relationships).toMatchObject([{ from: 'LoanApplication', to: 'Branch', attribute: 'branch_id' }])
  expect(model.conflicts).toEqual([])
})

test('limits in different units are compared by their size', async () => {
  const withLimit = (grams) =>
    readFiles({
      'policy.md': policy('The weight of a parcel must not exceed 2 kg.'),
      'parcel.fields.yml': `weight: {type: number, unit: grams, constraints: {maximum: ${grams}}}`,
    })
  expect(openIn((await withLimit(2000)).model)).toEqual([])
  const { model, notes } = await withLimit(2500)
  expect(openIn(model)).toHaveLength(1)
  expect(notes('resources.Parcel.attributes.weight')).toMatchObject({ unit: 'gram', max: 2000 })
})

test('a schema that dates itself later than the prose is recommended', async () => {
  const sql = `-- Last modified: 2026-04-01\n${table('amount numeric CHECK (amount <= 75000)')}`
  const { model } = await readFiles({ 'policy.md': LIMIT, 'old.sql': sql })
  expect(openIn(model)).toMatchObject([{ recommendation: { value: { value: 75000 } } }])
})
