import { readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { openPage, seriousViolations } from '../../support/browser.ts'
import { ligase } from '../../support/cli.ts'
import { DOCUMENTS, POLICY, PROCEDURE, reviewApp } from '../../support/review-app.ts'
import { lacks } from '../../support/servers.ts'

const link = (page, name) => page.getByRole('link', { name }).first()
const button = (page, name) => page.getByRole('button', { name }).first()
const seen = (page, text) => page.getByText(text).first().waitFor()

async function drop(page, name, text) {
  const dataTransfer = await page.evaluateHandle(
    ([fileName, content]) => {
      const transfer = new DataTransfer()
      transfer.items.add(new File([content], fileName))
      return transfer
    },
    [name, text],
  )
  await page.dispatchEvent('main', 'drop', { dataTransfer })
}

describe.skipIf(lacks('chromium'))('in a browser', () => {
  test('upload, follow a fact to its passage, resolve a conflict, re-ingest, and the decision stands', async () => {
    const { url, cwd, api } = await reviewApp()
    const page = await openPage(url)
    await page.goto('/')
    await seen(page, 'Welcome to Ligase')
    expect(await seriousViolations(page)).toEqual([])
    await page
      .locator('input[type=file]')
      .setInputFiles({ name: 'policy.md', mimeType: 'text/markdown', buffer: Buffer.from(POLICY) })
    await seen(page, 'as found in 1 document')
    await drop(page, 'procedure.md', PROCEDURE)
    await seen(page, 'as found in 2 documents')

    await page.keyboard.press('/')
    await page.keyboard.type('manager')
    await seen(page, /^\d+ results$/)
    await link(page, /Manager Role/).press('Enter')
    await link(page, /Only managers may approve claims/).click()
    await seen(page, 'policy.md, line 7, under “Review”')
    await page.reload()
    expect(await page.locator('mark.chosen').textContent()).toBe('Only managers may approve claims.')
    const [original] = await Promise.all([page.waitForEvent('download'), link(page, 'Original file').click()])
    expect([original.suggestedFilename(), readFileSync(await original.path(), 'utf8')]).toEqual(['policy.md', POLICY])

    await link(page, /^Conflicts 1/).click()
    await page.getByLabel('Your name').fill('Ben')
    await page.locator('.side', { hasText: '1 May 2024' }).getByRole('button').click()
    await seen(page, 'Ben chose 5 days')

    await drop(page, 'policy.md', POLICY.replace('The weather was fine', 'The auditor may view claims'))
    await button(page, 'Replace').click()
    await link(page, 'History').click()
    await seen(page, 'policy.md was edited')
    expect((await ligase(['ingest', '--json'], { cwd })).json).toMatchObject({ openConflicts: 0 })
    await link(page, 'Conflicts').click()
    await link(page, 'Resolved 1').click()
    await seen(page, 'Ben chose 5 days')
    await link(page, /^Review Claim$/).click()
    await seen(page, 'Within 5 days')
    expect(await page.getByText('Within 3 days (Assessor)').count()).toBe(0)

    await page.goBack()
    await button(page, 'Undo').click()
    await page.getByLabel('Or enter another value').fill('48 hours')
    await button(page, 'Use this value').click()
    await seen(page, 'Ben chose 48 hours')
    expect((await api('/conflicts'))[0].held.words).toBe('48 hours')
  })

  test('a reviewer whose screen is behind is told who decided first', async () => {
    const { url, api, post } = await reviewApp(DOCUMENTS)
    const page = await openPage(url)
    const status = await api('/status')
    await page.route('**/api/status', (route) => route.fulfill({ json: status }))
    await page.goto('/conflicts')
    await button(page, 'Choose this').waitFor()
    const [{ id }] = await api('/conflicts')
    await post(`/conflicts/${id}/resolve`, { version: (await api(`/conflicts/${id}`)).version, pick: 2, by: 'Ben' })
    await button(page, 'Choose this').click()
    expect(await page.getByRole('alert').textContent()).toContain('Ben has decided this conflict in the meantime')
    await seen(page, 'Ben chose 5 days')
  })

  test('after signing in, every view has a link of its own and no serious accessibility fault', async () => {
    const { url, api } = await reviewApp({ ...DOCUMENTS, 'empty.md': '' }, { env: { LIGASE_TOKEN: 'sesame' } })
    const [{ path: process }] = (await api('/primitives', { kind: 'processes' })).items
    const [{ uri }] = (await api('/documents', { q: 'procedure' })).items
    const page = await openPage(url)
    await page.goto('/primitive?path=roles.Assessor')
    const violations = await seriousViolations(page)
    await page.getByLabel('Access token').fill('sesame')
    await page.keyboard.press('Enter')

    await button(page, 'Reject Assessor').click()
    await seen(page, 'will go with it')
    violations.push(...(await seriousViolations(page)))
    await page.getByRole('dialog').getByRole('button', { name: 'Reject' }).click()
    await page.getByRole('dialog', { name: 'Who is deciding?' }).getByLabel('Your name').fill('Ben')
    await page.keyboard.press('Enter')
    await seen(page, 'Ben rejected the role “Assessor”')
    violations.push(...(await seriousViolations(page)))
    await button(page, 'Undo').click()
    await button(page, 'Reject Assessor').waitFor()

    for (const [address, text] of [
      ['/', '3 steps'],
      ['/?kind=tasks', 'Clerk: record Claim'],
      ['/primitive?path=resources.Claim', 'Neighbours'],
      [`/primitive?path=${process}`, '3 actors'],
      ['/access', 'Approve Claim'],
      ['/conflicts', 'Choose this'],
      ['/documents', 'empty.md is empty'],
      [`/document?${new URLSearchParams({ uri })}`, 'This document gives'],
      ['/history', 'Undone by Ben: Ben rejected the role “Assessor”'],
      [`/history/${(await api('/status')).revision}`, 'Assessor: review Claim'],
      ['/exports', 'dna.json'],
      ['/primitive?path=roles.Nobody', 'Not in the model'],
    ]) {
      await page.goto(address)
      await seen(page, text)
      violations.push(...(await seriousViolations(page)))
    }
    expect(violations).toEqual([])

    await button(page, 'Sign out').click()
    await page.getByLabel('Access token').waitFor()
    expect((await page.request.get('/api/status')).status()).toBe(401)
  })

  test('long lists grow on request, and a link to a late passage opens the part that holds it', async () => {
    const words = Array.from({ length: 16 }, (_, at) => `${'bdfg'[at % 4]}o${'mnpt'[at >> 2]}o`)
    const documents = words.map((word) => [`${word}.md`, `The clerk must sign the ${word} form.`])
    const long = `${'Fine weather.\n\n'.repeat(400)}The auditor must check the ledger.`
    const page = await openPage((await reviewApp({ ...Object.fromEntries(documents), 'long.md': long })).url)
    await page.goto('/primitive?path=roles.Clerk')
    for (const [more, items, counts] of [
      ['More documents', '.quote', [5, 15, 16]],
      ['More tasks', 'aside li', [12, 16]],
    ]) {
      for (const count of counts) {
        await page
          .locator(items)
          .nth(count - 1)
          .waitFor()
        expect(await page.locator(items).count()).toBe(count)
        if (count < 16) await button(page, more).click()
      }
      expect(await button(page, more).count()).toBe(0)
    }

    await page.goto('/primitive?path=roles.Auditor')
    await page.locator('.quote').click()
    await page.locator('mark.chosen').waitFor()
    await page.waitForFunction(() => document.querySelector('mark.chosen').getBoundingClientRect().bottom < innerHeight)
    await seen(page, '301–401 of 401')
    await link(page, 'Previous').click()
    await seen(page, '1–300 of 401')
  })

  test('on a phone, nothing covers a document until a passage is chosen', async () => {
    const { url } = await reviewApp(DOCUMENTS)
    const page = await openPage(url, { viewport: { width: 390, height: 700 } })
    await page.goto('/documents')
    await link(page, /Claims procedure/).click()
    const [paper, margin] = [page.locator('.paper'), page.locator('.margin')]
    const { y, height } = await paper.boundingBox()
    expect((await margin.boundingBox()).y).toBeGreaterThan(y + height)
    await paper.getByText('The clerk records the claim.').click()
    await seen(page, 'This passage gives')
    expect((await margin.boundingBox()).y).toBeLessThan(700)
  })

  test('on a phone, a primitive and its neighbours fit the screen', async () => {
    const { url } = await reviewApp(DOCUMENTS)
    const page = await openPage(url, { viewport: { width: 390, height: 700 } })
    await page.goto('/primitive?path=resources.Claim')
    const { x, width } = await page.locator('.map').boundingBox()
    expect(x + width).toBeLessThan(390)
  })

  test('with no conflict open, the inbox leads to the suggestions', async () => {
    const { url } = await reviewApp({ 'a.md': 'The client must sign the form. The customer must pay the fee.' })
    const page = await openPage(url)
    await page.goto('/conflicts')
    await link(page, 'Review 1 suggestion').click()
    await seen(page, 'may be two names for one thing')
  })

  test('markup in a document, a name or a file’s name stays text, and nothing loads from elsewhere', async () => {
    const markup = '<img src=x onerror=alert(1)> 100%25 &amp; #?'
    const attributes = [{ name: markup, type: 'string' }]
    const dna = { domain: { name: 'x', resources: [{ name: 'Loan', description: markup, attributes }] } }
    const { url } = await reviewApp({ [`${markup}.json`]: JSON.stringify(dna) })
    const page = await openPage(url)
    const origins = new Set()
    page.on('request', (request) => origins.add(new URL(request.url()).origin))
    await page.goto('/primitive?path=resources.Loan')
    expect(await page.locator('.lead').textContent()).toContain(markup)
    expect(await page.locator('.fact b').first().textContent()).toBe(markup)
    await page.locator('.quote').first().click()
    expect(await page.locator('.paper').textContent()).toContain(markup)
    expect(await page.locator('.traits').textContent()).toContain(`${markup}.json`)
    expect([await page.locator('main img').count(), ...origins]).toEqual([0, url])
  })
})
