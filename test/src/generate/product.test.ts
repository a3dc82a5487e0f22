import { expect, test } from 'vitest'
import { exportModel } from '../../../dist/app/use-cases/export-model.js'
import { EXPORTS } from '../../../dist/src/generate/exports.js'
import { withAllStored } from '../../../src/generate/view/stored.ts'
import { modelOf } from '../../support/chunks.ts'
import { correcting } from '../../support/correcting.ts'
import { awkward, dnaModel, exported, library, noun } from '../../support/exports.ts'
import { fixture, readText } from '../../support/folders.ts'
import { productFaults } from '../../support/product.ts'

const layer = async (name, model = library()) => JSON.parse(await exported(`product-${name}`, model))
const named = (list, wanted) => list.find(({ name }) => name === wanted)
const namesIn = (list) => list.map(({ name }) => name)

const digits = () =>
  dnaModel({
    domain: { resources: [noun('W2', { year: 'number' }), noun('Form')] },
    operations: ['W2', 'Form'].map((target) => ({ name: `${target}.File`, target, action: 'File' })),
  })
const prose = () =>
  modelOf({ 'a.md': 'The clerk must sign the letter. The manager trains the clerk. A claim has an amount.' })

test.for(Object.entries({ library, awkward, digits, prose }))(
  'the layers of the %s model are valid together, and have the routes of the OpenAPI export',
  async ([, model]) => {
    expect(await productFaults(model())).toEqual([])
    expect(await productFaults(withAllStored(model()))).toEqual([])
  },
)

test('so are those of a policy, a procedure and a schema of the sample', async () => {
  const names = ['collections-procedure.md', 'lending-policy.md', 'legacy-schema.sql']
  const { model } = await correcting(Object.fromEntries(names.map((name) => [name, readText(fixture('sample', name))])))
  expect(await productFaults(model)).toEqual([])
})

test('Product Core has the Resources, Operations and Rules, and no Person', async () => {
  const core = await layer('core')
  expect(namesIn(core.resources)).toEqual(['Atlas', 'Author', 'Book', 'Card', 'Loan'])
  expect(named(core.operations, 'Book.Lend')).toMatchObject({ resource: 'Book', action: 'Lend' })
  expect(named(core.rules, 'BookIsIn').conditions).toEqual([{ attribute: 'state', operator: 'eq', value: 'in' }])
  expect(namesIn(core.relationships)).toEqual(['Book.authors', 'Book.loans'])
})

test('an endpoint has its roles, its key, its fields and its passage', async () => {
  const { endpoints, resources } = await layer('api', prose())
  expect(endpoints.find(({ operation }) => operation === 'Letter.Sign')).toEqual({
    method: 'POST',
    path: '/letters/{id}/sign',
    operation: 'Letter.Sign',
    description: expect.stringContaining('a.md, line 1: “The clerk must sign the letter.”'),
    roles: ['Clerk'],
    params: [{ name: 'id', in: 'path', type: 'string', required: true }],
  })
  expect(named(resources, 'Claim').fields).toMatchObject([
    { name: 'id', readonly: true },
    { name: 'amount', attribute: 'amount', description: expect.stringContaining('A claim has an amount.') },
  ])
})

test('a resource has the fields that it inherits, with their values and references', async () => {
  const { resources } = await layer('api')
  const { fields } = named(resources, 'Atlas')
  expect(named(fields, 'state')).toMatchObject({ type: 'enum', values: ['in', 'out'] })
  expect(named(fields, 'authors')).toMatchObject({ type: 'reference', resource: 'Author', many: true })
  expect(named(fields, 'scale').type).toBe('number')
  expect([named(resources, 'Book').resource, named(resources, 'Reader').resource]).toEqual(['Book', undefined])
})

test('a record has four pages, and its forms leave out a key that is generated', async () => {
  const { layout, pages, routes } = await layer('ui')
  expect(routes.filter(({ page }) => page.startsWith('Book')).map(({ path }) => path)).toEqual([
    '/books',
    '/books/new',
    '/books/:id',
    '/books/:id/edit',
  ])
  expect(layout.navigation).toContainEqual({ label: 'Books', route: '/books' })
  expect(named(named(pages, 'BookDetail').blocks, 'LendBook')).toMatchObject({
    operation: 'Book.Lend',
    roles: ['Librarian'],
  })
  expect(namesIn(named(pages, 'AuthorNew').blocks[0].fields)).toEqual(['name'])
})

test('a layer that could not be valid is refused, with the reason', async () => {
  const { context } = await correcting({ 'schema.sql': 'CREATE TABLE claim (id int PRIMARY KEY);' })
  const format = EXPORTS.find(({ name }) => name === 'product-api')
  await expect(exportModel(context.store, format, {})).rejects.toMatchObject({
    reason: 'invalid',
    message: expect.stringContaining('needs an Operation'),
  })
  await expect(layer('ui', modelOf({}))).rejects.toThrow('needs a record or an Operation')
})
