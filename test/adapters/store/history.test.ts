import { describe, expect, test } from 'vitest'
import { entryAt } from '../../../adapters/store/find-entries.ts'
import { diffOf, historyOf } from '../../../adapters/store/history.ts'
import { evidenceIn } from '../../../adapters/store/read-evidence.ts'
import { modelOf as storedModel } from '../../../adapters/store/read-model.ts'
import { claimingDocuments, modelOf } from '../../support/chunks.ts'
import { openClaimStore } from '../../support/claim-store.ts'
import { lacks } from '../../support/servers.ts'

const claims = (days) => `The clerk checks the claim. The assessor must review the claim within ${days} days.`
const payments = 'The cashier pays the invoice. The clerk files the receipt.'

const many = (count) =>
  Object.fromEntries(Array.from({ length: count }, (_, n) => [`${n + 100}.md`, `The clerk checks claim ${n}.`]))

for (const kind of ['sqlite', 'postgres']) {
  describe.skipIf(lacks(kind))(kind, () => {
    test('a model comes back whole, whatever its text holds', async () => {
      const { store, hold } = await openClaimStore(kind)
      const odd = `'; drop table parts; -- \0 \ud800 😀 ${'long'.repeat(2000)}`
      const documents = {
        'a.json': { domain: { name: odd, resources: [{ name: 'Loan', attributes: [{ name: odd, type: 'text' }] }] } },
      }
      await hold(documents)
      expect(await store.read(storedModel)).toEqual(modelOf(documents))
    })

    test('every revision comes back with its evidence, after its documents have gone', async () => {
      const { store, hold } = await openClaimStore(kind)
      const states = [
        { 'a.md': claims(3) },
        { 'a.md': claims(3), 'b.md': claims(5), 'c.md': payments },
        { 'a.md': claims(4), 'c.md': payments },
        {},
        { 'a.md': claims(3) },
      ]
      for (const [index, state] of states.entries()) expect(await hold(state)).toBe(index + 1)
      for (const [index, state] of states.entries())
        expect(await store.read((db) => storedModel(db, index + 1))).toEqual(modelOf(state))
    })

    test('a new date alone makes no revision, and shows in the evidence', async () => {
      const { store, hold } = await openClaimStore(kind)
      const [document] = claimingDocuments({ 'a.md': claims(3) })
      await hold([document])
      expect(await hold([{ ...document, loadedAt: '2026-02-02T00:00:00.000Z' }])).toBe(1)
      const [{ path, provenance }] = (await store.read(storedModel)).entries
      expect(provenance[path][0].loadedAt).toBe('2026-02-02T00:00:00.000Z')
    })

    test('each change is put down to the document that caused it', async () => {
      const { store, hold } = await openClaimStore(kind)
      await hold({ 'a.md': claims(3), 'old.md': 'The porter locks the gate.' })
      await hold({ 'a.md': claims(4), 'c.md': payments })
      const { changes } = await store.read((db) => diffOf(db, 1, 2))
      const told = (path) => {
        const { change, causes } = changes.find(({ entry }) => entry.path === path)
        return [change, ...causes.map((cause) => `${cause.uri} ${cause.change}`)]
      }
      expect(told('operations.Claim.Review')).toEqual(['changed', 'file:///a.md edited'])
      expect(told('roles.Cashier')).toEqual(['added', 'file:///c.md added'])
      expect(told('roles.Porter')).toEqual(['removed', 'file:///old.md removed'])
      expect(changes.map(({ entry }) => entry.path)).not.toContain('roles.Clerk')

      const [latest] = await store.read((db) => historyOf(db, 1))
      const count = (wanted) => changes.filter(({ change }) => change === wanted).length
      expect(latest).toMatchObject({ revision: 2, added: count('added'), removed: count('removed'), changed: 1 })
      const back = await store.read((db) => diffOf(db, 2, 1))
      expect(back.changes.find(({ entry }) => entry.path === 'roles.Porter').change).toBe('added')
    })

    test('a revision stores what changed, however many documents share the facts', async () => {
      const { store, hold } = await openClaimStore(kind)
      await hold(many(30))
      await hold(many(31))
      const added = await store.read((db) => db.selectFrom('parts').select('kind').where('since', '=', 2).execute())
      expect(added.map(({ kind }) => kind).sort()).toEqual(['comparison', 'document', 'register'])
    })

    test('evidence is read a page of documents at a time', async () => {
      const { store, hold } = await openClaimStore(kind)
      await hold(many(30))
      const pages = await store.read(async (db) =>
        evidenceIn(db, await entryAt(db, 'roles.Clerk'), ['roles.Clerk'], { limit: 2, offset: 10 }),
      )
      expect(pages.get('roles.Clerk')).toMatchObject({
        documents: 30,
        passages: 30,
        evidence: [{ quote: 'The clerk checks claim 10.' }, { quote: 'The clerk checks claim 11.' }],
      })
    })
  })
}
