import { chromium } from 'playwright-core'
import { expect, onTestFinished, test } from 'vitest'
import { report } from '../../../src/generate/report/report.ts'
import { modelOf } from '../../support/chunks.ts'
import { lacks, programs } from '../../support/servers.ts'

const MARKUP = `"><img src=x onerror="document.title='owned'"><script>document.title='owned'</script>`
const loan = (type) => ({
  domain: { name: 'x', resources: [{ name: 'Loan', description: MARKUP, attributes: [{ name: MARKUP, type }] }] },
})

test.skipIf(lacks('chromium'))('the report puts conflicts first, shows quotes, and keeps text as text', async () => {
  const model = modelOf({ 'a.json': loan('date'), 'b.json': loan('text'), 'c.md': 'The clerk must sign the loan.' })
  const browser = await chromium.launch({ executablePath: programs.chromium })
  onTestFinished(() => browser.close())
  const page = await browser.newPage()
  await page.setContent(report(model, [{ uri: `s3://b/${MARKUP}.md`, title: MARKUP, error: MARKUP, warnings: [] }]))

  expect(await page.locator('h2').first().textContent()).toBe('1 conflict')
  expect(await page.locator('img, script').count()).toBe(0)
  expect(await page.locator('[id="resources.Loan"] > p').first().textContent()).toBe(MARKUP)
  expect(await page.locator('[id="tasks.clerk-sign-loan"] blockquote').textContent()).toBe(
    'The clerk must sign the loan.',
  )
  const dead = await page.$$eval(
    'a',
    (links) => links.filter(({ hash }) => !document.getElementById(hash.slice(1))).length,
  )
  expect(dead).toBe(0)
})

test('a primitive with very many passages shows a few and counts the rest', () => {
  const model = modelOf(
    Object.fromEntries(Array.from({ length: 30 }, (_, index) => [`${index}.md`, 'The clerk must sign the loan.'])),
  )
  expect(report(model, [])).toContain('The other 22 are in provenance.json.')
})
