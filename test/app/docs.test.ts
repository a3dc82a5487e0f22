import { execFileSync } from 'node:child_process'
import { cpSync, existsSync, mkdirSync, readdirSync, symlinkSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, test } from 'vitest'
import { ligase } from '../support/cli.ts'
import { fixture, readText, root, tempFolder } from '../support/folders.ts'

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

test.each([
  ['docs/modernizing.md', 'modernizing', 8],
  ['docs/provenance.md', 'sample', 5],
])('%s shows what its commands print', async (page, folder, count) => {
  const cwd = tempFolder()
  cpSync(fixture(folder), join(cwd, 'fixtures', folder), { recursive: true })
  const examples = [...readText(root, page).matchAll(/```text\n\$ ligase (.*?)\n(.*?)```/gs)]
  expect(examples).toHaveLength(count)
  for (const [, command, shown] of examples) {
    const { stdout } = await ligase(command.split(' '), { cwd })
    for (const part of shown.split(/^\.\.\.\n/m)) expect(stdout.replaceAll('\r', '')).toContain(part)
  }
})

const PAGES = readdirSync(join(root, 'docs'))
  .filter((name) => name.endsWith('.md'))
  .map((name) => `docs/${name}`)

const proseOf = (page) => readText(root, page).replace(/```.*?```/gs, '')

const linksOf = (page) =>
  Array.from(proseOf(page).matchAll(/\]\(([\w/-]+\.\w+)?(?:#([\w-]+))?\)/g), ([, file, anchor]) => ({
    page,
    target: file ? join(dirname(page), file) : page,
    anchor,
  }))

/** As GitHub makes them: "3. Settle the suggestions" is 3-settle-the-suggestions. */
const anchorsOf = (page) =>
  Array.from(proseOf(page).matchAll(/^#+ (.*)/gm), ([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  )

test('links between pages lead to a file, and to a heading in it', () => {
  const links = ['README.md', ...PAGES].flatMap(linksOf)
  const leadsSomewhere = ({ target, anchor }) =>
    existsSync(join(root, target)) && (!anchor || anchorsOf(target).includes(anchor))
  expect(links.length).toBeGreaterThan(0)
  expect(links.filter((link) => !leadsSomewhere(link))).toEqual([])
})
