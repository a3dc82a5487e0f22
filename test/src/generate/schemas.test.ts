import { expect, test } from 'vitest'
import { modelOf } from '../../support/chunks.ts'
import { compilerErrors, markdownNodes, openapiErrors, validatorsOf } from '../../support/consumers.ts'
import { awkward, exported, LINES, library, MARKS } from '../../support/exports.ts'

test('the JSON Schema takes records that fit the documents, and no others', async () => {
  const { Book, Atlas, Loan } = validatorsOf(await exported('json-schema', library()))
  const book = { id: 'b1', title: 'Emma', shelf: 'A1', pages: 400, published_on: '1815-12-23', authors: [1, 2] }
  expect([Book(book), Atlas({ ...book, scale: 0.5 }), Loan({ book: 'b1', reader_id: 4 })]).toEqual([true, true, true])
  const faults = [
    { title: undefined },
    { title: 'E' },
    { title: 'E'.repeat(21) },
    { shelf: 'a' },
    { pages: 1.5 },
    { pages: 0 },
    { state: 'lost' },
    { published_on: 'soon' },
    { authors: 1 },
  ]
  expect(faults.filter((fault) => Book({ ...book, ...fault }) || Atlas({ ...book, ...fault }))).toEqual([])
  expect(Book.schema.properties.title.description).toMatch(/^As on the spine\.\n.*Source: model\.json, line \d+/s)
})

test('the JSON Schema compiles with awkward names, and a restated attribute replaces its parent’s', async () => {
  const { Order, RushOrder } = validatorsOf(await exported('json-schema', awkward()))
  expect(Order({ group: 1, state: LINES, [MARKS]: 'x' })).toBe(true)
  expect([RushOrder({ group: 1, select: 1 }), RushOrder({ group: 1, select: 'x' })]).toEqual([true, false])
})

test('the types let the compiler check records and callers', async () => {
  const use = `
    import type { Atlas, Loan, Operations } from './model'
    declare const system: Operations
    const atlas: Atlas = { id: 'b1', title: 'World', state: 'in', authors: [1], scale: 0.5 }
    export const loan: Loan = { id: 1, book: atlas.id }
    export const title: string = (await system.book.lend({ id: 'u', role: 'Librarian' }, atlas.id)).title
    // @ts-expect-error
    system.book.lend({ id: 'u', role: 'Porter' }, atlas.id)
    // @ts-expect-error
    atlas.state = 'lost'
    // @ts-expect-error
    export const bare: Loan = { id: 1 }`
  const marked = `
    import type { OperationsType, Order } from './awkward'
    declare const system: OperationsType
    export const order: Order = await system.order.new({ id: 'u', role: 'User' }, 1)
    order.state = ${JSON.stringify(LINES)}`
  const files = {
    'model.ts': await exported('typescript', library()),
    'awkward.ts': await exported('typescript', awkward()),
    'empty.ts': await exported('typescript', modelOf({})),
  }
  expect(compilerErrors({ ...files, 'use.ts': use, 'marked.ts': marked })).toBe('')
  expect(files['model.ts']).toMatch(/As on the spine\.[^/]*Source: model\.json, line \d+/)
})

test('OpenAPI has CRUD routes and one for each operation, with who may call it', async () => {
  const text = await exported('openapi', library())
  expect(await openapiErrors(text)).toEqual([])
  const { paths } = JSON.parse(text)
  const routes = Object.entries(paths).flatMap(([path, { parameters, ...methods }]) =>
    Object.entries(methods).map(([method, { security = [] }]) =>
      [method, path, ...security.map(({ bearer }) => bearer)].join(' '),
    ),
  )
  expect(routes.filter((route) => route.includes(' /books'))).toEqual([
    'get /books',
    'post /books',
    'get /books/{id}',
    'put /books/{id}',
    'delete /books/{id} Librarian',
    'post /books/{id}/fetch Porter',
    'post /books/{id}/lend Librarian',
  ])
  expect(paths['/books/{id}/lend'].post).toMatchObject({
    description: expect.stringContaining('Only if state is in (model.json, line'),
    responses: { 409: expect.anything() },
  })
})

test('a role to which an operation is forbidden may not call it', async () => {
  const model = modelOf({ 'a.md': 'Auditors may approve refunds.\n\nTellers must not approve refunds.' })
  const { post } = JSON.parse(await exported('openapi', model)).paths['/refunds/{id}/approve']
  expect(post.security).toEqual([{ bearer: ['Auditor'] }])
  expect(post.description).toContain('Forbidden to Teller (a.md, line 3)')
})

test('OpenAPI is valid with awkward names or none, and its descriptions are text', async () => {
  const text = await exported('openapi', awkward())
  expect([await openapiErrors(text), await openapiErrors(await exported('openapi', modelOf({})))]).toEqual([[], []])
  const nodes = markdownNodes(JSON.parse(text).paths['/orders/{id}/new'].post.description)
  expect(new Set(nodes.map(({ type }) => type))).toEqual(new Set(['root', 'paragraph', 'text']))
  expect(nodes[2].value).toBe(MARKS)
})
