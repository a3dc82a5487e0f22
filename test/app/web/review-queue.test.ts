import { describe, expect, test } from 'vitest'
import { openPage, seriousViolations } from '../../support/browser.ts'
import { eventually } from '../../support/cli.ts'
import { writeFiles } from '../../support/folders.ts'
import { DOCUMENTS, reviewApp } from '../../support/review-app.ts'
import { lacks } from '../../support/servers.ts'

const button = (scope, name) => scope.getByRole('button', { name }).first()
const seen = (scope, text) => scope.getByText(text).first().waitFor()
const decisionsOf = async (api) => (await api('/decisions/list')).items.map(({ words }) => words).sort()

async function drag(page, text) {
  const { x, y, width } = await text.boundingBox()
  await page.mouse.move(x + width * 0.6, y + 8)
  await page.mouse.down()
  await page.mouse.move(x + width * 0.7, y + 8, { steps: 2 })
  await page.mouse.up()
}

const MISSED = 'Ideally a supervisor might inspect the forklift every Monday.'
const DEPOT = `# Depot\n\nThe clerk must check the invoice. ${MISSED}\n\nVisitors should be aware of the cranes.\n`

describe.skipIf(lacks('chromium'))('in a browser', () => {
  test('a fact is added by selection and outlasts an edit; the keyboard and the register lead to the same form', async () => {
    const { url, api, cwd } = await reviewApp({ 'depot.md': DEPOT })
    const [{ uri }] = (await api('/documents')).items
    const page = await openPage(url)
    const dialog = page.getByRole('dialog')
    await page.goto(`/document?${new URLSearchParams({ uri })}`)
    await drag(page, page.locator('.paper [data-block="1"]'))
    await button(page, 'Add a fact from the selection').click()
    await seen(dialog, MISSED)
    expect(await dialog.getByLabel('Who').inputValue()).toBe('supervisor')
    expect(await dialog.getByLabel('How often').inputValue()).toBe('every Monday')
    await dialog.getByLabel('Within').fill('soon')
    await seen(dialog, '“soon” is not one length of time')
    await dialog.getByLabel('Within').fill('')
    await seen(dialog, 'Task: Supervisor: inspect Forklift')
    const violations = await seriousViolations(page)
    await button(dialog, /^Add$/).click()
    await page.locator('mark.used', { hasText: MISSED }).waitFor()

    writeFiles(cwd, {
      'docs/depot.md': DEPOT.replace('# Depot\n', '# Depot\n\nOpen all year.\n').replace(
        'the forklift',
        'each forklift',
      ),
    })
    await eventually(async () => {
      const { evidence } = await api('/primitive', { path: 'tasks.supervisor-inspect-forklift' })
      expect(evidence.items[0].passages[0].quote).toContain('each forklift')
    })
    await seen(page, 'Open all year.')

    // A marked passage is a link, and can be selected all the same.
    await drag(page, page.locator('mark a', { hasText: 'cranes' }))
    await button(page, 'Add a fact from the selection').click()
    await seen(dialog, 'aware of the cranes')
    await page.keyboard.press('Escape')

    await button(page, 'Add a missed fact').press('Enter')
    await page.keyboard.type('invoice')
    violations.push(...(await seriousViolations(page)))
    await page.keyboard.press('Enter')
    await dialog.getByLabel('Relationship').check()
    await dialog.getByLabel('Refers to').fill('supplier')
    await seen(dialog, 'invoice has one supplier')
    await page.keyboard.press('Escape')

    await page.goto('/requirements?unmodelled=true')
    await button(page.locator('li', { hasText: 'cranes' }), 'Add its fact').click()
    await dialog.getByLabel('Ban').check()
    for (const [label, value] of Object.entries({ Who: 'visitor', Action: 'climb', 'On what': 'crane' }))
      await dialog.getByLabel(label).fill(value)
    await seen(dialog, 'visitor must not climb crane')
    await page.keyboard.press('Enter')
    await eventually(async () => expect(await decisionsOf(api)).toHaveLength(2))
    expect(violations).toEqual([])
  })

  test('the queue is worked by keyboard', async () => {
    const { url, api, post } = await reviewApp(DOCUMENTS)
    const page = await openPage(url)
    const card = page.getByRole('region', { name: 'The fact' })
    const dialog = page.getByRole('dialog')
    const press = async (key, title) => {
      await page
        .locator('.key-bar [aria-disabled=false]', { hasText: /Skip|Next|Back/ })
        .first()
        .waitFor()
      await page.keyboard.press(key)
      if (title) await card.getByRole('heading', { name: title }).waitFor()
    }
    await page.goto('/review?kind=tasks')
    await seen(card, 'Within 3 days')
    await page.locator('mark', { hasText: 'must review each claim within 3 days' }).waitFor()
    const violations = await seriousViolations(page)

    await page.getByLabel('Reason').pressSequentially('Secure bus')
    await page.keyboard.press('Escape')
    // The next fact does not wait for the save.
    let release = () => {}
    const held = new Promise((resolve) => {
      release = resolve
    })
    await page.route('**/api/corrections', (route) => held.then(() => route.continue()), { times: 1 })
    await press('c', 'Clerk: record Claim')
    await seen(page, '1 of 3 confirmed')
    expect(await decisionsOf(api)).toEqual([])
    release()
    await press('r', 'Clerk: record Claim')
    await seen(dialog, 'Handling')
    await page.keyboard.press('c')
    await page.keyboard.press('Escape')
    await dialog.waitFor({ state: 'detached' })
    expect((await api('/decisions/list')).items).toMatchObject([{ action: 'confirm', by: 'Ana', note: 'Secure bus' }])

    await press('e')
    await dialog.getByLabel('Role').fill('Intern')
    await seen(dialog, 'Understood as')
    await page.keyboard.press('Enter')
    await card.getByRole('heading', { name: 'Intern: record Claim' }).waitFor()
    await press('u', 'Clerk: record Claim')
    await press('s', 'Manager: approve Claim')
    await press('b', 'Clerk: record Claim')
    await press('ArrowLeft', 'Assessor: review Claim')
    await seen(card, 'Confirmed')
    await press('u')
    await seen(page, '0 of 3 confirmed')
    expect(await decisionsOf(api)).toEqual([])

    await page.goto('/review?kind=rules')
    await seen(card, 'Manager may approve Claim')
    await press('r')
    await seen(page, 'Nothing is left to review')
    await eventually(async () => expect(await decisionsOf(api)).toHaveLength(1))
    await press('u', 'Manager may approve Claim')

    // Someone else gets there first.
    await page.route('**/api/corrections', async (route) => {
      await post('/corrections', { corrections: [{ action: 'reject', path: 'Manager' }], by: 'Ben' })
      await route.continue()
    })
    await press('c')
    await seen(page, 'was not confirmed. Refused, and nothing was changed: Ben has decided')
    expect(violations).toEqual([])
  })

  test('a proposal is counted, accepted as the reviewer’s decision, or dismissed', async () => {
    const { url, api, post } = await reviewApp(DOCUMENTS)
    const page = await openPage(url)
    await page.goto('/review?list=proposals')
    await seen(page, 'No proposal is waiting')
    const evidence = { document: 'policy.md', quote: 'must review each claim', by: 'an-agent', reason: '<b>See</b>' }
    for (const correction of [
      { action: 'add', actor: 'assessor', verb: 'read', object: 'claim' },
      { action: 'reject', path: 'Clerk' },
    ])
      expect((await post('/proposals', { correction, ...evidence })).status).toBe(200)
    await page.getByRole('link', { name: 'Proposals 2' }).waitFor()
    const [addition, rejection] = ['assessor is to read claim', 'Reject the role'].map((hasText) =>
      page.locator('.proposal', { hasText }),
    )
    await seen(rejection, '<b>See</b>')
    const violations = await seriousViolations(page)

    await button(rejection, 'Accept').click()
    await seen(page.getByRole('dialog'), 'Clerk: record Claim')
    await page.keyboard.press('Escape')
    await button(rejection, 'Dismiss').click()
    await rejection.waitFor({ state: 'detached' })
    await button(addition, 'Accept').click()
    await seen(page, 'No proposal is waiting')
    expect((await api('/decisions/list')).items).toMatchObject([
      { action: 'add', by: 'Ana', state: 'applied', note: expect.stringContaining('Proposed by an-agent') },
    ])
    expect(violations).toEqual([])
  })
})
