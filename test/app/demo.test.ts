import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { root, tempFolder } from '../support/folders.ts'

test('a second `npm run app` leaves the first one’s workspace alone, and each clears up its own', async () => {
  const TMPDIR = tempFolder()
  const start = (port) =>
    spawn(process.execPath, [join(root, 'scripts/demo.js'), 'serve', '--port', port], {
      // With no PATH and no display, no browser opens.
      env: { TMPDIR, PATH: '', BROWSER: 'none' },
      stdio: ['ignore', 'pipe', 'ignore'],
      detached: true,
    })
  const first = start('0')
  const ended = once(first, 'close')
  onTestFinished(() => void (first.exitCode === null && process.kill(-first.pid, 'SIGKILL')))
  const [, port] = /:(\d+)/.exec(await once(first.stdout, 'data'))

  expect(await once(start(port), 'close')).toEqual([1, null])
  const [workspace, ...others] = readdirSync(TMPDIR)
  expect([readdirSync(join(TMPDIR, workspace)), others]).toEqual([expect.arrayContaining(['ligase.db']), []])

  process.kill(-first.pid, 'SIGINT')
  await ended
  expect(readdirSync(TMPDIR)).toEqual([])
})
