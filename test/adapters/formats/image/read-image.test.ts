import { readFileSync } from 'node:fs'
import fc from 'fast-check'
import sharp from 'sharp'
import { expect, test } from 'vitest'
import { isDocument } from '../../../../adapters/formats/image/is-document.ts'
import { readImage } from '../../../../adapters/formats/image/read-image.ts'
import { DEFAULT_LIMITS } from '../../../../adapters/formats/limits.ts'
import { DocumentError } from '../../../../src/document/document-error.ts'
import { fixture } from '../../../support/folders.ts'
import { lines, rule, text } from '../pdf/build-pdf.js'
import { brief, scanOf } from '../pdf/reading.ts'

const SENTENCES = ['The teller counts the cash.', 'The manager approves refunds over $500.']
const FAX = readFileSync(fixture('odd', 'fax.tif'))

const read = (bytes, limits = {}) => readImage(bytes, { ...DEFAULT_LIMITS, ...limits })
const refusalOf = (bytes, limits) => read(bytes, limits).catch((error) => error)
const plain = (width, height) => sharp({ create: { width, height, channels: 3, background: 'teal' } })

/** A strip from the top of a page, at 300 pixels to the inch. */
async function pictureOf(content) {
  const { width, pixels } = await scanOf(content)
  return sharp(pixels.subarray(0, width * 400), { raw: { width, height: 400, channels: 1 } })
}
const strip = () => pictureOf(lines(72, 30, SENTENCES, { pitch: 24 }))

test.each([
  ['a PNG of 96 pixels to the inch', (picture) => picture.resize(816).png()],
  ['light text on a dark ground', (picture) => picture.negate().png()],
  ['a JPEG that EXIF mirrors', (picture) => picture.flop().withMetadata({ orientation: 2 }).jpeg()],
  ['a TIFF with LZW', (picture) => picture.tiff({ compression: 'lzw' })],
])('%s is read', async (_, save) => {
  const { blocks, warnings } = await read(await save(await strip()).toBuffer())
  expect(blocks.map(brief)).toEqual(SENTENCES)
  expect(warnings).toEqual([])
})

test('a fax of several pages in CCITT G4, with oblong pixels, gives each block its page', async () => {
  expect(await read(FAX)).toMatchObject({
    blocks: [
      { text: SENTENCES[0], page: 1 },
      { text: SENTENCES[1], page: 3 },
    ],
    warnings: [{ message: 'has a page on which no print was found', page: 2 }],
  })
})

test('the check boxes of a scan are read', async () => {
  const boxes = ['0.8 w 72 761 10 10 re S 72 737 10 10 re S', rule(72, 21, 82, 31), rule(72, 31, 82, 21)]
  const picture = await pictureOf([boxes, lines(90, 30, SENTENCES, { pitch: 24 })])
  expect((await read(await picture.png().toBuffer())).blocks.map(brief)).toEqual([
    `[-] ☒ ${SENTENCES[0]}`,
    `[-] ☐ ${SENTENCES[1]}`,
  ])
})

test.each([
  ['is a picture without text', () => plain(800, 600).jpeg().toBuffer()],
  [
    'little running text (“Harbour Savings Bank”)',
    async () => (await pictureOf([text(72, 50, 'Harbour Savings Bank', { size: 24 })])).png().toBuffer(),
  ],
  [
    'is not a PNG, JPEG or TIFF picture',
    () => Buffer.from('<svg xmlns="http://www.w3.org/2000/svg" width="900" height="900"/>'),
  ],
  ['is damaged', () => Buffer.from('\x89PNG\r\n\x1a\nno more', 'latin1')],
])('a picture is skipped with "%s"', async (message, make) => {
  expect(await refusalOf(await make())).toMatchObject({ unsupported: true, message: expect.stringContaining(message) })
})

test("a program's window is no document, though a sentence stands in it", () => {
  const blocks = ['Invoices', 'New invoice', 'Approve Reject', 'Amount 500', 'Your changes have been saved.'].map(
    (words) => ({ kind: 'paragraph', text: words }),
  )
  expect(isDocument(blocks, false)).toBe(false)
  expect(isDocument(blocks.slice(-1), false)).toBe(true)
})

test('the limits are checked before any pixel is decoded', async () => {
  const cut = (await plain(2000, 2000).png().toBuffer()).subarray(0, 400)
  expect(await refusalOf(cut, { megapixels: 3 })).toMatchObject({
    overLimit: true,
    message: expect.stringContaining('LIGASE_MAX_MEGAPIXELS'),
  })
  expect(await refusalOf(cut)).toMatchObject({ unsupported: false, message: expect.stringContaining('is damaged') })
  expect((await refusalOf(FAX, { scannedPages: 2 })).message).toContain('LIGASE_MAX_SCANNED_PAGES')
  expect(await refusalOf(FAX, { scannedPages: 0 })).toMatchObject({ unsupported: true, overLimit: true })
})

test('a truncated or damaged picture gives a result or a DocumentError', async () => {
  const saves = [
    (picture) => picture.png(),
    (picture) => picture.jpeg(),
    (picture) => picture.tiff({ compression: 'lzw' }),
  ]
  const blank = await Promise.all(saves.map((save) => save(plain(200, 120)).toBuffer()))
  const place = fc.nat(999_999).map((millionths) => millionths / 1e6)
  const faults = fc.array(fc.tuple(place, fc.uint8Array({ minLength: 1, maxLength: 4 })), { maxLength: 4 })
  const property = (files) =>
    fc.asyncProperty(fc.constantFrom(...files), fc.option(place, { freq: 2 }), faults, async (file, cut, all) => {
      const bytes = Buffer.from(file)
      for (const [at, junk] of all) Buffer.from(junk).copy(bytes, Math.floor(at * bytes.length))
      const outcome = await refusalOf(bytes.subarray(0, Math.floor((cut ?? 1) * bytes.length)), { megapixels: 2 })
      if (outcome instanceof Error) expect(outcome).toBeInstanceOf(DocumentError)
      else expect(outcome.blocks.filter(({ page, text }) => !(page >= 1 && text))).toEqual([])
    })
  await fc.assert(property(blank), { numRuns: 90 })
  // These go through OCR, which takes a second or more.
  await fc.assert(property([FAX]), { numRuns: 5 })
})
