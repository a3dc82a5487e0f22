import { renameSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { askForVerdict } from '../../../adapters/openai/verdict.ts'
import { Store } from '../../../dist/adapters/store/store.js'
import { eventually, launch, ligase } from '../../support/cli.ts'
import { writeFiles } from '../../support/folders.ts'
import { expectGrounded } from '../../support/grounding.ts'
import { setUp } from '../../support/model-runs.ts'
import { lacks } from '../../support/servers.ts'

const charter = (guild, sum, more = '') =>
  `# ${guild} guild charter\n\nStaff receive a home office allowance of ${sum} on joining the firm.\n${more}`
const FILES = {
  'docs/a.md': charter('Design', '$300'),
  'docs/b.md': charter('Welding', '$500'),
  'docs/c.md': 'The clerk must check the claim.',
}
const REASON = 'Both charters set the allowance for all staff.'
const saying = (contradicts, reason = REASON) => ({ content: JSON.stringify({ reason, contradicts }) })

async function judging(mode, turn, options) {
  const run = await setUp(mode, FILES, options)
  const { server, cwd, env } = run
  const cli = (...args) => ligase(args, { cwd, env })
  const judge = (next) => {
    server.play = (call) => call.passages && (typeof next === 'function' ? next(call) : next)
  }
  judge(turn)
  return {
    ...run,
    cli,
    judge,
    asked: () => server.calls.filter(({ passages }) => passages),
    conflict: async () =>
      (await cli('conflicts', '--all', '--json')).json.find(({ path }) => path.startsWith('requirements.')),
  }
}

for (const mode of ['embedded', 'bullmq']) {
  describe.skipIf(mode === 'bullmq' && lacks('redis', 'postgres'))(mode, () => {
    test('a raised one is a contradiction when ingest ends, and is asked about again only when it changes', async () => {
      const { cwd, ingest, cli, judge, asked, conflict } = await judging(mode, saying('yes'))
      const { code, json } = await ingest('--fail-on', 'conflicts')
      expect([code, json.openConflicts, json.usage.calls]).toEqual([3, 1, 4])
      expect(asked()[0]).toMatchObject({
        topic: 'amount',
        passages: [
          { document: 'Design guild charter', quote: expect.stringContaining('allowance of $300'), says: '$300' },
          { document: 'Welding guild charter', says: '$500' },
        ],
      })
      const raised = await conflict()
      expect(raised).toMatchObject({ kind: 'contradiction', verdict: { outcome: 'raised', reason: REASON } })
      expect((await cli('conflicts')).stdout).toContain(`The language model raised this: ${REASON}`)
      expect((await cli('diff', '--json')).json.conflicts).toMatchObject([{ change: 'opened', id: raised.id }])
      // Workers may merge the first document before the second is read, which makes one more revision.
      expect((await cli('diff', '--json')).json).toMatchObject({ from: json.revision - 2, to: json.revision })
      expect((await cli('history')).stdout).toContain('the language model judged')
      await expectGrounded(join(cwd, 'out'))

      renameSync(join(cwd, 'docs/a.md'), join(cwd, 'docs/z.md'))
      writeFiles(cwd, { 'docs/b.md': charter('Welding', '$500', '\nVisitors are welcome on Fridays.\n') })
      await ingest()
      expect([asked().length, (await conflict()).kind]).toEqual([1, 'contradiction'])

      judge(saying('no', 'Each guild sets its own allowance'))
      writeFiles(cwd, { 'docs/b.md': charter('Welding', '$700') })
      expect((await ingest('--fail-on', 'conflicts')).code).toBe(0)
      expect(asked()).toHaveLength(2)
      expect(await conflict()).toMatchObject({ id: raised.id, kind: 'possible-contradiction', status: 'open' })
      expect((await cli('conflicts', '--all')).stdout).toMatch(
        /1 dismissed contradiction:\s.*dismissed this: Each guild sets its own allowance\./s,
      )
    })

    test('a failed call leaves the suggestion with a warning, and the next run asks again', async () => {
      const { ingest, judge, asked, conflict } = await judging(mode, { status: 503, message: 'overloaded' })
      const { code, json } = await ingest()
      const left = await conflict()
      expect([code, asked().length, left.kind, left.verdict]).toEqual([0, 6, 'possible-contradiction', undefined])
      expect(json.warnings).toMatchObject([{ message: expect.stringMatching(`${left.id}.*suggestion.*overloaded`) }])
      judge(saying('yes'))
      expect((await ingest()).json).toMatchObject({ openConflicts: 1, warnings: [] })
    })

    test('a spent budget leaves the suggestion, and says so', async () => {
      const { ingest, judge, asked, conflict } = await judging(mode, { status: 503 })
      await ingest()
      judge(saying('yes'))
      const { code, json } = await ingest('--token-budget', '50')
      expect([code, json.stopped, asked().length]).toEqual([2, expect.stringContaining('budget of 50'), 6])
      expect((await conflict()).kind).toBe('possible-contradiction')
      expect((await ingest()).json.openConflicts).toBe(1)
    })
  })
}

test('verdicts are those of the workspace’s model, and the rules have none', async () => {
  const { ingest, asked, conflict } = await judging('embedded', ({ body }) =>
    saying(body.model === 'one' ? 'yes' : 'no'),
  )
  const outcomeWith = async (...args) => {
    await ingest(...args)
    const { kind, verdict } = await conflict()
    return [kind, verdict?.outcome, asked().length]
  }
  expect(await outcomeWith('--model', 'one')).toEqual(['contradiction', 'raised', 1])
  expect(await outcomeWith('--model', 'two')).toEqual(['possible-contradiction', 'dismissed', 2])
  expect(await outcomeWith('--extractor', 'rules')).toEqual(['possible-contradiction', undefined, 2])
  expect(await outcomeWith('--model', 'one')).toEqual(['contradiction', 'raised', 2])
})

test('a reviewer’s decision outranks a verdict, and spares the call', async () => {
  const { ingest, cli, asked, conflict } = await judging('embedded', saying('yes'))
  await ingest('--extractor', 'rules')
  const { id } = await conflict()
  await cli('resolve', id, '--pick', '2', '--by', 'Ana')
  await ingest()
  expect(asked()).toEqual([])
  await cli('resolve', id, '--undo')
  expect((await ingest()).json.openConflicts).toBe(1)
  await cli('resolve', id, '--distinct', '--by', 'Ana')
  expect((await ingest()).json.openConflicts).toBe(0)
  expect(await conflict()).toMatchObject({ status: 'resolved', verdict: { outcome: 'raised' } })
})

test('a refusal is kept until retry, and a spent quota stops the asking but not the output', async () => {
  const { ingest, start, judge, asked, tasks } = await judging('embedded', { status: 429, code: 'insufficient_quota' })
  expect(await ingest()).toMatchObject({ code: 2, json: { stopped: expect.stringContaining('quota is spent') } })
  expect(tasks()).toEqual(['clerk-check-claim'])
  judge({ refusal: 'I cannot help' })
  await ingest()
  judge(saying('yes'))
  expect([(await ingest()).json.warnings[0].message, asked().length]).toEqual([
    expect.stringContaining('cannot help'),
    2,
  ])
  expect((await start('retry').ended).json.openConflicts).toBe(1)
})

test('a verdict outlasts kill -9 and a rebuild of the units', async () => {
  const { cwd, start, ingest, judge, asked, conflict } = await judging('embedded')
  const doomed = start('ingest', 'docs')
  judge(() => void doomed.child.kill('SIGKILL'))
  await doomed.ended
  judge(saying('yes'))
  await ingest()
  const before = await conflict()
  const store = await Store.open({ data: join(cwd, '.ligase') })
  await store.write((db) => db.updateTable('workspace').set({ reconciler: 'older' }).execute())
  await store.close()
  await ingest()
  expect([before.kind, await conflict(), asked().length]).toEqual(['contradiction', before, 2])
})

test('a server asks by itself, and its API gives the reason', async () => {
  const { cwd, env } = await judging('embedded', saying('yes'))
  const { url } = await launch(['serve', 'docs', '--port', '0'], { cwd, env }).logged((line) => line.url)
  await eventually(async () => {
    const { items } = await (await fetch(new URL('/api/inbox', url))).json()
    expect(items).toMatchObject([{ kind: 'contradiction', summary: expect.stringContaining(REASON) }])
  })
})

test('an empty reason is repaired, and a reason is one short line', async () => {
  const replies = [saying('no', ' '), saying('no', `Two\n\u001b[2Jguilds ${'differ '.repeat(99)}`)]
  const call = async () => ({ ending: 'whole', ...replies.shift() })
  const { reason } = await askForVerdict('any', { topic: 'amount', passages: [] }, { call })
  expect(reason).toMatch(/^Two \[2Jguilds (?:differ ){30,40}differ…$/)
})
