// Ingests the sample into a workspace of its own; with "serve", opens it in the review app.
// The user's LIGASE_ settings name the user's workspace, so none applies.
import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { root, run } from './checkout.js'

const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith('LIGASE_')))
const given = process.argv.slice(2)
const command = given[0] === 'serve' ? [...given, '--open'] : ['ingest', '--out', '.demo/out', ...given]

// A workspace remembers its sources by absolute path, so one from before the checkout was moved would be stale.
rmSync(join(root, '.demo'), { recursive: true, force: true })
const args = [...command, 'fixtures/sample', '--data', '.demo', '--domain', 'lending']
run(process.execPath, ['dist/app/cli/main.js', ...args], { env: { ...env, LIGASE_COMMAND: 'npx ligase' } })
