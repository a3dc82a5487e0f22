import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { ligase } from '../../support/cli.ts'
import { TANK, tankWith } from '../../support/deepthought.ts'
import { fixture, readText, tempFolder, writeFiles } from '../../support/folders.ts'
import { expectGrounded } from '../../support/grounding.ts'

test('validate does the dimensional check with the rest of the folder', async () => {
  const cwd = tempFolder({ ...TANK, 'compose.yml': 'services: {}', 'README.md': 'Tanks.' })
  const whole = await ligase(['validate', '.', '--json'], { cwd })
  expect(whole.code).toBe(0)
  expect(whole.json.files.map(({ file }) => file)).toEqual(Object.keys(TANK).sort())
  writeFiles(cwd, tankWith('tank.fields.yml', '(meter ^ 3)', 'meter / second'))
  expect(await ligase(['validate', 'tank.usecases.yml'], { cwd })).toMatchObject({
    code: 3,
    stdout: expect.stringContaining('line 1: has measure_tank give content in meter / second, which cannot come from'),
  })
})

test('validate fails a fault in any notation, and passes what was only left out', async () => {
  const cwd = tempFolder({
    'view.sql': 'CREATE TABLE a (id int);\nCREATE VIEW b AS SELECT 1;',
    'typo.sql': 'CREATE TABLE a (id int);\nCRATE TABLE b (id int);',
    'page.md': '# Jars\n\n```yaml\nJar:\n  Size: Integer\n  Lid: Boolaen\n```\n',
    'flat.json': JSON.stringify({ domain: { name: 'x' }, resources: [{ name: 'Jar' }], positions: [{ name: 'Cook' }] }),
    'core.json': JSON.stringify({
      domain: { name: 'x', path: 'x' },
      resources: [{ name: 'Jar' }],
      users: [],
      roles: [],
    }),
    'other.yml': 'services: {}',
  })
  const check = async (...files) => {
    const { code, stdout } = await ligase(['validate', ...files], { cwd })
    return `${code} ${stdout}`
  }
  expect(await check('view.sql')).toMatch(/^0 view.sql is valid SQL.\n {2}warning: line 2: /)
  expect(await check('typo.sql')).toMatch(/^3 typo.sql has 1 error as SQL:\n {2}line 2: .*CRATE.*\n$/)
  expect(await check('page.md')).toMatch(/^3 .*\n {2}line 6: .*"Boolaen"/)
  expect(await check('flat.json', 'core.json')).toMatch(/^0 .*valid operational DNA.\n.*valid product\/core DNA/)
  expect(await check('other.yml')).toMatch(/^3 other.yml is YAML, but not/)
})

test('a change to one Deepthought file reaches what the others say, and every quote stands', async () => {
  const [cwd, source] = [tempFolder(), tempFolder(TANK)]
  const depth = async () => {
    expect(await ligase(['ingest', source, '--out', 'out'], { cwd })).toMatchObject({ code: 0 })
    await expectGrounded(join(cwd, 'out'))
    const notes = JSON.parse(readText(cwd, 'out', 'annotations.json'))['resources.Tank.attributes.depth']
    return notes.find(({ kind }) => kind === 'max' || kind === 'fault').value
  }
  expect(await depth()).toBe(180)
  writeFiles(source, { 'units.yml': TANK['units.yml'].replace('0.45', '0.5') })
  expect(await depth()).toBe(200)
  rmSync(join(source, 'units.yml'))
  expect(await depth()).toMatch(/names the unit "cubit"/)
})

test('the sample’s legacy schema contradicts its policy, and a decision reaches the migration', async () => {
  const cwd = tempFolder()
  const run = (...args) => ligase(args, { cwd })
  await run('ingest', fixture('sample'))
  const { id, values } = (await run('conflicts', '--json')).json.find(({ summary }) => summary.includes('Loan.amount'))
  const legacy = values.findIndex(({ source }) => source.uri.endsWith('legacy-schema.sql'))
  expect(values[legacy].source.quote).toContain('amount <= 75000')
  expect((await run('export', 'sql', '--dialect', 'sqlite')).stdout).toContain('"amount" <= 50000')
  await run('resolve', id, '--pick', String(legacy + 1))
  expect((await run('export', 'migration', '--from', '1')).stdout).toContain('"amount" <= 75000')
  await run('export', 'dna-yaml', '--revision', '1', '--out', 'dna.yaml')
  expect(readText(cwd, 'dna.yaml')).toContain('NumberMaximum: 50000')
  expect(await run('validate', 'dna.yaml')).toMatchObject({ code: 0, stdout: 'dna.yaml is valid DNA YAML.\n' })
})
