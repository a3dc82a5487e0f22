import { readFileSync } from 'node:fs'
import { describe, expect, inject, test } from 'vitest'
import { openPage, seriousViolations } from '../../support/browser.ts'
import { eventually } from '../../support/cli.ts'
import { writeFiles } from '../../support/folders.ts'
import { reviewApp } from '../../support/review-app.ts'
import { lacks } from '../../support/servers.ts'

const HANDBOOK = `# Claims handbook

The assessor must review each claim within 3 days. The manager must approve each claim.

The clerk must record the invoice. The clerk must archive the bill. The clerk must scan the receipt.

The clerk must print the banner. The clerk must print the brochure. The clerk must print the calendar.

The portal must send the reminder.

## Claim fields

| Field | Type | Required |
|---|---|---|
| Amount | Decimal | Yes |
| Filed on | Date | No |

## Paying a refund

1. The cashier checks the refund.
2. The cashier pays the refund.

## Filing a complaint

1. Open the complaint.
2. Stamp the voucher.
`

const button = (scope, name) => scope.getByRole('button', { name, exact: typeof name === 'string' })
const seen = (scope, text) => scope.getByText(text).first().waitFor()
const heading = (page, name) => page.getByRole('heading', { level: 1, name, exact: true }).waitFor()
const dialogOf = (page) => page.locator('dialog.correction')
const pathOf = (page) => new URL(page.url()).searchParams.get('path')

async function startCorrecting(page, path, title, aspect) {
  if (pathOf(page) !== path) await page.goto(`/primitive?path=${path}`)
  await button(page, `Correct ${title}`).click()
  await dialogOf(page).getByRole('radio', { name: aspect, exact: true }).check()
  return dialogOf(page)
}

async function save(page, label = 'Save') {
  await button(dialogOf(page), label).click()
  await dialogOf(page).waitFor({ state: 'detached' })
}

async function reingest({ cwd, api, post, settled }, text) {
  const { revision } = await api('/status')
  writeFiles(cwd, { 'docs/handbook.md': text })
  await post('/sources/scan', {})
  await eventually(async () => expect((await api('/status')).revision).toBeGreaterThan(revision))
  await settled()
}

const withLineAbove = (text) => text.replace('\n\n', '\n\nThe auditor must sign the ledger.\n\n')
const pathsOf = async ({ api }, query) => (await api('/primitives', query)).items.map(({ path }) => path)

