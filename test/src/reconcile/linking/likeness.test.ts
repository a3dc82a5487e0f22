import { expect, test } from 'vitest'
import { likeness } from '../../../../src/reconcile/linking/likeness.ts'
import { bareNames } from '../../../../src/reconcile/linking/schema.ts'
import { sureColumns, sureTables } from '../../../../src/reconcile/linking/sure-links.ts'

const table = (name, columns = '', comment) => ({
  name,
  noun: name,
  comment,
  columns: columns.split(' ').map((column) => ({ name: column, attribute: column })),
})

test.each([
  ['ORD_QTY', 'Order quantity'],
  ['policystartdt', 'Policy start date'],
  ['dob', 'Date of birth'],
  ['birthDate', 'Date of birth'],
  ['prem_amt', 'Premium amount'],
  ['rcvd_dt', 'Received date'],
  ['email', 'E-mail'],
])('%s is "%s", whole', (identifier, name) => {
  const { score, isWhole } = likeness(identifier, name)
  expect(score).toBeGreaterThanOrEqual(0.8)
  expect(isWhole).toBe(true)
})

test.each([
  ['corporate', 'Rate'],
  ['count', 'Country'],
  ['start_date', 'End date'],
  ['policy_no', 'Policy holder'],
  ['name', 'Date'],
])('%s is not "%s"', (identifier, name) => {
  expect(likeness(identifier, name, ['policy']).score).toBeLessThan(0.62)
})

test('prefixes and suffixes are learned from the schema, and a word that starts a few names is none', () => {
  const names = [
    'zx_claim',
    'zx_policy',
    'zx_tax_rate',
    'tax_band',
    'tax_year',
    'tax_office',
    'tblBroker',
    'agentmaster',
  ]
  const tables = [...names.map((name) => table(name)), table('person_per', 'per_id per_name per_dob')]
  expect([...bareNames(tables).values()].map((own) => own.at(-1)).join(' ')).toBe(
    'claim policy tax_rate tax_band tax_year tax_office broker agent person',
  )
})

const columnsOf = (columns, fields) =>
  Object.fromEntries(
    Array.from(sureColumns(table('policy', columns), { name: 'Policy', fields }), ([{ name }, field]) => [name, field]),
  )

test('a code, a flag, a synonym and a numbered column are not surely the field that they are like', () => {
  const fields = ['status', 'active', 'gender', 'address', 'broker', 'renewal_date']
  expect(columnsOf('status_cd active_flag sex addr1 addr2 broker_id pol_renew_dt', fields)).toEqual({
    pol_renew_dt: 'renewal_date',
  })
})

test('of two columns that are as like a field, neither is sure', () => {
  expect(columnsOf('qty quant', ['quantity'])).toEqual({ qty: 'quantity' })
  expect(columnsOf('prem premi', ['premium'])).toEqual({})
})

test('a short name needs the fields to speak for it, and the same name needs them not to speak against it', () => {
  const linked = (tables, name, fields) =>
    [...sureTables(tables, [{ name, fields }], () => true).keys()].map((one) => one.name)
  const fields = ['start_date', 'premium', 'excess']
  expect(linked([table('tbl_pol', 'start_dt prem excess')], 'Policy', fields)).toEqual(['tbl_pol'])
  expect(linked([table('tbl_pol', 'start_dt prem excess')], 'Policy', [])).toEqual([])
  expect(linked([table('tbl_policy', 'rule effect')], 'Policy', [])).toEqual(['tbl_policy'])
  expect(linked([table('tbl_policy', 'rule effect')], 'Policy', fields)).toEqual([])
  expect(linked([table('t042', 'prem', 'Policy')], 'Policy', fields)).toEqual(['t042'])
  expect(linked([table('tbl_policy', 'x'), table('mst_policy', 'y')], 'Policy', [])).toEqual([])
})
