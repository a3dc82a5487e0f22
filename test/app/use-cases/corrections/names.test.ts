import { describe, expect, test } from 'vitest'
import { resolve } from '../../../../dist/app/use-cases/review.js'
import { correcting } from '../../../support/correcting.ts'

const CLAIMS = `# Claims

## Handling Procedure

1. The clerk registers the claim.
2. The assessor must review the claim within 3 days.
3. The manager approves the claim.
`
const FAQ = '# Questions\n\nThe assessor must review the claim within 5 days.\n'
const SCHEMA = 'CREATE TABLE claim (id int primary key, amt numeric not null, total numeric);'

describe('rename', () => {
  test('a noun takes its tasks and steps along, keeps its old name as an alias, and names its reviewer', async () => {
    const w = await correcting({ 'claims.md': CLAIMS })
    const id = await w.correct({ action: 'rename', path: 'claim', name: 'W2 request' }, { note: 'House term' })
    expect(w.keys('resources')).toEqual(['WTwoRequest'])
    expect(w.keys('tasks')).toContain('clerk-register-w-two-request')
    expect(w.values('resources.WTwoRequest', 'alias')).toEqual(['Claim'])
    expect(w.values('resources.WTwoRequest', 'decided')).toMatchObject([
      { field: 'name', by: 'Ana', note: 'House term' },
    ])
    expect(w.model.entries.find(({ key }) => key === 'WTwoRequest').labels.WTwoRequest).toBe('W2 Request')
    await w.write({ 'more.md': 'The auditor checks the claims. The porter files the W2 request.' })
    expect(w.keys('resources')).toEqual(['WTwoRequest'])
    await w.expectPortable()
    await w.undo(id)
    expect(w.keys('resources')).toEqual(['Claim', 'WTwoRequest'])
  })

  test('a second name takes the place of the first', async () => {
    const w = await correcting({ 'claims.md': CLAIMS, 'schema.sql': SCHEMA })
    for (const [path, name] of [
      ['clerk', 'Agent'],
      ['agent', 'Handler'],
      ['Claim.amt', 'sum'],
      ['Claim.sum', 'amount'],
    ])
      await w.correct({ action: 'rename', path, name })
    expect(w.states()).toEqual(['applied', 'applied'])
    expect(w.keys('roles')).toContain('Handler')
    expect(w.at('resources.Claim').attributes.map(({ name }) => name)).toEqual(['id', 'amount', 'total'])
    expect(w.values('resources.Claim.attributes.amount', 'alias')).toEqual(['amt'])
    await w.expectPortable()
  })

  test('a name that something else has is refused', async () => {
    const w = await correcting({ 'claims.md': CLAIMS, 'schema.sql': SCHEMA })
    for (const [path, name] of [
      ['clerk', 'managers'],
      ['Claim.amt', 'Total'],
      ['Claim.Review', 'approve'],
      ['HandlingProcess', 'claim'],
    ])
      await expect(w.correct({ action: 'rename', path, name })).rejects.toThrow('has that name')
    await expect(w.correct({ action: 'rename', path: 'clerk', name: '??' })).rejects.toThrow('no letter or digit')
    await expect(w.correct({ action: 'rename', path: 'tasks.clerk-register-claim', name: 'x' })).rejects.toThrow(
      'named after its parts',
    )
  })

  test('decisions follow a renamed action, whether they were made before it or after, and its undoing', async () => {
    const w = await correcting({ 'claims.md': CLAIMS, 'faq.md': FAQ })
    await resolve(w.context, w.model.conflicts[0].id, { value: '4 days' }, { by: 'Ana' })
    const id = await w.correct({ action: 'rename', path: 'Claim.Review', name: 'assess' })
    expect(w.values('operations.Claim.Assess', 'deadline')).toMatchObject([{ amount: 4 }])
    await w.correct({ action: 'actor', path: 'tasks.assessor-assess-claim', role: 'surveyor' })
    expect(w.values('operations.Claim.Assess', 'deadline')).toMatchObject([{ amount: 4, role: 'Surveyor' }])
    await w.correct({ action: 'set', path: 'Claim.Assess', field: 'description', value: 'On site.' })
    await w.undo(id)
    expect(w.keys('tasks')).toContain('surveyor-review-claim')
    expect(w.at('operations.Claim.Review').description).toBe('On site.')
    expect(w.states()).toEqual(['applied', 'applied', 'applied'])
    await w.expectPortable()
  })

  test('a process keeps its new name under a new heading', async () => {
    const w = await correcting({ 'claims.md': CLAIMS })
    await w.correct({ action: 'rename', path: 'processes.HandlingProcess', name: 'Claim intake' })
    await w.write({ 'claims.md': CLAIMS.replace('Handling', 'Working') })
    expect(w.keys('processes')).toEqual(['ClaimIntake'])
    expect(w.states()).toEqual(['applied'])
  })

  test('all that a DNA file declares follows a renamed action and attribute', async () => {
    const dna = {
      domain: {
        name: 'shop',
        roles: [{ name: 'Buyer' }],
        resources: [{ name: 'Order', attributes: [{ name: 'st', type: 'string' }], actions: [{ name: 'Ok' }] }],
      },
      operations: [{ name: 'Order.Ok', target: 'Order', action: 'Ok', changes: [{ attribute: 'st', set: 'done' }] }],
      tasks: [{ name: 'sign', actor: 'Buyer', operation: 'Order.Ok' }],
      rules: [
        {
          name: 'Open',
          type: 'condition',
          operation: 'Order.Ok',
          conditions: [{ attribute: 'order.st', operator: 'eq', value: 'new' }],
        },
      ],
    }
    const w = await correcting({ 'shop.json': JSON.stringify(dna) })
    await w.correct({ action: 'rename', path: 'Order.Ok', name: 'accept' })
    await w.correct({ action: 'rename', path: 'Order.st', name: 'status' })
    await w.correct({ action: 'actor', path: 'tasks.sign', role: 'seller' })
    expect(w.at('operations.Order.Accept')).toMatchObject({ action: 'Accept', changes: [{ attribute: 'status' }] })
    expect(w.at('tasks.sign')).toMatchObject({ actor: 'Seller', operation: 'Order.Accept' })
    expect(w.at('rules.Open').conditions).toMatchObject([{ attribute: 'order.status' }])
  })
})

