import { expect, test } from 'vitest'
import { ligase } from '../../support/cli.ts'
import { DISPUTES } from '../../support/disputes.ts'
import { tempFolder } from '../../support/folders.ts'

async function open(documents) {
  const cwd = tempFolder(Object.fromEntries(Object.entries(documents).map(([name, text]) => [`docs/${name}`, text])))
  const run = (...args) => ligase(args, { cwd, env: { LIGASE_USER: 'Ana' } })
  await run('ingest', 'docs')
  return { run, id: (await run('conflicts', '--json')).json[0].id }
}

test('a dry run shows a value back, and history says who undid a decision, with both reasons', async () => {
  const { run, id } = await open(DISPUTES.limit)
  expect((await run('resolve', id, '--value', '$40,000', '--dry-run')).stdout).toContain(
    'Understood as at most 40,000 USD.\nNothing was changed.',
  )
  expect(await run('resolve', id, '--value=-5')).toMatchObject({ code: 1, stderr: expect.stringContaining('negative') })
  expect((await run('history', '--json')).json).toHaveLength(1)

  await run('resolve', id, '--value', '$650', '--note', 'Board minute')
  await run('reject', 'rules.RefundCreateMaxAmount', '--by', 'Cy', '--note', 'No such rule')
  await run('reject', 'rules.RefundCreateMaxAmount', '--undo', '--by', 'Di', '--note', 'There is')
  await run('resolve', id, '--undo', '--by', 'Ben', '--note', 'Wrong\nyear')
  const undone = /Ana chose at most 650 USD for \w+ \(“Board minute”\); Ben undid it \(“Wrong year”\)/
  const history = (await run('history')).stdout
  expect(history).toMatch(undone)
  expect(history).toMatch(/Cy rejected \S+ \(“No such rule”\); Di undid it \(“There is”\)/)
  expect((await run('diff', '2', '5')).stdout).toMatch(undone)
  expect((await run('diff', '--json')).json.causes).toMatchObject([
    { change: 'undone', decision: { by: 'Ana' }, undone: { by: 'Ben', note: 'Wrong\nyear' } },
  ])
})

test('a rejection lists the conflicts that go and the decisions that lapse', async () => {
  const { run, id } = await open(DISPUTES.limit)
  await run('resolve', id, '--pick', '1')
  const { stdout } = await run('reject', 'rules.RefundCreateMaxAmount', '--dry-run')
  expect(stdout).toMatch(/Conflicts that go.*\n.*\n +at most 500 USD\n +at most 800 USD\n/)
  expect(stdout).toMatch(/Decisions that lapse:\n +no longer applies: Ana chose at most 500 USD/)
  expect((await run('reject', 'refund', '--json')).json).toMatchObject({
    conflicts: [{ id }],
    lapsed: [{ state: 'dormant', decision: { conflict: id } }],
  })
})

test.each([
  [900, 450],
  [300, 300],
])('where all limits are kept and a schema says %i, every export has the strictest', async (check, strictest) => {
  const schema = `CREATE TABLE refunds (id integer PRIMARY KEY, amount numeric CHECK (amount <= ${check}));`
  const { run, id } = await open({
    ...DISPUTES.limit,
    'a.md': 'The amount of a refund must not exceed $450.',
    'schema.sql': schema,
  })
  expect((await run('resolve', id, '--distinct')).stdout).toContain('the strictest binds')
  const [{ conditions }] = JSON.parse((await run('export', 'dna')).stdout).rules
  const values = conditions.map(({ value }) => value)
  expect(values).toEqual(expect.arrayContaining([450, 800]))
  expect(Math.min(...values)).toBe(strictest)
  expect((await run('export', 'sql')).stdout).toContain(`CHECK ("amount" <= ${strictest})`)
  for (const format of ['json-schema', 'openapi', 'dna-yaml']) {
    const maxima = (await run('export', format)).stdout.match(/(?<=maximum"?: )\d+/gi).map(Number)
    expect(Math.min(...maxima.filter((one) => one >= 300))).toBe(strictest)
    expect(maxima).not.toContain(900)
  }
})
