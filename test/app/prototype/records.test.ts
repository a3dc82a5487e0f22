import { expect, test } from 'vitest'
import { withAllStored } from '../../../src/generate/view/stored.ts'
import { awkward, dnaModel, exported, library, MARKS, noun } from '../../support/exports.ts'
import { HIRE_SCHEMA } from '../../support/legacy-system.ts'
import { readFiles } from '../../support/notations.ts'
import { prototypeOf } from '../../support/prototype.ts'

const hireShop = async () => prototypeOf((await readFiles({ 'hire.sql': HIRE_SCHEMA })).model)
const wordsOf = ({ status, body }) => [status, ...body.violations.map(({ words }) => words)]

test('it serves the routes of the OpenAPI export, and no others', async () => {
  const model = library()
  const { send } = prototypeOf(model)
  const { paths } = JSON.parse(await exported('openapi', model))
  expect((await send('GET /openapi.json')).body).toMatchObject({ paths, servers: [{ url: '/api' }] })
  for (const [path, item] of Object.entries(paths))
    for (const method of ['get', 'post', 'put', 'delete', 'patch']) {
      const { status, body } = await send(`${method.toUpperCase()} /api${path.replace('{id}', '999')}`)
      expect(status === 405, `${method} ${path}`).toBe(!(method in item))
      expect(body?.detail ?? '').not.toContain('gives no route')
    }
  expect(wordsOf(await send('GET /api/shelves'))).toEqual([404, 'The model gives no route /api/shelves'])
})

test('a record is created, read, replaced, searched and deleted', async () => {
  const { send } = prototypeOf(library())
  const book = { title: 'Émile', rare: false, pages: 12, price: 0.1, published_on: '1762-05-01' }
  const made = await send('POST /api/books', { body: book })
  expect(made).toMatchObject({ status: 201, body: { id: '7', ...book } })
  expect((await send('GET /api/books/7')).body).toEqual(made.body)
  expect((await send('GET /api/books?search=éMILE+1762')).body).toEqual([made.body])

  const replaced = await send('PUT /api/books/7', { body: { title: 'Emile', pages: null } })
  expect(replaced.body).toEqual({ id: '7', title: 'Emile', authors: [], loans: [] })
  expect(wordsOf(await send('PUT /api/books/7', { body: { id: '5', title: 'Emile' } }))).toEqual([
    422,
    'Id is the key, and cannot change',
  ])

  expect((await send('DELETE /api/books/7', { role: 'Librarian' })).status).toBe(204)
  expect((await send('GET /api/books/7')).status).toBe(404)
})

test('a list comes in pages, with its total', async () => {
  const { send } = prototypeOf(library())
  const { body, headers } = await send('GET /api/authors?limit=2&offset=1')
  expect([body.map(({ id }) => id), headers.get('x-total-count')]).toEqual([[2, 3], '3'])
  expect(wordsOf(await send('GET /api/authors?limit=501'))).toEqual([422, 'limit must be a whole number from 1 to 500'])
})

test('it starts with example rows, which stop being examples once they are changed', async () => {
  const { send } = prototypeOf(library())
  expect((await send('GET /api/authors/2')).body).toEqual({ id: 2, name: 'Example name 2' })
  await send('PUT /api/authors/2', { body: { name: 'Ada' } })
  await send('POST /api/authors', { body: { name: 'Bea' } })
  expect((await send('GET /prototype/examples')).body).toMatchObject({
    Author: ['[1]', '[3]'],
    Loan: ['[1]', '[2]', '[3]'],
  })
})

test('the number of a deleted record is not used again', async () => {
  const { send } = prototypeOf(library())
  await send('DELETE /api/authors/3')
  expect((await send('POST /api/authors', { body: {} })).body.id).toBe(4)
})

test('every field that does not fit is named, and nothing is saved', async () => {
  const { send } = prototypeOf(library())
  const body = {
    title: 'x',
    shelf: 'a1',
    pages: 1.5,
    rare: 'yes',
    published_on: '2026-02-30',
    state: 'lost',
    authors: [1, 1],
  }
  const refused = await send('POST /api/books', { body })
  expect(refused.headers.get('content-type')).toBe('application/problem+json')
  expect(wordsOf(refused)).toEqual([
    422,
    'Title must have at least 2 characters',
    'Shelf must match ^[A-Z]\\d+$',
    'Pages must be a whole number',
    'Rare must be true or false',
    'Published on must be a date, such as 2026-03-01',
    'State must be in or out',
    'Authors must be a list of ids, each a whole number',
  ])
  expect(wordsOf(await send('POST /api/books', { body: { title: 'ok', colour: 'red' } }))).toEqual([
    422,
    'The documents give Book no field “colour”',
  ])
  expect(wordsOf(await send('POST /api/books', { body: [] }))).toEqual([422, 'Send the Book as a JSON object'])
  expect((await send('GET /api/books?search=ok')).body).toEqual([])
})

