import { execFileSync } from 'node:child_process'
import { existsSync, mkdirSync, readdirSync, symlinkSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, test } from 'vitest'
import { readText, root, tempFolder } from '../support/folders.ts'

test('the library page’s examples run as they stand', () => {
  const cwd = tempFolder()
  mkdirSync(join(cwd, 'node_modules'))
  symlinkSync(root, join(cwd, 'node_modules', 'ligase'))
  const examples = [...readText(root, 'docs/library.md').matchAll(/```js\n(.*?)```/gs)]
  const outputs = examples.map(([, code]) =>
    String(execFileSync(process.execPath, ['--input-type=module', '-e', code], { cwd })),
  )
  expect(outputs).toEqual(['true true\n', 'clerk-check-claim\n'])
})

test('links between pages lead somewhere', () => {
  const pages = ['README.md', ...readdirSync(join(root, 'docs')).map((name) => `docs/${name}`)]
  const targets = pages.flatMap((page) =>
    Array.from(readText(root, page).matchAll(/\]\(([\w/-]+\.md)/g), ([, link]) => join(dirname(page), link)),
  )
  expect(targets.length).toBeGreaterThan(0)
  expect(targets.filter((target) => !existsSync(join(root, target)))).toEqual([])
})
