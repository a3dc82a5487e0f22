import { pathToFileURL } from 'node:url'
import { expect, test } from 'vitest'
import { keptDocument } from '../../../../dist/adapters/store/chunks.js'
import { factDrafts } from '../../../../dist/app/use-cases/corrections/fact-drafts.js'
import { correcting } from '../../../support/correcting.ts'

const TEXT = `# Depot

The weather is mild. Ideally a supervisor might inspect the forklift every Monday.

Only the foreman may unlock the cage. Drivers must not move pallets. Packers may approve refunds of up to $200.

The yard manager values speed, and does not tolerate shortcuts.

Small orders do not require approval. Guests don't need to sign the book.

Each shipment has a tracking number and several parcels.

The storekeeper must:

- count the crates within two days

## Parcel fields

| Field | Type | Required |
|---|---|---|
| Weight | Decimal | Yes |
| Sent on | Date | No |

Gloves are kept near the loading bay.

- Loading bay
`

async function drafting() {
  const workspace = await correcting({ 'depot.md': TEXT })
  const { store } = workspace.context
  const { uri, chunk_key } = await store.read((db) => db.selectFrom('documents').selectAll().executeTakeFirst())
  const { blocks } = await store.read((db) => keptDocument(db, chunk_key))
  const select = (words) => {
    const block = blocks.findIndex(({ text }) => text.includes(words))
    const start = blocks[block].text.indexOf(words)
    return factDrafts(store, uri, { block, start, end: start + words.length })
  }
  return { workspace, store, uri, select }
}

test('a few selected words give their sentence and its form, which can be added as it is', async () => {
  const { workspace, store, uri, select } = await drafting()
  const expected = {
    'pect the fork': { actor: 'supervisor', verb: 'inspect', object: 'forklift', schedule: 'every Monday' },
    unlock: { actor: 'foreman', verb: 'unlock', object: 'cage', force: 'only' },
    pallets: { actor: 'Driver', verb: 'move', object: 'pallet', force: 'must-not' },
    refunds: { actor: 'Packer', force: 'may', limit: 'at most 200 USD' },
    shortcuts: { verb: 'tolerate', object: 'shortcut', force: 'must-not' },
    'tracking number': { object: 'shipment', field: 'tracking number' },
    crates: { actor: 'storekeeper', verb: 'count', object: 'crate', deadline: '2 days' },
    'Sent on': { field: 'Sent on', type: 'date', required: false },
  }
  for (const [words, form] of Object.entries(expected)) {
    const { quote, drafts } = await select(words)
    expect(drafts[0], words).toMatchObject(form)
    await workspace.correct({ action: 'add', document: uri, quote, ...drafts[0] }, { dryRun: true })
  }
  expect(workspace.keys('tasks')).not.toContain('supervisor-inspect-forklift')
  expect((await select('fork')).quote).toBe('Ideally a supervisor might inspect the forklift every Monday.')
  for (const words of ['Small orders', 'Guests'])
    expect((await select(words)).drafts.map(({ force }) => force)).not.toContain('must-not')
  expect((await select('Date')).quote).toBe('Sent on | Date | No')
  expect((await select('parcels')).drafts).toContainEqual({ object: 'shipment', has: 'parcel', many: true })

  await expect(factDrafts(store, uri, { block: 1, start: 0, end: 9999 })).rejects.toThrow(
    'depot.md has no such passage',
  )
  await expect(factDrafts(store, pathToFileURL('/none.md').href, { block: 0, start: 0, end: 1 })).rejects.toThrow(
    'none.md is not among',
  )
})

test('a short passage is cited itself, not the earlier sentence that has its words', async () => {
  const { workspace } = await drafting()
  const fact = { actor: 'porter', verb: 'sweep', object: 'bay' }
  await workspace.correct({ action: 'add', document: 'depot.md', quote: 'Loading bay', ...fact })
  await workspace.write({ 'depot.md': TEXT.replace('mild', 'cold') })
  expect(workspace.quotes('tasks.porter-sweep-bay')).toEqual(['Loading bay'])
})
