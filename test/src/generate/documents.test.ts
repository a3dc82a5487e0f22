import Papa from 'papaparse'
import { expect, test } from 'vitest'
import { EXPORTS } from '../../../src/generate/exports.ts'
import { modelOf } from '../../support/chunks.ts'
import { drawn, markdownNodes } from '../../support/consumers.ts'
import { awkward, dnaModel, exported, library, MARKS, noun, to } from '../../support/exports.ts'
import { lacks } from '../../support/servers.ts'

const POLICIES = {
  'old/policy.md': 'The clerk must review each claim within five days.\n\nTellers must not review claims.',
  'new/policy.md': 'The clerk must review each claim within three days.',
}

const rowsOf = (csv, delimiter = ',') => Papa.parse(csv, { delimiter, skipEmptyLines: true }).data

test('the handbook shows conflicts first, and tells documents of one name apart', async () => {
  const handbook = await exported('markdown', modelOf(POLICIES))
  expect(handbook.match(/^## .*/gm)).toEqual([
    '## Open conflicts',
    '## Possible contradictions',
    '## People and roles',
    '## Requirements',
    '## Records and operations',
    '## Documents cited',
  ])
  expect(handbook).toContain('5 days: old/policy.md, line 1: “The clerk must review each claim within five days.”')
  expect(handbook).toContain('| must not | Tellers must not review claims. | old/policy.md, line 3 |')
})

test('the handbook gives steps in working order, with their conditions', async () => {
  expect((await exported('markdown', library())).match(/^\d\. .*/gm)).toEqual([
    '1. **Porter**: Fetch Book.',
    '2. **Librarian**: Lend Book. Only if state is in; otherwise stop.',
  ])
})

const LOOP = `# Claims

## Procedure

4. The clerk checks the claim.
5. The manager signs the form. If it is "torn" | (wet), go back to step 4.
6. The cashier pays the claim.`

test('the handbook keeps a document’s step numbers and jumps', async () => {
  const handbook = await exported('markdown', modelOf({ 'claims.md': LOOP }))
  expect(handbook).toContain('- **Step 5**: The manager signs the form.\n  - **Manager**: Sign Form.')
  expect(handbook).toContain(': go to step 4.\n  - Otherwise: go to step 6.')
})

test.skipIf(lacks('chromium'))('Mermaid draws a loop with its decision point, its labels and its end', async () => {
  const texts = (await drawn(await exported('mermaid', modelOf({ 'claims.md': LOOP })))).at(-1)
  expect(texts.toSorted()).toEqual([
    '?',
    'End',
    'If it is "torn" | (wet)',
    'Otherwise',
    'Step 4, Clerk: The clerk checks the claim.',
    'Step 5, Manager: The manager signs the form.',
    'Step 6, Cashier: The cashier pays the claim.',
  ])
})

test('the handbook keeps text as text', async () => {
  const nodes = markdownNodes(await exported('markdown', awkward()))
  expect(nodes.filter(({ type }) => /html|code|image|delete/i.test(type))).toEqual([])
  expect(nodes.filter(({ url }) => url && !url.startsWith('#'))).toEqual([])
  expect(nodes.filter(({ type, children }) => type === 'tableRow' && children.length !== 4)).toEqual([])
  expect(nodes.map(({ value }) => value)).toContain(MARKS)
})

test.skipIf(lacks('chromium'))('Mermaid draws records and processes, with text as text', async () => {
  const [records, lending, ...others] = await drawn(
    (await exported('mermaid', library())) + (await exported('mermaid', awkward())),
  )
  expect(records).toEqual(expect.arrayContaining(['Book', 'published_on', 'in / out', 'authors', 'is a', 'Card']))
  expect(lending.toSorted()).toEqual([
    '?',
    'End',
    'If state is in',
    'Librarian: Lend Book',
    'Otherwise',
    'Porter: Fetch Book',
  ])
  expect(others.flat()).toEqual(expect.arrayContaining([`If select is ${MARKS}`, '名前', '2nd line', 'Properties']))
})

test.skipIf(lacks('chromium'))('a model too big for one diagram is drawn in several', async () => {
  const numbers = Array.from({ length: 70 }, (_, index) => index)
  const model = dnaModel({
    domain: {
      resources: numbers.slice(0, 20).map((index) => noun(`Part${index}`, { next: to(`Part${(index + 1) % 20}`) })),
      roles: [{ name: 'Fitter' }],
    },
    processes: [
      {
        name: 'Fitting',
        operator: 'Fitter',
        startStep: 's0',
        steps: numbers.map((index) => ({ id: `s${index}`, task: `fit-${index}`, depends_on: [`s${index - 1}`] })),
      },
    ],
  })
  const diagrams = await drawn(await exported('mermaid', model))
  expect(diagrams).toHaveLength(4)
  // Once as an attribute and once on its line.
  expect(diagrams.flat().filter((text) => text === 'next')).toHaveLength(40)
  expect(diagrams[3].toSorted()).toEqual(numbers.slice(59).map((index) => `Fit ${index}`))
})

test('the matrix has a row for each fact and passage', async () => {
  const [head, ...rows] = rowsOf(await exported('csv', modelOf(POLICIES)))
  const facts = rows.map((row) => Object.fromEntries(head.map((name, index) => [name, row[index]])))
  expect(facts.filter(({ Path }) => Path === 'tasks.clerk-review-claim')).toMatchObject([
    { Statement: 'Clerk: review Claim', Document: 'new/policy.md', Place: 'line 1', Passages: '2' },
    { Document: 'old/policy.md', Quote: 'The clerk must review each claim within five days.' },
  ])
  expect(facts.find(({ Kind }) => Kind === 'deadline')['Open conflicts']).toContain('disagree on the deadline')
})

test('no cell of the matrix is a formula, whether commas or semicolons part the cells', async () => {
  const model = modelOf({
    '=sum(1).md': '# @risk;=1+1\n\nThe clerk signs the form.',
    '-2.md': '# ＝1\n\nThe clerk files the form.',
  })
  const csv = await exported('csv', model)
  expect(rowsOf(csv).flat()).toContain("'=sum(1).md")
  const cells = [...rowsOf(csv).flat(), ...csv.split(/[;\n]/)]
  expect(cells.filter((cell) => /^\s*[=+\-@＝]/.test(cell))).toEqual([])
})

test.for(
  EXPORTS.filter(({ name }) => !['dna', 'report', 'requirements', 'mapping', 'bpmn', 'product-api'].includes(name)),
)('$name cites passages, but only a few of many, whatever the order of the documents', async ({ name }) => {
  const documents = Array.from({ length: 200 }, (_, index) => [`d${index}.md`, 'A claim has an amount.'])
  const text = await exported(name, modelOf(Object.fromEntries(documents)))
  const quotes = text.split('A claim has an amount.').length - 1
  expect(quotes).toBeGreaterThan(0)
  expect(quotes).toBeLessThanOrEqual(40)
  expect(await exported(name, modelOf(Object.fromEntries(documents.toReversed())))).toBe(text)
})
