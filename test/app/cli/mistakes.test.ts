import { join } from 'node:path'
import { expect, test } from 'vitest'
import { ligase } from '../../support/cli.ts'
import { tempFolder } from '../../support/folders.ts'

const limit = (amount) => `The amount of a refund must not exceed ${amount}.`

async function ingested(...args) {
  const cwd = tempFolder({ 'docs/a.md': limit('$500'), 'docs/b.md': limit('$800') })
  await ligase(['ingest', 'docs', ...args], { cwd })
  return { cwd, run: (...words) => ligase(words, { cwd }) }
}

test('a command that misses the workspace names the one nearby', async () => {
  const { cwd } = await ingested()
  const below = await ligase(['conflicts'], { cwd: join(cwd, 'docs'), env: { npm_command: 'exec' } })
  expect(below.stderr).toContain('"npx ligase ingest FOLDER", or use the one nearby with --data ../.ligase')
  const { run } = await ingested('--data', '.demo')
  expect((await run('conflicts')).stderr).toContain('--data .demo')
})

test('resolve says where the ids are, and what kind of value a conflict takes', async () => {
  const { run } = await ingested()
  expect((await run('resolve', '1', '--pick', '1')).stderr).toMatch(/no conflict "1"; .*: ligase conflicts --all/)
  const [{ id }] = (await run('conflicts', '--json')).json
  expect(await run('resolve', id, '--value', 'plenty')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('--value takes a number here. A bare number is in USD.'),
  })
})

test('a file in place of a folder, and the like, are told in plain words', async () => {
  const { run } = await ingested()
  expect((await run('export', 'sql', '--out', 'docs')).stderr).toContain('write docs: it is a folder, not a file')
  expect((await run('ingest', '--out', 'docs/a.md')).stderr).toContain('a file stands where a folder is needed')
  expect((await run('ingest', 'docs', '--data', 'docs/a.md')).stderr).toContain(
    'a file stands where a folder is needed',
  )
  expect((await run('decisions', 'import', 'gone.json')).stderr).toMatch(/gone\.json .*: it does not exist/)
})

test('status on a workspace without sources says how to add one', async () => {
  const { run } = await ingested()
  await run('sources', 'remove', 'docs')
  expect((await run('status')).stdout).toContain('Add a source with: ligase ingest FOLDER')
})
