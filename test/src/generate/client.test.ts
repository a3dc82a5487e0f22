import { join } from 'node:path'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { client } from '../../../src/generate/client/client.ts'
import { apiOf } from '../../../src/generate/view/api.ts'
import { meets } from '../../../src/generate/view/conditions.ts'
import { checksOf } from '../../../src/generate/view/field-checks.ts'
import { allFieldsOf } from '../../../src/generate/view/record-type.ts'
import { passes } from '../../../src/generate/view/value-tests.ts'
import { modelOf } from '../../support/chunks.ts'
import { compilerErrors } from '../../support/consumers.ts'
import { servedPrototype } from '../../support/contract.ts'
import { depot } from '../../support/depot.ts'
import { awkward, dnaModel, LINES, library, MARKS, noun } from '../../support/exports.ts'
import { tempFolder } from '../../support/folders.ts'

const clientOf = async (model) => import(join(tempFolder({ 'client.ts': client(model) }), 'client.ts'))

const refusal = (promise) => promise.then(expect.unreachable, (error) => error)

const NAMES =
  `Request Response Error Record Promise Date Omit Partial Object Array Map Set Number String RegExp JSON Math
  Function Boolean Symbol Headers ApiClient ApiError ValidationError ListPage FieldsOf Actor FIELDS FORMS T Name`.split(
    /\s+/,
  )

const namedLikeGlobals = () => dnaModel({ domain: { resources: NAMES.map((name) => noun(name, { on: 'date' })) } })

test('it compiles strictly, with or without the DOM, and lets the compiler check calls', async () => {
  const use = `
    import { ApiClient, type Bay, ValidationError } from './depot'
    const api = new ApiClient({ baseUrl: '/api', role: 'Clerk' })
    const driver = await api.createDriver({ depot_code: 'ABC', age: null })
    export const standing: 'trainee' | 'qualified' = (await api.as('Foreman').updateDriver(driver.id, driver)).standing
    export const bays: Bay[] = (await api.listBays({ search: 'ABC' })).items
    await api.deleteBay({ depot_code: 'ABC', position: 1 }).catch((error) => error instanceof ValidationError)
    // @ts-expect-error
    api.createDriver({ age: 20 })
    // @ts-expect-error
    api.createDriver({ depot_code: null })
    // @ts-expect-error
    api.loadParcel('one')
    // @ts-expect-error
    api.as('Stranger')`
  const models = { depot: await depot(), awkward: awkward(), globals: namedLikeGlobals(), library: library() }
  const files = { 'use.ts': use }
  for (const [name, model] of Object.entries(models)) files[`${name}.ts`] = client(model)
  const flags =
    `noUnusedLocals noUncheckedIndexedAccess exactOptionalPropertyTypes noImplicitOverride erasableSyntaxOnly
    noPropertyAccessFromIndexSignature verbatimModuleSyntax`.split(/\s+/)
  expect(compilerErrors(files, Object.fromEntries(flags.map((flag) => [flag, true])))).toBe('')
  const withFetch = `import { ApiClient } from './empty'\nexport const api = new ApiClient({ baseUrl: '/api', fetch })`
  const others = { 'empty.ts': client(modelOf({})), 'fetch.ts': withFetch }
  expect(compilerErrors({ ...files, ...others }, { lib: ['es2020', 'dom'] })).toBe('')
})

test('it works against the prototype, and each refusal has its class and its passage', async () => {
  const model = await depot()
  const { ApiClient, ConflictError, ForbiddenError, NotFoundError, ValidationError } = await clientOf(model)
  const { url, requests } = await servedPrototype(model)
  const api = new ApiClient({ baseUrl: `${url}/`, role: 'Clerk', token: 'secret', headers: { 'X-Trace': '7' } })
  await api.createDepot({ code: 'ZED', name: 'North & South' })
  expect(['X-Role', 'Authorization', 'X-Trace'].map((name) => requests[0].get(name))).toEqual([
    'Clerk',
    'Bearer secret',
    '7',
  ])
  expect(await api.listDepots({ search: 'north &', limit: 1 })).toEqual({
    items: [await api.readDepot('ZED')],
    total: 1,
  })
  expect(await api.updateDepot('ZED', { name: 'East' })).toEqual({ code: 'ZED', name: 'East' })
  const bay = await api.createBay({ depot_code: 'ZED', position: 4 })
  const { id } = await api.createParcel({ ...bay, label: 'Books', weight: 30 })

  const forbidden = await refusal(api.deliverParcel(id))
  expect(forbidden).toBeInstanceOf(ForbiddenError)
  expect(forbidden.violations[0].passages).toEqual([
    { place: 'policy.md, line 3', quote: 'A clerk must not deliver a parcel.' },
  ])
  expect(await refusal(api.as('Loader').loadParcel(id))).toBeInstanceOf(ConflictError)
  expect((await api.as('Foreman').loadParcel(id)).status).toBe('loaded')
  expect(await api.deleteBay(bay)).toBeUndefined()
  expect(await refusal(api.readParcel(id))).toBeInstanceOf(NotFoundError)

  const unchecked = new ApiClient({ baseUrl: url, validate: false })
  const faults = [
    ['createDriver', { depot_code: 'ZED', age: 17 }, ValidationError],
    ['createDriver', { depot_code: 'ZED', standing: null }, ValidationError],
    ['createParcel', { ...(await api.createBay(bay)), label: 'Anvil', weight: 500.01 }, ConflictError],
  ]
  for (const [method, fields, kind] of faults) {
    const count = requests.length
    const own = await refusal(api[method](fields))
    expect(requests).toHaveLength(count)
    const { status, violations, wasSent } = await refusal(unchecked[method](fields))
    expect(own).toBeInstanceOf(kind)
    expect([own.status, own.wasSent, wasSent]).toEqual([status, false, true])
    expect(own.violations).toMatchObject(violations.map(({ field, passages }) => ({ field, passages })))
    expect(own.message).toContain(violations[0].passages[0].quote)
  }
})

