import Papa from 'papaparse'
import { expect, test } from 'vitest'
import { registerCsv } from '../../../src/generate/csv/register.ts'
import { handbook } from '../../../src/generate/handbook/handbook.ts'
import { report } from '../../../src/generate/report/report.ts'
import { dutiesIn } from '../../../src/generate/view/duties.ts'
import { coverageWords, valuesWords } from '../../../src/generate/words/requirement-words.ts'
import { sidesOf, standingWords } from '../../../src/generate/words/sides.ts'
import { modelOf } from '../../support/chunks.ts'
import { NURSERY, RULES, VANS } from '../../support/nursery.ts'

const model = modelOf(NURSERY)

test('a role’s duties are its musts, its bans, its tasks and its rights, each once', () => {
  expect(dutiesIn(modelOf({ ...NURSERY, 'vans.json': VANS })).get('roles.Gardener')).toMatchObject([
    { force: 'must', what: RULES.water, times: ['within 2 hours after delivery'], documents: 1 },
    { force: 'must', what: 'Task: Sharpen tools; Gardener: R; Foreman: A' },
    { force: 'must-not', what: RULES.burn },
    { force: 'does', what: 'Wash Van', primitives: ['tasks.wash-van'], sources: [{ uri: 'file:///vans.json' }] },
    { force: 'may', what: RULES.borrow, when: 'if the foreman is away' },
    { force: 'may', what: 'Drive Van', when: 'as its owner' },
  ])
})

test('a value keeps the passage’s own bound', () => {
  const value = { kind: 'duration', text: '9 days', bound: 'at-least' }
  expect(valuesWords([value], 'Plants that are more than 9 days late must go back.')).toEqual(['more than 9 days'])
})

test.each([
  [
    [{ kind: 'duration', text: '30 days', bound: 'at-least', relation: 'before', event: 'expiry' }],
    ['at least 30 days before expiry'],
  ],
  [[{ kind: 'duration', text: 'within one hour', bound: 'at-most', relation: 'after' }], ['within one hour']],
  [[{ kind: 'money', text: '$70', bound: 'at-most', per: 'night' }], ['at most $70 per night']],
  [['at-least', 'at-most'].map((bound) => ({ kind: 'duration', text: '24-48hrs', bound })), ['24-48hrs']],
])('values keep their direction: %j', (values, words) => expect(valuesWords(values)).toEqual(words))

test('coverage says how many were not compared', () => {
  expect(coverageWords({ requirements: 1200, compared: 30 })).toBe(
    '30 of 1,200 requirements met a passage on the same subject in another document; the other 1,170 were not compared.',
  )
})

test('the handbook and the report open with a summary, and hold the register and the duties', () => {
  const documents = Object.keys(NURSERY).map((name) => ({
    uri: `file:///${name}`,
    title: name,
    error: null,
    warnings: [],
  }))
  for (const text of [handbook(model), report(model, documents).split('</style>')[1]]) {
    const opening = text.slice(0, 700)
    expect(opening).toMatch(/4 documents give \d+ requirements: \d+ must, 2 must not, 1 may, 1 stated value\./)
    expect(opening).toContain('No conflict is open.')
    expect(opening).toContain(coverageWords(model.coverage))
    expect([RULES.notice, RULES.water].map((rule) => text.includes(rule))).toEqual([true, true])
  }
  expect(handbook(model)).toMatch(/### Gardener\n[^#]*\| must not \| The gardener must not burn/)
})

test('the CSV has a row for each requirement, and no cell is a formula', () => {
  const rowsOf = (own) => Papa.parse([...registerCsv(own)].join('').trim(), { header: true }).data
  expect(rowsOf(model)).toHaveLength(model.requirements.length)
  expect(rowsOf(model)[0]).toMatchObject({
    Force: 'is',
    Passage: RULES.stipend,
    Limit: '$749 per year',
    Document: 'pay.md',
  })
  const [row] = rowsOf(modelOf({ '=a.md': '# =SUM(1)\n\n@clerks must sign the form; =2+2 is wrong.' }))
  expect(Object.values(row).filter((cell) => /(?:^|; ?)[=@]/.test(cell))).toEqual([])
})

test('of more requirements than fit, the report keeps those with values and says so', () => {
  const [valued, plain] = [model.requirements[0], model.requirements.find(({ values }) => values.length === 0)]
  const copy = (n) => ({ ...plain, id: String(n), sources: [{ ...plain.sources[0], uri: `file:///${n % 10_000}.md` }] })
  const page = report({ ...model, requirements: [...Array.from({ length: 50_000 }, (_, n) => copy(n)), valued] }, [])
  expect(page.length).toBeLessThan(3_000_000)
  expect(page).toMatch(/<h2>50,001 requirements<\/h2>\n<p class="soft">This page has room for [\d,]+ requirements/)
  expect(page).toContain(RULES.stipend)
})

test('between requirements no side is in the model: once decided, one holds and the other is overruled', () => {
  const values = ['$749', '$816'].map((words) => ({ value: words, words, source: model.requirements[0].sources[0] }))
  const recommendation = { value: '$816', reason: 'most-recent' }
  const open = { path: 'requirements.1a2b', status: 'open', values, recommendation, held: values[1] }
  const standings = (conflict) => sidesOf(conflict).map((side) => standingWords(side, conflict))
  expect(standings(open)).toEqual(['', 'recommended: the most recent document says so'])
  expect(standings({ ...open, status: 'resolved' })).toEqual(['overruled', 'holds'])
  expect(standings({ ...open, status: 'resolved', held: undefined })).toEqual(['', ''])
})
