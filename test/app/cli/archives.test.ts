import { expect, test } from 'vitest'
import { mailWith, withPassword, zipOf } from '../../support/archives.ts'
import { ligase } from '../../support/cli.ts'
import { tempFolder } from '../../support/folders.ts'
import { DOCUMENTS, POLICY, reviewApp } from '../../support/review-app.ts'

test('read and extract take an archive, a message, or a path within one', async () => {
  const zip = zipOf({ 'db/a.sql': 'create table claim (id int);', 'b.md': 'x', 'c.mp4': '\0' })
  const cwd = tempFolder({ 'm.eml': mailWith('Files', 'See these.', { 'p.zip': withPassword(zip, 'b.md') }) })
  const read = await ligase(['read', 'm.eml', '--json'], { cwd })
  expect(read.code).toBe(2)
  expect(read.json).toMatchObject({
    title: 'Files',
    members: [
      { uri: expect.stringMatching(/m\.eml\/p\.zip\/db\/a\.sql$/) },
      { error: 'm.eml/p.zip/b.md needs a password; save a copy without one' },
      { skipped: expect.stringContaining('(.mp4)') },
    ],
  })
  const extracted = await ligase(['extract', 'm.eml/p.zip/db', '--json'], { cwd })
  expect(extracted.json.dna.domain.resources).toMatchObject([{ name: 'Claim' }])
})

test('the members of an uploaded ZIP disagree, are downloaded and excluded alone, and go with it', async () => {
  const { api, send, post, settled, server } = await reviewApp()
  const query = { name: 'rules 1.zip' }
  const { body } = await send('PUT', '/uploads', { query, body: zipOf(DOCUMENTS) })
  await settled()
  expect(await api('/status')).toMatchObject({ documents: { total: 2 }, inbox: { conflict: 1 } })
  const uri = `${body.uri}/policy.md`
  expect(await api('/document', { uri })).toMatchObject({ label: 'rules 1.zip/policy.md', uploadedIn: query.name })
  expect(await (await server.get(`/api/document/original?${new URLSearchParams({ uri })}`)).text()).toBe(POLICY)
  expect((await post('/corrections', { corrections: [{ action: 'exclude', pattern: uri }] })).status).toBe(200)
  expect(await api('/status')).toMatchObject({ inbox: { conflict: 0 } })
  await send('DELETE', '/uploads', { query })
  await settled()
  expect(await api('/status')).toMatchObject({ documents: { total: 0 }, problems: [] })
})