test('a kind of another record has its fields, and is listed as one of those too', async () => {
  const { send } = prototypeOf(library())
  const { body } = await send('POST /api/atlases', { body: { title: 'Alps', scale: 5, authors: [2] } })
  expect((await send(`GET /api/books/${body.id}`)).body).toEqual({
    id: body.id,
    title: 'Alps',
    authors: [2],
    loans: [],
  })
  expect((await send(`DELETE /api/books/${body.id}`, { role: 'Librarian' })).status).toBe(409)
  expect((await send(`DELETE /api/atlases/${body.id}`)).status).toBe(204)
  expect((await send(`GET /api/books/${body.id}`)).status).toBe(404)
})

test('a list holds records that exist, and those that point back at its owner', async () => {
  const { send } = prototypeOf(library())
  const book = (body) => send('POST /api/books', { body: { title: 'Tides', ...body } })
  expect(wordsOf(await book({ authors: [1, 9] }))).toEqual([422, 'Authors refers to Author 9, which is not there'])
  const { body: made } = await book({ authors: [3, 1], loans: [2] })
  expect(made).toMatchObject({ authors: [3, 1], loans: [2] })
  expect((await send('GET /api/loans/2')).body.book).toBe(made.id)
  expect((await send('DELETE /api/authors/3')).status).toBe(409)
  expect((await send(`PUT /api/books/${made.id}`, { body: { title: 'Tides', authors: [1] } })).body).toMatchObject({
    authors: [1],
    loans: [2],
  })
  expect((await send('DELETE /api/authors/3')).status).toBe(204)
})

test('a schema’s defaults, keys and references hold, each refusal with its line', async () => {
  const { send } = await hireShop()
  const quotes = ({ status, body }) => [
    status,
    ...body.violations.flatMap(({ passages }) => passages.map(({ quote }) => quote)),
  ]
  const tool = await send('POST /api/tools', { body: {} })
  expect(tool.body).toEqual({ tool_no: 4, day_rate: 9.5, grade: 'new', added: expect.stringMatching(/^\d{4}-.*Z$/) })
  expect(quotes(await send('POST /api/tools', { body: { day_rate: null } }))).toEqual([
    422,
    expect.stringContaining('NOT NULL'),
  ])
  expect(wordsOf(await send('POST /api/tools', { body: { day_rate: 1000 } }))).toEqual([
    422,
    'Day rate must have at most 3 digits before the point',
  ])

  await send('POST /api/depots', { body: { depotcode: 'a/b', opened: '2020-01-01' } })
  const bay = { depotcode: 'a/b', bayno: 7 }
  expect((await send('POST /api/bays', { body: bay })).body).toEqual({ ...bay, sign: 'none', heated: true })
  expect((await send('GET /api/bays/a%2Fb/7')).status).toBe(200)
  expect(quotes(await send('POST /api/bays', { body: { ...bay, sign: 'b' } }))).toEqual([
    409,
    'PRIMARY KEY (depotcode, bayno)',
  ])
  expect(quotes(await send('POST /api/bays', { body: { ...bay, bayno: 8 } }))).toEqual([
    409,
    'UNIQUE (depotcode, sign)',
  ])
  expect(quotes(await send('POST /api/tools', { body: { bay: 8, site: 'a/b' } }))).toEqual([
    422,
    expect.stringContaining('FOREIGN KEY (bay, site)'),
  ])

  expect(wordsOf(await send('DELETE /api/tools/1'))).toEqual([409, 'Repair 1, 1 still refers to this Tool'])
  expect((await send('DELETE /api/depots/a%2Fb')).status).toBe(204)
  expect((await send('GET /api/bays/a%2Fb/7')).status).toBe(404)
})

test('awkward names and marks in values stay text', async () => {
  const { send } = prototypeOf(withAllStored(awkward()))
  const { records, routes } = (await send('GET /prototype/model')).body
  for (const { path } of routes.filter(({ kind }) => kind === 'list'))
    expect((await send(`GET /api${path}?search=%25'`)).status).toBe(200)
  expect(records.length).toBeGreaterThan(15)
  const body = { description: MARKS, properties: '1', required: true }
  expect((await send('POST /api/strings', { body })).body).toEqual({ id: 4, ...body })
  expect((await send('POST /api/strings', { body: { description: 'a\0b' } })).status).toBe(422)
})

test('a pattern that backtracks for ever refuses the value, and the prototype goes on', async () => {
  const model = dnaModel(
    { domain: { resources: [noun('Tag', { code: 'string' })] } },
    { 'resources.Tag.attributes.code': { pattern: '^(a+)+$' } },
  )
  const { send } = prototypeOf(model)
  expect((await send('POST /api/tags', { body: { code: `${'a'.repeat(60)}!` } })).status).toBe(422)
  expect((await send('POST /api/tags', { body: { code: 'aa' } })).status).toBe(201)
})
