import { expect, test } from 'vitest'
import { withAllStored } from '../../../src/generate/view/stored.ts'
import { entryAt, modelOf } from '../../support/chunks.ts'
import { compilerErrors, openapiErrors, validatorsOf } from '../../support/consumers.ts'
import { databaseOf } from '../../support/databases.ts'
import { dnaModel, exported } from '../../support/exports.ts'
import { modelOfFiles, tablesIn } from '../../support/legacy-system.ts'

const PROSE = 'The clerk prints the label. Only managers may approve refunds. Each invoice has a due date.'
const LOST = 'The librarian marks the item as lost.'

const tablesOf = async (model) => tablesIn(await exported('sql', model))

test('a noun of which nothing is stored gets no table, and each schema export names it', async () => {
  const model = modelOf({ 'a.md': PROSE })
  expect(await tablesOf(model)).toEqual(['invoices'])
  expect(await tablesOf(withAllStored(model))).toEqual(['invoices', 'labels', 'refunds'])
  for (const format of ['sql', 'openapi', 'typescript', 'json-schema']) {
    expect(await exported(format, model)).toMatch(/Left out: 2 nouns .*--all.*Label, Refund/s)
    expect(await exported(format, withAllStored(model))).not.toContain('Left out')
  }
  expect(Object.keys(validatorsOf(await exported('json-schema', model)))).toEqual(['Invoice'])
})

test('its operations keep their routes and callers, without the CRUD routes', async () => {
  const model = modelOf({ 'a.md': PROSE })
  const text = await exported('openapi', model)
  expect(await openapiErrors(text)).toEqual([])
  const { paths } = JSON.parse(text)
  expect(Object.keys(paths)).toEqual(['/invoices', '/invoices/{id}', '/labels/{id}/print', '/refunds/{id}/approve'])
  expect(paths['/refunds/{id}/approve'].post['x-roles']).toEqual(['Manager'])
  const use = `
    import type { Operations } from './model'
    declare const system: Operations
    await system.refund.approve({ id: 'u', role: 'Manager' }, 'r-1')`
  expect(compilerErrors({ 'model.ts': await exported('typescript', model), 'use.ts': use })).toBe('')
})

test('a DNA file that declares a resource means it', async () => {
  expect(await tablesOf(dnaModel({ domain: { resources: [{ name: 'Label' }] } }))).toEqual(['labels'])
})

test('beside a schema, one field in passing is too little', async () => {
  const beside = (prose) => modelOfFiles({ 'a.sql': 'CREATE TABLE vans (plate text);', 'a.md': prose })
  expect(await tablesOf(await beside('Each invoice has a due date.'))).toEqual(['vans'])
  expect(await tablesOf(await beside('Each invoice has a due date and a total amount.'))).toEqual(['invoices', 'vans'])
})

test('a status that prose names is an example in every schema, and cites its passage', async () => {
  const model = modelOf({ 'a.md': LOST })
  expect(entryAt(model, 'resources.Item').annotations['resources.Item.attributes.status']).toMatchObject([
    { kind: 'example-values', value: ['lost'], evidence: [{ quote: LOST }] },
  ])
  const db = await databaseOf('sqlite', await exported('sql', model, { dialect: 'sqlite' }))
  await db.run("insert into items (status) values ('found')")
  const { Item } = validatorsOf(await exported('json-schema', model))
  expect([Item({ status: 'found' }), Item.schema.properties.status.examples]).toEqual([true, ['lost']])
  expect(await exported('openapi', model)).not.toContain('"enum"')
  expect(await exported('typescript', model)).toContain('status?: string')
  expect(await exported('dna-yaml', model)).not.toMatch(/StringPattern|"enum"/)
  expect(await exported('mermaid', model)).toContain('string status "such as lost"')
})

test('a list that a document states stays closed', async () => {
  const form = '# Item\n\n| Field | Type | Required |\n|---|---|---|\n| Status | One of: held, lost | Yes |\n'
  expect(await exported('sql', modelOf({ 'a.md': LOST, 'b.md': form }))).toContain(`"status" IN ('held', 'lost')`)
})
