import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { acceptanceOf } from '../../app/use-cases/corrections/gap-requests.ts'
import { gapRequests } from '../../app/use-cases/corrections/on-gaps.ts'
import { gapReview } from '../../app/use-cases/gaps.ts'
import { ligase } from '../support/cli.ts'
import { correcting } from '../support/correcting.ts'
import { tempFolder } from '../support/folders.ts'
import { HIRE_FIRM } from '../support/hire-firm.ts'

async function hireFirm(files = HIRE_FIRM) {
  const w = await correcting(files)
  const gaps = () => w.context.store.read((db) => gapReview(db))
  async function row(table, column) {
    const own = (await gaps()).tables.find((one) => one.table === table)
    return column ? own.columns.find((one) => one.column === column) : own
  }
  const keys = async () => (await gaps()).keys.map(({ table, column }) => `${table}.${column}`)
  return Object.assign(w, { gaps, row, likelyKeys: keys })
}

const namesOf = ({ attributes }) => attributes.map(({ name }) => name)

test('a sure link is made in the model, under the documents’ names, and its two sides are compared', async () => {
  const w = await hireFirm()
  expect(w.keys('resources')).not.toContain('MstCust')
  expect(w.values('roles.Customer', 'table')).toEqual(['mst_cust'])
  expect(w.values('roles.Customer', 'alias')).toEqual(expect.arrayContaining(['mst_cust', 'MstCust']))
  expect(w.values('roles.Customer.attributes.credit_limit', 'column')).toEqual(['crdt_lmt'])
  expect(w.values('resources.EquipmentCategory.attributes.daily_rate', 'column')).toEqual(['dailyrate'])
  expect(w.at('relationships.HireAgreement.customer')).toMatchObject({ to: 'Customer', attribute: 'customer' })
  expect(w.model.conflicts.map(({ summary }) => summary).sort()).toEqual([
    expect.stringContaining('greatest length of Customer.customer_name'),
    expect.stringContaining('values of Equipment.condition'),
    expect.stringContaining('whether Customer.email_address is required'),
  ])
  expect((await w.gaps()).unstored).toEqual(['resources.Inspection', 'roles.Customer.attributes.marketing_opt_in'])
})

test('a table and a record that meet by name keep their names, and cannot be parted', async () => {
  const w = await hireFirm({
    'schema.sql': 'create table customers (creditlimit numeric, email varchar(80));',
    'customers.md': HIRE_FIRM['customers.md'],
  })
  expect(namesOf(w.at('roles.Customer'))).toContain('creditlimit')
  await expect(w.correct({ action: 'part', table: 'customers', name: 'Customer' })).rejects.toThrow('same name')
})

test('a parted link stays parted after its documents change, and comes back when that is undone', async () => {
  const w = await hireFirm()
  const column = await w.correct({ action: 'part', table: 'mst_cust', column: 'CUST_NM', name: 'Customer name' })
  const table = await w.correct({ action: 'part', table: 'mst_equip', name: 'Equipment' })
  await w.write({ 'schema.sql': `${HIRE_FIRM['schema.sql']}\nCREATE TABLE trn_spare (id integer);` })
  expect(namesOf(w.at('roles.Customer'))).toEqual(expect.arrayContaining(['cust_nm', 'customer_name']))
  expect(w.keys('resources')).toEqual(expect.arrayContaining(['Equipment', 'MstEquip']))
  expect((await w.row('mst_cust', 'cust_nm')).match).toBeUndefined()
  expect((await w.row('mst_equip')).match?.name).not.toBe('Equipment')
  expect(w.model.conflicts.map(({ topic }) => topic)).toEqual(['required'])
  expect(w.states()).toEqual(['applied', 'applied'])
  await w.expectPortable()
  await w.undo(column)
  await w.undo(table)
  expect(w.model.conflicts).toHaveLength(3)
})

test('a suggestion is settled by a join, or by a rename where the model lacks what the documents mention', async () => {
  const w = await hireFirm()
  const requests = []
  for (const place of [['mst_cust', 'on_stop_flg'], ['trn_hireline', 'equip_id'], ['trn_hireline']]) {
    requests.push(acceptanceOf(await w.row(...place)))
    await w.correct(requests.at(-1))
    expect((await w.row(...place)).match).toMatchObject({ status: 'joined', by: 'reviewer' })
  }
  expect(requests.map(({ action }) => action)).toEqual(['join', 'rename', 'rename'])
  expect(w.values('resources.HireItem.attributes.equipment', 'column')).toEqual(['equip_id'])
  await expect(w.correct({ action: 'part', table: 'trn_hireline', name: 'Hire item' })).rejects.toThrow('undo that')
})

