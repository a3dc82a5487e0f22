import axe from 'axe-core'
import { chromium } from 'playwright-core'
import { expect, onTestFinished } from 'vitest'
import { programs } from './servers.ts'

/** A Chromium page on a server. The test fails if a script throws, or if anything breaks the content policy. */
export async function openPage(baseURL, options = {}) {
  const browser = await chromium.launch({ executablePath: programs.chromium })
  const page = await browser.newPage({ baseURL, ...options })
  const faults = []
  page.setDefaultTimeout(60_000)
  page.on('pageerror', ({ message }) => faults.push(message))
  page.on('console', (line) => line.text().includes('Content Security Policy') && faults.push(line.text()))
  onTestFinished(async () => {
    await browser.close()
    expect(faults).toEqual([])
  })
  return page
}

/** What axe finds serious or critical on the page as it stands, in the light theme and in the dark. */
export async function seriousViolations(page) {
  await page.evaluate(axe.source)
  const found = []
  for (const colorScheme of ['light', 'dark']) {
    await page.emulateMedia({ colorScheme })
    const { violations } = await page.evaluate('axe.run({ resultTypes: ["violations"] })')
    for (const { id, impact, nodes } of violations)
      if (impact === 'serious' || impact === 'critical')
        found.push(`${page.url()} ${colorScheme} ${id}: ${nodes[0].html}`)
  }
  return found
}
