import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { parse } from 'yaml'
import { awkward, dnaModel, exported, library, noun, oneOf } from '../../support/exports.ts'
import { nounsIn, ROUND_TRIPS, readFiles, roundTrip } from '../../support/notations.ts'

describe.for(ROUND_TRIPS)('$format $dialect, read again', (trip) => {
  test.for([library, awkward])('gives the nouns and attributes of %o', async (build) => {
    const { back, expected, warnings } = await roundTrip(build(), trip)
    // Only a DNA file may make two nouns each a kind of the other.
    for (const path of ['resources.Hen', 'resources.Egg']) delete expected[path]?.parent
    expect(nounsIn(back)).toEqual(expected)
    expect(warnings).toEqual([])
  })

  test('keeps lengths, ranges and whole numbers', async () => {
    const { notes } = await readFiles({ [trip.file]: await exported(trip.format, library(), trip) })
    expect(notes('resources.Book.attributes.title')).toMatchObject({ 'min-length': 2, 'max-length': 20 })
    expect(notes('resources.Book.attributes.pages')).toMatchObject({
      min: 1,
      max: 5000,
      'stated-type': expect.stringMatching(/int/i),
    })
  })

  test('keeps any text as a name, a description or a value', async () => {
    const traps = [
      'String',
      'Source: x',
      'dna: {}',
      'a,',
      '...',
      'null',
      'No',
      '1',
      '{{ a }}',
      'a: {{ b }}',
      ' x ',
      '*/',
    ]
    const text = fc.oneof(fc.string({ minLength: 1 }), fc.constantFrom(...traps, 'PropertyType', 'Properties', 'id'))
    const property = fc.asyncProperty(text, text, text, async (name, description, value) => {
      const attributes = { [name]: { ...oneOf(value, 'other'), description } }
      const model = dnaModel({ domain: { resources: [noun('Note', attributes, { description })] } })
      const { back, expected } = await roundTrip(model, trip)
      expect(nounsIn(back)).toEqual(expected)
    })
    await fc.assert(property, { seed: 1, numRuns: 150 })
  })
})

test('dna-yaml is plain YAML in the notation’s own terms, and cites its passages', async () => {
  const text = await exported('dna-yaml', library())
  const { Objects, Schemas } = parse(text).DNA
  expect(Objects.Book.Description).toBe('One copy on a shelf.')
  expect(Objects.Book.Properties).toMatchObject({
    Title: { PropertyType: 'String', Required: true, StringMinLength: 2, StringMaxLength: 20 },
    Pages: { PropertyType: 'Integer', IntegerMinimum: 1, IntegerMaximum: 5000 },
    State: { PropertyType: 'String', StringPattern: '/^(in|out)$/' },
    Authors: { PropertyType: 'Array', DataItemType: 'Author' },
    PublishedOn: 'Date',
  })
  expect(Object.keys(Schemas)).toEqual(['DeleteBook', 'FetchBook', 'LendBook'])
  expect(text).toMatch(/# Source: model\.json, line \d+: .*\n {8}PublishedOn/)
  expect((await readFiles({ 'dna.yaml': text })).keys('operations')).toEqual(['Book.Delete', 'Book.Fetch', 'Book.Lend'])
})
