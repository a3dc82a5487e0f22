// Ingests the sample into a workspace of its own; with "serve", opens it in the review app.
// The user's LIGASE_ settings name the user's workspace, so none applies.
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { root, run } from './checkout.js'

const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith('LIGASE_')))
const given = process.argv.slice(2)
const isApp = given[0] === 'serve'
const command = isApp ? [...given, '--open'] : ['ingest', '--out', '.demo/out', ...given]

// Each app has its own folder, so that a later run cannot clear a workspace that is in use.
const data = isApp ? mkdtempSync(join(tmpdir(), 'ligase-sample-')) : '.demo'
const clear = () => rmSync(resolve(root, data), { recursive: true, force: true })

// Ctrl-C reaches the server too. This process outlasts it, to clear up.
if (isApp) process.on('SIGINT', () => {}).on('exit', clear)
// A workspace remembers its sources by absolute path, so one from before the checkout was moved would be stale.
else clear()

const args = [...command, 'fixtures/sample', '--data', data, '--domain', 'lending']
run(process.execPath, ['dist/app/cli/main.js', ...args], { env: { ...env, LIGASE_COMMAND: 'npx ligase' } })
