import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { Ajv2020 } from 'ajv/dist/2020.js'
import { describe, expect, test } from 'vitest'
import { EXPORTS } from '../../../src/generate/exports.ts'
import { ligase } from '../../support/cli.ts'
import { writeFiles } from '../../support/folders.ts'
import { DOCUMENTS, POLICY, reviewApp } from '../../support/review-app.ts'
import { lacks } from '../../support/servers.ts'

const pathsOf = ({ items }) => items.map(({ path }) => path)

for (const store of ['sqlite', 'postgres']) {
  describe.skipIf(lacks(store))(`on ${store}`, () => {
    test('the model can be searched, and each primitive followed to its passages and pictures', async () => {
      const { api } = await reviewApp(
        { ...DOCUMENTS, 'filing.md': '# Filing\n\n1. Scan the receipt.\n2. File the receipt.' },
        { store },
      )
      expect(pathsOf(await api('/primitives', { q: 'Claims' }))[0]).toBe('resources.Claim')
      expect(pathsOf(await api('/primitives', { q: 'approve claim', kind: 'operations' }))).toEqual([
        'operations.Claim.Approve',
      ])
      expect((await api('/primitives', { q: '%' })).total).toBe(0)
      expect(pathsOf(await api('/primitives', { only: 'single-source', kind: 'resources' }))).toEqual([
        'resources.Receipt',
      ])
      expect(pathsOf(await api('/primitives', { only: 'unassigned', kind: 'tasks' }))).toHaveLength(2)

      const claim = await api('/primitive', { path: 'resources.Claim' })
      const amount = claim.facts.items.find(({ name }) => name === 'Amount')
      expect(amount).toMatchObject({
        words: 'Number; required',
        first: { name: 'procedure.md', quote: 'Amount | Decimal | Yes', place: 'line 15, under “Claim fields”' },
      })
      expect((await api('/evidence', { path: claim.path, fact: amount.id })).items[0].passages).toEqual([amount.first])
      expect(pathsOf(claim.namedBy.find(({ kind }) => kind === 'operations').page)).toContain('operations.Claim.Review')
      expect((await api('/primitive', { path: 'operations.Claim.Review' })).conflicts).toHaveLength(1)

      const [process] = pathsOf(await api('/primitives', { kind: 'processes', q: 'handling' }))
      expect((await api('/flow', { path: process })).items).toMatchObject([
        { actor: 'Clerk', deed: 'Record Claim', after: [] },
        { actor: 'Assessor', after: [1] },
        { actor: 'Manager', after: [2] },
      ])
      expect((await api('/flowchart', { path: process })).items).toMatchObject([
        { kind: 'step', number: '1', actor: 'Clerk', task: 'tasks.clerk-record-claim', arrows: [{ to: 's2' }] },
        { kind: 'step', number: '2' },
        { kind: 'step', number: '3' },
        { kind: 'end' },
      ])
      expect((await api('/neighbours', { path: claim.path })).items).toContainEqual(
        expect.objectContaining({ path: 'roles.Manager', side: 'in', words: ['approve'] }),
      )
      expect((await api('/access', { q: 'approve' })).items[0].cells).toMatchObject([
        { role: 'Clerk', right: 'forbidden' },
        { role: 'Manager', right: 'only' },
      ])
    })

    test('documents show their state and their marks, and history what an edit changed', async () => {
      const { api, cwd, post, settled } = await reviewApp(
        { ...DOCUMENTS, '100% é.md': '', 'photo.png': 'x' },
        { store },
      )
      const named = async (query) => (await api('/documents', query)).items.map(({ name }) => name)
      expect(await named({ only: 'skipped' })).toEqual(['photo.png'])
      expect([await named({ q: '% é' }), await named({ q: 'CLAIMS POL' }), await named({ q: '_' })]).toEqual([
        ['100% é.md'],
        ['policy.md'],
        [],
      ])
      expect((await api('/documents', { only: 'failed' })).items).toMatchObject([{ error: '100% é.md is empty' }])

      const [{ uri }] = (await api('/documents', { q: 'policy.md' })).items
      const { lines, marks } = await api('/document/text', { uri })
      const textOf = ({ block, start, end }) =>
        lines.items.find((line) => line.block === block).cells[0].text.slice(start, end)
      const given = Object.fromEntries(marks.map((mark) => [textOf(mark), mark.gives.map(({ path }) => path)]))
      expect(given['Only managers may approve claims.']).toContain('rules.Claim.Approve|access')
      expect(Object.keys(given)).not.toContain('The weather was fine.')

      const { revision } = await api('/status')
      writeFiles(cwd, {
        'docs/policy.md': POLICY.replace('3 days', '5 days').replace(
          'The weather was fine',
          'The auditor may view claims',
        ),
      })
      await post('/sources/scan', {})
      await settled()
      expect((await api('/revisions', { limit: 1 })).items).toMatchObject([
        { revision: revision + 1, causes: [{ words: 'policy.md was edited' }] },
      ])
      const { items } = await api(`/revisions/${revision + 1}/changes`)
      expect(items).toContainEqual(expect.objectContaining({ change: 'added', title: 'Auditor' }))
      expect(items.find(({ title }) => title === 'Review Claim').details).toContainEqual({
        change: 'removed',
        words: 'Within 3 days (Assessor)',
      })
      expect((await api(`/revisions/${revision + 1}/changes`, { of: 'conflicts' })).items).toMatchObject([
        { change: 'gone' },
      ])
    })
  })
}