describe('join', () => {
  test('any two nouns become one, and their suggestion goes', async () => {
    const w = await correcting({ 'a.md': 'The clerk calls the client.', 'b.md': 'The clerk bills the customer.' })
    expect(w.model.conflicts).toMatchObject([{ kind: 'possible-duplicate' }])
    const id = await w.correct({ action: 'join', path: 'client', into: 'customer' })
    expect([w.keys('operations'), w.model.conflicts]).toEqual([['Customer.Bill', 'Customer.Call'], []])
    await w.correct({ action: 'rename', path: 'customer', name: 'Member' })
    await w.expectPortable()
    await w.undo(id)
    expect(w.keys('operations')).toEqual(['Client.Call', 'Member.Bill'])
  })

  test('two operations become one, also on different nouns, and then disagree', async () => {
    const w = await correcting({
      'claims.md': CLAIMS,
      'faq.md': 'The assessor must examine the dossier within 5 days.',
    })
    await w.correct({ action: 'join', path: 'Dossier.Examine', into: 'Claim.Review' })
    expect(w.keys('resources')).toEqual(['Claim'])
    expect(w.quotes('tasks.assessor-review-claim')).toHaveLength(2)
    expect(w.model.conflicts).toMatchObject([{ topic: 'deadline', status: 'open' }])
    await w.expectPortable()
  })

  test('two attributes become one; unlike things do not', async () => {
    const w = await correcting({
      'claims.md': CLAIMS,
      'schema.sql': SCHEMA,
      'spec.md': 'Each claim has a payout amount.',
    })
    await w.correct({ action: 'join', path: 'Claim.amt', into: 'Claim.payout_amount' })
    expect(w.at('resources.Claim').attributes).toContainEqual({ name: 'payout_amount', type: 'number', required: true })
    await expect(w.correct({ action: 'join', path: 'Claim.total', into: 'clerk' })).rejects.toThrow('only two nouns')
    await expect(w.correct({ action: 'join', path: 'clerk', into: 'Clerk' })).rejects.toThrow('itself')
  })
})

