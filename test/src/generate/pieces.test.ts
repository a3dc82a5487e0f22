import fc from 'fast-check'
import { expect, test } from 'vitest'
import { compactJson, jsonFile, jsonPieces } from '../../../src/generate/syntax/pieces.ts'

const joined = (texts) => [...texts].join('')

test('JSON in pieces is what JSON.stringify gives', () => {
  fc.assert(
    fc.property(fc.dictionary(fc.string(), fc.anything({ maxDepth: 4 })), (value) => {
      expect(joined(compactJson(value))).toBe(JSON.stringify(value))
      expect(joined(jsonFile(value))).toBe(`${JSON.stringify(value, null, 2)}\n`)
    }),
  )
})

test('no piece holds much of a long list', () => {
  const value = { domain: { resources: Array.from({ length: 20_000 }, (_, at) => ({ name: `Form${at}` })) } }
  const pieces = [...jsonPieces(jsonFile(value))]
  expect(JSON.parse(pieces.join(''))).toEqual(value)
  expect(Math.max(...pieces.map(({ length }) => length))).toBeLessThan(70_000)
})
