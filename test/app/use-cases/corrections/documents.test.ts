import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { correcting } from '../../../support/correcting.ts'
import { lacks } from '../../../support/servers.ts'

const SENTENCE = 'Sign-off on every refund rests with the treasurer, inside two days.'
const REFUNDS = `# Refunds\n\nThe clerk logs the refund.\n\n${SENTENCE}\n`
const leave = (days) => `# Leave\n\nThe manager must approve the request within ${days} days.\n`
const fact = { action: 'add', document: 'refunds.md', quote: 'rests with the treasurer', object: 'refunds' }
const work = { ...fact, actor: 'treasurer', verb: 'authorize' }
const TASK = 'tasks.treasurer-authorize-refund'

for (const store of ['sqlite', 'postgres'])
  describe.skipIf(lacks(store))(store, () => {
    test('an added fact cites its sentence, and follows it through edits that leave its sense', async () => {
      const w = await correcting({ 'refunds.md': REFUNDS }, store)
      await w.correct({ ...work, deadline: '2 days' })
      expect(w.quotes(TASK)).toEqual([SENTENCE])
      expect(w.values('operations.Refund.Authorize', 'deadline')).toMatchObject([{ amount: 2, role: 'Treasurer' }])
      expect(w.values(TASK, 'decided')).toMatchObject([{ field: 'fact', by: 'Ana' }])
      const reworded = SENTENCE.replace('every', 'each').replace('two', '2')
      await w.write({ 'refunds.md': null, 'paying-back.md': REFUNDS.replace(SENTENCE, `A new line.\n\n${reworded}`) })
      expect([w.quotes(TASK), w.states()]).toEqual([[reworded], ['applied']])
      await w.expectPortable()
      for (const [from, to] of [
        ['rests', 'never rests'],
        ['two', 'nine'],
        ['treasurer', 'auditor'],
      ]) {
        await w.write({ 'paying-back.md': REFUNDS.replace(from, to) })
        expect([w.at(TASK), w.states()]).toEqual([undefined, ['stale']])
      }
      await w.write({ 'paying-back.md': REFUNDS.replace(SENTENCE, '') })
      expect(w.states()).toEqual(['dormant'])
    })

    test('excluded documents give nothing, also those that come later', async () => {
      const w = await correcting({ 'leave.md': leave(3), 'old/leave.md': leave(5) }, store)
      const id = await w.correct({ action: 'exclude', pattern: 'old/' })
      expect([w.model.conflicts, w.model.requirements.length]).toEqual([[], 1])
      expect((await w.lastRevision()).causes).toMatchObject([{ kind: 'decision' }])
      await w.write({ 'old/gate.md': 'The porter locks the gate.' })
      expect(w.keys('roles')).toEqual(['Manager'])
      await w.expectPortable()
      await w.undo(id)
      expect([w.model.conflicts.map(({ topic }) => topic), w.keys('roles')]).toEqual([
        ['deadline', 'versions'],
        ['Manager', 'Porter'],
      ])
    })
  })

test('a permission, a ban, a limit, a field and a relationship can be added', async () => {
  const w = await correcting({ 'refunds.md': REFUNDS })
  await w.correct([
    { ...work, force: 'only' },
    { ...work, actor: 'clerk', verb: 'cancel', force: 'must-not' },
    { ...work, verb: 'pay', limit: 'at most $5,000' },
    { ...fact, field: 'state', values: 'open, paid', required: true },
    { ...fact, has: 'receipt', many: true },
  ])
  expect(w.at('rules.Refund.Authorize|access').allow).toEqual([{ role: 'Treasurer' }])
  expect(w.values('operations.Refund.Cancel', 'prohibited')).toEqual([{ role: 'Clerk' }])
  expect(w.at('rules.RefundPayMaxAmountForTreasurer').conditions).toMatchObject([{ operator: 'lte', value: 5000 }])
  expect(w.at('resources.Refund').attributes).toContainEqual({
    name: 'state',
    type: 'enum',
    required: true,
    values: ['open', 'paid'],
  })
  expect(w.at('relationships.Refund.receipts')).toMatchObject({ to: 'Receipt', cardinality: 'one-to-many' })
  expect(new Set(w.states())).toEqual(new Set(['applied']))
  await w.expectPortable()
})

test('a fact that a rejection would keep out is not added in silence', async () => {
  const w = await correcting({ 'refunds.md': REFUNDS })
  await w.correct({ action: 'reject', path: 'refund' })
  await expect(w.correct(work)).rejects.toThrow(`a rejection keeps ${TASK} out`)
})

test('a fact needs a real quote, one document and a shape', async () => {
  const w = await correcting({ 'refunds.md': REFUNDS, 'uk/leave.md': leave(3), 'us/leave.md': leave(3) })
  for (const [request, message] of [
    [{ ...work, quote: 'rests with the chairman' }, 'refunds.md does not have the words'],
    [{ ...work, quote: 'easure' }, 'does not have the words'],
    [{ ...work, document: 'leave.md' }, 'could mean uk/leave.md or us/leave.md'],
    [{ ...work, document: 'none.md' }, 'no document'],
    [fact, 'one of a verb'],
    [{ ...work, type: 'date' }, 'does not go with'],
    [{ ...work, force: 'must-not', limit: '$5' }, 'a ban has no time or limit'],
  ])
    await expect(w.correct(request)).rejects.toThrow(message)
})

test('a path is excluded by its name within the source, and a pattern that matches nothing is refused', async () => {
  const w = await correcting({ 'leave.md': leave(3), 'old [1]/leave.md': leave(5) })
  await w.correct({ action: 'exclude', pattern: join(w.folder, 'old [1]') })
  expect(w.model.decisions).toMatchObject([{ path: '/old \\[1\\]/', state: 'applied' }])
  await expect(w.correct({ action: 'exclude', pattern: '*.pdf' })).rejects.toThrow('no document matches')
})

test('a superseded document counts again only while its successor is away, and takes no third version along', async () => {
  const w = await correcting({ 'leave-a.md': leave(3), 'leave-b.md': leave(5) })
  const deadlines = () => w.model.requirements.map(({ values }) => values[0].amount)
  await w.correct({ action: 'supersede', document: 'leave-a.md', successor: 'leave-b.md' })
  expect([deadlines(), w.model.conflicts]).toEqual([[5], []])
  await expect(w.correct({ action: 'supersede', document: 'leave-b.md', successor: 'leave-a.md' })).rejects.toThrow(
    'each replace the other',
  )
  await w.write({ 'leave-b.md': null })
  expect([deadlines(), w.states()]).toEqual([[3], ['dormant']])
  await w.write({ 'leave-b.md': leave(6), 'leave-a.md': null, 'leave-old.md': leave(3) })
  expect([deadlines(), w.states()]).toEqual([[6], ['applied']])
  await w.expectPortable()
  await w.write({ 'leave-old.md': null, 'leave-c.md': leave(7) })
  expect([deadlines(), w.states()]).toEqual([[6, 7], ['dormant']])
})
