import { expect, test } from 'vitest'
import { contractTests } from '../../../src/generate/contract-tests/contract-tests.ts'
import { modelOf } from '../../support/chunks.ts'
import { compilerErrors } from '../../support/consumers.ts'
import { bare, outcomeOf, servedPrototype } from '../../support/contract.ts'
import { TANK } from '../../support/deepthought.ts'
import { depot } from '../../support/depot.ts'
import { awkward, dnaModel, library, noun } from '../../support/exports.ts'
import { root } from '../../support/folders.ts'
import { readFiles } from '../../support/notations.ts'

async function against(served, tested = served, env = {}) {
  const server = await servedPrototype(served)
  const before = server.rows()
  return { ...(await outcomeOf(contractTests(tested), `${server.url}/`, env)), server, before }
}

test('they pass against the prototype, cite their passages, and leave its rows as they were', async () => {
  const model = await depot()
  const { passed, skipped, todo, faults, server, before } = await against(model, model, { API_TOKEN: 'secret' })
  expect([...faults, ...skipped]).toEqual([])
  expect(server.rows()).toEqual(before)
  expect(new Set(server.requests.slice(1).map((one) => one.get('Authorization')))).toEqual(new Set(['Bearer secret']))
  expect([...passed, ...todo].filter((name) => !/\.(?:sql|json|md), line \d+: “/.test(name))).toEqual([])
  expect(passed).toContain(
    'Parcel > POST /parcels/{id}/deliver > Clerk must not deliver Parcel | policy.md, line 3: “A clerk must not deliver a parcel.” > refuses Clerk',
  )
  expect(todo.map(bare)).toMatchInlineSnapshot(`
    [
      "Bay > Depot code must have at most 3 characters > refuses 4 characters (not tested: another rule refuses that too)",
      "Depot > Code must have at most 3 characters > refuses 4 characters (not tested: another rule refuses that too)",
      "Driver > Depot code must have at most 3 characters > refuses 4 characters (not tested: another rule refuses that too)",
      "Parcel > Depot code must have at most 3 characters > refuses 4 characters (not tested: another rule refuses that too)",
      "Parcel > Weight must have at most 3 digits before the point > accepts 999.99 (not tested: another rule refuses that)",
      "Parcel > Depot code must refer to a Depot > keeps the Depot that it refers to, from being deleted (not tested: another record that it needs may refer to the same)",
      "Parcel > POST /parcels/{id}/inspect > Within 2 days (Foreman) (not tested: nothing here keeps time)",
    ]
  `)
})

