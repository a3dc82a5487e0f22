import Papa from 'papaparse'
import { expect, test } from 'vitest'
import { titleOf } from '../../../src/generate/words/describe.ts'
import { labelsOf } from '../../../src/reconcile/model/labels.ts'
import { matchesOf } from '../../../src/reconcile/model/search.ts'
import { attributeSpelling, nounSpelling, processSpelling } from '../../../src/reconcile/names/spelling.ts'
import { modelOf } from '../../support/chunks.ts'
import { drawn, markdownNodes } from '../../support/consumers.ts'
import { exported } from '../../support/exports.ts'
import { lacks } from '../../support/servers.ts'

const AUDIT = `# Audits

## W2 form review

1. The R&D manager prepares the W2 form.
2. The 4QA auditor co-signs the W2 form within 3 days.

Only the R&D manager may archive the W2 form.

## W2 fields

| Field | Type | Required |
|---|---|---|
| VAT Number | Text | Yes |
| Prénom | Text | No |
| First Name | Text | No |
`
const RIVAL = `The 4QA auditor must co-sign the W2 form within 5 days. The 4QA auditor may archive the W2 form.

## W2 fields

| Field | Type | Required |
|---|---|---|
| VAT Number | Text | No |
`
const audits = () => modelOf({ 'audit.md': AUDIT, 'rival.md': RIVAL })

test.each([
  ['1+MG DAC', '1+MG DAC'],
  ['head of R&D', 'Head of R&D'],
  ['third-party assessor', 'Third-Party Assessor'],
  ['eCRF entry', 'eCRF Entry'],
  ['café owner’s permit', 'Café Owner’s Permit'],
  ['ÉQUIPE QUALITÉ', 'Équipe Qualité'],
  ['form(s) W-9', 'Form(s) W-9'],
  ['loan officer', undefined],
  ['LOAN OFFICER', undefined],
  ['KYC check', undefined],
])('the noun "%s" has the label %s', (words, label) => expect(nounSpelling(words)).toBe(label))

test('a field or a process has a label only where its name loses something', () => {
  expect(['First Name', 'first_name', 'VAT Number', 'E-mail'].map(attributeSpelling)).toEqual([
    undefined,
    undefined,
    'VAT number',
    'E-mail',
  ])
  expect(['Loan approval procedure', 'P&L close procedure'].map(processSpelling)).toEqual([
    undefined,
    'P&L Close Process',
  ])
})

test('the commonest spelling is the label, whatever the order of the documents', () => {
  const says = (who, work) => `The ${who} must ${work} the invoice.`
  const labelOf = (...texts) =>
    labelsOf(modelOf(Object.fromEntries(texts.map((text, at) => [`${at}.md`, text]))).entries)
  const [marked, again, plain] = [
    says('café manager', 'pay'),
    says('café manager', 'sign'),
    says('cafe manager', 'file'),
  ]
  expect(labelOf(plain, marked, again)).toEqual({ CafeManager: 'Café Manager' })
  expect(labelOf(marked, plain, says('cafe manager', 'check'))).toEqual({})
  expect(labelOf(marked, plain)).toEqual(labelOf(plain, marked))
})

test('an entry is worded and found by its own labels', () => {
  const { entries } = audits()
  expect(entries.map(titleOf)).toEqual(
    expect.arrayContaining([
      '4QA Auditor: co-sign W2 Form',
      'R&D Manager may archive W2 Form',
      'W2 Form Review Process',
    ]),
  )
  const found = (query) => matchesOf(query, entries).map(({ path }) => path)
  expect(found('W2 Form Review Process')).toEqual(['processes.WTwoFormReviewProcess'])
  expect(found('W2.Prénom')).toEqual(['resources.WTwo.attributes.prenom'])
})

test('conflicts are worded with labels', () => {
  expect(audits().conflicts.map(({ summary }) => summary)).toEqual(
    expect.arrayContaining([
      expect.stringContaining('the deadline for “co-sign W2 Form” by 4QA Auditor: '),
      'The documents disagree on whether 4QA Auditor may archive W2 Form.',
      'The documents disagree on whether W2’s VAT number is required.',
    ]),
  )
})

test.each([
  'report',
  'markdown',
  'mermaid',
  'csv',
  'requirements',
  'openapi',
  'json-schema',
  'typescript',
  'sql',
  'dna-yaml',
])('the %s export shows labels', async (format) => {
  const text = await exported(format, audits())
  expect(text).toContain('W2 Form')
  expect(text).not.toMatch(/W Two|Four QA|RD Manager|co sign/i)
})

test('identifiers stay as DNA needs them', async () => {
  const model = audits()
  expect(await exported('dna', model)).not.toMatch(/W2|4QA|R&D/)
  expect(JSON.parse(await exported('json-schema', model)).$defs.WTwo).toMatchObject({
    title: 'W2',
    properties: { vat_number: { title: 'VAT number' }, prenom: { title: 'prénom' } },
  })
})

const MARKED = '=<b>x</b> [a](b) *c* | "d" */ #35;'

function withMarks() {
  const model = audits()
  const marked = (labels = {}) => Object.fromEntries(Object.keys(labels).map((key) => [key, MARKED]))
  return { ...model, entries: model.entries.map((entry) => ({ ...entry, labels: marked(entry.labels) })) }
}

test('a label stays text in each syntax', async () => {
  const model = withMarks()
  for (const format of ['markdown', 'mermaid']) {
    const nodes = markdownNodes(await exported(format, model))
    expect(nodes.filter(({ type, url }) => type === 'html' || url === 'b')).toEqual([])
    expect(nodes.map(({ value }) => value)).toContain(MARKED)
  }
  expect(await exported('report', model)).not.toContain('<b>x')
  expect(await exported('typescript', model)).not.toContain('"d" */')
  for (const format of ['csv', 'requirements'])
    expect(
      Papa.parse(await exported(format, model))
        .data.flat()
        .filter((cell) => cell.startsWith('=')),
    ).toEqual([])
})

test.skipIf(lacks('chromium'))('Mermaid draws labels as text', async () => {
  const [records] = await drawn(await exported('mermaid', withMarks()))
  expect(records).toContain(MARKED)
  expect(records).not.toContain('WTwo')
})
