import { Ajv } from 'ajv'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import * as ligase from '../../../src/dna/index.ts'

const { addResource, createOperationalDna, DnaValidator, merge } = ligase
const validator = new DnaValidator()

const LENDING = [
  [
    ligase.addResource,
    { name: 'Loan', attributes: [{ name: 'borrower', type: 'reference' }], actions: [{ name: 'Approve' }] },
  ],
  [ligase.addPerson, { name: 'Employee' }],
  [ligase.addGroup, { name: 'Branch' }],
  [ligase.addRole, { name: 'Underwriter', scope: 'Branch' }],
  [ligase.addMembership, { name: 'EmployeeUnderwriter', person: 'Employee', role: 'Underwriter' }],
  [ligase.addOperation, { name: 'Loan.Approve', target: 'Loan', action: 'Approve' }],
  [ligase.addTrigger, { operation: 'Loan.Approve', source: 'user' }],
  [ligase.addRule, { operation: 'Loan.Approve', type: 'access', allow: [{ role: 'Underwriter' }] }],
  [ligase.addTask, { name: 'approve', actor: 'Underwriter', operation: 'Loan.Approve' }],
  [
    ligase.addProcess,
    { name: 'Lending', operator: 'Underwriter', startStep: 'one', steps: [{ id: 'one', task: 'approve' }] },
  ],
  [
    ligase.addRelationship,
    { name: 'Loan.borrower', from: 'Loan', to: 'Employee', cardinality: 'many-to-one', attribute: 'borrower' },
  ],
]

const lending = () =>
  LENDING.reduce(
    (dna, [builder, primitive]) => builder(dna, primitive).dna,
    createOperationalDna({ domain: { name: 'lending' } }),
  )

describe('builders', () => {
  test('the eleven together make a document that passes both checks', () => {
    expect(validator.validate(lending(), 'operational')).toEqual({ valid: true, errors: [] })
    expect(validator.validateCrossLayer({ operational: lending() })).toEqual({ valid: true, errors: [] })
  })

  test('a second primitive of one name composes, reports what differs, and leaves its input alone', () => {
    const { dna } = addResource(lending(), { name: 'Loan', description: 'Short' })
    const copy = structuredClone(dna)
    const { conflicts } = addResource(dna, { name: 'Loan', description: 'Rather longer' })
    expect(conflicts).toMatchObject([
      { path: 'resources.Loan.description', kind: 'scalar', recommendation: { value: 'Rather longer' } },
    ])
    expect(dna).toEqual(copy)
  })

  test('a primitive that fails its schema is refused unless checking is off', () => {
    const bad = { name: 'Loan', attributes: [{ name: 'status', type: 'enum' }] }
    expect(() => addResource(lending(), bad)).toThrow(
      "operational/resource input failed validation: /attributes/0 must have required property 'values'",
    )
    expect(addResource(lending(), bad, { validate: false }).dna.domain.resources[0].attributes).toHaveLength(2)
  })
})

describe('cross-layer checks', () => {
  test.each([
    ['operations/Loan.Approve/target', (dna) => Object.assign(dna.operations[0], { target: 'Lone' })],
    ['operations/Loan.Approve/action', (dna) => Object.assign(dna.operations[0], { action: 'Void' })],
    ['tasks/approve/actor', (dna) => Object.assign(dna.tasks[0], { actor: 'Branch' })],
    ['processes/Lending/startStep', (dna) => Object.assign(dna.processes[0], { startStep: 'two' })],
    ['roles/Underwriter/parent', (dna) => Object.assign(dna.domain.roles[0], { parent: 'Underwriter' })],
    ['roles/Underwriter/excludes', (dna) => Object.assign(dna.domain.roles[0], { excludes: ['Underwriter'] })],
    ['memberships/EmployeeUnderwriter/group', (dna) => Object.assign(dna.memberships[0], { group: 'Employee' })],
    ['relationships/Loan.borrower/attribute', (dna) => Object.assign(dna.relationships[0], { attribute: 'owner' })],
  ])('%s', (path, spoil) => {
    const operational = lending()
    spoil(operational)
    expect(validator.validateCrossLayer({ operational }).errors.map((error) => error.path)).toEqual([path])
  })

  test('a product may not invent a resource', () => {
    const { errors } = validator.validateCrossLayer({
      operational: lending(),
      productCore: { resources: [{ name: 'Card' }] },
    })
    expect(errors).toMatchObject([{ layer: 'product/core' }])
  })
})

describe('merge()', () => {
  const described = (description, uri, loadedAt) => ({
    dna: { domain: { name: 'x', roles: [{ name: 'Clerk', description }] } },
    source: { uri, loadedAt },
  })

  test('compares dates as instants', () => {
    const { conflicts } = merge([
      described('early', 'a', '2025-01-01T10:00:00+09:00'),
      described('late', 'b', '2025-01-01T05:00:00Z'),
    ])
    expect(conflicts[0].recommendation.value).toBe('late')
  })

  test('keeps webhooks with different events apart', () => {
    const hook = (event) => ({ domain: { name: 'x' }, triggers: [{ operation: 'A.B', source: 'webhook', event }] })
    expect(merge([hook('paid'), hook('voided'), hook('paid')]).dna.triggers.map(({ event }) => event)).toEqual([
      'paid',
      'voided',
    ])
  })

  test('refuses a chunk without a domain, and reports an item without a key', () => {
    expect(() => merge([{ dna: {} }])).toThrow('has no "domain"')
    expect(merge([{ domain: { name: 'x', roles: [{}] } }]).conflicts[0].recommendation.reason).toMatch(/^missing-key/)
  })

  test('merging its result again changes nothing', () => {
    const attribute = fc.record({ name: fc.constantFrom('a', 'b', '__proto__'), type: fc.constantFrom('date', 'text') })
    const resources = fc.array(fc.record({ name: fc.constantFrom('A', 'B'), attributes: fc.array(attribute) }))
    fc.assert(
      fc.property(fc.array(resources), (lists) => {
        const { dna } = merge(lists.map((list) => ({ domain: { name: 'x', resources: list } })))
        expect(merge([dna, dna])).toMatchObject({ dna, conflicts: [] })
      }),
    )
  })
})

test('the schemas register with a plain Ajv, and their files can be found', () => {
  const ajv = new Ajv({ strict: false, schemas: ligase.allSchemas() })
  expect(ajv.validate(ligase.documents.operational.$id, lending())).toBe(true)
  expect(ligase.resolveSchemaFile('product', 'api/endpoint')).toContain(ligase.layerDirs.product)
  expect([
    ligase.resolveSchemaFile('operational', 'ghost'),
    ligase.resolveSchemaFile('operational', '../../package'),
  ]).toEqual([null, null])
})
