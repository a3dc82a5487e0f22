import { expect, test } from 'vitest'
import { exported, library } from '../../support/exports.ts'
import { readFiles } from '../../support/notations.ts'

const $schema = 'https://json-schema.org/draft/2020-12/schema'
const read = (schema, name = 'invoices.schema.json') => readFiles({ [name]: JSON.stringify(schema, null, 2) })
const ref = (name) => ({ $ref: `#/$defs/${name}` })
const object = (properties, more) => ({ type: 'object', properties, ...more })

test('objects are Resources, and other definitions are read where they are used', async () => {
  const { dna, fields, notes, cited, warnings } = await read({
    $schema,
    ...object(
      {
        number: { type: 'string', minLength: 3, maxLength: 8, pattern: '^I' },
        total: { type: 'number', exclusiveMinimum: 0, maximum: 900, description: 'With tax' },
        dueOn: { type: 'string', format: 'date' },
        paidAt: { type: ['string', 'null'], format: 'date-time' },
        state: ref('State'),
        payer: { anyOf: [ref('Company'), { type: 'null' }] },
        lines: { type: 'array', items: object({ count: { type: 'integer' } }) },
        copies: { type: 'array', items: { type: 'string', format: 'email' }, maxItems: 3 },
        corrects: { $ref: '#' },
        way: { oneOf: [{ const: 'card' }, { const: 'cash' }] },
      },
      { required: ['number', 'paidAt', 'state'] },
    ),
    $defs: {
      State: { type: 'string', enum: ['open', 'paid'] },
      Party: object({ name: { type: 'string' } }),
      Company: { allOf: [ref('Party'), object({ vat: { type: 'boolean' } }, { required: ['vat'] })] },
    },
  })
  expect(fields).toEqual([
    'Company.vat: boolean; required',
    'Invoice.number: string; required',
    'Invoice.total: number; optional',
    'Invoice.due_on: date; optional',
    'Invoice.paid_at: datetime; optional',
    'Invoice.state: one of open or paid; required',
    'Invoice.payer: reference to Company; optional',
    'Invoice.lines: reference to Invoice Line; optional',
    'Invoice.copies: string; optional',
    'Invoice.corrects: reference to Invoice; optional',
    'Invoice.way: one of card or cash; optional',
    'InvoiceLine.count: number; optional',
    'Party.name: string; optional',
  ])
  expect(dna.domain.resources[0].parent).toBe('Party')
  expect(dna.relationships.find(({ attribute }) => attribute === 'lines').cardinality).toBe('one-to-many')
  expect(notes('resources.Invoice.attributes.number')).toEqual({ 'min-length': 3, 'max-length': 8, pattern: '^I' })
  expect(notes('resources.Invoice.attributes.total')).toEqual({ min: 0, 'exclusive-min': 0, max: 900 })
  expect(notes('resources.Invoice.attributes.copies')).toEqual({ list: true, format: 'email', 'max-items': 3 })
  expect(cited('resources.Invoice.attributes.number')[0]).toMatch(/^invoices\.schema\.json:5 "number"/)
  expect(warnings).toEqual([])
})

