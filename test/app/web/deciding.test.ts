import { readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { openPage, seriousViolations } from '../../support/browser.ts'
import { DISPUTES } from '../../support/disputes.ts'
import { reviewApp } from '../../support/review-app.ts'
import { lacks } from '../../support/servers.ts'

const button = (page, name) => page.getByRole('button', { name }).first()
const seen = (page, text) => page.getByText(text).first().waitFor()

describe.skipIf(lacks('chromium'))('in a browser', () => {
  test('a value is shown back or refused, the name is asked for first, and an undo shows in history', async () => {
    const { url, api } = await reviewApp(DISPUTES.values, { env: { LIGASE_TOKEN: 'sesame' } })
    const page = await openPage(url)
    await page.goto('/conflicts')
    await page.getByLabel('Access token').fill('sesame')
    await page.keyboard.press('Enter')
    const [name, choice] = [
      await page.getByLabel('Your name').boundingBox(),
      await button(page, 'Choose this').boundingBox(),
    ]
    expect(name.y).toBeLessThan(choice.y)

    await page.getByLabel('Or enter another value').fill('open, Open')
    await seen(page, '“Open” is in the list twice.')
    expect(await button(page, 'Use this value').isDisabled()).toBe(true)
    const violations = await seriousViolations(page)
    await page.getByLabel('Or enter another value').fill('active, suspended, closed')
    await seen(page, '3 values: “active”, “suspended” and “closed”')
    await page.getByLabel('Reason').fill('As built')
    await button(page, 'Use this value').click()
    await page.getByRole('dialog').getByLabel('Your name').fill('Cy')
    violations.push(...(await seriousViolations(page)))
    expect((await api('/status')).revision).toBe(1)
    await button(page, 'Continue').click()
    await seen(page, 'Cy chose active, suspended, closed: “As built”')
    expect((await api('/conflicts'))[0].held.value).toEqual(['active', 'suspended', 'closed'])

    await page.getByLabel('Your name').fill('Ben')
    await page.getByLabel('Reason').fill('Not yet')
    await button(page, 'Undo').click()
    await button(page, 'Choose this').waitFor()
    for (const address of ['/history', '/history/3']) {
      await page.goto(address)
      for (const text of ['Undone by Ben: Cy chose', 'Why Ben undid it: “Not yet”', 'Why Cy decided so: “As built”'])
        await seen(page, text)
      violations.push(...(await seriousViolations(page)))
    }
    expect(violations).toEqual([])
  })

  test('before a rejection, all that goes is listed, with both sides and the decisions that lapse', async () => {
    const verbs = 'record check sign pay archive print scan cancel audit send verify'.split(' ')
    const work = verbs.map((verb) => `The clerk must ${verb} the refund.`).join('\n\n')
    const { url, api, post } = await reviewApp({ ...DISPUTES.limit, 'c.md': work })
    const page = await openPage(url)
    await page.goto('/conflicts')
    await button(page, /^Reject/).click()
    await page.getByRole('dialog').getByText('at most 500 USD or at most 800 USD').waitFor()

    const [{ id }] = await api('/conflicts')
    await post(`/conflicts/${id}/resolve`, { version: (await api(`/conflicts/${id}`)).version, pick: 1, by: 'Ben' })
    await page.goto('/primitive?path=resources.Refund')
    await button(page, /^Reject Refund$/).click()
    await page.getByRole('dialog').getByText('Ben chose “at most 500 USD”').waitFor()
    const listed = await page.getByRole('dialog').textContent()
    for (const verb of verbs) expect(listed).toContain(`Clerk: ${verb} Refund`)
    expect(await seriousViolations(page)).toEqual([])
  })

  test('a bad number or id in an address gives a plain message, and so does a download that fails', async () => {
    const { url } = await reviewApp(DISPUTES.limit)
    const page = await openPage(url)
    for (const [address, text] of [
      ...['abc', '0', '-1', '1.5', '99', '9'.repeat(30)].map((bad) => [`/history/${bad}`, 'No such revision']),
      ...['abc', '0', '99'].map((bad) => [`/exports?revision=${bad}`, `There is no revision “${bad}” to export.`]),
      ['/history?offset=abc', 'The link may be mistyped'],
      ['/history?offset=500', 'The list ends before this page'],
      ['/conflicts?offset=-1', 'The link may be mistyped'],
      ['/decisions?offset=x', 'The link may be mistyped'],
      [`/conflicts?id=${'x'.repeat(200)}`, 'No such conflict'],
    ]) {
      await page.goto(address)
      await seen(page, text)
    }

    await page.goto('/exports')
    await page.getByLabel('From revision').fill('99')
    await seen(page, 'Give a revision from 0 to 1')
    const dna = page.getByRole('link', { name: 'Download dna.json' })
    const [file] = await Promise.all([page.waitForEvent('download'), dna.click()])
    expect([file.suggestedFilename(), readFileSync(await file.path(), 'utf8')]).toEqual([
      'dna.json',
      expect.stringContaining('Refund'),
    ])
    await page.route('**/api/exports/dna*', (route) => route.abort())
    await dna.click()
    await seen(page, 'The server does not answer.')
    expect(await seriousViolations(page)).toEqual([])
  })
})
