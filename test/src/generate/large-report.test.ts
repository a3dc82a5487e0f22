import { expect, test } from 'vitest'
import { report } from '../../../src/generate/report/report.ts'
import { leadingSides } from '../../../src/generate/words/sides.ts'
import { modelOf } from '../../support/chunks.ts'

const named = (resources, more) => ({ domain: { name: 'test', resources }, ...more })

test('a section that would not fit keeps its best-attested primitives, says so, and links to none that it lacks', () => {
  const letters = (number) => [...String(number)].map((digit) => 'abcdefghij'[digit]).join('')
  const resources = Array.from({ length: 300 }, (_, n) => ({ name: `Thing${letters(n)}`, actions: [{ name: 'Use' }] }))
  const description = 'Long. '.repeat(3000)
  const operations = resources.map(({ name }) => ({ name: `${name}.Use`, target: name, action: 'Use', description }))
  const last = operations.at(-1)
  const page = report(
    modelOf({
      'a.json': named(resources, { operations }),
      'b.json': named([resources.at(-1)], { operations: [last] }),
    }),
    [],
  )
  const ids = new Set(Array.from(page.matchAll(/ id="([^"]+)"/g), ([, id]) => id))
  const shown = operations.filter(({ name }) => ids.has(`operations.${name}`))
  expect(page.length).toBeLessThan(3_000_000)
  expect(shown).toContain(last)
  expect(page).toContain(`<h2>300 operations</h2>\n<p class="soft">This page has room for ${shown.length} operations.`)
  expect(Array.from(page.matchAll(/href="#([^"]+)"/g), ([, id]) => id).filter((id) => !ids.has(id))).toEqual([])
})

test('a conflict with many values shows a few, the held one among them', () => {
  const documents = Array.from({ length: 40 }, (_, n) => [
    `${n}.md`,
    `The assessor must review the claim within ${Math.min(n, 37) + 1} days. The clerk files form ${n}.`,
  ])
  const model = modelOf(Object.fromEntries(documents))
  const { sides, others } = leadingSides(model.conflicts[0])
  expect([sides.length, others]).toEqual([6, 32])
  expect(sides.filter(({ held }) => held)).toMatchObject([{ words: '38 days' }])
  expect(report(model, [])).toContain('And 32 other values')
})
