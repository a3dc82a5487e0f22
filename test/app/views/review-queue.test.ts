import { describe, expect, test } from 'vitest'
import { factToReview, queueReader } from '../../../dist/app/views/review-queue.js'
import { correcting } from '../../support/correcting.ts'
import { DOCUMENTS, POLICY } from '../../support/review-app.ts'
import { lacks } from '../../support/servers.ts'

async function reviewing(files, store) {
  const workspace = await correcting(files, store)
  const queueOf = queueReader()
  const read = (work) => workspace.context.store.read(work)
  const queue = (filter) => read((db) => queueOf(db, { limit: 100, offset: 0, ...filter }))
  const groups = async (filter) => (await queue(filter)).waiting.items.map(({ group, path }) => `${group} ${path}`)
  return { workspace, queue, groups, fact: (path) => read((db) => factToReview(db, path)) }
}

const shown = ({ lines }) =>
  lines.map(({ parts }) => parts.map(({ text, cited }) => (cited ? `[${text}]` : text)).join(''))

describe.each(['sqlite', 'postgres'])('on %s', (store) => {
  test.skipIf(store === 'postgres' && lacks('postgres'))('the order follows decisions and edits', async () => {
    const { workspace, queue, groups } = await reviewing(DOCUMENTS, store)
    const first = await groups()
    expect([...new Set(first.map((line) => line.split(' ')[0]))]).toEqual([
      'disputed',
      'rule',
      'structure',
      'task',
      'noun',
    ])
    expect(first).toContain('disputed tasks.assessor-review-claim')
    // The ban is the operation's own. The other two operations say no more than their tasks do.
    expect(first.filter((line) => line.includes('operations.'))).toEqual(['rule operations.Claim.Approve'])

    await workspace.correct({ action: 'confirm', path: 'operations.Claim.Approve' })
    expect(await queue()).toMatchObject({ confirmed: 1, waiting: { total: first.length - 1 } })
    expect(await queue({ kind: 'tasks' })).toMatchObject({ confirmed: 0, waiting: { total: 3 }, kinds: { roles: 3 } })
    await workspace.write({ 'policy.md': POLICY.replace('Clerks must not', 'Assessors must not') })
    expect((await groups())[0]).toBe('stale operations.Claim.Approve')

    const document = workspace.model.requirements
      .flatMap(({ sources }) => sources)
      .find(({ uri }) => uri.endsWith('policy.md')).uri
    expect(await groups({ document, kind: 'tasks' })).toEqual(['disputed tasks.assessor-review-claim'])
    await expect(queue({ document: 'file:///none.md' })).rejects.toThrow('none.md is not among')
  })
})

test('a task with a deadline counts as a rule, what many name comes early, and nobody is asked about Unassigned', async () => {
  const things = ['invoice', 'receipt', 'contract', 'order', 'quote', 'refund', 'voucher', 'cheque']
  const text = things.map((thing) => `The clerk must check the ${thing}.`).join(' ')
  const { groups } = await reviewing({
    'a.md': `${text} The auditor must sign the report within 2 days. The ledger must be archived.`,
  })
  const all = await groups()
  expect(all.slice(0, 2)).toEqual(['rule tasks.auditor-sign-report', 'central roles.Clerk'])
  expect(all.join()).not.toContain('roles.Unassigned')
})

test('a fact comes with all that a confirmation covers, and each passage with its neighbours, lead-in or header', async () => {
  const { fact } = await reviewing({
    ...DOCUMENTS,
    'duties.md':
      '# Duties\n\nThe cashier must:\n\n- count the float;\n- lock the safe;\n- check the till;\n- sign the log.\n',
  })
  const task = await fact('tasks.assessor-review-claim')
  expect(task).toMatchObject({ says: expect.arrayContaining(['Within 3 days (Assessor)']), documents: 2, revision: 1 })
  expect(task.conflicts).toHaveLength(1)
  expect(task.excerpts.flatMap(shown)).toContain(
    '[The assessor must review each claim within 3 days.] Only managers may approve claims.',
  )
  const [duties] = (await fact('tasks.cashier-sign-log')).excerpts
  expect(shown(duties)).toEqual(['The cashier must:', '• check the till;', '• [sign the log.]'])
  expect(duties.lines.map(({ afterGap }) => afterGap)).toEqual([false, true, false])
  const claim = await fact('resources.Claim')
  expect(claim.says).toEqual(['Amount: Number; required. Written as Decimal', 'Filed on: Date; optional'])
  expect(shown(claim.excerpts[0])).toEqual(
    expect.arrayContaining(['Field | Type | Required', '[Filed on | Date | No]']),
  )
})
