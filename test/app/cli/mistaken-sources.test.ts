import { readdirSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { startBucket } from '../../support/bucket.ts'
import { eventually, ligase, serve } from '../../support/cli.ts'
import { tempFolder } from '../../support/folders.ts'
import { freePort } from '../../support/servers.ts'

const RULE = 'The clerk must check the claim.'

test('ingest refuses a new prefix that holds nothing, and does not keep it', async () => {
  const { env, put } = await startBucket()
  await put('sops/a.md', RULE)
  const options = { cwd: tempFolder(), env }
  expect(await ligase(['ingest', 's3://papers/spos'], options)).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('ligase: s3://papers/spos holds nothing'),
  })
  expect((await ligase(['ingest', '--dry-run', '--json', 's3://papers/spos'], options)).json.sourceErrors).toHaveLength(
    1,
  )
  expect((await ligase(['ingest'], options)).stderr).toContain('no sources yet')
})

test('serve reports an empty prefix until it has a document or is confirmed, and an empty bucket not at all', async () => {
  const { env, put } = await startBucket()
  const options = { cwd: tempFolder(), env: { ...env, LIGASE_POLL_SECONDS: '0.2', LIGASE_SETTLE_SECONDS: '0' } }
  const server = await serve(['s3://papers', 's3://papers/later', 's3://papers/never'], options)
  const failing = async () => (await (await server.get('/metrics')).text()).match(/^ligase_sources_failing (\d)/m)[1]
  await eventually(async () => expect(await failing()).toBe('2'))
  await put('later/a.md', RULE)
  await eventually(async () => expect(await failing()).toBe('1'))
  await ligase(['sources', 'empty', 's3://papers/never'], options)
  expect((await ligase(['ingest'], options)).code).toBe(0)
})

test('a folder that is added again through a link counts once', async () => {
  const cwd = tempFolder({ 'docs/a.md': RULE })
  symlinkSync('docs', join(cwd, 'link'))
  await ligase(['ingest', 'docs'], { cwd })
  const { documents, sources } = (await ligase(['ingest', 'link', '--json'], { cwd })).json
  expect([documents.total, documents.ingested, sources.length]).toEqual([1, 0, 1])
})

test('a worker makes no workspace of its own', async () => {
  const cwd = tempFolder()
  const env = { LIGASE_REDIS_URL: `redis://127.0.0.1:${await freePort()}` }
  expect(await ligase(['worker'], { cwd, env })).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('set LIGASE_DATABASE_URL'),
  })
  expect(readdirSync(cwd)).toEqual([])
})
