import { join } from 'node:path'
import { expect, test, vi } from 'vitest'
import { fetchObject, listBucket } from '../../../adapters/sources/s3.ts'
import { bucket as uploads } from '../../../adapters/sources/s3-uploads.ts'
import { uriOf } from '../../../adapters/sources/sources.ts'
import { DocumentError } from '../../../src/document/document-error.ts'
import { startBucket } from '../../support/bucket.ts'
import { tempFolder } from '../../support/folders.ts'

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

test('a page that is answered with a 503 is asked for again, and the pages before it are not', async () => {
  const pages = []
  await startBucket(async (request, reply) => {
    if (!request.query['list-type']) return undefined
    const page = request.query['continuation-token'] ?? 'first'
    if (pages.push(page) === 2) return reply.code(503).send()
    const more = page === 'first' ? '<NextContinuationToken>second</NextContinuationToken>' : ''
    return reply
      .type('application/xml')
      .send(`<ListBucketResult><Contents><Key>${page}.md</Key></Contents>${more}</ListBucketResult>`)
  })
  expect(await keysUnder('s3://papers')).toEqual(['first.md', 'second.md'])
  expect(pages).toEqual(['first', 'second', 'second'])
})

test('only a prefix without any object is absent', async () => {
  await bucketOf([])
  expect((await listBucket('s3://papers')).absent).toBe(false)
  await bucketOf(['marked/', 'hidden/.keep'])
  const listings = await Promise.all(['marked', 'hidden', 'Marked'].map((name) => listBucket(`s3://papers/${name}`)))
  expect(listings.map(({ absent }) => absent)).toEqual([false, false, true])
})

test.each([
  ['eu-west-2', {}, '[default]\nregion = eu-west-2'],
  ['eu-north-1', { AWS_DEFAULT_REGION: 'eu-north-1' }, '[default]\nregion = eu-west-2'],
  ['us-east-1', {}, ''],
])('requests are signed for %s, given %j and the profile %j', async (region, env, config) => {
  let signature = ''
  await startBucket(async ({ headers }) => {
    signature = headers.authorization
  })
  const folder = tempFolder({ config, credentials: '' })
  const files = { AWS_CONFIG_FILE: join(folder, 'config'), AWS_SHARED_CREDENTIALS_FILE: join(folder, 'credentials') }
  for (const [name, value] of Object.entries({
    AWS_REGION: undefined,
    AWS_DEFAULT_REGION: undefined,
    ...files,
    ...env,
  }))
    vi.stubEnv(name, value)
  await listBucket('s3://papers')
  expect(signature).toContain(`/${region}/s3/`)
})

test('an upload carries no checksum of the SDK’s', async () => {
  let names = []
  await startBucket(async ({ headers }) => {
    names = Object.keys(headers)
  })
  await uploads.write('s3://papers/a.md', Buffer.from('text'))
  expect(names.filter((name) => /checksum|trailer/.test(name))).toEqual([])
  expect((await fetchObject('s3://papers/a.md')).bytes).toHaveLength(4)
})
