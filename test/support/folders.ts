import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { onTestFinished } from 'vitest'

export const root = join(import.meta.dirname, '..', '..')

export const fixture = (...parts) => join(root, 'fixtures', ...parts)

export function writeFiles(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true })
    writeFileSync(join(folder, name), content)
  }
}

/** A folder that lasts as long as the test. */
export function tempFolder(files = {}) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'ligase-')))
  onTestFinished(() => rmSync(folder, { recursive: true, force: true, maxRetries: 3 }))
  writeFiles(folder, files)
  return folder
}

export const readText = (...parts) => readFileSync(join(...parts), 'utf8')

export const OUTPUT_FILES = [
  'dna.json',
  'provenance.json',
  'conflicts.json',
  'annotations.json',
  'requirements.json',
  'report.html',
]

export const outputIn = (...parts) => Object.fromEntries(OUTPUT_FILES.map((name) => [name, readText(...parts, name)]))
