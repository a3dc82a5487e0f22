// A reviewer must get a reply however often documents change. Nothing here depends on how long anything takes.
import { describe, expect, test } from 'vitest'
import { modelOf } from '../../../adapters/store/read-model.ts'
import { resolve } from '../../../app/use-cases/review.ts'
import { entryAt } from '../../support/chunks.ts'
import { openClaimStore } from '../../support/claim-store.ts'
import { tempFolder, writeFiles } from '../../support/folders.ts'
import { lacks } from '../../support/servers.ts'
import { openWorkspace } from '../../support/workspace.ts'

const review = (days) => `The assessor must review the claim within ${days} days.`
const DOCUMENTS = { 'a.md': review(3), 'b.md': review(5) }
const saved = (number) => ({ 'log.md': `The porter must lock the gate within ${number} hours.` })
const reviewer = { by: 'Review team' }

const deadlineAt = (model, path) => entryAt(model, path).annotations[path][0].value.amount

/** Far more saves than a decision has transactions, unless it starts again after each. */
const MAX_SAVES = 20

for (const kind of ['sqlite', 'postgres']) {
  describe.skipIf(lacks(kind))(kind, () => {
    test('a decision gets its reply though a document changes before each of its transactions', async () => {
      const { store, threads, hold, put } = await openClaimStore(kind)
      await hold(DOCUMENTS)
      const [{ id }] = (await store.read(modelOf)).conflicts
      let saves = 0
      const overtaken = (method) => async (work) => {
        if (++saves > MAX_SAVES) throw new Error('the decision starves')
        await put({ ...DOCUMENTS, ...saved(saves) })
        return store[method](work)
      }
      const busy = {
        read: overtaken('read'),
        peek: overtaken('peek'),
        write: overtaken('write'),
        writeDurably: overtaken('writeDurably'),
      }

      const { conflict, revision } = await resolve({ store: busy, threads }, id, { value: 4 }, reviewer)
      expect(conflict.status).toBe('resolved')
      const model = await store.read((db) => modelOf(db, revision))
      expect(deadlineAt(model, 'operations.Claim.Review')).toBe(4)
      expect(deadlineAt(model, 'operations.Gate.Lock')).toBe(saves)
    })
  })
}

test('a decision gets its reply from a workspace whose files go on being saved until it does', async () => {
  const folder = tempFolder(DOCUMENTS)
  const { engine, sync, model } = await openWorkspace({ sources: [folder], extractor: { name: 'rules' } })
  await sync()
  const [{ id }] = (await model()).conflicts
  let [saves, reply] = [0, undefined]
  // The reviewer acts as the first save has been read, when its merge is due.
  const decided = new Promise((ended) => engine.on('end', ({ job }) => job.kind === 'ingest' && ended()))
    .then(() => resolve(engine.context, id, { value: 4 }, reviewer))
    .catch((error) => error)
    .then((result) => (reply = result))
  while (!reply && saves < MAX_SAVES) {
    writeFiles(folder, saved(++saves))
    await sync()
  }
  expect(reply).toMatchObject({ conflict: { status: 'resolved' } })
  await decided
  const last = await model()
  expect([deadlineAt(last, 'operations.Claim.Review'), deadlineAt(last, 'operations.Gate.Lock')]).toEqual([4, saves])
})
