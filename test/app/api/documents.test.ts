import { describe, expect, test } from 'vitest'
import { startBucket } from '../../support/bucket.ts'
import { POLICY, reviewApp } from '../../support/review-app.ts'
import { lacks } from '../../support/servers.ts'

const UNDATED = 'The clerk records the claim.'

describe.for(['sqlite', 'postgres'])('on %s', (store) => {
  const skip = store === 'postgres' && lacks('postgres')

  test('documents are found by name and title, whatever the case and accents, and not by their path', {
    skip,
  }, async () => {
    const { api } = await reviewApp(
      {
        'ÜBERSTUNDEN.md': `# Overtime\n\n${UNDATED}`,
        'memo #2.md': `# Über die Straße\n\n${UNDATED}`,
        'hr/100%.md': `# Personnel file\n\n${UNDATED}`,
        'Отпуск.md': `# Driver’s leave\n\n${UNDATED}`,
      },
      { store },
    )
    const expected = {
      über: ['memo #2.md', 'ÜBERSTUNDEN.md'],
      UBER: ['memo #2.md', 'ÜBERSTUNDEN.md'],
      'strasse memo': ['memo #2.md'],
      '#2': ['memo #2.md'],
      file: ['100%.md'],
      '%': ['100%.md'],
      отпуск: ['Отпуск.md'],
      "driver's": ['Отпуск.md'],
      docs: [],
      20: [],
    }
    for (const [q, names] of Object.entries(expected))
      expect((await api('/documents', { q })).items.map(({ name }) => name).sort(), q).toEqual(names)
    expect(await api('/documents', { q: 'uber', limit: 1 })).toMatchObject({ items: [{}], total: 2, next: 1 })
  })

  test('namesakes are told apart by their folders, and a date says where it is from', { skip }, async () => {
    const page = `<meta name="date" content="2021-05-06"><p>${UNDATED}</p>`
    const { api } = await reviewApp(
      { 'uk/hr/leave.md': POLICY, 'us/hr/leave.md': UNDATED, 'us/pay.html': page },
      { store },
    )
    expect((await api('/documents')).items).toMatchObject([
      { name: 'leave.md', label: 'uk/hr/leave.md', dateSource: 'stated' },
      { name: 'leave.md', label: 'us/hr/leave.md', dateSource: 'modified' },
      { name: 'pay.html', label: 'pay.html', dateSource: 'metadata' },
    ])
  })
})

test.for(['a folder', 'a bucket'])('an upload to %s keeps its date, unless that is yet to come', async (place) => {
  const bucket = place === 'a bucket' && (await startBucket())
  const { send, api, settled } = await reviewApp(
    {},
    bucket ? { env: { ...bucket.env, LIGASE_UPLOADS: bucket.uri } } : {},
  )
  const put = (name, modified) => send('PUT', '/uploads', { query: { name, modified }, body: UNDATED })
  await put('a.md', '2019-03-14T09:00:00.000Z')
  await put('b.md', '2999-01-01')
  expect((await put('c.md', 'yesterday')).body.error.message).toContain('must be a date such as')
  await settled()
  const [old, future] = (await api('/documents')).items
  expect(old).toMatchObject({ date: '2019-03-14T09:00:00.000Z', dateSource: 'modified' })
  expect(Date.parse(future.date)).toBeLessThanOrEqual(Date.now())
})

test('a bucket that refuses without a word is reported in plain ones', async () => {
  let status = 0
  const bucket = await startBucket(async (_, reply) => status && (await reply.code(status).send()))
  const { send, settled } = await reviewApp({}, { env: { ...bucket.env, LIGASE_UPLOADS: bucket.uri } })
  const put = async (name) => (await send('PUT', '/uploads', { query: { name }, body: UNDATED })).body
  const { uri } = await put('a.md')
  await settled()
  status = 403
  expect((await put('b.md')).error.message).toBe(
    'could not store b.md: the place for uploads cannot be used: access denied',
  )
  expect((await send('GET', '/document/original', { query: { uri } })).body.error.message).toBe(
    'a.md cannot be read: access denied',
  )
  status = 503
  expect((await put('b.md')).error.message).toBe('could not store b.md: the S3 server answered with status 503')
})
