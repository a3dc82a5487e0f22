import { describe, expect, test } from 'vitest'
import { backlogOf, dueDocuments } from '../../dist/adapters/store/backlog.js'
import { retryFailed } from '../../dist/adapters/store/documents.js'
import { removeSource } from '../../dist/adapters/store/sources.js'
import { DocumentError } from '../../dist/app/library/pipeline.js'
import { isMergeDue } from '../../dist/workers/dispatch.js'
import { ingest } from '../../dist/workers/jobs/ingest.js'
import { scan } from '../../dist/workers/jobs/scan.js'
import { mergeChanges } from '../../dist/workers/merging/merge.js'
import { DOCUMENT_COST } from '../../dist/workers/merging/merge-pass.js'
import { eventually } from '../support/cli.ts'
import { lacks } from '../support/servers.ts'
import { openWorkspace } from '../support/workspace.ts'

/** A source whose every answer the test controls. */
function memorySource(texts) {
  const source = {
    scheme: 'memory',
    texts,
    fetches: [],
    faults: [],
    listFaults: [],
    gaps: [],
    async list(uri) {
      if (source.listFaults.length > 0) throw source.listFaults.shift()
      const uris = Object.keys(texts)
        .map((name) => `memory://all/${name}`)
        .filter((own) => own.startsWith(uri))
      return {
        documents: uris.map((own) => ({ uri: own, fingerprint: 'same', modified: '2025-01-01T00:00:00.000Z' })),
        gaps: source.gaps,
      }
    },
    async fetch(uri) {
      source.fetches.push(Date.now())
      if (source.faults.length > 0) throw source.faults.shift()
      return { bytes: Buffer.from(texts[uri.slice('memory://all/'.length)]) }
    },
  }
  return source
}