test('a key stays in its segment, and an answer that is no problem is an ApiError', async () => {
  const { ApiClient, ApiError } = await clientOf(library())
  const urls = []
  const fetch = async (url) => new Response('<h1>Down</h1>', { status: urls.push(url) === 1 ? 502 : 200 })
  const api = new ApiClient({ baseUrl: '/api', fetch })
  expect(await refusal(api.lendBook('a/b?c#d'))).toMatchObject({ name: 'ApiError', status: 502, violations: [] })
  expect((await refusal(api.readBook('b1'))).message).toBe('GET /api/books/b1 did not answer with JSON')
  for (const id of ['..', '.', '', undefined]) expect(await refusal(api.deleteBook(id))).toBeInstanceOf(ApiError)
  expect(urls).toEqual(['/api/books/a%2Fb%3Fc%23d/lend', '/api/books/b1'])
})

test('users’ text stays text, and nouns named like globals break nothing', async () => {
  const api = new (await clientOf(awkward())).ApiClient({ baseUrl: '' })
  expect(api.validate('createOrder', { group: 1, state: LINES, [MARKS]: 'x' })).toEqual([])
  expect(api.validate('createOrder', { group: 1, [MARKS]: 1, toString: 1 }).map(({ field }) => field)).toEqual([
    MARKS,
    'toString',
  ])
  const { ApiClientType, ValidationErrorType } = await clientOf(namedLikeGlobals())
  expect(await refusal(new ApiClientType({ baseUrl: '' }).createError({ on: 'soon' }))).toBeInstanceOf(
    ValidationErrorType,
  )
})

const EDGES = [
  null,
  '',
  'A1',
  'ABC',
  'abc',
  'in',
  'booked',
  '😀😀',
  'a\0',
  'QQ==',
  'Q',
  true,
  [],
  [1, 1],
  [1, 2],
  ['1'],
  {},
]
const TIMES = [
  '2024-02-29',
  '2023-02-29',
  '2026-13-01',
  '2026-03-01T09:30:00Z',
  '2026-03-01T24:00:00Z',
  '2026-03-01T09:30:00+01:00',
]
const NUMBERS = [0, 1, 1.5, 17, 18, 500, 999.99, 1000, -1000, 5000, 5001, 2 ** 53, Number.NaN]
const anyValue = fc.oneof(fc.string({ maxLength: 25, size: 'max' }), fc.double(), fc.integer())

test('its checks of fields agree with those of the prototype', async () => {
  const files = dnaModel(
    { domain: { resources: [noun('Scan', { data: 'string' })] } },
    { 'resources.Scan.attributes.data': { 'stated-type': 'blob' } },
  )
  const values = [...EDGES, ...TIMES, ...NUMBERS, ...fc.sample(anyValue, 60)]
  const kinds = new Set()
  for (const model of [library(), await depot(), files]) {
    const api = new (await clientOf(model)).ApiClient({ baseUrl: '' })
    const { routes, commentary } = apiOf(model)
    for (const { id, record } of routes.filter(({ kind }) => kind === 'create'))
      for (const field of allFieldsOf(record).filter(({ name }) => name !== 'id')) {
        const checks = checksOf(record, field, commentary)
        const failed = values.map((value) =>
          checks.find((one) => !passes(one, value, (pattern, text) => new RegExp(pattern, 'u').test(text))),
        )
        const found = values.map((value) =>
          api.validate(id, { [field.name]: value }).find((one) => one.field === field.name),
        )
        expect(
          found.map((one) => one?.words),
          `${id} ${field.name}`,
        ).toEqual(failed.map((one) => one?.words))
        for (const one of failed) kinds.add(one?.kind)
      }
  }
  expect([...kinds].filter(Boolean).sort().join(' ')).toBe(
    'digits max max-length min min-length pattern required type values',
  )
})

test('its conditions agree with those of the prototype, for every operator', async () => {
  const tried = { size: [5, [null, 4, 5, 6]], due: ['2026-03-02', [null, '2026-03-01', '2026-03-02', '2026-03-03']] }
  const rules = Object.entries(tried).flatMap(([attribute, [value]]) =>
    ['eq', 'neq', 'gt', 'gte', 'lt', 'lte', 'in', 'not_in', 'present', 'absent'].map((operator, at) => ({
      target: `Job${attribute}${'abcdefghij'[at]}`,
      conditions: [{ attribute, operator, value: at > 7 ? undefined : at > 5 ? [value] : value }],
    })),
  )
  const model = dnaModel({
    domain: { resources: rules.map(({ target }) => noun(target, { size: 'number', due: 'date' })) },
    operations: rules.map(({ target }) => ({ name: `${target}.Create`, target, action: 'Create' })),
    rules: rules.map(({ target, conditions }) => ({ operation: `${target}.Create`, type: 'condition', conditions })),
  })
  const api = new (await clientOf(model)).ApiClient({ baseUrl: '' })
  const routes = apiOf(model).routes.filter(({ kind, conditions }) => kind === 'create' && conditions.length > 0)
  expect(routes).toHaveLength(20)
  for (const {
    id,
    conditions: [condition],
  } of routes)
    for (const value of tried[condition.field.name][1])
      expect(api.validate(id, { [condition.field.name]: value }).length === 0, `${condition.words}: ${value}`).toBe(
        meets(condition, value, true),
      )
})
