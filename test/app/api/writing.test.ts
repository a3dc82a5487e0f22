import { mkdirSync, readdirSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, inject, test } from 'vitest'
import { startBucket } from '../../support/bucket.ts'
import { readText, writeFiles } from '../../support/folders.ts'
import { DOCUMENTS, reviewApp } from '../../support/review-app.ts'
import { lacks } from '../../support/servers.ts'

const tasksOf = async ({ api, settled }) => {
  await settled()
  return ((await api('/dna')).tasks ?? []).map(({ name }) => name)
}

const upload = (app, name, body, query) => app.send('PUT', '/uploads', { query: { name, ...query }, body })

describe('reviewing', () => {
  test('of two reviewers who saw the same conflict, the second is told and changes nothing', async () => {
    const { api, post } = await reviewApp(DOCUMENTS)
    const [{ id }] = (await api('/inbox')).items
    const { version, sides } = await api(`/conflicts/${id}`)
    expect(sides).toMatchObject([{ words: '3 days', recommended: true }, { words: '5 days' }])
    const resolve = (ruling) => post(`/conflicts/${id}/resolve`, { version, ...ruling })

    const refused = [await resolve({}), await resolve({ pick: 1, distinct: true }), await resolve({ value: 'soon' })]
    expect(refused.map(({ status }) => status)).toEqual([422, 422, 422])
    expect((await resolve({ value: '4 business days', by: 'Ben', note: 'Agreed' })).status).toBe(200)
    expect(await resolve({ pick: 1 })).toMatchObject({
      status: 409,
      body: { error: { message: expect.stringContaining('Ben has decided') } },
    })
    expect((await post(`/conflicts/${id}/undo`, { version })).status).toBe(409)
    const { facts } = await api('/primitive', { path: 'operations.Claim.Review' })
    expect(facts.items.map(({ words }) => words)).toEqual(['Within 4 business days (Assessor)'])
    expect((await api('/decisions')).decisions).toMatchObject([{ by: 'Ben', note: 'Agreed' }])

    await post(`/conflicts/${id}/undo`, { version: (await api(`/conflicts/${id}`)).version })
    expect((await api('/status')).inbox).toMatchObject({ conflict: 1, resolved: 0 })
  })

  test('two names can be kept apart or joined', async () => {
    const { api, post } = await reviewApp({
      'a.md': 'The admin must sign the claim.',
      'b.md': 'The administrator must sign the claim.',
    })
    const [{ id }] = (await api('/inbox', { list: 'suggestion' })).items
    async function rolesAfter(ruling) {
      await post(`/conflicts/${id}/resolve`, { version: (await api(`/conflicts/${id}`)).version, ...ruling })
      return (await api('/dna')).domain.roles.map(({ name }) => name)
    }
    expect(await rolesAfter({ distinct: true })).toEqual(['Admin', 'Administrator'])
    const { pick } = (await api(`/conflicts/${id}`)).sides.find(({ words }) => words === 'Admin')
    expect(await rolesAfter({ pick })).toEqual(['Admin'])
  })

  test('a conflict on a field offers that field for rejection, and its type in plain words', async () => {
    const dna = (type) =>
      JSON.stringify({ domain: { name: 'x', resources: [{ name: 'Loan', attributes: [{ name: 'due_on', type }] }] } })
    const { api, post } = await reviewApp({ 'a.json': dna('string'), 'b.json': dna('boolean') })
    const { summary, part, form } = await api(`/conflicts/${(await api('/inbox')).items[0].id}`)
    expect(summary).toBe('The documents disagree on the type of Loan’s due on: text or yes/no.')
    expect(form.options).toContainEqual({ value: 'datetime', words: 'date and time' })
    await post('/rejections', { path: part.path })
    expect((await api('/dna')).domain.resources).toEqual([{ name: 'Loan' }])
  })

  test('a rejection is previewed, made, listed and undone', async () => {
    const app = await reviewApp(DOCUMENTS)
    const path = 'roles.Assessor'
    const before = await tasksOf(app)
    expect((await app.post('/rejections', { path, dryRun: true })).body.examples).toContain(
      'the task “assessor review claim”',
    )
    expect(await tasksOf(app)).toEqual(before)
    await app.post('/rejections', { path })
    expect(await tasksOf(app)).not.toContain('assessor-review-claim')
    expect((await app.api('/rejections')).items).toMatchObject([{ title: 'The role “Assessor”', by: 'Ana' }])
    await app.post('/rejections/undo', { path })
    expect(await tasksOf(app)).toEqual(before)
  })

  test('a failed document is read again on request', async () => {
    const { api, post, server, settled } = await reviewApp({ 'empty.md': '' })
    const failures = () => server.logs.filter(({ msg }) => msg === 'document is empty').length
    const [{ uri }] = (await api('/documents')).items
    for (const body of [{ uri }, {}]) {
      await post('/documents/retry', body)
      await settled()
    }
    await expect.poll(failures).toBe(3)
  })
})

