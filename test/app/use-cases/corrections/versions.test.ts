import { expect, test } from 'vitest'
import { resolve } from '../../../../dist/app/use-cases/review.js'
import { modelOf } from '../../../support/chunks.ts'
import { correcting } from '../../../support/correcting.ts'

const policy = ({ days = 3, notice = 10, top = '', title = 'Leave Policy' } = {}) =>
  `# ${title}\n\n${top}\n\nThe manager must approve the request within ${days} days.\n\nThe employee must submit the form within ${notice} days.\n\nThe clerk files the form in the cabinet on the second floor of the main building.\n`
const older = (more) => policy({ days: 5, notice: 20, ...more })
const offers = (files) => modelOf(files).conflicts.filter(({ topic }) => topic === 'versions')

test('one offer stands in place of the conflicts between versions, and picking one supersedes the other', async () => {
  const w = await correcting({
    'leave.md': policy(),
    'archive/leave.md': older({ top: '**SUPERSEDED**\n\nEffective date: 1 March 2030' }),
  })
  const [offer] = w.model.conflicts
  expect(w.model.conflicts).toMatchObject([
    { kind: 'contradiction', topic: 'versions', recommendation: { reason: 'superseded' }, differences: [{}, {}] },
  ])
  expect(offer.values.map(({ source }) => source.quote)).toContain(
    'The manager must approve the request within 5 days.',
  )
  expect(w.values('operations.Request.Approve', 'deadline')).toMatchObject([{ amount: 3 }])
  await w.reload(await resolve(w.context, offer.id, { pick: 1 }, { by: 'Ana' }))
  expect([w.model.conflicts, w.model.decisions]).toMatchObject([
    [],
    [{ action: 'supersede', path: 'archive/leave.md', state: 'applied' }],
  ])
  await w.expectPortable()
})

test('ruling that they are different documents brings the single conflicts back', async () => {
  const w = await correcting({ 'leave-v2.md': policy(), 'leave-v1.md': older() })
  expect(w.model.conflicts).toMatchObject([{ recommendation: { value: 'leave-v2.md', reason: 'version-number' } }])
  await w.reload(await resolve(w.context, w.model.conflicts[0].id, { distinct: true }, { by: 'Ana' }))
  await w.write({ 'leave-v1.md': older({ days: 6 }) })
  expect(w.model.conflicts.map(({ topic, status }) => `${topic} ${status}`).sort()).toEqual([
    'deadline open',
    'deadline open',
    'versions resolved',
  ])
  await w.expectPortable()
})

test('a single difference stays a conflict, beside a suggestion, and outdated copies have no vote', () => {
  const copies = { 'old/a.md': policy({ days: 5 }), 'b.md': policy({ days: 5, top: 'Status: obsolete' }) }
  expect(modelOf({ 'leave.md': policy(), ...copies }).conflicts).toMatchObject([
    { topic: 'deadline', held: { words: '3 days' }, recommendation: { reason: expect.stringMatching(/^outdated/) } },
    { topic: 'versions', kind: 'possible-contradiction' },
  ])
})

test('a conflict that a third document has a part in stays its own', () => {
  const faq = '# Questions\n\nThe manager must approve the request within 9 days.\n'
  expect(
    modelOf({ 'leave-v2.md': policy(), 'leave-v1.md': older(), 'faq.md': faq }).conflicts.map(({ topic }) => topic),
  ).toEqual(['deadline', 'deadline', 'versions'])
})

test('one that names another as its predecessor or successor is its version, whatever they are called', () => {
  const rules = (top) => `# Absence Rules\n\n${top}\n\nThe porter locks the gate.\n`
  expect(offers({ 'a.md': policy(), 'b.md': rules('This policy supersedes the Leave Policy.') })).toMatchObject([
    { recommendation: { value: 'b.md', reason: 'replaces' } },
  ])
  expect(offers({ 'a.md': policy(), 'b.md': rules('Superseded by the Leave Policy') })).toMatchObject([
    { recommendation: { value: 'a.md' } },
  ])
})

test('copies, documents for two countries, one template’s documents and mere namesakes are no versions', () => {
  expect(offers({ 'a/leave.md': policy(), 'b/leave.md': policy() })).toEqual([])
  expect(offers({ 'uk/leave.md': policy(), 'us/leave.md': older() })).toEqual([])
  expect(offers({ 'sick.md': policy({ title: 'Sick Leave' }), 'annual.md': older({ title: 'Annual Leave' }) })).toEqual(
    [],
  )
  expect(
    offers({
      'a/leave.md': policy(),
      'b/leave.md': '# Leave Policy\n\nThe porter locks the gate when everyone has left the yard for the night.\n',
    }),
  ).toEqual([])
})

test.each([
  'Superseded by: none',
  'Archived records are kept for ten years.',
  'This policy is archived when it expires.',
  'Obsolete: no',
])('“%s” does not mark a document as out of date', (top) => {
  const [{ recommendation }] = modelOf({
    'a.md': policy({ top }),
    'b.md': policy({ days: 5, title: 'Guide' }),
  }).conflicts
  expect(recommendation.reason).not.toMatch(/^outdated/)
})