test('a role that every document names comes in pages that leave nothing out', async () => {
  const words = Array.from({ length: 30 }, (_, at) => `${'bdfgkl'[at % 6]}o${'mnptv'[at % 5]}o`)
  const rows = Array.from({ length: 30 }, (_, at) => `| Row ${at} | Text |`).join('\n')
  const documents = words.map((word) => [`${word}.md`, `The clerk must sign the ${word} form.`])
  const { api } = await reviewApp({ ...Object.fromEntries(documents), 'table.md': `| A | B |\n|---|---|\n${rows}` })
  async function all(path, query) {
    const items = []
    for (let offset = 0; offset !== null; ) {
      const page = await api(path, { ...query, limit: 7, offset })
      items.push(...page.items)
      offset = page.next
    }
    return items
  }
  const path = 'roles.Clerk'
  const { evidence, namedBy } = await api('/primitive', { path })
  expect([evidence.items.length, evidence.total, namedBy[0].page.items.length, namedBy[0].page.total]).toEqual([
    5, 30, 12, 30,
  ])
  expect(new Set((await all('/evidence', { path })).map(({ uri }) => uri)).size).toBe(30)
  expect(await all('/links', { path, kind: 'tasks' })).toMatchObject(
    (await all('/primitives', { kind: 'tasks' })).map((task) => ({ path: task.path })),
  )
  expect(await api('/neighbours', { path, limit: 3 })).toMatchObject({ items: { length: 3 }, partial: true })

  const [{ uri }] = (await api('/documents', { q: 'table' })).items
  const { start } = (await api('/document/text', { uri })).lines.items[25].cells[0]
  expect(await api('/document/text', { uri, block: 0, start, limit: 10 })).toMatchObject({
    offset: 20,
    lines: { total: 31, next: 30 },
  })
})

