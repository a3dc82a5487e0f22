import { mkdirSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { SOURCES, sourceFor, uriOf } from '../../../adapters/sources/sources.ts'
import { startBucket } from '../../support/bucket.ts'
import { tempFolder } from '../../support/folders.ts'
import { PLACES } from '../../support/workspace.ts'

const list = (uri) => sourceFor(SOURCES, uri).list(uri)

describe.each(Object.keys(PLACES))('a .ligaseignore in a %s', (kind) => {
  async function listed(ignoreFiles, names) {
    const place = await PLACES[kind]()
    const files = [...Object.entries(ignoreFiles), ...names.map((name) => [name, 'text'])]
    for (const [name, text] of files) await place.put(`hr/${name}`, text)
    const uri = uriOf(`${place.uri}/hr`)
    const { documents, ignored } = await list(uri)
    return { kept: documents.map((one) => decodeURIComponent(one.uri.slice(uri.length + 1))).sort(), ignored }
  }

  test('has git’s syntax, and what it leaves out is counted', async () => {
    const patterns = '\ufeff*.txt\r\n# a comment\r\n!keep.txt\r\n/top.md\r\narchive/\r\n!archive/a.md\r\nEntwürfe\r\n'
    const kept = ['NOTES.TXT', 'a.md', 'keep.txt', 'uk/top.md']
    const left = ['b.txt', 'top.md', 'uk/c.txt', 'archive/a.md', 'uk/archive/2019/b.md', 'Entwu\u0308rfe/a.md']
    expect(await listed({ '.ligaseignore': patterns }, [...kept, ...left])).toEqual({ kept, ignored: left.length })
  })

  test('bears on its own folder, and a deeper one overrides it', async () => {
    const files = {
      '.ligaseignore': 'old/\n*.txt\ngone/',
      'uk [1]/.ligaseignore': '!old/\n!b.txt\n/a.md',
      'gone/.ligaseignore': Buffer.from([0xc3]),
    }
    const kept = ['a.md', 'uk [1]/b.txt', 'uk [1]/old/a.md']
    const left = ['old/a.md', 'b.txt', 'uk [1]/a.md', 'uk [1]/old/c.txt', 'gone/a.md']
    expect(await listed(files, [...kept, ...left])).toEqual({ kept, ignored: left.length })
  })

  test('may be UTF-16, and fails the listing if it is no text', async () => {
    const wide = Buffer.from('\ufeffa.md', 'utf16le')
    expect(await listed({ '.ligaseignore': wide }, ['a.md', 'b.md'])).toEqual({ kept: ['b.md'], ignored: 1 })
    await expect(listed({ 'uk/.ligaseignore': Buffer.from([0xc3]) }, ['a.md', 'uk/b.md'])).rejects.toThrow(
      'was not listed, because uk/.ligaseignore is not UTF-8 text',
    )
  })
})

test('an ignore file that cannot be opened fails the listing of a folder', async () => {
  const [first, second] = [tempFolder({ 'uk/a.md': 'text' }), tempFolder({ 'a.md': 'text' })]
  symlinkSync('unmounted', join(first, 'uk/.ligaseignore'))
  mkdirSync(join(second, '.ligaseignore'))
  await expect(list(uriOf(first))).rejects.toThrow('because uk/.ligaseignore does not exist')
  await expect(list(uriOf(second))).rejects.toThrow('because .ligaseignore is not a file')
})

test('an ignore file that is denied fails the listing of a bucket', async () => {
  const bucket = await startBucket(async ({ method, url }, reply) => {
    if (method === 'GET' && url.includes('.ligaseignore')) await reply.code(403).send()
  })
  await bucket.put('.ligaseignore', 'a.md')
  await bucket.put('a.md', 'text')
  await expect(list(bucket.uri)).rejects.toThrow('because .ligaseignore cannot be read: access denied')
})

test('a broken link that is ignored is no gap', async () => {
  const folder = tempFolder({ '.ligaseignore': 'share/', 'a.md': 'text' })
  symlinkSync('unmounted', join(folder, 'share'))
  expect((await list(uriOf(folder))).gaps).toEqual([])
})
