import { statSync, symlinkSync, utimesSync, writeFileSync } from 'node:fs'
import { join, relative } from 'node:path'
import { fileURLToPath } from 'node:url'
import { expect, test } from 'vitest'
import { fetchFile, listFolder } from '../../../adapters/sources/folder.ts'
import { uriOf } from '../../../adapters/sources/sources.ts'
import { eventually } from '../../support/cli.ts'
import { OUTPUT_FILES, tempFolder } from '../../support/folders.ts'

const folderOf = (names) => tempFolder(Object.fromEntries(names.map((name) => [name, name])))
const namesIn = async (folder) =>
  (await listFolder(uriOf(folder))).documents.map(({ uri }) => relative(folder, fileURLToPath(uri)))

test('locks, sync files and hidden folders are not documents', async () => {
  const ignored = [
    '~$plan.docx',
    '.~lock.plan.docx#',
    '.git/a.md',
    'Thumbs.db',
    'a.md~',
    'b.pdf.crdownload',
    '~WRL0001.tmp',
  ]
  const copies = ['plan (laptop’s conflicted copy 2025-01-01).docx', 'plan.sync-conflict-20250101-1.docx']
  expect(await namesIn(folderOf(['plan.docx', '~draft.md', ...ignored, ...copies]))).toEqual(['plan.docx', '~draft.md'])
})

test('what --out wrote is not read back in, but a DNA file on its own is', async () => {
  expect(await namesIn(folderOf(['dna.json', ...OUTPUT_FILES.map((name) => `out/${name}`)]))).toEqual(['dna.json'])
})

test('odd names come back whole', async () => {
  const names = ['100% sure #1?.md', 'Überweisung & Co.md', 'new\nline.md']
  const { documents } = await listFolder(uriOf(folderOf(names)))
  const texts = await Promise.all(documents.map(async ({ uri }) => String((await fetchFile(uri)).bytes)))
  expect(texts).toEqual(names.toSorted())
})

test('links are followed once, and never in a loop or out to the parent', async () => {
  const around = folderOf(['docs/hr/a.md', 'elsewhere/b.md', 'private.md'])
  const links = {
    'hr/loop': '..',
    up: '..',
    again: 'hr',
    shared: '../elsewhere',
    shared2: '../elsewhere',
    self: 'self',
  }
  for (const [name, target] of Object.entries(links)) symlinkSync(target, join(around, 'docs', name))
  expect(await namesIn(join(around, 'docs'))).toEqual(['hr/a.md', 'shared/b.md'])
})

test('a link to something missing is a gap, not a deletion', async () => {
  const folder = folderOf(['a.md'])
  symlinkSync('unmounted', join(folder, 'share'))
  expect((await listFolder(uriOf(folder))).gaps).toEqual([
    { uri: uriOf(join(folder, 'share')), cause: 'is a link to something that is missing' },
  ])
})

test('an edit that keeps the size and the modification time still changes the fingerprint', async () => {
  const file = join(folderOf(['a.md']), 'a.md')
  utimesSync(file, 1000, 1000)
  const { fingerprint } = await fetchFile(uriOf(file))
  await eventually(async () => {
    writeFileSync(file, 'b.md')
    utimesSync(file, 1000, 1000)
    expect((await fetchFile(uriOf(file))).fingerprint).not.toBe(fingerprint)
  })
  expect(statSync(file).size).toBe(4)
})

test('a missing folder is a lasting fault', async () => {
  await expect(listFolder(uriOf(join(tempFolder(), 'gone')))).rejects.toMatchObject({
    message: 'does not exist',
    unsupported: false,
  })
})
