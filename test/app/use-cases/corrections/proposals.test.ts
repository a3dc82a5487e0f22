import { describe, expect, test } from 'vitest'
import { proposalsIn, saveProposal } from '../../../../dist/adapters/store/proposals.js'
import {
  acceptProposals,
  dismissProposals,
  MAX_WAITING,
  propose,
} from '../../../../dist/app/use-cases/corrections/proposals.js'
import { correcting } from '../../../support/correcting.ts'
import { DOCUMENTS, POLICY } from '../../../support/review-app.ts'
import { lacks } from '../../../support/servers.ts'

const EVIDENCE = { document: 'policy.md', quote: 'must review each claim' }
const RENAME = { action: 'rename', path: 'Assessor', name: 'Adjuster' }
const EVERY_KIND = [
  RENAME,
  { action: 'join', path: 'Clerk', into: 'Assessor' },
  { action: 'actor', path: 'tasks.clerk-record-claim', role: 'Intern' },
  { action: 'kind', path: 'Clerk', kind: 'resource' },
  { action: 'set', path: 'Claim.Review', field: 'deadline', value: '3 days' },
  { action: 'add', actor: 'assessor', verb: 'read', object: 'claim' },
  { action: 'confirm', path: 'Claim' },
  { action: 'reject', path: 'Manager' },
  { action: 'exclude', pattern: 'procedure.md' },
  { action: 'supersede', document: 'procedure.md', successor: 'policy.md' },
]

async function proposing(store) {
  const workspace = await correcting(DOCUMENTS, store)
  const { context } = workspace
  return {
    workspace,
    context,
    offer: (correction, evidence) => propose(context, { correction, ...EVIDENCE, ...evidence }, 'an-agent'),
    waiting: () => context.store.read(proposalsIn),
  }
}

describe.each(['sqlite', 'postgres'])('on %s', (store) => {
  const run = test.skipIf(store === 'postgres' && lacks('postgres'))

  run('every kind needs a real quote, is stored once, changes nothing, and can be accepted', async () => {
    const { workspace, context, offer, waiting } = await proposing(store)
    const before = workspace.model
    for (const correction of EVERY_KIND) {
      await expect(offer(correction, { quote: 'must never review' })).rejects.toThrow(
        'policy.md does not have the words',
      )
      expect((await offer(correction)).isNew).toBe(true)
      expect((await offer(correction, { quote: 'the assessor must review' })).isNew).toBe(false)
    }
    expect((await offer({ ...RENAME, path: 'roles.Assessor' })).isNew).toBe(false)
    const ids = (await waiting()).map(({ id }) => id)
    const tried = await acceptProposals(context, ids, { by: 'Ana' }, { dryRun: true })
    expect(tried.map(({ decisions }) => decisions[0].action)).toEqual(EVERY_KIND.map(({ action }) => action))
    await workspace.reload()
    expect(workspace.model).toEqual(before)
    expect(await workspace.lastRevision()).toMatchObject({ revision: 1 })

    await workspace.reload(await acceptProposals(context, [ids[5]], { by: 'Ana', note: 'Right' }))
    expect(workspace.model.decisions).toMatchObject([
      {
        by: 'Ana',
        note: 'Right — Proposed by an-agent, citing policy.md: “The assessor must review each claim within 3 days.”',
      },
    ])
    expect(workspace.keys('tasks')).toContain('assessor-read-claim')
    await expect(offer(EVERY_KIND[5])).rejects.toThrow('Ana has decided so already')
    await expect(acceptProposals(context, [ids[0], ids[5]], { by: 'Ana' })).rejects.toThrow('is waiting')

    await dismissProposals(context, [ids[0]], { by: 'Ben', note: 'We say assessor' })
    await expect(offer(RENAME)).rejects.toThrow('Ben has dismissed this proposal: “We say assessor”')
    expect(await waiting()).toHaveLength(8)
  })
})

test('what could not be done, a pattern, a single word and one too many are refused', async () => {
  const { context, offer, waiting } = await proposing()
  await expect(offer({ ...RENAME, name: 'Clerk' })).rejects.toThrow('roles.Clerk has that name')
  await expect(offer({ action: 'reject', path: 'roles.*' })).rejects.toThrow('not on a pattern')
  await expect(offer(RENAME, { quote: 'the' })).rejects.toThrow('at least 3 words')
  await expect(offer(RENAME, { document: 'procedure.md' })).rejects.toThrow('procedure.md does not have the words')
  expect(await waiting()).toEqual([])
  await context.store.write(async (db, tick) => {
    for (let id = 0; id < MAX_WAITING; id++) await saveProposal(db, tick, { id: String(id) })
  })
  await expect(offer(RENAME)).rejects.toThrow('200 proposals are waiting')
})

test('a proposal whose quote has gone is not accepted, and the refusal says which were', async () => {
  const { workspace, context, offer, waiting } = await proposing()
  const kept = await offer(EVERY_KIND[2], { document: 'procedure.md', quote: 'records the claim' })
  const lost = await offer(RENAME)
  await workspace.write({ 'policy.md': POLICY.replace('must review', 'need not review') })
  const [first, second] = [kept, lost].map(({ proposal }) => proposal.id)
  await expect(acceptProposals(context, [first, second], { by: 'Ana' })).rejects.toThrow(
    `accepted ${first}, but stopped at ${second}: policy.md does not have the words`,
  )
  expect(await waiting()).toMatchObject([{ id: second }])
})
