import { spawnSync } from 'node:child_process'
import { mkdirSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'

const ROOT = join(import.meta.dirname, '..', '..')

export const BASELINE = { version: '0.1.0', commit: '90ad7947732086ee68c318b37efa9b64304d7a65' }

/** Builds the baseline release in `folder` from git's history, and returns its command. Undefined without that history. */
export function buildBaseline(folder) {
  const archive = spawnSync('git', ['archive', BASELINE.commit], { cwd: ROOT, maxBuffer: 1 << 30 })
  if (archive.status !== 0) return undefined
  mkdirSync(folder)
  spawnSync('tar', ['-x'], { cwd: folder, input: archive.stdout })
  symlinkSync(join(ROOT, 'node_modules'), join(folder, 'node_modules'))
  const built = spawnSync(process.execPath, [join(ROOT, 'node_modules/typescript/bin/tsc')], {
    cwd: folder,
    encoding: 'utf8',
  })
  if (built.status !== 0) throw new Error(`${BASELINE.version} did not build:\n${built.stdout}`)
  return join(folder, 'dist/app/cli/main.js')
}
