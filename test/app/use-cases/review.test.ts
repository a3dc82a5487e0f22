import { describe, expect, test } from 'vitest'
import { decisionsOf } from '../../../adapters/store/decisions.ts'
import { conflictsOf, latestRevision, modelOf } from '../../../adapters/store/read-model.ts'
import { reject, resolve, undoRejection, undoResolution } from '../../../app/use-cases/review.ts'
import { versionOf } from '../../../src/reconcile/model/model.ts'
import { entryAt } from '../../support/chunks.ts'
import { openClaimStore } from '../../support/claim-store.ts'
import { lacks } from '../../support/servers.ts'

const review = (time) => `The assessor must review the claim within ${time}.`
const [first, second] = [{ by: 'First reviewer' }, { by: 'Second reviewer' }]

async function open(kind, documents = { 'a.md': review('3 days'), 'b.md': review('5 days') }) {
  const context = await openClaimStore(kind)
  await context.hold(documents)
  const conflict = async () => (await context.store.read(conflictsOf))[0]
  const model = () => context.store.read(modelOf)
  const deadlines = async () =>
    entryAt(await model(), 'operations.Claim.Review').annotations['operations.Claim.Review'].flatMap(
      ({ value }) => value.amount ?? [],
    )
  return { context, conflict, model, deadlines }
}

for (const kind of ['sqlite', 'postgres']) {
  describe.skipIf(lacks(kind))(kind, () => {
    test('a decision outlasts rewording and renaming, reopens for a new value, and can be undone', async () => {
      const { context, conflict, deadlines } = await open(kind)
      const { id } = await conflict()
      await resolve(context, id, { value: 4 }, { ...first, note: 'Agreed' })
      expect(await deadlines()).toEqual([4])

      const reworded = { 'x.md': 'The assessor reviews each claim within 72 hours.', 'y.md': review('five days') }
      await context.hold(reworded)
      expect(await conflict()).toMatchObject({ id, status: 'resolved', decision: { note: 'Agreed', words: '4 days' } })
      expect((await conflict()).held.words).toBe('4 days')

      await context.hold({ ...reworded, 'z.md': review('9 days') })
      expect(await conflict()).toMatchObject({ status: 'open', reopened: expect.stringContaining('z.md now says') })
      await undoResolution(context, id, first)
      expect(await conflict()).not.toHaveProperty('decision')
    })

    test('of two reviewers who decide at once, the second is told, and overwrites nothing', async () => {
      const { context, conflict } = await open(kind)
      const seen = await conflict()
      const results = await Promise.allSettled(
        [first, second].map((who, index) => resolve(context, seen.id, { pick: index + 1 }, who, versionOf(seen))),
      )
      const winner = [first, second][results.findIndex(({ status }) => status === 'fulfilled')]
      const refusals = results.flatMap(({ reason }) => reason ?? [])
      expect(refusals).toMatchObject([{ reason: 'changed', message: expect.stringContaining(winner.by) }])
      expect(await context.store.read(decisionsOf)).toMatchObject([winner])
    })

    test('decisions on different things at once all count', async () => {
      const { context, conflict, model } = await open(kind, {
        'a.md': `${review('3 days')} The porter locks the gate.`,
        'b.md': review('5 days'),
      })
      await Promise.all([
        resolve(context, (await conflict()).id, { pick: 2 }, first),
        reject(context, 'porter', second),
      ])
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
  const { context, conflict } = await open('sqlite', { 'a.json': loan(one), 'b.json': loan(other) })
  await expect(resolve(context, (await conflict()).id, { value }, first)).rejects.toThrow('would make the DNA invalid')
  expect(await context.store.read(decisionsOf)).toEqual([])
  expect((await context.store.read(latestRevision)).id).toBe(1)
})

test('a rejection names its dependants, a dry run changes nothing, and undo brings all back', async () => {
  const { context, model } = await open('sqlite', { 'a.md': 'The porter locks the gate. The porter checks the badge.' })
  const before = await model()
  const expected = { path: 'resources.Gate', dependants: ['operations.Gate.Lock', 'tasks.porter-lock-gate'] }
  expect(await reject(context, 'gates', first, true)).toMatchObject({ ...expected, revision: 1 })
  expect(await model()).toEqual(before)
  expect(await reject(context, 'gates', first)).toMatchObject({ ...expected, revision: 2 })
  expect(entryAt(await model(), 'tasks.porter-lock-gate')).toBeUndefined()
  await undoRejection(context, 'gate', first)
  expect(await model()).toEqual(before)
  await expect(reject(context, 'resources.Gate.description', first)).rejects.toThrow('nothing called')
})