test('every export and every original can be downloaded, and no other file', async () => {
  const name = 'é "<b>".html'
  const { api, server, send, cwd } = await reviewApp({ ...DOCUMENTS, [name]: '<p>The clerk must sign the claim.</p>' })
  expect((await api('/exports')).items.map((one) => one.name)).toEqual(EXPORTS.map((one) => one.name))
  const responses = await Promise.all(EXPORTS.map((format) => server.get(`/api/exports/${format.name}`)))
  for (const [at, format] of EXPORTS.entries()) {
    const response = responses[at]
    expect([response.status, response.headers.get('content-disposition')]).toEqual([
      200,
      expect.stringContaining(format.fileName),
    ])
  }
  expect(await api('/exports/dna')).toEqual(await api('/dna'))
  const records = async (query) =>
    Object.keys((await (await server.get(`/api/exports/json-schema?${query}`)).json()).$defs)
  expect(await records('only=claims&only=Claim&all=true')).toEqual(['Claim'])
  for (const query of ['only=Yacht&only=Claim', 'only=Claim&only=Yacht', 'only=Claim,Yacht'])
    expect((await server.get(`/api/exports/sql?${query}`)).status).toBe(404)
  expect(await api('/conflicts')).toEqual((await ligase(['conflicts', '--all', '--json'], { cwd })).json)

  const [{ uri }] = (await api('/documents', { q: '.html' })).items
  const original = await server.get(`/api/document/original?${new URLSearchParams({ uri })}`)
  expect(await original.text()).toBe('<p>The clerk must sign the claim.</p>')
  expect(original.headers.get('content-type')).toBe('application/octet-stream')
  expect(original.headers.get('content-disposition')).toMatch(/^attachment; .*UTF-8''%C3%A9%20%22%3Cb%3E%22\.html$/)
  writeFiles(cwd, { 'unlisted.md': 'Not a document of the workspace.' })
  expect((await send('GET', '/document/original', { query: { uri: `file://${cwd}/unlisted.md` } })).status).toBe(404)
  rmSync(join(cwd, 'docs'), { recursive: true })
  expect((await send('GET', '/document/original', { query: { uri } })).body.error.message).toBe(
    `${name} does not exist`,
  )
})

test('replies fit the OpenAPI document, and every refusal has one shape', async () => {
  const { api, send } = await reviewApp(DOCUMENTS)
  const { paths, components } = await api('/openapi.json')
  const [{ id }] = await api('/conflicts')
  const [{ uri }] = (await api('/documents')).items
  const [process] = pathsOf(await api('/primitives', { kind: 'processes' }))
  const [{ id: requirement }] = (await api('/requirements')).items
  const readable = Object.entries(paths).filter(([, { get }]) => get?.responses[200].content['application/json'])
  expect(readable.length).toBeGreaterThan(20)
  for (const [route, { get }] of readable) {
    const own = route.includes('/requirements/') ? requirement : id
    const path = route.replace('/api', '').replace('{id}', own).replace('{revision}', '1')
    const subject = { '/flow': process, '/flowchart': process, '/duties': 'roles.Assessor' }[path] ?? 'resources.Claim'
    const reply = await api(path, {
      uri,
      kind: path.startsWith('/decisions') ? 'confirm' : 'operations',
      ...(path === '/document/drafts' && { block: 0, start: 0, end: 5 }),
      ...(path === '/document/differences' && { from: uri, to: uri }),
      path: subject,
      ...(path === '/passages' && { q: 'claim' }),
    })
    const ajv = new Ajv2020({ strict: false })
    ajv.validate({ ...get.responses[200].content['application/json'].schema, components }, reply)
    expect([route, ajv.errors]).toEqual([route, null])
  }

  const headers = { 'content-type': 'application/json' }
  for (const [status, message, ...request] of [
    [400, /^limit: /, 'GET', '/primitives', { query: { limit: 5000 } }],
    [400, /^kind: /, 'GET', '/primitives', { query: { kind: 'animals' } }],
    [400, /^q: /, 'GET', '/documents', { query: { q: 'a\0' } }],
    [400, /^path: /, 'GET', '/primitive'],
    [400, /JSON/, 'POST', '/rejections', { body: '{', headers }],
    [400, /dryrun/, 'POST', '/rejections', { json: { path: 'roles.Clerk', dryrun: true } }],
    [413, /1 MB/, 'POST', '/rejections', { json: { path: 'x'.repeat(2 ** 20) } }],
    [404, /roles\.Nobody/, 'GET', '/primitive', { query: { path: 'roles.Nobody' } }],
    [404, /no process/, 'GET', '/flow', { query: { path: 'roles.Clerk' } }],
    [404, /no revision/, 'GET', '/revisions/99/changes'],
    [404, /no export/, 'GET', '/exports/nothing'],
    [404, /no such route/, 'GET', '/nothing'],
  ])
    expect(await send(...request)).toEqual({
      status,
      body: { error: { status, message: expect.stringMatching(message) } },
    })
})