test('where rules are switched off, the cases of those rules fail, and no others', async () => {
  const lax = await depot(
    [" CHECK (code ~ '^[A-Z]{3}$')", ''],
    ['name varchar(20) NOT NULL UNIQUE', 'name varchar(21) NOT NULL'],
    [' CHECK (age >= 18)', ''],
    ["DEFAULT 'trainee' CHECK (standing IN ('trainee', 'qualified'))", "DEFAULT 'qualified'"],
    ['label varchar(12) NOT NULL', 'label varchar(12)'],
    ['weight > 0', 'weight >= 0'],
    ['manager_id integer REFERENCES drivers (id) ON DELETE SET NULL', 'manager_id integer'],
    ['{"role":"Foreman"}]', '{"role":"Foreman"},{"role":"Clerk"}]'],
    ['A clerk must not deliver a parcel.', ''],
    ['"value":500', '"value":501'],
    ['"value":25', '"value":26'],
    ['"operator":"eq","value":"qualified"', '"operator":"present"'],
    ['"operator":"eq","value":"loaded"', '"operator":"neq","value":"booked"'],
    [',{"attribute":"delivered_at","set":"now"}', ''],
  )
  expect((await against(lax, await depot())).failed.map(bare)).toMatchInlineSnapshot(`
    [
      "Depot > Code must match ^[A-Z]{3}$ > refuses “NH!”",
      "Depot > Name must have at most 20 characters > refuses 21 characters",
      "Depot > No two have the same Name > refuses a second with the same",
      "Depot > Manager must refer to a Driver > refuses one that is not there",
      "Depot > Manager must refer to a Driver > is emptied with the Driver that it refers to, when that is deleted",
      "Driver > Age must be at least 18 > refuses 17",
      "Driver > Standing must be trainee or qualified > refuses “other”",
      "Driver > Standing is “trainee” unless given > is filled in",
      "Parcel > Label is required > refuses a record without it",
      "Parcel > Weight must be over 0 > refuses 0",
      "Parcel > POST /parcels > Only if weight is at most 500 > refuses 500.01",
      "Parcel > PUT /parcels/{id} > Only if weight is at most 500 > refuses 500.01",
      "Parcel > POST /parcels/{id}/deliver > Clerk must not deliver Parcel > refuses Clerk",
      "Parcel > POST /parcels/{id}/deliver > Only if driver.standing is qualified > refuses “trainee”",
      "Parcel > POST /parcels/{id}/deliver > Only if status is loaded > refuses “delivered”",
      "Parcel > POST /parcels/{id}/deliver > Sets Delivered at to now > changes the record",
      "Parcel > POST /parcels/{id}/load > The documents give “load Parcel” to Loader and Foreman, and to nobody else > refuses every other role, and a caller with none",
      "Parcel > POST /parcels/{id}/load > For Loader, only if weight is at most 25 > refuses 25.01",
    ]
  `)
})

test('where rules are too strict, the cases just inside them fail', async () => {
  const strict = await depot(
    ['label varchar(12)', 'label varchar(11)'],
    ['age >= 18', 'age > 18'],
    ['{"role":"Loader"},{"role":"Foreman"}]', '{"role":"Loader"}]'],
    ['"operator":"lte","value":500', '"operator":"lt","value":500'],
  )
  expect((await against(strict, await depot())).failed.map(bare)).toMatchInlineSnapshot(`
    [
      "Driver > Age must be at least 18 > accepts 18",
      "Parcel > Label must have at most 12 characters > accepts 12 characters",
      "Parcel > POST /parcels > Only if weight is at most 500 > accepts 500",
      "Parcel > PUT /parcels/{id} > Only if weight is at most 500 > accepts 500",
      "Parcel > POST /parcels/{id}/load > The documents give “load Parcel” to Loader and Foreman, and to nobody else > allows Foreman",
      "Parcel > POST /parcels/{id}/load > For Loader, only if weight is at most 25 > does not bind Foreman",
      "Parcel > POST /parcels/{id}/load > Sets Status to loaded > changes the record",
    ]
  `)
})

test('a Deepthought field is tried at its bounds, in its unit and by its step', async () => {
  const fields = TANK['tank.fields.yml'].replace(
    '    - exclusiveMinimum: 0\n',
    '$&    - precision: {value: 5, unit: millimeter}\n    - multipleOf: 0.5\n',
  )
  const { passed, todo, faults } = await against((await readFiles({ ...TANK, 'tank.fields.yml': fields })).model)
  expect(faults).toEqual([])
  expect([...passed, ...todo].map(bare).filter((name) => name.startsWith('Tank > Depth'))).toMatchInlineSnapshot(`
    [
      "Tank > Depth must be a number > accepts such a value",
      "Tank > Depth must be a number > refuses “18”",
      "Tank > Depth must be over 0 centimeters > accepts 0.5 centimeters",
      "Tank > Depth must be over 0 centimeters > refuses 0 centimeters",
      "Tank > Depth must be at most 180 centimeters > accepts 180 centimeters",
      "Tank > Depth must be at most 180 centimeters > refuses 180.5 centimeters",
      "Tank > Depth: Precision: 0.5 (not tested: values are not rounded)",
      "Tank > Depth: Multiple of: 0.5 (not tested: values are not rounded)",
    ]
  `)
})

