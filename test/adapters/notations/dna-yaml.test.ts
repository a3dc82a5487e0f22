import { expect, test } from 'vitest'
import { readFiles } from '../../support/notations.ts'

const read = (yaml) => readFiles({ 'spec.yaml': yaml })

test('the basic form gives every type', async () => {
  const { dna, fields, notes, cited, warnings } = await read(`Recipe: # a dish
  Name: String
  Servings: Integer
  Cost: Number
  Vegan: Boolean
  AddedOn: Date
  CookedAt: DateTime
  Description: String
  Tags: [String]
  Cook: Cook
  Oven: {Degrees: Integer}
  Steps: [{Text: String}]
Cook:
  Recipes: [Recipe]
`)
  expect(fields).toEqual([
    'Cook.recipes: reference to Recipe',
    'Recipe.name: string',
    'Recipe.servings: number',
    'Recipe.cost: number',
    'Recipe.vegan: boolean',
    'Recipe.added_on: date',
    'Recipe.cooked_at: datetime',
    'Recipe.description: string',
    'Recipe.tags: string',
    'Recipe.cook: reference to Cook',
    'Recipe.oven: reference to Recipe Oven',
    'Recipe.steps: reference to Recipe Step',
    'RecipeOven.degrees: number',
    'RecipeStep.text: string',
  ])
  expect(dna.relationships.map(({ name, cardinality }) => `${name} ${cardinality}`)).toEqual([
    'Cook.recipes one-to-many',
    'Recipe.cook many-to-one',
    'Recipe.oven one-to-one',
    'Recipe.steps one-to-many',
  ])
  expect(dna.domain.resources[1].description).toBe('a dish')
  expect(notes('resources.Recipe.attributes.tags')).toEqual({ list: true })
  expect(cited('resources.Recipe.attributes.cost')).toEqual(['spec.yaml:4 Cost: Number'])
  expect(warnings).toEqual([])
})

test.for([
  [
    'String',
    'StringMinLength: 2, MaxLength: 9, StringPattern: /^a+$/',
    { 'min-length': 2, 'max-length': 9, pattern: '^a+$' },
  ],
  ['Integer', 'IntegerMinimum: 0, IntegerMaximum: 99', { 'stated-type': 'Integer', min: 0, max: 99 }],
  ['Number', 'NumberMinimum: 0.5, NumberMaximum: 9.5', { min: 0.5, max: 9.5 }],
  ['Boolean', 'BooleanEquals: True', { equals: true }],
  ['Date', 'DateMinimum: 2020-01-01, DateFormat: YYYY-MM-DD', { min: '2020-01-01', format: 'YYYY-MM-DD' }],
  ['DateTime', 'DateTimeFormat: ISO-8601', { format: 'ISO-8601' }],
])('the constraints of a %s are annotations', async ([type, constraints, expected]) => {
  const { dna, notes, warnings } = await read(
    `Jar:\n  Properties:\n    Lid: {PropertyType: ${type}, Required: True, Description: On top, ${constraints}}`,
  )
  expect(dna.domain.resources[0].attributes).toMatchObject([{ required: true, description: 'On top' }])
  expect(notes('resources.Jar.attributes.lid')).toEqual(expected)
  expect(warnings).toEqual([])
})

test('a command is an Operation, and an event is noted on it or on its Object', async () => {
  const { dna, keys, notes } = await read(`DNA:
  Objects:
    Parcel:
      Weight: Number
  Schemas:
    ShipParcel:
      Description: Hands it to the carrier
      Version: 1.0
      Properties: {Carrier: String}
    ParcelShipped: {Version: 1.1}
    ParcelLost: {Version: 2.0}
`)
  expect(keys('resources')).toEqual(['Parcel'])
  expect(dna.operations).toMatchObject([{ name: 'Parcel.Ship', description: 'Hands it to the carrier' }])
  expect(notes('operations.Parcel.Ship')).toMatchObject({
    version: '1.0',
    input: { Carrier: 'String' },
    event: { name: 'ParcelShipped', version: '1.1' },
  })
  expect(notes('resources.Parcel').event).toMatchObject({ name: 'ParcelLost' })
})

test('each fault names its line, and the rest is read', async () => {
  const { fields, warnings } = await read(`Jar:
  Label: Strng
  Size: {PropertyType: Integer, MaxLength: 3}
  Full: {PropertyType: Boolean, Required: perhaps}
`)
  expect(fields).toEqual(['Jar.label: string', 'Jar.size: number', 'Jar.full: boolean'])
  expect(warnings).toEqual([
    expect.stringMatching(/^2: .*"Strng"/),
    expect.stringMatching(/^3: .*MaxLength, which no number/),
    expect.stringMatching(/^4: .*"perhaps"/),
  ])
  await expect(read('Jar:\n  Size: [Integer\n')).rejects.toThrow(/is not valid YAML \(line \d/)
})

test('code fences are read with the prose around them, and other code is not', async () => {
  const fence = (language, code) => `\`\`\`${language}\n${code}\n\`\`\`\n`
  const page = [
    '# Post\n\nThe clerk weighs the parcel.\n',
    fence('yaml', 'Parcel:\n  Weight: Number\n  Sender: Sender'),
    fence('yaml', 'services:\n  web:\n    image: nginx'),
    fence('', 'Sender:\n  Name: String'),
    fence('yaml', 'DNA:\n  Objects: [oops'),
  ].join('\n')
  const { keys, fields, cited, warnings } = await readFiles({ 'post.md': page })
  expect(keys('tasks')).toEqual(['clerk-weigh-parcel'])
  expect(fields).toEqual(['Parcel.weight: number', 'Parcel.sender: reference to Sender', 'Sender.name: string'])
  expect(cited('resources.Parcel.attributes.weight')).toEqual(['post.md:7 Weight: Number'])
  expect(warnings).toEqual([expect.stringMatching(/^2\d: has a code block that is not valid YAML/)])
})

test.for([
  ['compose.yml', 'services:\n  web:\n    image: nginx\n    ports: ["80:80"]'],
  ['stack.yaml', 'Resources:\n  Bucket:\n    Type: AWS::S3::Bucket\n    Properties:\n      BucketName: b'],
  ['models.yml', 'version: 2\nmodels:\n  - name: orders\n    columns:\n      - name: id'],
  ['action.yml', 'name: Greet\ninputs:\n  who:\n    type: string\n    required: true'],
  ['biome.json', '{"$schema": "./schema.json", "formatter": {"lineWidth": 120}}'],
  ['package.json', '{"name": "x", "type": "module"}'],
])('%s is in no notation, and is skipped', async ([name, text]) => {
  await expect(readFiles({ [name]: text })).rejects.toMatchObject({ unsupported: true })
})

test('a type may be typed in full-width letters', async () => {
  expect((await read('Recipe:\n  Name: String\n  Servings: Ｉｎｔｅｇｅｒ\n')).fields).toContain(
    'Recipe.servings: number',
  )
})
