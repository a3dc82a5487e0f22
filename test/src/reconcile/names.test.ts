import { expect, test } from 'vitest'
import { dnaOfModel } from '../../../src/reconcile/model/model.ts'
import { modelOf } from '../../support/chunks.ts'

const modelFrom = (...texts) => modelOf(Object.fromEntries(texts.map((text, index) => [`${index}.md`, text])))
const tasksIn = (...texts) => dnaOfModel(modelFrom(...texts)).tasks.map(({ name }) => name)

test.each([
  ['The Quality Manager (QM) signs the form.', 'QM'],
  ['The Quality Manager ("QM") signs the form.', 'QM'],
  ['The Quality Manager, or QM, signs the form.', 'QM'],
  ['The QM (Quality Manager) signs the form.', 'QM'],
  ['QM stands for Quality Manager.', 'QM'],
  ['## Abbreviations\n\n- QM: Quality Manager', 'QM'],
  ['| Acronym | Meaning |\n|-|-|\n| QM | Quality Manager |', 'QM'],
  ['The Quality Manager, also known as the Inspector, signs the form.', 'inspector'],
  ['The Quality Manager is also called the Quality Lead.', 'Quality Lead'],
  ['The Quality Manager (hereinafter "the Reviewer") signs the form.', 'Reviewer'],
  ['The Quality Manager (the "Reviewer") signs the form.', 'Reviewer'],
])('%j holds in other documents', (definition, alias) => {
  expect(tasksIn(definition, `The ${alias} approves the plan.`)).toContain('quality-manager-approve-plan')
})

test('case, plural, hyphens and an acronym inside a name make no new name', () => {
  const texts = [
    'The buyer raises Purchase Orders (POs).',
    'The clerk files the purchase-order and checks the PO line.',
    'The buyer checks the purchase order line.',
  ]
  expect(dnaOfModel(modelFrom(...texts)).domain.resources.map(({ name }) => name)).toEqual([
    'PurchaseOrder',
    'PurchaseOrderLine',
  ])
})

test('a contradiction is found through an acronym', () => {
  const model = modelFrom(
    'The buyer approves the Purchase Order (PO) within 2 days.',
    'The buyer approves POs within 5 days.',
  )
  expect(model.conflicts).toMatchObject([{ path: 'operations.PurchaseOrder.Approve', topic: 'deadline' }])
})

test("an acronym with two meanings keeps each document's own, and is left alone elsewhere", () => {
  const defining = (name, deed) => `The ${name} Manager (PM) is named. The PM ${deed}.`
  expect(
    tasksIn(defining('Project', 'signs the form'), defining('Product', 'sets the price'), 'The PM approves the plan.'),
  ).toEqual(['pm-approve-plan', 'product-manager-set-price', 'project-manager-sign-form'])
})

test('an acronym with two meanings in one document is left alone there too', () => {
  const both = 'The Project Manager (PM) signs the form. The Product Manager (PM) sets the price. The PM pays the fee.'
  expect(tasksIn(both, 'The PM approves the plan.')).toEqual(expect.arrayContaining(['pm-pay-fee', 'pm-approve-plan']))
})

test("a name's last word is shorthand in its own document only", () => {
  const own =
    'The Lending Officer (the "Officer") signs the form. The Officer checks the loan. The Safety Officer locks the door.'
  expect(tasksIn(own, 'The officer pays the fee.')).toEqual([
    'lending-officer-check-loan',
    'lending-officer-sign-form',
    'officer-pay-fee',
    'safety-officer-lock-door',
  ])
})

test.each([
  ['Client', 'Customer', 'The client signs the form.', 'The customer pays the fee.'],
  ['QualityAssuranceManager', 'QAM', 'The Quality Assurance Manager signs the form.', 'The QAM approves the plan.'],
  ['Certificate', 'Certifcate', 'The clerk signs the certificate.', 'The clerk files the certifcate.'],
])('%s and %s stay two, and are suggested as one', (one, other, ...texts) => {
  const { conflicts, entries } = modelFrom(...texts)
  expect(conflicts).toMatchObject([{ kind: 'possible-duplicate', values: [{ value: one }, { value: other }] }])
  expect(entries.map(({ key }) => key)).toEqual(expect.arrayContaining([one, other]))
})

test('two words a letter apart are no typo', () => {
  expect(modelFrom('The clerk signs the contract.', 'The clerk calls the contact.').conflicts).toEqual([])
})

test.each([
  ['Product Manager', 'Production Manager', ['ProductManager', 'ProductionManager']],
  ['Internal Manager', 'International Manager', ['InternalManager', 'InternationalManager']],
  ['Project Manager', 'Senior Project Manager', ['ProjectManager']],
])('%s and %s under one acronym give the roles %j', (one, other, roles) => {
  const acronym = `${one[0]}M`
  const model = modelFrom(
    `The ${one} (${acronym}) signs the form.`,
    `| Acronym | Meaning |\n|-|-|\n| ${acronym} | ${other} |\n\nThe ${acronym} sets the price.`,
  )
  expect(dnaOfModel(model).domain.roles.map(({ name }) => name)).toEqual(roles)
})
