import { describe, expect, test } from 'vitest'
import { coverageOf, modelOf as storedModel } from '../../../adapters/store/read-model.ts'
import { allRequirements, browseRequirements, searchPassages } from '../../../adapters/store/read-requirements.ts'
import { countRequirements } from '../../../adapters/store/register-counts.ts'
import { dutiesOf } from '../../../app/use-cases/duties.ts'
import { filterFor, roleCalled } from '../../../app/use-cases/find-requirements.ts'
import { detailedHistoryOf } from '../../../app/use-cases/requirement-history.ts'
import { dutiesIn } from '../../../src/generate/view/duties.ts'
import { modelOf } from '../../support/chunks.ts'
import { openClaimStore } from '../../support/claim-store.ts'
import { NURSERY, RULES, VANS } from '../../support/nursery.ts'
import { lacks } from '../../support/servers.ts'

const quotesOf = (requirements) => requirements.map(({ sources }) => sources[0].quote)

for (const kind of ['sqlite', 'postgres']) {
  describe.skipIf(lacks(kind))(kind, () => {
    async function open(documents = NURSERY) {
      const { store, hold } = await openClaimStore(kind)
      await hold(documents)
      const find = (query) => store.read(async (db) => quotesOf(await allRequirements(db, await filterFor(db, query))))
      return { store, hold, find }
    }

    test('the register comes back as it was made, whole or in pages', async () => {
      const { store } = await open()
      const { requirements, coverage } = modelOf(NURSERY)
      expect((await store.read(storedModel)).requirements).toEqual(requirements)
      expect(await store.read((db) => allRequirements(db, {}))).toEqual(requirements)
      expect([await store.read(countRequirements), await store.read(coverageOf)]).toEqual([
        requirements.length,
        coverage,
      ])
      const page = (offset) => store.read((db) => browseRequirements(db, {}, { limit: 2, offset }))
      expect(await page(1)).toMatchObject({
        total: requirements.length,
        items: requirements.slice(1, 3).map(({ id, sources }) => ({ id, sources })),
      })
      expect(await page(99)).toEqual({ total: requirements.length, items: [] })
    })

    test('search finds numbers, times, word forms and aliases, and takes no wildcard', async () => {
      const { store, find } = await open()
      expect(await find({ search: '749' })).toEqual([RULES.stipend])
      expect(await find({ search: '74' })).toEqual([])
      expect(await find({ search: '30 days' })).toEqual([RULES.notice])
      expect(await find({ search: 'two hours' })).toEqual([RULES.water])
      expect([await find({ search: '"gate codes"' }), await find({ search: '"code gate"' })]).toEqual([
        [RULES.share],
        [],
      ])
      expect(await find({ search: 'approval' })).toEqual([RULES.approve])
      for (const search of ['NSO', 'nursery safety officer'])
        expect(await find({ search })).toEqual(expect.arrayContaining([RULES.inspect, RULES.share]))
      for (const search of ['%', '_', "'; drop table parts --", '\0']) expect(await find({ search })).toEqual([])
      const { items } = await store.read((db) => searchPassages(db, 'tools', { limit: 5, offset: 0 }))
      expect(items.map(({ uri }) => uri)).toContain('file:///raci.md')
    })

    test('filters combine, and a name that means nothing says so', async () => {
      const { store, find } = await open()
      expect(await find({ name: 'NSO', force: 'must-not' })).toEqual([RULES.share])
      expect(await find({ kind: 'money', document: 'pay' })).toEqual([RULES.stipend])
      expect(await find({ unmodelled: true })).toContain(RULES.stipend)
      await expect(find({ document: '.md' })).rejects.toThrow('could mean')
      await expect(find({ document: 'nowhere' })).rejects.toThrow('no document with requirements is called "nowhere"')
      await expect(store.read((db) => roleCalled(db, 'gardner'))).rejects.toThrow('try "Gardener"')
    })

    test('duties are those that the whole model gives, for every role', async () => {
      const documents = { ...NURSERY, 'vans.json': VANS }
      const { store } = await open(documents)
      const all = dutiesIn(modelOf(documents))
      expect(all.size).toBeGreaterThan(2)
      for (const [path, duties] of all) expect(await store.read((db) => dutiesOf(db, path))).toEqual(duties)
    })

    test('a duty that many documents state is one row, which counts them and quotes a few', async () => {
      const copies = Array.from({ length: 12 }, (_, n) => [`${n}.md`, `# Site ${n}\n\n${RULES.water}`])
      const { store } = await open(Object.fromEntries(copies))
      const duties = await store.read((db) => dutiesOf(db, 'roles.Gardener'))
      expect(duties).toMatchObject([{ what: RULES.water, documents: 12, sources: { length: 3 } }])
    })

    test('an edit changes the index and shows in the history; a renamed file changes nothing', async () => {
      const { store, hold, find } = await open()
      const { 'pay.md': pay, ...others } = NURSERY
      await hold({ ...others, 'pay.md': pay.replace('749', '816') })
      expect([await find({ search: '749' }), await find({ search: '$816' })]).toMatchObject([[], { length: 1 }])
      await hold({ ...others, 'wages.md': pay.replace('749', '816') })
      const [renamed, edited] = await store.read((db) => detailedHistoryOf(db, 5))
      expect(renamed.requirements).toBeUndefined()
      expect(edited).toMatchObject({
        requirements: { added: 0, removed: 0, changed: 1 },
        requirementChanges: [{ differs: 'values', summary: expect.stringMatching(/^\$749.* -> \$816/) }],
      })
      await hold({})
      expect(await find({})).toEqual([])
    })
  })
}
