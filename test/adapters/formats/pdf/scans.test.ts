import { existsSync } from 'node:fs'
import { expect, test } from 'vitest'
import { buildPdf, lattice, lines, row, text } from './build-pdf.js'
import { brief, read, scanOf } from './reading.ts'

const PROSE = [
  'The underwriter reviews each loan application that a branch sends in, and then passes it to the',
  'branch manager within five business days.',
]
const TABLE = [
  ['Field', 'Type'],
  ['Amount', 'Decimal'],
  ['Term', 'Integer'],
]
const PAGE = [
  text(72, 90, 'Lending Policy', { size: 18, font: 'bold' }),
  lines(72, 120, PROSE),
  lines(72, 165, ['1.  The teller counts the cash.', '2.  The clerk files the slip.']),
  lattice([72, 200, 330], [200, 222, 244, 266]),
  TABLE.map((cells, at) => row([78, 206], 215 + at * 22, cells)),
]
const BLOCKS = [
  '# Lending Policy',
  PROSE.join(' '),
  '[1.] The teller counts the cash.',
  '[2.] The clerk files the slip.',
  TABLE,
]

test.each([0, 90, 180, 270])('a scan turned by %i degrees is read with its structure', async (rotate) => {
  const { blocks, warnings } = await read(buildPdf([{ picture: await scanOf(PAGE), rotate }]))
  expect(blocks.map(brief)).toEqual(BLOCKS)
  expect(warnings).toEqual([])
  expect(existsSync('eng.traineddata')).toBe(false)
})

test('a crooked scan with a stamp in its margin takes its place among pages of text', async () => {
  const scan = {
    picture: await scanOf(['0.9994 0.035 -0.035 0.9994 20 -10 cm', PAGE]),
    content: [text(480, 775, 'ACME-0042')],
  }
  const { blocks } = await read(buildPdf([[text(72, 100, 'Before.')], scan, [text(72, 100, 'After.')]]))
  expect(blocks.map(brief)).toEqual(['Before.', ...BLOCKS, 'ACME-0042', 'After.'])
  expect(blocks.map(({ page }) => page)).toEqual([1, 2, 2, 2, 2, 2, 2, 3])
})

test('a scan that cannot be read gives a warning on its page, and no garbage', async () => {
  const picture = await scanOf(['-1 0 0 1 612 0 cm', lines(72, 120, PROSE)])
  expect(await read(buildPdf([[text(72, 100, 'Before.')], { picture }]))).toMatchObject({
    blocks: [{ text: 'Before.' }],
    warnings: [{ page: 2, message: expect.stringContaining('OCR could not read') }],
  })
})

test('too many scanned pages are refused by the name of the limit', async () => {
  const scan = { picture: { width: 1, height: 1, pixels: new Uint8Array(1) } }
  await expect(read(buildPdf([scan, scan, scan]), { scannedPages: 2 })).rejects.toThrow('LIGASE_MAX_SCANNED_PAGES')
})
