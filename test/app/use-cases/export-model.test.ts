import { expect, test } from 'vitest'
import { exportModel } from '../../../dist/app/use-cases/export-model.js'
import { reject } from '../../../dist/app/use-cases/review.js'
import { DnaValidator } from '../../../dist/src/dna/index.js'
import { EXPORTS } from '../../../dist/src/generate/exports.js'
import { correcting } from '../../support/correcting.ts'
import { databaseOf } from '../../support/databases.ts'
import { fixture, readText } from '../../support/folders.ts'
import { csvRows, HIRE_MANUAL, HIRE_SCHEMA, tablesIn } from '../../support/legacy-system.ts'

async function workspace(files = { 'hire.sql': HIRE_SCHEMA, 'manual.md': HIRE_MANUAL }) {
  const w = await correcting(files)
  const formatOf = (name) => EXPORTS.find((one) => one.name === name)
  const exported = (name, request = {}) => exportModel(w.context.store, formatOf(name), request)
  return { w, exported, tables: async (request) => tablesIn(await exported('sql', request)) }
}

test('a noun gets a table when a reviewer confirms it or gives it a field, and all do on request', async () => {
  const { w, tables } = await workspace()
  const before = await tables()
  const added = async (request) => (await tables(request)).filter((name) => !before.includes(name))
  expect(await added({ all: true })).toEqual(['dockets', 'drawers', 'labels', 'refunds', 'vans'])
  const fact = { object: 'docket', field: 'number' }
  await w.correct([
    { action: 'confirm', path: 'resources.Refund' },
    { action: 'confirm', path: 'tasks.clerk-open-drawer' },
    { action: 'add', document: 'manual.md', quote: 'signs the docket', ...fact },
  ])
  expect(await added()).toEqual(['dockets', 'refunds'])
})

test('a reviewer’s list of values is closed, where prose gave an example', async () => {
  const { w, exported } = await workspace({ 'a.md': 'The librarian marks the item as lost.' })
  expect(await exported('sql')).not.toContain('CHECK')
  await w.correct({ action: 'set', path: 'Item.status', field: 'values', value: 'lost, found' })
  expect(await exported('sql')).toContain(`"status" IN ('lost', 'found')`)
})

test('only narrows every export to the named records and those that they refer to', async () => {
  const { w, exported, tables } = await workspace()
  const only = ['tools']
  expect(await tables({ only })).toEqual(['bays', 'depots', 'tools'])
  expect(await tables({ only: 'resources.Depot, refund' })).toEqual(['depots', 'refunds'])
  const db = await databaseOf('sqlite', await exported('sql', { only, dialect: 'sqlite' }))
  await expect(db.run("insert into tools (bay, site) values (1, 'N')")).rejects.toThrow(/foreign key/i)
  for (const { name } of EXPORTS) expect(await exported(name, { only }), name).not.toMatch(/voucher|refund|notice/i)
  expect(JSON.parse(await exported('dna', { only })).tasks).toMatchObject([
    { actor: 'Clerk', operation: 'Tool.Inspect' },
  ])
  await expect(exported('sql', { only: ['Tool', 'Yacht'] })).rejects.toThrow('has no record called "Yacht"')
  await expect(exported('sql', { only: ',' })).rejects.toThrow('name at least one record')

  await w.correct({ action: 'rename', path: 'resources.Depot', name: 'Yard' })
  const migration = await exported('migration', { only: ['Yard'] })
  expect(migration).toContain('ALTER TABLE "depots" RENAME TO "yards"')
  expect(migration).not.toMatch(/CREATE|DROP TABLE/)
})

test('whichever one noun of the sample is named, the DNA is valid', async () => {
  const names = ['collections-procedure.md', 'lending-policy.md', 'legacy-schema.sql']
  const { w, exported } = await workspace(
    Object.fromEntries(names.map((name) => [name, readText(fixture('sample', name))])),
  )
  const nouns = [...w.keys('resources'), ...w.keys('roles')]
  expect(nouns.length).toBeGreaterThan(10)
  const validator = new DnaValidator()
  for (const only of nouns) {
    const operational = JSON.parse(await exported('dna', { only }))
    expect(validator.validate(operational, 'operational').errors, only).toEqual([])
    expect(validator.validateCrossLayer({ operational }).errors, only).toEqual([])
  }
})

test('the mapping follows renames, and lists what was rejected as dropped', async () => {
  const { w, exported } = await workspace()
  await w.correct([
    { action: 'rename', path: 'resources.Depot', name: 'Yard' },
    { action: 'rename', path: 'Bay.bayno', name: 'number' },
  ])
  for (const path of ['resources.Notice', 'resources.Tool.attributes.grade'])
    await reject(w.context, path, { by: 'Ana' })
  const lines = csvRows(await exported('mapping')).map((row) => Object.values(row).slice(0, 9).join('|'))
  expect(lines).toEqual(
    expect.arrayContaining([
      'depots|phone|varchar(12)|yards|phone|varchar(12)|kept|no|unique',
      'bays|bayno|int|bays|number|bigint|renamed|yes|primary',
      'tools|grade|enum (new, worn)||||dropped||',
      'notices|words|text||||dropped||',
    ]),
  )
  expect(await exported('sql')).toMatch(/FOREIGN KEY \("bay", "site"\) REFERENCES "bays" \("number", "depotcode"\)/)
})

test('a likely foreign key that a reviewer accepts becomes a constraint', async () => {
  const { w, exported } = await workspace({
    'a.sql': 'CREATE TABLE vans (van_id int PRIMARY KEY); CREATE TABLE trips (trip_id int PRIMARY KEY, van_id int);',
  })
  expect(await exported('sql')).not.toContain('FOREIGN KEY')
  await w.correct({ action: 'key', table: 'trips', column: 'van_id', references: 'vans', accepted: true })
  expect(await exported('sql')).toContain('FOREIGN KEY ("van_id") REFERENCES "vans" ("van_id")')
})
