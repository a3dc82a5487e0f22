// What a release stored must open, whole, in every later one. Never change these fixtures to make this pass.
import { readdirSync, readFileSync } from 'node:fs'
import { gunzipSync } from 'node:zlib'
import { describe, expect, test } from 'vitest'
import { ligase } from '../support/cli.ts'
import { fixture, readText, tempFolder } from '../support/folders.ts'

describe.each(readdirSync(fixture('released')))('the workspace of version %s', (version) => {
  const saved = (name) => fixture('released', version, name)
  const commandIn =
    (cwd) =>
    async (...args) => {
      const run = await ligase([...args, ...(args[0] === 'export' ? [] : ['--json'])], { cwd })
      expect(run.code, run.stderr).toBe(0)
      return run.json
    }
  const open = () => commandIn(tempFolder({ '.ligase/ligase.db': gunzipSync(readFileSync(saved('ligase.db.gz'))) }))
  const states = async (run) => (await run('decisions')).map(({ state }) => state)

  // 0.1.0 made no backups.
  const forms = version === '0.1.0' ? ['database'] : ['database', 'backup']

  test.each(forms)('gives the answers that it gave then, from its %s', async (form) => {
    const run = form === 'database' ? open() : commandIn(tempFolder())
    if (form === 'backup') await run('restore', saved('workspace.ligase-backup'))
    const answers = JSON.parse(readText(saved('answers.json')))
    expect(answers.length).toBeGreaterThan(0)
    for (const { args, answer } of answers) expect(await run(...args), args.join(' ')).toMatchObject(answer)
  })

  test('can be merged again from its chunks, and keeps its decisions when its documents move', async () => {
    const run = open()
    const [{ id }] = await run('conflicts')
    await run('resolve', id, '--pick', '1')
    const [{ uri }] = await run('sources')
    await run('sources', 'remove', uri)
    expect((await run('ingest', saved('documents'))).documents).toMatchObject({ total: 5, failed: 0 })
    expect(await states(run)).toEqual(['applied', 'applied', 'applied', 'applied'])
  })

  test('has a file of decisions that still applies', async () => {
    const run = commandIn(tempFolder())
    await run('decisions', 'import', saved('decisions.json'))
    await run('ingest', saved('documents'))
    expect(await states(run)).toEqual(['applied', 'applied', 'applied'])
  })
})
