import { randomBytes } from 'node:crypto'
import { expect, test } from 'vitest'
import { insertAll } from '../../../dist/adapters/store/values.js'
import { revisionIn } from '../../../dist/app/use-cases/export-model.js'
import { prune } from '../../../dist/app/use-cases/prune.js'
import { revisionsPage } from '../../../dist/app/views/history.js'
import { pastOf, workspaceWithHistory } from '../../support/history.ts'
import { lacks } from '../../support/servers.ts'

for (const kind of ['sqlite', 'postgres']) {
  test(`${kind}: pruning gives space back, and changes nothing that is kept`, { skip: lacks(kind) }, async () => {
    const workspace = await workspaceWithHistory(kind)
    const { store } = workspace.context
    const past = await pastOf(store)
    const bulk = Array.from({ length: 1100 }, (_, id) => ({ id: `${id}`, json: randomBytes(700).toString('hex') }))
    await store.write((db) =>
      insertAll(
        db,
        'parts',
        bulk.map((part) => ({ ...part, since: 1, until: 2, kind: 'roles' })),
      ),
    )
    const quotes = () =>
      store.read(async (db) =>
        (await db.selectFrom('passages').select('json').execute()).map(({ json }) => json).join(),
      )
    expect(await prune(store, { keep: 2, dryRun: true })).toMatchObject({ pruned: 4, oldest: 5 })
    expect(await prune(store, { keep: 9 })).toMatchObject({ pruned: 0, oldest: 1 })
    expect(await quotes()).toContain('within 2 days')

    const result = await prune(store, { keep: 2, compact: true })
    expect(result).toMatchObject({ pruned: 4, oldest: 5, revision: 6 })
    expect(result.bytesBefore - result.bytesAfter).toBeGreaterThan(1100 * 1400)
    expect(await quotes()).not.toContain('within 2 days')
    expect(await pastOf(store)).toEqual(past.slice(0, 2))
    expect(await store.read((db) => revisionsPage(db, { limit: 2, offset: 0 }))).toMatchObject({ total: 2, next: null })
    await expect(store.read((db) => revisionIn(db, 4))).rejects.toThrow('4 was pruned; the oldest that is kept is 5')
    await expect(store.read((db) => revisionIn(db, 3, 'start'))).rejects.toThrow('3 was pruned')
    expect(await store.read((db) => revisionIn(db, 4, 'start'))).toBe(4)

    expect(await prune(store, { keep: 1 })).toMatchObject({ pruned: 1, oldest: 6 })
    expect(await pastOf(store)).toEqual(past.slice(0, 1))
    await workspace.write({ 'a.md': 'The Manager must approve each Loan within 1 day.\n' })
    expect(await workspace.lastRevision()).toMatchObject({ revision: 7 })
    await workspace.expectPortable()
  })
}