describe('uploads', () => {
  test.each(['folder', 's3'])('go to the %s set aside, replace only when asked, and can be deleted', async (place) => {
    const bucket = place === 's3' && (await startBucket())
    const app = await reviewApp({}, { env: bucket ? { ...bucket.env, LIGASE_UPLOADS: `${bucket.uri}/in` } : {} })
    const name = 'Prüfung #1 & 100%.md'
    const { body } = await upload(app, name, 'The clerk must check the claim.')
    expect(await tasksOf(app)).toEqual(['clerk-check-claim'])
    expect(await app.api('/document', body)).toMatchObject({ name, uploaded: true })

    expect((await upload(app, name, 'The clerk must sign the claim.')).status).toBe(409)
    await upload(app, name, 'The clerk must sign the claim.', { replace: true })
    expect(await tasksOf(app)).toEqual(['clerk-sign-claim'])

    const remove = async () => (await app.send('DELETE', '/uploads', { query: { name } })).status
    expect([await remove(), await remove()]).toEqual([200, 404])
    expect(await tasksOf(app)).toEqual([])
    expect((await app.api('/status')).problems).toEqual([])
  })

  test('are limited in size, and stay in their folder', async () => {
    const app = await reviewApp({}, { args: ['--uploads', 'in'], env: { LIGASE_MAX_UPLOAD_MB: '0.01' } })
    for (const name of ['../a.md', '..\\a.md', 'a/b.md', '..', '.hidden.md', 'a\n.md', ' ', `${'é'.repeat(130)}.md`])
      expect([name, (await upload(app, name, 'text')).status]).toEqual([name, 422])
    const large = 'x'.repeat(20_000)
    for (const body of [large, new Blob([large]).stream()])
      expect((await upload(app, 'large.md', body)).body.error).toEqual({
        status: 413,
        message: expect.stringMatching(/^large\.md is larger than 0\.01 MB/),
      })
    expect((await upload(app, 'empty.md', '')).body.error.message).toBe('empty.md is empty')
    expect(readdirSync(app.cwd)).toEqual(['.ligase'])

    writeFiles(app.cwd, { 'outside.md': 'Untouched.' })
    mkdirSync(join(app.cwd, 'in'))
    symlinkSync('../outside.md', join(app.cwd, 'in/link.md'))
    await upload(app, 'link.md', 'Uploaded.', { replace: true })
    expect([readText(app.cwd, 'outside.md'), readText(app.cwd, 'in/link.md')]).toEqual(['Untouched.', 'Uploaded.'])
  })

  test('can be turned off', async () => {
    const app = await reviewApp({}, { env: { LIGASE_UPLOADS: 'off' } })
    expect((await upload(app, 'a.md', 'text')).body.error.message).toMatch(/^uploads are off/)
  })
})

describe('access', () => {
  test('a page of another site cannot write', async () => {
    const { send, url } = await reviewApp()
    const statusWith = async (headers) => (await send('POST', '/sources/scan', { json: {}, headers })).status
    const foreign = [{ origin: 'http://127.0.0.1:1' }, { origin: 'null' }, { 'sec-fetch-site': 'same-site' }]
    expect(await Promise.all(foreign.map(statusWith))).toEqual([403, 403, 403])
    expect(await Promise.all([{}, { origin: url }, { 'sec-fetch-site': 'same-origin' }].map(statusWith))).toEqual([
      200, 200, 200,
    ])
  })

  test.skipIf(lacks('redis'))('with a token, only the sign-in page is open, and it gives a session', async () => {
    const { server } = await reviewApp({}, { env: { LIGASE_TOKEN: 'sesame', LIGASE_REDIS_URL: inject('redis') } })
    const signIn = (form) =>
      server.get('/sign-in', { method: 'POST', body: new URLSearchParams(form), redirect: 'manual' })
    expect((await signIn({ token: 'wrong' })).status).toBe(401)
    const { headers } = await signIn({ token: 'sesame', next: '//127.0.0.1:1/' })
    expect([headers.get('location'), headers.get('set-cookie')]).toEqual(['/', expect.stringContaining('HttpOnly')])

    const cookie = headers.get('set-cookie').split(';')[0]
    const page = await server.get('/', { headers: { cookie } })
    expect(page.headers.get('content-security-policy')).toMatch(/^default-src 'self';/)
    const [script] = /\/assets\/[^"]+\.js/.exec(await page.text())
    const paths = ['/', script, '/api/status', '/api/openapi.json', '/queues', '/queues/api/queues']
    const statuses = (sent) =>
      Promise.all(paths.map(async (path) => (await server.get(path, { headers: { cookie: sent } })).status))
    expect(await statuses(cookie)).toEqual(paths.map(() => 200))
    expect(await statuses('')).toEqual(paths.map(() => 401))
    expect(await statuses(cookie.replace('=', '=9'))).toEqual(paths.map(() => 401))
    const { queues } = await (await server.get('/queues/api/queues', { headers: { cookie } })).json()
    expect(queues.map(({ name }) => name).sort()).toEqual(['ingest', 'merge', 'reingest', 'scan', 'verdict'])
  })
})
