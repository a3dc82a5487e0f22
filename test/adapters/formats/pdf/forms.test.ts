import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { fixture } from '../../../support/folders.ts'
import { buildPdf, lattice, lines, row, rule, shade, tag, text, widget } from './build-pdf.js'
import { checkBox, FORM } from './form.js'
import { brief, briefly, read } from './reading.ts'

const LABELS = lines(90, 100, ['The clerk may view invoices.', 'The clerk may delete invoices.'], { pitch: 20 })
const ANSWERS = ['[-] ☒ The clerk may view invoices.', '[-] ☐ The clerk may delete invoices.']
const square = (x, baseline, paint = 'S') => `0.6 w ${x} ${792 - baseline - 1} 10 10 re ${paint}`

test('boxes, text and choices are read where they stand', async () => {
  expect(await briefly(FORM)).toEqual([
    ...ANSWERS,
    'The manager approves the refund within 30 days.',
    'Approver: Branch manager',
  ])
})

test.each([
  ['only a state', '/AS /Yes', '/AS /Off', '0 g'],
  ['a value that its state has not followed', '/V /Yes /AS /Off', '/V /Off /AS /Off', '0 g'],
  ['no appearance', '/V /Yes', '', ''],
  ['the flag of a radio button', '/Ff 32768 /V /Yes /AS /Yes', '/Ff 32768 /V /Other /AS /Off', '0 g'],
])('a box is read that has %s', async (_, on, off, shown) => {
  const widgets = [checkBox(72, 100, on, shown), checkBox(72, 120, off, shown)]
  expect(await briefly({ content: [LABELS, square(73, 100), square(73, 120)], widgets })).toEqual(ANSWERS)
})

test.each([
  ['its value, and not a stale appearance', '/FT /Tx /V (900)', '500', 'Limit: 900'],
  [
    'its appearance, where a script formats it',
    '/FT /Tx /V (0.15) /AA << /F << /S /JavaScript /JS (f) >> >>',
    '15%',
    'Limit: 15%',
  ],
  ['its appearance, where it has no value', '/FT /Tx', '500', 'Limit: 500'],
  [
    'the chosen options of a list',
    '/FT /Ch /Ff 2097152 /Opt [(Low) (Mid) (High)] /V [(Low) (High)]',
    'Mid',
    'Limit: Low, High',
  ],
  ['all of a long value', `/FT /Tx /V (${'word '.repeat(900)})`, '', `Limit:${' word'.repeat(900)}`],
  ['nothing if it is hidden', '/FT /Tx /V (900) /F 2', '900', 'Limit:'],
  ['nothing of a password', '/FT /Tx /Ff 8192 /V (secret)', '******', 'Limit:'],
  ['nothing of a push button', '/FT /Btn /Ff 65536', 'Print', 'Limit:'],
])('a field gives %s', async (_, entries, shown, expected) => {
  const widgets = [widget(104, 88, 100, 16, entries, shown && text(106, 100, shown))]
  expect(await briefly({ content: [text(72, 100, 'Limit:')], widgets })).toEqual([expected])
})

const XS = [78, 226, 326]
const MATRIX = [
  ['Task', 'Clerk', 'Manager'],
  ['View invoice', '☒', '☒'],
  ['Delete invoice', '☐', '☒'],
]
const cellsAt = (at) =>
  row(XS, 115 + at * 22, at === 0 ? MATRIX[0] : MATRIX[at].slice(0, 1), { font: at ? 'plain' : 'bold' })
const RULES = lattice([72, 220, 320, 420], [100, 122, 144, 166])

test.each([
  ['ruled', [RULES, [0, 1, 2].map(cellsAt)]],
  ['unruled', [0, 1, 2].map(cellsAt)],
  [
    'tagged',
    [
      RULES,
      tag(
        'Table',
        [0, 1, 2].map((at) =>
          tag(
            'TR',
            cellsAt(at).map((cell) => tag('TD', cell)),
          ),
        ),
      ),
    ],
  ],
])('the boxes of a %s matrix stand in their cells', async (_, content) => {
  const widgets = [1, 2].flatMap((at) =>
    [1, 2].map((column) => checkBox(XS[column], 115 + at * 22, MATRIX[at][column] === '☒' ? '/AS /Yes' : '/AS /Off')),
  )
  expect(await briefly({ content, widgets })).toEqual([MATRIX])
})

test.each([
  ['a dingbat', text(73, 100, '4', { font: 'zapf', size: 9 })],
  ['a letter', text(74, 99, 'X', { size: 9 })],
  ['two lines', `${rule(72, 91, 82, 101)} ${rule(72, 101, 82, 91)}`],
  ['a drawn tick', '74 696 m 76 693 l 81 699 l S'],
  ['a small square', shade(75, 94, 4, 4, 0)],
])('a flattened box is ticked by %s', async (_, mark) => {
  expect(await briefly([square(72, 100), square(72, 120), mark, LABELS])).toEqual(ANSWERS)
})

test('a form that a browser printed keeps its boxes and radio buttons', async () => {
  const { blocks } = await read(readFileSync(fixture('odd', 'printed-form.pdf')))
  expect(blocks.map(brief)).toEqual([...ANSWERS, 'Urgent: ☐ Yes ☒ No'])
})

test('a solid square is no box', async () => {
  expect((await briefly([square(72, 100, 'B'), square(72, 120, 'B'), LABELS])).join()).not.toMatch(/[☐☒]/)
})

test('a square glyph is a bullet, unless another is ticked', async () => {
  const glyph = (y, code) => text(72, y, code, { font: 'zapf' })
  expect(await briefly([glyph(100, 'q'), glyph(120, 'q'), LABELS])).toEqual(
    ANSWERS.map((item) => item.replace(/[☐☒] /, '')),
  )
  expect(await briefly([glyph(100, 'q'), text(73, 100, 'X'), glyph(120, 'q'), LABELS])).toEqual(ANSWERS)
})

test.each([
  ['zapf', '4', '8'],
  ['wingdings', '\xfc', '\xfb'],
])('ticks and crosses in %s fill a matrix', async (font, tick, cross) => {
  const marks = [row(XS, 137, ['', tick, tick], { font }), row(XS, 159, ['', cross, tick], { font })]
  const [table] = await briefly([RULES, [0, 1, 2].map(cellsAt), marks])
  expect(table.map((cells) => cells.join().replace(/[✓✔]/g, '☒').replace(/[✗✘]/g, '☐'))).toEqual(MATRIX.map(String))
})

test('an XFA form with only a notice for a page is refused, and one with pages gets a warning', async () => {
  const xfa = (words, catalog) => read(buildPdf([[text(72, 100, words)]], {}, { form: '/XFA []', catalog }))
  await expect(xfa('Bitte warten.', '/NeedsRendering true')).rejects.toThrow('is an XFA form')
  await expect(xfa('Please wait...')).rejects.toThrow('print it to a new PDF')
  expect(await xfa('The clerk files the slip.')).toMatchObject({
    blocks: [{ text: 'The clerk files the slip.' }],
    warnings: [{ message: expect.stringContaining('XFA data were not read') }],
  })
})

test('options in two columns keep their boxes', async () => {
  const content = [row([130, 320], 100, ['By post', 'By hand']), row([130, 320], 120, ['By courier', 'By mail'])]
  const widgets = [checkBox(60, 100, '/AS /Yes'), checkBox(300, 100, ''), checkBox(60, 120, ''), checkBox(300, 120, '')]
  expect((await briefly({ content, widgets })).flat(2)).toEqual(['☒ By post', '☐ By hand', '☐ By courier', '☐ By mail'])
})
