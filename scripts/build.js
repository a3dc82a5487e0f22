import { chmodSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { buildStamp, root, run, sourceDigest } from './checkout.js'

const { bin } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'))

rmSync(join(root, 'dist'), { recursive: true, force: true })
run(process.execPath, [join(root, 'node_modules', 'typescript', 'bin', 'tsc')])
for (const pages of [join('app', 'web'), join('app', 'prototype', 'web')])
  run(process.execPath, [join(root, 'node_modules', 'vite', 'bin', 'vite.js'), 'build', pages])
chmodSync(join(root, bin.ligase), 0o755)
writeFileSync(buildStamp, sourceDigest())