describe('actor', () => {
  test('a new role takes the task, its step, its deadline and its requirement', async () => {
    const w = await correcting({ 'claims.md': CLAIMS })
    await w.correct({ action: 'actor', path: 'tasks.assessor-review-claim', role: 'the loss adjuster' })
    expect(w.keys('roles')).toEqual(['Clerk', 'LossAdjuster', 'Manager'])
    expect(w.at('processes.HandlingProcess').steps.map(({ task }) => task)).toEqual([
      'clerk-register-claim',
      'loss-adjuster-review-claim',
      'manager-approve-claim',
    ])
    expect(w.model.requirements.find(({ values }) => values.length > 0).actors).toEqual(['roles.LossAdjuster'])
    expect(w.values('tasks.loss-adjuster-review-claim', 'decided')).toMatchObject([{ field: 'actor', by: 'Ana' }])
    await w.expectPortable()
  })

  test('it outlasts a rewording, and is dormant while the task is gone', async () => {
    const text = '# Claims\n\nThe assessor must review each insurance claim before noon.\n'
    const w = await correcting({ 'claims.md': text, 'other.md': 'The porter locks the gate.' })
    await w.correct({ action: 'actor', path: 'tasks.assessor-review-insurance-claim', role: 'porter' })
    await w.write({ 'claims.md': text.replace('insurance claim', 'claim') })
    expect(w.keys('tasks')).toEqual(['porter-lock-gate', 'porter-review-insurance-claim'])
    await w.write({ 'claims.md': null })
    expect(w.states()).toEqual(['dormant'])
    expect((await w.lastRevision()).lapsed).toMatchObject([{ state: 'dormant' }])
  })

  test('a right that another passage gives the first actor stays with it', async () => {
    const w = await correcting({ 'a.md': 'The clerk approves the refund. The clerk may approve refunds.' })
    await w.correct({ action: 'actor', path: 'tasks.clerk-approve-refund', role: 'manager' })
    expect(w.at('rules.Refund.Approve|access').allow).toEqual([{ role: 'Clerk' }])
  })
})

test('a right goes to another role, and the first one’s task stays', async () => {
  const w = await correcting({ 'a.md': 'The clerk approves the refund. The clerk may approve refunds.' })
  await w.correct({ action: 'confirm', path: 'tasks.clerk-approve-refund' })
  await w.correct({ action: 'actor', path: 'rules.Refund.Approve|access', role: 'manager' })
  expect(w.at('rules.Refund.Approve|access').allow).toEqual([{ role: 'Manager' }])
  expect([w.keys('tasks'), w.states()]).toEqual([['clerk-approve-refund'], ['applied', 'applied']])
  await w.expectPortable()
})

describe('kind', () => {
  test('a role that is made a resource performs nothing, and its steps wait for an actor', async () => {
    const w = await correcting({ 'claims.md': CLAIMS, 'more.md': 'The clerk may reopen the claim.' })
    await w.correct({ action: 'kind', path: 'clerk', kind: 'resource' })
    expect(w.keys('resources')).toEqual(['Claim', 'Clerk'])
    expect(w.keys('tasks')).toEqual(['assessor-review-claim', 'manager-approve-claim', 'unassigned-register-claim'])
    expect(w.keys('rules')).toEqual([])
    await w.expectPortable()
  })

  test('a resource becomes a role', async () => {
    const w = await correcting({ 'a.md': 'The clerk bills the trust.' })
    await w.correct({ action: 'kind', path: 'trust', kind: 'role' })
    expect([w.keys('roles'), w.states()]).toEqual([['Clerk', 'Trust'], ['applied']])
  })

  test('it is refused where a DNA file would be left with a task that nobody performs', async () => {
    const dna = {
      domain: { name: 'shop', roles: [{ name: 'Buyer' }, { name: 'Seller' }], resources: [{ name: 'Order' }] },
      operations: [{ name: 'Order.Sign', target: 'Order', action: 'Sign' }],
      tasks: [{ name: 'sign', actor: 'Buyer', operation: 'Order.Sign' }],
    }
    const w = await correcting({ 'shop.json': JSON.stringify(dna) })
    await expect(w.correct({ action: 'kind', path: 'Buyer', kind: 'resource' })).rejects.toThrow(
      'would make the DNA invalid',
    )
  })
})

test('corrections outlast an extractor that reads the same words otherwise', async () => {
  const text = 'They review each insurance claim.'
  const span = { block: 0, start: 0, end: text.length }
  let read = { actor: 'broker', object: 'insurance claim' }
  const extract = () => ({ findings: [{ kind: 'action', verb: 'review', modality: 'does', span, ...read }] })
  const extractor = { name: 'changing', version: '1', extract }
  const w = await correcting({ 'a.md': text }, 'sqlite', extractor)
  await w.correct({ action: 'actor', path: 'tasks.broker-review-insurance-claim', role: 'assessor' })
  await w.correct({ action: 'set', path: 'InsuranceClaim.Review', field: 'deadline', value: '2 days' })
  read = { actor: 'customer', object: 'claim' }
  extractor.version = '2'
  await w.write({})
  expect([w.keys('tasks'), w.states()]).toEqual([['assessor-review-insurance-claim'], ['applied', 'applied']])
  expect(await w.context.store.read((db) => db.selectFrom('chunks').select('recipe').execute())).toMatchObject([
    { recipe: expect.stringContaining('changing@2') },
  ])
  await w.expectPortable()
})
