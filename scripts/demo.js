// Ingests the sample into a workspace of its own. The user's LIGASE_ settings name the user's workspace, so none applies.
import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { root, run } from './checkout.js'

const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith('LIGASE_')))

// A workspace remembers its sources by absolute path, so one from before the checkout was moved would be stale.
rmSync(join(root, '.demo'), { recursive: true, force: true })
const args = ['ingest', 'fixtures/sample', '--data', '.demo', '--domain', 'lending', '--out', '.demo/out']
run(process.execPath, ['dist/app/cli/main.js', ...args, ...process.argv.slice(2)], {
  env: { ...env, LIGASE_COMMAND: 'npx ligase' },
})
