import { readdirSync, readFileSync } from 'node:fs'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { DocumentError } from '../../../src/document/document-error.ts'
import { DAMAGED_COPIES, harmed, harms } from '../../support/damage.ts'
import { fixture } from '../../support/folders.ts'
import { dnaOfFile } from '../../support/notations.ts'
import { linesIn, open } from './files.ts'

const bytesOf = (path) => readFileSync(fixture(path))
const dnaOf = (name) => dnaOfFile(name, bytesOf(name))
const inFolder = (folder) => readdirSync(fixture(folder)).map((name) => `${folder}/${name}`)

test.each([
  ...inFolder('saved-as')
    .filter((name) => /\.(?:docx|odt|rtf)$/.test(name))
    .map((name) => [name, name.replace(/\w+$/, 'md')]),
  ['formats/loan-origination-sop.doc', 'saved-as/loan-origination-sop.md'],
  ['formats/loan-origination-sop.html', 'saved-as/loan-origination-sop.md'],
  ['formats/data-dictionary.xlsx', 'formats/data-dictionary.csv'],
])('%s gives the same blocks and primitives as %s', async (copy, original) => {
  expect(await linesIn(copy, bytesOf(copy))).toEqual(await linesIn(original, bytesOf(original)))
  expect(await dnaOf(copy)).toEqual(await dnaOf(original))
})

test('slides give the same primitives as the text that they were made from', async () => {
  expect(await dnaOf('saved-as/loan-origination-sop.pptx')).toEqual(await dnaOf('saved-as/loan-origination-sop.md'))
})

test('the fields of a data dictionary are found', async () => {
  const { resources } = (await dnaOf('formats/data-dictionary.xlsx')).domain
  expect(resources).toMatchObject([
    { name: 'LoanApplication', attributes: [{ name: 'amount' }, { name: 'branch_code' }] },
  ])
})

test.each([
  ...inFolder('formats'),
  ...['docx', 'md', 'odt', 'rtf'].map((type) => `saved-as/lending-policy.${type}`),
  'saved-as/loan-origination-sop.pptx',
])('a damaged copy of %s gives a result or a DocumentError', async (name) => {
  const property = fc.asyncProperty(harms, async (harm) => {
    const result = await open(name, harmed(bytesOf(name), harm)).catch((error) => error)
    if (result instanceof Error) expect(result).toBeInstanceOf(DocumentError)
    else expect(result.document.blocks.length).toBeGreaterThan(0)
  })
  await fc.assert(property, { numRuns: DAMAGED_COPIES })
})