test('a reference out of the file is not followed, and one in a loop ends', async () => {
  const { fields, notes, warnings } = await read({
    title: 'Bill',
    ...object({ far: { $ref: '/other.json#/Thing' }, lost: ref('Nothing'), loop: ref('A'), odd: { type: 'int' } }),
    $defs: { A: ref('B'), B: { allOf: [ref('A')] } },
  })
  expect(fields.map((field) => field.split(':')[0])).toEqual(['Bill.far', 'Bill.lost', 'Bill.loop', 'Bill.odd'])
  expect(notes('resources.Bill.attributes.far')).toEqual({ ref: '/other.json#/Thing' })
  expect(warnings).toEqual([
    expect.stringMatching(/^6: .*"\/other.json#\/Thing", which was not read/),
    expect.stringMatching(/^9: .*Nothing", which is not in the file/),
    expect.stringMatching(/^15: .*the type "int"/),
  ])
})

const API = `openapi: 3.0.3
info: {title: Kennel, version: '1'}
paths:
  /v1/dogs:
    get:
      parameters: [{$ref: '#/components/parameters/Page'}]
      responses:
        '200': {content: {application/json: {schema: {type: array, items: {$ref: '#/components/schemas/Dog'}}}}}
    post:
      operationId: admitDog
      summary: Takes a dog in
      security: [{oauth: [keeper]}]
      requestBody: {$ref: '#/components/requestBodies/Dog'}
  /v1/dogs/{id}:
    get: {operationId: getDogById}
    delete: {operationId: dogs_destroy}
  /v1/dogs/{id}/groom:
    post: {}
  /v1/dogs/{id}/meals:
    post:
      requestBody: {content: {application/json: {schema: {properties: {grams: {type: integer}}, required: [grams]}}}}
  /v1/dogs/checkout:
    get: {operationId: checkoutDog}
components:
  parameters:
    Page: {name: page, in: query}
  requestBodies:
    Dog: {content: {application/json: {schema: {$ref: '#/components/schemas/Dog'}}}}
  schemas:
    Dog:
      required: [name, age]
      properties:
        name: {type: string}
        age: {type: integer, minimum: 0, exclusiveMinimum: true, nullable: true}
`

test('the routes of an API are Operations on its schemas', async () => {
  const { dna, keys, fields, notes, cited, warnings } = await readFiles({ 'api.yaml': API })
  expect(keys('operations')).toEqual([
    'Dog.Admit',
    'Dog.Checkout',
    'Dog.Delete',
    'Dog.Get',
    'Dog.Groom',
    'Dog.List',
    'Meal.Create',
  ])
  expect(fields).toEqual(['Dog.name: string; required', 'Dog.age: number; optional', 'Meal.grams: number; required'])
  expect(dna.operations[0].description).toBe('Takes a dog in')
  expect(notes('operations.Dog.Admit')).toMatchObject({
    route: 'POST /v1/dogs',
    input: 'Dog',
    security: [{ oauth: ['keeper'] }],
  })
  expect(notes('operations.Dog.List')).toMatchObject({ output: ['Dog'], parameter: { name: 'page' } })
  expect(notes('resources.Dog.attributes.age')).toMatchObject({ 'exclusive-min': 0 })
  expect(cited('operations.Dog.Groom')).toEqual(['api.yaml:18 post: {}'])
  expect(warnings).toEqual([])
})

test('Swagger 2 is read, with its body among the parameters', async () => {
  const { fields, keys, notes, warnings } = await readFiles({
    'api.yaml': `swagger: 2.0
paths:
  /kayaks:
    post:
      parameters: [{ $ref: '#/parameters/Body' }, { in: formData, name: photo, type: file }]
      responses: { 200: { description: All, schema: { type: array, items: { $ref: '#/definitions/Kayak' } } } }
parameters:
  Body: { in: body, name: body, schema: { $ref: '#/definitions/Kayak' } }
definitions:
  Kayak:
    required: [seats, colour]
    properties: { seats: { type: integer, maximum: 3 }, colour: { type: string, x-nullable: true } }`,
  })
  expect(fields).toEqual(['Kayak.seats: number; required', 'Kayak.colour: string; optional'])
  expect(keys('operations')).toEqual(['Kayak.Create'])
  expect(notes('operations.Kayak.Create')).toMatchObject({
    input: 'Kayak',
    output: ['Kayak'],
    parameter: { name: 'photo' },
  })
  expect(warnings).toEqual([])
  await expect(readFiles({ 'api.yaml': 'swagger: "1.2"' })).rejects.toThrow(/line 1; convert it to OpenAPI 3/)
})

test('a schema in JSON is read in a code fence, and with a trailing comma', async () => {
  const text = '```json\n{"title": "Oar", "properties": {\n"length": {"type": "number"},\n}}\n```\n'
  const { fields, cited } = await readFiles({ 'oar.json': text })
  expect(fields).toEqual(['Oar.length: number; optional'])
  expect(cited('resources.Oar.attributes.length')[0]).toMatch('oar.json:3 "length"')
})

test.for([
  ['oar.json', '{"maximum":\nNaN}', 'NaN is no JSON value on line 2'],
  ['dna.json', '{"domain": {"name": "a",\n}}', 'a comma before the } on line 2'],
  ['dna.json', '// Ours\n{"domain": {"name": "a"}}', 'a comment on line 1'],
  ['dna.json', '```\n{"domain": {"name": "a"}}\n```', 'stands in a code fence'],
  ['oar.yaml', '- id: a\n\ttype: float\n', 'line 2: tabs are not allowed'],
])('%s with %j is refused with the cause', async ([name, text, cause]) => {
  await expect(readFiles({ [name]: text })).rejects.toThrow(cause)
})

const OAR = 'title: Oar\nproperties:\n  length:\n    type: number\n'

test.for([
  ['a code fence', `\`\`\`yaml\n${OAR}\`\`\`\n`, 4],
  ['a fence with words around it', `Here it is:\n\n~~~\n${OAR}~~~\n\nAsk: if unsure: ask.`, 6],
  ['no-break spaces', OAR.replaceAll(' ', '\u00a0'), 3],
])('YAML is read with %s, at its own lines', async ([, text, line]) => {
  const { fields, cited } = await readFiles({ 'oar.yaml': text })
  expect(fields).toEqual(['Oar.length: number; optional'])
  expect(cited('resources.Oar.attributes.length')[0]).toMatch(`oar.yaml:${line} length:`)
})

test.for(['openapi', 'json-schema'])('the %s export is read', async (format) => {
  const { fields, keys, warnings } = await readFiles({ 'out.json': await exported(format, library()) })
  expect(fields).toEqual(
    expect.arrayContaining(['Book.title: string; required', 'Book.state: one of in or out; optional']),
  )
  expect(keys('operations').includes('Book.Lend')).toBe(format === 'openapi')
  expect(warnings).toEqual([])
})