for (const store of ['sqlite', 'postgres']) {
  describe.skipIf(lacks(store))(store, () => {
    async function open(texts, options) {
      const source = memorySource(texts)
      return {
        source,
        workspace: await openWorkspace({
          store,
          sources: ['memory://all'],
          plugIns: { sources: [source] },
          ...options,
        }),
      }
    }

    test('a passing fault is tried again, in a listing or in a fetch', async () => {
      const { source, workspace } = await open({ 'a.txt': 'clerk file claim' })
      source.listFaults = [new Error('slow down')]
      source.faults = [new Error('reset'), new Error('reset')]
      expect(await workspace.sync()).toMatchObject({ failures: [], tasks: ['clerk-file-claim'] })
      expect(source.fetches).toHaveLength(3)
    })

    test('a fault that does not pass ends after four tries, and the next run tries again', async () => {
      const { source, workspace } = await open({ 'a.txt': 'clerk file claim' })
      source.faults = Array(4).fill(new Error('reset'))
      expect(await workspace.sync()).toMatchObject({ failures: [{ error: 'could not be read (reset)' }] })
      await workspace.store.write((db, tick) => retryFailed(db, tick, 'passing'))
      expect(await workspace.sync()).toMatchObject({ failures: [], tasks: ['clerk-file-claim'] })
    })

    test('a permanent fault stops at once, and runs again only on retry', async () => {
      const { workspace } = await open({ 'a.txt': 'clerk file claim' })
      let calls = 0
      workspace.extractor.extract = () => {
        calls++
        throw new DocumentError('is in Klingon')
      }
      expect(await workspace.sync()).toMatchObject({ failures: [{ error: 'is in Klingon' }] })
      await workspace.store.write((db, tick) => retryFailed(db, tick, 'passing'))
      await workspace.sync({ verify: true })
      expect(calls).toBe(1)
      await workspace.store.write((db, tick) => retryFailed(db, tick, 'all'))
      await workspace.sync()
      expect(calls).toBe(2)
    })

    test('verifying finds a change that the listing hides', async () => {
      const { source, workspace } = await open({ 'a.txt': 'clerk file claim' })
      await workspace.sync()
      source.texts['a.txt'] = 'clerk void claim'
      expect((await workspace.sync()).tasks).toEqual(['clerk-file-claim'])
      expect((await workspace.sync({ verify: true })).tasks).toEqual(['clerk-void-claim'])
    })

    test('a partial listing keeps what it could not see, and a failed one keeps all', async () => {
      const { source, workspace } = await open({ 'a.txt': 'a do x', 'hr/b.txt': 'b do x', 'hr2/c.txt': 'c do x' })
      await workspace.sync()
      delete source.texts['hr/b.txt']
      delete source.texts['hr2/c.txt']
      source.gaps = [{ uri: 'memory://all/hr', cause: 'is locked' }]
      expect(await workspace.sync()).toMatchObject({
        tasks: ['a-do-x', 'b-do-x'],
        sources: [{ error: 'was only partly listed: hr is locked' }],
      })
      source.listFaults = [new DocumentError('is unplugged')]
      expect(await workspace.sync()).toMatchObject({
        tasks: ['a-do-x', 'b-do-x'],
        sources: [{ error: 'is unplugged' }],
      })
    })

    test('a document stays while any source lists it, and counts once', async () => {
      const { workspace } = await open(
        { 'a.txt': 'a do x', 'hr/b.txt': 'b do x' },
        { sources: ['memory://all', 'memory://all/hr'] },
      )
      expect(await workspace.sync()).toMatchObject({ total: 2 })
      await workspace.store.write((db, tick) => removeSource(db, tick, 'memory://all'))
      expect((await workspace.sync()).tasks).toEqual(['b-do-x'])
    })

    test('a document that keeps killing its worker is given up', async () => {
      const { source, workspace } = await open({ 'a.txt': 'a do x' }, { work: false })
      const { context } = workspace.engine
      await scan(context, 'memory://all')
      const [{ uri, generation }] = await workspace.store.read((db) => dueDocuments(db, 1))
      source.fetch = () => new Promise(() => {})
      for (let start = 0; start < 8; start++) void ingest(context, uri, generation)
      await eventually(async () => {
        expect(await workspace.store.read((db) => db.selectFrom('documents').select('attempts').execute())).toEqual([
          { attempts: 8 },
        ])
      })
      expect(await ingest(context, uri, generation)).toBe('failed')
    })

    test('a change after a merge leaves the model behind, and one that proves too large keeps nothing', async () => {
      const { workspace } = await open({ 'a.txt': 'a do x' }, { work: false })
      const {
        store: held,
        engine: { context },
      } = workspace
      expect(await mergeChanges(held)).toEqual({ outcome: 'done', revision: 1 })
      await scan(context, 'memory://all')
      const [{ uri, generation }] = await held.read((db) => dueDocuments(db, 1))
      await ingest(context, uri, generation)

      expect(await mergeChanges(held, DOCUMENT_COST + 8)).toBeUndefined()
      expect(isMergeDue(await held.read(backlogOf), { quietMs: 0, longestWaitMs: 1e9 }, Date.now())).toBe(true)
      expect(await mergeChanges(held)).toEqual({ outcome: 'done', revision: 2 })
      expect(await mergeChanges(held)).toEqual({ outcome: 'stale' })
      expect((await workspace.model()).entries).toHaveLength(4)
    })
  })
}

describe('the pace of merges', () => {
  const due = (pending, changed_at, behind_since) =>
    isMergeDue(
      {
        workspace: { changed: 2, merged: 1, merge_error: null, halt: null, changed_at, behind_since },
        scans: [],
        pending,
      },
      { quietMs: 10, longestWaitMs: 100 },
      1000,
    )

  test('a merge waits until all has been still for a moment', () => {
    expect([due(0, 995, 990), due(1, 980, 980), due(0, 980, 980)]).toEqual([false, false, true])
  })

  test('a steady stream of documents cannot hold it off', () => {
    expect(due(50, 1000, 900)).toBe(true)
  })
})
