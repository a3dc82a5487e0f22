import { createHash } from 'node:crypto'
import { inject, onTestFinished } from 'vitest'
import { chunkDate, saveChunk } from '../../adapters/store/chunks.ts'
import { markPending } from '../../adapters/store/documents.ts'
import { Store } from '../../adapters/store/store.ts'
import { markChanged } from '../../adapters/store/workspace.ts'
import { pack } from '../../src/document/packed-chunk.ts'
import { amend, remake } from '../../workers/merging/remake.ts'
import { contributionsOf } from './chunks.ts'
import { tempFolder } from './folders.ts'
import { createDatabase } from './servers.ts'

async function shelve(db, tick, { uri, loadedAt, chunk }) {
  const packed = pack(chunk)
  const stored = { chunk: JSON.stringify(packed.chunk), passages: JSON.stringify(packed.passages) }
  const key = createHash('sha256').update(stored.chunk).update(stored.passages).digest('hex')
  if (!(await chunkDate(db, key)))
    await saveChunk(db, key, 'test', { ...stored, title: '', date: null, warnings: '[]', document: '{}' })
  await markPending(db, tick, [{ uri, fingerprint: '', modified: '', recipe: 'test' }], 0)
  const done = { pending: 0, state: 'ingested', chunk_key: key, loaded_at: loadedAt }
  await db.updateTable('documents').set(done).where('uri', '=', uri).execute()
}

/** A store that is given chunks directly, with no sources or threads. `hold` makes these its documents, and merges. */
export async function openClaimStore(kind = 'sqlite') {
  const databaseUrl = kind === 'postgres' ? await createDatabase(inject('postgres')) : undefined
  const store = await Store.open({ data: tempFolder(), databaseUrl })
  onTestFinished(() => store.close())
  return {
    store,
    threads: { amend },
    async hold(documents) {
      await store.write(async (db, tick) => {
        await db.updateTable('workspace').set({ domain: 'test' }).execute()
        await db.deleteFrom('documents').execute()
        for (const one of Array.isArray(documents) ? documents : contributionsOf(documents)) await shelve(db, tick, one)
        await markChanged(db, tick)
      })
      return (await remake(store)).revision
    },
  }
}
