import { expect, test } from 'vitest'
import { openPage, seriousViolations } from '../../support/browser.ts'
import { eventually } from '../../support/cli.ts'
import { HIRE_FIRM } from '../../support/hire-firm.ts'
import { reviewApp } from '../../support/review-app.ts'
import { lacks } from '../../support/servers.ts'

test.skipIf(lacks('chromium'))(
  'a reviewer joins, refuses, parts and accepts, and undoes',
  { timeout: 300_000 },
  async () => {
    const { url, api } = await reviewApp(HIRE_FIRM)
    const page = await openPage(url)
    await page.addInitScript(() => localStorage.setItem('ligase.reviewer', 'Ana'))
    async function decide(name, understood) {
      await page.getByRole('button', { name, exact: true }).click()
      const dialog = page.getByRole('dialog')
      await dialog.getByText(understood).waitFor()
      await dialog.getByRole('button', { name: name.split(' ')[0], exact: true }).click()
      await page.getByRole('button', { name, exact: true }).waitFor({ state: 'detached' })
    }
    await page.goto('/')
    await page.getByRole('link', { name: 'Gaps' }).click()
    await page.getByText('Of 7 tables: 5 joined, 1 suggested, 1 only in the database.').waitFor()
    expect(await seriousViolations(page)).toEqual([])
    await decide('Join trn_hireline as Hire item', /renamed .* to “Hire item”/)
    await decide('Refuse mst_cust.on_stop_flg as On stop', 'is not “On stop”')
    await decide('Part mst_depot from Depot', 'is not “Depot”')
    await page.getByRole('link', { name: 'Only in the database 2' }).click()
    await page.getByRole('link', { name: 'mst_depot' }).waitFor()
    await page.getByRole('link', { name: 'Likely keys 3' }).click()
    await decide('Accept trn_hireline.equip_id as a key to mst_equip', 'as a foreign key')
    expect(await seriousViolations(page)).toEqual([])
    expect((await api('/gaps')).keys).toHaveLength(2)
    await page.getByRole('button', { name: 'Undo' }).click()
    await eventually(async () => expect((await api('/gaps')).keys).toHaveLength(3))
  },
)
