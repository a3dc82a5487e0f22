import { describe, expect, test } from 'vitest'
import { correcting } from '../../../support/correcting.ts'

const review = (days) =>
  `# Claims\n\nThe assessor must review the claim within ${days} days.\n\nThe clerk files the claim.\n`
const SCHEMA = 'CREATE TABLE claim (id int primary key, status varchar(20), amount varchar(12));'
const TASK = 'tasks.assessor-review-claim'

describe('set', () => {
  test('a deadline cites its reviewer, and no passage that says otherwise', async () => {
    const w = await correcting({ 'a.md': review(3) })
    await w.correct({ action: 'set', path: TASK, field: 'deadline', value: '4 business days' })
    const expected = [{ value: { amount: 4, unit: 'business day', role: 'Assessor' }, evidence: [] }]
    expect(w.notes('operations.Claim.Review', 'deadline')).toMatchObject(expected)
    expect(w.values('operations.Claim.Review', 'decided')).toMatchObject([{ field: 'deadline', by: 'Ana' }])
    await w.write({ 'a.md': review(6) })
    expect(w.notes('operations.Claim.Review', 'deadline')).toMatchObject(expected)
    await w.correct({ action: 'set', path: TASK, field: 'deadline', value: '6 days' })
    expect(w.notes('operations.Claim.Review', 'deadline')[0].evidence).toHaveLength(1)
    await w.correct({ action: 'set', path: TASK, field: 'deadline', value: 'none' })
    expect([w.notes('operations.Claim.Review', 'deadline'), w.states()]).toEqual([[], ['applied']])
    await w.expectPortable()
  })

  test('a schedule gives a trigger, which goes with its operation', async () => {
    const w = await correcting({ 'a.md': review(3), 'b.md': 'The auditor checks the ledger monthly.' })
    for (const path of ['Claim.File', 'Ledger.Check'])
      await w.correct({ action: 'set', path, field: 'schedule', value: 'every Monday' })
    expect(w.keys('triggers').map((key) => w.at(`triggers.${key}`).schedule)).toEqual(['0 0 * * 1', '0 0 * * 1'])
    expect(w.keys('triggers').flatMap((key) => w.quotes(`triggers.${key}`))).toEqual([])
    await w.expectPortable()
    await w.write({ 'b.md': null })
    expect([w.keys('triggers').length, w.states()]).toEqual([1, ['applied', 'dormant']])
  })

  test('a type, values, `required` and descriptions', async () => {
    const w = await correcting({ 'a.md': review(3), 'schema.sql': SCHEMA })
    await w.correct([
      { action: 'set', path: 'Claim.amount', field: 'type', value: 'number' },
      { action: 'set', path: 'Claim.amount', field: 'required', value: 'yes' },
      { action: 'set', path: 'Claim.status', field: 'values', value: 'active, suspended, closed' },
      { action: 'set', path: 'clerk', field: 'description', value: 'Front office.' },
      { action: 'set', path: TASK, field: 'description', value: 'On site.' },
    ])
    expect(w.at('resources.Claim').attributes.slice(1)).toMatchObject([
      { name: 'status', type: 'enum', values: ['active', 'suspended', 'closed'] },
      { name: 'amount', type: 'number', required: true },
    ])
    expect(w.notes('resources.Claim.attributes.amount', 'max-length')).toEqual([])
    expect([w.at('roles.Clerk').description, w.at(TASK).description]).toEqual(['Front office.', 'On site.'])
    expect((await w.lastRevision()).revision).toBe(2)
    await w.expectPortable()
  })

  test('what cannot be read, or does not fit, is refused with all that came with it', async () => {
    const w = await correcting({ 'a.md': review(3), 'schema.sql': SCHEMA })
    const sound = { action: 'confirm', path: TASK }
    for (const [path, field, value, message] of [
      [TASK, 'deadline', 'soon', 'soon'],
      ['clerk', 'deadline', '3 days', 'has no deadline'],
      ['clerk', 'type', 'date', 'an attribute has'],
      ['Claim.amount', 'type', 'money', 'not a type'],
      ['Claim.amount', 'type', 'enum', 'set the values'],
      ['Claim.amount', 'required', 'perhaps', 'neither'],
    ])
      await expect(w.correct([sound, { action: 'set', path, field, value }])).rejects.toThrow(message)
    await w.reload()
    expect(w.states()).toEqual([])
  })
})

