import { cpSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { openPage, seriousViolations } from '../../support/browser.ts'
import { eventually, launch, ligase } from '../../support/cli.ts'
import { noun, link as relationship, to } from '../../support/exports.ts'
import { fixture, readText, tempFolder, writeFiles } from '../../support/folders.ts'
import { lacks } from '../../support/servers.ts'

const link = (page, name) => page.getByRole('link', { name }).first()
const button = (page, name) => page.getByRole('button', { name }).first()
const field = (page, name) => page.getByLabel(name, { exact: true }).and(page.locator('input, select, textarea'))
const seen = (within, text) => within.getByText(text).first().waitFor()
const actAs = (page, label) => page.getByLabel('Acting as').selectOption({ label })

async function fill(page, values) {
  for (const [name, value] of Object.entries(values)) await field(page, name).fill(value)
}

/** The prototype of the folder's `docs`, open in a browser. `edit` changes a document and ingests again. */
async function openPrototype(cwd, options) {
  const ingest = async () => expect((await ligase(['ingest', 'docs'], { cwd })).code).toBe(0)
  await ingest()
  const run = launch(['prototype', '--port', '0', '--json'], { cwd })
  const { url } = await eventually(() => run.json)
  const page = await openPage(url, options)
  await page.goto('/')
  async function edit(name, from, into) {
    writeFiles(cwd, { [`docs/${name}`]: readText(cwd, 'docs', name).replace(from, into) })
    await ingest()
  }
  async function api(path, body) {
    const sending = body && {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify(body),
    }
    return (await fetch(`${url}/api${path}`, sending)).json()
  }
  return { page, edit, api }
}

const HOSTILE = '<img src=x onerror=alert(1)>'

const APIARY = {
  domain: {
    name: 'apiary',
    resources: [
      noun('Site', { name: 'string' }),
      noun('Hive', {
        label: 'string',
        site: to('Site', true),
        forage: to('Site'),
        frames: 'number',
        swarmed: 'boolean',
        opened_at: 'datetime',
        motto: { type: 'string', description: HOSTILE },
      }),
    ],
  },
  operations: [{ name: 'Hive.Swarm', target: 'Hive', action: 'Swarm', changes: [{ attribute: 'swarmed', set: true }] }],
  relationships: [relationship('Hive', 'forage', 'many-to-many', 'Site')],
}

const PERMITS = `# Permit procedure

## Issuing steps

1. The clerk checks the permit.
2. If the permit is incomplete, go to step 4.
3. The inspector approves the permit (see \\${HOSTILE}).
4. The clerk archives the permit.
`

describe.skipIf(lacks('chromium'))('the prototype in a browser', { timeout: 240_000 }, () => {
  test('a loan application goes through the sample, and its form follows the policy', async () => {
    const cwd = tempFolder()
    cpSync(fixture('sample'), join(cwd, 'docs'), { recursive: true })
    const { page, edit, api } = await openPrototype(cwd)
    await seen(page, 'This is not authentication')
    expect(await seriousViolations(page)).toEqual([])

    await link(page, /Loan Origination Process/).click()
    await button(page, 'Act as Borrower').click()
    await button(page, 'New Loan Application').click()
    await fill(page, {
      'Application number': 'LA-77',
      Amount: '12000',
      'Submitted on': '2026-04-01',
      'Branch code': 'N1',
    })
    await field(page, 'Purpose').selectOption('education')
    await button(page, 'Create Loan Application').click()
    await seen(page.locator('.form-field', { has: field(page, 'Annual income') }).locator('.refusal q'), 'Before tax')
    expect(await seriousViolations(page)).toEqual([])
    await fill(page, { 'Annual income': '48000' })
    await button(page, 'Create Loan Application').click()
    await button(page, 'Submit Loan Application').click()
    await button(page, 'Next step').click()
    await button(page, 'Act as Loan Officer').click()
    await button(page, /^Verify Proof/).click()
    await seen(page, 'Done as Loan Officer')
    await button(page, /approves or declines/).click()
    await page.reload()
    await button(page, 'Approve Loan Application').click()
    await seen(page.getByRole('alert'), 'Only underwriters may approve loan applications.')
    await seen(page.getByRole('alert'), 'lending-policy.md, line 17')
    await button(page, 'Act as Underwriter').click()
    await button(page, 'Approve Loan Application').click()
    await seen(page, 'Done as Underwriter')

    await link(page, /^LA-77/).click()
    await seen(page, /Not enforced Within 3 business days/)
    await eventually(async () =>
      expect(await page.locator('ol.rows .row-main').allInnerTexts()).toEqual([
        'Approve Loan Application\nUnderwriter',
        'Submit Loan Application\nBorrower',
        'Create Loan Application\nBorrower',
      ]),
    )
    await button(page, 'Source of Purpose').click()
    await seen(page.locator('.field-sources'), 'lending-policy.md, line 40')

    await fill(page, { Amount: '13000' })
    const guarantor = '| Guarantor name | String | No | Who stands behind the loan |\n'
    await edit('lending-policy.md', '| Submitted on', `${guarantor}| Submitted on`)
    await seen(page, 'Revision 2 has arrived. New: Guarantor name (Loan Application).')
    expect(await field(page, 'Amount').inputValue()).toBe('13000')
    await fill(page, { 'Guarantor name': 'Ida Moss' })
    await button(page, 'Save').click()
    await seen(page, /^\s*Saved$/)
    const kept = { application_number: 'LA-77', amount: 13_000, annual_income: 48_000, purpose: 'education' }
    expect(await api('/loan-applications/4')).toMatchObject({ ...kept, guarantor_name: 'Ida Moss' })

    await edit('lending-policy.md', guarantor, '')
    const banner = page.getByRole('region', { name: 'A migration waits' })
    await seen(banner, /guarantor_name/)
    expect(await field(page, 'Guarantor name').count()).toBe(0)
    expect(await seriousViolations(page)).toEqual([])
    await button(banner, 'Confirm').click()
    await banner.waitFor({ state: 'detached' })
    await link(page, 'Loan Applications').click()
    await link(page, 'LA-77').waitFor()
    const rows = page.locator('tbody tr')
    await rows.locator('.badge.info').first().waitFor()
    expect([await rows.count(), await rows.locator('.badge.info').count()]).toEqual([4, 3])
    expect(await seriousViolations(page)).toEqual([])
  })

  test('references are searched, values keep their types, branches are chosen, and text stays text', async () => {
    const cwd = tempFolder({ 'docs/apiary.json': JSON.stringify(APIARY), 'docs/permits.md': PERMITS })
    const { page, api } = await openPrototype(cwd, { timezoneId: 'Asia/Tokyo' })
    for (let number = 1; number <= 30; number++) await api('/sites', { name: `Meadow ${number}` })
    const { id: hostile } = await api('/sites', { name: HOSTILE })

    await link(page, 'Sites').click()
    await link(page, 'Next').click()
    await seen(page, '26–34 of 34')
    await page.getByRole('searchbox').fill('onerror')
    await eventually(async () => expect(await page.locator('tbody a').allInnerTexts()).toEqual([HOSTILE]))

    await link(page, 'Hives').click()
    await link(page, 'New Hive').click()
    await seen(page, HOSTILE)
    await fill(page, { Label: 'Blue', Frames: 'ten', 'Opened at': '2026-05-01T09:30', Site: 'onerror' })
    await page.getByRole('option', { name: HOSTILE }).waitFor()
    expect(await seriousViolations(page)).toEqual([])
    await page.keyboard.press('ArrowDown')
    await page.keyboard.press('Enter')
    for (const name of ['Meadow 29', 'Meadow 30']) {
      await fill(page, { Forage: name })
      await page.getByRole('option', { name }).click()
    }
    await field(page, 'Swarmed').selectOption('No')
    await button(page, 'Create Hive').click()
    await seen(page, 'Frames must be a number')
    await fill(page, { Frames: '10' })
    await button(page, 'Create Hive').click()
    await page.getByRole('heading', { name: 'Blue' }).waitFor()
    const hive = { id: 4, label: 'Blue', site: hostile, frames: 10, swarmed: false, forage: [hostile - 2, hostile - 1] }
    const { opened_at, ...saved } = await api('/hives/4')
    expect([saved, new Date(opened_at).toJSON()]).toEqual([hive, '2026-05-01T00:30:00.000Z'])
    await eventually(async () => expect(await field(page, 'Site').inputValue()).toBe(HOSTILE))

    await button(page, `Remove Site ${hostile - 2}`).click()
    await fill(page, { Frames: '' })
    await button(page, 'Swarm Hive').click()
    await eventually(async () => expect(await field(page, 'Swarmed').inputValue()).toBe('true'))
    await button(page, 'Save').click()
    await seen(page, /^\s*Saved$/)
    expect(await api('/hives/4')).toEqual({
      ...hive,
      opened_at,
      frames: undefined,
      swarmed: true,
      forage: [hostile - 1],
    })
    await button(page, 'Delete…').click()
    await button(page.getByRole('dialog'), 'Delete').click()
    await eventually(async () => expect(await page.locator('tbody tr').count()).toBe(3))

    await actAs(page, 'Clerk')
    await link(page, 'Operations').click()
    await link(page, /^All \d/).click()
    await button(page, 'Approve Permit').click()
    await seen(page.getByRole('alert'), HOSTILE)
    expect(await page.locator('main img').count()).toBe(0)
    expect(await seriousViolations(page)).toEqual([])

    await link(page, /Issuing/).click()
    await button(page, 'Check Permit').click()
    await button(page, 'Next step').click()
    await page.locator('.way', { hasText: 'incomplete' }).click()
    await button(page, 'Archive Permit').click()
    await button(page, 'Finish').click()
    await seen(page, 'The process ends here.')
    await link(page, 'Activity').click()
    await seen(page, 'Archive Permit')
    expect(await page.getByText('Approve Permit').count()).toBe(0)
  })
})
