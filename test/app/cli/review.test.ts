import { expect, test } from 'vitest'
import { ligase } from '../../support/cli.ts'
import { readText, tempFolder, writeFiles } from '../../support/folders.ts'

const limit = (amount) => `The amount of a refund must not exceed ${amount}. The clerk pays the refund.`
const documents = { 'docs/a.md': limit('$500'), 'docs/b.md': limit('$800') }

async function open() {
  const cwd = tempFolder()
  writeFiles(cwd, documents)
  const run = (...args) => ligase(args, { cwd, env: { LIGASE_USER: 'Reviewer' } })
  return { cwd, run }
}

test('a conflict is resolved, shows in history and diff, and each revision can be exported', async () => {
  const { cwd, run } = await open()
  expect((await run('ingest', 'docs', '--out', 'out', '--fail-on', 'conflicts')).code).toBe(3)
  const [{ id, values, held }] = (await run('conflicts', '--json')).json
  const pick = values.findIndex(({ words }) => words !== held.words) + 1

  const refused = await run('resolve', id, '--pick', '9')
  expect([refused.code, refused.stderr]).toEqual([1, expect.stringContaining('there is no value 9')])
  const resolved = await run('resolve', id, '--pick', String(pick), '--note', 'Newer policy')
  expect(resolved.stdout).toContain(`Reviewer chose ${values[pick - 1].words}: “Newer policy”`)
  expect((await run('ingest', '--fail-on', 'conflicts')).code).toBe(0)

  expect((await run('history')).stdout).toMatch(/^Revision 2 .* by Reviewer: 1 primitive changed\n {2}Reviewer chose/)
  expect((await run('diff')).stdout).toMatch(/Because Reviewer chose .*\n {2}~ rule .*\n.*conditions changed from/)
  expect((await run('export', 'dna', '--revision', '1')).stdout).toBe(readText(cwd, 'out/dna.json'))
  expect((await run('export', 'dna')).stdout).not.toBe(readText(cwd, 'out/dna.json'))
  expect((await run('diff', '7')).stderr).toContain('there is no revision "7"; the latest is 2')
})

test('decisions go through a file into a new workspace, which then has the same model', async () => {
  const { cwd, run } = await open()
  await run('ingest', 'docs')
  await run('resolve', (await run('conflicts', '--json')).json[0].id, '--value', '650')
  expect((await run('reject', 'clerk')).stdout).toContain('tasks.clerk-pay-refund')
  await run('decisions', 'export', 'decisions.json')

  const fresh = (...args) => run(...args, '--data', 'fresh')
  expect((await fresh('decisions', 'import', 'decisions.json', '--json')).json).toMatchObject({ imported: 2 })
  expect((await fresh('decisions', '--json')).json.map(({ state }) => state)).toEqual(['dormant', 'dormant'])
  await fresh('ingest', 'docs')
  expect((await fresh('decisions', '--json')).json.map(({ state }) => state)).toEqual(['applied', 'applied'])
  expect((await fresh('export', 'dna')).stdout).toBe((await run('export', 'dna')).stdout)
  expect((await fresh('decisions', 'export')).stdout).toBe(readText(cwd, 'decisions.json'))

  writeFiles(cwd, {
    'none.json': '{"format": "ligase-decisions", "version": 1, "decisions": []}',
    'bad.json': '{"format": "ligase-decisions", "version": 1, "decisions": [{"action": "reject"}]}',
  })
  expect((await fresh('decisions', 'import', 'bad.json')).stderr).toContain('bad.json is not a file of decisions')
  expect((await fresh('decisions', 'import', 'none.json', '--replace', '--json')).json).toMatchObject({ undone: 2 })
})

test('a large workspace merges and decides in its own thread', async () => {
  const { cwd, run } = await open()
  const notes = Array.from({ length: 500 }, (_, n) => [`docs/${n}.txt`, `The clerk checks claim ${n}.`])
  writeFiles(cwd, Object.fromEntries(notes))
  expect((await run('ingest', 'docs', '--json')).json).toMatchObject({ revision: 1, openConflicts: 1 })
  const [{ id }] = (await run('conflicts', '--json')).json
  expect((await run('resolve', id, '--pick', '1', '--json')).json).toMatchObject({ revision: 2, openConflicts: 0 })
  expect((await run('why', 'clerk')).stdout).toMatch(/502 passages in 502 documents.*and 452 more passages/s)
})