describe.skipIf(lacks('chromium'))('in a browser', () => {
  test('a name, a join, an actor, a kind and values are corrected where they are read, and outlast a re-ingest', async () => {
    const app = await reviewApp({ 'handbook.md': HANDBOOK })
    const page = await openPage(app.url)
    const violations = []
    const check = async () => violations.push(...(await seriousViolations(page)))

    let form = await startCorrecting(page, 'roles.Assessor', 'Assessor', 'Name')
    await form.getByLabel('New name').fill('Manager')
    await seen(form, 'has that name; if the two are one, join them')
    expect(await button(form, 'Save').isDisabled()).toBe(true)
    await check()
    await form.getByLabel('New name').fill('Loss Adjuster')
    await form.getByLabel('Reason').fill('Their real title')
    await seen(form, 'Understood as')
    await check()
    await save(page)
    await heading(page, 'Loss Adjuster')
    await check()
    await button(page, 'Undo').click()
    await heading(page, 'Assessor')
    await button(page, 'Correct Assessor').click()
    await form.getByLabel('New name').fill('Loss Adjuster')
    await save(page)
    await heading(page, 'Loss Adjuster')

    form = await startCorrecting(page, 'resources.Bill', 'Bill', 'Join')
    await form.getByLabel('Find the other').fill('invo')
    await form.getByRole('radio', { name: 'Invoice Resource' }).check()
    await seen(form, 'Understood as')
    await check()
    await save(page, 'Save')
    await heading(page, 'Invoice')

    await page.goto('/primitive?path=roles.Unassigned')
    await page.getByRole('link', { name: 'Assign its tasks' }).click()
    await page.getByRole('link', { name: /stamp Voucher/ }).click()
    await button(page, 'Say who does it…').click()
    await form.getByLabel('Role').fill('Post room')
    await seen(form, 'Understood as')
    await check()
    await save(page)
    await heading(page, 'Post Room: stamp Voucher')

    const [process] = await pathsOf(app, { kind: 'processes', q: 'refund' })
    form = await startCorrecting(page, process, 'Step 2', 'Who does it')
    await button(form, 'Manager').click()
    await save(page)
    await seen(page, 'Manager: pay Refund')
    expect(pathOf(page)).toBe(process)

    form = await startCorrecting(page, 'roles.Portal', 'Portal', 'Kind')
    await form.getByRole('radio', { name: 'A resource' }).check()
    await seen(form, 'Portal: send Reminder')
    await check()
    await save(page)
    await page.waitForURL('**/primitive?path=resources.Portal')

    form = await startCorrecting(page, 'resources.Claim', 'Filed on', 'Required')
    await form.getByRole('radio', { name: 'Required', exact: true }).last().check()
    await save(page)
    form = await startCorrecting(page, 'resources.Claim', 'Amount', 'Values')
    await form.getByLabel('Allowed values').fill('small\nlarge')
    await save(page)
    form = await startCorrecting(page, 'resources.Claim', 'Review', 'Deadline')
    await form.getByLabel('To be done within').fill('soon')
    await form.getByRole('alert').waitFor()
    await form.getByLabel('To be done within').fill('4 business days')
    await save(page)
    form = await startCorrecting(page, 'resources.Claim', 'Claim', 'Description')
    await form.getByLabel('New description').fill('A request for <b>payment</b>.')
    await save(page)
    await seen(page, 'A request for <b>payment</b>.')

    await reingest(app, withLineAbove(HANDBOOK))
    expect(await app.api('/decisions/counts')).toEqual({ applied: 9, reopened: 0, stale: 0, dormant: 0 })
    expect(await pathsOf(app, { kind: 'tasks' })).toEqual(
      expect.arrayContaining([
        'tasks.auditor-sign-ledger',
        'tasks.loss-adjuster-review-claim',
        'tasks.clerk-archive-invoice',
        'tasks.post-room-stamp-voucher',
        'tasks.manager-pay-refund',
      ]),
    )
    expect((await app.api('/primitive', { path: 'resources.Claim' })).value.attributes).toMatchObject([
      { name: 'amount', type: 'enum', values: ['small', 'large'] },
      { name: 'filed_on', required: true },
    ])
    for (const [path, text] of [
      ['operations.Claim.Review', '4 business days'],
      ['tasks.loss-adjuster-review-claim', 'Within 4 business days'],
      ['roles.Assessor', 'It is now Loss Adjuster'],
      ['resources.Bill', 'It is now Invoice'],
      ['roles.Portal', 'It is now Portal'],
      ['tasks.cashier-pay-refund', 'It is now Manager: pay Refund'],
      ['tasks.assessor-review-claim', 'Ana renamed the role “Assessor” to “Loss Adjuster”'],
    ]) {
      await page.goto(`/primitive?path=${path}`)
      await seen(page, text)
    }
    await check()
    expect(violations).toEqual([])
  })

  test('rows are rejected, joined and confirmed together, and Decisions shows what turns stale or dormant', async () => {
    const app = await reviewApp({ 'handbook.md': HANDBOOK })
    const page = await openPage(app.url)
    const violations = []
    const check = async () => violations.push(...(await seriousViolations(page)))
    const box = (title) => page.getByRole('checkbox', { name: `Select ${title}`, exact: true })
    const revision = async () => (await app.api('/status')).revision

    await page.goto('/?kind=resources')
    for (const title of ['Bill', 'Receipt', 'Invoice']) await box(title).check()
    await button(page, 'Join…').click()
    await dialogOf(page).getByRole('radio', { name: 'Invoice' }).check()
    await seen(dialogOf(page), 'Resource: Bill')
    await check()
    await save(page, 'Join')
    await box('Bill').waitFor({ state: 'detached' })
    await box('Banner').check()
    await box('Calendar').click({ modifiers: ['Shift'] })
    await seen(page, '3 selected')
    await check()
    await button(page, 'Reject…').click()
    await seen(dialogOf(page), 'Clerk: print Brochure')
    await dialogOf(page).getByLabel('Reason').fill('Not business records')
    await save(page, 'Reject')
    await seen(page, 'Rejected 3 things')
    expect(await revision()).toBe(3)

    await page.goto('/?kind=roles')
    await page.getByLabel('Select all on this page').check()
    await button(page, 'Confirm').click()
    await seen(page.locator('.rows'), 'Confirmed by Ana on')
    expect(await revision()).toBe(4)
    await page.getByLabel('Show').selectOption('unconfirmed')
    await seen(page, 'Nothing matches')
    await page.goto('/primitive?path=tasks.assessor-review-claim')
    await button(page, 'Confirm Assessor: review Claim').click()
    await seen(page, 'Confirmed by Ana,')

    await reingest(
      app,
      withLineAbove(HANDBOOK).replace('3 days', '5 days').replace(' The clerk must print the calendar.', ''),
    )
    await seen(page, 'has changed since.')
    await check()
    expect(await pathsOf(app, { kind: 'resources' })).toEqual(
      ['Claim', 'Complaint', 'Invoice', 'Ledger', 'Refund', 'Reminder', 'Voucher'].map((name) => `resources.${name}`),
    )
    expect(await pathsOf(app, { kind: 'tasks', only: 'stale' })).toEqual(['tasks.assessor-review-claim'])
    expect(await pathsOf(app, { kind: 'roles', only: 'unconfirmed' })).toContain('roles.Auditor')
    expect(await pathsOf(app, { kind: 'roles', only: 'confirmed' })).toContain('roles.Manager')
    const { stale, dormant } = await app.api('/decisions/counts')
    expect(dormant).toBe(1)
    await page.getByRole('link', { name: `Decisions ${stale + dormant} stale or dormant` }).click()
    await page.getByRole('link', { name: /^Stale/ }).click()
    await check()
    await page.getByRole('link', { name: 'Assessor: review Claim' }).click()
    await button(page, 'Confirm again Assessor: review Claim').click()
    await page.getByText('has changed since.').waitFor({ state: 'detached' })

    await page.goto('/conflicts?list=rejected')
    await heading(page, 'Decisions')
    await seen(page, '3 decisions')
    await seen(page, 'Why: “Not business records”')
    const [file] = await Promise.all([page.waitForEvent('download'), button(page, 'Download').click()])
    expect(readFileSync(await file.path(), 'utf8')).toContain('resources.Brochure')
    await button(page, /^Undo: .*Banner/).click()
    await seen(dialogOf(page), 'Clerk: print Banner')
    await check()
    await save(page, 'Undo')
    await seen(page, '2 decisions')
    const before = await revision()
    await page.getByLabel('Select all on this page').check()
    await button(page, 'Undo selected…').click()
    await save(page, 'Undo')
    await seen(page, 'No decision matches')
    expect(await revision()).toBe(before + 1)
    expect(await pathsOf(app, { kind: 'resources' })).toContain('resources.Brochure')
    expect(violations).toEqual([])
  })

  for (const store of ['sqlite', 'postgres'])
    test.skipIf(store === 'postgres' && (lacks('postgres') || lacks('redis')))(
      `of two reviewers, the second is refused with the first’s name and keeps what they typed (${store})`,
      async () => {
        const env = { LIGASE_USER: 'a reviewer', ...(store === 'postgres' && { LIGASE_REDIS_URL: inject('redis') }) }
        const app = await reviewApp({ 'handbook.md': HANDBOOK }, { store, env })
        const ana = await openPage(app.url)
        const ben = await ana.context().browser().newPage({ baseURL: app.url })
        for (const [page, name] of [
          [ana, 'Loss Adjuster'],
          [ben, 'Surveyor'],
        ]) {
          const form = await startCorrecting(page, 'roles.Assessor', 'Assessor', 'Name')
          await form.getByLabel('New name').fill(name)
          await seen(form, 'Understood as')
        }
        await dialogOf(ben).getByLabel('Your name').fill('Ben')
        // Until he has pressed Save, Ben's page hears nothing of Ana's decision.
        const status = await app.api('/status')
        await ben.route('**/api/status', (route) => route.fulfill({ json: status }))

        await button(dialogOf(ana), 'Save').click()
        await ana.getByRole('dialog', { name: 'Who is deciding?' }).getByLabel('Your name').fill('Ana')
        await ana.keyboard.press('Enter')
        await heading(ana, 'Loss Adjuster')
        await button(dialogOf(ben), 'Save').click()
        await seen(dialogOf(ben), 'Ana has decided on this in the meantime')
        await ben.unroute('**/api/status')
        await seen(ben, 'Up to date · revision 2')
        await seen(ben, 'It is now Loss Adjuster')
        expect(await dialogOf(ben).getByLabel('New name').inputValue()).toBe('Surveyor')
        await button(dialogOf(ben), 'Cancel').click()

        await ben.getByRole('link', { name: 'It is now Loss Adjuster' }).click()
        await button(ben, 'Confirm Loss Adjuster').click()
        await seen(ana, 'Confirmed by Ben')
        await reingest(app, withLineAbove(HANDBOOK))
        expect(await pathsOf(app, { only: 'confirmed' })).toEqual(['roles.LossAdjuster'])
        expect(await pathsOf(app, { q: 'adjuster', kind: 'roles', only: 'unconfirmed' })).toEqual([])
        expect((await app.api('/decisions/list')).items.map(({ by }) => by)).toEqual(['Ben', 'Ana'])
      },
    )
})
