import Papa from 'papaparse'
import { expect, test } from 'vitest'
import { dutiesIn } from '../../../src/generate/view/duties.ts'
import { decidedAt, notesAt } from '../../../src/generate/words/notes.ts'
import { modelOf } from '../../support/chunks.ts'
import { exported } from '../../support/exports.ts'
import { readFiles } from '../../support/notations.ts'

const POLICY = `The clerk must review each claim within 3 days. The auditor must review each claim within 9 days.

## Claim fields

| Field | Type |
|---|---|
| Amount | Decimal |
`
const AMOUNT = 'resources.Claim.attributes.amount'
const by = (name, more) => ({ kind: 'decided', value: { by: name, at: '2026-12-24T10:00:00Z', ...more }, evidence: [] })

/** Ana entered the clerk's deadline, and Ben added the field. No passage stands behind either. */
function decidedModel() {
  const model = modelOf({ 'policy.md': POLICY })
  const entries = model.entries.map((entry) => {
    const { path, annotations, provenance } = entry
    if (path === 'resources.Claim')
      return {
        ...entry,
        provenance: { ...provenance, [AMOUNT]: [] },
        annotations: { [AMOUNT]: [by('Ben', { field: 'type' })] },
      }
    if (path !== 'operations.Claim.Review') return entry
    const own = annotations[path].map((one) =>
      one.value.role === 'Clerk' ? { ...one, value: { ...one.value, amount: 4 }, evidence: [] } : one,
    )
    const ana = by('Ana', { field: 'deadline', role: 'Clerk', note: 'agreed with legal' })
    return { ...entry, annotations: { [path]: [...own, ana] } }
  })
  return { ...model, entries }
}

const ANA = 'Decided by Ana on 2026-12-24: agreed with legal'
const BEN = 'Decided by Ben on 2026-12-24 (type)'

test('a decision stands beside the value that it is about, and is no fact of its own', () => {
  const entryAt = (wanted) => decidedModel().entries.find(({ path }) => path === wanted)
  const review = entryAt('operations.Claim.Review')
  expect(notesAt(review).map(({ words, decided }) => [words, decided])).toEqual([
    ['Within 4 days (Clerk)', [ANA]],
    ['Within 9 days (Auditor)', []],
  ])
  expect(decidedAt(review)).toEqual([])
  expect(decidedAt(entryAt('resources.Claim'), AMOUNT)).toEqual([BEN])
})

test('a duty says what was decided for its own role', () => {
  const duties = dutiesIn(decidedModel())
  expect(duties.get('roles.Clerk').map(({ decided }) => decided)).toEqual([[`Within 4 days (Clerk). ${ANA}`]])
  expect(duties.get('roles.Auditor').map(({ decided }) => decided)).toEqual([undefined])
})

test.each([
  ...['report', 'markdown', 'csv', 'openapi', 'typescript', 'dna-yaml'].map((format) => [format, [ANA, BEN]]),
  ...['sql', 'json-schema'].map((format) => [format, [BEN]]),
])('the %s export names the reviewer', async (format, expected) => {
  const text = await exported(format, decidedModel())
  for (const words of expected) expect(text).toContain(words)
  expect(text).not.toContain('T10:00')
})

test('the traceability matrix has the reviewer in the row of the fact', async () => {
  const { data } = Papa.parse(await exported('csv', decidedModel()), { header: true, skipEmptyLines: true })
  expect(data.filter((row) => row.Decided).map((row) => [row.Kind, row.Passages, row.Decided])).toEqual([
    ['attribute', '0', BEN],
    ['deadline', '0', ANA],
  ])
})

test.each([
  ['sql', 'schema.sql'],
  ['dna-yaml', 'dna.yaml'],
])('a comment on a decision in the %s export is not read back as a description', async (format, file) => {
  const { model } = await readFiles({ [file]: await exported(format, decidedModel()) })
  const claim = model.entries.find(({ path }) => path === 'resources.Claim')
  expect(claim.primitive.attributes.find(({ name }) => name === 'amount')).not.toHaveProperty('description')
})

test('the report takes the folder out of a message', async () => {
  const documents = [
    { uri: 'file:///srv/my%20docs/a.pdf', title: null, error: "cannot be opened: '/srv/my docs/a.pdf'", warnings: [] },
  ]
  const text = await exported('report', modelOf({}), { documents })
  expect(text).toMatch(/cannot be opened: \S+a\.pdf/)
  expect(text).not.toContain('/srv')
})
