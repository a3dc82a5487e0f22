import { expect, test } from 'vitest'
import { modelOf as storedModel } from '../../../../adapters/store/read-model.ts'
import { reconcile } from '../../../../src/reconcile/reconcile.ts'
import { claimingDocument, entryAt, modelOf } from '../../../support/chunks.ts'
import { openClaimStore } from '../../../support/claim-store.ts'
import { analysedFile } from '../../../support/notations.ts'

const guide = (text: string): string =>
  `# Welcome\n\nYou are new here. You have a quiet week. You must sign the contract.\n\n## Basics\n\n${text}`
const policy = (text: string): string =>
  `# Policy\n\n## Scope\n\n${'The policy is in force. '.repeat(10)}\n\n## Rules\n\n${text}`

const GUIDE = guide('Inspect the kiln.')
const POTTERY = 'The potter cleans the kiln.'

const keysOf = ({ entries }, collection) =>
  entries.flatMap((entry) => (entry.collection === collection ? entry.key : []))

test('a task on a thing that one document names in passing makes no noun', () => {
  const model = modelOf({ 'guide.md': GUIDE })
  expect(keysOf(model, 'tasks')).toEqual(['you-sign-contract'])
  expect(keysOf(model, 'resources')).toEqual(['Contract'])
})

test('two passing mentions do not back each other', () => {
  expect(keysOf(modelOf({ 'a.md': GUIDE, 'b.md': guide('Check the kiln.') }), 'resources')).toEqual(['Contract'])
})

test.each([
  ['another document', POTTERY],
  ['a schema', { domain: { name: 'pottery', resources: [{ name: 'Kiln' }] } }],
])('it counts where %s has the thing', (_what, other) => {
  expect(keysOf(modelOf({ 'guide.md': GUIDE, other }), 'tasks')).toContain('you-inspect-kiln')
})

test('the weakest statements of a formal document need backing too, and make no actor of a thing', () => {
  const text = policy('The foreman warms the kiln.')
  const tasksWith = (other: string) => keysOf(modelOf({ 'policy.md': text, 'other.md': other }), 'tasks')
  expect(tasksWith('The foreman signs the form.')).toEqual(['foreman-sign-form'])
  expect(tasksWith(POTTERY)).toEqual(['potter-clean-kiln'])
  expect(tasksWith('The foreman cleans the kiln.')).toContain('foreman-warm-kiln')
})

test('it does not outvote the spelling of a noun', () => {
  const documents = { 'a.md': guide('Inspect the kilnroom.'), 'b.md': guide('Check the kilnroom.') }
  const model = modelOf({ ...documents, 'c.md': 'The potter cleans the kiln room.' })
  expect(entryAt(model, 'operations.KilnRoom.Inspect')).toBeDefined()
  expect(model.conflicts).toEqual([])
})

test.each([
  'The foreman warms the kiln every week.',
  'The foreman warms the kiln within 2 hours.',
  'The foreman may warm the kiln.',
  'The foreman must not warm the kiln.',
])('never tentative: %s', (text) => {
  const { claims } = claimingDocument('policy.md', policy(text))
  expect(claims.some(({ subject }) => subject.verb === 'warm')).toBe(true)
  expect(claims.filter(({ tentative }) => tentative)).toEqual([])
})

test('a requirement is modelled only while its task is kept', () => {
  const isModelled = (documents) =>
    modelOf(documents).requirements.find(({ sources }) => sources[0].quote === 'Inspect the kiln.').modelled
  expect(isModelled({ 'guide.md': GUIDE })).toBe(false)
  expect(isModelled({ 'guide.md': GUIDE, 'pottery.md': POTTERY })).toBe(true)
})

test('in a stored workspace, the task comes and goes with the document that backs it', async () => {
  const context = await openClaimStore('sqlite')
  const [own, other] = [await analysedFile('guide.md', GUIDE), await analysedFile('pottery.md', POTTERY)]
  for (const documents of [[own], [own, other], [own]]) {
    await context.hold(documents)
    const model = await context.store.read(storedModel)
    expect(keysOf(model, 'tasks').includes('you-inspect-kiln')).toBe(documents.length > 1)
    expect(JSON.stringify(model)).toBe(JSON.stringify(reconcile(documents, 'test')))
  }
})
