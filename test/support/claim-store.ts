import { createHash } from 'node:crypto'
import { inject, onTestFinished } from 'vitest'
import { saveChunk } from '../../adapters/store/chunks.ts'
import { markPending } from '../../adapters/store/documents.ts'
import { latestRevision } from '../../adapters/store/read-model.ts'
import { Store } from '../../adapters/store/store.ts'
import { markDocumentsChanged } from '../../adapters/store/workspace.ts'
import { amend, mergeChanges } from '../../workers/merging/merge.ts'
import { claimingDocuments } from './chunks.ts'
import { tempFolder } from './folders.ts'
import { createDatabase } from './servers.ts'

async function save(db, { uri, loadedAt, title, passages, warnings: _, requirements, sections, ...claims }) {
  const stored = {
    chunk: JSON.stringify(claims),
    register: JSON.stringify({ requirements, sections }),
    passages: JSON.stringify(passages),
  }
  const key = createHash('sha256')
    .update(JSON.stringify([stored, title]))
    .digest('hex')
  await saveChunk(db, key, 'test', { ...stored, title, date: null, warnings: '[]', document: '{}' })
  return { uri, chunk_key: key, loaded_at: loadedAt }
}

async function replaceDocuments(db, tick, documents) {
  const before = await db.deleteFrom('documents').returning(['uri', 'chunk_key', 'loaded_at']).execute()
  const after = []
  for (const document of documents) after.push(await save(db, document))
  for (const { uri, ...row } of after) {
    await markPending(db, tick, [{ uri, fingerprint: '', modified: '', recipe: 'test' }], 0)
    await db
      .updateTable('documents')
      .set({ pending: 0, state: 'ingested', ...row })
      .where('uri', '=', uri)
      .execute()
  }
  const isIn = (rows) => (row) =>
    rows.some((other) => Object.keys(row).every((column) => other[column] === row[column]))
  const changed = [...before.filter((row) => !isIn(after)(row)), ...after.filter((row) => !isIn(before)(row))]
  await markDocumentsChanged(
    db,
    tick,
    changed.map(({ uri, chunk_key }) => ({ uri, chunk_key })),
  )
}

/** A store that is given claims directly, with no sources or threads. `hold` makes these its documents, and merges. */
export async function openClaimStore(kind = 'sqlite') {
  const databaseUrl = kind === 'postgres' ? await createDatabase(inject('postgres')) : undefined
  const store = await Store.open({ data: tempFolder(), databaseUrl })
  onTestFinished(() => store.close())
  await store.write((db) => db.updateTable('workspace').set({ domain: 'test' }).execute())
  const put = (documents) =>
    store.write((db, tick) =>
      replaceDocuments(db, tick, Array.isArray(documents) ? documents : claimingDocuments(documents)),
    )
  return {
    store,
    threads: { amend },
    put,
    async hold(documents) {
      await put(documents)
      const result = await mergeChanges(store)
      if (result.outcome === 'failed') throw new Error(result.stack)
      return (await store.read(latestRevision)).id
    },
  }
}
