import { readdirSync, readFileSync, renameSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { uriOf } from '../../dist/adapters/sources/sources.js'
import { ingest } from '../../dist/app/library/pipeline.js'
import { moveSources } from '../../dist/app/use-cases/change-sources.js'
import { mailWith, withPassword, zipOf } from '../support/archives.ts'
import { fixture, tempFolder, writeFiles } from '../support/folders.ts'
import { openWorkspace, PLACES } from '../support/workspace.ts'

const FILES = { 'hr/a #1.md': 'Clerk files Claim', 'hr/b.md': 'Manager approves Claim' }

describe.each([
  ['folder', 'sqlite', 'local'],
  ['s3', 'postgres', 'redis'],
])('in a %s source, on %s with a %s queue', (kind, store, queue) => {
  test('members are documents that are edited, ignored, kept and retracted one by one', async () => {
    const place = await PLACES[kind]()
    await place.put('p.zip', zipOf(FILES))
    await place.put('real.zip/c.md', 'Auditor checks Claim')
    const { sync, extractor } = await openWorkspace({ store, queue, sources: [place.uri] })
    const first = await sync()
    expect(first).toMatchObject({ total: 3, ingested: 3, sources: [{ documents: 3 }] })

    extractor.seen.length = 0
    const edited = { ...FILES, 'hr/b.md': 'Director approves Claim' }
    await place.put('p.zip', zipOf(edited))
    const { tasks, ...second } = await sync()
    expect(second).toMatchObject({ ingested: 1, unchanged: 2 })
    expect(extractor.seen).toEqual(['b'])
    expect(tasks).not.toEqual(first.tasks)

    await place.put('p.zip', zipOf(edited).subarray(0, 100))
    const failure = {
      uri: expect.stringMatching(/p\.zip$/),
      error: expect.stringContaining('damaged'),
      keptLastGood: true,
    }
    expect(await sync({ verify: true })).toMatchObject({ tasks, failures: [failure], removed: 0 })

    await place.put('p.zip', withPassword(zipOf(edited), 'hr/b.md'))
    expect(await sync()).toMatchObject({
      tasks,
      failures: [{ uri: expect.stringMatching(/p\.zip\/hr\/b\.md$/), error: expect.stringContaining('password') }],
    })

    await place.put('.ligaseignore', 'p.zip/hr/b.md')
    expect(await sync()).toMatchObject({ total: 2, failed: 0, sources: [{ ignored: 1 }] })

    await place.remove('p.zip')
    expect(await sync()).toMatchObject({ total: 1, removed: 1, sources: [{ ignored: 0 }] })
  })
})

function memorySource(files) {
  const source = {
    scheme: 'mem',
    fetched: [],
    list: async () => ({
      documents: Object.entries(files).map(([name, content]) => ({
        uri: `mem://box/${name}`,
        fingerprint: `${content.length}`,
        modified: '2025-01-01T00:00:00.000Z',
      })),
    }),
    async fetch(uri) {
      source.fetched.push(uri.slice('mem://box/'.length))
      if (source.isDown) throw new Error('timed out')
      return { bytes: Buffer.from(files[source.fetched.at(-1)]) }
    },
  }
  return source
}

test('an archive is fetched once for all its members, and not again while it stays the same', async () => {
  const source = memorySource({ 'p.zip': withPassword(zipOf({ ...FILES, 'c.md': 'x', 'd.mp4': '\0' }), 'c.md') })
  const options = { sources: ['mem://box'], data: tempFolder(), plugIns: { sources: [source] } }
  expect((await ingest(options)).documents).toMatchObject({ ingested: 2, failed: 1, skipped: 1 })
  expect((await ingest(options)).documents).toMatchObject({ unchanged: 2, failed: 1, skipped: 1 })
  expect(source.fetched).toEqual(['p.zip'])
})

test('an archive over a limit is read once the limit is raised', async () => {
  const folder = tempFolder()
  writeFiles(folder, { 'p.zip': zipOf(FILES) })
  const options = { sources: [join(folder, 'p.zip')], data: tempFolder() }
  expect((await ingest({ ...options, limits: { members: 1 } })).failures[0].error).toContain('LIGASE_MAX_MEMBERS')
  expect((await ingest(options)).documents).toMatchObject({ total: 2, ingested: 2 })
})

test('an archive that cannot be fetched keeps its members, and holds up no other document', async () => {
  const files = { 'm.eml': mailWith('Clerk sends Letter', '', FILES) }
  const source = memorySource(files)
  const { sync } = await openWorkspace({ sources: ['mem://box'], plugIns: { sources: [source] } })
  const { tasks, total } = await sync()
  expect(total).toBe(3)
  files['m.eml'] = mailWith('Clerk sends Letter', '', {})
  source.isDown = true
  const error = expect.stringContaining('m.eml could not be read (timed out)')
  expect(await sync()).toMatchObject({ tasks, total, sources: [{ error }] })
  source.isDown = false
  expect(await sync()).toMatchObject({ total: 1, removed: 2, sources: [{ error: null }] })
})

test('members move with their source, and are not read again', async () => {
  const root = tempFolder()
  writeFiles(root, { 'old/p.zip': zipOf({ ...FILES, 'ü [1]%~^|.md': 'Auditor checks Claim' }) })
  const { sync, engine, extractor } = await openWorkspace({ sources: [join(root, 'old')] })
  const { tasks } = await sync()
  renameSync(join(root, 'old'), join(root, 'new'))
  expect(await moveSources(engine.context, uriOf(join(root, 'old')), uriOf(join(root, 'new')))).toBe(3)
  const moved = await engine.context.store.read((db) =>
    db.selectFrom('documents').select('uri').orderBy('uri').execute(),
  )
  expect(await sync()).toMatchObject({ tasks, total: 3 })
  expect(
    await engine.context.store.read((db) => db.selectFrom('documents').select('uri').orderBy('uri').execute()),
  ).toEqual(moved)
  expect(extractor.seen).toHaveLength(3)
})

test('a ZIP of the sample gives the same model as its folder', async () => {
  const folder = tempFolder()
  const names = readdirSync(fixture('sample'))
  writeFiles(folder, {
    'sample.zip': zipOf(Object.fromEntries(names.map((name) => [name, readFileSync(fixture('sample', name))]))),
  })
  const modelOf = async (source) => {
    const { dna, provenance, annotations, conflicts, requirements, documents } = await ingest({
      sources: [source],
      data: tempFolder(),
    })
    return JSON.stringify({ dna, provenance, annotations, conflicts, requirements, documents }, null, 1).replaceAll(
      uriOf(source),
      '',
    )
  }
  expect(await modelOf(join(folder, 'sample.zip'))).toBe(await modelOf(fixture('sample')))
})
