import { describe, expect, test } from 'vitest'
import { decisionsOf } from '../../adapters/store/decisions.ts'
import { conflictsOf, latestRevision, modelOf } from '../../adapters/store/read-model.ts'
import { reject, resolve, undoRejection, undoResolution } from '../../app/review.ts'
import { versionOf } from '../../src/reconcile/model.ts'
import { entryAt } from '../support/chunks.ts'
import { lacks } from '../support/servers.ts'
import { openShelf } from '../support/shelf.ts'

const review = (time) => `The assessor must review the claim within ${time}.`
const [first, second] = [{ by: 'First reviewer' }, { by: 'Second reviewer' }]

async function open(kind, documents = { 'a.md': review('3 days'), 'b.md': review('5 days') }) {
  const desk = await openShelf(kind)
  await desk.hold(documents)
  const conflict = async () => (await desk.store.read(conflictsOf))[0]
  const model = () => desk.store.read(modelOf)
  const deadlines = async () =>
    entryAt(await model(), 'operations.Claim.Review').annotations['operations.Claim.Review'].map(
      ({ value }) => value.amount,
    )
  return { desk, conflict, model, deadlines }
}

for (const kind of ['sqlite', 'postgres']) {
  describe.skipIf(lacks(kind))(kind, () => {
    test('a decision outlasts rewording and renaming, reopens for a new value, and can be undone', async () => {
      const { desk, conflict, deadlines } = await open(kind)
      const { id } = await conflict()
      await resolve(desk, id, { value: 4 }, { ...first, note: 'Agreed' })
      expect(await deadlines()).toEqual([4])

      const reworded = { 'x.md': 'The assessor reviews each claim within 72 hours.', 'y.md': review('five days') }
      await desk.hold(reworded)
      expect(await conflict()).toMatchObject({ id, status: 'resolved', decision: { note: 'Agreed', words: '4 days' } })
      expect((await conflict()).held.words).toBe('4 days')

      await desk.hold({ ...reworded, 'z.md': review('9 days') })
      expect(await conflict()).toMatchObject({ status: 'open', reopened: expect.stringContaining('z.md now says') })
      await undoResolution(desk, id, first)
      expect(await conflict()).not.toHaveProperty('decision')
    })

    test('of two reviewers who decide at once, the second is told, and overwrites nothing', async () => {
      const { desk, conflict } = await open(kind)
      const seen = await conflict()
      const results = await Promise.allSettled(
        [first, second].map((who, index) => resolve(desk, seen.id, { pick: index + 1 }, who, versionOf(seen))),
      )
      const winner = [first, second][results.findIndex(({ status }) => status === 'fulfilled')]
      const refusals = results.flatMap(({ reason }) => reason ?? [])
      expect(refusals).toMatchObject([{ reason: 'changed', message: expect.stringContaining(winner.by) }])
      expect(await desk.store.read(decisionsOf)).toMatchObject([winner])
    })

    test('decisions on different things at once all count', async () => {
      const { desk, conflict, model } = await open(kind, {
        'a.md': `${review('3 days')} The porter locks the gate.`,
        'b.md': review('5 days'),
      })
      await Promise.all([resolve(desk, (await conflict()).id, { pick: 2 }, first), reject(desk, 'porter', second)])
      expect((await conflict()).status).toBe('resolved')
      expect(entryAt(await model(), 'roles.Porter')).toBeUndefined()
    })
  })
}

const loan = (role) => ({
  domain: { name: 'bank', resources: [{ name: 'Branch' }, { name: 'Region' }], roles: [{ name: 'Teller', ...role }] },
})

test.each([
  ['breaks the schema', { scope: 'Branch', cardinality: 'one' }, { scope: 'Branch', cardinality: 'many' }, 'few'],
  ['names nothing', { scope: 'Branch' }, { scope: 'Region' }, 'Nowhere'],
])('a value that %s is refused, and nothing changes', async (_, one, other, value) => {
  const { desk, conflict } = await open('sqlite', { 'a.json': loan(one), 'b.json': loan(other) })
  await expect(resolve(desk, (await conflict()).id, { value }, first)).rejects.toThrow('would make the DNA invalid')
  expect(await desk.store.read(decisionsOf)).toEqual([])
  expect((await desk.store.read(latestRevision)).id).toBe(1)
})

test('a rejection names its dependants, a dry run changes nothing, and undo brings all back', async () => {
  const { desk, model } = await open('sqlite', { 'a.md': 'The porter locks the gate. The porter checks the badge.' })
  const before = await model()
  const expected = { path: 'resources.Gate', dependants: ['operations.Gate.Lock', 'tasks.porter-lock-gate'] }
  expect(await reject(desk, 'gates', first, true)).toEqual({ ...expected, revision: 1 })
  expect(await model()).toEqual(before)
  expect(await reject(desk, 'gates', first)).toEqual({ ...expected, revision: 2 })
  expect(entryAt(await model(), 'tasks.porter-lock-gate')).toBeUndefined()
  await undoRejection(desk, 'gate', first)
  expect(await model()).toEqual(before)
  await expect(reject(desk, 'resources.Gate.description', first)).rejects.toThrow('nothing called')
})
