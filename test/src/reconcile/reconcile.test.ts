import fc from 'fast-check'
import { expect, test } from 'vitest'
import { DnaValidator } from '../../../src/dna/index.ts'
import { dnaOfModel, provenanceOf } from '../../../src/reconcile/model/model.ts'
import { reconcile } from '../../../src/reconcile/reconcile.ts'
import { claimingDocuments, entryAt, modelOf } from '../../support/chunks.ts'

const fields = (row, date = '2024-01-01') =>
  `Effective date: ${date}\n\n## Loan fields\n\n| Field | Type | Required | Description |\n|-|-|-|-|\n| ${row} |`

const errorsOf = (model) => new DnaValidator().validateCrossLayer({ operational: dnaOfModel(model) }).errors

test('a disagreement is one conflict with both quotes, and the later document wins a tie', () => {
  const model = modelOf({
    'a.md': fields('Term | Integer | Yes | ', '2025-01-01'),
    'b.md': fields('Term | Date | Yes | '),
  })
  expect(model.conflicts).toMatchObject([
    {
      kind: 'scalar',
      summary: 'The documents disagree on the type of Loan.term: number or date.',
      values: [
        { value: 'number', source: { quote: expect.stringContaining('Integer') } },
        { value: 'date', source: { uri: 'file:///b.md' } },
      ],
      recommendation: { value: 'number' },
    },
  ])
})

test('a conflict keeps its id when another document joins in', () => {
  const two = { 'a.md': fields('Term | Integer | Yes | '), 'b.md': fields('Term | Date | Yes | ') }
  expect(modelOf({ ...two, '0.md': fields('Term | Boolean | Yes | ') }).conflicts[0].id).toBe(
    modelOf(two).conflicts[0].id,
  )
})

test('two descriptions are a matter of wording', () => {
  const model = modelOf({
    'a.md': fields('Term | Integer | Yes | In months'),
    'b.md': fields('Term | Integer | Yes | How long it runs'),
  })
  expect(model.conflicts.map(({ kind }) => kind)).toEqual(['wording'])
})

test('a guessed type gives way to a stated one, however many guess', () => {
  const model = modelOf({
    'a.md': 'A loan has a term.',
    'b.md': 'Each loan has a term.',
    'c.md': fields('Term | Date | Yes | '),
  })
  expect([model.conflicts, entryAt(model, 'resources.Loan').primitive.attributes[0].type]).toEqual([[], 'date'])
})

test('a noun that acts in one document is a Role in all, under one spelling', () => {
  const model = modelOf({
    'a.md': 'The auditor must check the ERP System.',
    'b.md': 'The Erp system must print the invoice.',
    'c.md': 'The ERP System must print the invoice.',
  })
  expect(model.entries.map(({ path }) => path).filter((path) => /erp/i.test(path))).toEqual([
    'roles.ERPSystem',
    'operations.ERPSystem.Check',
    'tasks.auditor-check-erp-system',
    'tasks.erp-system-print-invoice',
  ])
  expect(provenanceOf(model)['roles.ERPSystem']).toHaveLength(3)
})

test('an acronym that one document spells out is spelled out in all, unless it has two meanings', () => {
  const rolesOf = (documents) => dnaOfModel(modelOf(documents)).domain.roles.map(({ name }) => name)
  const two = { 'a.md': 'The Quality Manager (QM) signs the form.', 'b.md': 'The QM approves the plan.' }
  expect(rolesOf(two)).toEqual(['QualityManager'])
  expect(rolesOf({ ...two, 'c.md': 'The Queue Master (QM) calls the client.' })).toEqual([
    'Client',
    'QM',
    'QualityManager',
    'QueueMaster',
  ])
})

test('prose takes the kind that a DNA file declares, and the two stay valid together', () => {
  const declared = {
    domain: { name: 'x', persons: [{ name: 'Borrower' }], resources: [{ name: 'Loan' }] },
    operations: [{ name: 'Loan.Close', target: 'Loan', action: 'Close' }],
  }
  const model = modelOf({ 'a.json': declared, 'b.md': 'The borrower must repay the loan.' })
  expect(provenanceOf(model)['persons.Borrower']).toHaveLength(2)
  expect(provenanceOf(model)['resources.Loan.actions.Close']).toMatchObject([{ uri: 'file:///a.json' }])
  expect([errorsOf(model), model.conflicts]).toEqual([[], []])
})

test('a reference that nothing declares is a conflict with its passage', () => {
  const model = modelOf({ 'a.json': { domain: { name: 'x' }, rules: [{ operation: 'Loan.Approve', type: 'access' }] } })
  expect(model.conflicts).toMatchObject([
    {
      kind: 'unresolved-reference',
      path: 'rules.Loan.Approve|access.operation',
      values: [{ value: 'Loan.Approve', source: { location: { line: 6 } } }],
    },
  ])
})

test('kinds that go round in a circle become annotations', () => {
  const model = modelOf({ 'a.md': 'A mortgage is a kind of loan.', 'b.md': 'A loan is a kind of mortgage.' })
  expect(entryAt(model, 'resources.Loan')).toMatchObject({
    annotations: { 'resources.Loan': [{ kind: 'kind-of', value: 'Mortgage' }] },
  })
  expect(entryAt(model, 'resources.Loan').primitive.parent).toBeUndefined()
})

test('prose always gives valid DNA with a quote for every part, in whatever order it comes', () => {
  const noun = fc.constantFrom('clerk', 'manager', 'loan', 'claim', 'Claim Process', 'W2 form', 'billing system')
  const sentence = fc
    .tuple(noun, noun, fc.nat(6))
    .map(
      ([a, b, form]) =>
        [
          `The ${a} checks the ${b}.`,
          `Only the ${a} may sign the ${b}.`,
          `A ${a} is a kind of ${b}.`,
          `Each ${a} belongs to one ${b}.`,
          `A ${a} has a name.`,
          `The ${a} must not void the ${b}.`,
          `## Claim process\n\n1. The ${a} files the ${b}.\n2. The clerk pays the ${a}.`,
        ][form],
    )
  const documents = fc.array(
    fc.array(sentence, { minLength: 1, maxLength: 6 }).map((all) => all.join('\n\n')),
    { minLength: 1, maxLength: 4 },
  )
  fc.assert(
    fc.property(documents, (texts) => {
      const contributions = claimingDocuments(Object.fromEntries(texts.map((text, index) => [`${index}.md`, text])))
      const model = reconcile(contributions, 'test')
      expect(JSON.stringify(reconcile(contributions.toReversed(), 'test'))).toBe(JSON.stringify(model))
      expect([new DnaValidator().validate(dnaOfModel(model), 'operational').errors, errorsOf(model)]).toEqual([[], []])
      expect(Object.entries(provenanceOf(model)).filter(([, evidence]) => evidence.length === 0)).toEqual([])
    }),
    { numRuns: 150 },
  )
})