test('an accepted key is a reference that names its reviewer, and a refused one is not listed again', async () => {
  const w = await hireFirm()
  const key = { action: 'key', table: 'mst_equip', column: 'equip_cat_id', references: 'mst_equip_cat' }
  const id = await w.correct({ ...key, accepted: true })
  await w.correct({ action: 'key', table: 'trn_ha_hdr', column: 'depot_id', references: 'mst_depot', accepted: false })
  const path = 'resources.Equipment.attributes.equipment_category'
  expect(w.at('resources.Equipment').attributes).toContainEqual(
    expect.objectContaining({ name: 'equipment_category', type: 'reference', resource: 'EquipmentCategory' }),
  )
  expect(w.values(path, 'decided')).toEqual([expect.objectContaining({ by: 'Ana', field: 'resource' })])
  expect(w.keys('relationships')).toContain('Equipment.equipment_category')
  expect(await w.likelyKeys()).toEqual(['trn_hireline.equip_id'])
  await w.expectPortable()
  await w.write({ 'schema.sql': HIRE_FIRM['schema.sql'].replace('TABLE mst_equip_cat', 'TABLE mst_grade') })
  expect(w.states()).toEqual(['dormant', 'applied'])
  await w.write({ 'schema.sql': HIRE_FIRM['schema.sql'] })
  await w.undo(id)
  expect(await w.likelyKeys()).toContain('mst_equip.equip_cat_id')
})

test('a decision on what the schema does not have is refused', async () => {
  const w = await hireFirm()
  const key = { action: 'key', table: 'trn_ha_hdr', column: 'cust_id', references: 'mst_cust', accepted: true }
  await expect(w.correct(key)).rejects.toThrow('is a foreign key already')
  await expect(w.correct({ ...key, column: 'nope' })).rejects.toThrow('has no column "nope"')
  await expect(w.correct({ ...key, references: 'nope' })).rejects.toThrow('no schema has a table "nope"')
  const verdict = { verb: 'accept', names: ['trn_ha_hdr.depot_id'], isOnKeys: false }
  await expect(w.context.store.read((db) => gapRequests(db, verdict))).rejects.toThrow('add --key')
})

test('the command lists the gaps, decides on them and takes that back; the report has them too', async () => {
  const cwd = tempFolder(Object.fromEntries(Object.entries(HIRE_FIRM).map(([name, text]) => [`docs/${name}`, text])))
  const run = async (...args) => (await ligase(args, { cwd, env: { LIGASE_USER: 'Ana' } })).stdout
  await run('ingest', 'docs', '--out', 'out')
  expect(readFileSync(join(cwd, 'out', 'report.html'), 'utf8')).toContain('trn_ha_hdr.depot_id → mst_depot')
  expect(await run('export', 'report')).toContain('trn_ha_hdr.depot_id → mst_depot')
  expect(await run('gaps')).toMatch(
    /Of 7 tables: 5 joined, 1 suggested.*crdt_lmt += credit limit.*on_stop_flg \? On stop/s,
  )
  expect(await run('gaps', 'accept', '--key', 'trn_*')).toContain('Ana accepted trn_hireline.equip_id as a foreign key')
  expect(await run('export', 'sql')).toMatch(/REFERENCES "depots"/)
  await run('gaps', 'accept', '--key', '--undo', 'trn_ha_hdr.depot_id')
  const gaps = JSON.parse(await run('gaps', '--json'))
  expect(gaps.keys).toEqual([
    { table: 'mst_equip', column: 'equip_cat_id', references: 'mst_equip_cat' },
    { table: 'trn_ha_hdr', column: 'depot_id', references: 'mst_depot' },
  ])
  expect([gaps, gaps.tables[0], gaps.tables[0].match].map(Object.keys)).toEqual([
    ['tables', 'keys', 'unstored'],
    ['table', 'match', 'columns'],
    ['name', 'status', 'source'],
  ])
})
