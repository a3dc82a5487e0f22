import { cpSync, readFileSync, renameSync, rmSync, utimesSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { gunzipSync } from 'node:zlib'
import Libsql from 'libsql'
import { describe, expect, test } from 'vitest'
import { startBucket } from '../../support/bucket.ts'
import { eventually, ligase, serve } from '../../support/cli.ts'
import { fixture, tempFolder, writeFiles } from '../../support/folders.ts'
import { POLICY, PROCEDURE, reviewApp } from '../../support/review-app.ts'
import { lacks } from '../../support/servers.ts'
import { storeSettings } from '../../support/workspace.ts'

const FILES = { 'docs/policy.md': POLICY, 'docs/Über #2/procedure.md': PROCEDURE }

const commandIn =
  (cwd, env) =>
  (...args) =>
    ligase([...args, '--json'], { cwd, env })

describe.for(['sqlite', 'postgres'])('on %s', (store) => {
  const skip = store === 'postgres' && lacks('postgres')
  async function ingested(more = {}) {
    const cwd = tempFolder(FILES)
    const run = commandIn(cwd, { LIGASE_DATABASE_URL: (await storeSettings(store)).databaseUrl, ...more })
    await run('ingest', 'docs')
    return { cwd, run }
  }

  test('sources empty retracts only from a source that lists nothing, which stays', { skip }, async () => {
    const { cwd, run } = await ingested()
    expect((await run('sources', 'empty', 'docs')).stderr).toContain('docs is not empty: it holds 2 documents')
    rmSync(join(cwd, 'docs'), { recursive: true })
    expect((await run('sources', 'empty', 'docs')).stderr).toContain('docs does not exist')
    writeFiles(cwd, { 'docs/.keep': '' })
    expect((await run('ingest')).code).toBe(2)
    expect((await run('sources', 'empty', 'docs')).json).toMatchObject({ removed: 2, revision: 2 })
    expect((await run('ingest')).json).toMatchObject({ requirementCount: 0, sources: [{ documents: 0, error: null }] })
  })

  test('sources move keeps the model, its decisions and its history', { skip }, async () => {
    const { cwd, run } = await ingested()
    await run('resolve', (await run('conflicts')).json[0].id, '--pick', '1')
    const dna = (await run('export', 'dna')).stdout
    renameSync(join(cwd, 'docs'), join(cwd, 'papers'))
    expect((await run('sources', 'move', 'docs', 'papers')).json).toMatchObject({ moved: 2 })
    expect((await run('export', 'dna')).stdout).toBe(dna)
    expect((await run('decisions')).json).toMatchObject([{ state: 'applied' }])
    expect((await run('history')).json.some(({ by }) => by)).toBe(true)
  })

  test('sources move refuses a wrong place, and reads nothing again in a bucket', { skip }, async () => {
    const bucket = await startBucket()
    const { run } = await ingested(bucket.env)
    for (const [name, text] of Object.entries(FILES)) await bucket.put(name, text)
    expect((await run('sources', 'move', 'docs', 'paper')).stderr).toContain('paper does not exist')
    expect((await run('sources', 'move', 'docs', bucket.uri)).stderr).toContain('holds none of the documents')
    expect((await run('sources', 'move', 'docs', `${bucket.uri}/docs`)).json).toMatchObject({ moved: 2 })
    expect((await run('ingest')).json).toMatchObject({
      documents: { total: 2, unchanged: 2, ingested: 0, removed: 0 },
      sources: [{ uri: `${bucket.uri}/docs`, error: null }],
    })
  })
})

describe('uploads in the data folder', () => {
  test.for(['moved', 'copied'])('follow a project that is %s, and can be deleted there', async (how) => {
    const { server, cwd, send, settled, api } = await reviewApp()
    await send('PUT', '/uploads', { query: { name: 'policy.md' }, body: POLICY })
    await send('PUT', '/uploads', { query: { name: 'a b.md', modified: '2019-03-14' }, body: 'Clerks file claims.' })
    await settled()
    const before = (await api('/documents')).items.map(({ name, date }) => ({ name, date }))
    server.child.kill()
    await server.ended
    const there = tempFolder()
    cpSync(cwd, there, { recursive: true })
    utimesSync(join(there, '.ligase/uploads/a b.md'), new Date(), new Date())
    if (how === 'moved') rmSync(join(cwd, '.ligase'), { recursive: true })

    const again = await serve([], { cwd: there })
    const get = async (path) => (await again.get(`/api${path}`)).json()
    await eventually(async () => expect(await get('/status')).toMatchObject({ activity: 'idle', problems: [] }))
    expect((await get('/documents')).items).toMatchObject(before)
    expect((await get('/sources')).items).toMatchObject([{ name: '.ligase/uploads', documents: 2 }])
    expect((await again.get('/api/uploads?name=policy.md', { method: 'DELETE' })).status).toBe(200)
    expect((await get('/documents')).total).toBe(1)
  })

  /** The released workspace, as if its documents had been uploaded to `folder`. */
  function olderProject(folder) {
    const saved = (name) => fixture('released', '0.1.0', name)
    const cwd = tempFolder({ '.ligase/ligase.db': gunzipSync(readFileSync(saved('ligase.db.gz'))) })
    const database = new Libsql(join(cwd, '.ligase/ligase.db'))
    const [{ uri }] = database.prepare('select uri from sources').all()
    for (const place of ['sources.uri', 'documents.uri', 'listings.source', 'listings.document']) {
      const [table, column] = place.split('.')
      database.prepare(`update ${table} set ${column} = replace(${column}, ?, ?)`).run(uri, pathToFileURL(folder).href)
    }
    database.close()
    cpSync(saved('documents'), join(cwd, '.ligase/uploads'), { recursive: true })
    return cwd
  }

  test('follow a workspace that 0.1.0 made, with its decisions', async () => {
    const run = commandIn(olderProject(join(tempFolder(), 'old/.ligase/uploads')))
    expect((await run('ingest')).json).toMatchObject({ documents: { total: 5 }, sources: [{ error: null }] })
    expect((await run('decisions')).json.map(({ state }) => state)).toEqual(['applied', 'applied', 'applied'])
  })

  test('are not mistaken for a share of that name which is away', async () => {
    const cwd = olderProject(join(tempFolder(), 'share/uploads'))
    rmSync(join(cwd, '.ligase/uploads/lending-policy.md'))
    expect((await commandIn(cwd)('ingest')).json.sources).toMatchObject([{ documents: 5, error: 'does not exist' }])
  })
})

test('a .ligaseignore takes effect under watch, may ignore everything, and changes nothing if unreadable', async () => {
  const { cwd, api } = await reviewApp({ 'policy.md': POLICY, 'old/procedure.md': PROCEDURE })
  async function ignoring(patterns, status) {
    writeFiles(cwd, { 'docs/.ligaseignore': patterns })
    await eventually(async () => expect(await api('/status')).toMatchObject({ activity: 'idle', ...status }))
  }
  await ignoring('old/', { documents: { total: 1, ignored: 1 }, inbox: { conflict: 0 } })
  expect((await ligase(['status'], { cwd })).stdout).toMatch(/Left out by .ligaseignore:\s+1 file of docs/)
  await ignoring(Buffer.from([0xc3]), { documents: { total: 1 }, problems: [expect.stringContaining('.ligaseignore')] })
  await ignoring('*', { documents: { total: 0, ignored: 2 }, problems: [] })
  await ignoring('', { documents: { total: 2, ignored: 0 }, inbox: { conflict: 1 } })
})

test('an exclusion and a supersession follow a folder that moves under another name', async () => {
  const rule = (text) => `# Doors\n\n${text}\n`
  const cwd = tempFolder({
    'docs/draft.md': '# Draft\n\nThe Pilot must fly each Plane.\n',
    'docs/old.md': rule('The Janitor must lock each Door.'),
    'docs/new.md': rule('The Janitor must close each Door.'),
  })
  const run = commandIn(cwd)
  await run('ingest', 'docs')
  await run('exclude', 'docs/draft.md', '--by', 'Ana')
  await run('supersede', 'old.md', 'new.md', '--by', 'Ana')
  renameSync(join(cwd, 'docs'), join(cwd, 'papers'))
  expect((await run('sources', 'move', 'docs', 'papers')).json).toMatchObject({ moved: 3, revision: 4 })
  writeFiles(cwd, { 'papers/new.md': rule('The Janitor must shut each Door.') })
  expect((await run('ingest')).json).toMatchObject({ requirementCount: 1, dormantDecisions: 0 })
  expect((await run('decisions')).json).toMatchObject([
    { by: 'Ana', state: 'applied' },
    { by: 'Ana', state: 'applied' },
  ])
})
