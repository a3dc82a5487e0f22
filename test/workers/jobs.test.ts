import { describe, expect, test } from 'vitest'
import { removeSource } from '../../dist/adapters/store/sources.js'
import { lacks } from '../support/servers.ts'
import { openWorkspace, PLACES } from '../support/workspace.ts'

const SET_UPS = ['sqlite', 'postgres'].flatMap((store) =>
  ['local', 'redis'].flatMap((queue) => Object.keys(PLACES).map((source) => ({ store, queue, source }))),
)

for (const { store, queue, source } of SET_UPS) {
  describe.skipIf(lacks(store, queue))(`${store}, ${queue} queue, ${source}`, () => {
    async function filled() {
      const place = await PLACES[source]()
      await place.put('a.txt', 'clerk file claim')
      await place.put('hr/b.txt', 'clerk file claim\n\nboss sign leave')
      const workspace = await openWorkspace({ store, queue, sources: [place.uri] })
      return { place, workspace, first: await workspace.sync() }
    }

    test('an unchanged file is not read again, an edit replaces its chunk, a deletion retracts what only it said', async () => {
      const { place, workspace, first } = await filled()
      expect(first).toMatchObject({ revision: 1, ingested: 2, tasks: ['boss-sign-leave', 'clerk-file-claim'] })
      expect(await workspace.sync()).toMatchObject({ revision: 1, ingested: 0, unchanged: 2 })

      await place.put('a.txt', 'clerk file claim')
      expect(await workspace.sync()).toMatchObject({ revision: 1, ingested: 0 })
      expect(workspace.extractor.seen).toHaveLength(2)

      await place.put('a.txt', 'clerk file claim\n\nclerk pay claim')
      expect(await workspace.sync()).toMatchObject({ revision: 2, ingested: 1, unchanged: 1 })

      await place.remove('hr/b.txt')
      expect(await workspace.sync()).toMatchObject({
        revision: 3,
        removed: 1,
        tasks: ['clerk-file-claim', 'clerk-pay-claim'],
      })
    })

    test('a failure is not a deletion', async () => {
      const { place, workspace, first } = await filled()
      await place.put('hr/b.txt', '')
      await place.put('logo.gif', 'not read')
      expect(await workspace.sync()).toMatchObject({
        tasks: first.tasks,
        failures: [{ uri: expect.stringMatching(/hr\/b\.txt$/), error: 'is empty', keptLastGood: true }],
        skipped: [{ error: expect.stringContaining('(.gif)') }],
      })

      await place.put('hr/b.txt', 'boss grant leave')
      expect(await workspace.sync()).toMatchObject({ failures: [], tasks: ['boss-grant-leave', 'clerk-file-claim'] })
    })

    test('a source that is suddenly empty retracts nothing until it is removed', async () => {
      const { place, workspace, first } = await filled()
      await place.remove('a.txt')
      await place.remove('hr/b.txt')
      const emptied = await workspace.sync()
      expect(emptied).toMatchObject({
        tasks: first.tasks,
        sources: [{ error: 'is suddenly empty, though it held 2 documents' }],
      })

      await workspace.store.write((db, tick) => removeSource(db, tick, emptied.sources[0].uri))
      expect(await workspace.sync()).toMatchObject({ tasks: [], removed: 2 })
    })

    test('what an older extractor made is made again', async () => {
      const { workspace } = await filled()
      workspace.extractor.version = '2'
      expect(await workspace.sync()).toMatchObject({ ingested: 2, revision: 1 })
      expect(workspace.extractor.seen).toHaveLength(4)
    })
  })
}
