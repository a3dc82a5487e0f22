// Installs and builds, each only when it is out of date. Its output goes to standard error.
import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { buildStamp, digestOf, root, run, sourceDigest } from './checkout.js'

const installStamp = join(root, 'node_modules', '.installed-from')

/** @type {(stamp: string, digest: string) => boolean} */
const isCurrent = (stamp, digest) => existsSync(stamp) && readFileSync(stamp, 'utf8') === digest

const [major = 0, minor = 0] = process.versions.node.split('.').map(Number)
if (major < 20 || (major === 20 && minor < 19)) {
  console.error(`Ligase needs Node 20.19 or later; this is ${process.versions.node}.`)
  process.exit(1)
}

const lockDigest = digestOf(['package-lock.json'])
if (!isCurrent(installStamp, lockDigest)) {
  console.error('Installing dependencies...')
  run('npm', ['ci', '--include=dev', '--ignore-scripts', '--no-audit', '--no-fund'], {
    stdio: ['ignore', 2, 2],
    shell: process.platform === 'win32',
  })
  writeFileSync(installStamp, lockDigest)
}

if (!isCurrent(buildStamp, sourceDigest())) {
  console.error('Building...')
  run(process.execPath, [join('scripts', 'build.js')], { stdio: ['ignore', 2, 2] })
}
