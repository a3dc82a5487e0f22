import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { eventually } from '../../support/cli.ts'
import { writeFiles } from '../../support/folders.ts'
import { reviewApp } from '../../support/review-app.ts'
import { lacks } from '../../support/servers.ts'
import { TRAVEL, TRAVEL_DOCUMENTS } from '../../support/travel-rules.ts'

const OFFICER = 'roles.TravelDeskOfficer'
const [REVIEW, BAN, RIGHT] = [/must review each claim/, /must not approve a claim/, /may approve claims/]

const matching = (...patterns) => patterns.map((pattern) => expect.stringMatching(pattern))

for (const store of ['sqlite', 'postgres']) {
  describe.skipIf(lacks(store))(`on ${store}`, () => {
    test('the register is filtered, searched and paged, and a role has its duties', async () => {
      const { api, send } = await reviewApp(TRAVEL_DOCUMENTS, { store })
      const quotes = async (query) => (await api('/requirements', query)).items.map(({ sources }) => sources[0].quote)
      const { roles, documents } = await api('/requirement-filters')
      expect(roles).toContainEqual({ path: OFFICER, kind: 'roles', title: 'Travel Desk Officer', requirements: 2 })
      expect(documents).toMatchObject([{ name: 'faq.md', requirements: 2 }, { name: 'travel.md' }])

      expect(await quotes({ role: OFFICER })).toEqual(matching(REVIEW, BAN))
      expect(await quotes({ role: OFFICER, force: 'must-not' })).toEqual(matching(BAN))
      expect(await quotes({ document: documents[0].uri })).toEqual(matching(/\$816/, RIGHT))
      expect(await quotes({ value: 'money' })).toEqual(matching(/\$816/, /\$749/))
      expect(await quotes({ about: 'operations.Claim.Review' })).toEqual(matching(REVIEW))
      expect(await quotes({ unmodelled: true, q: 'allowance' })).toHaveLength(2)
      expect(await quotes({ unmodelled: true, force: 'may' })).toEqual([])
      expect(await api('/requirements', { value: 'money', limit: 1 })).toMatchObject({ total: 2, next: 1 })

      const [{ id }] = (await api('/requirements', { force: 'may' })).items
      expect(await api(`/requirements/${id}`)).toMatchObject({
        documents: 2,
        actors: [{ path: 'roles.Manager' }],
        sources: [{ name: 'faq.md' }, { name: 'travel.md' }],
      })
      expect((await send('GET', '/requirements/nothing')).status).toBe(404)
      expect((await send('GET', '/requirements', { query: { force: 'ought' } })).status).toBe(400)

      expect(await api('/duties', { path: OFFICER })).toMatchObject({
        items: [
          { force: 'must', times: matching(/30/), documents: 1 },
          { force: 'must-not', when: expect.stringContaining('receipt is missing') },
        ],
      })
      expect(await api('/duties', { path: OFFICER, force: 'must-not' })).toMatchObject({
        total: 1,
        forces: [
          { force: 'must', duties: 1 },
          { force: 'must-not', duties: 1 },
        ],
      })
      expect((await send('GET', '/duties', { query: { path: 'roles.Nobody' } })).status).toBe(404)
    })

    test('search finds sums, times, aliases and word forms', async () => {
      const { api } = await reviewApp({ 'travel.md': TRAVEL }, { store })
      const found = async (q) => (await api('/passages', { q })).items
      expect(await found('749')).toMatchObject([{ force: 'is', highlights: expect.arrayContaining(['749']) }])
      expect(await found('30 days')).toMatchObject([{ quote: expect.stringMatching(REVIEW) }])
      expect((await found('travel desk officer')).map(({ quote }) => quote)).toContainEqual(expect.stringMatching(BAN))
      expect(await found('approval')).toMatchObject([{ highlights: ['approve'] }, { highlights: ['approve'] }])
      expect([await found('%'), await found('74')]).toEqual([[], []])
      expect((await api('/primitives', { q: 'approval', kind: 'operations' })).items).toMatchObject([
        { path: 'operations.Claim.Approve' },
      ])
    })

    test('a revision lists changed values first, with the changed words marked', async () => {
      const { api, post, cwd } = await reviewApp({ 'travel.md': TRAVEL }, { store })
      const { revision } = await api('/status')
      const edited = TRAVEL.replace('$749', '$1,020.50').replace('The manager may approve claims.\n', '')
      writeFiles(join(cwd, 'docs'), { 'travel.md': edited })
      await post('/sources/scan', {})
      await eventually(async () => expect((await api('/status')).revision).toBe(revision + 1))
      expect((await api(`/revisions/${revision + 1}`)).requirements).toEqual({ added: 0, changed: 1, removed: 1 })
      const { items } = await api(`/revisions/${revision + 1}/requirements`)
      expect(items).toMatchObject([
        { change: 'changed', differs: 'values', values: { before: [{ amount: 749 }], after: [{ amount: 1020.5 }] } },
        { change: 'removed', before: { force: 'may' } },
      ])
      expect(items[0].words.filter(({ change }) => change)).toEqual([
        { text: '$749', change: 'removed' },
        { text: '$1,020.50', change: 'added' },
      ])
    })
  })
}
