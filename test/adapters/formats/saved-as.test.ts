import { readdirSync, readFileSync } from 'node:fs'
import fc from 'fast-check'
import { unzipSync, zipSync } from 'fflate'
import { expect, test } from 'vitest'
import { DocumentError } from '../../../src/document/document-error.ts'
import { fixture } from '../../support/folders.ts'
import { dnaOfFile } from '../../support/notations.ts'
import { linesIn, open } from './files.ts'

const bytesOf = (path) => readFileSync(fixture(path))
const dnaOf = (name) => dnaOfFile(name, bytesOf(name))
const inFolder = (folder) => readdirSync(fixture(folder)).map((name) => `${folder}/${name}`)

test.each([
  ...inFolder('saved-as')
    .filter((name) => /\.(?:docx|rtf)$/.test(name))
    .map((name) => [name, name.replace(/\w+$/, 'md')]),
  ['formats/loan-origination-sop.doc', 'saved-as/loan-origination-sop.md'],
  ['formats/loan-origination-sop.html', 'saved-as/loan-origination-sop.md'],
  ['formats/data-dictionary.xlsx', 'formats/data-dictionary.csv'],
])('%s gives the same blocks and primitives as %s', async (copy, original) => {
  expect(await linesIn(copy, bytesOf(copy))).toEqual(await linesIn(original, bytesOf(original)))
  expect(await dnaOf(copy)).toEqual(await dnaOf(original))
})

test('the fields of a data dictionary are found', async () => {
  const { resources } = (await dnaOf('formats/data-dictionary.xlsx')).domain
  expect(resources).toMatchObject([
    { name: 'LoanApplication', attributes: [{ name: 'amount' }, { name: 'branch_code' }] },
  ])
})

const harms = fc.record({
  cut: fc.option(fc.noBias(fc.nat()), { freq: 2 }),
  changes: fc.array(fc.tuple(fc.noBias(fc.nat()), fc.nat(255)), { maxLength: 30, size: 'max' }),
  inside: fc.boolean(),
})

function harmed(bytes, { cut, changes, inside }) {
  // A checksum would catch nearly all harm to a zip, so half of it is done to the parts within.
  if (inside && bytes[0] === 0x50 && bytes[1] === 0x4b) {
    const parts = Object.entries(unzipSync(bytes))
    const [name, part] = parts[(changes[0]?.[0] ?? 0) % parts.length]
    return zipSync(
      { ...Object.fromEntries(parts), [name]: harmed(part, { cut, changes: changes.slice(0, 2) }) },
      { level: 0 },
    )
  }
  const copy = Buffer.from(bytes)
  for (const [at, value] of changes) copy[at % copy.length] = value
  return cut === null ? copy : copy.subarray(0, cut % copy.length)
}

test.each([...inFolder('formats'), ...['docx', 'md', 'rtf'].map((type) => `saved-as/lending-policy.${type}`)])(
  'a damaged copy of %s gives a result or a DocumentError',
  async (name) => {
    const property = fc.asyncProperty(harms, async (harm) => {
      const result = await open(name, harmed(bytesOf(name), harm)).catch((error) => error)
      if (result instanceof Error) expect(result).toBeInstanceOf(DocumentError)
      else expect(result.document.blocks.length).toBeGreaterThan(0)
    })
    await fc.assert(property, { numRuns: Number(process.env.DAMAGED_COPIES ?? 100) })
  },
)
