import { once } from 'node:events'
import { get } from 'node:http'
import { text } from 'node:stream/consumers'
import { setTimeout as sleep } from 'node:timers/promises'
import { expect, onTestFinished, test } from 'vitest'
import { dnaOfWorkspace } from '../../../dist/adapters/store/read-model.js'
import { requirementChangesBetween } from '../../../dist/adapters/store/requirement-changes.js'
import { listenTo } from '../../../dist/app/api/listen.js'
import { siteOf } from '../../../dist/app/api/site.js'
import { settingsOf } from '../../../dist/app/setup/settings.js'
import { exportModel } from '../../../dist/app/use-cases/export-model.js'
import { EXPORTS } from '../../../dist/src/generate/exports.js'
import { eventually } from '../../support/cli.ts'
import { correcting } from '../../support/correcting.ts'
import { DOCUMENTS } from '../../support/review-app.ts'

/** A server in this process, so that the processes that it starts can be counted. */
async function serving(files) {
  const w = await correcting(files)
  const settings = { memoryMb: 1000 }
  const context = { ...w.context, threads: { settings } }
  const site = await siteOf({ context }, settingsOf({ uploads: 'off' }, {}), 'Ana')
  const { url, close } = await listenTo({ host: '127.0.0.1', port: 0 }, context, site)
  onTestFinished(close)
  const exported = (name) =>
    exportModel(
      context.store,
      EXPORTS.find((one) => one.name === name),
      {},
    )
  return { w, url, settings, exported }
}

const processes = () => process.getActiveResourcesInfo().filter((kind) => kind === 'ProcessWrap').length

/** Its DNA is larger than all the buffers between a process and a client. */
function large() {
  const resources = Array.from({ length: 120 }, (_, at) => ({
    name: `Form${at}`,
    description: `${at}—`.repeat(20_000),
  }))
  return { 'forms.json': JSON.stringify({ domain: { name: 'forms', resources } }) }
}

/** A reply of which nothing is read yet. */
const begun = async (url) => (await once(get(url, { agent: false }), 'response'))[0]

test('a download has the bytes of the export, and a refusal its status', async () => {
  const { w, url, exported } = await serving(DOCUMENTS)
  const csv = await fetch(`${url}/api/exports/csv`)
  expect(csv.headers.get('content-type')).toBe('text/csv; charset=utf-8')
  expect(Buffer.from(await csv.arrayBuffer()).toString()).toBe(await exported('csv'))
  const dna = await fetch(`${url}/api/dna`)
  expect(dna.headers.get('content-type')).toBe('application/json')
  expect(await dna.text()).toBe(JSON.stringify(await w.context.store.read(dnaOfWorkspace)))
  const refusal = async (query) => (await (await fetch(`${url}/api/exports/sql?${query}`)).json()).error
  expect(await Promise.all(['revision=9', 'only=Yacht', 'confirmed=true'].map(refusal))).toEqual([
    { status: 404, message: 'there is no revision "9"; the latest is 1' },
    { status: 404, message: 'revision 1 has no record called "Yacht"' },
    { status: 422, message: 'nothing is confirmed in revision 1' },
  ])
})

test('an export that exhausts its heap says so, and the next one works', async () => {
  const { url, settings } = await serving(DOCUMENTS)
  settings.memoryMb = 6
  expect(await (await fetch(`${url}/api/exports/csv`)).json()).toEqual({
    error: { status: 500, message: 'the export took over 6 MB of memory; raise LIGASE_MEMORY_MB' },
  })
  settings.memoryMb = 1000
  expect(await (await fetch(`${url}/api/exports/csv`)).text()).toContain('review each claim')
})

test('a slow client holds back its own export and no other, and one that leaves stops it', async () => {
  const { url, exported } = await serving(large())
  const [address, others] = [`${url}/api/exports/dna`, processes()]
  const slow = await Promise.all([begun(address), begun(address)])
  await sleep(1500)
  expect(processes() - others).toBe(2)

  const third = await begun(address)
  const whole = await exported('dna')
  for (const reply of slow) expect((await text(reply)) === whole).toBe(true)
  await eventually(() => expect(processes() - others).toBe(1))
  third.destroy()
  await eventually(() => expect(processes()).toBe(others))

  expect((await fetch(address, { method: 'HEAD' })).status).toBe(200)
  await eventually(() => expect(processes()).toBe(others))
})

test('the changes of a large revision are compared once for all its pages', async () => {
  const rules = Array.from({ length: 520 }, (_, at) => `Fees must not exceed ${at + 1} euros.`)
  const { w, url, settings } = await serving({ 'fees.md': rules.join('\n\n') })
  const all = await w.context.store.read((db) => requirementChangesBetween(db, 0, 1))
  const idsAt = async (offset) => {
    const { items, total } = await (await fetch(`${url}/api/revisions/1/requirements?offset=${offset}`)).json()
    expect(total).toBe(520)
    return items.map(({ after }) => after.id)
  }
  expect(await idsAt(25)).toEqual(all.slice(25, 50).map(({ after }) => after.id))
  expect(await idsAt(0)).toEqual(all.slice(0, 25).map(({ after }) => after.id))
  // No process could compare them now.
  settings.memoryMb = 6
  expect(await idsAt(500)).toEqual(all.slice(500).map(({ after }) => after.id))
})

test('a key is decided on in a model too large to load in place', async () => {
  const notes = Array.from({ length: 101 }, (_, at) => [`${at}.md`, `The clerk signs form ${at}.`])
  const { w, url, exported } = await serving({
    ...Object.fromEntries(notes),
    'a.sql': 'CREATE TABLE vans (van_id int PRIMARY KEY); CREATE TABLE trips (trip_id int PRIMARY KEY, van_id int);',
  })
  const likely = async () => (await (await fetch(`${url}/api/gaps/review`)).json()).keys
  expect(await likely()).toMatchObject([{ table: 'trips', column: 'van_id', references: 'vans' }])
  await w.correct({ action: 'key', table: 'trips', column: 'van_id', references: 'vans', accepted: true })
  expect(await exported('sql')).toContain('FOREIGN KEY ("van_id") REFERENCES "vans" ("van_id")')
  expect(await likely()).toEqual([])
})
