import { rmSync, utimesSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { openPage, seriousViolations } from '../../support/browser.ts'
import { eventually } from '../../support/cli.ts'
import { tempFolder, writeFiles } from '../../support/folders.ts'
import { DOCUMENTS, POLICY, reviewApp } from '../../support/review-app.ts'
import { lacks } from '../../support/servers.ts'

const link = (page, name) => page.getByRole('link', { name }).first()
const button = (page, name) => page.getByRole('button', { name, exact: true }).first()
const seen = (page, text) => page.getByText(text).first().waitFor()

const choose = (page, text, ...names) =>
  page
    .locator('input[type=file]')
    .setInputFiles(names.map((name) => ({ name, mimeType: 'text/markdown', buffer: Buffer.from(text) })))

describe.skipIf(lacks('chromium'))('documents in a browser', () => {
  test('a link follows its sentence through edits, and says when that has changed', async () => {
    const { url, cwd, api } = await reviewApp(DOCUMENTS)
    const page = await openPage(url)
    const RULE = 'Only managers may approve claims.'
    async function editAndReload(text) {
      const { stamp } = await api('/status')
      writeFiles(cwd, { 'docs/policy.md': text })
      await eventually(async () => expect((await api('/status')).stamp).not.toBe(stamp))
      await page.reload()
    }
    await page.goto('/primitive?path=roles.Manager')
    await page.locator('a.quote', { hasText: RULE }).first().click()
    await page.locator('mark.chosen').waitFor()
    const full = page.url()
    await page.goto(full.replace(/&text=.*/, ''))
    await page.waitForURL(full)

    await editAndReload(
      POLICY.replace(
        '## Review\n',
        '## Review\n\nThe auditor must inspect each ledger within 9 days. Only auditors may seal ledgers.\n',
      ),
    )
    expect(await page.locator('mark.chosen').textContent()).toBe(RULE)
    await seen(page, 'policy.md, line 9')

    await editAndReload(POLICY.replace('Only managers', 'Only auditors'))
    await seen(page, 'has changed or gone')
    expect(await page.locator('mark.chosen').count()).toBe(0)
    expect(await seriousViolations(page)).toEqual([])
  })

  test('when a folder’s last file is deleted, its original is missed, a button confirms it, and watching goes on', async () => {
    const { url, cwd } = await reviewApp({ 'policy.md': POLICY })
    const page = await openPage(url)
    await page.goto('/documents')
    await link(page, 'Claims policy').click()
    rmSync(join(cwd, 'docs/policy.md'))
    await link(page, 'Original file').click()
    await seen(page, 'could not be fetched from its source. policy.md does not exist.')
    await button(page, 'It really is empty…').click()
    expect(await seriousViolations(page)).toEqual([])
    await button(page, 'Yes, it is empty').click()
    await link(page, 'Model').click()
    await seen(page, 'Welcome to Ligase')
    expect(await page.getByRole('alert').count()).toBe(0)
    writeFiles(cwd, { 'docs/new.md': POLICY })
    await seen(page, 'as found in 1 document')
  })

  test('an undated upload keeps its date, which is called a guess, and namesakes differ in rows and quotes', async () => {
    const rule = (days) => `# Leave\n\nThe manager must approve each request within ${days} days.`
    const cwd = tempFolder({ 'uk/leave.md': rule(3), 'us/leave.md': rule(5), 'old.md': rule(9) })
    utimesSync(join(cwd, 'old.md'), new Date('2019-03-14T12:00Z'), new Date('2019-03-14T12:00Z'))
    const { url } = await reviewApp({}, { args: [join(cwd, 'uk'), join(cwd, 'us')] })
    const page = await openPage(url)
    await page.goto('/documents')
    await page.locator('input[type=file]').setInputFiles(join(cwd, 'old.md'))
    const expected = ['old.md · 14 Mar 2019 (guessed)', 'uk/leave.md', 'us/leave.md']
    for (const words of expected) await seen(page, words)
    await link(page, /^Conflicts/).click()
    for (const words of expected) await page.locator('.quote', { hasText: words }).first().waitFor()
  })

  test('a batch of uploads is not left in silence, and can be retried and replaced at once', async () => {
    const { url, api } = await reviewApp()
    const page = await openPage(url)
    await page.goto('/documents')
    await page.route('**/api/uploads?*', () => {})
    await choose(page, POLICY, 'a.md', 'b.md')
    await seen(page, 'Uploading…')
    const asked = []
    page.once('dialog', (dialog) => asked.push(dialog.type()) && dialog.accept())
    await page.getByRole('heading', { name: 'Documents' }).click()
    await page.reload()
    expect(asked).toEqual(['beforeunload'])
    await page.getByText('The page was left before this upload had ended').nth(1).waitFor()

    await page.route('**/api/uploads?*', (route) => route.abort())
    await choose(page, POLICY, 'a.md', 'b.md', 'c.md')
    await button(page, 'Retry').waitFor()
    await page.getByText('The server does not answer').nth(2).waitFor()
    expect(await seriousViolations(page)).toEqual([])
    await page.unrouteAll()
    await button(page, 'Retry').click()
    await seen(page, 'Uploads: 1 of 3')
    await button(page, 'Retry all').click()
    await seen(page, 'Uploads: 3 of 3')

    await choose(page, '# Second edition\n\nClerks file claims.', 'a.md', 'b.md', 'c.md')
    await page.getByText('was uploaded before').nth(2).waitFor()
    await button(page, 'Replace all').click()
    await eventually(async () => expect((await api('/documents', { q: 'second edition' })).total).toBe(3))
  })

  test('on a phone, the navigation is one line until it is opened, and no title is cut', async () => {
    const long = 'The regional compliance assessor must countersign each supplementary reimbursement claim.'
    const { url } = await reviewApp({ ...DOCUMENTS, 'long.md': long })
    const page = await openPage(url, { viewport: { width: 390, height: 844 } })
    await page.goto('/?q=countersign')
    await page.locator('.row-main b').first().waitFor()
    expect((await page.locator('.sidebar').boundingBox()).height).toBeLessThan(64)
    const cut = (titles) => titles.filter((title) => title.scrollWidth > title.clientWidth).length
    expect(await page.locator('.row-main b').evaluateAll(cut)).toBe(0)
    await button(page, 'Menu').click()
    expect(await seriousViolations(page)).toEqual([])
    await link(page, 'Documents').click()
    await seen(page, 'Where they come from')
    expect(await page.getByRole('navigation', { name: 'Main' }).count()).toBe(0)
    expect(await page.evaluate('document.documentElement.scrollWidth')).toBeLessThanOrEqual(390)
  })
})
