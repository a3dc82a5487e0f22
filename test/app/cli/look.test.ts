import { expect, test } from 'vitest'
import { ligase } from '../../support/cli.ts'
import { fixture, tempFolder } from '../../support/folders.ts'
import { jsonLines } from '../../support/reference.ts'

test('why and conflicts show the passages behind the sample', async () => {
  const cwd = tempFolder()
  const run = (...args) => ligase(args, { cwd })
  await run('ingest', fixture('sample'))
  const pathsOf = async (query) => (await run('why', query, '--json')).json.map(({ path }) => path)
  expect(await pathsOf('resources.Loan')).toEqual(['resources.Loan'])
  expect(await pathsOf('loan officers')).toEqual(['roles.LoanOfficer'])
  expect(await pathsOf('CCO')).toEqual(['roles.ChiefCreditOfficer'])
  expect(await pathsOf('Loan.Disburse')).toEqual(['operations.Loan.Disburse'])
  expect(await pathsOf('resources.Loan.attributes.term.type')).toEqual(['resources.Loan.attributes.term'])
  expect((await run('why', 'Loan.term')).stdout).toMatch(
    /“Term \| Integer \| Yes”\n.*specification\.pdf, page \d, under “3\.2 Loan record”/,
  )
  expect(await run('why', 'Underwritter')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('roles.Underwriter'),
  })

  const { stdout } = await run('conflicts')
  for (const answer of ['Yes', 'No']) expect(stdout).toContain(`“Annual income | Decimal | ${answer} |`)
  const { json } = await run('conflicts', '--json')
  expect(json.find(({ path }) => path.endsWith('annual_income.required'))).toMatchObject({
    kind: 'scalar',
    recommendation: { value: true },
  })
})

test('extract prints one line a file in argument order, failures too', async () => {
  const cwd = tempFolder({ 'b.md': 'The clerk must check the claim.', 'a.md': '' })
  const { code, stdout } = await ligase(['extract', 'b.md', 'gone.md', 'a.md', '--json'], { cwd })
  expect(code).toBe(2)
  expect(jsonLines(stdout)).toMatchObject([
    {
      dna: { tasks: [{ name: 'clerk-check-claim' }] },
      provenance: { 'roles.Clerk': [{ location: { line: 1 } }] },
      warnings: [],
    },
    { error: 'gone.md does not exist' },
    { error: 'a.md is empty' },
  ])
})

test('read prints a Word file as Markdown', async () => {
  const { stdout } = await ligase(['read', fixture('sample', 'loan-origination-sop.docx')])
  expect(stdout).toContain('## Loan origination steps\n\n1. The borrower submits a loan application.\n2. ')
})

test('a file’s name cannot send escape sequences to the terminal', async () => {
  const { stdout } = await ligase(['ingest', '.'], { cwd: tempFolder({ 'a\x1b[2J.md': '' }) })
  expect(stdout).toContain('a\ufffd[2J.md is empty')
})

test('validate names the line of a schema fault, and checks layers against each other', async () => {
  const cwd = tempFolder({
    'ok.json': JSON.stringify({ domain: { name: 'x', resources: [{ name: 'Loan' }] } }),
    'schema.json': JSON.stringify({ domain: { name: 'x', roles: [{ name: 'lower' }] } }, null, 2),
    'dangling.json': JSON.stringify({ domain: { name: 'x' }, operations: [{ target: 'Ghost', action: 'Walk' }] }),
    'core.json': JSON.stringify({ domain: { name: 'x', path: 'x' }, resources: [{ name: 'Invented' }] }),
  })
  const check = (...files) => ligase(['validate', ...files], { cwd })
  expect(await check('core.json')).toMatchObject({ code: 0, stdout: 'core.json is valid product/core DNA.\n' })
  expect(await check('schema.json')).toMatchObject({
    code: 3,
    stdout: expect.stringContaining('line 6: /domain/roles/0/name'),
  })
  expect(await check('dangling.json')).toMatchObject({
    code: 3,
    stdout: expect.stringContaining('"Ghost" is not a declared'),
  })
  expect(await check('ok.json', 'core.json')).toMatchObject({ code: 3, stdout: expect.stringContaining('Invented') })
  expect(await check('gone.json')).toMatchObject({ code: 1, stderr: 'ligase: gone.json does not exist\n' })
})
