import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { openPage, seriousViolations } from '../../support/browser.ts'
import { writeFiles } from '../../support/folders.ts'
import { reviewApp } from '../../support/review-app.ts'
import { lacks } from '../../support/servers.ts'
import { TRAVEL, TRAVEL_DOCUMENTS } from '../../support/travel-rules.ts'

const link = (page, name) => page.getByRole('link', { name }).first()
const button = (page, name) => page.getByRole('button', { name }).first()
const seen = (page, text) => page.getByText(text).first().waitFor()

describe.skipIf(lacks('chromium'))('in a browser', () => {
  test('filters live in the address, and a requirement leads to its place in the reader', async () => {
    const page = await openPage((await reviewApp({ 'travel.md': TRAVEL })).url)
    await page.goto('/')
    await link(page, /^Requirements$/).click()
    const tags = page.locator('.requirement', { hasText: 'keep the tags' })
    expect(await tags.locator('.lead-in').textContent()).toContain('Travellers must')
    expect((await tags.locator('mark').allTextContents()).join()).toMatch(/15 days,.*5 days/)
    await seen(page, 'label each bag <img src=x>')
    expect(await page.locator('main img').count()).toBe(0)
    const violations = await seriousViolations(page)

    await page.getByLabel('Kind of value').selectOption('money')
    await page.getByLabel('Not modelled').check()
    await page.reload()
    await seen(page, /^1 requirement$/)
    expect(new URL(page.url()).search).toBe('?value=money&unmodelled=true')
    expect(await page.locator('.terms').textContent()).toMatch(/Exception.*the host pays/)

    await link(page, /The meal allowance/).click()
    await seen(page, 'It is kept in the document’s words')
    violations.push(...(await seriousViolations(page)))
    await link(page, /^travel.md/).click()
    expect(await page.locator('mark.chosen').textContent()).toContain('$749')
    await page.locator('.margin').getByText('It is kept in the document’s words').waitFor()
    await link(page, 'Show all').click()
    await page.locator('.paper mark.unmodelled', { hasText: '$749' }).waitFor()
    await page.locator('.paper mark.used', { hasText: 'may approve' }).waitFor()
    expect([...violations, ...(await seriousViolations(page))]).toEqual([])
  })

  test('on a phone, search finds passages, a role opens with its duties, and a record leads to its rules', async () => {
    const rules = Array.from({ length: 11 }, (_, at) => `The manager must sign the form within ${at + 2} days.`)
    const { url } = await reviewApp({ 'travel.md': `${TRAVEL}\n## Forms\n\n${rules.join('\n\n')}` })
    const page = await openPage(url, { viewport: { width: 390, height: 700 } })
    const violations = []
    async function check() {
      expect(await page.evaluate('document.documentElement.scrollWidth')).toBeLessThanOrEqual(390)
      violations.push(...(await seriousViolations(page)))
    }
    await page.goto('/?q=749')
    expect(await page.locator('.requirement mark').textContent()).toContain('749')
    await check()

    await page.goto('/primitive?path=roles.Manager')
    await seen(page, '1–10 of 12')
    await check()
    await button(page, 'Next').click()
    await seen(page, '11–12 of 12')
    await button(page, /^may/i).click()
    await page.locator('.pager').waitFor({ state: 'detached' })
    expect(await page.locator('.duties tbody tr').allTextContents()).toEqual([expect.stringContaining('may approve')])

    await page.goto('/primitive?path=resources.Claim')
    await link(page, '3 requirements').click()
    await seen(page, 'must not approve a claim')
    await check()
    expect(violations).toEqual([])
  })

  test('a revision shows the old and the new passage, and an empty inbox says what was compared', async () => {
    const { url, cwd, post } = await reviewApp({ 'travel.md': TRAVEL })
    const page = await openPage(url)
    await page.goto('/conflicts')
    await seen(page, /None of the \d+ requirements met a passage/)
    writeFiles(join(cwd, 'docs'), { 'travel.md': TRAVEL.replace('$749', '$1,020') })
    await post('/sources/scan', {})
    await link(page, 'History').click()
    await link(page, /travel.md was edited.*Requirements 1 changed/).click()
    expect([await page.locator('del').textContent(), await page.locator('ins').textContent()]).toEqual([
      '$749',
      '$1,020',
    ])
    expect(await seriousViolations(page)).toEqual([])
    await link(page, 'Exports').click()
    await link(page, 'Download requirements.csv').waitFor()
  })

  test('of two requirements that contradict each other, one holds and the other is overruled', async () => {
    const page = await openPage((await reviewApp(TRAVEL_DOCUMENTS)).url)
    await page.goto('/requirements?q=816')
    await link(page, /^disputed$/i).click()
    const side = (text) => page.locator('.side', { hasText: text })
    await page.getByLabel('Or enter another value').waitFor()
    expect(await page.locator('.case').textContent()).not.toMatch(/In the model|Reject/)
    const violations = await seriousViolations(page)
    await side('$749').getByRole('button').click()
    await side('$749').getByText('Holds').waitFor()
    await side('$816').getByText('Overruled').waitFor()
    await side('$816').getByRole('link', { name: 'See the requirement' }).click()
    await link(page, /^Overruled/).click()
    await button(page, 'Undo').click()
    await page.getByLabel('Or enter another value').fill('what the host agrees')
    await button(page, 'Use this value').click()
    await side('$749').getByText('Overruled').waitFor()
    expect([...violations, ...(await seriousViolations(page))]).toEqual([])
  })

  test('a possible contradiction is told apart from a suggestion about names', async () => {
    const names = 'The client must sign the form. The customer must pay the fee.'
    const { url, api } = await reviewApp({ ...TRAVEL_DOCUMENTS, 'names.md': names })
    const page = await openPage(url)
    // How sure a contradiction is, is the comparison's business. Here a sure one is served as a likely one.
    const [{ id }] = await api('/conflicts')
    const likely = { ...(await api(`/conflicts/${id}`)), kind: 'possible-contradiction', list: 'suggestion' }
    const { items } = await api('/inbox', { list: 'suggestion' })
    await page.route('**/api/inbox?*', (route) => route.fulfill({ json: { items: [likely, ...items], next: null } }))
    await page.route(`**/api/conflicts/${id}`, (route) => route.fulfill({ json: likely }))
    await page.goto('/conflicts?list=suggestion')
    await seen(page, 'may be about different cases')
    expect(await page.locator('.inbox .label').allTextContents()).toEqual([
      'Possible contradiction · amount',
      'Possible duplicate · name',
    ])
    expect(await seriousViolations(page)).toEqual([])
  })
})
