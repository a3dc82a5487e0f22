import { describe, expect, onTestFinished, test } from 'vitest'
import { Store } from '../../../adapters/store/store.ts'
import { workspaceOf } from '../../../adapters/store/workspace.ts'
import { lacks } from '../../support/servers.ts'
import { storeSettings } from '../../support/workspace.ts'

async function open(settings) {
  const store = await Store.open(settings)
  onTestFinished(() => store.close())
  return store
}

for (const kind of ['sqlite', 'postgres']) {
  describe.skipIf(lacks(kind))(kind, () => {
    test('simultaneous starts migrate once, and writers take turns', async () => {
      const settings = await storeSettings(kind)
      const stores = await Promise.all([1, 2, 3, 4].map(() => open(settings)))
      expect(await stores[0].read((db) => db.selectFrom('workspace').select('id').execute())).toHaveLength(1)
      const ticks = await Promise.all(stores.map((store) => store.write(async (_db, tick) => tick)))
      expect(ticks.toSorted()).toEqual([2, 3, 4, 5])
    })

    test('a write that fails leaves nothing behind', async () => {
      const store = await open(await storeSettings(kind))
      const failing = store.write(async (db) => {
        await db.updateTable('workspace').set({ domain: 'half' }).execute()
        throw new Error('no')
      })
      await expect(failing).rejects.toThrow('no')
      expect((await store.read(workspaceOf)).domain).toBe('business')
    })

    test('a workspace from a newer release is refused, not damaged', async () => {
      const settings = await storeSettings(kind)
      await (await open(settings)).write((db) => db.updateTable('schema_version').set({ version: 999 }).execute())
      await expect(Store.open(settings)).rejects.toThrow('a newer Ligase has written to it')
    })
  })
}
