import { expect, test } from 'vitest'
import { conflictsOf, modelOf } from '../../../adapters/store/read-model.ts'
import { resolve, undoResolution } from '../../../app/use-cases/review.ts'
import { annotationsOf, provenanceOf } from '../../../src/reconcile/model/model.ts'
import { openClaimStore } from '../../support/claim-store.ts'
import { openDispute } from '../../support/disputes.ts'

const notesOf = (model, wanted) =>
  Object.entries(annotationsOf(model)).flatMap(([path, own]) =>
    own.flatMap(({ kind, ...note }) => (kind === wanted ? { path, ...note } : [])),
  )

test.each([
  ['deadline', { value: 4 }, 'operations.Claim.Review', { field: 'deadline', role: 'Assessor' }],
  ['schedule', { pick: 2 }, /^triggers\./, { field: 'frequency' }],
  ['limit', { value: 650 }, /^rules\./, { field: 'limit' }],
  ['values', { pick: 1 }, 'resources.Account.attributes.status', { field: 'values' }],
  ['type', { pick: 1 }, 'resources.Account.attributes.code', { field: 'type' }],
  ['required', { pick: 1 }, 'resources.Account.attributes.code', { field: 'required' }],
  ['only', { pick: 1 }, 'rules.Claim.Approve|access', { field: 'access' }],
  ['ban', { value: true }, 'rules.Claim.Approve|access', { field: 'access', role: 'Clerk' }],
  ['ban', { value: false }, 'operations.Claim.Approve', { field: 'access', role: 'Clerk' }],
  ['order', { pick: 1 }, /^processes\./, { field: 'order' }],
  ['scope', { pick: 1 }, 'roles.Teller', { field: 'scope' }],
])('%s, decided by %j, names its reviewer until that is undone', async (name, ruling, path, value) => {
  const { context, id, decide, model } = await openDispute(name)
  const before = await model()
  const { at } = (await decide(ruling)).conflict.decision
  expect(notesOf(await model(), 'decided')).toMatchObject([
    { path: expect.stringMatching(path), value: { ...value, by: 'Ana', at, note: 'Agreed' }, evidence: [] },
  ])
  await undoResolution(context, id, { by: 'Ben' })
  expect(await model()).toEqual(before)
})

test('a join names its reviewer on the noun that stays', async () => {
  const context = await openClaimStore()
  await context.hold({ 'a.md': 'The clerk signs the certificate.', 'b.md': 'The clerk files the certifcate.' })
  const [{ id }] = await context.store.read(conflictsOf)
  const { conflict } = await resolve(context, id, { same: true }, { by: 'Ana' })
  expect(notesOf(await context.store.read(modelOf), 'decided')).toMatchObject([
    { path: `resources.${conflict.held.value}`, value: { field: 'name', by: 'Ana' } },
  ])
})

const quotesAt = (model, collection) =>
  Object.entries(provenanceOf(model)).flatMap(([path, own]) => (path.startsWith(collection) ? own : []))

test.each([
  ['deadline', (model) => notesOf(model, 'deadline')[0].evidence, '4 business days', '5 business days'],
  ['schedule', (model) => notesOf(model, 'frequency')[0].evidence, 'every day', 'every month'],
  ['schedule', (model) => quotesAt(model, 'triggers'), 'every day', 'every month'],
  ['limit', (model) => quotesAt(model, 'rules'), '$650', '$800'],
  ['only', (model) => quotesAt(model, 'rules'), 'claims auditor', 'underwriters'],
])('%s cites only the passages that give the decided value', async (name, cited, entered, stated) => {
  const { decide, model } = await openDispute(name)
  await decide({ value: entered })
  expect(cited(await model())).toEqual([])
  await decide({ value: stated })
  expect(cited(await model())).toMatchObject([{ quote: expect.stringContaining(stated) }])
})

test('"only" holds for an entered role', async () => {
  const { decide, model } = await openDispute('only')
  await decide({ value: 'claims auditor' })
  expect(notesOf(await model(), 'exclusive')).toMatchObject([{ value: { role: 'ClaimsAuditor' }, evidence: [] }])
})
