import { expect, test } from 'vitest'
import { readFiles } from '../../support/notations.ts'

const read = (dna) => readFiles({ 'dna.json': JSON.stringify(dna, null, 2) })
const based = (type, name, more) => ({ id: `id-of-${name}`, type, name, version: '1', ...more })

const CLAIM = { attributes: [{ name: 'sum', type: 'number' }], actions: [{ name: 'Pay', type: 'write' }] }
const ACCESS = { operation: 'Claim.Pay', allow: [{ role: 'Adjuster' }] }
const work = (ruleKey) => ({
  operations: [based('operation', 'Claim.Pay', { target: 'Claim', action: 'Pay', stability: 'beta' })],
  triggers: [based('trigger', 'ClaimPayUser', { source: 'user', operation: 'Claim.Pay' })],
  rules: [based('rule', 'ClaimPayAccess', { [ruleKey]: 'access', ...ACCESS })],
  tasks: [based('task', 'pay', { actor: 'Adjuster', operation: 'Claim.Pay' })],
  processes: [based('process', 'Paying', { operator: 'Adjuster', startStep: 'a', steps: [{ id: 'a', task: 'pay' }] })],
})

test.for(['subtype', 'rule_type'])('base fields become annotations, and %s the type of a Rule', async (ruleKey) => {
  const domain = { name: 'x', resources: [based('resource', 'Claim', CLAIM)], roles: [based('role', 'Adjuster')] }
  const { dna, notes } = await read({ domain, ...work(ruleKey) })
  expect(dna.domain.resources).toEqual([{ name: 'Claim', ...CLAIM }])
  expect(dna.rules).toEqual([{ name: 'ClaimPayAccess', type: 'access', ...ACCESS }])
  expect(dna.triggers).toEqual([{ source: 'user', operation: 'Claim.Pay' }])
  expect(dna.processes[0].steps).toEqual([{ id: 'a', task: 'pay' }])
  expect(notes('operations.Claim.Pay')).toEqual({ id: 'id-of-Claim.Pay', version: '1', stability: 'beta' })
  expect(notes('triggers.op:Claim.Pay|user|').alias).toBe('ClaimPayUser')
})

const flat = (claim) => ({
  domain: { name: 'acme', owner: 'Adjuster' },
  domains: [
    { name: 'motor', parent: 'claims' },
    { name: 'claims', parent: 'acme', owner: 'Adjuster' },
    { name: 'hen', parent: 'egg' },
    { name: 'egg', parent: 'hen' },
  ],
  resources: [based('resource', 'Claim', { ...claim, domain: 'motor' })],
  persons: [based('person', 'Employee', { domain: 'egg' })],
  positions: [based('position', 'Adjuster')],
  memberships: [based('membership', 'EmployeeAdjuster', { person: 'Employee', position: 'Adjuster' })],
  ...work('rule_type'),
})

test('the flat format gives Roles for Positions, and paths for Domains', async () => {
  const { dna, cited } = await read(flat(CLAIM))
  expect(dna.domain).toMatchObject({
    resources: [{ name: 'Claim', domain: 'acme.claims.motor' }],
    persons: [{ name: 'Employee', domain: 'acme.egg' }],
    roles: [{ name: 'Adjuster' }],
  })
  expect(dna.memberships).toEqual([{ name: 'EmployeeAdjuster', person: 'Employee', role: 'Adjuster' }])
  expect(cited('roles.Adjuster')[0]).toContain('"type": "position"')
})

test('a fault in a noun that was moved names the line where it stands', async () => {
  const dna = flat({ attributes: [{ name: 'sum', type: 'money' }] })
  const lines = JSON.stringify(dna, null, 2).split('\n')
  await expect(read(dna)).rejects.toThrow(`line ${lines.findIndex((line) => line.includes('money')) + 1}:`)
})

test.for([
  [{ dna: 'structure/v1', entities: [] }, 'is in the later DNA language "structure/v1"'],
  [{ resources: [{ id: 'dept:claims' }] }, 'is a DNA instance graph'],
])('%j is refused by name', async ([dna, message]) => {
  await expect(read(dna)).rejects.toThrow(message)
})
