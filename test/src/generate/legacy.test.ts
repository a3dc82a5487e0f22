import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { compilerErrors, openapiErrors, validatorsOf } from '../../support/consumers.ts'
import { DIALECTS, databaseOf, heldBack } from '../../support/databases.ts'
import { exported } from '../../support/exports.ts'
import { csvRows, HIRE_SCHEMA, hireShop, modelOfFiles, tablesIn } from '../../support/legacy-system.ts'
import { nounsIn, roundTrip } from '../../support/notations.ts'

const ROWS = `
  insert into depots (depotcode, phone, opened) values ('N', '555', '2020-01-01'), ('S', '556', '2020-01-01');
  insert into bays (depotcode, bayno) values ('N', 1), ('S', 1);
  insert into tools (bay, site, helpline) values (1, 'N', '556')`

const schemaOf = (sql) => modelOfFiles({ 'schema.sql': sql })

describe.for(DIALECTS)('$dialect', ({ dialect, skip }) => {
  const sql = (model) => exported('sql', model, { dialect })
  const filled = async () => databaseOf(dialect, await sql(await hireShop()), ROWS)
  const migration = (earlier, model) => exported('migration', model, { earlier, dialect })
  const freshShape = async (model) => (await databaseOf(dialect, await sql(model))).shape()

  test('has at most a fifth more tables than the schema', async () => {
    expect(tablesIn(await sql(await hireShop()))).toEqual(['bays', 'depots', 'notices', 'repairs', 'tools', 'vouchers'])
  })

  test('refuses what the schema refused', { skip }, async () => {
    const db = await filled()
    await db.run('insert into repairs (id, tool_no) values (1, 1)')
    const refused = {
      "depots (depotcode, opened) values ('N', '2020-01-01')": /unique/i,
      "depots (depotcode, phone, opened) values ('E', '555', '2020-01-01')": /unique/i,
      "bays (depotcode, bayno, sign) values ('N', 1, 'other')": /unique/i,
      "bays (depotcode, bayno) values ('N', 2)": /unique/i,
      "bays (depotcode, bayno) values ('W', 1)": /foreign key/i,
      'tools (tool_no) values (1)': /unique/i,
      'tools (day_rate) values (0)': /day_rate_min/,
      'tools (day_rate) values (1000)': /overflow|day_rate_precision/,
      "tools (bay, site) values (2, 'N')": /foreign key/i,
      "tools (helpline) values ('N')": /foreign key/i,
      'repairs (id, tool_no) values (1, 1)': /unique/i,
    }
    for (const [rest, error] of Object.entries(refused))
      await expect(db.run(`insert into ${rest}`), rest).rejects.toThrow(error)
  })

  test('fills in the defaults, whose text stays text', { skip }, async () => {
    const db = await filled()
    expect(await db.rows("select motto, token from depots where depotcode = 'N'")).toEqual([
      { motto: "It's fine'); DROP TABLE depots; --", token: null },
    ])
    expect(await db.rows("select 1 from bays where heated and sign = 'none'")).toHaveLength(2)
    expect(await db.rows("select grade from tools where day_rate = 9.5 and added > '2020-01-01'")).toEqual([
      { grade: 'new' },
    ])
  })

  test('deletes as the schema did', { skip }, async () => {
    const db = await filled()
    await db.run("delete from depots where depotcode = 'S'")
    expect(await db.rows('select helpline from tools')).toEqual([{ helpline: null }])
    await db.run('delete from depots')
    expect([await db.rows('select * from bays'), await db.rows('select * from tools')]).toEqual([[], []])
  })

  test('says what it does not enforce', async () => {
    const text = await sql(await hireShop())
    expect(text).toMatch(/Not enforced: the default 0000-00-00\.\n {2}"opened"/)
    expect(text).toMatch(/Not enforced: the default \(concat.*\n {2}"token"/)
    expect(text).toMatch(/Not enforced: the checks on several columns\.\nCREATE TABLE "tools"/)
    expect(text).toContain('Not enforced: the reference to Bay, since this column is no key of it.')
    expect(text).toMatch(/Not enforced: the reference to Van, which has no table\.\n.*\n {2}"van" (?:bigint|INTEGER)\n/)
  })

  test('reads back as the same nouns, and exports the same constraints again', { skip }, async () => {
    const model = await schemaOf(HIRE_SCHEMA.replace(' REFERENCES vans (van_no)', ''))
    const { back, expected, warnings } = await roundTrip(model, { format: 'sql', dialect, file: 'schema.sql' })
    expect([nounsIn(back), warnings]).toEqual([expected, []])
    expect(await freshShape(back)).toEqual(await freshShape(model))
  })

  test('a migration keeps the rows, and holds back a new key and a narrower precision', { skip }, async () => {
    const [before, after] = [
      await hireShop(),
      await hireShop(
        HIRE_SCHEMA.replace('decimal(5,2)', 'decimal(4,1)')
          .replace("DEFAULT 'none'", "DEFAULT 'bare'")
          .replace('PRIMARY KEY (tool_no, id)', 'PRIMARY KEY (id)')
          .replace('words text', 'words text PRIMARY KEY')
          .replace('ON DELETE SET NULL', 'ON DELETE CASCADE'),
      ),
    ]
    const script = await migration(before, after)
    expect(script.match(/(?<=^-- - ).*/gm)).toEqual([
      'notices.words becomes required: fill it in first.',
      'notices.id is dropped, with its values.',
      'tools.day_rate may have 4 digits at most, 1 of them after the point.',
      'notices.words becomes the primary key.',
      'repairs.id becomes the primary key.',
    ])
    const rows = `${ROWS}; update tools set day_rate = 1.25; insert into notices (words) values ('Shut')`
    const db = await databaseOf(dialect, await sql(before), rows, script)
    expect(await db.rows('select 1 from tools where day_rate = 1.25')).toHaveLength(1)
    await db.run("insert into bays (depotcode, bayno) values ('N', 2)")
    expect(await db.rows('select sign from bays where bayno = 2')).toEqual([{ sign: 'bare' }])
    await db.run(heldBack(script))
    expect(await db.shape()).toEqual(await freshShape(after))
    expect(await db.rows('select words from notices')).toEqual([{ words: 'Shut' }])
  })

  test('a schema’s column keeps its values when its attribute gets another name', { skip }, async () => {
    const hinted = HIRE_SCHEMA.replace('  depotcode char', '  -- dna: {"name": "code"}\n  depotcode char')
    const [before, after] = [await hireShop(), await hireShop(hinted)]
    const script = await migration(before, after)
    const db = await databaseOf(dialect, await sql(before), ROWS, script)
    expect([heldBack(script), await db.shape()]).toEqual(['', await freshShape(after)])
    expect(await db.rows('select code from depots order by code')).toEqual([{ code: 'N' }, { code: 'S' }])
  })

  test('any change of keys, defaults and precisions ends at the new schema', { skip, timeout: 120_000 }, async () => {
    const type = fc.constantFrom(
      'int',
      'int NOT NULL AUTO_INCREMENT',
      "int DEFAULT '1'",
      'decimal(4,1) DEFAULT 2',
      'decimal(6,2)',
      "char(2) DEFAULT '3'",
    )
    const columns = fc.shuffledSubarray(['id', 'a', 'b'], { maxLength: 2 })
    const table = fc.record({
      types: fc.tuple(type, type, type),
      key: columns,
      unique: columns,
      link: columns,
      target: fc.constantFrom('ants', 'bees'),
      action: fc.constantFrom('', 'ON DELETE CASCADE'),
    })
    const ddl = (name, { types: [id, a, b], key, unique, link, target, action }) => {
      const constraints = [
        key.length > 0 && `PRIMARY KEY (${key})`,
        unique.length > 0 && `UNIQUE (${unique})`,
        link.length > 0 && `FOREIGN KEY (${link}) REFERENCES ${target} ${action}`,
      ]
      return `CREATE TABLE ${name} (${[`id ${id}, a ${a}, b ${b}`, ...constraints.filter(Boolean)]});`
    }
    const schema = fc.tuple(table, table).map(([ants, bees]) => `${ddl('ants', ants)}\n${ddl('bees', bees)}`)
    const shared = dialect === 'postgres' && (await databaseOf(dialect))
    const shapeAfter = async (...scripts) => {
      const db = shared || (await databaseOf(dialect))
      if (shared) await db.run('rollback; drop schema public cascade; create schema public')
      for (const script of scripts) await db.run(script)
      return db.shape()
    }
    const property = fc.asyncProperty(schema, schema, async (old, now) => {
      const [before, after] = [await schemaOf(old), await schemaOf(now)]
      const script = await migration(before, after)
      expect(await shapeAfter(await sql(before), script, heldBack(script))).toEqual(await shapeAfter(await sql(after)))
    })
    await fc.assert(property, { numRuns: Number(process.env.LIGASE_TEST_RUNS ?? 40) })
  })
})

test('routes and types know a record by its own key', async () => {
  const model = await hireShop()
  const openapi = await exported('openapi', model)
  expect(await openapiErrors(openapi)).toEqual([])
  const { paths } = JSON.parse(openapi)
  expect(paths['/bays/{depotcode}/{bayno}'].parameters.map(({ schema }) => schema.type)).toEqual(['string', 'integer'])
  expect(paths['/depots/{id}'].parameters).toMatchObject([{ schema: { type: 'string' } }])
  const { Bay } = validatorsOf(await exported('json-schema', model))
  expect(Bay.schema.properties).toMatchObject({ heated: { default: true }, depotcode: { type: 'string' } })
  expect(Bay.schema.properties.id).toBeUndefined()
  const use = `
    import type { Bay, Operations } from './model'
    declare const system: Operations
    export const bay: Bay = { depotcode: 'N', bayno: 1, sign: 'a', heated: true }
    export const rate: number = (await system.tool.inspect({ id: 'u', role: 'Clerk' }, 1)).day_rate`
  expect(compilerErrors({ 'model.ts': await exported('typescript', model), 'use.ts': use })).toBe('')
})

test('the mapping has a row for each old column and each new one, and no formula', async () => {
  const model = await hireShop(`${HIRE_SCHEMA}CREATE TABLE \`=SUM(A1)\` (\`@Total\` int);`)
  const rows = csvRows(await exported('mapping', model))
  const lines = rows.map((row) => Object.values(row).slice(0, 11).join('|'))
  expect(lines).toEqual(
    expect.arrayContaining([
      'bays|depotcode|char(3)|bays|depotcode|varchar(3)|kept|yes|primary||depots.depotcode',
      'tools|day_rate|decimal(5,2)|tools|day_rate|numeric(5, 2)|kept|yes||9.5|',
      'tools|site|char(3)|tools|site|varchar(3)|kept|no|||bays.depotcode',
      '|||notices|id|bigint|new|yes|primary||',
      expect.stringMatching(/^'=SUM\(A1\)\|'@Total\|int\|\w+\|total\|bigint\|renamed/),
    ]),
  )
  expect(rows.filter((row) => row['Old column'])).toHaveLength(23)
  expect(rows.find((row) => row['Old column'] === 'opened')).toMatchObject({
    Notes: 'The old default is not carried over: 0000-00-00',
    Source: 'hire.sql, line 5',
  })
  expect(rows.find((row) => row['New column'] === 'serial').Notes).toBe('Needs a value for each row')
})
