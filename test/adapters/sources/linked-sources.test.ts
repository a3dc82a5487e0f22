import { symlinkSync } from 'node:fs'
import { join, relative } from 'node:path'
import { fileURLToPath } from 'node:url'
import { expect, test } from 'vitest'
import { withoutAliases } from '../../../adapters/sources/linked-sources.ts'
import { uriOf } from '../../../adapters/sources/sources.ts'
import { tempFolder } from '../../support/folders.ts'

function spell(typed, known) {
  const root = tempFolder({ 'docs/h r/a.md': '', 'docs-old/b.md': '' })
  for (const [link, target] of Object.entries({ all: 'docs', staff: 'docs/h r', 'one.md': 'docs/h r/a.md' }))
    symlinkSync(target, join(root, link))
  const uris = (names) => names.map((name) => uriOf(join(root, name)))
  return withoutAliases(uris(typed), uris(known)).map((uri) => relative(root, fileURLToPath(uri)))
}

test.each([
  ['a link to a known folder is that folder', ['all'], ['docs'], ['docs']],
  ['a folder that is known through a link keeps the link’s name', ['docs'], ['all'], ['all']],
  ['a link into a known folder is spelled under it', ['staff', 'one.md'], ['all'], ['all/h r', 'all/h r/a.md']],
  ['a link to a folder around a known one is spelled as that is', ['all'], ['docs/h r'], ['docs']],
  ['names in one command count once', ['staff', 'docs', 'all'], [], ['docs/h r', 'docs']],
  ['a link that overlaps nothing keeps its name', ['all'], ['docs-old'], ['all']],
  ['sources that a workspace already has stay as they are', ['all', 'docs'], ['docs', 'all'], ['all', 'docs']],
  ['a missing source is no alias', ['docs'], ['gone'], ['docs']],
])('%s', (_, typed, known, expected) => expect(spell(typed, known)).toEqual(expected))

test('a folder around one that is known only by a link is refused, with the remedy', () => {
  expect(() => spell(['docs'], ['staff'])).toThrow(/first run: ligase sources move \S+staff .+docs\/h r$/)
})
