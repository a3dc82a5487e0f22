import { describe, expect, test } from 'vitest'
import { openPage } from '../../support/browser.ts'
import { serve } from '../../support/cli.ts'
import { reviewApp } from '../../support/review-app.ts'
import { lacks } from '../../support/servers.ts'
import { storeSettings } from '../../support/workspace.ts'

const env = { LIGASE_TOKEN: 'sesame' }

describe.for(['sqlite', 'postgres'])('on %s', (store) => {
  const skip = store === 'postgres' && lacks('postgres')

  test('a session holds on every replica until it signs out, and never under another token', { skip }, async () => {
    const { data, databaseUrl } = await storeSettings(store)
    const replica = (LIGASE_TOKEN) => serve([], { cwd: data, env: { LIGASE_TOKEN, LIGASE_DATABASE_URL: databaseUrl } })
    const [first, second, renewed] = await Promise.all(['sesame', 'sesame', 'barley'].map(replica))
    const post = (path, init) => first.get(path, { method: 'POST', redirect: 'manual', ...init })
    const signIn = async () =>
      (await post('/sign-in', { body: 'token=sesame' })).headers.get('set-cookie').split(';')[0]
    const statuses = (cookie) =>
      Promise.all(
        [first, second, renewed].map(async (one) => (await one.get('/api/status', { headers: { cookie } })).status),
      )
    const [mine, theirs] = [await signIn(), await signIn()]
    expect(await statuses(mine)).toEqual([200, 200, 401])
    await post('/sign-out', { headers: { cookie: mine } })
    expect(await statuses(mine)).toEqual([401, 401, 401])
    expect(await statuses(theirs)).toEqual([200, 200, 401])
  })
})

test.skipIf(lacks('chromium'))('two servers on one host sign a browser in and out independently', async () => {
  const urls = (await Promise.all([reviewApp({}, { env }), reviewApp({}, { env })])).map(({ url }) => url)
  const page = await openPage(urls[0])
  const statuses = () => Promise.all(urls.map(async (url) => (await page.request.get(`${url}/api/status`)).status()))
  for (const url of urls) {
    await page.goto(url)
    await page.getByLabel('Access token').fill('sesame')
    await page.keyboard.press('Enter')
    await page.getByText('Welcome to Ligase').waitFor()
  }
  expect(await statuses()).toEqual([200, 200])
  await page.getByRole('button', { name: 'Sign out' }).click()
  await page.getByLabel('Access token').waitFor()
  expect(await statuses()).toEqual([200, 401])
})
