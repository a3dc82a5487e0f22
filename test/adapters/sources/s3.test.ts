import { expect, test } from 'vitest'
import { fetchObject, listBucket } from '../../../adapters/sources/s3.ts'
import { uriOf } from '../../../adapters/sources/sources.ts'
import { DocumentError } from '../../../src/document/document-error.ts'
import { startBucket } from '../../support/bucket.ts'

async function bucketOf(keys, intercept) {
  const bucket = await startBucket(intercept)
  for (const key of keys) await bucket.put(key, key.endsWith('/') ? '' : key)
  return bucket
}

const keysUnder = async (uri) =>
  (await listBucket(uriOf(uri))).documents.map((listed) => listed.uri.slice('s3://papers/'.length)).sort()

test('a prefix is a folder or one object, with or without its slash', async () => {
  await bucketOf(['hr/a.md', 'hr/deep/b.md', 'hr-old/c.md', 'top.md', 'top.md.bak'])
  expect(await keysUnder('s3://papers/hr')).toEqual(['hr/a.md', 'hr/deep/b.md'])
  expect(await keysUnder('s3://papers/hr/')).toEqual(['hr/a.md', 'hr/deep/b.md'])
  expect(await keysUnder('s3://papers/top.md')).toEqual(['top.md'])
})

test('folder markers and ignored files are not documents', async () => {
  await bucketOf(['hr/', 'hr/a.md', 'empty/', 'old_$folder$', 'hr/~$a.docx', '.trash/b.md'])
  expect(await keysUnder('s3://papers')).toEqual(['hr/a.md'])
})

test('odd keys are listed and fetched', async () => {
  const keys = ['a b+c.md', '100% #1?.md', 'Überweisung & <Co>.md', 'x%20y.md']
  await bucketOf(keys)
  expect(await keysUnder('s3://papers')).toEqual(keys.toSorted())
  for (const key of keys) expect(Buffer.from((await fetchObject(`s3://papers/${key}`)).bytes).toString()).toBe(key)
})

test('a listing goes on past its first page, and fails whole if a later page does', async () => {
  let broken = false
  const keys = Array.from({ length: 1005 }, (_, index) => `${index}.md`)
  await bucketOf(keys, async (request, reply) => {
    if (broken && request.url.includes('continuation-token')) return reply.code(503).send()
  })
  expect(await keysUnder('s3://papers')).toEqual(keys.toSorted())
  broken = true
  const fault = await listBucket('s3://papers').catch((error) => error)
  expect([fault instanceof Error, fault instanceof DocumentError]).toEqual([true, false])
})

test('the fingerprint follows the ETag', async () => {
  const bucket = await bucketOf(['a.md'])
  const { ETag } = await bucket.put('a.md', 'b.md')
  expect((await listBucket(bucket.uri)).documents[0].fingerprint).toContain(ETag)
})

test('a missing bucket or key is a lasting fault', async () => {
  await bucketOf([])
  await expect(listBucket('s3://other')).rejects.toStrictEqual(expect.any(DocumentError))
  await expect(fetchObject('s3://papers/gone.md')).rejects.toThrow('does not exist')
})
