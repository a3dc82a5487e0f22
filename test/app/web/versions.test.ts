import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { openPage, seriousViolations } from '../../support/browser.ts'
import { eventually } from '../../support/cli.ts'
import { writeFiles } from '../../support/folders.ts'
import { reviewApp } from '../../support/review-app.ts'
import { lacks } from '../../support/servers.ts'

const leave = (days, notice, top = '') =>
  `# Leave Policy\n\n${top}\n\nThe manager must approve the request within ${days} days.\n\nThe employee must submit the form within ${notice} days.\n`

test.skipIf(lacks('chromium'))(
  'documents are superseded and excluded in the app, and stay out when they are read again',
  async () => {
    const app = await reviewApp({
      'leave.md': leave(3, 10),
      'archive/leave.md': leave(5, 20, 'SUPERSEDED'),
      'gate.md': '# Gate\n\nThe porter locks the gate.\n',
      'menu.md': '# Menu\n\nThe cook bakes the loaf.\n',
    })
    const page = await openPage(app.url)
    const dialog = page.getByRole('dialog')
    const shot = (name) =>
      process.env.SHOTS && page.screenshot({ path: `${process.env.SHOTS}/${name}.png`, fullPage: true })
    async function save(label) {
      await dialog.getByText('Understood as:').waitFor()
      expect(await seriousViolations(page)).toEqual([])
      await shot(label)
      await dialog.getByRole('button', { name: label, exact: true }).click()
      await dialog.waitFor({ state: 'detached' })
    }
    const roles = async () => (await app.api('/primitives', { kind: 'roles' })).items.map(({ title }) => title)

    await page.goto('/conflicts')
    await page.getByRole('heading', { name: /look like versions of one document, and disagree on 2 points/ }).waitFor()
    await page.getByText('20 days').first().waitFor()
    expect(await seriousViolations(page)).toEqual([])
    await shot('offer')
    await page.getByRole('button', { name: 'Keep only this version…' }).first().click()
    await save('Supersede')
    await page.getByText('No open conflicts').waitFor()

    await page.goto('/documents')
    await page.getByRole('link', { name: 'Menu' }).click()
    await page.getByRole('button', { name: 'Exclude…' }).click()
    await save('Exclude')
    await page.getByText('It does not count in the model: Ana excluded /menu.md.').waitFor()
    await shot('excluded')

    await page.goto('/documents')
    await page.getByRole('link', { name: 'Gate' }).click()
    await page.getByRole('button', { name: 'Superseded by…' }).click()
    await dialog.getByRole('radio', { name: /Leave Policy/ }).check()
    await save('Supersede')

    writeFiles(join(app.cwd, 'docs'), {
      'archive/leave.md': leave(6, 30),
      'menu.md': '# Menu\n\nThe baker bakes the loaf.\n',
      'desk.md': 'The clerk files the letter.\n',
    })
    await app.post('/sources/scan', { verify: true })
    await eventually(async () => expect(await roles()).toContain('Clerk'))
    await app.settled()
    expect(await roles()).toEqual(['Clerk', 'Employee', 'Manager'])
    await page.getByRole('button', { name: 'Undo…' }).click()
    await dialog.getByRole('button', { name: 'Undo', exact: true }).click()
    await eventually(async () => expect(await roles()).toContain('Porter'))

    await app.post('/corrections', { corrections: [{ action: 'confirm', path: 'tasks.porter-lock-gate' }] })
    await page.goto('/exports')
    await page.getByLabel('Only what is confirmed').check()
    await shot('exports')
    const download = page.waitForEvent('download')
    await page.getByRole('link', { name: 'Download dna.json' }).click()
    const { tasks } = JSON.parse(readFileSync(await (await download).path(), 'utf8'))
    expect(tasks.map(({ name }) => name)).toEqual(['porter-lock-gate'])

    await page.getByLabel('Only what is confirmed').uncheck()
    await page.getByLabel('Only these records').fill('Yacht')
    await page.getByRole('link', { name: 'Download schema.sql' }).click()
    await page.getByText('no record called "Yacht"').waitFor()
    await page.getByLabel('Only these records').fill('gates')
    const narrowed = page.waitForEvent('download')
    await page.getByRole('link', { name: 'Download schema.sql' }).click()
    expect(readFileSync(await (await narrowed).path(), 'utf8').match(/CREATE TABLE \S+/g)).toEqual([
      'CREATE TABLE "gates"',
    ])
  },
)