describe('confirm', () => {
  test('it holds through other edits and a rename, and is stale while its passage is another', async () => {
    const w = await correcting({ 'a.md': review(3), 'b.md': 'The porter locks the gate.' })
    await w.correct({ action: 'confirm', path: TASK })
    await w.write({
      'a.md': review(3).replace('\n\n', '\n\nThe porter opens the gate.\n\n'),
      'c.md': review(3).replace('Claims', 'Copy'),
    })
    await w.write({ 'c.md': null })
    await w.correct({ action: 'rename', path: 'claim', name: 'Case' })
    expect(w.model.decisions.find(({ action }) => action === 'confirm')).toMatchObject({
      state: 'applied',
      paths: ['tasks.assessor-review-case'],
    })
    await w.write({ 'a.md': review(3).replace('must review', 'must carefully review') })
    expect(w.states()[0]).toBe('stale')
    expect((await w.lastRevision()).lapsed).toMatchObject([{ state: 'stale' }])
    await w.expectPortable()
    await w.correct({ action: 'confirm', path: 'tasks.assessor-review-case' })
    expect(w.states()).toEqual(['applied', 'applied'])
    await w.write({ 'a.md': null })
    expect(w.states()).toEqual(['dormant', 'dormant'])
  })

  test('it is stale when another document changes the fact', async () => {
    const w = await correcting({ 'a.md': 'The assessor reviews the claim.' })
    await w.correct({ action: 'confirm', path: TASK })
    await w.write({ 'b.md': review(5) })
    expect(w.states()).toEqual(['stale'])
  })

  test('a fact that changed while it was on the screen is not confirmed', async () => {
    const w = await correcting({ 'a.md': review(3) })
    await w.write({ 'a.md': review(5) })
    await expect(w.correct({ action: 'confirm', path: TASK }, { revision: 1 })).rejects.toThrow(
      'has changed in the meantime',
    )
    await w.correct({ action: 'confirm', path: 'tasks.clerk-file-claim' }, { revision: 1 })
  })
})

test('a pattern confirms or rejects each path that it matches, in one revision', async () => {
  const w = await correcting({ 'a.md': review(3), 'schema.sql': SCHEMA })
  await w.correct({ action: 'confirm', path: 'roles.*' })
  await w.correct([
    { action: 'reject', path: '*-claim' },
    { action: 'reject', path: 'resources.Claim.attributes.*u*' },
  ])
  expect([w.keys('tasks'), w.at('resources.Claim').attributes.length, w.states().length]).toEqual([[], 1, 6])
  expect((await w.lastRevision()).revision).toBe(3)
  await expect(w.correct({ action: 'reject', path: 'tasks.*' })).rejects.toThrow('no path in the model matches')
})

test('a reviewer is refused where another got there first, and only there', async () => {
  const w = await correcting({ 'a.md': review(3) })
  await w.correct({ action: 'actor', path: TASK, role: 'surveyor' })
  await w.correct({ action: 'set', path: 'roles.Clerk', field: 'description', value: 'Ours.' })
  const late = { by: 'Ben', revision: 1 }
  for (const request of [
    { action: 'actor', path: TASK, role: 'manager' },
    { action: 'set', path: 'clerk', field: 'description', value: 'Mine.' },
  ])
    await expect(w.correct(request, late)).rejects.toMatchObject({
      reason: 'changed',
      message: expect.stringContaining('Ana has decided'),
    })
  await w.correct({ action: 'confirm', path: 'tasks.clerk-file-claim' }, late)
  expect(w.states()).toHaveLength(3)
})

test('a dry run changes nothing', async () => {
  const w = await correcting({ 'a.md': review(3) })
  const before = w.model
  await w.correct({ action: 'rename', path: 'claim', name: 'Case' }, { dryRun: true })
  expect(w.model).toEqual(before)
})

test('a rejected relationship takes along the field that only it implied, and leaves a column', async () => {
  const schema = 'CREATE TABLE van (id int primary key); CREATE TABLE trip (van_id int references van);'
  const w = await correcting({ 'a.md': 'Each claim belongs to one broker.', 'schema.sql': schema })
  await w.correct({ action: 'reject', path: 'relationships.*' })
  expect([w.at('resources.Claim').attributes, w.at('resources.Trip').attributes.length]).toEqual([undefined, 1])
})
