import { spawnSync } from 'node:child_process'
import { chmodSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { gunzipSync } from 'node:zlib'
import { describe, expect, onTestFinished, test } from 'vitest'
import { openPage, seriousViolations } from '../../support/browser.ts'
import { ligase } from '../../support/cli.ts'
import { fixture, root, tempFolder } from '../../support/folders.ts'
import { openStore } from '../../support/history.ts'
import { DOCUMENTS, reviewApp } from '../../support/review-app.ts'
import { lacks } from '../../support/servers.ts'

const released = () => gunzipSync(readFileSync(fixture('released', '0.1.0', 'ligase.db.gz')))

test('a running server is backed up and pruned from its app', { skip: lacks('chromium') }, async () => {
  const { cwd, url, api, post } = await reviewApp(DOCUMENTS)
  const run = (...args) => ligase(args, { cwd })
  for (const role of ['Clerk', 'Assessor']) expect((await run('confirm', role)).code).toBe(0)
  const page = await openPage(url)
  await page.goto('/exports')
  const [download] = await Promise.all([page.waitForEvent('download'), page.getByLabel(/ligase-backup/).click()])
  await download.saveAs(join(cwd, 'saved'))
  expect((await run('restore', 'saved', '--data', 'copy')).stdout).toContain(
    'revision 3, with 2 documents and 2 decisions',
  )
  expect((await run('export', 'dna', '--data', 'copy')).json).toEqual(await api('/dna'))

  expect((await post('/prune', { keep: 0 })).status).toBe(400)
  await page.goto('/history')
  await page.getByRole('button', { name: 'Prune…' }).click()
  await page.getByLabel('Keep the latest').fill('1')
  expect(await seriousViolations(page)).toEqual([])
  await page.getByRole('button', { name: 'Drop 2 revisions' }).click()
  await page.getByText('Revisions 1 to 2 were pruned.').waitFor()
  await page.goto('/history/1')
  await page.getByText('Revision 1 was pruned').waitFor()
  expect((await run('history')).stdout).toContain('Revisions 1 to 2 were pruned.')
  expect((await run('diff', '2')).stderr).toContain('revision 2 was pruned; the oldest that is kept is 3')
})

describe.skipIf(process.platform === 'win32')('a read-only data folder', () => {
  // Permissions bind root too once it has given up the right to pass over them.
  const prefix = process.getuid?.() === 0 ? ['setpriv', '--bounding-set=-dac_override', '--inh-caps=-dac_override'] : []
  function readOnly(data) {
    const setModes = (file, folder) => {
      for (const name of readdirSync(data)) chmodSync(join(data, name), file)
      chmodSync(data, folder)
    }
    setModes(0o444, 0o555)
    onTestFinished(() => setModes(0o644, 0o755))
    return (...args) => {
      const [program, ...words] = [...prefix, process.execPath, join(root, 'dist/app/cli/main.js'), ...args]
      return spawnSync(program, [...words, '--data', data], { encoding: 'utf8' })
    }
  }

  test.each(['as 0.1.0 left it', 'with only its database', 'with a log'])(
    '%s is read, and never written',
    async (how) => {
      const source = tempFolder({ 'ligase.db': released() })
      const data = how === 'with only its database' ? tempFolder() : source
      if (how !== 'as 0.1.0 left it') {
        const store = await openStore({ data: source })
        if (data !== source) {
          await store.writeDurably(async () => {})
          writeFileSync(join(data, 'ligase.db'), readFileSync(join(source, 'ligase.db')))
        }
      }
      const files = readdirSync(data)
      const run = readOnly(data)
      const saved = run('backup', join(tempFolder(), 'saved'), '--json')
      expect(JSON.parse(saved.stdout || '""'), saved.stderr).toMatchObject({ documents: 5, decisions: 3 })
      expect(run('prune', '--keep', '1')).toMatchObject({
        status: 1,
        stderr: expect.stringContaining('is read-only, so nothing was changed'),
      })
      expect(readdirSync(data)).toEqual(files)
    },
  )
})
