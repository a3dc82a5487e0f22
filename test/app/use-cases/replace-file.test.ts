import { chmodSync, lstatSync, readdirSync, statSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { replaceFile } from '../../../app/use-cases/replace-file.ts'
import { readText, tempFolder } from '../../support/folders.ts'

test('a fault halfway leaves the old file whole, and no draft', async () => {
  const folder = tempFolder({ 'a.json': 'old' })
  function* pieces() {
    yield 'new'
    throw new Error('halfway')
  }
  await expect(replaceFile(join(folder, 'a.json'), pieces())).rejects.toThrow('halfway')
  expect([readdirSync(folder), readText(folder, 'a.json')]).toEqual([['a.json'], 'old'])
})

test('a link stays a link, and a private file stays private', async () => {
  const folder = tempFolder({ 'a.json': 'old' })
  const [file, link] = [join(folder, 'a.json'), join(folder, 'link.json')]
  chmodSync(file, 0o600)
  symlinkSync(file, link)
  await replaceFile(link, ['n', 'ew'])
  expect([readText(file), statSync(file).mode & 0o777, lstatSync(link).isSymbolicLink()]).toEqual(['new', 0o600, true])
})
