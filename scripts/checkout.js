// The scripts are plain JavaScript because they run before anything is installed.
import { spawnSync } from 'node:child_process'
import { createHash } from 'node:crypto'
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

export const root = fileURLToPath(new URL('..', import.meta.url))
export const buildStamp = join(root, 'dist', '.built-from')

/**
 * Runs a program in the checkout, and ends this process if it fails.
 * @param {string} program
 * @param {string[]} args
 * @param {import('node:child_process').SpawnSyncOptions} [options]
 * @returns {void}
 */
export function run(program, args, options) {
  const { status, error } = spawnSync(program, args, { cwd: root, stdio: 'inherit', ...options })
  if (error) console.error(`could not run ${program}: ${error.message}`)
  if (status !== 0) process.exit(status ?? 1)
}

/**
 * @param {string[]} files relative to the checkout
 * @returns {string}
 */
export function digestOf(files) {
  const hash = createHash('sha256')
  for (const file of files) hash.update(file).update(readFileSync(join(root, file)))
  return hash.digest('hex')
}

/** @returns {string} a digest of all that a build depends on */
export function sourceDigest() {
  /** @type {string[]} */
  const folders = JSON.parse(readFileSync(join(root, 'tsconfig.json'), 'utf8')).include
  const sources = folders
    .filter((folder) => existsSync(join(root, folder)))
    .flatMap((folder) =>
      readdirSync(join(root, folder), { recursive: true, encoding: 'utf8' }).map((file) => join(folder, file)),
    )
  return digestOf([
    'package.json',
    'tsconfig.json',
    ...sources.filter((file) => /\.(?:tsx?|js|css|html|svg)$/.test(file)).sort(),
  ])
}