test('they pass with lists, kinds of records, awkward names and marks in every text', async () => {
  for (const model of [library(), awkward()]) {
    const { passed, skipped, faults } = await against(model)
    expect(faults).toEqual([])
    expect(passed.length).toBeGreaterThan(100)
    // An order and its group each require the other.
    expect(skipped.filter((name) => !/order|group/i.test(name))).toEqual([])
  }
})

const KNOTS = `CREATE TABLE grades (letter char(1) PRIMARY KEY, rank integer NOT NULL UNIQUE CHECK (rank BETWEEN 1 AND 40));
CREATE TABLE units (code varchar(30) PRIMARY KEY, head varchar(6) NOT NULL REFERENCES units (code));
CREATE TABLE badges (serial varchar(8) PRIMARY KEY, issued date NOT NULL UNIQUE);
CREATE TABLE passes (
  badge varchar(4) NOT NULL UNIQUE REFERENCES badges (serial),
  grade char(1) DEFAULT '?' REFERENCES grades (letter),
  stage varchar(9) CHECK (stage IN ('new', 'valid', 'void'))
);`

test('they can be run again, with few keys to choose from, narrow references and records that must stay', async () => {
  const when = (action, value) => ({
    operation: `Pass.${action}`,
    type: 'condition',
    conditions: [{ attribute: 'stage', operator: 'eq', value }],
  })
  const sets = (action, set) => ({
    name: `Pass.${action}`,
    target: 'Pass',
    action,
    changes: set && [{ attribute: 'stage', set }],
  })
  const rules = {
    domain: { name: 'knots', resources: [{ name: 'Pass' }] },
    operations: [sets('Create', 'new'), sets('Issue', 'valid'), sets('Cancel', 'void'), sets('Delete')],
    rules: [when('Issue', 'new'), when('Cancel', 'valid'), when('Delete', 'void')],
  }
  const policy = 'Nobody may update a pass.\n\nNobody may delete a badge.\n'
  const { model } = await readFiles({ 'schema.sql': KNOTS, 'rules.json': JSON.stringify(rules), 'policy.md': policy })
  const [text, { url }] = [contractTests(model), await servedPrototype(model)]
  for (const run of ['first', 'second']) {
    const { passed, faults } = await outcomeOf(text, url)
    expect(faults, run).toEqual([])
    expect(passed.map(bare)).toEqual(
      expect.arrayContaining([
        'Pass > DELETE /passes/{id} > Only if stage is void > accepts “void”',
        'Pass > PUT /passes/{id} > Nobody may update Pass > refuses every role',
        'Pass > Badge must have at most 4 characters > refuses 5 characters',
        'Unit > Head must refer to a Unit > accepts one that is there',
      ]),
    )
  }
})

test('a pattern that backtracks for ever, or a text too long to send, is a todo', async () => {
  const model = dnaModel(
    { domain: { resources: [noun('Note', { code: 'string', body: 'text' })] } },
    {
      'resources.Note.attributes.code': { pattern: '^(?:a|a){60}$' },
      'resources.Note.attributes.body': { 'max-length': 4_000_000_000 },
    },
  )
  const todos = contractTests(model)
    .match(/(?<=it\.todo\().*/g)
    .join('\n')
  expect(todos).toContain('the text would be too long')
  expect(todos).toContain('refuses any other (not tested: none was found')
})

test('the file compiles, imports only Vitest, and is the same each time', async () => {
  const models = { depot: await depot(), awkward: awkward(), empty: modelOf({}) }
  const files = {}
  for (const [name, model] of Object.entries(models)) files[`${name}.test.ts`] = contractTests(model)
  const options = { types: ['node'], typeRoots: [`${root}/node_modules/@types`], skipLibCheck: true }
  expect(compilerErrors(files, { ...options, paths: { vitest: [`${root}/node_modules/vitest`] } })).toBe('')
  expect(files['awkward.test.ts'].match(/^import .*/gm)).toEqual([expect.stringMatching(/from "vitest"$/)])
  expect(contractTests(await depot())).toBe(files['depot.test.ts'])
})
