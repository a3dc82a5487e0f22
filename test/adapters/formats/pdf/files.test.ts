import { readdirSync, readFileSync } from 'node:fs'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { readMarkdown } from '../../../../adapters/formats/markdown/read-markdown.ts'
import { withEngine } from '../../../../adapters/formats/pdf/pdfium/engine.ts'
import { DocumentError } from '../../../../src/document/document-error.ts'
import { documentOf } from '../../../../src/document/document-of.ts'
import { ruleExtractor } from '../../../../src/extract/rule-extractor.ts'
import { extracted } from '../../../support/chunks.ts'
import { fixture } from '../../../support/folders.ts'
import { buildPdf, text } from './build-pdf.js'
import { FORM } from './form.js'
import { handbookPdf, tablePdf } from './long-pdfs.js'
import { brief, read } from './reading.ts'

const SAVED = readdirSync(fixture('saved-as')).filter((name) => name.endsWith('.pdf'))
const saved = (name) => readFileSync(fixture('saved-as', name))
const SMALL = buildPdf([[text(72, 100, 'Clerks file.')]])

async function dnaOf(reading) {
  const document = documentOf(reading, 'saved')
  return extracted(document, await ruleExtractor.extract(document)).dna
}

test.each(SAVED)('%s gives the blocks and the primitives of its Markdown', async (name) => {
  const [pdf, markdown] = [await read(saved(name)), await readMarkdown(saved(name.replace(/\..*/, '.md')))]
  expect(pdf.blocks.map(brief)).toEqual(markdown.blocks.map(brief))
  expect(pdf.blocks.every(({ page }) => page >= 1)).toBe(true)
  expect(pdf.warnings).toEqual([])
  expect(await dnaOf(pdf)).toEqual(await dnaOf(markdown))
})

test('a handbook of 872 pages is read whole', async () => {
  const { blocks } = await read(handbookPdf(872))
  expect(blocks).toHaveLength(872 * 11)
  expect(blocks.filter(({ kind }) => kind === 'heading')).toHaveLength(872)
  expect(blocks.at(-1)).toMatchObject({ page: 872, text: expect.stringMatching(/^The officer .* case 8719\.$/) })
})

test.each([
  ['needs a password; save a copy without one', readFileSync(fixture('odd', 'locked.pdf')), {}],
  ['is damaged or is not a PDF', Buffer.from('Dear Sir,'), {}],
  ['has no text', buildPdf([[]]), {}],
  ['has over 2 pages; split it, or raise LIGASE_MAX_PAGES', handbookPdf(3), { pages: 2 }],
])('a file is refused because it %s', async (cause, bytes, limits) => {
  const error = await read(bytes, limits).catch((thrown) => thrown)
  expect(error).toBeInstanceOf(DocumentError)
  expect(error.message).toContain(cause)
})

test('a file that PDFium cannot open is read as bare text, with a warning', async () => {
  expect(await read(Buffer.concat([Buffer.alloc(2000, ' '), SMALL]))).toMatchObject({
    blocks: [{ text: 'Clerks file.', page: 1 }],
    warnings: [{ message: expect.stringContaining('was read as bare text') }],
  })
})

test('an engine that has trapped is not used again', async () => {
  const first = await withEngine(async (engine) => engine)
  await expect(withEngine(async ({ call }) => call.FPDFText_CountChars(0x7ffffff0))).rejects.toThrow('out of bounds')
  expect((await withEngine(async (engine) => engine)) === first).toBe(false)
  expect((await read(SMALL)).warnings).toEqual([])
})

test.each([
  ['file', saved(SAVED[0])],
  ['form', buildPdf([FORM])],
])('reading a %s again gives the same result and takes no more memory', async (_, file) => {
  const bytes = Buffer.concat([file, Buffer.alloc(2 ** 20, ' '), Buffer.from('%%EOF')])
  const memory = () => withEngine(async ({ call }) => call.memory.buffer.byteLength)
  const [first, before] = [await read(bytes), await memory()]
  for (let turn = 0; turn < 40; turn++) expect(await read(bytes)).toEqual(first)
  expect(await memory()).toBe(before)
})

test('a truncated or damaged file gives a result or a DocumentError', async () => {
  const files = [...SAVED.map(saved), tablePdf(40, { tagged: true }), handbookPdf(2), buildPdf([FORM])]
  const place = fc.nat(999_999).map((millionths) => millionths / 1e6)
  const faults = fc.array(fc.tuple(place, fc.uint8Array({ minLength: 1, maxLength: 12 })), { maxLength: 25 })
  const property = fc.asyncProperty(
    fc.nat(files.length - 1),
    fc.option(place, { freq: 2 }),
    faults,
    async (index, cut, all) => {
      const bytes = Buffer.from(files[index])
      for (const [at, junk] of all) Buffer.from(junk).copy(bytes, Math.floor(at * bytes.length))
      const outcome = await read(bytes.subarray(0, Math.floor((cut ?? 1) * bytes.length)), { scannedPages: 0 }).catch(
        (error) => error,
      )
      if (outcome instanceof Error) expect(outcome).toBeInstanceOf(DocumentError)
      else expect(outcome.blocks.filter(({ page, text }) => !(page >= 1 && text))).toEqual([])
    },
  )
  await fc.assert(property, { numRuns: 150 })
})
