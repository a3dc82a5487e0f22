import { expect, test } from 'vitest'
import { TANK, tankWith } from '../../support/deepthought.ts'
import { readFiles } from '../../support/notations.ts'

async function faultsOf(files) {
  const { model } = await readFiles(files)
  const all = [
    ...model.domain.annotations,
    ...model.entries.flatMap(({ annotations }) => Object.values(annotations).flat()),
  ]
  const faults = all.filter(({ kind }) => kind === 'fault')
  return [
    ...new Set(faults.map(({ value, evidence: [{ uri, location }] }) => `${uri.slice(8)}:${location.line} ${value}`)),
  ]
}

test('the files of a folder are read together, and each fact cites the file that states it', async () => {
  const { dna, fields, notes, cited, warnings } = await readFiles(TANK)
  expect(fields).toEqual([
    'Duration.duration: number',
    'Pump.rate: number',
    'Tank.depth: number',
    'Tank.width: number',
    'TankVolume.content: number',
  ])
  expect(dna.domain.resources[2].attributes.map(({ description }) => description)).toEqual([
    'How deep the cistern is',
    'How wide the cistern is',
  ])
  expect(notes('resources.Tank.attributes.width')).toMatchObject({ unit: 'centimeter', 'exclusive-min': 0, max: 180 })
  expect(cited('resources.Tank.attributes.depth').map((passage) => passage.split(' ')[0])).toEqual([
    'tank.fields.yml:1',
    'tank.models.yml:3',
  ])
  expect(dna.operations.map(({ name, description }) => [name, description])).toEqual([
    ['Duration.Estimate', undefined],
    ['Tank.Measure', 'Finds what the <focus> holds'],
    ['Tank.MeasureCistern', 'Finds what the cistern holds'],
  ])
  expect(dna.processes).toMatchObject([{ name: 'MeasureCisternTankProcess', operator: 'Unassigned' }])
  const [first, second] = dna.processes[0].steps
  expect(second).toMatchObject({ task: 'unassigned-estimate-duration', depends_on: [first.id] })
  expect(warnings).toEqual([])
  expect(await faultsOf(TANK)).toEqual([])
})

const converting = (inputs, output) => ({
  'fields.yml': [...inputs, output].map((unit, index) => `f${index}: {type: number, unit: "${unit}"}`).join('\n'),
  'units.yml': '- {id: click, name: Click}\n- {id: slam, conversion: {unit: click, factor: 1000}}',
  'usecases.yml': `work_out: {input: [${inputs.map((_, index) => `f${index}`)}], output: f${inputs.length}}`,
})

test.for([
  [['centimeter', 'inches', 'grams'], 'si_density', true],
  [['centimeter', 'inches', 'grams'], 'meter / second', false],
  [['kilogram', 'acceleration'], 'force', true],
  [['force', 'foot'], 'presssure', true],
  [['force', 'foot'], 'kilogram', false],
  [['velocity'], 'mile', false],
  [['megabyte', 'mbps'], 'hour', true],
  [['ampere', 'hertz'], 'Couloumb', true],
  [['m²'], 'yard', true],
  [['slam', 'minute'], 'clicks per second', true],
  [['minute'], 'click / second', false],
  [['USD'], 'EUR', false],
  [['meter'], 'percent', true],
])('from %j to %s is possible: %s', async ([inputs, output, isPossible]) => {
  const expected = isPossible ? [] : [expect.stringMatching(/^usecases\.yml:1 .*cannot come from inputs in/)]
  expect(await faultsOf(converting(inputs, output))).toEqual(expected)
})

test.for([
  ['tank.models.yml', 'width]', 'girth]', /^tank.models.yml:3 names the field "girth"/],
  ['tank.fields.yml', 'unit: minute', 'unit: jiffy', /^tank.fields.yml:17 names the unit "jiffy"/],
  ['tank.fields.yml', '(meter ^ 3)', '(meter ^', /^tank.fields.yml:20 has "\(meter \^" where a unit/],
  ['tank.fields.yml', 'unit: cubit', 'unit: bucket', /^tank.fields.yml:8 .* in bucket, though it is measured in centi/],
  ['tank.fields.yml', 'type: float', 'type: string', /^tank.fields.yml:[78] .*which no string can have/],
  ['tank.fields.yml', 'Minimum: 0', 'Minimum: 200', /^tank.fields.yml:8 .*a minimum above its maximum/],
  ['tank.fields.yml', 'type: float', 'extends: width', /^tank.fields.yml:\d+ has the field \w+ extend itself/],
  ['units.yml', 'unit: meter,', 'unit: cubit,', /^units.yml:1 defines the unit cubit by itself/],
  ['tank.usecases.yml', 'next: estimate_duration', 'next: drain', /^tank.usecases.yml:8 names the use case "drain"/],
  ['tank.usecases.yml', /$/, '  next: measure_cistern_tank\n', /^tank.usecases.yml:9 .*never ends/],
])('%s with %s as %s is at fault', async ([name, before, after, fault]) => {
  const faults = await faultsOf(tankWith(name, before, after))
  expect(faults).not.toEqual([])
  for (const one of faults) expect(one).toMatch(fault)
})

test('a fault that no other file could mend is a warning of its own file', async () => {
  const { warnings } = await readFiles({ 'fields.yml': 'age: {type: years, unit: moon}\nstray: 3' })
  expect(warnings).toEqual([
    expect.stringMatching(/^2: has an entry without/),
    expect.stringMatching(/^1: .*type "years"/),
  ])
})

test('a file in another folder is not read with them', async () => {
  const { 'units.yml': units, ...rest } = TANK
  expect(await faultsOf({ ...rest, 'other/units.yml': units })).toContainEqual(
    expect.stringContaining('the unit "flow"'),
  )
})

test('fields that no model lists belong to the noun that their file is named for', async () => {
  const { fields } = await readFiles({ 'horse.fields.yml': 'id:\ntype: number\nname: Height\nunit: inch' })
  expect(fields).toEqual(['Horse.height: number'])
})

test('a no-break space may follow the first key of an entry', async () => {
  const { warnings } = await readFiles({ 'tank.fields.yml': '- id:\u00a0depth\n  type: float\n  unit: meter\n' })
  expect(warnings).toEqual(
    (await readFiles({ 'tank.fields.yml': '- id: depth\n  type: float\n  unit: meter\n' })).warnings,
  )
})
