import { readdirSync, readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { linesIn, open } from '../adapters/formats/files.ts'
import { referenceFolder } from '../support/reference.ts'

const bytesOf = (name) => readFileSync(referenceFolder('formats', name))
const lines = (name) => linesIn(name, bytesOf(name))
const names = readdirSync(referenceFolder('formats'), { recursive: true }).filter((name) => /\.docx?$/.test(name))

test.each(names.filter((name) => !name.endsWith('empty.docx')))('%s is read without a warning', async (name) => {
  expect((await open(name, bytesOf(name))).warnings).toEqual([])
})

test('the labels of word-features.docx are those that LibreOffice shows', async () => {
  const { blocks } = (await open('a.docx', bytesOf('derived/word-features.docx'))).document
  expect(blocks.flatMap(({ label }) => label ?? [])).toEqual(['1', '1.1', '1.', '2.', '3.', '(a)', 'BR-7', 'Step 1'])
})

test.each([
  ['docling/legacy_sample.doc', 'docling/word_sample.docx'],
  ['unstructured/simple.doc', 'unstructured/simple.docx'],
])('%s reads as %s does', async (doc, docx) => {
  expect(await lines(doc)).toEqual(await lines(docx))
})
