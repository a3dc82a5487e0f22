import { cpSync, utimesSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { ligase } from '../../support/cli.ts'
import { fixture, outputIn, readText, tempFolder, writeFiles } from '../../support/folders.ts'

const review = (thing, days) => `The assessor must review each ${thing} within ${days} days.`

function open(documents) {
  const cwd = tempFolder(documents)
  async function run(...args) {
    const ended = await ligase(args, { cwd, env: { LIGASE_USER: 'Reviewer' } })
    expect([ended.code, ended.signal], ended.stderr).toEqual([0, null])
    return ended
  }
  const output = (name) => JSON.parse(readText(cwd, 'out', name))
  const conflictOn = (topic) => output('conflicts.json').find((conflict) => conflict.topic === topic)
  return {
    cwd,
    run,
    output,
    conflictOn,
    ingest: (...args) => run('ingest', 'docs', '--out', 'out', ...args),
    touch: (name, date) => utimesSync(join(cwd, name), new Date(date), new Date(date)),
    /** Those of every review, whatever is reviewed. */
    deadlines: () =>
      Object.entries(output('annotations.json')).flatMap(([path, own]) =>
        own.flatMap(({ kind, value }) => (kind === 'deadline' && path.endsWith('.Review') ? value.amount : [])),
      ),
    choose(words) {
      const { id, values } = conflictOn('deadline')
      return run('resolve', id, '--pick', String(1 + values.findIndex((value) => value.words === words)))
    },
  }
}

test('a file that holds one rejection of an operation is imported', async () => {
  const { cwd, run, ingest, output } = open()
  cpSync(fixture('sample'), join(cwd, 'docs'), { recursive: true })
  const operations = (dna) => dna.operations.map(({ name }) => name)
  await ingest()
  expect(operations(output('dna.json'))).toContain('LoanApplication.Review')

  const rejection = {
    action: 'reject',
    path: 'operations.LoanApplication.Review',
    by: 'Ana',
    at: '2026-01-05T09:00:00Z',
  }
  writeFiles(cwd, { 'one.json': JSON.stringify({ format: 'ligase-decisions', version: 1, decisions: [rejection] }) })
  expect((await run('decisions', 'import', 'one.json', '--json')).json).toMatchObject({ imported: 1, revision: 2 })
  expect(operations((await run('export', 'dna')).json)).not.toContain('LoanApplication.Review')
})

test('the sample stays at the chosen 3 business days when the chosen passage is reworded', async () => {
  const { cwd, ingest, choose, conflictOn, deadlines } = open()
  cpSync(fixture('sample'), join(cwd, 'docs'), { recursive: true })
  await ingest()
  await choose('3 business days')
  const policy = readText(cwd, 'docs/lending-policy.md')
  writeFiles(cwd, { 'docs/lending-policy.md': policy.replace('each loan application', 'each application') })

  expect((await ingest('--json')).json).toMatchObject({ documents: { ingested: 1 }, lapsedDecisions: [] })
  expect(deadlines()).toEqual([3])
  expect(conflictOn('deadline')).toMatchObject({ status: 'resolved', held: { words: '3 business days' } })
})

test('a decision that no longer applies is announced in the summary of the ingest, and in history', async () => {
  const { cwd, run, ingest, choose } = open({ 'docs/a.md': review('claim', 3), 'docs/b.md': review('claim', 5) })
  await ingest()
  await choose('3 days')
  writeFiles(cwd, { 'docs/a.md': 'The porter locks the gate.' })

  expect((await ingest()).stdout).toMatch(/1 decision to look at again:\n +no longer applies: Reviewer chose 3 days/)
  expect((await run('history')).stdout).toMatch(
    /^Revision 3 .*\n.*a\.md was edited\n +no longer applies: Reviewer chose 3 days.*\n(?: .*\n)*Revision 2/,
  )
  const { stdout } = await ingest()
  expect(stdout).toContain('1 earlier decision has nothing to apply to')
  expect(stdout).not.toContain('to look at again')
})

test('touching the older of two undated policies changes nothing, and editing it makes it the newer', async () => {
  const { cwd, ingest, touch, deadlines } = open({ 'docs/a.md': review('claim', 3), 'docs/b.md': review('claim', 5) })
  touch('docs/a.md', '2023-01-01')
  touch('docs/b.md', '2024-01-01')
  await ingest()
  const before = outputIn(cwd, 'out')
  expect(deadlines()).toEqual([5])

  touch('docs/a.md', '2025-01-01')
  expect((await ingest('--json')).json).toMatchObject({ revision: 1 })
  expect(outputIn(cwd, 'out')).toEqual(before)

  writeFiles(cwd, { 'docs/a.md': review('claim', 4) })
  await ingest()
  expect(deadlines()).toEqual([4])
})

test('a modification time does not outrank a stated date, however much later it is', async () => {
  const { ingest, touch, deadlines } = open({
    'docs/a.md': review('claim', 3),
    'docs/b.md': `Effective date: 1 March 2015\n\n${review('claim', 5)}`,
    'docs/c.md': review('claim', 7),
  })
  touch('docs/b.md', '2016-01-01')
  await ingest()
  expect(deadlines()).toEqual([5])
})
